#include "sema/units/rules/advice.h"

#include "sema/expressions/expressions.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/hand_conversions.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/numbers.h"
#include "units/catalogue.h"

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Note<StringRef, StringRef> conversion{"{0}; convert it with: {1}"};
constexpr Note<StringRef, StringRef> inPlaceOfNumbers{"{0}; in place of the numbers, write: {1}"};
constexpr Note<StringRef> mayConvertAlready{
    "{0}, and this number may already be meant to convert; take it out before you add a conversion"};
constexpr Note<StringRef> conversionWithoutName{
    "{0}; declare a name for the wanted unit, and convert with that"};
constexpr Note<StringRef, StringRef> giveUnit{"if the number is in {0}, say so with: {1}"};
constexpr Note<StringRef> dropUnit{"to use the bare number, write: unitless({0})"};
constexpr Note<StringRef> missingFactor{"a factor of {0} is missing"};
constexpr Note<StringRef> extraFactor{"there is a factor of {0} too many"};
constexpr Note<StringRef> namesakeUnit{"this declares a unit '{0}' of its own, whatever else has that name"};
constexpr Note<StringRef> notCatalogue{"the unit '{0}' that is declared here is not the catalogue's \"{0}\""};
constexpr Note<StringRef> abstractUnit{
    "the abstract unit {0} stands for any unit, so it differs from all others"};
constexpr Note<StringRef> readingInProduct{
    "{0} is a reading on a scale; for a product, convert it to \"K\" first"};
constexpr Note<StringRef, StringRef> ownZero{
    "\"{0}\" is a scale with a zero of its own; the difference of two such values is in {1}"};
constexpr Note<StringRef> justRelated{
    "{0}, but a variable that may be changed cannot be converted on the way"};

bool noteNamesake(DiagnosticBuilder diagnostic, const Word& a, const Word& b) {
  if (a.kind == WordKind::Catalogue) return b.kind != WordKind::Catalogue && noteNamesake(diagnostic, b, a);
  if (!a.symbol) return false;
  if (b.kind == WordKind::Catalogue) {
    if (!a.name.equals_insensitive(b.name) && units::symbolFor(a.name.lower()) != units::symbolFor(b.name))
      return false;
    diagnostic.note(a.symbol->range, notCatalogue, a.name);
    return true;
  }
  if (!b.symbol || !a.name.equals_insensitive(b.name) || a.alone->unit == b.alone->unit) return false;
  diagnostic.note(a.symbol->range, namesakeUnit, a.name).note(b.symbol->range, namesakeUnit, b.name);
  return true;
}

/// What to put around an expression to change its unit.
struct Wrapping {
  std::string before;
  std::string after = ")";
};

/// Works out what the user should write, once a message has said what is wrong.
class Adviser {
public:
  Adviser(UnitChecker& checker, DiagnosticBuilder diagnostic, bool needsVariable)
      : checker(checker), diagnostic(diagnostic), needsVariable(needsVariable) {}

  void advise(const Operand& wanted, const Operand& given) {
    if (wanted.unit->isOpen || given.unit->isOpen) return adviseFactor(wanted.unit, given.unit);
    if (given.unit->isUnitless() && given.expr && given.expr->value) return adviseUnit(wanted.unit, given);
    if (adviseConversion(wanted, given) ||
        noteNamesakes(diagnostic, checker.measures, *wanted.unit, *given.unit))
      return;
    if (wanted.unit->isUnitless() && wanted.expr && isLiteralValue(*wanted.expr))
      return adviseUnit(given.unit, wanted);
    if (wanted.unit->isUnitless() && !wanted.expr && given.expr && !needsVariable) {
      diagnostic.note(dropUnit, quote(checker.context, given.expr->range));
      return;
    }
    if (!noteSpecialFactor(*given.unit, *wanted.unit) && !noteSpecialFactor(*wanted.unit, *given.unit))
      adviseFactor(wanted.unit, given.unit);
  }

  /// `t + 273.15` adds no difference, but converts.
  bool adviseScale(const Operand& reading, const Operand& number, bool isAdded) {
    const std::optional<double> value =
        number.expr && reading.expr ? constantNumber(*number.expr) : std::nullopt;
    const auto scale = checker.measures.parse(isAdded ? "K" : "degC");
    const std::optional<Route> route =
        value && number.unit->isUnitless() ? checker.families.route(reading.unit, *scale) : std::nullopt;
    if (!route || route->conversion.scale != 1 ||
        std::abs(std::abs(route->conversion.offset.toDouble()) - *value) > 1e-4 || *value == 0)
      return false;
    const std::string call =
        "unit_convert(" + quote(checker.context, reading.expr->range) + ", \"" + toText(**scale) + "\")";
    diagnostic.note(inPlaceOfNumbers, "0 degC is 273.15 K", call);
    return true;
  }

  bool adviseConversion(const Operand& target, const Operand& given) {
    const Measure* wanted = target.unit;
    // A unit function would only label a plain number.
    if (given.unit->isUnitless() && !checker.measures.isCatalogue(wanted)) return false;
    const std::optional<Route> route = checker.families.route(given.unit, wanted);
    if (!route) return adviseLevel(wanted, given);
    if (route->crossesOffset) return false;
    // A difference is not a reading in another unit.
    if ((wanted->isReading() && given.unit->isDifference()) ||
        (given.unit->isReading() && wanted->isDifference()))
      return true;
    const auto amount = [](const std::string& number, const Measure& unit) {
      return unit.terms.empty() ? number : number + " " + toText(unit);
    };
    const int sample = route->conversion.hasOffset() ? 0 : 1;
    const std::string fact = amount(std::to_string(sample), *given.unit) + " is " +
                             amount(route->conversion(sample).text(6), *wanted);
    const std::optional<Wrapping> wrapping = wrappingFor(wanted, "unit_convert(", given.unit->isUnitless());
    const typed::Expr* operand = given.expr ? convertedOperand(*given.expr, route->conversion) : nullptr;
    const Range byHand = findHandConversion(
        target.expr, given.expr, checker.scope ? checker.scope->procedure : nullptr, route->conversion);
    if (needsVariable) {
      diagnostic.note(justRelated, fact);
    } else if (wrapping && operand &&
               !findHandConversion(nullptr, operand, nullptr, route->conversion).isValid()) {
      const std::string call = wrapping->before + quote(checker.context, operand->range) + wrapping->after;
      diagnostic.note(inPlaceOfNumbers, fact, call);
      if (const StringRef written = checker.context.sources.text(operand->range); !written.contains('\n'))
        diagnostic.fixIt(given.expr->range, wrapping->before + written.str() + wrapping->after);
    } else if (byHand.isValid()) {
      diagnostic.note(byHand, mayConvertAlready, fact);
    } else if (wrapping && given.expr) {
      diagnostic.note(conversion, fact, suggest(*wrapping, *given.expr));
    } else if (given.expr) {
      diagnostic.note(conversionWithoutName, fact);
    }
    return true;
  }

private:
  bool adviseLevel(const Measure* wanted, const Operand& given) {
    if (!checker.families.levelFormula(given.unit, wanted)) return false;
    const std::optional<Wrapping> wrapping = wrappingFor(wanted, "unit_convert(");
    if (wrapping && given.expr && !needsVariable)
      diagnostic.note(conversion, "a level is a logarithm", suggest(*wrapping, *given.expr));
    return true;
  }

  std::optional<Wrapping> wrappingFor(const Measure* unit, const char* function, bool preferString = false) {
    const bool isCatalogue = checker.measures.isCatalogue(unit);
    if (!isCatalogue || (!preferString && !unit->isUnitless())) {
      std::optional<Wrapping> best;
      for (const UnitName& candidate : accessibleUnits(checker.scope)) {
        if (candidate.symbol->unit->unit != unit->unit) continue;
        if (!best || candidate.symbol->unit == unit) best = Wrapping{candidate.name.str() + "("};
      }
      if (best) return best;
    }
    if (isCatalogue) return Wrapping{function, ", \"" + toText(*unit) + "\")"};
    if (unit->unit == checker.measures.radian()->unit) return Wrapping{"radian("};
    return std::nullopt;
  }

  std::string suggest(const Wrapping& wrapping, const typed::Expr& expr) {
    const std::string written = checker.context.sources.text(expr.range).str();
    if (written.find('\n') == std::string::npos)
      diagnostic.fixIt(expr.range, wrapping.before + written + wrapping.after);
    else
      diagnostic.fixIt({expr.range.begin, expr.range.begin}, wrapping.before)
          .fixIt({expr.range.end, expr.range.end}, wrapping.after);
    return wrapping.before + quote(checker.context, expr.range) + wrapping.after;
  }

  void adviseUnit(const Measure* unit, const Operand& number) {
    if (const std::optional<Wrapping> wrapping = wrappingFor(unit, "quantity("))
      diagnostic.note(giveUnit, toText(*unit), suggest(*wrapping, *number.expr));
  }

  /// Explains a reading or an abstract unit that the other side lacks.
  bool noteSpecialFactor(const Measure& unit, const Measure& other) {
    for (const auto& [factor, exponent] : unit.unit->powers()) {
      if (!other.unit->exponentOf(factor).isZero()) continue;
      if (const units::Unit alone(factor); alone.isReading() && !unit.isReading()) {
        diagnostic.note(readingInProduct,
                        alone == units::Unit::base(units::Base::CelsiusReading) ? "degC" : "degF");
        return true;
      }
      if (factor.isScale()) {
        diagnostic.note(ownZero, units::withSince(units::scaleName(factor)), units::stepName(factor));
        return true;
      }
      if (factor.kind != units::Factor::Kind::Declared) continue;
      if (const Word& word = checker.measures.wordOf(factor);
          word.kind == WordKind::Abstract && word.symbol) {
        diagnostic.note(word.symbol->range, abstractUnit, word.name);
        return true;
      }
    }
    return false;
  }

  void adviseFactor(const Measure* wanted, const Measure* given) {
    noteMissingFactor(diagnostic, checker.measures, checker.measures.quotient(wanted, given));
  }

  UnitChecker& checker;
  DiagnosticBuilder diagnostic;
  /// Whether a function reference cannot stand in place of the given operand.
  bool needsVariable;
};

} // namespace

void advise(UnitChecker& checker, DiagnosticBuilder diagnostic, Reason reason, const Operand& wanted,
            const Operand& given) {
  const typed::Symbol* dummy = wanted.symbol && wanted.symbol->isDummy() ? wanted.symbol : nullptr;
  const bool needsVariable =
      reason == Reason::PointerAssignment ||
      (dummy && (dummy->isPointer() || dummy->isAllocatable() || dummy->intent == typed::Intent::Out ||
                 dummy->intent == typed::Intent::InOut));
  Adviser adviser(checker, diagnostic, needsVariable);
  const bool isSum = reason == Reason::Sum || reason == Reason::Difference;
  if (isSum && adviser.adviseScale(wanted, given, reason == Reason::Sum)) return;
  if (reason == Reason::Angle) {
    if (!adviser.adviseConversion({checker.measures.radian()}, given))
      noteNamesakes(diagnostic, checker.measures, *checker.measures.radian(), *given.unit);
  } else if (isSum && wanted.unit->isPoint() && !given.unit->isPoint()) {
    // What moves a reading is a difference, and must not be converted with the offset.
    adviser.advise({checker.measures.differenceOf(wanted.unit)}, given);
  } else if (reason != Reason::VariablePower && reason != Reason::Undeclared) {
    adviser.advise(wanted, given);
  }
}

void noteMissingFactor(DiagnosticBuilder diagnostic, Measures& measures, const Measure* missing) {
  if (!missing->isUnit()) return;
  // In the fewest words: as the two are written, with composites expanded, or as an SI unit.
  const auto shortestText = [&](const Measure* factor) {
    factor = measures.simplest(factor);
    const auto symbol = factor->isOpen || factor->word() ? std::nullopt : units::siSymbol(*factor->unit);
    return symbol ? std::string(*symbol) : toText(*factor);
  };
  const std::string lacking = shortestText(missing);
  const std::string surplus = shortestText(measures.power(missing, -1));
  if (surplus.size() < lacking.size())
    diagnostic.note(extraFactor, surplus);
  else
    diagnostic.note(missingFactor, lacking);
}

bool noteNamesakes(DiagnosticBuilder diagnostic, Measures& measures, const Measure& wanted,
                   const Measure& given) {
  for (const auto& [one, other] :
       {std::pair(&wanted, &given), std::pair(measures.expanded(&wanted), measures.expanded(&given))})
    for (const Term& a : one->terms)
      for (const Term& b : other->terms)
        if (a.word != b.word && noteNamesake(diagnostic, *a.word, *b.word)) return true;
  return false;
}

} // namespace ufort::sema
