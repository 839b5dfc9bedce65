#include "sema/declarations/separate_procedures.h"

#include "sema/calls/characteristics.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Procedure;
using typed::Scope;
using typed::ScopeKind;
using typed::Symbol;

constexpr Error<StringRef> misplacedPrefix{"separate-procedure", "{0} cannot be a separate module procedure"};
constexpr Error<ast::Name> noInterface{
    "separate-procedure",
    "neither this module nor an ancestor has an interface body for '{0}' that starts with MODULE"};
constexpr Note<StringRef> addPrefix{"'{0}' is declared here, without MODULE"};
constexpr Error<ast::Name> definedTwice{"redeclared",
                                        "the separate module procedure '{0}' is already defined"};
constexpr Error<StringRef, std::string> unlikeInterface{"interface-mismatch",
                                                        "'{0}' does not match its interface: {1}"};

/// A definition's own declarations cannot hide its interface, and neither can a generic of the same name.
SeparateProcedure* findDeclaration(const Scope* host, StringRef name) {
  for (; host->kind == ScopeKind::Module; host = host->parent)
    if (const auto found = host->state->separateProcedures.find(name);
        found != host->state->separateProcedures.end())
      return &found->second;
  return nullptr;
}

void reportMissingInterface(Context& context, const Scope& host, const ast::Name& name) {
  if (host.kind != ScopeKind::Module) {
    context.report(name.range, misplacedPrefix, "an internal or external procedure");
    return;
  }
  if (hasUnknownNames(&host)) return;
  const DiagnosticBuilder report = context.report(name.range, noInterface, name);
  if (const Symbol* other = findName(&host, name.text); other && other->isProcedure())
    report.note(other->range, addPrefix, other->spelling);
}

/// A tree that is checked whole may hold definitions in several files, of which a build chooses one.
void requireFirstDefinition(Context& context, SeparateProcedure& separate, const ast::Name& name) {
  const Range earlier = std::exchange(separate.definition, name.range);
  if (earlier.isValid() && context.sources.fileOf(earlier.begin).contains(name.range.begin))
    context.report(name.range, definedTwice, name).note(earlier, declaredHere, name.spelling);
}

// The symbols themselves change hands, so that bounds which name other dummies need no rewriting. Callers
// go on seeing them through the interface, as they see those of any procedure in their own file.
void takeOverArguments(Procedure& definition, const Procedure& interface) {
  definition.kind = interface.kind;
  definition.dummies = interface.dummies;
  definition.result = interface.result;
  definition.isPure = interface.isPure;
  definition.isElemental = interface.isElemental;
  definition.isRecursive = interface.isRecursive;
  definition.isBindC = interface.isBindC;
  Scope& scope = *definition.scope;
  scope.state->savesAll &= !interface.isRecursive && !interface.isPure;
  for (Symbol* symbol : interface.scope->symbols) {
    const bool isArgument = symbol->isDummy() || symbol == interface.result;
    // A local variable needs the name of an abstract unit, to be of the same unit as a dummy.
    if (isArgument || symbol->kind == typed::SymbolKind::Unit) scope.names[symbol->name] = symbol;
    if (!isArgument) continue;
    symbol->owner = &scope;
    scope.symbols.push_back(symbol);
  }
}

/// What may differ in a procedure that is passed as an argument, but not in a definition.
std::string entityDifference(const Symbol& wanted, const Symbol& given) {
  if (wanted.lengthKind != given.lengthKind) return "has another length";
  if (wanted.shape != given.shape) return "has another kind of shape";
  for (int dimension = 0; dimension < std::min(wanted.rank(), given.rank()); ++dimension) {
    const auto one = constantExtent(wanted, dimension);
    const auto other = constantExtent(given, dimension);
    if (one && other && one != other) return "has another shape";
  }
  if (wanted.has(typed::Attribute::Target) == given.has(typed::Attribute::Target)) return {};
  return given.has(typed::Attribute::Target) ? "should not be a TARGET" : "should be a TARGET";
}

std::string difference(const Procedure& interface, const Procedure& definition) {
  const auto isSound = [](const Symbol* one) { return one && one->kind != typed::SymbolKind::Error; };
  if (std::string found = interfaceDifference(interface, definition); !found.empty()) return found;
  if (interface.isElemental != definition.isElemental)
    return interface.isElemental ? "it should be ELEMENTAL" : "it should not be ELEMENTAL";
  if (definition.isPure && !interface.isPure) return "it should not be PURE";
  if (interface.isBindC != definition.isBindC)
    return interface.isBindC ? "it should be BIND(C)" : "it should not be BIND(C)";
  if (interface.isBindC && interface.symbol->linkName != definition.symbol->linkName)
    return "its binding label should be '" + interface.symbol->linkName.str() + "'";
  for (const auto [wanted, given] : llvm::zip(interface.dummies, definition.dummies)) {
    if (!isSound(wanted) || !isSound(given)) continue;
    const std::string subject = "its argument '" + given->spelling.str() + "' ";
    if (wanted->name != given->name) return subject + "should be named '" + wanted->spelling.str() + "'";
    if (std::string found = entityDifference(*wanted, *given); !found.empty()) return subject + found;
  }
  if (!isSound(interface.result) || !isSound(definition.result)) return {};
  const std::string found = entityDifference(*interface.result, *definition.result);
  return found.empty() ? found : "its result " + found;
}

} // namespace

bool isSeparate(const ast::ProgramUnit& unit) {
  return unit.kind == ast::ProgramUnitKind::SeparateProcedure ||
         find(unit.signature.attributes, ast::AttributeKind::Module);
}

bool definesSeparate(const Scope& host, const ast::ProgramUnit& unit) {
  const bool isModule =
      host.kind == ScopeKind::Module && host.state->unit->kind == ast::ProgramUnitKind::Module;
  return isSeparate(unit) && (!isModule || unit.kind == ast::ProgramUnitKind::SeparateProcedure ||
                              findDeclaration(&host, unit.name().text));
}

void declareSeparateInterface(Context& context, Procedure& interface) {
  Symbol& symbol = *interface.symbol;
  if (context.scope->kind != ScopeKind::Module) {
    context.report(symbol.range, misplacedPrefix, "what a procedure or a main program declares");
  } else if (interface.isAbstract) {
    context.report(symbol.range, misplacedPrefix, "an abstract interface");
  } else {
    interface.isSeparate = true;
    context.scope->state->separateProcedures[symbol.name] = {&interface};
  }
}

void attachToInterface(Context& context, Procedure& definition) {
  ScopeState& state = *definition.scope->state;
  const ast::Name& name = state.unit->name();
  const bool listsArguments = state.unit->kind != ast::ProgramUnitKind::SeparateProcedure;
  SeparateProcedure* separate = findDeclaration(definition.scope->parent, name.text);
  if (!separate) reportMissingInterface(context, *definition.scope->parent, name);
  if (!separate ||
      resolve(context, *separate->interface->symbol, name.range).kind == typed::SymbolKind::Error) {
    state.hasUnknownNames |= !listsArguments;
    return;
  }
  const Procedure& interface = *separate->interface;
  noteMention(context, name, *interface.symbol);
  requireFirstDefinition(context, *separate, name);
  definition.isSeparate = true;
  definition.declaration = &interface;
  if (listsArguments) return;
  takeOverArguments(definition, interface);
  state.hasUnknownNames |= interface.scope->state->hasGap;
}

void checkAgainstInterface(Context& context, const Procedure& definition) {
  if (!definition.declaration || definition.container) return;
  const Symbol& declared = *definition.declaration->symbol;
  if (const std::string found = difference(*definition.declaration, definition); !found.empty())
    context.report(definition.symbol->range, unlikeInterface, definition.symbol->spelling, found)
        .note(declared.range, declaredHere, declared.spelling);
}

} // namespace ufort::sema
