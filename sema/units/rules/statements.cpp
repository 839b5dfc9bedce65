#include "sema/typed/directive.h"
#include "sema/typed/io.h"
#include "sema/units/rules/rules.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::cast;
using typed::Expr;
using typed::StmtKind;

void checkPointerAssignment(UnitChecker& checker, const typed::PointerAssign& assignment) {
  checkBounds(checker, assignment.bounds);
  requireSameComponents(checker, assignment.pointer->type, assignment.target->type, assignment.target->range);
  const Operand pointer = checker.operand(*assignment.pointer);
  const Operand target = checker.operand(*assignment.target);
  if (typed::isProcedure(*assignment.pointer))
    checkProcedureUnits(checker, *typed::lastSymbol(*assignment.pointer), *assignment.target, nullptr);
  else if (!losesUnit(checker, assignment.pointer->type, *assignment.target))
    checker.require({Reason::PointerAssignment, pointer, target});
}

void checkAllocation(UnitChecker& checker, const typed::Allocate& statement) {
  requireUnitless(checker, statement.length, "a length");
  requireUnitless(checker, statement.status, "a status");
  if (statement.mold) checker.unitOf(*statement.mold);
  const Operand source =
      statement.source ? checker.operand(*statement.source) : Operand{checker.measures.any()};
  bool fits = true;
  for (const typed::Allocation& allocation : statement.allocations) {
    checkBounds(checker, allocation.bounds);
    const Operand object = checker.operand(*allocation.object);
    if (statement.source && losesUnit(checker, object.expr->type, *statement.source)) continue;
    fits = fits && checker.require({Reason::Alike, object, source, [] { return "the source"; }});
    if (statement.source)
      fits = fits && requireSameComponents(checker, object.expr->type, source.expr->type, source.expr->range);
  }
}

void checkCases(UnitChecker& checker, const typed::Select& select) {
  const Operand selector = checker.operand(*select.selector);
  for (const typed::Case& one : select.cases) {
    checkCaseValues(checker, selector, one);
    checkBlock(checker, one.body);
  }
}

void checkIndexed(UnitChecker& checker, const typed::IndexSpace& space, typed::Block body) {
  for (const typed::LoopControl& index : space.indices) checkLoopUnits(checker, index);
  if (space.mask) checker.unitOf(*space.mask);
  checkBlock(checker, body);
}

void checkTransfer(UnitChecker& checker, const typed::Io& io) {
  requireUnitless(checker, io.unit, "an I/O unit number");
  if (io.format) checker.unitOf(*io.format);
  for (const typed::IoSpecifier& specifier : io.specifiers)
    requireUnitless(checker, specifier.value, "an I/O specifier");
  for (const Expr* item : io.items) checker.unitOf(*item);
}

/// For a statement with no rule between its parts. If `what` names them, they are unitless.
void checkParts(UnitChecker& checker, const typed::Stmt& stmt, llvm::StringRef what = {}) {
  const auto check = [&](const Expr& part) {
    if (what.empty())
      checker.unitOf(part);
    else
      requireUnitless(checker, &part, what);
  };
  typed::forEachChild(stmt, check, [&](typed::Block block) { checkBlock(checker, block); });
}

/// A private copy has the unit of its variable. Threads' products could be multiplied only if that were none.
void checkDirective(UnitChecker& checker, const typed::Directive& directive) {
  for (const typed::PrivateCopy& copy : directive.privates) {
    if (copy.reduction == typed::ReductionOp::Multiply)
      requireUnitless(checker, copy.name, "the variable of a product reduction");
    for (const typed::Stmt* step : {copy.combiner.statement, copy.initializer.statement})
      if (step) checker.check(*step);
  }
  checkParts(checker, directive);
}

void checkSpecifications(UnitChecker& checker, const typed::Scope& scope) {
  for (const typed::Symbol* symbol : scope.symbols) {
    checkBounds(checker, symbol->bounds);
    requireUnitless(checker, symbol->length, "a length");
    for (const typed::Initializer& initializer : symbol->initializers) {
      if (initializer.target && symbol->isProcedure())
        checkProcedureUnits(checker, *symbol, *initializer.target, nullptr);
      else if (initializer.target && symbol->type.isNumeric())
        checker.require(
            {Reason::PointerAssignment, checker.operand(*symbol), checker.operand(*initializer.target)});
    }
    if (symbol->kind == typed::SymbolKind::DerivedType && symbol->derived())
      for (const typed::Symbol* component : symbol->derived()->ownComponents())
        checkBounds(checker, component->bounds);
    if (symbol->procedure() && symbol->procedure()->expression) checker.visit(*symbol->procedure());
  }
}

} // namespace

void applyRules(UnitChecker& checker, const typed::Stmt& stmt) {
  switch (stmt.kind) {
  case StmtKind::Assign: {
    const auto& assignment = cast<typed::Assign>(stmt);
    if (losesUnit(checker, assignment.target->type, *assignment.value))
      return (void)checker.unitOf(*assignment.target);
    checker.require(
        {Reason::Assignment, checker.operand(*assignment.target), checker.operand(*assignment.value)});
    requireSameComponents(checker, assignment.target->type, assignment.value->type, assignment.value->range);
    return;
  }
  case StmtKind::PointerAssign: return checkPointerAssignment(checker, cast<typed::PointerAssign>(stmt));
  case StmtKind::Allocate: return checkAllocation(checker, cast<typed::Allocate>(stmt));
  case StmtKind::Select: return checkCases(checker, cast<typed::Select>(stmt));
  case StmtKind::Do:
    checkLoopUnits(checker, cast<typed::Do>(stmt).control);
    return checkBlock(checker, cast<typed::Do>(stmt).body);
  case StmtKind::DoConcurrent:
    return checkIndexed(checker, cast<typed::DoConcurrent>(stmt).space, cast<typed::DoConcurrent>(stmt).body);
  case StmtKind::Forall:
    return checkIndexed(checker, cast<typed::Forall>(stmt).space, cast<typed::Forall>(stmt).body);
  case StmtKind::Block:
    return checkScopeUnits(checker, *cast<typed::BlockConstruct>(stmt).scope,
                           cast<typed::BlockConstruct>(stmt).body);
  case StmtKind::Io: return checkTransfer(checker, cast<typed::Io>(stmt));
  case StmtKind::Directive: return checkDirective(checker, cast<typed::Directive>(stmt));
  case StmtKind::ComputedGoto: return checkParts(checker, stmt, "the selector of a GO TO");
  case StmtKind::Return: return checkParts(checker, stmt, "an alternate return");
  case StmtKind::Stop: return checkParts(checker, stmt, "a stop code");
  case StmtKind::Deallocate:
    for (const Expr* object : cast<typed::Deallocate>(stmt).objects) checker.unitOf(*object);
    return requireUnitless(checker, cast<typed::Deallocate>(stmt).status, "a status");
  case StmtKind::Associate:
    checker.enter(*cast<typed::Associate>(stmt).scope);
    return checkParts(checker, stmt);
  case StmtKind::Call:
  case StmtKind::SelectType:
  case StmtKind::If:
  case StmtKind::DoWhile:
  case StmtKind::Where:
  case StmtKind::ArithmeticIf:
  case StmtKind::Invalid:
  case StmtKind::AssignLabel:
  case StmtKind::AssignedGoto: return checkParts(checker, stmt);
  case StmtKind::Exit:
  case StmtKind::Cycle:
  case StmtKind::Label:
  case StmtKind::Goto:
  case StmtKind::Entry: return;
  }
}

void checkBlock(UnitChecker& checker, typed::Block block) {
  for (const typed::Stmt* stmt : block) checker.check(*stmt);
}

void checkCaseValues(UnitChecker& checker, const Operand& selector, const typed::Case& one) {
  bool fits = true;
  for (const typed::CaseRange& range : one.ranges)
    for (const Expr* value : {range.low, range.high == range.low ? nullptr : range.high})
      if (value && fits)
        fits =
            checker.require({Reason::Alike, selector, checker.operand(*value), [] { return "this case"; }});
}

void checkScopeUnits(UnitChecker& checker, const typed::Scope& scope, typed::Block body) {
  const llvm::SaveAndRestore inScope(checker.scope, &scope);
  checker.enter(scope);
  checkSpecifications(checker, scope);
  checkBlock(checker, body);
  for (const typed::Procedure* contained : scope.contained) checker.visit(*contained);
  checkOverrides(checker, scope);
  checker.leave(scope);
}

void checkDefinitionUnits(UnitChecker& checker, const typed::Procedure& procedure) {
  if (procedure.expression) {
    const typed::Symbol& result = procedure.result ? *procedure.result : *procedure.symbol;
    const Operand value = checker.operand(*procedure.expression);
    if (result.type.isNumeric()) checker.require({Reason::Assignment, checker.operand(result), value});
    return;
  }
  checkScopeUnits(checker, *procedure.scope, procedure.body);
}

void checkSeparateUnits(UnitChecker& checker, const typed::Program& program) {
  for (const typed::Scope* module : program.modules)
    for (const typed::Procedure* definition : module->contained) {
      const typed::Procedure* interface = definition->declaration;
      if (!interface || sharesArguments(*definition) ||
          interface->dummies.size() != definition->dummies.size())
        continue;
      checkProcedureUnits(checker, {interface->symbol, interface}, {definition->symbol, definition},
                          definition->symbol->range, nullptr);
    }
}

} // namespace ufort::sema
