// The names of a scope. USE shares a large module's table, so that it does not cost a copy of every name.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/ADT/iterator.h>

#include <memory>
#include <vector>

namespace ufort::typed {

struct Symbol;

class NameTable {
public:
  /// A null symbol hides the name in the shared tables.
  using Layer = llvm::DenseMap<llvm::StringRef, Symbol*>;
  using Entry = std::pair<llvm::StringRef, Symbol*>;

  Symbol* lookup(llvm::StringRef name) const;
  bool contains(llvm::StringRef name) const { return lookup(name) != nullptr; }
  /// A place of this table's own for the name, which starts with its present meaning.
  Symbol*& operator[](llvm::StringRef name);
  /// Does nothing if the name has a meaning.
  void add(llvm::StringRef name, Symbol* symbol);

  /// Makes another table's names visible, unless this or one shared earlier has them. It must not change.
  void share(const NameTable& table) { shared.push_back(&table); }
  /// A table with the same names, in a number of layers that is logarithmic in theirs.
  NameTable compacted() const;
  /// At least the number of names.
  size_t sizeBound() const;

  const Layer& own() const { return layer; }
  /// Its own and those that it shares, hidden names and all.
  llvm::SmallVector<const Layer*, 4> layers() const;

  /// Goes over the names as they were at `begin`, in no order.
  class Iterator : public llvm::iterator_facade_base<Iterator, std::forward_iterator_tag, const Entry> {
  public:
    Iterator() = default;
    explicit Iterator(std::vector<Entry> all)
        : left(all.size()), entries(std::make_shared<std::vector<Entry>>(std::move(all))) {}

    const Entry& operator*() const { return (*entries)[left - 1]; }
    bool operator==(const Iterator& other) const { return left == other.left; }
    Iterator& operator++() {
      --left;
      return *this;
    }

  private:
    size_t left = 0;
    std::shared_ptr<const std::vector<Entry>> entries;
  };

  Iterator begin() const;
  Iterator end() const { return {}; }

private:
  Symbol* lookupShared(llvm::StringRef name) const;

  Layer layer;
  llvm::SmallVector<const NameTable*, 1> shared;
};

} // namespace ufort::typed
