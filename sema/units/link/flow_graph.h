// Which procedures can reach which calls, through dummy procedures and procedure pointers. These are the
// slots, and go by names. Calls and procedures are numbers that mean something to the caller.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringMap.h>

#include <vector>

namespace ufort::sema {

class FlowGraph {
public:
  enum class Fit : uint8_t {
    Fits,
    Differs,
    /// The call cannot be of that procedure, as the number of arguments is another.
    Unrelated,
  };
  struct Pair {
    size_t call;
    size_t target;
  };

  void addFlow(llvm::StringRef from, llvm::StringRef to) { slots[to].sources.push_back(&slots[from]); }
  void addTarget(llvm::StringRef slot, size_t target) { slots[slot].targets.push_back(target); }
  void addCall(llvm::StringRef slot, size_t call) { slots[slot].calls.push_back(call); }

  /// One slot may rightly serve procedures with different units, each at calls of its own. So what is wrong
  /// is a call that fits none of a slot's procedures, or a procedure that fits none of its calls. Gives at
  /// most one pair for each call, in their order.
  std::vector<Pair> misfits(llvm::function_ref<Fit(Pair)> compare) const;

private:
  struct Slot {
    std::vector<const Slot*> sources;
    std::vector<size_t> targets;
    std::vector<size_t> calls;
  };

  static std::vector<size_t> targetsReaching(const Slot& slot);

  llvm::StringMap<Slot> slots;
};

} // namespace ufort::sema
