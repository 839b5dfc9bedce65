#include "codegen/backend/guarded_sums.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IRBuilder.h>

namespace ufort::codegen {
namespace {

/// Only then does vectorizing pay, since the additions themselves get no faster.
bool hasSlowArithmetic(const llvm::Loop& loop) {
  for (const llvm::BasicBlock* block : loop.blocks()) {
    for (const llvm::Instruction& instruction : *block) {
      const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
      const bool isMath =
          call && call->getType()->isFloatingPointTy() && call->getIntrinsicID() != llvm::Intrinsic::fabs;
      if (isMath || instruction.getOpcode() == llvm::Instruction::FDiv) return true;
    }
  }
  return false;
}

/// Follows a sum from the start of a trip to its end, through the merges of branches and at most one
/// addition.
class Sum {
public:
  Sum(const llvm::Loop& loop, llvm::PHINode& start) : loop(loop), start(start) {}

  bool rewrite() {
    const int fromLatch = start.getBasicBlockIndex(loop.getLoopLatch());
    auto* end = llvm::dyn_cast<llvm::Instruction>(start.getIncomingValue(fromLatch));
    if (!end || end == &start || end->getOpcode() == llvm::Instruction::FAdd || !follow(end)) return false;
    const auto staysInChain = [&](llvm::Instruction* link) {
      return llvm::all_of(link->users(), [&](llvm::User* user) {
        auto* instruction = llvm::cast<llvm::Instruction>(user);
        return chain.contains(instruction) ||
               (link == end && (user == &start || !loop.contains(instruction)));
      });
    };
    const auto feedsOnItself = [&](llvm::Instruction* link) {
      return link->isBinaryOp() && llvm::any_of(link->operands(), [&](llvm::Value* operand) {
               return chain.contains(llvm::dyn_cast<llvm::Instruction>(operand));
             });
    };
    if (llvm::any_of(chain, feedsOnItself) || !staysInChain(&start) || !llvm::all_of(chain, staysInChain))
      return false;

    llvm::Value* term = termOf(end);
    llvm::IRBuilder<> builder(end->getParent(), llvm::isa<llvm::PHINode>(end)
                                                    ? end->getParent()->getFirstInsertionPt()
                                                    : end->getIterator());
    end->replaceAllUsesWith(builder.CreateFAddFMF(&start, term, flags));
    for (llvm::Instruction* link : chain) link->dropAllReferences();
    for (llvm::Instruction* link : chain) link->eraseFromParent();
    return true;
  }

private:
  bool follow(llvm::Value* value) {
    if (value == &start) return true;
    auto* link = llvm::dyn_cast<llvm::Instruction>(value);
    if (!link || !loop.contains(link)) return false;
    if (!chain.insert(link).second) return true;
    if (auto* merge = llvm::dyn_cast<llvm::PHINode>(link))
      return merge->getParent() != loop.getHeader() &&
             llvm::all_of(merge->incoming_values(), [&](llvm::Value* arm) { return follow(arm); });
    if (auto* choice = llvm::dyn_cast<llvm::SelectInst>(link))
      return follow(choice->getTrueValue()) && follow(choice->getFalseValue());
    const bool isSum = link->getOpcode() == llvm::Instruction::FAdd;
    if (!isSum && link->getOpcode() != llvm::Instruction::FSub) return false;
    flags = link->getFastMathFlags();
    const bool isFirst = link->getOperand(0) == &start;
    llvm::Value* term = link->getOperand(isFirst ? 1 : 0);
    return term != &start && (isFirst || (isSum && link->getOperand(1) == &start));
  }

  /// What has been added to the sum by the time it has this value.
  llvm::Value* termOf(llvm::Value* value) {
    if (value == &start) return llvm::ConstantFP::getNegativeZero(value->getType());
    if (llvm::Value* known = added.lookup(value)) return known;
    auto* link = llvm::cast<llvm::Instruction>(value);
    llvm::IRBuilder<> builder(link);
    llvm::Value* term = link->getOperand(link->getOperand(0) == &start && link->isBinaryOp() ? 1 : 0);
    if (auto* merge = llvm::dyn_cast<llvm::PHINode>(link)) {
      llvm::PHINode* merged = builder.CreatePHI(merge->getType(), merge->getNumIncomingValues());
      for (auto [arm, block] : llvm::zip(merge->incoming_values(), merge->blocks()))
        merged->addIncoming(termOf(arm), block);
      term = merged;
    } else if (auto* choice = llvm::dyn_cast<llvm::SelectInst>(link)) {
      llvm::Value* ifTrue = termOf(choice->getTrueValue());
      term = builder.CreateSelect(choice->getCondition(), ifTrue, termOf(choice->getFalseValue()));
    } else if (link->getOpcode() == llvm::Instruction::FSub) {
      term = builder.CreateFNeg(term);
    }
    return added[value] = term;
  }

  const llvm::Loop& loop;
  llvm::PHINode& start;
  llvm::SmallPtrSet<llvm::Instruction*, 4> chain;
  llvm::DenseMap<llvm::Value*, llvm::Value*> added;
  llvm::FastMathFlags flags;
};

} // namespace

llvm::PreservedAnalyses GuardedSumsPass::run(llvm::Function& function,
                                             llvm::FunctionAnalysisManager& analyses) {
  bool changed = false;
  for (const llvm::Loop* loop : analyses.getResult<llvm::LoopAnalysis>(function).getLoopsInPreorder()) {
    if (!loop->isInnermost() || !loop->getLoopLatch() || !hasSlowArithmetic(*loop)) continue;
    for (llvm::PHINode& phi : loop->getHeader()->phis())
      if (phi.getType()->isFloatingPointTy()) changed |= Sum(*loop, phi).rewrite();
  }
  if (!changed) return llvm::PreservedAnalyses::all();
  llvm::PreservedAnalyses preserved;
  preserved.preserveSet<llvm::CFGAnalyses>();
  return preserved;
}

} // namespace ufort::codegen
