#include "codegen/backend/constant_powers.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>

#include <cmath>

namespace ufort::codegen {
namespace {

constexpr double mostUlps = 4;

/// An exponent as `whole + half/2 + quarter/4`, or the opposite of that.
struct Recipe {
  int whole;
  bool half;
  bool quarter;
  bool isReciprocal;

  /// Each operation adds at most one, and a root halves the error of its operand.
  double ulps() const {
    const int factors = whole + int(half) + int(quarter);
    return (factors - 1) + (half ? 1 : 0) + (quarter ? 1.5 : 0) + (isReciprocal ? 1 : 0);
  }
};

std::optional<Recipe> recipeFor(const llvm::Instruction& instruction) {
  const auto* call = llvm::dyn_cast<llvm::IntrinsicInst>(&instruction);
  if (!call || call->getIntrinsicID() != llvm::Intrinsic::pow || call->getType()->getScalarSizeInBits() > 64)
    return std::nullopt;
  const auto* exponent = llvm::dyn_cast<llvm::ConstantFP>(call->getArgOperand(1));
  const double quarters = exponent ? 4 * std::abs(exponent->getValueAPF().convertToDouble()) : 0;
  if (!(quarters >= 1 && quarters <= 20) || quarters != std::floor(quarters)) return std::nullopt;
  const int count = static_cast<int>(quarters);
  const Recipe recipe{count / 4, count % 4 >= 2, count % 2 == 1, exponent->isNegative()};
  return recipe.ulps() <= mostUlps ? std::optional(recipe) : std::nullopt;
}

llvm::Value* follow(const Recipe& recipe, llvm::Instruction& call) {
  llvm::IRBuilder<> builder(&call);
  llvm::Value* base = call.getOperand(0);
  llvm::Value* root = nullptr;
  if (recipe.half || recipe.quarter) {
    // Such a power of -0 is +0. The root of any other negative number is still a NaN.
    base = builder.CreateFAdd(base, llvm::ConstantFP::get(base->getType(), 0));
    root = builder.CreateUnaryIntrinsic(llvm::Intrinsic::sqrt, base);
  }
  llvm::SmallVector<llvm::Value*> factors(recipe.whole, base);
  if (recipe.half) factors.push_back(root);
  if (recipe.quarter) factors.push_back(builder.CreateUnaryIntrinsic(llvm::Intrinsic::sqrt, root));
  // Dividing by each in turn, nothing overflows on the way to a small result.
  llvm::Value* power =
      recipe.isReciprocal ? llvm::ConstantFP::get(base->getType(), 1) : factors.pop_back_val();
  for (llvm::Value* factor : factors)
    power = recipe.isReciprocal ? builder.CreateFDiv(power, factor) : builder.CreateFMul(power, factor);
  return power;
}

} // namespace

llvm::PreservedAnalyses ConstantPowersPass::run(llvm::Function& function, llvm::FunctionAnalysisManager&) {
  bool isChanged = false;
  for (llvm::Instruction& instruction : llvm::make_early_inc_range(llvm::instructions(function))) {
    const std::optional<Recipe> recipe = recipeFor(instruction);
    if (!recipe) continue;
    instruction.replaceAllUsesWith(follow(*recipe, instruction));
    instruction.eraseFromParent();
    isChanged = true;
  }
  if (!isChanged) return llvm::PreservedAnalyses::all();
  return llvm::PreservedAnalyses::allInSet<llvm::CFGAnalyses>();
}

} // namespace ufort::codegen
