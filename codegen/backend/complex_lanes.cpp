#include "codegen/backend/complex_lanes.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/VectorUtils.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/Local.h>

#include <map>

namespace ufort::codegen {
namespace {

using llvm::BinaryOperator;
using llvm::dyn_cast;
using llvm::Instruction;
using llvm::ShuffleVectorInst;
using llvm::Value;

/// Two vectors that are wanted as one: `first[0], second[0], first[1], ...`.
using Pair = std::pair<Value*, Value*>;

unsigned lanesOf(const Value* vector) {
  return llvm::cast<llvm::FixedVectorType>(vector->getType())->getNumElements();
}

/// The even or the odd lanes of a vector.
struct Half {
  Value* whole = nullptr;
  unsigned parity = 0;
};

Half halfOf(Value* value) {
  auto* shuffle = dyn_cast<ShuffleVectorInst>(value);
  if (shuffle && lanesOf(shuffle->getOperand(0)) == 2 * lanesOf(shuffle))
    for (const unsigned parity : {0, 1})
      if (llvm::equal(shuffle->getShuffleMask(), llvm::createStrideMask(parity, 2, lanesOf(shuffle))))
        return {shuffle->getOperand(0), parity};
  return {};
}

bool isMerge(const ShuffleVectorInst& shuffle) {
  return shuffle.getType()->isFPOrFPVectorTy() && shuffle.hasOneUse() &&
         llvm::isa<llvm::StoreInst>(shuffle.user_back()) &&
         llvm::equal(shuffle.getShuffleMask(), llvm::createInterleaveMask(lanesOf(shuffle.getOperand(0)), 2));
}

bool isSum(const BinaryOperator& operation) {
  return operation.getOpcode() == Instruction::FAdd || operation.getOpcode() == Instruction::FSub;
}

Value* withoutNegation(Value* value) {
  auto* negation = dyn_cast<llvm::UnaryOperator>(value);
  return negation ? negation->getOperand(0) : value;
}

/// How a pair is made.
struct Recipe {
  enum class Kind : uint8_t { Impossible, Merge, Pick, Negation, Operation };
  Kind kind = Kind::Impossible;
  llvm::SmallVector<Pair, 2> parts = {};
};

class BlockRewriter {
public:
  BlockRewriter(llvm::BasicBlock& block, llvm::BasicBlock& dominator)
      : block(block), dominator(dominator), builder(block.getContext()) {}

  bool run();

private:
  bool isInvariant(const Value* value) const {
    const auto* instruction = dyn_cast<Instruction>(value);
    return !instruction || instruction->getParent() != &block;
  }
  bool isPossible(Pair pair);
  Recipe findRecipe(Pair pair);
  void collect(Pair pair, llvm::SetVector<Pair>& needed);
  bool savesWork(llvm::ArrayRef<ShuffleVectorInst*> merges);
  Value* build(Pair pair);
  Value* follow(const Recipe& recipe, Pair pair);
  Value* alternate(Value* even, Value* odd);

  llvm::BasicBlock& block;
  llvm::BasicBlock& dominator;
  llvm::IRBuilder<> builder;
  std::map<Pair, Recipe> recipes;
  std::map<Pair, Value*> built;
};

bool BlockRewriter::isPossible(Pair pair) {
  constexpr size_t mostPairs = 2000;
  if (!recipes.contains(pair))
    recipes.emplace(pair, recipes.size() < mostPairs ? findRecipe(pair) : Recipe{});
  return recipes[pair].kind != Recipe::Kind::Impossible;
}

Recipe BlockRewriter::findRecipe(Pair pair) {
  const auto [first, second] = pair;
  if (isInvariant(first) && isInvariant(second)) return {Recipe::Kind::Merge};
  if (halfOf(first).whole && halfOf(first).whole == halfOf(second).whole) return {Recipe::Kind::Pick};
  // A real factor of both parts.
  if (first == second) return {Recipe::Kind::Merge};
  if (const Pair plain{withoutNegation(first), withoutNegation(second)}; plain != pair)
    return isPossible(plain) ? Recipe{Recipe::Kind::Negation, {plain}} : Recipe{};

  const auto* a = dyn_cast<BinaryOperator>(first);
  const auto* b = dyn_cast<BinaryOperator>(second);
  if (!a || !b || isInvariant(a) || isInvariant(b)) return {};
  if (a->getOpcode() != b->getOpcode() && !(isSum(*a) && isSum(*b))) return {};
  const auto match = [&](int left, int right) -> Recipe {
    const Pair one{a->getOperand(left), b->getOperand(right)};
    const Pair other{a->getOperand(1 - left), b->getOperand(1 - right)};
    return isPossible(one) && isPossible(other) ? Recipe{Recipe::Kind::Operation, {one, other}} : Recipe{};
  };
  const Recipe straight = match(0, 0);
  if (straight.kind != Recipe::Kind::Impossible) return straight;
  return b->isCommutative() ? match(0, 1) : a->isCommutative() ? match(1, 0) : Recipe{};
}

void BlockRewriter::collect(Pair pair, llvm::SetVector<Pair>& needed) {
  if (!needed.insert(pair)) return;
  for (const Pair& part : recipes[pair].parts) collect(part, needed);
}

/// Whether the old arithmetic dies, and the new is no more than it was.
bool BlockRewriter::savesWork(llvm::ArrayRef<ShuffleVectorInst*> merges) {
  llvm::SetVector<Pair> needed;
  for (const ShuffleVectorInst* merge : merges) collect({merge->getOperand(0), merge->getOperand(1)}, needed);
  llvm::SmallPtrSet<const Value*, 32> replaced(llvm::from_range, merges);
  llvm::SmallPtrSet<const Value*, 32> operations;
  size_t newOperations = 0;
  for (const Pair& pair : needed) {
    const Recipe::Kind kind = recipes[pair].kind;
    newOperations += kind == Recipe::Kind::Operation;
    for (Value* value : {pair.first, pair.second}) {
      if (kind == Recipe::Kind::Operation) operations.insert(value);
      if (kind == Recipe::Kind::Negation && withoutNegation(value) != value) replaced.insert(value);
    }
  }
  replaced.insert_range(operations);
  return 2 * newOperations <= operations.size() && llvm::all_of(operations, [&](const Value* operation) {
           return llvm::all_of(operation->users(),
                               [&](const Value* user) { return replaced.contains(user); });
         });
}

/// The even lanes of one vector and the odd lanes of the other.
Value* BlockRewriter::alternate(Value* even, Value* odd) {
  if (even == odd) return even;
  const int lanes = static_cast<int>(lanesOf(even));
  llvm::SmallVector<int> mask;
  for (int lane = 0; lane < lanes; ++lane) mask.push_back(lane + lane % 2 * lanes);
  return builder.CreateShuffleVector(even, odd, mask);
}

Value* BlockRewriter::follow(const Recipe& recipe, Pair pair) {
  const auto [first, second] = pair;
  switch (recipe.kind) {
  case Recipe::Kind::Impossible: break;
  case Recipe::Kind::Merge: {
    // No later pass would take it out of the loop.
    const llvm::IRBuilderBase::InsertPointGuard guard(builder);
    if (isInvariant(first) && isInvariant(second)) builder.SetInsertPoint(dominator.getTerminator());
    return builder.CreateShuffleVector(first, second, llvm::createInterleaveMask(lanesOf(first), 2));
  }
  case Recipe::Kind::Pick: {
    llvm::SmallVector<int> mask;
    for (unsigned lane = 0; lane < lanesOf(first); ++lane)
      for (Value* part : {first, second}) mask.push_back(static_cast<int>(2 * lane + halfOf(part).parity));
    return builder.CreateShuffleVector(halfOf(first).whole, mask);
  }
  case Recipe::Kind::Negation: {
    Value* plain = build(recipe.parts[0]);
    Value* negated = builder.CreateFNeg(plain);
    return alternate(first == recipe.parts[0].first ? plain : negated,
                     second == recipe.parts[0].second ? plain : negated);
  }
  case Recipe::Kind::Operation: {
    Value* left = build(recipe.parts[0]);
    Value* right = build(recipe.parts[1]);
    const auto* a = llvm::cast<BinaryOperator>(first);
    const auto* b = llvm::cast<BinaryOperator>(second);
    const llvm::FastMathFlags flags = a->getFastMathFlags() & b->getFastMathFlags();
    Value* even = builder.CreateBinOpFMF(a->getOpcode(), left, right, flags);
    if (a->getOpcode() == b->getOpcode()) return even;
    return alternate(even, builder.CreateBinOpFMF(b->getOpcode(), left, right, flags));
  }
  }
  llvm_unreachable("the pair has no recipe");
}

Value* BlockRewriter::build(Pair pair) {
  if (!built.contains(pair)) built.emplace(pair, follow(recipes[pair], pair));
  return built[pair];
}

bool BlockRewriter::run() {
  llvm::SmallVector<ShuffleVectorInst*> merges;
  for (Instruction& instruction : block)
    if (auto* shuffle = dyn_cast<ShuffleVectorInst>(&instruction))
      if (isMerge(*shuffle) && isPossible({shuffle->getOperand(0), shuffle->getOperand(1)}))
        merges.push_back(shuffle);
  if (merges.empty() || !savesWork(merges)) return false;
  // In order, so that what is built for one merge comes before the later ones that share it.
  llvm::SmallVector<llvm::WeakTrackingVH> dead;
  for (ShuffleVectorInst* merge : merges) {
    builder.SetInsertPoint(merge);
    merge->replaceAllUsesWith(build({merge->getOperand(0), merge->getOperand(1)}));
    dead.emplace_back(merge);
  }
  llvm::RecursivelyDeleteTriviallyDeadInstructions(dead);
  return true;
}

} // namespace

llvm::PreservedAnalyses ComplexLanesPass::run(llvm::Function& function,
                                              llvm::FunctionAnalysisManager& analyses) {
  const auto& tree = analyses.getResult<llvm::DominatorTreeAnalysis>(function);
  bool changed = false;
  for (llvm::BasicBlock& block : function)
    if (const llvm::DomTreeNode* node = tree.getNode(&block); node && node->getIDom())
      changed |= BlockRewriter(block, *node->getIDom()->getBlock()).run();
  return changed ? llvm::PreservedAnalyses::allInSet<llvm::CFGAnalyses>() : llvm::PreservedAnalyses::all();
}

} // namespace ufort::codegen
