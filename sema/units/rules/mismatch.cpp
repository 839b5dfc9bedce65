#include "sema/units/rules/mismatch.h"

#include "sema/expressions/expressions.h"
#include "sema/units/rules/forms.h"
#include "units/catalogue.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<StringRef, StringRef> cannotAdd{"unit-mismatch", "cannot add {0} to {1}"};
constexpr Error<StringRef, StringRef> cannotSubtract{"unit-mismatch", "cannot subtract {0} from {1}"};
constexpr Error<StringRef, StringRef> cannotCompare{"unit-mismatch", "cannot compare {1} with {0}"};
constexpr Error<StringRef, StringRef, StringRef> cannotAssign{"unit-mismatch",
                                                              "cannot assign {0} to '{1}', which is {2}"};
constexpr Error<StringRef, StringRef, StringRef> cannotPoint{
    "unit-mismatch", "'{1}' is {2}, and cannot point at a target that is {0}"};
constexpr Error<StringRef, StringRef, StringRef> cannotInitialize{
    "unit-mismatch", "cannot initialize '{1}', which is {2}, with {0}"};
constexpr Error<StringRef, StringRef, StringRef, StringRef> notAlike{"unit-mismatch",
                                                                     "{0} is {1}, but '{2}' is {3}"};
constexpr Error<StringRef, StringRef, StringRef> wrongUnit{"unit-mismatch", "{0} must be {1}, but is {2}"};
constexpr Error<StringRef, StringRef> notAnAngle{"unit-mismatch",
                                                 "{0} must be in RADIAN or unitless, but is {1}"};
constexpr Error<StringRef> variablePower{
    "unit-mismatch",
    "a value {0} can only be raised to a constant integer, or to a constant fraction such as 0.5"};
constexpr Error<StringRef, StringRef, StringRef> procedureDiffers{
    "unit-mismatch", "{0} is {1}, but the interface that it must match has it {2}"};
constexpr Error<StringRef, StringRef, StringRef> resultDiffers{
    "unit-mismatch", "'{0}' is {1} here, but its definition gives a result {2}"};
constexpr Error<StringRef, StringRef> needsDeclaration{
    "unit-mismatch", "{0} needs a declared unit, and this value is only inferred to be {1}"};

constexpr Note<StringRef, StringRef> conversion{"{0}; convert it with: {1}"};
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
constexpr Note<StringRef, StringRef> decidedByArguments{
    "'{0}' is declared in {1}, which the other arguments decide"};

/// The texts of two units, qualified if they would otherwise be the same.
struct Texts {
  Texts(const Measure& wantedUnit, const Measure& givenUnit) {
    const bool same = toText(wantedUnit) == toText(givenUnit);
    wanted = spellingOf(wantedUnit, same).text();
    given = spellingOf(givenUnit, same).text();
  }

  std::string wanted;
  std::string given;
};

std::string asValue(const std::string& text) { return text.empty() ? "a unitless value" : text; }
std::string asState(const std::string& text) { return text.empty() ? "unitless" : "in " + text; }

DiagnosticBuilder reportHeadline(Context& context, const Requirement& requirement, const Texts& texts) {
  const Range at = requirement.place();
  const Operand& target = requirement.wanted;
  const std::string subject = requirement.subject ? requirement.subject() : "";
  const std::string name = target.expr     ? quote(context, target.expr->range)
                           : target.symbol ? toText(*target.symbol)
                                           : "";
  const std::string wanted = asState(texts.wanted);
  const std::string given = asState(texts.given);
  switch (requirement.reason) {
  case Reason::Sum: return context.report(at, cannotAdd, asValue(texts.given), asValue(texts.wanted));
  case Reason::Difference:
    return context.report(at, cannotSubtract, asValue(texts.given), asValue(texts.wanted));
  case Reason::Comparison:
    return context.report(at, cannotCompare, asValue(texts.given), asValue(texts.wanted));
  case Reason::Assignment: return context.report(at, cannotAssign, asValue(texts.given), name, wanted);
  case Reason::PointerAssignment: return context.report(at, cannotPoint, given, name, wanted);
  case Reason::Initialization:
    return context.report(at, cannotInitialize, asValue(texts.given), name, wanted);
  case Reason::Alike: return context.report(at, notAlike, subject, given, name, wanted);
  case Reason::Place: return context.report(at, wrongUnit, subject, wanted, given);
  case Reason::Angle: return context.report(at, notAnAngle, subject, given);
  case Reason::VariablePower: return context.report(at, variablePower, given);
  case Reason::Procedure: return context.report(at, procedureDiffers, subject, given, wanted);
  case Reason::ExternalResult: return context.report(at, resultDiffers, subject, given, wanted);
  case Reason::Undeclared: return context.report(at, needsDeclaration, subject, given);
  }
  llvm_unreachable("unknown reason");
}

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
  Adviser(UnitChecker& checker, DiagnosticBuilder diagnostic) : checker(checker), diagnostic(diagnostic) {}

  void advise(const Operand& wanted, const Operand& given) {
    if (wanted.unit->isOpen || given.unit->isOpen) return adviseFactor(wanted.unit, given.unit);
    if (adviseConversion(wanted.unit, given) ||
        noteNamesakes(diagnostic, checker.measures, *wanted.unit, *given.unit))
      return;
    if (wanted.unit->isUnitless() && wanted.expr && isLiteralValue(*wanted.expr))
      return adviseUnit(given.unit, wanted);
    if (given.unit->isUnitless() && given.expr && given.expr->value) return adviseUnit(wanted.unit, given);
    if (wanted.unit->isUnitless() && !wanted.expr && given.expr) {
      diagnostic.note(dropUnit, quote(checker.context, given.expr->range));
      return;
    }
    if (!noteSpecialFactor(*given.unit, *wanted.unit) && !noteSpecialFactor(*wanted.unit, *given.unit))
      adviseFactor(wanted.unit, given.unit);
  }

  bool adviseConversion(const Measure* wanted, const Operand& given) {
    const std::optional<Route> route = checker.families.route(given.unit, wanted);
    if (!route || route->crossesOffset) return false;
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
    if (wrapping && given.expr)
      diagnostic.note(conversion, fact, suggest(*wrapping, *given.expr));
    else if (given.expr)
      diagnostic.note(conversionWithoutName, fact);
    return true;
  }

private:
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
      if (factor.kind != units::Factor::Kind::Declared) continue;
      if (const Word& word = checker.measures.wordOf(factor);
          word.kind == WordKind::Abstract && word.symbol) {
        diagnostic.note(word.symbol->range, abstractUnit, word.name);
        return true;
      }
    }
    return false;
  }

  /// The factor in the fewest words: as the two are written, with composites expanded, or as an SI unit.
  std::string shortestText(const Measure* factor) {
    factor = checker.measures.simplest(factor);
    const auto symbol = factor->isOpen || factor->word() ? std::nullopt : units::siSymbol(*factor->unit);
    return symbol ? std::string(*symbol) : toText(*factor);
  }

  void adviseFactor(const Measure* wanted, const Measure* given) {
    const Measure* missing = checker.measures.quotient(wanted, given);
    if (!missing->isUnit()) return;
    const std::string lacking = shortestText(missing);
    const std::string surplus = shortestText(checker.measures.quotient(given, wanted));
    if (surplus.size() < lacking.size())
      diagnostic.note(extraFactor, surplus);
    else
      diagnostic.note(missingFactor, lacking);
  }

  UnitChecker& checker;
  DiagnosticBuilder diagnostic;
};

void visitSources(const typed::Expr& expr, llvm::function_ref<void(const Symbol&)> visit) {
  if (!expr.type.isNumeric() || llvm::isa<typed::UnitFunction>(expr)) return;
  if (const Symbol* symbol = typed::lastSymbol(expr)) {
    if (symbol->selector) return visitSources(*symbol->selector, visit);
    return visit(*symbol);
  }
  const auto* call = llvm::dyn_cast<typed::Call>(&expr);
  if (!call) return typed::forEachChild(expr, [&](const typed::Expr& child) { visitSources(child, visit); });
  visit(call->interface && call->interface->result ? *call->interface->result
                                                   : *typed::lastSymbol(*call->callee));
}

} // namespace

void reportMismatch(UnitChecker& checker, const Requirement& requirement,
                    llvm::function_ref<void(DiagnosticBuilder)> explain) {
  Operand wanted = requirement.wanted;
  Operand given = requirement.given;
  wanted.unit = checker.solver.readable(wanted.unit);
  given.unit = checker.solver.readable(given.unit);
  const Texts texts(*wanted.unit, *given.unit);
  const DiagnosticBuilder diagnostic = reportHeadline(checker.context, requirement, texts);

  if (given.expr) diagnostic.label(given.expr->range, texts.given.empty() ? "unitless" : texts.given);
  const bool namesTarget =
      requirement.reason == Reason::Assignment || requirement.reason == Reason::VariablePower;
  if (wanted.expr) diagnostic.label(wanted.expr->range, namesTarget ? "" : texts.wanted);
  explain(diagnostic);
  if (requirement.reason == Reason::Place && requirement.wanted.unit->isOpen && wanted.symbol &&
      wanted.symbol->unit)
    diagnostic.note(decidedByArguments, wanted.symbol->spelling, toText(*wanted.symbol->unit));

  Adviser adviser(checker, diagnostic);
  if (requirement.reason == Reason::Angle) {
    if (!adviser.adviseConversion(checker.measures.radian(), given))
      noteNamesakes(diagnostic, checker.measures, *checker.measures.radian(), *given.unit);
  } else if (requirement.reason != Reason::VariablePower && requirement.reason != Reason::Undeclared) {
    adviser.advise(wanted, given);
  }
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

void forEachSource(const Operand& operand, llvm::function_ref<void(const Symbol&)> visit) {
  if (operand.symbol) visit(*operand.symbol);
  if (operand.expr) visitSources(*operand.expr, visit);
}

void noteDeclarations(DiagnosticBuilder diagnostic, const Requirement& requirement) {
  constexpr size_t mostForEachSide = 3;
  llvm::SmallSetVector<const Symbol*, 8> symbols;
  for (const Operand* side : {&requirement.wanted, &requirement.given}) {
    const size_t limit = symbols.size() + mostForEachSide;
    const bool isEntity = side->symbol || (side->expr && typed::lastSymbol(unwrapped(*side->expr)));
    forEachSource(*side, [&](const Symbol& symbol) {
      if ((symbol.unit || isEntity) && symbols.size() < limit) symbols.insert(&symbol);
    });
  }
  for (const Symbol* symbol : symbols) diagnostic.note(symbol->range, declaredHere, symbol->spelling);
}

std::string inUnit(const Measure& unit) { return asState(spellingOf(unit).text()); }

std::pair<std::string, std::string> inUnits(const Measure& first, const Measure& second) {
  const Texts texts(first, second);
  return {asState(texts.wanted), asState(texts.given)};
}

std::vector<UnitName> accessibleUnits(const typed::Scope* scope) {
  std::vector<UnitName> units;
  llvm::SmallVector<const typed::Scope*, 4> inner;
  for (; scope; inner.push_back(scope), scope = scope->parent) {
    const auto first = std::ssize(units);
    for (const auto& entry : scope->names) {
      const Symbol& symbol = *entry.second;
      if (symbol.kind != typed::SymbolKind::Unit || !symbol.unit || !symbol.unit->isUnit()) continue;
      if (llvm::any_of(inner, [&](const typed::Scope* hider) { return hider->names.contains(entry.first); }))
        continue;
      units.push_back({entry.first == symbol.name ? symbol.spelling : entry.first, &symbol});
    }
    std::sort(units.begin() + first, units.end(), [](const UnitName& a, const UnitName& b) {
      return std::pair(a.symbol->range, a.name) < std::pair(b.symbol->range, b.name);
    });
  }
  return units;
}

} // namespace ufort::sema
