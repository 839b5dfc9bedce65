#include "sema/units/index/index.h"
#include "sema/units/state.h"
#include "units/catalogue.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringMap.h>

#include <set>
#include <unordered_map>

namespace ufort::sema {
namespace {

using typed::Symbol;

bool isOneFactor(const units::Unit& unit) {
  return unit.powers().size() == 1 && unit.powers()[0].exponent == 1;
}

/// A module such as si_units has hundreds of these, which are listed by symbol if they are used.
bool isImportedSynonym(const Symbol& unit) {
  const Word* word = unit.unit->word();
  return unit.owner->isImported && word && word->kind == WordKind::Catalogue;
}

class Indexer {
public:
  explicit Indexer(Context& context) : sources(context.sources), state(*context.units) {}

  UnitIndex run(const SourceFile& source, const typed::Program& program) {
    index.file = source.path;
    findDeclaredUnits();
    for (const Symbol* unit : declared) add(nameOf(*unit), *unit->unit, unit);
    for (const typed::Scope* module : program.modules) noteCatalogueNames(*module);
    for (const typed::Procedure* procedure : program.procedures) noteCatalogueNames(*procedure->scope);
    // Adding one may bring in the base units of its dimension.
    for (size_t next = 0; next < catalogueNames.size(); ++next) {
      const llvm::StringRef name = catalogueNames[next];
      const units::Result<const Measure*> parsed = state.measures.parse(name);
      add(name.str(), parsed ? **parsed : *state.measures.radian(), nullptr);
    }
    findProducts();
    return std::move(index);
  }

private:
  void findDeclaredUnits() {
    for (const Symbol* unit : llvm::make_first_range(state.declarationOrder))
      if (unit->unit && unit->unit->isUnit() && !state.measures.isAbstract(unit->unit) &&
          !isImportedSynonym(*unit))
        declared.push_back(unit);
    llvm::sort(declared, [&](const Symbol* a, const Symbol* b) {
      return state.declarationOrder.lookup(a) < state.declarationOrder.lookup(b);
    });
    for (const Symbol* unit : declared) ++timesDeclared[unit->name];
  }

  std::string nameOf(const Symbol& unit) const {
    return timesDeclared.lookup(unit.name) > 1 ? qualifiedName(unit.owner, unit.spelling)
                                               : unit.spelling.str();
  }

  std::string nameOf(const Word& word) const { return word.symbol ? nameOf(*word.symbol) : word.name.str(); }

  void noteCatalogueNames(const Measure& measure) {
    for (const Term& term : measure.terms)
      if (term.word->kind == WordKind::Catalogue && !llvm::isDigit(term.word->name.front()))
        catalogueNames.insert(term.word->name);
  }

  void noteCatalogueNames(const typed::Scope& scope) {
    for (const Symbol* symbol : scope.symbols) {
      if (symbol->unit) noteCatalogueNames(*symbol->unit);
      if (symbol->kind != typed::SymbolKind::DerivedType && symbol->kind != typed::SymbolKind::Generic)
        continue;
      if (!symbol->derived()) continue;
      for (const Symbol* component : symbol->derived()->components)
        if (component->unit) noteCatalogueNames(*component->unit);
    }
    for (const typed::Procedure* procedure : scope.contained) noteCatalogueNames(*procedure->scope);
  }

  units::Spelling spellRoot(const units::Unit& root) {
    units::Spelling spelling;
    for (const auto& [factor, exponent] : root.powers())
      if (factor.kind == units::Factor::Kind::Declared)
        spelling = spelling * units::Spelling(nameOf(state.measures.wordOf(factor)), exponent);
    const units::Spelling catalogue = units::baseSpelling(root);
    for (const units::Spelling::Term& term : catalogue.terms()) {
      // The angle goes by the name that the program has for it.
      const std::string name = term.name == "rad" && !catalogueNames.contains("rad") ? "RADIAN" : term.name;
      catalogueNames.insert(state.measures.save(name));
      spelling = spelling * units::Spelling(name, term.exponent);
    }
    return spelling;
  }

  void add(const std::string& name, const Measure& measure, const Symbol* symbol) {
    noteCatalogueNames(measure);
    const units::Reduced reduced = state.families.reduce(*measure.unit);
    UnitIndex::Unit entry{name, spellRoot(reduced.root)};
    if (symbol) {
      const Position position = sources.position(symbol->range.begin);
      entry.file = position.path;
      entry.line = position.line;
    }
    const Word* word = measure.word();
    const bool converts = word && word->kind == WordKind::Converting;
    const std::optional<Route> route =
        converts ? state.families.route(&measure, word->definition) : std::nullopt;
    if (route)
      index.conversions.push_back({name, spellingOf(*word->definition).text(), route->conversion});
    else if (!reduced.toRoot.isIdentity())
      index.conversions.push_back({name, entry.dimension.text(), reduced.toRoot});

    const bool isBase = entry.dimension == units::Spelling(name) && reduced.root == *measure.unit;
    (isBase ? index.base : entry.dimension.empty() ? index.dimensionless : index.derived).push_back(entry);
  }

  // Of the three units in a product, at least one has several factors. Starting from those keeps a long
  // chain of conversions from costing its length squared.
  void findProducts() {
    const auto hash = [](const units::Unit& unit) { return unit.hash(); };
    std::unordered_multimap<units::Unit, size_t, decltype(hash)> positions;
    for (const auto [position, unit] : llvm::enumerate(declared))
      if (!unit->unit->isUnitless()) positions.emplace(*unit->unit->unit, position);

    std::set<std::tuple<size_t, size_t, size_t>> found; // the result, and the operands in order
    const auto equivalentTo = [&](const units::Unit& unit) {
      return llvm::make_second_range(llvm::make_range(positions.equal_range(unit)));
    };
    for (const auto& [compound, a] : positions) {
      if (isOneFactor(compound)) continue;
      for (const auto& [other, b] : positions) {
        for (const size_t c : equivalentTo(compound * other))
          found.emplace(c, std::min(a, b), std::max(a, b));
        for (const size_t c : equivalentTo(compound / other))
          found.emplace(a, std::min(b, c), std::max(b, c));
      }
    }
    for (const auto& [result, left, right] : found)
      index.products.push_back(
          {nameOf(*declared[left]), nameOf(*declared[right]), nameOf(*declared[result])});
  }

  const SourceManager& sources;
  UnitState& state;
  std::vector<const Symbol*> declared;
  llvm::StringMap<int> timesDeclared;
  llvm::SetVector<llvm::StringRef> catalogueNames;
  UnitIndex index;
};

} // namespace

std::string UnitIndex::Conversion::text() const {
  const auto sentence = [&](int value) {
    return std::to_string(value) + ' ' + from + " is " + formula(value).text() + (to.empty() ? "" : " ") + to;
  };
  return formula.hasOffset() ? sentence(1) + ", and " + sentence(0) : sentence(1);
}

UnitIndex indexUnits(Context& context, const SourceFile& source, const typed::Program& program) {
  return Indexer(context).run(source, program);
}

} // namespace ufort::sema
