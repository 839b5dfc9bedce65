#include "sema/typed/name_table.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::typed {

Symbol* NameTable::lookupShared(llvm::StringRef name) const {
  for (const NameTable* table : shared)
    if (Symbol* symbol = table->lookup(name)) return symbol;
  return nullptr;
}

Symbol* NameTable::lookup(llvm::StringRef name) const {
  const auto found = layer.find(name);
  return found != layer.end() ? found->second : lookupShared(name);
}

Symbol*& NameTable::operator[](llvm::StringRef name) {
  const auto [entry, isNew] = layer.try_emplace(name);
  if (isNew) entry->second = lookupShared(name);
  return entry->second;
}

void NameTable::add(llvm::StringRef name, Symbol* symbol) {
  if (Symbol*& slot = (*this)[name]; !slot) slot = symbol;
}

size_t NameTable::sizeBound() const {
  size_t size = layer.size();
  for (const NameTable* table : shared) size += table->sizeBound();
  return size;
}

llvm::SmallVector<const NameTable::Layer*, 4> NameTable::layers() const {
  llvm::SmallVector<const Layer*, 4> all{&layer};
  for (const NameTable* table : shared)
    for (const Layer* each : table->layers())
      if (!llvm::is_contained(all, each)) all.push_back(each);
  return all;
}

NameTable NameTable::compacted() const {
  NameTable result;
  result.layer = layer;
  if (shared.empty()) return result;
  const NameTable* base =
      *llvm::max_element(shared, [](auto* a, auto* b) { return a->sizeBound() < b->sizeBound(); });
  for (const NameTable* table : shared) {
    if (table == base) continue;
    for (const auto& [name, symbol] : *table)
      if (Symbol* meaning = lookup(name); meaning != base->lookup(name)) result.layer[name] = meaning;
  }
  // Each layer is at least twice the size of the one above it.
  result.shared = {base};
  while (result.shared.size() == 1 && 2 * result.layer.size() >= result.shared.front()->layer.size()) {
    const NameTable& next = *result.shared.front();
    result.layer.insert(next.layer.begin(), next.layer.end());
    result.shared = next.shared;
  }
  return result;
}

NameTable::Iterator NameTable::begin() const {
  std::vector<Entry> entries;
  const auto all = layers();
  for (const auto [index, each] : llvm::enumerate(all)) {
    for (const Entry entry : *each) {
      const auto hasItToo = [&](const Layer* earlier) {
        return earlier->lookup(entry.first) == entry.second;
      };
      if (entry.second && (index == 0 || (lookup(entry.first) == entry.second &&
                                          std::none_of(all.begin(), all.begin() + index, hasItToo))))
        entries.push_back(entry);
    }
  }
  return Iterator(std::move(entries));
}

} // namespace ufort::typed
