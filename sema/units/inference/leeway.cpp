#include "sema/units/inference/leeway.h"

#include <llvm/ADT/Hashing.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Format.h>
#include <llvm/Support/raw_ostream.h>

#include <cmath>
#include <numbers>

namespace ufort::sema {
namespace {

using units::Factor;
using Supplies = Leeway::Supplies;

/// More combinations than this can make up nearly any scale.
constexpr size_t mostCombinations = 20000;

double toDouble(units::Rational number) {
  return static_cast<double>(number.numerator()) / static_cast<double>(number.denominator());
}

bool isRadian(Factor factor) { return factor == units::Unit::base(units::Base::Radian).powers()[0].factor; }

double weightOf(Factor factor) {
  const auto index = static_cast<double>(2 * factor.id + (factor.kind == Factor::Kind::Declared));
  return isRadian(factor) ? 0 : std::log(index + std::numbers::pi) + std::sin(index * index);
}

} // namespace

/// The ways to make one ratio unitless.
struct Leeways::Search {
  struct Option {
    Trace trace;
    /// Null for the scale of a number.
    const Measure* unit;
  };
  /// An open factor, or one of the ratios that may be left over. Its first option is the plain one.
  struct Part {
    const Unknown* unknown;
    units::Rational exponent;
    llvm::SmallVector<Option, 3> options;
    bool isTelling = false;
  };
  using Choice = llvm::SmallVector<uint8_t, 8>;

  void run(Trace sum, bool isOnlyScaled) {
    if (choice.size() == parts.size()) {
      if (!sum.isDimensionless()) return;
      lacksOnlyScale |= isOnlyScaled;
      if (std::abs(sum.logSize) <= factorTolerance) solutions.push_back(choice);
      return;
    }
    const Part& part = parts[choice.size()];
    const double power = toDouble(part.exponent);
    for (const auto [index, option] : llvm::enumerate(part.options)) {
      choice.push_back(index);
      run({sum.dimension + power * option.trace.dimension, sum.logSize + power * option.trace.logSize},
          isOnlyScaled && (part.isTelling || option.trace.isDimensionless()));
      choice.pop_back();
    }
  }

  llvm::SmallVector<Part, 4> parts;
  Choice choice;
  llvm::SmallVector<Choice, 2> solutions;
  bool lacksOnlyScale = false;
  bool isTooWide = false;
};

bool Leeways::Trace::isDimensionless() const { return std::abs(dimension) < 1e-9; }

const Measure* Leeways::add(const Leeway& leeway) {
  Unknown& unknown = measures.newUnknown(UnknownRole::Shared);
  unknown.depth = UINT16_MAX;
  add(leeway, unknown);
  return unknown.alone;
}

void Leeways::add(const Leeway& leeway, const Unknown& unknown) {
  leeways.insert({&unknown, leeway});
  solver.reserve(unknown);
}

const Leeway* Leeways::find(const Word* word) const {
  const auto* found = leeways.find(word);
  return found == leeways.end() ? nullptr : &found->second;
}

Leeways::Trace Leeways::traceOf(const Measure* measure) {
  const auto [entry, isNew] = traces.try_emplace(measure->unit);
  if (!isNew) return entry->second;
  Trace& trace = entry->second;
  for (const auto& [factor, exponent] : measure->unit->powers()) {
    const double power = toDouble(exponent);
    if (factor.isSize()) {
      trace.logSize += power * std::log(factor.kind == Factor::Kind::Pi ? std::numbers::pi
                                                                        : static_cast<double>(factor.id));
    } else if (factor.kind == Factor::Kind::Base) {
      trace.dimension += power * weightOf(factor);
    } else {
      // A declared unit that converts to another by a factor is a scale of that one.
      const units::Reduced reduced = families.reduce(units::Unit(factor));
      if (reduced.toRoot.hasOffset() || reduced.toRoot.scale.isNegative() || reduced.toRoot.scale == 1) {
        trace.dimension += power * weightOf(factor);
        continue;
      }
      trace.logSize += power * std::log(reduced.toRoot.scale.toDouble());
      for (const units::Power& root : reduced.root.powers())
        trace.dimension += power * toDouble(root.exponent) * weightOf(root.factor);
    }
  }
  return trace;
}

double Leeways::sizeOf(const Measure* closed) { return std::exp(traceOf(closed).logSize); }

bool Leeways::isRescaled(const Measure* measure) const {
  return llvm::any_of(measure->unit->powers(), [&](const units::Power& power) {
    return power.factor.kind == Factor::Kind::Declared && measures.wordOf(power.factor).key.starts_with("~>");
  });
}

bool Leeways::isScaling(const Measure* measure) const {
  return measure->isUnit() && !measure->isOpen && isRescaled(measure) &&
         llvm::any_of(measure->terms,
                      [](const Term& term) { return term.word->kind == WordKind::Catalogue; });
}

bool Leeways::isTimeOrRate(const Measure* measure) {
  return std::abs(std::abs(traceOf(measure).dimension) - std::abs(traceOf(*measures.parse("s")).dimension)) <
         1e-9;
}

bool Leeways::isAngle(const Measure* unit) const {
  const Leeway* leeway = find(unit->word());
  if (!leeway) leeway = find(solver.resolve(unit)->word());
  return leeway && leeway->isAngle;
}

bool Leeways::isFree(const Measure* measure) const {
  return measure->isOpen && llvm::any_of(measure->terms, [&](const Term& term) {
           return llvm::isa<Unknown>(term.word) && !find(term.word);
         });
}

bool Leeways::isDecided(const Measure* measure) const {
  return llvm::all_of(solver.resolve(measure)->terms, [&](const Term& term) {
    const Leeway* leeway = find(term.word);
    return leeway ? leeway->supplies == Supplies::Nothing : !llvm::isa<Unknown>(term.word);
  });
}

Leeways::Search Leeways::search(const Measure* ratio) {
  Search search;
  size_t combinations = 1;
  const auto addPart = [&](Search::Part part) {
    combinations = std::min(combinations * part.options.size(), mostCombinations);
    search.parts.push_back(std::move(part));
  };
  for (const Term& term : ratio->terms) {
    const Leeway* leeway = find(term.word);
    if (!leeway) continue;
    const Measure* first = leeway->converts ? leeway->usual : measures.unitless();
    Search::Part part{
        llvm::cast<Unknown>(term.word), term.exponent, {{traceOf(first), first}}, leeway->isTelling};
    if (leeway->value != 0 && !leeway->converts)
      part.options.push_back({{0, -std::log(std::abs(leeway->value))}, nullptr});
    for (const Measure* unit : leeway->options) part.options.push_back({traceOf(unit), unit});
    if (const Measure* unit = supplied.lookup(leeway->name)) part.options.push_back({traceOf(unit), unit});
    addPart(std::move(part));
  }
  for (const Measure* allowed : llvm::concat<const Measure* const>(ratios, ratiosInBranch)) {
    Search::Part part{nullptr, 1, {}};
    for (const int power : {0, 1, -1, 2, -2}) {
      const Measure* unit = power ? measures.power(allowed, power) : measures.unitless();
      part.options.push_back({traceOf(unit), unit});
    }
    addPart(std::move(part));
  }
  search.isTooWide = combinations == mostCombinations;
  if (!search.isTooWide) search.run(traceOf(ratio), true);
  return search;
}

/// A lone coefficient supplies only a missing dimension. Two can make up anything between them.
const Unknown* Leeways::supplierIn(const Measure* ratio, const Search& search) {
  if (isRescaled(ratio)) return nullptr;
  const bool hasOwnUnits = llvm::any_of(ratio->unit->powers(), [&](const units::Power& power) {
    return power.factor.kind == Factor::Kind::Declared;
  });
  const Unknown* coefficient = nullptr;
  const Unknown* lastResort = nullptr;
  for (const Search::Part& part : search.parts) {
    const Leeway* leeway = find(part.unknown);
    if (!leeway || (leeway->supplies == Supplies::AllButTime && isTimeOrRate(ratio))) continue;
    if (leeway->isScale && search.solutions.empty()) return part.unknown;
    if (leeway->supplies == Supplies::Nothing) continue;
    if (leeway->supplies >= Supplies::AllButTime && !leeway->name) {
      // A literal is chosen before a name, which has other uses.
      if (coefficient) return part.unknown->symbol ? coefficient : part.unknown;
      coefficient = part.unknown;
    } else if (!supplied.contains(leeway->name) && (hasOwnUnits || leeway->supplies == Supplies::Anything)) {
      lastResort = part.unknown;
    }
  }
  if (search.isTooWide) return coefficient ? coefficient : search.parts[0].unknown;
  // The scale of a ratio that the settings allow may be a density in disguise, as in `mass/500.`.
  const auto isOfAllowedRatio = [&](const Measure* allowed) {
    return std::abs(std::abs(traceOf(allowed).logSize) - std::abs(traceOf(ratio).logSize)) < factorTolerance;
  };
  if (!search.solutions.empty()) return nullptr;
  // A fit is made to percentages as they are.
  const bool hasPercentage =
      llvm::any_of(ratio->terms, [](const Term& term) { return term.word->name == "%"; });
  if (search.lacksOnlyScale)
    return hasPercentage || llvm::any_of(ratios, isOfAllowedRatio) ? coefficient : nullptr;
  return coefficient ? coefficient : lastResort;
}

Leeways::Fit Leeways::test(const Measure* ratio) {
  if (!ratio->isUnit() || isFree(ratio)) return Fit::Supplied;
  if (ratio->isUnitless()) return Fit::Exact;
  const Search found = search(ratio);
  return supplierIn(ratio, found) || found.isTooWide ? Fit::Supplied
         : found.solutions.empty()                   ? Fit::None
                                                     : Fit::Exact;
}

bool Leeways::balances(const Measure* ratio) {
  return ratio->isUnit() && !isFree(ratio) && !search(ratio).solutions.empty();
}

bool Leeways::lacksOnlyScale(const Measure* ratio) {
  if (!ratio->isUnit() || isFree(ratio)) return false;
  const Search found = search(ratio);
  return found.lacksOnlyScale && found.solutions.empty();
}

void Leeways::takeAsScales(const Measure* unit) {
  for (const Term& term : solver.resolve(unit)->terms)
    if (auto* found = leeways.find(term.word); found != leeways.end() && found->second.range.isValid()) {
      Leeway& leeway = found->second;
      if (leeway.value != 0 && kindOfNumber(leeway.value) != NumberKind::WellKnown &&
          !isMultipleOfPi(leeway.value)) {
        leeway.supplies = Supplies::Anything;
        leeway.isScale = term.exponent.isNegative();
      }
    }
}

void Leeways::takeAsCoefficients(const Measure* ratio) {
  for (const Term& term : ratio->terms)
    if (auto* found = leeways.find(term.word);
        found != leeways.end() && isPowerOfTen(std::abs(found->second.value)))
      found->second.supplies = Supplies::Anything;
}

void Leeways::takeAsConversion(const Measure* written, const Measure* converted) {
  for (const Term& term : written->terms)
    if (auto* found = leeways.find(term.word); found != leeways.end() && found->second.range.isValid()) {
      found->second.usual = measures.power(measures.quotient(converted, usual(written)), 1 / term.exponent);
      found->second.converts = true;
    }
}

void Leeways::takeAsShares(const Measure* ratio) {
  for (const Term& term : ratio->terms)
    if (auto* found = leeways.find(term.word); found != leeways.end()) found->second.converts = false;
}

Leeways::Fit Leeways::settle(const Measure* ratio) {
  const Search found = search(ratio);
  if (const Unknown* supplier = supplierIn(ratio, found)) {
    solver.solveFor(*supplier, ratio);
    const typed::Symbol* name = find(supplier)->name;
    if (name && solver.isSolved(*supplier)) supplied[name] = usual(supplier->alone);
    return Fit::Supplied;
  }
  if (found.isTooWide) return Fit::Supplied;
  if (found.solutions.empty()) return Fit::None;
  choose(ratio, found);
  return Fit::Exact;
}

/// A factor that is the same in every solution is settled. The others only keep their relation.
void Leeways::choose(const Measure* ratio, const Search& search) {
  const auto cost = [&](const Search::Choice& choice) {
    size_t sum = 0;
    for (const auto [part, index] : llvm::zip(search.parts, choice))
      sum += index == 0 ? 0 : part.unknown ? 2 : 3;
    return sum;
  };
  const Search::Choice& best = *std::ranges::min_element(search.solutions, {}, cost);
  const auto isComparable = [&](const Search::Choice& other) {
    const ptrdiff_t count = std::ssize(ratios) + std::ssize(ratiosInBranch);
    return std::equal(best.end() - count, best.end(), other.end() - count);
  };

  const Unknown* undecided = nullptr;
  llvm::SmallVector<const Unknown*, 2> scales;
  for (const auto [position, part] : llvm::enumerate(search.parts)) {
    const size_t at = position;
    const Measure* unit = part.options[best[at]].unit;
    if (!part.unknown)
      ratio = measures.product(ratio, unit);
    else if (llvm::any_of(search.solutions,
                          [&](const auto& other) { return other[at] != best[at] && isComparable(other); }))
      undecided = undecided && part.unknown->symbol ? undecided : part.unknown;
    else if (unit)
      solver.assign(*part.unknown, unit);
    else
      scales.push_back(part.unknown);
  }
  // The last takes what is left, which is exact and has the words of the equation: hPa/Pa, and not 100.
  if (!undecided && !scales.empty()) undecided = scales.pop_back_val();
  for (const Unknown* scale : scales) {
    std::string text;
    llvm::raw_string_ostream(text) << llvm::format("%.7g", 1 / std::abs(find(scale)->value));
    const units::Result<const Measure*> size = measures.parse(text);
    solver.assign(*scale, size ? *size : measures.unitless());
  }
  if (undecided) solver.solveFor(*undecided, solver.resolve(ratio));
}

const Measure* Leeways::usual(const Measure* measure) {
  const Measure* resolved = solver.resolve(measure);
  if (!resolved->isOpen) return resolved;
  return measures.substitute(resolved, [&](const Word& word) -> const Measure* {
    const Leeway* leeway = find(&word);
    return !leeway ? nullptr : leeway->usual ? leeway->usual : measures.unitless();
  });
}

} // namespace ufort::sema
