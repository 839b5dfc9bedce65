// The room that numbers leave in a unit. In `depth*1000.` the 1000 may be plain, a change to mm, or water's
// density, and only a later equation can tell. So each such factor is an unknown that the solver leaves
// alone, with a short list of the units that it may have. An equation with no other unknowns chooses among
// them.
#pragma once

#include "sema/units/algebra/families.h"
#include "sema/units/algebra/solver.h"
#include "sema/units/rules/numbers.h"

#include <llvm/ADT/MapVector.h>

namespace ufort::sema {

struct Leeway {
  enum class Supplies : uint8_t {
    Nothing,
    /// Only a dimension that is made of units which the program declares for itself.
    OwnUnits,
    /// Any dimension but that of a time or a rate.
    AllButTime,
    /// Whatever dimension is missing.
    Anything,
  };

  /// A number that may make up a scale; 0 if there is none.
  double value = 0;
  /// The units that it may have, besides none and that scale.
  llvm::SmallVector<const Measure*, 1> options = {};
  Supplies supplies = Supplies::Nothing;
  /// Its unit while nothing decides, if that is not plain.
  const Measure* usual = nullptr;
  /// Whether it is the argument of SIN or its like.
  bool isAngle = false;
  /// Whether it is the scale of what it divides, so that it may be so many degrees too.
  bool isScale = false;
  /// Whether its options are so telling that, if one has the dimension that is missing, it is meant.
  bool isTelling = false;
  /// Whether the number is taken for a conversion, so that its usual unit stands in place of the plain one.
  bool converts = false;
  /// The named constant, which supplies the same dimension at every use.
  const typed::Symbol* name = nullptr;
  /// Where the number is written; invalid if this is no number.
  Range range = {};
};

class Leeways {
public:
  enum class Fit : uint8_t {
    None,
    /// The known units account for each other.
    Exact,
    /// A coefficient took up what was left, so that the equation shows nothing.
    Supplied,
  };

  Leeways(Measures& measures, Families& families, UnitSolver& solver)
      : measures(measures), families(families), solver(solver) {}

  /// A new factor with this leeway.
  const Measure* add(const Leeway& leeway);
  /// Gives it to an unknown that has not been solved for.
  void add(const Leeway& leeway, const Unknown& unknown);
  const Leeway* find(const Word* word) const;
  const llvm::MapVector<const Word*, Leeway>& all() const { return leeways; }
  /// From here on this ratio may be left over.
  void allowRatio(const Measure* ratio) { ratios.push_back(ratio); }

  /// Whether a resolved ratio can be unitless. Radians may drop out. It can if it has any other unknown.
  Fit test(const Measure* ratio);
  /// The same, and it settles whichever factors that decides. The ratio has no other unknown.
  Fit settle(const Measure* ratio);
  /// Whether it can be unitless with no help from a coefficient.
  bool balances(const Measure* ratio);
  /// Whether its dimensions can be made to agree, though its scale cannot.
  bool lacksOnlyScale(const Measure* ratio);
  /// Lets the round numbers in a value that has to be plain be the scale that makes it so, as in
  /// `exp(-z/100.)`.
  void takeAsScales(const Measure* unit);
  /// Lets those in a threshold supply a dimension, as in `water > 0.01*depth`.
  void takeAsCoefficients(const Measure* ratio);
  /// Takes the one number in a unit for the conversion that gives the other unit, as in `metres = cm*0.01`.
  void takeAsConversion(const Measure* written, const Measure* converted);
  /// Lets such numbers be plain after all, as in a limit: `step = max(step, smallest)`.
  void takeAsShares(const Measure* ratio);

  /// Resolved, with each factor that is still open in its usual unit.
  const Measure* usual(const Measure* measure);
  /// Whether a resolved measure has an unknown that may be any unit.
  bool isFree(const Measure* measure) const;
  /// Whether a unit is known, but for which of a few units its numbers have.
  bool isDecided(const Measure* measure) const;
  /// Whether it is nothing but what SIN or its like takes.
  bool isAngle(const Measure* unit) const;
  /// Whether its dimension is none, or an angle.
  bool isDimensionless(const Measure* closed) { return traceOf(closed).isDimensionless(); }
  /// The number that one of a dimensionless unit is.
  double sizeOf(const Measure* closed);
  /// Whether it has a base unit that a model rescales, such as the Z of `[Z ~> m]`. No number is in those.
  bool isRescaled(const Measure* measure) const;
  /// Whether it has such a unit and one of SI too, as a factor from the one to the other has.
  bool isScaling(const Measure* measure) const;

  /// More ratios that may be left over, in the branch that is being checked.
  llvm::SmallVector<const Measure*, 0> ratiosInBranch;

private:
  /// A unit as two numbers that add when units multiply, so that many combinations can be tried quickly.
  struct Trace {
    /// Each dimension counts as an arbitrary irrational number.
    double dimension = 0;
    double logSize = 0;

    bool isDimensionless() const;
  };
  struct Search;

  Trace traceOf(const Measure* measure);
  bool isTimeOrRate(const Measure* measure);
  Search search(const Measure* ratio);
  const Unknown* supplierIn(const Measure* ratio, const Search& search);
  void choose(const Measure* ratio, const Search& search);

  Measures& measures;
  Families& families;
  UnitSolver& solver;
  llvm::MapVector<const Word*, Leeway> leeways;
  std::vector<const Measure*> ratios;
  llvm::DenseMap<const typed::Symbol*, const Measure*> supplied;
  llvm::DenseMap<const units::Unit*, Trace> traces;
};

} // namespace ufort::sema
