// MATMUL: loops that LLVM unrolls for small fixed sizes, and otherwise the runtime's blocked kernels.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "runtime/abi/intrinsics.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::Type;

constexpr int64_t mostInlineMultiplications = 512;

/// An operand as a matrix in memory. A transposed one stays where it is, with its dimensions exchanged.
Variable lowerOperand(Context& context, const Expr& expr) {
  const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(&expr);
  if (call && call->intrinsic == typed::Intrinsic::Transpose) {
    Variable matrix = lowerOperand(context, *call->arguments[0]);
    std::swap(matrix.dimensions[0], matrix.dimensions[1]);
    matrix.isContiguous = false;
    return matrix;
  }
  Variable operand = inMemory(context, lowerArray(context, expr));
  if (!operand.hasByteStrides) return operand;
  operand = makeContiguous(context, operand, Transfer::In);
  return contiguousVariable(context, operand.type, operand.address, nullptr, operand.extents());
}

/// A vector becomes a single row on the left, or a single column on the right.
Variable asMatrix(Context& context, Variable operand, bool isRow) {
  const Dimension single{context.index(1), context.index(1), context.index(1)};
  if (operand.rank() == 1)
    operand.dimensions.insert(isRow ? operand.dimensions.begin() : operand.dimensions.end(), single);
  return operand;
}

void multiplyInline(Context& context, const Variable& c, const Variable& a, const Variable& b) {
  const auto element = [&](const Variable& matrix, llvm::Value* row, llvm::Value* column) {
    return elementAt(context, matrix, {row, column});
  };
  forEachBelow(context, c.dimensions[1].extent, [&](llvm::Value* column) {
    llvm::Value* rows = c.dimensions[0].extent;
    forEachBelow(context, rows,
                 [&](llvm::Value* row) { store(context, element(c, row, column), zeroOf(context, c.type)); });
    forEachBelow(context, a.dimensions[1].extent, [&](llvm::Value* inner) {
      const Value factor = load(context, element(b, inner, column));
      forEachBelow(context, rows, [&](llvm::Value* row) {
        const Variable sum = element(c, row, column);
        const Value term = load(context, element(a, row, inner));
        store(context, sum, multiplyAdd(context, load(context, sum), term, factor));
      });
    });
  });
}

/// Laid out as runtime::Matrix.
llvm::Value* describeMatrix(Context& context, const Variable& matrix) {
  llvm::Value* fields[] = {matrix.address, matrix.dimensions[0].extent, matrix.dimensions[1].extent,
                           matrix.dimensions[0].stride, matrix.dimensions[1].stride};
  static_assert(sizeof(runtime::Matrix) == sizeof(int64_t) * std::extent_v<decltype(fields)>);
  llvm::Type* word = context.builder.getInt64Ty();
  llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(word, std::size(fields)));
  for (auto [place, field] : llvm::enumerate(fields))
    context.builder.CreateStore(field, context.builder.CreateConstInBoundsGEP1_64(word, slot, place));
  return slot;
}

void multiplyInRuntime(Context& context, const Variable& c, const Variable& a, const Variable& b) {
  const char* category = c.type.isInteger() ? "integer" : c.type.isReal() ? "real" : "complex";
  callExternal(context, ("ufort_matmul_" + llvm::Twine(category) + llvm::Twine(int{c.type.kind})).str(),
               RuntimeSignature<decltype(ufort_matmul_real8)>::get(context.llvm()),
               {c.address, describeMatrix(context, a), describeMatrix(context, b)});
}

bool staysInline(const typed::IntrinsicCall& call, const Variable& a, const Variable& b) {
  const Type& type = call.type;
  if (type.isLogical() || type.kind > 8 || (type.isInteger() && type.kind != 4)) return true;
  int64_t multiplications = 1;
  for (llvm::Value* extent : {a.dimensions[0].extent, a.dimensions[1].extent, b.dimensions[1].extent})
    multiplications *= std::min(knownInteger(extent).value_or(INT64_MAX), mostInlineMultiplications + 1);
  return multiplications <= mostInlineMultiplications || (type.isComplex() && call.arguments[1]->rank() == 1);
}

} // namespace

ArrayValue lowerMatmul(Context& context, const typed::IntrinsicCall& call) {
  const Variable a = asMatrix(context, lowerOperand(context, *call.arguments[0]), true);
  const Variable b = asMatrix(context, lowerOperand(context, *call.arguments[1]), false);
  llvm::Value* inner[] = {a.dimensions[1].extent, b.dimensions[0].extent};
  failIf(context, context.builder.CreateICmpNE(inner[0], inner[1]),
         "'matmul' cannot multiply rows of %ld elements by columns of %ld", inner);
  const Variable c = temporary(context, call.type, nullptr, {a.dimensions[0].extent, b.dimensions[1].extent});
  (staysInline(call, a, b) ? multiplyInline : multiplyInRuntime)(context, c, a, b);
  return arrayOf(context, call.rank() == 1 ? flatten(context, c) : c);
}

} // namespace ufort::codegen
