#include "codegen/backend/masked_math.h"

#include <llvm/Analysis/VectorUtils.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;

/// The lanes in which `condition` is `when`.
struct Mask {
  llvm::Value* condition;
  bool when;

  bool operator==(const Mask&) const = default;
};

bool isVectorMath(const llvm::Value& value) {
  const auto* call = dyn_cast<llvm::CallInst>(&value);
  if (!call || !call->getCalledFunction() || !call->getType()->isVectorTy()) return false;
  namespace id = llvm::Intrinsic;
  return call->getCalledFunction()->getName().starts_with("_ZGV") ||
         llvm::is_contained({id::pow, id::exp, id::exp2, id::exp10, id::log, id::log2, id::log10, id::sin,
                             id::cos, id::tan, id::asin, id::acos, id::atan, id::atan2, id::sinh, id::cosh,
                             id::tanh},
                            call->getIntrinsicID());
}

bool keepsLanesApart(const llvm::User& user) {
  const auto* intrinsic = dyn_cast<llvm::IntrinsicInst>(&user);
  // A new value in a lane of an integer division could trap.
  if (const auto* operation = dyn_cast<llvm::BinaryOperator>(&user)) return !operation->isIntDivRem();
  return llvm::isa<llvm::UnaryOperator, llvm::FPExtInst, llvm::FPTruncInst, llvm::CmpInst, llvm::SelectInst>(
             user) ||
         isVectorMath(user) || (intrinsic && llvm::isTriviallyVectorizable(intrinsic->getIntrinsicID()));
}

/// Finds a mask, known before a call, outside which nothing depends on the call's result.
class MaskFinder {
public:
  MaskFinder(const llvm::Instruction& call, const llvm::DominatorTree& dominators)
      : call(call), dominators(dominators) {}

  std::optional<Mask> ofValue(const llvm::Value& value) {
    std::optional<Mask> common;
    for (const llvm::Use& use : value.uses()) {
      const std::optional<Mask> mask = --patience > 0 ? ofUse(use) : std::nullopt;
      if (!mask || (common && mask != common)) return std::nullopt;
      common = mask;
    }
    return common;
  }

private:
  std::optional<Mask> ofUse(const llvm::Use& use) {
    llvm::User& user = *use.getUser();
    const auto* intrinsic = dyn_cast<llvm::IntrinsicInst>(&user);
    std::optional<Mask> own;
    if (llvm::isa<llvm::SelectInst>(user) && use.getOperandNo() > 0)
      own = Mask{user.getOperand(0), use.getOperandNo() == 1};
    if (intrinsic && intrinsic->getIntrinsicID() == llvm::Intrinsic::masked_store && use.getOperandNo() == 0)
      own = Mask{intrinsic->getArgOperand(intrinsic->arg_size() - 1), true};
    if (own && own->condition->getType()->isVectorTy() && dominators.dominates(own->condition, &call))
      return own;
    return keepsLanesApart(user) ? ofValue(user) : std::nullopt;
  }

  const llvm::Instruction& call;
  const llvm::DominatorTree& dominators;
  int patience = 200;
};

void applyMask(llvm::CallInst& call, const Mask& mask) {
  llvm::IRBuilder<> builder(&call);
  llvm::Value* wanted = builder.CreateFreeze(mask.when ? mask.condition : builder.CreateNot(mask.condition));
  llvm::BasicBlock* before = call.getParent();
  llvm::Instruction* rejoin =
      llvm::SplitBlockAndInsertIfThen(builder.CreateOrReduce(wanted), call.getIterator(),
                                      /*Unreachable=*/false);
  builder.SetInsertPoint(&call);
  llvm::PHINode* result = builder.CreatePHI(call.getType(), 2);
  call.replaceAllUsesWith(result);
  call.moveBefore(rejoin->getIterator());
  llvm::Constant* harmless = llvm::ConstantFP::get(call.getType(), 0.5);
  result->addIncoming(harmless, before);
  result->addIncoming(&call, call.getParent());
  builder.SetInsertPoint(&call);
  for (llvm::Use& argument : call.args())
    if (!llvm::isa<llvm::Constant>(argument)) argument = builder.CreateSelect(wanted, argument, harmless);
}

} // namespace

llvm::PreservedAnalyses MaskedMathPass::run(llvm::Function& function,
                                            llvm::FunctionAnalysisManager& analyses) {
  // A mask may be computed from another call, but then through a comparison, which stays what it is.
  llvm::SmallVector<std::pair<llvm::CallInst*, Mask>> masked;
  for (llvm::Instruction& instruction : llvm::instructions(function))
    if (isVectorMath(instruction))
      if (const auto mask = MaskFinder(instruction, analyses.getResult<llvm::DominatorTreeAnalysis>(function))
                                .ofValue(instruction))
        masked.emplace_back(llvm::cast<llvm::CallInst>(&instruction), *mask);
  for (const auto& [call, mask] : masked) applyMask(*call, mask);
  return masked.empty() ? llvm::PreservedAnalyses::all() : llvm::PreservedAnalyses::none();
}

} // namespace ufort::codegen
