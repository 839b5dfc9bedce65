#include "sema/units/inference/credibility.h"

namespace ufort::sema {
namespace {

/// No quantity has a unit such as m^(13/6)/s, or m^7. One that seems to comes of an earlier slip.
bool isAbsurd(Inference& inference, const Measure* unit) {
  constexpr int highestPower = 4;
  unit = inference.leeways.usual(unit);
  if (!unit->isUnit() || inference.isFamiliar(unit)) return false;
  return llvm::any_of(unit->unit->powers(), [&](const units::Power& power) {
    return !power.factor.isSize() &&
           (!power.exponent.isWhole() || std::abs(power.exponent.numerator()) > highestPower);
  });
}

/// How many chances inference has had to go wrong. A formula that had to be solved for a unit counts double,
/// and so does one that no other statement bears out.
size_t riskOf(Inference& inference, llvm::ArrayRef<Lead> leads) {
  size_t risk = 0;
  for (const Lead& lead : leads) {
    const Equation* source = inference.equations.sourceOf(lead.unknown);
    if (!source) continue;
    const bool isDirect =
        source->wanted.unit == lead.unknown->alone || source->given.unit == lead.unknown->alone;
    const size_t weight = source->isCopy() ? 0 : isDirect ? 1 : 2;
    risk += inference.equations.isConfirmed(lead.unknown) ? weight : 2 * weight;
  }
  return risk;
}

bool restsOnDeclaration(Inference& inference, const Equation& equation, llvm::ArrayRef<Lead> leads) {
  const auto isDeclared = [](const Operand& side) {
    return (side.expr || side.symbol) &&
           llvm::any_of(side.unit->terms, [](const Term& term) { return !llvm::isa<Unknown>(term.word); });
  };
  const auto names = [&](const Equation* one) {
    return one && (isDeclared(one->wanted) || isDeclared(one->given));
  };
  return names(&equation) || llvm::any_of(leads, [&](const Lead& lead) {
           return names(inference.equations.sourceOf(lead.unknown));
         });
}

bool hasFactorInverted(Inference& inference, const Equation& equation) {
  const Measure* written = inference.equations.ratioOf(equation);
  const Measure* ratio = inference.solver.resolve(written);
  return llvm::any_of(written->terms, [&](const Term& term) {
    const bool isWholeSide =
        equation.wanted.unit == term.word->alone || equation.given.unit == term.word->alone;
    return !isWholeSide && inference.balancesIfInverted(ratio, term);
  });
}

bool lacksTimeStep(Inference& inference, const Measure* ratio) {
  const Measure* second = *inference.measures.parse("s");
  return inference.leeways.balances(inference.measures.product(ratio, second)) ||
         inference.leeways.balances(inference.measures.quotient(ratio, second));
}

/// Then the variable has been taken to hold on to a unit, and more likely it is being used again.
bool assignsScratch(const Inference& inference, const Equation& equation) {
  const Word* variable = equation.wanted.unit->word();
  return equation.reason == Reason::Assignment && inference.variables.isVersion(variable) &&
         !inference.hasGivenUnit(*variable->symbol);
}

/// An array that only a copy out of it has given a unit is a buffer, which holds each field in turn.
bool copiesFromBuffer(const Inference& inference, const Equation& equation) {
  const Word* array = equation.given.unit->word();
  if (equation.reason != Reason::Assignment || !array || !array->symbol || array->symbol->rank() == 0 ||
      array->symbol->isDummy() || inference.hasGivenUnit(*array->symbol))
    return false;
  const Equation* source = inference.equations.sourceOf(array);
  return source && source->reason == Reason::Assignment && source->given.unit->word() == array;
}

/// Dates are packed into digits and taken apart again, with numbers whose units nothing tells.
bool isOfCalendar(Inference& inference, const Equation& equation) {
  const auto isInteger = [](const Operand& side) {
    return side.expr ? side.expr->type.isInteger() : side.symbol && side.symbol->type.isInteger();
  };
  const auto isDocumented = [&](const Operand& side) { return inference.documentationOf(side.unit->word()); };
  const Measure* ratio = inference.leeways.usual(inference.equations.ratioOf(equation));
  const units::Factor second = units::Unit::base(units::Base::Second).powers()[0].factor;
  const auto isOfTime = [&](const units::Power& power) {
    return power.factor.isSize() || power.factor == second;
  };
  return isInteger(equation.wanted) && isInteger(equation.given) && ratio->isUnit() &&
         llvm::all_of(ratio->unit->powers(), isOfTime) &&
         !(isDocumented(equation.wanted) && isDocumented(equation.given));
}

/// Whether it comes of a way of writing that is right more often than not, where no unit is declared.
bool comesOfIdiom(Inference& inference, const Conflict& conflict) {
  const Equation& equation = conflict.equation;
  const bool rescalesUndocumented =
      conflict.scaled && equation.reason == Reason::Assignment && !inference.hasGivenUnit(*conflict.scaled);
  return conflict.kind == Conflict::Kind::Units &&
         (rescalesUndocumented || copiesFromBuffer(inference, equation) || isOfCalendar(inference, equation));
}

} // namespace

bool restsOnDocumentation(const Inference& inference, llvm::ArrayRef<Lead> leads) {
  return llvm::any_of(leads, [&](const Lead& lead) { return inference.documentationOf(lead.unknown); });
}

bool looksLikeSlip(Inference& inference, const Conflict& conflict) {
  if (conflict.kind != Conflict::Kind::Units) return true;
  const Equation& equation = conflict.equation;
  const Measure* ratio = inference.solver.resolve(inference.equations.ratioOf(equation));
  const bool passesDocumented = equation.reason == Reason::Place && equation.wanted.symbol &&
                                inference.documentationOf(equation.given.unit->word());
  return passesDocumented || inference.leeways.lacksOnlyScale(ratio) || lacksTimeStep(inference, ratio) ||
         hasFactorInverted(inference, equation);
}

bool isCredible(Inference& inference, const Conflict& conflict, llvm::ArrayRef<Lead> leads) {
  constexpr size_t mostRisk = 3;
  constexpr size_t mostRiskOfSlip = 8;
  const Equation& equation = conflict.equation;
  if (inference.isWholeProgram && comesOfIdiom(inference, conflict) &&
      !restsOnDeclaration(inference, equation, leads))
    return false;
  if (!restsOnDocumentation(inference, leads)) {
    // Declared units are certain. A unit that only numbers lead to is not.
    const auto isDoubtful = [&](const Operand& side) {
      return side.unit->isOpen &&
             (inference.leeways.usual(side.unit)->isOpen || isAbsurd(inference, side.unit));
    };
    if (!inference.isWholeProgram) return true;
    if (restsOnDeclaration(inference, equation, leads)) return !isDoubtful(equation.wanted);
    return !isDoubtful(equation.wanted) && !isAbsurd(inference, equation.given.unit) &&
           riskOf(inference, leads) <= mostRisk;
  }
  // No hidden number has just the square of a factor's unit.
  if (hasFactorInverted(inference, equation)) return true;
  const auto isAbsurdStep = [&](const Lead& lead) {
    return lead.distance <= 1 && inference.equations.sourceOf(lead.unknown) &&
           isAbsurd(inference, lead.unknown->alone);
  };
  if (llvm::any_of(leads, isAbsurdStep)) return false;
  const size_t risk = riskOf(inference, leads);
  if (looksLikeSlip(inference, conflict)) return risk <= mostRiskOfSlip;
  const bool isStrange =
      isAbsurd(inference, equation.wanted.unit) || isAbsurd(inference, equation.given.unit);
  return risk == 0 || (risk <= mostRisk && !isStrange && !assignsScratch(inference, equation));
}

} // namespace ufort::sema
