#include "sema/declarations/cray_pointers.h"

#include "sema/declarations/attributes.h"
#include "sema/declarations/scopes.h"

namespace ufort::sema {
namespace {

constexpr Error<llvm::StringRef, typed::Type> notAnAddress{
    "type-mismatch", "the Cray pointer '{0}' holds an address, so it must be integer(8), not {1}"};

} // namespace

void collectCrayPointers(Context& context, const ast::CrayPointer& statement) {
  for (const auto& [pointerName, entity] : statement.pairs) {
    typed::Symbol* pointer = declareEntity(context, pointerName);
    typed::Symbol* pointee = declareEntity(context, entity.name);
    if (!pointee) continue;
    if (!pointer || !addRole(context, *pointer, Role::CrayPointer, pointerName.range)) poison(*pointee);
    if (!addRole(context, *pointee, Role::CrayPointee, entity.range)) continue;
    pointee->details = typed::PointeeDetails{pointer};
    pointer->attributes.add(typed::Attribute::UsedAsVariable);
    addShape(context, *pointee, entity.shape, entity.range);
  }
}

void resolveCrayPointer(Context& context, typed::Symbol& pointer) {
  const typed::Type address = typed::Type::integer(8);
  if (pointer.type.isNone()) pointer.type = address;
  if (!pointer.type.isError() && !sameType(pointer.type, address))
    context.report(pointer.range, notAnAddress, pointer.spelling, pointer.type);
}

} // namespace ufort::sema
