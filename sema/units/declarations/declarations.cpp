#include "sema/units/declarations/declarations.h"

#include "sema/declarations/names.h"
#include "sema/units/declarations/formula.h"
#include "sema/units/inference/comments.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Symbol;

constexpr Error<Symbol> withoutUnit{"unit-definition", "the definition of '{0}' names no unit"};
constexpr Error<Symbol> zeroFactor{"unit-definition",
                                   "the factor in the definition of '{0}' is zero, so it has no inverse"};
constexpr Error<Symbol> abstractConversion{"unit-definition", "abstract unit '{0}' cannot convert values"};
constexpr Note<llvm::StringRef> writeSynonym{"for another name for the same unit, write {0}**1"};
constexpr Error<Symbol> abstractOfConcrete{"unit-definition",
                                           "abstract unit '{0}' must have at least one abstract factor"};
constexpr Error<Symbol> concreteOfAbstract{
    "unit-definition", "'{0}' is defined from an abstract unit, so it must be ABSTRACT too"};
constexpr Error<Symbol, typed::Type> notNumeric{
    "unit-type", "'{0}' is {1}, and only integer, real and complex things can have a unit"};
constexpr Error<Symbol> notData{"unit-type", "'{0}' has no value, so it cannot have a unit"};
constexpr Error<Symbol, Measure> secondUnit{"unit-definition", "'{0}' already has a unit, {1}"};

Word& newFactor(Context& context, WordKind kind, const Symbol& symbol) {
  Word& word =
      context.units->measures.newFactor(kind, symbol.spelling, qualifiedName(symbol.owner, symbol.name));
  word.symbol = &symbol;
  if (kind == WordKind::Abstract) word.depth = std::max<uint16_t>(subprogramDepth(symbol.owner), 1);
  return word;
}

const Measure* defineComposite(Context& context, const Symbol& symbol, const Measure* definition) {
  Word& word = context.units->measures.newComposite(symbol.spelling, definition);
  word.symbol = &symbol;
  context.units->measures.enrol(word, qualifiedName(symbol.owner, symbol.name));
  return word.alone;
}

/// A name for a string prints as the string does, unless that is a size such as "201.168 m".
const Measure* defineFromString(Context& context, const Symbol& symbol, const Measure* string) {
  const units::Spelling spelling = spellingOf(*string);
  return std::ranges::any_of(spelling.terms(), &units::Spelling::Term::isNumber)
             ? defineComposite(context, symbol, string)
             : string;
}

bool mentionsAbstract(const Measures& measures, const Measure& unit) {
  return llvm::any_of(unit.terms, [&](const Term& term) {
    return term.word->alone && measures.isAbstract(term.word->alone);
  });
}

bool hasConcreteFactor(const Measures& measures, const Measure& unit) {
  return llvm::any_of(unit.terms, [&](const Term& term) {
    return !term.word->alone || !measures.isAbstract(term.word->alone);
  });
}

/// Reports a definition that is none of the varieties.
bool isValidDefinition(Context& context, const Symbol& symbol, bool isAbstract, const Formula& formula,
                       bool converts, Range range) {
  const Measures& measures = context.units->measures;
  if (!formula.unit) {
    context.report(range, withoutUnit, symbol);
  } else if (formula.conversion.scale.isZero()) {
    context.report(range, zeroFactor, symbol);
  } else if (isAbstract && converts) {
    const DiagnosticBuilder diagnostic = context.report(range, abstractConversion, symbol);
    if (formula.phrasing == Phrasing::Units) diagnostic.note(writeSynonym, formula.name);
  } else if (isAbstract && !mentionsAbstract(measures, *formula.unit)) {
    context.report(range, abstractOfConcrete, symbol);
  } else if (!isAbstract && mentionsAbstract(measures, *formula.unit)) {
    context.report(range, concreteOfAbstract, symbol);
  } else {
    return true;
  }
  return false;
}

const Measure* define(Context& context, const Symbol& symbol, bool isAbstract, const ast::Expr& definition) {
  Measures& measures = context.units->measures;
  const std::optional<Formula> formula = readFormula(context, definition, &symbol);
  if (!formula) return measures.error();
  const bool isString = formula->isString && !llvm::isa<ast::Binary, ast::Unary>(definition);
  const bool converts = !isString && (formula->phrasing != Phrasing::Units || formula->isSingle);
  if (!isValidDefinition(context, symbol, isAbstract, *formula, converts, definition.range))
    return measures.error();

  if (isString) return defineFromString(context, symbol, formula->unit);
  if (isAbstract && hasConcreteFactor(measures, *formula->unit))
    reportUnitExtension(context, definition.range, "a concrete factor in an abstract unit");
  if (!converts) return defineComposite(context, symbol, formula->unit);

  if (!formula->isSingle)
    reportUnitExtension(context, definition.range, "a conversion from a composite expression");
  Word& word = newFactor(context, WordKind::Converting, symbol);
  word.definition = formula->unit;
  context.units->families.addConversion(word, settleDirection(context, symbol, definition, *formula));
  return word.alone;
}

} // namespace

void openUnitScope(Context& context, ast::Block statements, llvm::ArrayRef<const ast::UnitComment*> leading) {
  UnitState& state = *context.units;
  llvm::SmallVector<const ast::Entity*> units;
  llvm::SmallVector<const ast::UnitRelation*> relations;
  for (const ast::Stmt* statement : statements) {
    if (const auto* relation = dyn_cast<ast::UnitRelation>(statement)) relations.push_back(relation);
    if (const auto* declaration = dyn_cast<ast::UnitDeclaration>(statement))
      llvm::append_range(units, llvm::make_pointer_range(declaration->entities));
  }
  for (const ast::Entity* unit : units)
    if (const Symbol* symbol = context.scope->names.lookup(unit->name.text);
        symbol && symbol->owner == context.scope)
      state.declarationOrder.try_emplace(symbol, state.declarationOrder.size() + 1);

  // In order, so that a chain needs no recursion, and so that every unit is there for the relations.
  const size_t mark = state.measures.count();
  for (const ast::Entity* unit : units) lookup(context, unit->name);
  if (!relations.empty()) applyRelations(context, relations, mark);
  if (!context.options.inferUnits) return;
  state.scopes.push_back(context.scope);
  applyComments(context, statements, leading);
}

void defineUnit(Context& context, Symbol& symbol, const ast::UnitDeclaration& statement,
                const ast::Entity& entity) {
  context.units->usesUnits = true;
  if (entity.initializer)
    symbol.unit = define(context, symbol, statement.isAbstract, *entity.initializer);
  else
    symbol.unit =
        newFactor(context, statement.isAbstract ? WordKind::Abstract : WordKind::Atomic, symbol).alone;
}

void giveUnit(Context& context, Symbol& entity, const Measure* unit, Range range) {
  UnitState& state = *context.units;
  state.usesUnits = true;
  if (entity.type.isError() || entity.kind == typed::SymbolKind::Error) return;
  if (entity.type.isNone()) {
    context.report(range, notData, entity);
  } else if (!entity.type.isNumeric()) {
    context.report(range, notNumeric, entity, entity.type);
  } else if (entity.unit && entity.unit->isUnit() && unit->isUnit() && entity.unit->unit != unit->unit) {
    context.report(range, secondUnit, entity, *entity.unit).note(entity.range, declaredHere, entity.spelling);
  } else {
    entity.unit = unit;
    if (state.measures.isAbstract(unit))
      state.abstractEntities.emplace_back(&entity, entity.owner ? entity.owner : context.scope);
  }
}

void attachUnit(Context& context, Symbol& entity, const ast::Expr& unit) {
  // The entities of one statement share its attribute, and a mistake in that is one mistake.
  UnitState& state = *context.units;
  const Measure* measure = state.attributes.lookup(&unit);
  if (!measure) {
    measure = readComposite(context, unit);
    state.attributes[&unit] = measure;
    if (llvm::isa<ast::Binary>(unit) && measure->isUnit())
      reportUnitExtension(context, unit.range, "an expression in place of a unit's name");
  }
  giveUnit(context, entity, measure, unit.range);
}

} // namespace ufort::sema
