// What is known of shapes at compile time.
#include "sema/expressions/expressions.h"

#include <llvm/Support/MathExtras.h>

#include <array>

namespace ufort::sema {
namespace {

using llvm::ArrayRef;
using typed::unknown;

constexpr Error<int, int> differentRanks{"rank-mismatch", "arrays of rank {0} and {1} do not conform"};
constexpr Error<std::string, std::string> differentShapes{"shape-mismatch",
                                                          "arrays of shape {0} and {1} do not conform"};

/// `variable + offset`. The variable is null for a constant.
struct Offset {
  const typed::Symbol* variable = nullptr;
  int64_t offset = 0;
};

std::optional<Offset> asOffset(const typed::Expr* expr) {
  if (auto value = typed::constantInteger(expr)) return Offset{nullptr, *value};
  if (!expr || !expr->type.isInteger()) return std::nullopt;
  if (const auto* name = llvm::dyn_cast<typed::Name>(expr)) {
    if (name->symbol->has(typed::Attribute::Volatile)) return std::nullopt;
    return Offset{name->symbol, 0};
  }
  const auto* sum = llvm::dyn_cast<typed::Binary>(expr);
  if (!sum || (sum->op != typed::BinaryOp::Add && sum->op != typed::BinaryOp::Subtract)) return std::nullopt;
  auto step = typed::constantInteger(sum->right);
  auto base = step ? asOffset(sum->left) : std::nullopt;
  if (!base) return std::nullopt;
  bool overflows = sum->op == typed::BinaryOp::Add ? llvm::AddOverflow(base->offset, *step, base->offset)
                                                   : llvm::SubOverflow(base->offset, *step, base->offset);
  return overflows ? std::nullopt : base;
}

} // namespace

int64_t tripCount(const typed::Expr* first, const typed::Expr* last, const typed::Expr* step) {
  auto from = asOffset(first);
  auto to = from ? asOffset(last) : std::nullopt;
  auto stride = step ? typed::constantInteger(step) : 1;
  if (!to || !stride || *stride == 0 || from->variable != to->variable) return unknown;
  int64_t span = 0;
  if (llvm::SubOverflow(to->offset, from->offset, span) || llvm::AddOverflow(span, *stride, span) ||
      span == INT64_MIN)
    return unknown;
  return std::max<int64_t>(span / *stride, 0);
}

std::string shapeText(ArrayRef<int64_t> extents) {
  std::string text;
  for (int64_t extent : extents)
    text += (text.empty() ? "" : ", ") + (extent == unknown ? ":" : std::to_string(extent));
  return "[" + text + "]";
}

bool mayHaveSameShape(ArrayRef<int64_t> first, ArrayRef<int64_t> second) {
  return llvm::equal(first, second,
                     [](int64_t a, int64_t b) { return a == b || a == unknown || b == unknown; });
}

std::optional<ArrayRef<int64_t>> conform(Context& context, ArrayRef<const typed::Expr*> operands) {
  const typed::Expr* first = nullptr;
  ArrayRef<int64_t> shape;
  for (const typed::Expr* operand : operands) {
    if (!operand || operand->isScalar()) continue;
    if (!first) {
      first = operand;
      shape = operand->extents;
    } else if (!mayHaveSameShape(shape, operand->extents)) {
      if (dependsOnError(*first) || dependsOnError(*operand)) return std::nullopt;
      auto report = first->rank() != operand->rank()
                        ? context.report(operand->range, differentRanks, first->rank(), operand->rank())
                        : context.report(operand->range, differentShapes, shapeText(shape),
                                         shapeText(operand->extents));
      report.label(first->range, shapeText(shape)).label(operand->range, shapeText(operand->extents));
      return std::nullopt;
    } else if (shape != operand->extents) {
      llvm::SmallVector<int64_t, 4> merged;
      for (auto [a, b] : llvm::zip(shape, operand->extents)) merged.push_back(a == unknown ? b : a);
      shape = context.arena.copy(merged);
    }
  }
  return shape;
}

ArrayRef<int64_t> unknownExtents(int rank) {
  static constexpr auto extents = [] {
    std::array<int64_t, 32> all{};
    all.fill(unknown);
    return all;
  }();
  return ArrayRef<int64_t>(extents).take_front(rank);
}

ArrayRef<int64_t> declaredExtents(Context& context, const typed::Symbol& symbol) {
  if (symbol.kind == typed::SymbolKind::Association) return symbol.selector()->extents;
  if (symbol.shape != typed::ShapeKind::Explicit && symbol.shape != typed::ShapeKind::AssumedSize)
    return unknownExtents(symbol.rank());
  llvm::SmallVector<int64_t, 4> extents;
  for (int dimension = 0; dimension < symbol.rank(); ++dimension)
    extents.push_back(typed::constantExtent(symbol, dimension).value_or(unknown));
  ArrayRef<int64_t> none = unknownExtents(symbol.rank());
  return none == ArrayRef(extents) ? none : context.arena.copy(extents);
}

bool isWholeAssumedSize(const typed::Expr& expr) {
  const auto* name = llvm::dyn_cast<typed::Name>(&expr);
  return name && name->symbol->shape == typed::ShapeKind::AssumedSize &&
         name->symbol->kind != typed::SymbolKind::NamedConstant;
}

} // namespace ufort::sema
