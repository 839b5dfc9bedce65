#include "sema/declarations/generics.h"

#include "sema/declarations/distinguish.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/io/defined.h"
#include "sema/units/units.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Intent;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<ast::Name> notSpecific{
    "generic-interface",
    "'{0}' cannot be in a generic interface: it is not a procedure with an explicit interface"};
constexpr Error<StringRef, StringRef, StringRef> unfit{"generic-interface",
                                                       "to implement {0}, '{1}' must be {2}"};
constexpr Error<StringRef, StringRef, StringRef> mixed{
    "generic-interface", "generic '{0}' cannot have both the function '{1}' and the subroutine '{2}'"};
constexpr Error<StringRef, StringRef, StringRef> indistinct{
    "ambiguous-generic", "a reference to '{0}' could not choose between '{1}' and '{2}'"};
constexpr Note<> mustDiffer{"their required arguments must differ in number, type, kind, rank or unit"};

bool isOperator(const Symbol& generic) { return generic.name.starts_with("operator("); }
bool isAssignment(const Symbol& generic) { return generic.name == ast::assignmentGenericName; }

bool areDistinct(Context& context, const Symbol& generic, const Symbol& a, const Symbol& b) {
  return sema::areDistinct(generic, a, b,
                           [&](const Symbol& x, const Symbol& y) { return unitsDistinguish(context, x, y); });
}

/// The specific of this name, even if a generic has the name too.
Symbol* findSpecific(Context& context, const ast::Name& name, Symbol* covered) {
  Symbol* symbol = findName(context.scope, name.text);
  if (symbol && symbol->kind == SymbolKind::Generic && covered && covered->name == name.text)
    symbol = covered;
  while (symbol && symbol->kind == SymbolKind::Generic && symbol->pending && symbol->pending->previous)
    symbol = symbol->pending->previous;
  if (!symbol || symbol->kind == SymbolKind::Ambiguous) {
    symbol = lookup(context, name);
    return symbol ? symbol : &rejectUndeclared(context, name, "procedure ");
  }
  if (symbol->kind != SymbolKind::Generic) return symbol;
  for (Symbol* member : symbol->specifics())
    if (member->name == name.text) return member;
  return symbol;
}

bool isRequiredData(const Symbol* dummy) {
  return dummy && !dummy->isProcedure() && !dummy->has(typed::Attribute::Optional);
}

bool isInput(const Symbol* dummy) {
  return dummy->intent == Intent::In || dummy->has(typed::Attribute::Value) ||
         dummy->kind == SymbolKind::Error;
}

/// What a specific of an operator, an assignment or defined I/O must be, if it is not.
StringRef unmetDemand(const Symbol& generic, const Symbol& member) {
  if (isDefinedIo(generic.name)) return unmetDemandOfIo(generic.name, member);
  const typed::Procedure& specific = *member.procedure();
  const llvm::ArrayRef<Symbol*> dummies = specific.dummies;
  if (isAssignment(generic)) {
    if (specific.result || dummies.size() != 2 || !llvm::all_of(dummies, isRequiredData))
      return "a subroutine with two required arguments";
    if (isIntrinsicAssignment(dummies[0]->type, dummies[0]->rank(), dummies[1]->type, dummies[1]->rank()))
      return "for types or ranks that the language does not already assign";
    return dummies[0]->intent == Intent::In || !isInput(dummies[1])
               ? "a subroutine that may change its first argument, and whose second is INTENT(IN)"
               : "";
  }
  if (!isOperator(generic)) return "";
  if (!specific.result || dummies.empty() || dummies.size() > 2 || !llvm::all_of(dummies, isRequiredData))
    return "a function with one or two required arguments";
  return llvm::all_of(dummies, isInput) ? "" : "a function whose arguments are INTENT(IN)";
}

/// Where a message about a member belongs: at its declaration if that is in this scope.
Range placeOf(const Symbol& generic, const Symbol& member) {
  return member.owner == generic.owner ? member.range : generic.range;
}

void checkMember(Context& context, const Symbol& generic, const Symbol& member,
                 llvm::ArrayRef<Symbol*> earlier) {
  if (const StringRef demand = unmetDemand(generic, member); !demand.empty()) {
    context.report(placeOf(generic, member), unfit, generic.spelling, member.spelling, demand);
    return;
  }
  const bool isFunction = member.procedure()->result != nullptr;
  for (const Symbol* other : earlier) {
    if (!other->isProcedure() || !other->procedure() || !unmetDemand(generic, *other).empty()) continue;
    if (isFunction != (other->procedure()->result != nullptr)) {
      context.report(placeOf(generic, member), mixed, generic.spelling,
                     (isFunction ? member : *other).spelling, (isFunction ? *other : member).spelling);
      return;
    }
    if (areDistinct(context, generic, member, *other)) continue;
    context.report(placeOf(generic, member), indistinct, generic.spelling, other->spelling, member.spelling)
        .note(other->range, declaredHere, other->spelling)
        .note(mustDiffer);
    return;
  }
}

using Members = llvm::SmallSetVector<Symbol*, 8>;

void addHostMembers(Context& context, Symbol& generic, Members& members) {
  const typed::Scope& scope = *generic.owner;
  if (!scope.state->seesHost || scope.parent->kind == typed::ScopeKind::Global) return;
  Symbol* outer = findName(scope.parent, generic.name);
  if (!outer || outer->kind != SymbolKind::Generic) return;
  const size_t own = members.size();
  for (Symbol* member : resolve(context, *outer, generic.range).specifics()) {
    const auto differs = [&](const Symbol* inner) { return areDistinct(context, generic, *inner, *member); };
    if (llvm::all_of(members.getArrayRef().take_front(own), differs)) members.insert(member);
  }
}

} // namespace

void collectGeneric(Context& context, const ast::Name& name, llvm::ArrayRef<ast::Name> specifics) {
  typed::Scope& scope = *context.scope;
  Symbol* generic = scope.names.lookup(name.text);
  if (!generic || generic->kind != SymbolKind::Generic || generic->owner != &scope ||
      !generic->pending->members) {
    Symbol* covered = generic;
    if (covered && !covered->derived() && covered->kind != SymbolKind::Generic && !covered->isProcedure() &&
        covered->kind != SymbolKind::Intrinsic && covered->kind != SymbolKind::Error)
      return reportRedeclaration(context, name, *covered);
    const Symbol* visible = findName(&scope, name.text);
    generic = scope.names[name.text] = &makePendingSymbol(context, name, SymbolKind::Generic);
    generic->details = typed::GenericDetails{.namesake = visible ? visible->derived() : nullptr};
    generic->pending->previous = covered;
    generic->pending->members = context.arena.make<std::vector<ast::Name>>();
  }
  llvm::append_range(*generic->pending->members, specifics);
}

Symbol* resolveSpecific(Context& context, Symbol& symbol) {
  if (symbol.pending && symbol.pending->isResolving) return nullptr;
  Symbol* specific = &resolve(context, symbol, {});
  if (specific->kind == SymbolKind::Generic) {
    const auto* namesake =
        llvm::find_if(symbol.specifics(), [&](const Symbol* s) { return s->name == symbol.name; });
    if (namesake != symbol.specifics().end()) specific = *namesake;
  }
  return specific->isProcedure() && specific->procedure() ? specific : nullptr;
}

void resolveGeneric(Context& context, Symbol& generic) {
  const Declaration& declaration = *generic.pending;
  Members members;
  llvm::SmallVector<std::pair<const ast::Name*, Symbol*>, 8> listed;
  if (declaration.members)
    for (const ast::Name& name : *declaration.members)
      listed.emplace_back(&name, findSpecific(context, name, declaration.previous));
  for (const auto& [name, specific] : listed) {
    noteMention(context, *name, *specific);
    if (specific->isProcedure() || specific->kind == SymbolKind::Error) members.insert(specific);
  }
  // Until now, the members of one that USE has merged are the two generics. One of gfortran's has its own.
  for (Symbol* part : declaration.previous ? llvm::ArrayRef(declaration.previous) : generic.specifics()) {
    if (part->kind == SymbolKind::Generic)
      members.insert_range(resolve(context, *part, generic.range).specifics());
    if (part->kind == SymbolKind::Intrinsic || part->kind == SymbolKind::Error ||
        (part->isProcedure() && !declaration.previous))
      members.insert(part);
  }

  // A specific's own declarations may refer to the generic.
  generic.details = typed::GenericDetails{context.arena.copy(members.getArrayRef()), generic.derived()};
  generic.pending = nullptr;
  if (generic.derived() && generic.derived()->symbol->pending &&
      !generic.derived()->symbol->pending->isResolving)
    resolve(context, *generic.derived()->symbol, generic.range);
  for (Symbol* member : members) resolve(context, *member, generic.range);
  bool isValid = true;
  for (const auto& [name, specific] : listed) {
    if ((specific->isProcedure() && specific->procedure()) || specific->kind == SymbolKind::Error) continue;
    context.report(name->range, notSpecific, *name);
    isValid = false;
  }
  if (!isValid) return poison(generic);
  addHostMembers(context, generic, members);
  generic.details = typed::GenericDetails{context.arena.copy(members.getArrayRef()), generic.derived()};
}

void checkGenerics(Context& context, typed::Scope& scope) {
  const ScopeVisit visit(context, scope);
  for (Symbol* generic : scope.state->declared) {
    // One that only merges those of several modules is left to its references, which may never be ambiguous.
    if (generic->kind != SymbolKind::Generic || !generic->range.isValid()) continue;
    if (resolve(context, *generic, generic->range).kind == SymbolKind::Generic)
      checkSpecifics(context, *generic);
  }
}

void checkSpecifics(Context& context, const Symbol& generic) {
  for (const auto [index, member] : llvm::enumerate(generic.specifics()))
    if (member->isProcedure() && member->procedure())
      checkMember(context, generic, *member, generic.specifics().take_front(index));
}

} // namespace ufort::sema
