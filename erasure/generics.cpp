#include "erasure/generics.h"

#include "sema/declarations/distinguish.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/modules/modules.h"
#include "sema/syntax_of.h"
#include "sema/units/rules/externals.h"

namespace ufort::erasure {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<Symbol, StringRef> unreachableSpecific{
    "emit-fortran", "without units this must call '{0}' by name, but here that name is {1}"};
constexpr Error<Symbol> maskedAssignment{
    "emit-fortran",
    "without units this must be a CALL of '{0}', which cannot stand in WHERE or FORALL; use a DO loop"};

bool differOnlyByUnits(const Symbol& generic, const Symbol* a, const Symbol* b) {
  return a != b && !sema::areDistinct(generic, *a, *b, [](const Symbol&, const Symbol&) { return false; });
}

/// Whether a call whose units do not fit the specific goes on to the intrinsic, or to an elemental specific.
bool yieldsByUnits(const Symbol& generic, const Symbol* specific) {
  if (!specific || !specific->procedure() || !sema::declaresUnits(*specific->procedure())) return false;
  const auto isElemental = [](const Symbol* member) {
    return member->procedure() && member->procedure()->isElemental;
  };
  return sema::isIntrinsicFunction(generic.name) || sema::isIntrinsicSubroutine(generic.name) ||
         (!isElemental(specific) && llvm::any_of(generic.specifics(), isElemental));
}

/// The statement is an interface block or a GENERIC statement.
const ast::Name& genericNameOf(const ast::Stmt& statement) {
  const auto* interface = llvm::dyn_cast<ast::Interface>(&statement);
  return interface ? interface->generic.name : llvm::cast<ast::Generic>(statement).generic.name;
}

llvm::SmallVector<ast::Name> listedNames(const ast::Stmt& statement) {
  if (const auto* generic = llvm::dyn_cast<ast::Generic>(&statement))
    return llvm::to_vector(generic->specifics);
  const auto& interface = llvm::cast<ast::Interface>(statement);
  llvm::SmallVector<ast::Name> names;
  for (const ast::ProgramUnit* body : interface.bodies) names.push_back(body->name());
  for (const ast::InterfaceProcedures* line : interface.procedures) llvm::append_range(names, line->names);
  return names;
}

/// A private specific is exported as the only one of a generic with this name.
std::string aliasOf(const typed::Scope& module, StringRef name) {
  return withinNameLimit((module.name + "_" + name + "_by_unit").str());
}

void forEachGeneric(const sema::Trail& trail,
                    llvm::function_ref<void(const typed::Scope&, const ast::Stmt&)> visit) {
  for (const auto& [scope, statements] : trail.scopes)
    for (const ast::Stmt* statement : statements)
      if (llvm::isa<ast::Interface, ast::Generic>(statement) && genericNameOf(*statement))
        visit(*scope, *statement);
}

} // namespace

bool needsUnitsToBeChosen(const Symbol& generic, const Symbol* specific) {
  return yieldsByUnits(generic, specific) || llvm::any_of(generic.specifics(), [&](const Symbol* other) {
           return differOnlyByUnits(generic, specific, other);
         });
}

Generics::Generics(Eraser& eraser) : eraser(eraser) {
  forEachGeneric(eraser.trail, [&](const typed::Scope& scope, const ast::Stmt& statement) {
    addListings(scope, statement);
  });
}

void Generics::addListings(const typed::Scope& scope, const ast::Stmt& statement) {
  const StringRef genericName = genericNameOf(statement).text;
  const Symbol& generic = *scope.names.lookup(genericName);
  for (const ast::Name& name : listedNames(statement)) {
    // One that shares the generic's name can be called in no other way, so it stays.
    const Symbol* specific = meaningOf(scope, name.text);
    if (specific == &generic || leaves(specific)) continue;
    const bool conflicts = needsUnitsToBeChosen(generic, specific);
    if (conflicts || !listings.contains(specific))
      listings[specific] = {&scope, genericName, name.text, conflicts};
  }
}

bool Generics::vanishes(const Symbol& generic) const {
  return generic.kind == typed::SymbolKind::Generic && !generic.derived() && !generic.specifics().empty() &&
         llvm::all_of(generic.specifics(), [&](const Symbol* member) { return leaves(member); });
}

/// That happens where USE merges generics from modules that know nothing of each other.
bool Generics::staysAmbiguous(const Symbol& generic) const {
  const auto staying =
      llvm::make_filter_range(generic.specifics(), [&](const Symbol* member) { return !leaves(member); });
  return llvm::any_of(staying, [&](const Symbol* a) {
    return yieldsByUnits(generic, a) ||
           llvm::any_of(staying, [&](const Symbol* b) { return differOnlyByUnits(generic, a, b); });
  });
}

void Generics::resolve() {
  forEachGeneric(eraser.trail, [&](const typed::Scope& scope, const ast::Stmt& statement) {
    if (isOwn(scope)) rewriteGeneric(scope, statement);
  });
  resolveBindings();
  eraser.forEachStatement([&](const typed::Stmt& statement) {
    if (!llvm::isa<typed::Where, typed::Forall>(statement)) return;
    typed::forEachChild(
        statement, [](const typed::Expr&) {},
        [&](typed::Block body) {
          for (const typed::Stmt* inner : body)
            if (const auto* call = llvm::dyn_cast<typed::CallStmt>(inner))
              maskedAssignments.insert(call->call);
        });
  });
  llvm::DenseMap<const Symbol*, bool> ambiguous;
  // Outer calls were checked last.
  for (const auto& [scope, expr] : llvm::reverse(eraser.trail.genericCalls)) {
    const auto& call = llvm::cast<typed::Call>(*expr);
    if (call.bound.binding) {
      if (isOwn(*scope) && rewritten.insert(call.range).second) rewriteBoundCall(call);
      continue;
    }
    const auto [entry, isNew] = ambiguous.try_emplace(call.generic);
    if (isNew) entry->second = staysAmbiguous(*call.generic);
    if (isOwn(*scope) && (entry->second || leaves(typed::wholeSymbol(*call.callee))) &&
        rewritten.insert(call.range).second)
      rewriteCall(*scope, call);
  }
}

void Generics::rewriteGeneric(const typed::Scope& scope, const ast::Stmt& statement) {
  const auto goes = [&](const ast::Name& name) { return leaves(meaningOf(scope, name.text)); };
  const llvm::SmallVector<ast::Name> names = listedNames(statement);
  if (llvm::none_of(names, goes)) return;
  for (const ast::Name& name : llvm::make_filter_range(names, goes)) {
    const Listing& listing = listings[meaningOf(scope, name.text)];
    if (listing.scope == &scope && listing.generic == genericNameOf(statement).text)
      exportUnderAlias(listing);
  }

  const auto rangeOf = [](const ast::Name& name) { return name.range; };
  if (const auto* generic = llvm::dyn_cast<ast::Generic>(&statement))
    return eraser.removeNames(*generic, generic->specifics, rangeOf, goes);
  const auto& interface = llvm::cast<ast::Interface>(statement);
  for (const ast::InterfaceProcedures* line : interface.procedures)
    eraser.removeNames(*line, line->names, rangeOf, goes);
  if (!llvm::all_of(names, goes)) {
    // A body that leaves still declares its procedure, in a block of its own.
    for (const ast::ProgramUnit* body : interface.bodies) {
      if (!goes(body->name())) continue;
      eraser.textAt(body->header.range).addBefore(body->header, "end interface\ninterface");
      eraser.textAt(body->end.range).addAfter(body->end, "end interface\n" + interface.text.str());
    }
  } else if (interface.bodies.empty()) {
    eraser.removeStatement(interface);
    eraser.removeStatement(interface.end);
  } else {
    eraser.replace(interface.range, "interface");
    eraser.replace(interface.end.range, "end interface");
  }
}

/// Making the specific itself public could clash with a name in any of the module's users.
void Generics::exportUnderAlias(const Listing& listing) {
  const typed::Scope& module = *listing.scope;
  if (module.kind != typed::ScopeKind::Module || !isExported(module, listing.generic) ||
      isExported(module, listing.name))
    return;
  const std::string alias = aliasOf(module, listing.name);
  eraser.addToModule(module, "public :: " + alias + "\ninterface " + alias + "\n  procedure " +
                                 listing.name.str() + "\nend interface");
}

void Generics::rewriteCall(const typed::Scope& scope, const typed::Call& call) {
  const Symbol& specific = *typed::wholeSymbol(*call.callee);
  const std::string name = reach(scope, specific);
  if (name.empty()) {
    eraser.context.report(call.range, unreachableSpecific, specific,
                          meaningOf(scope, specific.name) ? "hidden by another; rename that"
                                                          : "private; make it PUBLIC");
    return;
  }
  if (!call.generic->name.contains('(')) return eraser.replace(call.callee->range, name);
  refuseIfMasked(call);

  const bool isAssignment = call.generic->name == ast::assignmentGenericName;
  const typed::Expr& first = *call.arguments.front();
  const typed::Expr& last = *call.arguments.back();
  // The right side of an assignment is passed as a value, since it may overlap the left.
  const auto* copy = llvm::dyn_cast<typed::Unary>(&last);
  const bool isCopied = isAssignment && copy && copy->operand->range == copy->range;
  eraser.replace({call.arguments.size() == 1 ? call.range.begin : first.range.begin, first.range.begin},
                 (isAssignment ? "call " : "") + name + "(");
  if (&first != &last) eraser.replace({first.range.end, last.range.begin}, isCopied ? ", (" : ", ");
  eraser.replace({last.range.end, last.range.end}, isCopied ? "))" : ")");
}

void Generics::refuseIfMasked(const typed::Call& call) {
  if (maskedAssignments.contains(&call))
    eraser.context.report(call.range, maskedAssignment, *typed::wholeSymbol(*call.callee));
}

std::string Generics::reach(const typed::Scope& scope, const Symbol& specific) {
  if (meaningOf(scope, specific.name) == &specific) return specific.spelling.str();
  const Listing listing = listings.lookup(&specific);
  if (listing.scope && meaningOf(scope, listing.name) == &specific) return listing.name.str();

  const typed::Scope& module = listing.scope ? *listing.scope : *specific.owner;
  for (const typed::Scope* host = &scope; host; host = host->parent)
    if (host == &module) return "";
  if (listing.scope && isExported(module, listing.name))
    return importAs(scope, module, listing.name.str(), &specific);
  if (listing.leaves) return importAs(scope, module, aliasOf(module, listing.name), nullptr);
  // The module's own generic is not ambiguous, and can be had under another name.
  const StringRef generic = listing.scope ? listing.generic : specific.name;
  return generic.contains('(') || !isExported(module, generic)
             ? ""
             : importAs(scope, module, generic.str(), nullptr);
}

std::string Generics::importAs(const typed::Scope& scope, const typed::Scope& module,
                               const std::string& remote, const Symbol* meaning) {
  std::string& local = localNames[{&module, remote}];
  if (local.empty()) {
    const bool isFree = !sema::isIntrinsicFunction(remote) && !sema::isIntrinsicSubroutine(remote) &&
                        eraser.reserveName(remote, meaning);
    local = isFree ? remote : eraser.freshName(module.name.str() + "_" + remote);
  }
  eraser.import(scope, module.name, local == remote ? local : local + " => " + remote);
  return local;
}

bool Generics::isExported(const typed::Scope& module, StringRef name) const {
  const sema::Module* found = sema::moduleOf(eraser.context, module);
  return found && found->exports.contains(name);
}

} // namespace ufort::erasure
