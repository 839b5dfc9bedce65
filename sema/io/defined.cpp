#include "sema/io/defined.h"

#include "sema/declarations/bindings.h"
#include "sema/declarations/names.h"
#include "sema/expressions/designators.h"
#include "sema/typed/bindings.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Intent;
using typed::Symbol;

StringRef genericFor(const typed::Io& io) {
  const bool isFormatted = io.style != runtime::IoStyle::Unformatted;
  if (io.verb == runtime::IoVerb::Read) return isFormatted ? "read(formatted)" : "read(unformatted)";
  return isFormatted ? "write(formatted)" : "write(unformatted)";
}

bool isPlain(const Symbol* dummy, typed::Category category, Intent intent, int rank = 0) {
  if (!dummy || dummy->kind == typed::SymbolKind::Error) return dummy != nullptr;
  const bool isShaped =
      rank == 0 ? dummy->rank() == 0 : dummy->rank() == 1 && dummy->shape == typed::ShapeKind::AssumedShape;
  const bool isTyped = dummy->type.category == category &&
                       (!dummy->type.isInteger() || dummy->type.kind == 4) &&
                       (!dummy->type.isCharacter() || dummy->lengthKind == typed::LengthKind::Assumed);
  return isShaped && isTyped && dummy->intent == intent && !isIndirect(*dummy) && !dummy->isProcedure() &&
         !dummy->has(typed::Attribute::Value);
}

} // namespace

typed::DefinedTransfer findDefinedTransfer(Context& context, const typed::Io& io, const typed::Type& type,
                                           Range use) {
  if (io.verb == runtime::IoVerb::InquireLength) return {};
  const StringRef name = genericFor(io);
  const auto takes = [&](const Symbol* specific) {
    return specific && specific->procedure() && unmetDemandOfIo(name, *specific).empty() &&
           isCompatible(specific->procedure()->dummies[0]->type, type);
  };
  for (const typed::Binding* binding : specificsOf(*type.derived, name))
    if (const Symbol* specific = resolveBinding(context, *binding); takes(specific))
      return {specific, binding};
  const Symbol* generic = lookupDeclared(context, {name, name, use});
  for (Symbol* specific : generic ? generic->specifics() : llvm::ArrayRef<Symbol*>()) {
    if (!takes(specific)) continue;
    noteUse(context, *specific);
    return {specific};
  }
  return {};
}

bool isDefinedIo(StringRef generic) { return generic.starts_with("read(") || generic.starts_with("write("); }

StringRef unmetDemandOfIo(StringRef generic, const Symbol& specific) {
  using enum typed::Category;
  const typed::Procedure& interface = *specific.procedure();
  const llvm::ArrayRef<Symbol*> dummies = interface.dummies;
  const bool isFormatted = !generic.contains("unformatted");
  if (specific.isDummy() || specific.isPointer()) return "neither a dummy procedure nor a pointer";
  if (interface.result || dummies.size() != (isFormatted ? 6 : 4))
    return isFormatted ? "a subroutine with the arguments (item, unit, iotype, v_list, iostat, iomsg)"
                       : "a subroutine with the arguments (item, unit, iostat, iomsg)";
  const bool isRead = generic.starts_with("read(");
  if (!isPlain(dummies[0], Derived, isRead ? Intent::InOut : Intent::In))
    return isRead ? "given its item as a scalar of derived type, INTENT(INOUT)"
                  : "given its item as a scalar of derived type, INTENT(IN)";
  if (const typed::Type& item = dummies[0]->type;
      item.derived && item.isPolymorphic != item.derived->isExtensible())
    return "given its item as CLASS, since the type can be extended";
  if (!isPlain(dummies[1], Integer, Intent::In)) return "given its unit as 'integer, intent(in)'";
  if (isFormatted && !isPlain(dummies[2], Character, Intent::In))
    return "given its iotype as 'character(*), intent(in)'";
  if (isFormatted && !isPlain(dummies[3], Integer, Intent::In, 1))
    return "given its v_list as 'integer, intent(in) :: v_list(:)'";
  if (!isPlain(dummies.drop_back().back(), Integer, Intent::Out))
    return "given its iostat as 'integer, intent(out)'";
  return isPlain(dummies.back(), Character, Intent::InOut)
             ? ""
             : "given its iomsg as 'character(*), intent(inout)'";
}

} // namespace ufort::sema
