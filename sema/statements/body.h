// What the checks of executable statements share: the constructs around the current statement.
#pragma once

#include "frontend/ast/executable.h"
#include "sema/statements/labels.h"
#include "sema/statements/statements.h"

namespace ufort::sema {

/// A construct that is being checked.
struct OpenConstruct {
  const ast::Construct* source;
  const typed::Stmt* checked;
  /// The loop's variables, if it is a loop.
  llvm::ArrayRef<typed::LoopControl> controls = {};
  /// Where an iteration ends, for a loop whose terminal label belongs to a loop inside it.
  const typed::Label* iterationEnd = nullptr;
};

struct BodyState {
  Labels labels;
  /// Innermost last.
  std::vector<OpenConstruct> constructs;
  /// How many of those are DO CONCURRENT or FORALL, their masks included.
  int concurrentDepth = 0;
  /// A reported mistake may have cost it labels and constructs, or joined it to another procedure.
  bool isBroken = false;
};

/// The statements of a block, as they are checked.
using Statements = llvm::SmallVector<const typed::Stmt*, 8>;

/// Checks one block of a construct. The first `specificationCount` statements are declarations, already
/// checked.
typed::Block checkBlock(Context& context, OpenConstruct construct, ast::Block statements,
                        size_t specificationCount = 0);

/// Stands for a statement that is wrong, and keeps the operands that are not null.
typed::InvalidStmt* makeInvalid(Context& context, Range range,
                                llvm::ArrayRef<const typed::Expr*> operands = {});

// A statement keeps its kind where only an operand is in error. Of these only the jumps may return null,
// after an error.

// assignment.cpp
const typed::Stmt* checkAssignment(Context& context, const ast::Assignment& assignment);
const typed::Stmt* makeAssignment(Context& context, Range range, const typed::Expr* target,
                                  const typed::Expr* value);
// call.cpp
const typed::Stmt* checkCall(Context& context, const ast::Call& call);
// pointers.cpp
const typed::Stmt* checkPointerAssignment(Context& context, const ast::PointerAssignment& assignment);
void checkNullify(Context& context, const ast::Nullify& nullify, Statements& out);
// allocation.cpp
const typed::Stmt* checkAllocate(Context& context, const ast::Allocate& allocate);
const typed::Stmt* checkDeallocate(Context& context, const ast::Deallocate& deallocate);
// constructs.cpp
const typed::Stmt* checkIf(Context& context, const ast::If& construct);
const typed::Stmt* checkWhere(Context& context, const ast::Where& construct);
const typed::Stmt* checkAssociate(Context& context, const ast::Associate& construct);
const typed::Stmt* checkBlockConstruct(Context& context, const ast::BlockConstruct& construct);
/// Declares an associate name in the current Construct scope.
void declareAssociation(Context& context, const ast::Name& name, const typed::Expr* selector,
                        typed::Type type);

// select_type.cpp
const typed::Stmt* checkSelectType(Context& context, const ast::SelectType& construct);

// select.cpp
const typed::Stmt* checkSelect(Context& context, const ast::SelectCase& construct);
// select_rank.cpp
const typed::Stmt* checkSelectRank(Context& context, const ast::SelectType& construct);
// loops.cpp
const typed::Stmt* checkDo(Context& context, const ast::Do& loop);
const typed::Stmt* checkDoConcurrent(Context& context, const ast::DoConcurrent& loop);
const typed::Stmt* checkForall(Context& context, const ast::Forall& construct);
// jumps.cpp
const typed::Stmt* checkExit(Context& context, const ast::Exit& exit);
const typed::Stmt* checkCycle(Context& context, const ast::Cycle& cycle);
const typed::Stmt* checkGoto(Context& context, const ast::Goto& jump);
const typed::Stmt* checkComputedGoto(Context& context, const ast::ComputedGoto& jump);
const typed::Stmt* checkAssignedGoto(Context& context, const ast::AssignedGoto& jump);
const typed::Stmt* checkAssignLabel(Context& context, const ast::AssignLabel& assign);
const typed::Stmt* checkArithmeticIf(Context& context, const ast::ArithmeticIf& jump);
const typed::Stmt* checkReturn(Context& context, const ast::Return& statement);
const typed::Stmt* checkStop(Context& context, Range range, typed::StopKind how, const ast::Expr* code,
                             const ast::Expr* quiet);

/// Whether any of them, null ones aside, is an error.
inline bool anyError(llvm::ArrayRef<const typed::Expr*> exprs) {
  return llvm::any_of(exprs, [](const typed::Expr* expr) { return expr && expr->isError(); });
}

} // namespace ufort::sema
