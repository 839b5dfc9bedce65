// Entries that stand in one of the context's maps for a while, hiding any that were there.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

template <typename Key> class Bindings {
public:
  explicit Bindings(llvm::DenseMap<const Key*, Variable>& map) : map(map) {}
  Bindings(const Bindings&) = delete;
  Bindings& operator=(const Bindings&) = delete;

  ~Bindings() {
    for (auto& [key, previous] : llvm::reverse(hidden)) {
      if (previous)
        map[key] = std::move(*previous);
      else
        map.erase(key);
    }
  }

  void bind(const Key& key, const Variable& variable) {
    const auto found = map.find(&key);
    hidden.emplace_back(&key, found == map.end() ? std::nullopt : std::optional(found->second));
    map[&key] = variable;
  }

private:
  llvm::DenseMap<const Key*, Variable>& map;
  std::vector<std::pair<const Key*, std::optional<Variable>>> hidden;
};

} // namespace ufort::codegen
