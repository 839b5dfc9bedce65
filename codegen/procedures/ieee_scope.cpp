#include "codegen/procedures/ieee_scope.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "runtime/abi/ieee.h"
#include "sema/typed/intrinsic.h"

#include <llvm/IR/FPEnv.h>
#include <llvm/IR/InlineAsm.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>

namespace ufort::codegen {
namespace {

namespace op = llvm::Intrinsic;

bool usesStatus(typed::Block block) {
  return llvm::any_of(block, [](const typed::Stmt* statement) {
    if (const auto* call = llvm::dyn_cast<typed::CallStmt>(statement)) {
      const auto* intrinsic = llvm::dyn_cast<typed::IntrinsicCall>(call->call);
      return intrinsic && familyOf(intrinsic->intrinsic) == typed::IntrinsicFamily::IeeeStatus;
    }
    bool found = false;
    forEachChild(
        *statement, [](const typed::Expr&) {},
        [&](typed::Block inner) { found = found || usesStatus(inner); });
    return found;
  });
}

/// The same operation as one of LLVM's constrained intrinsics.
llvm::Value* constrained(llvm::IRBuilder<>& builder, llvm::Instruction& operation, op::ID intrinsic) {
  if (const auto* comparison = llvm::dyn_cast<llvm::FCmpInst>(&operation)) {
    const llvm::CmpInst::Predicate predicate = comparison->getPredicate();
    const bool isQuiet = comparison->isEquality() || predicate == llvm::CmpInst::FCMP_ORD ||
                         predicate == llvm::CmpInst::FCMP_UNO;
    return builder.CreateConstrainedFPCmp(isQuiet ? op::experimental_constrained_fcmp
                                                  : op::experimental_constrained_fcmps,
                                          predicate, operation.getOperand(0), operation.getOperand(1));
  }
  if (llvm::isa<llvm::CastInst>(operation))
    return builder.CreateConstrainedFPCast(intrinsic, operation.getOperand(0), operation.getType());
  auto* call = llvm::dyn_cast<llvm::CallInst>(&operation);
  const llvm::SmallVector<llvm::Value*, 3> operands(call ? call->args() : operation.operands());
  llvm::SmallVector<llvm::Type*, 2> types{operation.getType()};
  if (intrinsic == op::experimental_constrained_ldexp) types.push_back(operands[1]->getType());
  return builder.CreateConstrainedFPCall(op::getOrInsertDeclaration(operation.getModule(), intrinsic, types),
                                         operands);
}

/// Where a callee's arithmetic is not pinned, the optimizer must not know the callee, and that it has no
/// effect.
void hideCallee(llvm::IRBuilder<>& builder, llvm::CallInst& call) {
  const llvm::Function* callee = call.getCalledFunction();
  if (call.isInlineAsm() || (callee && callee->isIntrinsic())) return;
  call.removeFnAttr(llvm::Attribute::Memory);
  if (callee && callee->getName().starts_with("ufort_")) return;
  auto* identity = llvm::FunctionType::get(builder.getPtrTy(), builder.getPtrTy(), false);
  call.setCalledOperand(builder.CreateCall(
      llvm::InlineAsm::get(identity, "", "=r,0", /*hasSideEffects=*/false), call.getCalledOperand()));
}

void pin(llvm::Function& function, bool hidesCallees) {
  llvm::IRBuilder<> builder(function.getContext());
  builder.setIsFPConstrained(true);
  for (llvm::Instruction& instruction : llvm::make_early_inc_range(llvm::instructions(function))) {
    builder.SetInsertPoint(&instruction);
    if (const op::ID intrinsic = llvm::getConstrainedIntrinsicID(instruction)) {
      instruction.replaceAllUsesWith(constrained(builder, instruction, intrinsic));
      instruction.eraseFromParent();
    } else if (auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction)) {
      call->addFnAttr(llvm::Attribute::StrictFP);
      if (hidesCallees) hideCallee(builder, *call);
    }
  }
}

} // namespace

void openIeeeScope(Context& context) {
  if (!usesStatus(context.procedure->body)) return;
  context.function.addFnAttr(llvm::Attribute::StrictFP);
  if (context.procedure->kind == typed::ProcedureKind::Program) return;
  llvm::Value* saved = CALL_RUNTIME(context, ufort_ieee_enter);
  addCleanup(context, [&context, saved] { CALL_RUNTIME(context, ufort_ieee_leave, saved); });
}

void pinArithmetic(FileContext& file) {
  for (llvm::Function& function : file.module)
    if (!function.isDeclaration() && function.hasFnAttribute(llvm::Attribute::StrictFP))
      pin(function, file.options.math.ignoreEnvironment);
}

} // namespace ufort::codegen
