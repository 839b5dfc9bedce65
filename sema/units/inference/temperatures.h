// Which zero a temperature counts from. To the solver a reading in degC is in K, like a difference. What
// tells them apart is how many readings a value is the sum of, and that is followed here, from statement to
// statement.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

class Inference;

/// A value as a weighted sum of temperatures. With no weights it is a difference, or some other amount.
struct Level {
  /// Of readings on `scale`.
  double readings = 0;
  /// Of variables in K.
  double absolutes = 0;
  /// Of the number 273.15.
  double shifts = 0;
  /// Of variables that nothing has decided yet.
  llvm::SmallVector<std::pair<const Word*, double>, 1> open = {};
  const Measure* scale = nullptr;
  /// Whether the readings have a declared unit, and not just a documented one.
  bool isDeclared = false;
  /// Whether it was made in a way that cannot be followed.
  bool isLost = false;

  bool isKnown() const { return !isLost && open.empty(); }
  bool isReading() const;
  bool isAbsolute() const;
};

class Temperatures {
public:
  explicit Temperatures(Inference& inference);

  /// Of an entity that has this unit in its declaration or its documentation.
  Level levelOfUnit(const Measure* unit, bool isDeclared) const;
  void set(const Word* variable, const Level& level) { variables[variable] = level; }
  void set(const typed::Expr& expr, const Level& level) { expressions[&expr] = level; }

  /// Of an operand whose unit has been worked out.
  Level levelOf(const Operand& operand);
  /// Works out a sum's, and says whether it takes 273.15 from what already counts from there.
  bool addSum(const typed::Binary& sum);
  /// Whether the two sides may count from the same zero.
  bool agree(const Requirement& requirement);
  /// The same, and it decides a variable that is still open.
  bool require(const Requirement& requirement);
  /// Gives the arguments that a call defines what the callee makes of the others.
  void finishCall(const Instance& instance);
  /// The scale in place of its differences, if the operand is a reading; else the unit as it is.
  const Measure* spoken(const Operand& operand, const Measure* resolved);
  bool mayBeTemperature(const Measure* unit);
  const Measure* kelvin() const { return kelvinUnit; }

private:
  Level levelOf(const typed::Expr& expr);
  Level levelOfEntity(const typed::Symbol* entity, const Measure* unit);
  Level levelOfProduct(const typed::Expr& product);
  Level levelOfIntrinsic(const typed::IntrinsicCall& call);
  Level atCall(const typed::Symbol& entity, const typed::Procedure& callee,
               llvm::ArrayRef<const typed::Expr*> actuals);
  Level resolved(const Level& level, unsigned depth = 0);
  bool relate(const Requirement& requirement, bool decides);

  Inference& inference;
  const Measure* kelvinUnit;
  const Measure* celsius;
  const Measure* rankine;
  llvm::DenseMap<const Word*, Level> variables;
  llvm::DenseMap<const typed::Expr*, Level> expressions;
};

} // namespace ufort::sema
