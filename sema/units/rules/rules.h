// The rules of units, each stated once against a UnitChecker, whether that checks or infers.
#pragma once

#include "sema/typed/stmt.h"
#include "sema/units/rules/checker.h"

namespace ufort::sema {

// expressions.cpp

/// The unit of one node, from those of its operands. Call UnitChecker::unitOf instead.
const Measure* applyRules(UnitChecker& checker, const typed::Expr& expr);
/// `what` names the place: "a subscript". The expression may be null.
void requireUnitless(UnitChecker& checker, const typed::Expr* expr, llvm::StringRef what);
void checkBounds(UnitChecker& checker, llvm::ArrayRef<typed::Bounds> bounds);
void checkLoopUnits(UnitChecker& checker, const typed::LoopControl& control);
/// Two SEQUENCE or BIND(C) types that are declared alike are the same type, so their units must agree too.
bool requireSameComponents(UnitChecker& checker, const typed::Type& wanted, const typed::Type& given,
                           Range range);
/// Reports a unit whose exponents have overflowed.
const Measure* requireInRange(UnitChecker& checker, const Measure* unit, Range range);

/// Operands that must all have one unit. Only the first that differs is reported.
class AlikeOperands {
public:
  explicit AlikeOperands(UnitChecker& checker) : checker(checker) {}

  void add(const typed::Expr& expr, llvm::function_ref<std::string()> subject);
  const Measure* unit() const { return first.unit ? first.unit : checker.measures.unitless(); }

private:
  UnitChecker& checker;
  Operand first;
};

// objects.cpp

/// Whether the value goes into CLASS(*), which has no unit. It warns if the value has one.
bool losesUnit(UnitChecker& checker, const typed::Type& place, const typed::Expr& value);
/// A binding of a scope's types has the units of the one that it overrides.
void checkOverrides(UnitChecker& checker, const typed::Scope& scope);

// sums.cpp

const Measure* unitOfSum(UnitChecker& checker, const typed::Binary& sum);

// calls.cpp

const Measure* unitOfIntrinsic(UnitChecker& checker, const typed::IntrinsicCall& call);
const Measure* unitOfCall(UnitChecker& checker, const typed::Call& call);
/// Checks a call through an implicit interface against the external's definition.
void checkAgainstDefinition(UnitChecker& checker, const typed::Call& call,
                            const typed::Procedure& definition);
/// Checks a call through a dummy procedure or a pointer against a procedure that it may reach.
bool checkAgainstTarget(UnitChecker& checker, const typed::Call& call, Callee target);
/// Of an argument or the result. An abstract unit fits any, as whoever chose the procedure chose that too.
const Measure* unitAtIndirectCall(UnitChecker& checker, const typed::Expr& part);
/// Checks that `given` can stand for `wanted`, whose units `host` may have chosen.
bool checkProcedureUnits(UnitChecker& checker, Callee wanted, Callee given, Range range, Instance* host);
/// The same for a procedure designator, or a reference to a function that returns a procedure pointer.
bool checkProcedureUnits(UnitChecker& checker, const typed::Symbol& wanted, const typed::Expr& given,
                         Instance* host);

// functions/initial_values.cpp

/// For a value that has been converted already, if it can be.
void checkInitialValue(UnitChecker& checker, const typed::Symbol& entity, const typed::Expr& value);

// statements.cpp

/// Call UnitChecker::check instead.
void applyRules(UnitChecker& checker, const typed::Stmt& stmt);
void checkBlock(UnitChecker& checker, typed::Block block);
/// The values of one CASE statement.
void checkCaseValues(UnitChecker& checker, const Operand& selector, const typed::Case& one);
/// A scope's declarations, statements and contained procedures.
void checkScopeUnits(UnitChecker& checker, const typed::Scope& scope, typed::Block body);
/// A program unit, contained procedure or statement function. Call UnitChecker::visit instead.
void checkDefinitionUnits(UnitChecker& checker, const typed::Procedure& procedure);
/// Checks that the definitions of separate module procedures have the units of their interfaces.
void checkSeparateUnits(UnitChecker& checker, const typed::Program& program);

} // namespace ufort::sema
