// -finfer-units: the same rules, with an unknown for each REAL or COMPLEX thing that has no declared unit.
// A procedure is inferred before its first call, so that each call can take a copy of what it leaves free.
#pragma once

#include "sema/units/inference/equations.h"
#include "sema/units/inference/unknowns.h"
#include "sema/units/link/findings.h"
#include "sema/units/link/signature.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::sema {

/// A unit that must be one of two, as SIN's argument must. That is not an equation, so it waits until the
/// equations have decided the unit.
struct Choice {
  Reason reason;
  Operand wanted;
  Operand given;
  const Measure* alternative;
  std::string subject;
  Range range;
};

class Inference final : public UnitChecker {
public:
  Inference(Context& context, const typed::Program& program);

  void run();

  /// What a module's file carries.
  std::string linesFor(const typed::Scope& module) const { return moduleLines.lookup(&module); }
  /// What the file says of units that outlive every call, for the check at link time.
  std::vector<Finding> sharedFindings();
  llvm::ArrayRef<Signature> externalCalls() const { return callsOut; }
  /// What the equations alone decide, without the choices that were settled for want of anything better.
  UnitSolver& firmSolver() { return solverBeforeDefaults ? *solverBeforeDefaults : solver; }

  const Measure* unitOf(const typed::Expr& expr) override;
  const Measure* unitOf(const typed::Symbol& entity) override;
  const Measure* unitOf(const Callee& callee, int position) override;
  const Measure* unitOfLiteral(bool isZero) override { return isZero ? measures.zero() : measures.any(); }
  bool require(const Requirement& requirement) override;
  bool requireEither(const Requirement& requirement, const Measure* alternative) override;
  Callee calleeOf(const typed::Symbol& procedure) override;
  const Measure* finishCall(const typed::Call& call, Instance& instance) override;
  void visit(const typed::Procedure& procedure) override;
  void enter(const typed::Scope& entered) override;
  void leave(const typed::Scope& left) override;

private:
  static std::string choiceKey(const typed::Procedure& procedure);
  bool decide(const Choice& choice);
  void settleChoices();
  void generalizeChoices(const typed::Procedure& procedure, size_t first);

  // explanation.cpp
  void explain(DiagnosticBuilder diagnostic, const Requirement& requirement);

  // module_lines.cpp
  void adoptModuleLines();
  std::string writeModuleLines(const typed::Scope& module, size_t firstEquation);
  Finding findingOf(const Equation& equation, UnitSolver& solutions);

  const typed::Program& program;
  const llvm::StringMap<const typed::Procedure*> definitions;
  Unknowns unknowns;
  Equations equations;
  llvm::DenseSet<const typed::Scope*> visited;
  /// The expressions that more than one place asks about. Null until the first does.
  llvm::DenseMap<const typed::Expr*, const Measure*> remembered;

  std::vector<Choice> choices;
  /// Those that a procedure leaves to its calls, by its qualified name.
  llvm::StringMap<std::vector<Choice>> generalChoices;
  std::optional<UnitSolver> solverBeforeDefaults;

  std::vector<Signature> callsOut;
  llvm::DenseMap<const typed::Scope*, std::string> moduleLines;
  Findings adopted;
};

} // namespace ufort::sema
