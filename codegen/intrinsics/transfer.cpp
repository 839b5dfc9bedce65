// TRANSFER: a copy of bytes, which LLVM reduces to a move between registers where it can.
#include "codegen/intrinsics/support.h"
#include "codegen/objects/dynamic_types.h"

namespace ufort::codegen {
namespace {

Variable sourceBytes(Context& context, const typed::Expr& source) {
  // Taken as a value, a logical would lose all of its bits but one.
  const auto* inner = llvm::dyn_cast<typed::IntrinsicCall>(&source);
  if (inner && inner->intrinsic == typed::Intrinsic::Transfer) return lowerTransfer(context, *inner);
  return lowerContiguous(context, source);
}

} // namespace

Variable lowerTransfer(Context& context, const typed::IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const Variable source = sourceBytes(context, *call.arguments[0]);
  llvm::Value* available = sizeInBytes(context, source);
  llvm::Value* length = nullptr;
  if (call.type.isPolymorphic) length = lowerTypeWord(context, *call.arguments[1]);
  if (call.type.isCharacter())
    length = call.type.length == typed::unknown ? lowerArray(context, *call.arguments[1]).length
                                                : context.index(call.type.length);

  Extents extents;
  if (call.arguments[2]) {
    extents = {maximum(context, lowerIndex(context, *call.arguments[2]), context.index(0))};
  } else if (!call.isScalar()) {
    llvm::Value* each = maximum(context, elementBytes(context, call.type, length), context.index(1));
    extents = {builder.CreateUDiv(add(context, available, subtract(context, each, context.index(1))), each)};
  }
  Variable result = temporary(context, call.type, length, extents);
  llvm::Value* wanted = sizeInBytes(context, result);
  llvm::Value* copied = minimum(context, available, wanted);
  builder.CreateMemCpy(result.address, llvm::Align(1), source.address, llvm::Align(1), copied);
  if (llvm::Value* rest = subtract(context, wanted, copied); knownInteger(rest) != 0)
    builder.CreateMemSet(offsetBy(context, result.address, copied), builder.getInt8(0), rest, llvm::Align(1));
  return result;
}

} // namespace ufort::codegen
