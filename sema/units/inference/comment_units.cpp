#include "sema/units/inference/comment_units.h"

#include "sema/units/documentation/vocabulary.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"
#include "units/catalogue.h"
#include "units/unit_syntax.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> badUnit{"unit-comment", "{0}"};
constexpr Warning<StringRef, StringRef> lookalike{
    "unit-spelling", "'{0}' is a new unit, which is not related to any other; did you mean '{1}'?"};

const Measure* findDeclared(Context& context, StringRef spelling) {
  UnitState& state = *context.units;
  const std::string name = spelling.lower();
  const auto namedIn = [&](const typed::Scope* scope) -> const Measure* {
    const auto facts = state.facts.find(scope);
    return facts == state.facts.end() ? nullptr : facts->second.commentUnits.lookup(name);
  };
  for (const typed::Scope* scope = context.scope; scope; scope = scope->parent) {
    if (const Measure* unit = namedIn(scope)) return unit;
    const typed::Symbol* symbol = scope->names.lookup(name);
    if (symbol && symbol->kind == typed::SymbolKind::Unit) return symbol->unit;
  }
  // No USE can name what a comment declares, so a module's are there for whatever has loaded it.
  for (const typed::Scope* scope : llvm::reverse(state.scopes))
    if (const Measure* unit = scope->kind == typed::ScopeKind::Module ? namedIn(scope) : nullptr) return unit;
  return name == "radian" ? state.measures.radian() : nullptr;
}

/// Each procedure has its own `'a`.
const Measure* abstractUnit(Context& context, StringRef name) {
  UnitState& state = *context.units;
  typed::Scope* owner = context.procedure() ? context.procedure()->scope : context.scope;
  const Measure*& unit = state.facts[owner].commentUnits[name];
  if (unit) return unit;
  Word& word = state.measures.newFactor(WordKind::Abstract, name, qualifiedName(owner, name));
  auto* symbol = context.arena.make<typed::Symbol>();
  symbol->kind = typed::SymbolKind::Unit;
  symbol->name = symbol->spelling = word.name;
  symbol->owner = owner;
  word.symbol = symbol;
  word.depth = std::max<uint16_t>(subprogramDepth(owner), 1);
  return unit = word.alone;
}

const Measure* unitOfName(Context& context, StringRef name, Range range, bool isAlone) {
  Measures& measures = context.units->measures;
  if (name.starts_with("'")) return abstractUnit(context, name);
  if (const Measure* declared = findDeclared(context, name)) return declared;
  // `count`, `force` and `a` are the program's own.
  const bool isRare = !units::findUnit(name, units::Vocabulary::Everyday) && units::findUnit(name);
  if (const units::Result<const Measure*> known = measures.parse(name); known && !isRare)
    return (*known)->isReading() && !isAlone ? measures.differenceOf(*known) : *known;
  if (const auto meanings = meaningsOf(name); !meanings.empty() && meanings[0] != "1" && name.size() > 1) {
    const bool isSymbol = !StringRef(meanings[0]).contains(' ') && !llvm::isDigit(meanings[0][0]);
    context.report(range, lookalike, name, meanings[0])
        .fixIt(isSymbol && meanings.size() == 1 ? range : Range{}, meanings[0]);
  }
  // Every file that writes this name means the same unit.
  const std::string key = "::" + name.lower();
  const Word* word = measures.find(key);
  return (word ? *word : measures.newFactor(WordKind::Atomic, name, key)).alone;
}

} // namespace

const Measure* readCommentUnit(Context& context, StringRef text, Location start) {
  Measures& measures = context.units->measures;
  const auto rangeOf = [&](size_t begin, size_t end) {
    return Range{start + static_cast<int64_t>(begin), start + static_cast<int64_t>(end)};
  };
  // The syntax of unit strings, once an apostrophe looks like part of a name. `m2` is a power, `co2` a name.
  std::string spelled = text.str();
  std::ranges::replace(spelled, '\'', '_');
  const units::SyntaxOptions options{.isDeclared = [&](std::string_view name) {
    const StringRef stem = StringRef(name).take_until(llvm::isDigit);
    return !stem.empty() &&
           (!units::findUnit(stem, units::Vocabulary::Everyday) || findDeclared(context, name));
  }};
  const units::Result<units::WrittenUnit> terms = units::readUnitSyntax(spelled, options);
  if (!terms) {
    context.report(rangeOf(terms.error().begin, terms.error().end), badUnit, terms.error().message);
    return measures.error();
  }
  const Measure* unit = measures.unitless();
  for (const units::WrittenTerm& term : *terms) {
    const bool isAlone = terms->size() == 1 && term.exponent == 1;
    unit = measures.product(unit,
                            unitOfName(context, text.substr(term.begin, term.name.size()),
                                       rangeOf(term.begin, term.begin + term.name.size()), isAlone),
                            term.exponent);
  }
  UnitChecker checker(context, measures, context.units->families);
  unit = measures.declared(requireInRange(checker, unit, rangeOf(0, text.size())));
  return unit->quantity == units::QuantityKind::None ? measures.ofKind(unit, units::kindOf(*terms)) : unit;
}

} // namespace ufort::sema
