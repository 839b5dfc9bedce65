// What the rules are stated against. A rule asks for the units of its operands and requires two units to be
// equivalent because of some place. This class answers from the declarations, and compares at once;
// inference overrides it, to answer with unknowns and to solve.
#pragma once

#include "sema/context.h"
#include "sema/units/algebra/families.h"
#include "sema/units/algebra/solver.h"
#include "sema/units/rules/overlays.h"

namespace ufort::sema {

/// One side of a requirement, with whatever is known of where its unit comes from.
struct Operand {
  const Measure* unit = nullptr;
  const typed::Expr* expr = nullptr;
  const typed::Symbol* symbol = nullptr;
};

enum class Reason : uint8_t {
  Sum,
  Difference,
  Comparison,
  Assignment,
  PointerAssignment,
  Initialization,
  /// The subject names the given operand's place, and its unit is that of the wanted one.
  Alike,
  /// The subject names the place.
  Place,
  Angle,
  VariablePower,
  /// The subject names the procedure that is passed, and the part of it that differs.
  Procedure,
  /// The subject is an external function that a caller declares.
  ExternalResult,
  /// Inference found another unit than the declarations give, where that would change the generated code.
  Undeclared,
};

/// "These two must be equivalent, because of this place."
struct Requirement {
  Reason reason;
  Operand wanted;
  Operand given;
  /// Put into words only if the requirement fails.
  llvm::function_ref<std::string()> subject = nullptr;
  /// Where to report it, if not at the given expression.
  Range range = {};

  Range place() const { return range.isValid() || !given.expr ? range : given.expr->range; }
};

/// A procedure as a call or an association sees it.
struct Callee {
  const typed::Symbol* symbol = nullptr;
  /// Null if it is implicit.
  const typed::Procedure* interface = nullptr;

  /// Stands for the result among the positions of the dummies.
  static constexpr int result = -1;
  /// The dummy or the result, if it is declared anywhere.
  const typed::Symbol* entity(int position) const;
  /// Whether it is a dummy procedure or a procedure pointer.
  bool isIndirect() const { return symbol->isDummy() || symbol->isPointer(); }
  /// Whether it is an external procedure whose definition is out of sight.
  bool isExternal() const {
    return !isIndirect() && (!interface || interface->origin == typed::ProcedureOrigin::InterfaceBody);
  }
};

class Instance;

class UnitChecker {
public:
  UnitChecker(Context& context, Measures& measures, Families& families)
      : context(context), measures(measures), families(families), solver(measures) {}
  UnitChecker(const UnitChecker&) = delete;
  UnitChecker& operator=(const UnitChecker&) = delete;
  virtual ~UnitChecker() = default;

  /// Applies the rules to the expression, once. What is not a number is unitless.
  virtual const Measure* unitOf(const typed::Expr& expr);
  virtual const Measure* unitOf(const typed::Symbol& entity);
  /// Of a dummy or the result. Null if nothing is asked of it.
  virtual const Measure* unitOf(const Callee& callee, int position);
  virtual const Measure* unitOfLiteral(bool isZero);
  Operand operand(const typed::Expr& expr) { return {unitOf(expr), &expr}; }
  Operand operand(const typed::Symbol& entity) { return {unitOf(entity), nullptr, &entity}; }

  /// Resolved, as another view of the thing can rely on it. Null if it cannot.
  virtual const Measure* published(const Operand& operand) {
    return operand.unit ? solver.readable(operand.unit) : nullptr;
  }

  /// Reports a failure, and returns whether there was none.
  virtual bool require(const Requirement& requirement);
  /// The same, but the given unit may be the alternative instead.
  virtual bool requireEither(const Requirement& requirement, const Measure* alternative);

  /// An argument of a call, which the callee may define and not read.
  virtual Operand actual(const Callee& /*callee*/, int /*position*/, const typed::Expr& argument) {
    return operand(argument);
  }
  /// What a procedure's name or a procedure pointer stands for.
  virtual Callee calleeOf(const typed::Symbol& procedure);
  /// Ends a call whose arguments have been matched, and gives the unit of its result.
  virtual const Measure* finishCall(const typed::Call& call, Instance& instance);
  /// Applies the rules to a statement, and to those within it.
  virtual void check(const typed::Stmt& statement);
  /// Applies the rules to a procedure's definition.
  virtual void visit(const typed::Procedure& procedure);
  /// Tells that a scope's declarations and statements come next.
  virtual void enter(const typed::Scope& entered);
  virtual void leave(const typed::Scope& /*left*/) {}

  template <typename Kind, typename... Arguments>
  DiagnosticBuilder report(Range range, const Kind& kind, const Arguments&... arguments) {
    return isQuiet ? DiagnosticBuilder() : context.report(range, kind, arguments...);
  }
  /// Reports, under -Wunit-extension, something that the paper does not have.
  void extension(Range range, llvm::StringRef what) const;

  Context& context;
  Measures& measures;
  Families& families;
  UnitSolver solver;
  /// Where the expression stands, for suggesting the names that are accessible there.
  const typed::Scope* scope = nullptr;
  /// Set while another checker will see the same expressions, and report.
  bool isQuiet = false;
  /// The calls of external procedures through interface bodies.
  std::vector<const typed::Call*> interfaceCalls;

protected:
  /// Compares or solves, without reporting a failure.
  UnitSolver::Outcome equate(const Requirement& requirement);

  Overlays overlays;
};

/// The units of a procedure at one call: what it leaves open is replaced by new unknowns.
class Instance {
public:
  Instance(UnitChecker& checker, Callee callee) : checker(checker), callee(callee) {}

  const Measure* apply(const Measure* measure);
  /// Of a dummy or the result. Null if nothing is asked of it.
  const Measure* unitAt(int position);
  /// Whether calls choose this abstract unit, as opposed to its being fixed by a host.
  bool chooses(const Word& abstract) const;

  /// Each word of the procedure's own that has been replaced, with its replacement.
  const auto& replacements() const { return copies; }

  UnitChecker& checker;
  const Callee callee;
  /// In the order of the dummies, with no expression for one that is absent.
  llvm::SmallVector<Operand, 8> actuals;

private:
  const Measure* replacementOf(const Word& word);

  llvm::SmallDenseMap<const Word*, const Measure*, 4> copies;
};

} // namespace ufort::sema
