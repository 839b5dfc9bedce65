// UNIT_CONVERT_FROM, whose last argument is the table of its variable's unit.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "codegen/io/items.h"
#include "codegen/statements/assignment.h"
#include "runtime/abi/units.h"

namespace ufort::codegen {
namespace {

/// A byte for each element. It is a copy, as the mask may depend on what is about to change.
llvm::Value* lowerMask(Context& context, const typed::Expr& mask, const Extents& extents) {
  const auto element = optionalElements(context, &mask, extents, {mask.type, context.builder.getTrue()});
  const Variable bytes = temporary(context, typed::Type::logical(1), nullptr, extents);
  forEachIndex(context, extents,
               [&](Index at) { assign(context, elementAt(context, bytes, at), element(at)); });
  return bytes.address;
}

} // namespace

void lowerUnitConvertFrom(Context& context, const typed::IntrinsicCall& call) {
  const auto arguments = call.arguments;
  const typed::Type& type = arguments[0]->type;
  const Variable numbers = lowerContiguous(context, *arguments[0], Transfer::InOut);
  const Value unit = lowerScalar(context, *arguments[1]);
  llvm::Value* mask = arguments[2] ? lowerMask(context, *arguments[2], numbers.extents()) : nullptr;
  const Variable message = arguments[4] ? lowerVariable(context, *arguments[4]) : Variable{};
  llvm::Value* status =
      CALL_RUNTIME(context, ufort_unit_convert_from, constantText(context, arguments[5]->value->text()),
                   unit.ir, unit.length, numbers.address, itemType(context, type),
                   elementBytes(context, type, nullptr), elementCount(context, numbers.extents()), mask,
                   isGiven(context, arguments[3]), message.address, message.length, sourcePosition(context));
  ifPresent(context, arguments[3], [&] { assignInteger(context, *arguments[3], status); });
}

} // namespace ufort::codegen
