// UNIT, RELATION: a relation that does not hold already makes one of its atomic units a derived one.
#include "sema/units/declarations/declarations.h"
#include "sema/units/declarations/formula.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using units::Factor;
using units::Unit;

constexpr Error<> nothingToDerive{
    "unit-relation",
    "this relation does not hold, and it names no atomic unit of this scope that it could derive"};
constexpr Note<Measure> sidesDiffer{"its sides differ by a factor of {0}"};
constexpr Error<> contradictsConversion{"unit-relation",
                                        "this relation contradicts a conversion between its units"};
constexpr Error<> relatesAbstract{"unit-relation", "a relation cannot name an abstract unit"};

class Relations {
public:
  explicit Relations(Context& context) : context(context), state(*context.units) {}

  void add(const ast::UnitRelation::Equation& equation) {
    reportUnitExtension(context, equation.range, "a relation");
    const Measure* left = readComposite(context, *equation.left);
    const Measure* right = readComposite(context, *equation.right);
    if (left->isError() || right->isError()) return;
    const Unit ratio = meaning(*left->unit / *right->unit);
    if (ratio.isUnitless()) return;
    if (state.measures.isAbstract(left) || state.measures.isAbstract(right)) {
      context.report(equation.range, relatesAbstract);
      return;
    }

    const std::optional<Factor> chosen = lastAtomic({left, right}, ratio);
    if (!chosen) {
      const Measure* factor = state.measures.expanded(state.measures.quotient(left, right));
      context.report(equation.range, nothingToDerive).note(sidesDiffer, *factor);
    } else if (!state.families.addRelation(ratio, *chosen)) {
      context.report(equation.range, contradictsConversion);
    } else {
      const units::Rational exponent = ratio.exponentOf(*chosen);
      derived[chosen->id] = (ratio / Unit(*chosen, exponent)).pow(-1 / exponent);
    }
  }

  /// With the units that have been derived so far replaced.
  Unit meaning(const Unit& unit) {
    Unit result = unit;
    for (const auto& [factor, exponent] : unit.powers()) {
      const auto found = factor.kind == Factor::Kind::Declared ? derived.find(factor.id) : derived.end();
      if (found == derived.end()) continue;
      found->second = meaning(found->second);
      result = result * (found->second / Unit(factor)).pow(exponent);
    }
    return result;
  }

private:
  std::optional<Factor> lastAtomic(llvm::ArrayRef<const Measure*> sides, const Unit& ratio) const {
    std::optional<Factor> last;
    for (const Measure* side : sides)
      for (const Term& term : side->terms) {
        const Word& word = *term.word;
        if (word.kind != WordKind::Atomic || !word.symbol || word.symbol->owner != context.scope) continue;
        // Factors are numbered in the order of their declarations. One that is derived is not in the ratio.
        const Factor factor = word.alone->unit->powers()[0].factor;
        if (!ratio.exponentOf(factor).isZero() && (!last || *last < factor)) last = factor;
      }
    return last;
  }

  Context& context;
  UnitState& state;
  std::map<uint64_t, Unit> derived;
};

} // namespace

void applyRelations(Context& context, llvm::ArrayRef<const ast::UnitRelation*> statements, size_t mark) {
  Relations relations(context);
  for (const ast::UnitRelation* statement : statements)
    for (const ast::UnitRelation::Equation& equation : statement->equations) relations.add(equation);
  context.units->measures.redefine(mark, [&](const Unit& unit) { return relations.meaning(unit); });
}

} // namespace ufort::sema
