// The message for a conflict, with the comments, declarations and statements that lead to it.
#include "sema/units/inference/blame.h"
#include "sema/units/rules/advice.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/state.h"

#include <llvm/ADT/SetVector.h>

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<> shiftedTwice{"unit-mismatch",
                               "this takes 273.15 from a temperature that is already in degC"};
constexpr Error<StringRef, StringRef, StringRef> wrongDefinition{
    "unit-mismatch", "because of this, '{0}' is {1}, but its other uses need it to be {2}"};
constexpr Warning<StringRef, StringRef, StringRef> wrongDocumentation{
    "documented-unit", "'{0}' is documented as {1}, but its uses agree that it is {2}"};
constexpr Warning<StringRef, StringRef> distantMismatch{
    "distant-mismatch", "by way of several undocumented variables, this is {1} where it must be {0}",
    Enabled::OnRequest};

constexpr Warning<StringRef, StringRef, StringRef> secondUnit{
    "second-unit", "'{0}' is documented as {1}, but in places it is {2}", Enabled::OnRequest};

constexpr Note<StringRef, StringRef> declaredIn{"'{0}' is declared {1}"};
constexpr Note<StringRef, StringRef> documentedAs{"'{0}' is documented as {1}"};
constexpr Note<StringRef, StringRef> inferredHere{"because of this, '{0}' is {1}"};
constexpr Note<StringRef, StringRef, StringRef> inferredElsewhere{"because of {0}, '{1}' is {2}"};
constexpr Note<StringRef> neededHere{"it must be {0} here"};
constexpr Note<StringRef> stillHere{"it is still {0} here"};
constexpr Note<> sameHere{"the same goes for this"};
constexpr Note<size_t> sameHereAndMore{"the same goes for this, and for {0} more"};
constexpr Note<StringRef, StringRef, StringRef> needsFactor{"from {0} to {1} takes a factor of {2}"};
constexpr Note<StringRef, StringRef, StringRef, StringRef> hasOtherFactor{
    "from {0} to {1} takes a factor of {2}, but the numbers here make {3}"};
constexpr Note<StringRef, StringRef> declareHabit{
    "if this model {0}, put this in ufort.toml: same = [\"{1}\"]"};
constexpr Note<StringRef> needsShift{"a temperature in {0}"};

constexpr size_t mostNotes = 6;

class Explainer {
public:
  explicit Explainer(Inference& inference) : inference(inference), measures(inference.measures) {}

  /// As people would write it, with the zero that it counts from.
  const Measure* shown(const Operand& operand) {
    const Measure* unit = inference.leeways.usual(operand.unit);
    if (operand.unit->isOpen && unit->isComputed) unit = inference.familiar(unit);
    return inference.temperatures.spoken(operand, unit);
  }

  /// At most `room` notes: where the units were given, and then the statements that passed them on.
  void trace(DiagnosticBuilder diagnostic, const Equation& equation, size_t room) {
    const std::vector<Lead> leads = inference.equations.leadsFrom(inference.equations.ratioOf(equation));
    llvm::SmallSetVector<const typed::Symbol*, 8> origins;
    std::vector<const Unknown*> steps;
    addDeclared(equation, origins);
    for (const Lead& lead : leads) {
      const Equation* source = inference.equations.sourceOf(lead.unknown);
      if (inference.documentationOf(lead.unknown)) origins.insert(lead.unknown->symbol);
      if (source) addDeclared(*source, origins);
      if (source && !nameOf(*lead.unknown).empty() && !shown({lead.unknown->alone})->isOpen &&
          !isOnOneLine(source->range, equation.range))
        steps.push_back(lead.unknown);
    }
    // The call that gave a dummy its unit is the hardest step for a reader to find.
    llvm::SmallVector<const Unknown*, 2> calls;
    for (const Unknown* step : steps)
      if (calls.size() < 2 && inference.equations.sourceOf(step)->givesDummyItsUnit()) calls.push_back(step);
    // A step that another use bears out is not the mistake, and a mere copy says little.
    const auto dropIfMany = [&](llvm::function_ref<bool(const Unknown*)> isDull) {
      const auto mayGo = [&](const Unknown* step) {
        return isDull(step) && !llvm::is_contained(calls, step);
      };
      if (steps.size() + origins.size() > room && !llvm::all_of(steps, isDull)) llvm::erase_if(steps, mayGo);
    };
    dropIfMany([&](const Unknown* step) { return inference.equations.isConfirmed(step); });
    dropIfMany([&](const Unknown* step) { return inference.equations.sourceOf(step)->isCopy(); });
    const size_t originCount = std::min(origins.size(), room - std::min(steps.size(), room / 2));
    for (const typed::Symbol* symbol : origins.getArrayRef().take_front(originCount))
      noteOrigin(diagnostic, *symbol);
    // Of a long chain, the ends say most.
    while (steps.size() > room - originCount) {
      const auto middle = steps.begin() + std::ssize(steps) / 2;
      const auto isCall = [&](const Unknown* step) { return llvm::is_contained(calls, step); };
      const auto other = std::find_if_not(middle, steps.end(), isCall);
      steps.erase(other == steps.end() ? middle : other);
    }
    for (const Unknown* step : llvm::reverse(steps)) {
      const Equation& source = *inference.equations.sourceOf(step);
      const std::string unit = inUnit(*shown({step->alone}));
      if (source.range.isValid())
        diagnostic.note(source.range, inferredHere, nameOf(*step), unit);
      else
        diagnostic.note(inferredElsewhere, inference.adopted.placeOf(source.wanted.unit->word()),
                        nameOf(*step), unit);
    }
  }

  /// Says what would make the units agree. It offers no rewriting where numbers may already convert.
  void adviseOn(DiagnosticBuilder diagnostic, const Conflict& conflict, const Operand& wanted,
                const Operand& given) {
    const Equation& equation = conflict.equation;
    if (conflict.kind == Conflict::Kind::Zeros) {
      if (wanted.unit->isReading() && inference.temperatures.levelOf(equation.given).isAbsolute())
        diagnostic.note(needsShift, "degC is 273.15 less than in K");
      else if (given.unit->isReading() && (inference.temperatures.levelOf(equation.wanted).isAbsolute() ||
                                           (!equation.wanted.expr && !equation.wanted.symbol)))
        diagnostic.note(needsShift, "K is 273.15 more than in degC");
      return;
    }
    const Measure* written = inference.equations.ratioOf(equation);
    if (!written->isOpen && isDeclaredInCode(equation)) {
      inference.scope = conflict.scope;
      return advise(inference, diagnostic, equation.reason, wanted, given);
    }
    const Measure* ratio = inference.leeways.usual(written);
    if (!ratio->isUnit() || equation.reason == Reason::Undeclared) return;
    const Measure* water = *measures.parse(waterAsDepth.ratio);
    if (!ratio->isOpen && (ratio->unit == water->unit || measures.product(ratio, water)->isUnitless()) &&
        inference.isWholeProgram) {
      diagnostic.note(declareHabit, waterAsDepth.meaning, waterAsDepth.setting);
      return;
    }
    if (ratio->isOpen || !inference.leeways.isDimensionless(ratio))
      return noteMissingFactor(diagnostic, measures, measures.power(ratio, -1));

    double present = 1;
    for (const Term& term : inference.solver.resolve(written)->terms)
      if (const Leeway* leeway = inference.leeways.find(term.word); leeway && leeway->value != 0)
        present *= std::pow(std::abs(leeway->value), static_cast<double>(term.exponent.numerator()) /
                                                         static_cast<double>(term.exponent.denominator()));
    const auto name = [](const Measure& unit) {
      return unit.terms.empty() ? "a plain number" : toText(unit);
    };
    const std::string to = equation.reason == Reason::Angle ? "radians" : name(*wanted.unit);
    const std::string needed = factorText(inference.leeways.sizeOf(ratio));
    if (present == 1)
      diagnostic.note(needsFactor, name(*given.unit), to, needed);
    else
      diagnostic.note(hasOtherFactor, name(*given.unit), to, needed, factorText(present));
  }

private:
  /// `1/86400` says more than 1.15741e-05.
  static std::string factorText(double factor) {
    const double inverse = 1 / factor;
    const bool isRound =
        inverse > 1 && inverse < 1e9 && std::abs(inverse - std::round(inverse)) < 1e-5 * inverse;
    return isRound ? "1/" + numberText(std::round(inverse)) : numberText(factor);
  }

  /// A program whose units are in comments must stay standard Fortran, so it gets no unit functions.
  bool isDeclaredInCode(const Equation& equation) const {
    bool isInCode = true;
    for (const Operand* side : {&equation.wanted, &equation.given})
      forEachSource(*side, [&](const typed::Symbol& symbol) {
        isInCode &= !inference.context.units->annotated.contains(&symbol) &&
                    !inference.context.units->declaredSlots.contains(&symbol);
      });
    return isInCode;
  }

  bool isOnOneLine(Range a, Range b) const {
    const SourceManager& sources = inference.context.sources;
    return a.isValid() && b.isValid() && sources.lineOf(a.begin) == sources.lineOf(b.begin);
  }

  static void addDeclared(const Equation& equation, llvm::SmallSetVector<const typed::Symbol*, 8>& origins) {
    for (const Operand* side : {&equation.wanted, &equation.given})
      forEachSource(*side, [&](const typed::Symbol& symbol) {
        if (symbol.unit) origins.insert(&symbol);
      });
  }

  void noteOrigin(DiagnosticBuilder diagnostic, const typed::Symbol& symbol) {
    if (symbol.unit) {
      diagnostic.note(symbol.range, declaredIn, symbol.spelling, inUnit(*symbol.unit));
    } else {
      const Measure* unit = shown({inference.unitOf(symbol)});
      diagnostic.note(inference.documentationOf(symbol)->range, documentedAs, symbol.spelling,
                      unit->terms.empty() ? "unitless" : toText(*unit));
    }
  }

  Inference& inference;
  Measures& measures;
};

/// Not if other names share the comment, or it has a second half after `~>`.
bool isOneEdit(Inference& inference, const typed::Symbol& variable, const Documented& documented) {
  const SourceManager& sources = inference.context.sources;
  const StringRef rest = sources.text({documented.range.end, sources.lineOf(documented.range.end).end});
  return !documented.isProse && !rest.ltrim().starts_with("~>") &&
         !sources.text(documented.range).contains('\n') && !inference.documentation.isShared(variable);
}

/// `kg m-2 s-1` where the text has no operators, as in a `.meta` file; otherwise `kg/(m^2*s)`.
std::string textLike(StringRef model, const Measure& unit) {
  const bool isWhole = llvm::all_of(unit.terms, [](const Term& term) { return term.exponent.isWhole(); });
  if (model.find_first_of("/^*") != StringRef::npos || !isWhole || unit.terms.empty()) return toText(unit);
  std::string text;
  for (const bool isDivisor : {false, true})
    for (const Term& term : unit.terms)
      if (term.exponent.isNegative() == isDivisor)
        text += (text.empty() ? "" : " ") + term.word->name.str() +
                (term.exponent == 1 ? "" : term.exponent.text());
  return text;
}

void noteUses(DiagnosticBuilder diagnostic, const Measure& needed, llvm::ArrayRef<const Conflict*> uses,
              size_t room) {
  for (const Conflict* use : uses.take_front(room))
    diagnostic.note(use->equation.range, neededHere, inUnit(needed));
}

} // namespace

void reportConflict(Inference& inference, const Conflict& conflict, llvm::ArrayRef<const Conflict*> others,
                    const Habit* habit) {
  const Equation& equation = conflict.equation;
  Explainer explainer(inference);
  if (conflict.kind == Conflict::Kind::ShiftedTwice) {
    const Range sum = join(equation.wanted.expr->range, equation.given.expr->range);
    return explainer.trace(inference.context.report(sum, shiftedTwice), equation, mostNotes);
  }
  const auto subject = [&] { return conflict.subject; };
  Requirement shown{equation.reason, equation.wanted, equation.given, subject, equation.range};
  shown.wanted.unit = explainer.shown(equation.wanted);
  shown.given.unit = explainer.shown(equation.given);
  if (shown.reason == Reason::Place && inference.leeways.isAngle(equation.wanted.unit))
    shown.reason = Reason::Angle;
  const DiagnosticBuilder diagnostic = describeMismatch(inference.context, shown);
  const size_t repeats = std::min(others.size(), mostNotes / 2);
  explainer.trace(diagnostic, equation, mostNotes - 1 - repeats - conflict.sequel.isValid());
  if (conflict.sequel.isValid()) diagnostic.note(conflict.sequel, stillHere, inUnit(*shown.given.unit));
  for (const auto [index, other] : llvm::enumerate(others.take_front(repeats))) {
    if (index + 1 == repeats && others.size() > repeats)
      diagnostic.note(other->equation.range, sameHereAndMore, others.size() - repeats);
    else
      diagnostic.note(other->equation.range, sameHere);
  }
  if (habit)
    diagnostic.note(declareHabit, habit->meaning, habit->setting);
  else
    explainer.adviseOn(diagnostic, conflict, shown.wanted, shown.given);
}

void reportDistant(Inference& inference, const Conflict& conflict) {
  if (!inference.context.diagnostics.isEnabled(distantMismatch)) return;
  const Equation& equation = conflict.equation;
  Explainer explainer(inference);
  const auto [wanted, given] = inUnits(*explainer.shown(equation.wanted), *explainer.shown(equation.given));
  explainer.trace(inference.context.report(equation.range, distantMismatch, wanted, given), equation,
                  mostNotes);
}

void reportSecondUnit(Inference& inference, const Unknown& variable, const Measure* other,
                      llvm::ArrayRef<const Conflict*> uses) {
  other = inference.familiar(other);
  const Measure* given = Explainer(inference).shown({variable.alone});
  noteUses(inference.context.report(inference.documentationOf(&variable)->range, secondUnit, nameOf(variable),
                                    given->terms.empty() ? "unitless" : toText(*given), inUnit(*other)),
           *other, uses, mostNotes);
}

void reportDocumentation(Inference& inference, const Unknown& variable, const Measure* needed,
                         llvm::ArrayRef<const Conflict*> uses) {
  const Documented& documented = *inference.documentationOf(&variable);
  if (inference.isIgnored(variable.symbol->range)) return;
  needed = inference.familiar(needed);
  const Measure* given = Explainer(inference).shown({variable.alone});
  const DiagnosticBuilder diagnostic =
      inference.context.report(documented.range, wrongDocumentation, nameOf(variable),
                               given->terms.empty() ? "unitless" : toText(*given), inUnit(*needed));
  if (!needed->isOpen && isOneEdit(inference, *variable.symbol, documented))
    diagnostic.fixIt(documented.range, textLike(inference.context.sources.text(documented.range), *needed));
  noteUses(diagnostic, *needed, uses, mostNotes);
}

void reportDefinition(Inference& inference, const Unknown& variable, const Measure* needed,
                      llvm::ArrayRef<const Conflict*> uses) {
  constexpr size_t usesShown = 2;
  const Equation& source = *inference.equations.sourceOf(&variable);
  Explainer explainer(inference);
  needed = inference.familiar(needed);
  const auto [found, wanted] = inUnits(*explainer.shown({variable.alone}), *needed);
  const DiagnosticBuilder diagnostic =
      inference.context.report(source.range, wrongDefinition, nameOf(variable), found, wanted);
  explainer.trace(diagnostic, source, mostNotes - usesShown);
  noteUses(diagnostic, *needed, uses, usesShown);
}

} // namespace ufort::sema
