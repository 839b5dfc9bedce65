#include "sema/units/link/flow_graph.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

#include <map>

namespace ufort::sema {

std::vector<size_t> FlowGraph::targetsReaching(const Slot& slot) {
  llvm::SetVector<const Slot*> upstream;
  upstream.insert(&slot);
  llvm::SetVector<size_t, std::vector<size_t>> targets;
  for (size_t next = 0; next < upstream.size(); ++next) {
    targets.insert_range(upstream[next]->targets);
    upstream.insert_range(upstream[next]->sources);
  }
  return targets.takeVector();
}

std::vector<FlowGraph::Pair> FlowGraph::misfits(llvm::function_ref<Fit(Pair)> compare) const {
  std::map<size_t, size_t> found;
  // Notes the first pair that differs, unless another fits.
  const auto seekFit = [&](llvm::ArrayRef<size_t> others, llvm::function_ref<Pair(size_t)> pairWith) {
    std::optional<Pair> first;
    for (const size_t other : others) {
      const Fit fit = compare(pairWith(other));
      if (fit == Fit::Fits) return;
      if (fit == Fit::Differs && !first) first = pairWith(other);
    }
    if (first) found.try_emplace(first->call, first->target);
  };
  for (const Slot& slot : llvm::make_second_range(slots)) {
    if (slot.calls.empty()) continue;
    const std::vector<size_t> targets = targetsReaching(slot);
    for (const size_t call : slot.calls) seekFit(targets, [&](size_t target) { return Pair{call, target}; });
    for (const size_t target : targets) seekFit(slot.calls, [&](size_t call) { return Pair{call, target}; });
  }
  std::vector<Pair> pairs;
  for (const auto& [call, target] : found) pairs.push_back({call, target});
  return pairs;
}

} // namespace ufort::sema
