#include "codegen/statements/statements.h"

#include "codegen/analysis/values.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/elemental.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/io/io.h"
#include "codegen/objects/select_type.h"
#include "codegen/openmp/openmp.h"
#include "codegen/procedures/calls.h"
#include "codegen/statements/allocation.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/branches.h"
#include "codegen/statements/fusion.h"
#include "codegen/statements/loops.h"
#include "codegen/statements/masked.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/program.h"
#include "sema/typed/directive.h"

namespace ufort::codegen {
namespace {

using llvm::cast;
using typed::StmtKind;

bool hasArrayArgument(const typed::Expr& call) {
  bool found = false;
  forEachChild(call, [&](const typed::Expr& argument) { found = found || !argument.isScalar(); });
  return found;
}

void lowerCall(Context& context, const typed::CallStmt& stmt) {
  const typed::Expr& call = *stmt.call;
  if (isElementwise(call) && hasArrayArgument(call)) {
    const ArrayValue calls = lowerElementalProcedure(context, call);
    return forEachIndex(context, calls.extents, [&](Index index) { calls.element(index); });
  }
  if (const auto* intrinsic = llvm::dyn_cast<typed::IntrinsicCall>(&call))
    return lowerIntrinsicSubroutine(context, *intrinsic);
  const Value taken = lowerScalarCall(context, cast<typed::Call>(call));
  if (!stmt.alternateReturns.empty()) jumpToNumbered(context, taken.ir, stmt.alternateReturns);
}

void lowerStop(Context& context, const typed::Stop& stop) {
  const Value code = stop.code ? lowerScalar(context, *stop.code) : Value{};
  if (stop.how == typed::StopKind::Pause) {
    if (code.type.isInteger())
      CALL_RUNTIME(context, ufort_pause_integer, code.ir);
    else
      CALL_RUNTIME(context, ufort_pause_text, code.ir, code.length);
    return;
  }
  llvm::Value* isError = context.builder.getInt1(stop.how == typed::StopKind::ErrorStop);
  llvm::Value* quiet = stop.quiet ? lowerScalar(context, *stop.quiet).ir : nullptr;
  llvm::CallInst* call = nullptr;
  if (!stop.code)
    call = CALL_RUNTIME(context, ufort_stop, isError, quiet);
  else if (code.type.isInteger())
    call = CALL_RUNTIME(context, ufort_stop_integer, code.ir, isError, quiet);
  else
    call = CALL_RUNTIME(context, ufort_stop_text, code.ir, code.length, isError, quiet);
  call->setDoesNotReturn();
  endUnreachable(context);
}

void lowerReturn(Context& context, const typed::Return& stmt) {
  if (stmt.alternate && context.alternateReturn)
    context.builder.CreateStore(
        convert(context, lowerScalar(context, *stmt.alternate), typed::Type::integer()).ir,
        context.alternateReturn);
  jump(context, context.returnTarget);
}

JumpTarget exitFrom(Context& context, const typed::Stmt& construct) {
  JumpTarget& target = context.exits[&construct];
  if (!target.block) target.block = newBlock(context, "exit");
  return target;
}

void lowerScoped(Context& context, const typed::Scope& scope, typed::Block body) {
  enterScope(context, scope);
  describeConstruct(context, scope, [&] { lowerBlock(context, body); });
  context.scopeDepths.erase(&scope);
}

void lowerByKind(Context& context, const typed::Stmt& stmt) {
  switch (stmt.kind) {
  case StmtKind::Assign:
    return lowerAssignment(context, *cast<typed::Assign>(stmt).target, *cast<typed::Assign>(stmt).value);
  case StmtKind::PointerAssign: {
    const auto& assignment = cast<typed::PointerAssign>(stmt);
    return pointAt(context, lowerHolder(context, *assignment.pointer), *assignment.target, assignment.bounds);
  }
  case StmtKind::Call: return lowerCall(context, cast<typed::CallStmt>(stmt));
  case StmtKind::Allocate: return lowerAllocate(context, cast<typed::Allocate>(stmt));
  case StmtKind::Deallocate: return lowerDeallocate(context, cast<typed::Deallocate>(stmt));
  case StmtKind::If: return lowerIf(context, cast<typed::If>(stmt));
  case StmtKind::Select: return lowerSelect(context, cast<typed::Select>(stmt));
  case StmtKind::SelectType: return lowerSelectType(context, cast<typed::SelectType>(stmt));
  case StmtKind::Do: return lowerDo(context, cast<typed::Do>(stmt));
  case StmtKind::DoWhile: return lowerDoWhile(context, cast<typed::DoWhile>(stmt));
  case StmtKind::DoConcurrent: return lowerDoConcurrent(context, cast<typed::DoConcurrent>(stmt));
  case StmtKind::Forall: return lowerForall(context, cast<typed::Forall>(stmt));
  case StmtKind::Where: return lowerWhere(context, cast<typed::Where>(stmt));
  case StmtKind::Associate:
    return lowerScoped(context, *cast<typed::Associate>(stmt).scope, cast<typed::Associate>(stmt).body);
  case StmtKind::Block:
    return lowerScoped(context, *cast<typed::BlockConstruct>(stmt).scope,
                       cast<typed::BlockConstruct>(stmt).body);
  case StmtKind::Exit: return jump(context, exitFrom(context, *cast<typed::Exit>(stmt).construct));
  case StmtKind::Cycle: return jump(context, context.cycles.at(cast<typed::Cycle>(stmt).loop));
  case StmtKind::Label:
    return continueAt(context, targetOf(context, *cast<typed::LabelStmt>(stmt).label).block);
  case StmtKind::Goto: return jump(context, targetOf(context, *cast<typed::Goto>(stmt).label));
  case StmtKind::ComputedGoto: {
    const auto& branch = cast<typed::ComputedGoto>(stmt);
    return jumpToNumbered(context, lowerIndex(context, *branch.selector), branch.labels);
  }
  case StmtKind::AssignLabel: {
    const auto& assignment = cast<typed::AssignLabel>(stmt);
    return assignInteger(context, *assignment.variable, context.index(assignment.label->number));
  }
  case StmtKind::AssignedGoto: return lowerAssignedGoto(context, cast<typed::AssignedGoto>(stmt));
  case StmtKind::ArithmeticIf: return lowerArithmeticIf(context, cast<typed::ArithmeticIf>(stmt));
  case StmtKind::Entry:
    if (context.file.functions.lookup(cast<typed::Entry>(stmt).entry) == &context.function)
      continueAt(context, context.entryStart);
    return;
  case StmtKind::Return: return lowerReturn(context, cast<typed::Return>(stmt));
  case StmtKind::Stop: return lowerStop(context, cast<typed::Stop>(stmt));
  case StmtKind::Io: return lowerIo(context, cast<typed::Io>(stmt));
  case StmtKind::Directive: return lowerDirective(context, cast<typed::Directive>(stmt));
  case StmtKind::Invalid: llvm_unreachable("a program with errors is not lowered");
  }
}

bool isConstruct(const typed::Stmt& stmt) {
  return llvm::isa<typed::If, typed::Select, typed::SelectType, typed::Do, typed::DoWhile,
                   typed::DoConcurrent, typed::Associate, typed::BlockConstruct>(stmt);
}

} // namespace

void lowerStatement(Context& context, const typed::Stmt& stmt) {
  setLocation(context, stmt.range.begin);
  context.materialized.clear();
  // The block is made only if an EXIT needs it.
  if (isConstruct(stmt)) context.exits[&stmt] = {nullptr, context.cleanups.size()};
  {
    const CleanupScope scope(context);
    lowerByKind(context, stmt);
  }
  if (!isConstruct(stmt)) return;
  if (llvm::BasicBlock* after = context.exits[&stmt].block) continueAt(context, after);
  context.exits.erase(&stmt);
}

void lowerBlock(Context& context, typed::Block block) {
  while (!block.empty()) {
    const size_t fused = lowerFused(context, block);
    if (fused == 0) lowerStatement(context, *block.front());
    block = block.drop_front(std::max<size_t>(fused, 1));
  }
}

} // namespace ufort::codegen
