#include "sema/declarations/implicit.h"

#include "sema/declarations/entities.h"
#include "sema/declarations/link_names.h"
#include "sema/declarations/scopes.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Scope;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<char> letterRepeated{"implicit", "the letter '{0}' already has an implicit type"};

constexpr Error<> noneWithRules{"implicit", "IMPLICIT NONE cannot stand with another IMPLICIT statement"};
constexpr Error<StringRef> noType{"undeclared", "'{0}' is not given a type, and has no implicit one"};
constexpr Error<ast::Name> notExternal{
    "undeclared", "'{0}' needs an interface or the EXTERNAL attribute, because of IMPLICIT NONE (EXTERNAL)"};
constexpr Error<ast::Name, typed::Type> indexNotInteger{"type-mismatch",
                                                        "the index '{0}' must be an integer, but it is {1}"};

/// A name that starts with `$` or `_` has no implicit type.
const ImplicitRule& ruleFor(Scope& scope, StringRef name) {
  static constexpr ImplicitRule none{.isNone = true};
  const char letter = name.front();
  return letter < 'a' || letter > 'z' ? none : programUnitOf(scope).state->implicit->letters[letter - 'a'];
}

DeclaredType implicitType(Context& context, const ImplicitRule& rule, const Symbol& symbol) {
  if (rule.spec) {
    const ScopeVisit visit(context, *rule.scope);
    return checkTypeSpec(context, *rule.spec);
  }
  const bool isInteger = symbol.name.front() >= 'i' && symbol.name.front() <= 'n';
  return {isInteger ? typed::Type::integer(programUnitOf(*symbol.owner).state->defaultIntegerKind)
                    : typed::Type::real(programUnitOf(*symbol.owner).state->defaultRealKind)};
}

Symbol& declareInProgramUnit(Context& context, const ast::Name& name, SymbolKind kind) {
  Scope& unit = programUnitOf(*context.scope);
  Symbol& symbol = makeSymbol(context, &unit, name, kind);
  unit.names[name.text] = &symbol;
  unit.symbols.push_back(&symbol);
  return symbol;
}

void addRule(Context& context, ImplicitRules& rules, const ast::TypeSpec* spec,
             const ast::Implicit::Letters& letters) {

  for (char letter = std::max(letters.first, 'a'); letter <= letters.last; ++letter) {
    ImplicitRule& rule = rules.letters[letter - 'a'];
    if (rule.scope == context.scope) {
      context.report(letters.range, letterRepeated, letter);
      return;
    }
    rule = {spec, context.scope};
  }
}

} // namespace

void collectImplicit(Context& context, const ast::Implicit& statement) {
  ScopeState& state = *context.scope->state;
  const ImplicitRules& noRules = context.declarations->noRules;
  if (statement.noneType && !statement.noneExternal && state.implicit == &noRules) return;
  auto& rules = *context.arena.make<ImplicitRules>(*state.implicit);
  state.implicit = &rules;
  rules.requiresExternal |= statement.noneExternal;
  const bool conflicts = llvm::any_of(rules.letters, [&](const ImplicitRule& rule) {
    return rule.scope == context.scope && (statement.noneType || (rule.isNone && !statement.rules.empty()));
  });
  if (conflicts) {
    context.report(statement.range, noneWithRules);
    return;
  }
  if (statement.noneType) rules.letters.fill({nullptr, context.scope, true});
  for (const ast::Implicit::Rule& rule : statement.rules)
    for (const ast::Implicit::Letters& letters : rule.letters) addRule(context, rules, rule.type, letters);
}

bool hasImplicitType(Scope& scope, StringRef name) { return !ruleFor(scope, name).isNone; }

void requireType(Context& context, Symbol& symbol, Range use) {
  if (!symbol.type.isNone() || !symbol.owner) return;
  const ImplicitRule& rule = ruleFor(*symbol.owner, symbol.name);
  if (rule.isNone || mayLackDeclarations(symbol)) {
    if (!mayLackDeclarations(symbol)) context.report(use, noType, symbol.spelling);
    symbol.type = typed::Type::error();
    return;
  }
  setType(symbol, implicitType(context, rule, symbol));
  symbol.attributes.add(Attribute::ImplicitlyTyped);
}

Symbol& declareImplicitly(Context& context, const ast::Name& name) {
  if (!hasImplicitType(*context.scope, name.text)) return rejectUndeclared(context, name, "");
  Symbol& symbol = declareInProgramUnit(context, name, SymbolKind::Variable);
  requireType(context, symbol, name.range);
  chooseLifetime(context, symbol);
  return symbol;
}

Symbol& declareCalled(Context& context, const ast::Name& name, Symbol* found) {
  if (programUnitOf(*context.scope).state->implicit->requiresExternal)
    context.report(name.range, notExternal, name);
  Symbol& symbol = found ? *found : declareInProgramUnit(context, name, SymbolKind::Procedure);
  symbol.kind = SymbolKind::Procedure;
  symbol.attributes.add(Attribute::External);
  symbol.attributes.remove(Attribute::Save);
  if (symbol.has(Attribute::ImplicitlyTyped)) {
    symbol.attributes.remove(Attribute::ImplicitlyTyped);
    setType(symbol, {});
  }
  if (!symbol.isDummy())
    symbol.linkName = externalLinkName(context, symbol.name);
  else if (ScopeState* state = symbol.owner->state)
    state->calledDummies.push_back(&symbol);
  return symbol;
}

void inheritType(Context& context, Symbol& symbol) {

  Symbol* outer = findName(context.scope->parent, symbol.name);
  if (outer) {
    typed::Scope* construct = std::exchange(context.scope, context.scope->parent);
    outer = lookup(context, nameOf(symbol));
    context.scope = construct;
  }
  if (outer && !outer->type.isNone()) {
    setType(symbol, {outer->type, outer->lengthKind, outer->length});
    if (outer->kind != SymbolKind::Variable) return;
    symbol.unit = outer->unit;
    outer->attributes.add(Attribute::UsedAsVariable);
  } else if (hasUnknownNames(context.scope)) {
    symbol.type = typed::Type::error();
  } else {
    requireType(context, symbol, symbol.range);
    if (symbol.type.isError() && !outer) poison(context, programUnitOf(*context.scope), nameOf(symbol));
  }
}

Symbol& declareIndex(Context& context, const ast::Name& name, const ast::TypeSpec* spec) {
  Symbol& index =
      declareConstructName(context, name, spec ? checkTypeSpec(context, *spec).type : typed::Type{});
  if (!spec) inheritType(context, index);
  if (index.type.isInteger()) return index;
  if (!index.type.isError()) context.report(name.range, indexNotInteger, name, index.type);
  index.type = typed::Type::error();
  return index;
}

} // namespace ufort::sema
