#include "codegen/backend/wide_rows.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ScalarEvolutionExpressions.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/LoopUtils.h>

namespace ufort::codegen {
namespace {

/// In elements. LLVM merges the stores of a narrower row by shuffles.
constexpr int64_t narrowestRow = 9;
constexpr int64_t fewestStores = 16;
/// What the lanes would gain on a call of vector math, against what they lose on one store.
constexpr int64_t storesPerCall = 16;

bool isInWideRow(llvm::StoreInst& store, const llvm::Loop& loop, llvm::ScalarEvolution& evolution) {
  const auto* address = llvm::dyn_cast<llvm::SCEVAddRecExpr>(evolution.getSCEV(store.getPointerOperand()));
  const auto* step = address && address->getLoop() == &loop
                         ? llvm::dyn_cast<llvm::SCEVConstant>(address->getStepRecurrence(evolution))
                         : nullptr;
  const uint64_t bytes = store.getDataLayout().getTypeStoreSize(store.getValueOperand()->getType());
  return step && step->getAPInt().abs().uge(narrowestRow * bytes);
}

bool fillsWideRows(const llvm::Loop& loop, llvm::ScalarEvolution& evolution) {
  int64_t balance = 0;
  for (llvm::BasicBlock* block : loop.blocks())
    for (llvm::Instruction& instruction : *block) {
      if (auto* store = llvm::dyn_cast<llvm::StoreInst>(&instruction))
        balance += isInWideRow(*store, loop, evolution) ? 1 : -1;
      const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
      if (call &&
          !llvm::is_contained({llvm::Intrinsic::fmuladd, llvm::Intrinsic::fabs}, call->getIntrinsicID()) &&
          call->getType()->isFloatingPointTy())
        balance -= storesPerCall;
    }
  return balance >= fewestStores;
}

} // namespace

llvm::PreservedAnalyses WideRowsPass::run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses) {
  auto& evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  for (llvm::Loop* loop : analyses.getResult<llvm::LoopAnalysis>(function).getLoopsInPreorder())
    if (loop->isInnermost() && fillsWideRows(*loop, evolution))
      llvm::addStringMetadataToLoop(loop, "llvm.loop.isvectorized", 1);
  return llvm::PreservedAnalyses::all();
}

} // namespace ufort::codegen
