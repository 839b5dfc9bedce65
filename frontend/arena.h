// The bump allocator that owns trees. Everything in it dies together.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Allocator.h>

#include <initializer_list>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace ufort {

class Arena {
public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena() {
    for (auto cleanup = cleanups.rbegin(); cleanup != cleanups.rend(); ++cleanup)
      cleanup->destroy(cleanup->objects, cleanup->count);
  }

  template <typename T, typename... Arguments> T* make(Arguments&&... arguments) {
    void* place = allocator.Allocate<T>();
    if constexpr (std::is_constructible_v<T, Arguments...>)
      return own(new (place) T(std::forward<Arguments>(arguments)...), 1);
    else
      return own(new (place) T{std::forward<Arguments>(arguments)...}, 1);
  }

  /// Copies any contiguous sequence: an ArrayRef, a SmallVector or a std::vector.
  template <typename Sequence> auto copy(const Sequence& items) {
    using T = std::remove_cvref_t<decltype(*std::data(items))>;
    size_t count = std::size(items);
    if (count == 0) return llvm::ArrayRef<T>();
    T* place = allocator.Allocate<T>(count);
    std::uninitialized_copy_n(std::data(items), count, place);
    return llvm::ArrayRef<T>(own(place, count), count);
  }

  template <typename T> llvm::ArrayRef<T> copy(std::initializer_list<T> items) {
    return copy(llvm::ArrayRef<T>(items));
  }

  llvm::StringRef save(llvm::StringRef text) { return text.copy(allocator); }

private:
  struct Cleanup {
    void* objects;
    size_t count;
    void (*destroy)(void*, size_t);
  };

  template <typename T> T* own(T* objects, size_t count) {
    if constexpr (!std::is_trivially_destructible_v<T>)
      cleanups.push_back(
          {objects, count, [](void* first, size_t n) { std::destroy_n(static_cast<T*>(first), n); }});
    return objects;
  }

  llvm::BumpPtrAllocatorImpl<llvm::MallocAllocator, 65536> allocator;
  std::vector<Cleanup> cleanups;
};

} // namespace ufort
