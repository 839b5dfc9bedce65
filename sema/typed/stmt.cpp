#include "sema/typed/stmt.h"

#include "sema/typed/directive.h"
#include "sema/typed/io.h"

namespace ufort::typed {
namespace {

using llvm::cast;

/// Passes on the parts of a statement that are present.
struct Parts {
  llvm::function_ref<void(const Expr&)> expr;
  llvm::function_ref<void(Block)> block;

  void exprs(llvm::ArrayRef<const Expr*> all) const {
    for (const Expr* one : all)
      if (one) expr(*one);
  }
  void bounds(llvm::ArrayRef<Bounds> all) const {
    for (const Bounds& one : all) exprs({one.lower, one.upper});
  }
  void control(const LoopControl& loop) const { exprs({loop.variable, loop.start, loop.end, loop.step}); }
  void branches(llvm::ArrayRef<Branch> all) const {
    for (const Branch& branch : all) {
      exprs({branch.condition});
      block(branch.body);
    }
  }
  void indexed(const IndexSpace& space, Block body) const {
    for (const LoopControl& index : space.indices) control(index);
    exprs({space.mask});
    block(body);
  }
  void allocate(const Allocate& stmt) const {
    for (const Allocation& allocation : stmt.allocations) {
      expr(*allocation.object);
      bounds(allocation.bounds);
    }
    exprs({stmt.length, stmt.source, stmt.mold, stmt.status, stmt.message});
  }
  void select(const Select& stmt) const {
    expr(*stmt.selector);
    for (const Case& one : stmt.cases) {
      for (const CaseRange& range : one.ranges)
        exprs({range.low, range.high == range.low ? nullptr : range.high});
      block(one.body);
    }
  }
};

} // namespace

void forEachChild(const Stmt& stmt, llvm::function_ref<void(const Expr&)> visitExpr,
                  llvm::function_ref<void(Block)> visitBlock) {
  const Parts parts{visitExpr, visitBlock};
  switch (stmt.kind) {
  case StmtKind::Assign: return parts.exprs({cast<Assign>(stmt).target, cast<Assign>(stmt).value});
  case StmtKind::PointerAssign:
    parts.exprs({cast<PointerAssign>(stmt).pointer, cast<PointerAssign>(stmt).target});
    return parts.bounds(cast<PointerAssign>(stmt).bounds);
  case StmtKind::Call: return visitExpr(*cast<CallStmt>(stmt).call);
  case StmtKind::Allocate: return parts.allocate(cast<Allocate>(stmt));
  case StmtKind::Deallocate:
    parts.exprs(cast<Deallocate>(stmt).objects);
    return parts.exprs({cast<Deallocate>(stmt).status, cast<Deallocate>(stmt).message});
  case StmtKind::If: return parts.branches(cast<If>(stmt).branches);
  case StmtKind::Where: return parts.branches(cast<Where>(stmt).branches);
  case StmtKind::Select: return parts.select(cast<Select>(stmt));
  case StmtKind::SelectType:
    visitExpr(*cast<SelectType>(stmt).selector);
    for (const TypeGuard& guard : cast<SelectType>(stmt).guards) visitBlock({guard.block});
    return;
  case StmtKind::Do: parts.control(cast<Do>(stmt).control); return visitBlock(cast<Do>(stmt).body);
  case StmtKind::DoWhile:
    parts.exprs({cast<DoWhile>(stmt).condition});
    return visitBlock(cast<DoWhile>(stmt).body);
  case StmtKind::DoConcurrent:
    return parts.indexed(cast<DoConcurrent>(stmt).space, cast<DoConcurrent>(stmt).body);
  case StmtKind::Forall: return parts.indexed(cast<Forall>(stmt).space, cast<Forall>(stmt).body);
  case StmtKind::Associate:
    for (const Symbol* name : cast<Associate>(stmt).scope->symbols) parts.exprs({name->selector()});
    return visitBlock(cast<Associate>(stmt).body);
  case StmtKind::Block: return visitBlock(cast<BlockConstruct>(stmt).body);
  case StmtKind::ComputedGoto: return visitExpr(*cast<ComputedGoto>(stmt).selector);
  case StmtKind::AssignLabel: return visitExpr(*cast<AssignLabel>(stmt).variable);
  case StmtKind::AssignedGoto: return visitExpr(*cast<AssignedGoto>(stmt).variable);
  case StmtKind::ArithmeticIf: return visitExpr(*cast<ArithmeticIf>(stmt).value);
  case StmtKind::Return: return parts.exprs({cast<Return>(stmt).alternate});
  case StmtKind::Stop: return parts.exprs({cast<Stop>(stmt).code, cast<Stop>(stmt).quiet});
  case StmtKind::Io: return forEachChild(cast<Io>(stmt), visitExpr);
  case StmtKind::Directive:
    forEachClauseExpr(cast<Directive>(stmt), visitExpr);
    return visitBlock(cast<Directive>(stmt).body);
  case StmtKind::Invalid:
    parts.exprs(cast<InvalidStmt>(stmt).operands);
    for (const Block block : cast<InvalidStmt>(stmt).blocks) visitBlock(block);
    return;
  case StmtKind::Exit:
  case StmtKind::Cycle:
  case StmtKind::Label:
  case StmtKind::Goto:
  case StmtKind::Entry: return;
  }
}

} // namespace ufort::typed
