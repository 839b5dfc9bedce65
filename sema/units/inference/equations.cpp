#include "sema/units/inference/equations.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using Outcome = UnitSolver::Outcome;
using Chain = std::vector<const Equation*>;

/// An equation with an unknown that no other has can always be satisfied, so it is no part of the conflict.
void dropLooseEnds(Chain& chain, const Equation& conflict) {
  llvm::DenseMap<const Word*, llvm::SmallDenseSet<const Equation*, 4>> users;
  const auto enter = [&](const Equation* equation) {
    forEachUnknown(*equation, [&](const Unknown& unknown) { users[&unknown].insert(equation); });
  };
  enter(&conflict);
  llvm::for_each(chain, enter);

  llvm::DenseSet<const Equation*> dropped;
  auto pending = llvm::to_vector(llvm::make_first_range(users));
  while (!pending.empty()) {
    const auto& remaining = users[pending.pop_back_val()];
    if (remaining.size() != 1 || remaining.contains(&conflict)) continue;
    const Equation* loose = *remaining.begin();
    dropped.insert(loose);
    forEachUnknown(*loose, [&](const Unknown& unknown) {
      users[&unknown].erase(loose);
      pending.push_back(&unknown);
    });
  }
  llvm::erase_if(chain, [&](const Equation* equation) { return dropped.contains(equation); });
}

bool conflictsWithout(Measures& measures, const Chain& chain, const Equation* omitted,
                      const Equation& conflict) {
  UnitSolver solver(measures);
  for (const Equation* equation : chain)
    if (equation != omitted) solver.equate(equation->left.unit, equation->right.unit);
  return solver.equate(conflict.left.unit, conflict.right.unit) == Outcome::Fails;
}

} // namespace

void forEachUnknown(const Equation& equation, llvm::function_ref<void(const Unknown&)> visit) {
  for (const Measure* side : {equation.left.unit, equation.right.unit})
    for (const Term& term : side->terms)
      if (const auto* unknown = llvm::dyn_cast<Unknown>(term.word)) visit(*unknown);
}

/// Solves afresh, outwards from the conflict and nearest equations first, until one fails.
std::vector<size_t> Equations::search(Measures& measures, const Equation& conflict) {
  UnitSolver solver(measures);
  if (solver.equate(conflict.left.unit, conflict.right.unit) == Outcome::Fails) return {};
  std::deque<const Word*> frontier;
  llvm::DenseSet<const Word*> reached;
  const auto reach = [&](const Unknown& unknown) {
    if (reached.insert(&unknown).second) frontier.push_back(&unknown);
  };
  forEachUnknown(conflict, reach);

  std::vector<size_t> found;
  llvm::DenseSet<size_t> tried;
  for (; !frontier.empty(); frontier.pop_front())
    for (const size_t index : mentions[frontier.front()]) {
      if (!tried.insert(index).second) continue;
      const Outcome outcome = solver.equate(all[index].left.unit, all[index].right.unit);
      if (outcome != Outcome::Holds) found.push_back(index);
      if (outcome == Outcome::Fails) return found;
      forEachUnknown(all[index], reach);
    }
  return {};
}

Chain Equations::chainTo(Measures& measures, const Measure* left, const Measure* right) {
  for (; indexed < all.size(); ++indexed)
    forEachUnknown(all[indexed], [&](const Unknown& unknown) { mentions[&unknown].push_back(indexed); });
  const Equation conflict{{left}, {right}};
  std::vector<size_t> found = search(measures, conflict);
  llvm::sort(found);
  Chain chain;
  for (const size_t index : found) chain.push_back(&all[index]);
  dropLooseEnds(chain, conflict);

  // This takes quadratic time, and nobody reads a chain that is too long for it.
  constexpr size_t longestTrimmed = 48;
  if (chain.size() <= longestTrimmed)
    for (const Equation* equation : Chain(chain))
      if (conflictsWithout(measures, chain, equation, conflict)) llvm::erase(chain, equation);
  return chain;
}

} // namespace ufort::sema
