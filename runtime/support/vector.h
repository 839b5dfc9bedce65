// A growable array of plain values. std::vector would link the C++ exception machinery into every program.
#pragma once

#include "runtime/abi/program.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string_view>
#include <type_traits>

namespace ufort::runtime {

template <typename T> class Vector {
  static_assert(std::is_trivially_copyable_v<T>);

public:
  Vector() = default;
  Vector(const Vector&) = delete;
  Vector& operator=(const Vector&) = delete;
  ~Vector() {
    if (elements) std::free(elements); // most never grow, and so save the call
  }

  T* data() const { return elements; }
  T* begin() const { return elements; }
  T* end() const { return elements + count; }
  T& operator[](size_t index) const { return elements[index]; }
  size_t size() const { return count; }
  bool empty() const { return count == 0; }

  void clear() { count = 0; }

  // New elements are not initialized.
  void resize(size_t size) {
    if (size > capacity) [[unlikely]]
      grow(size);
    count = size;
  }

  T* extend(size_t added) {
    resize(count + added);
    return end() - added;
  }

  void push(const T& element) { *extend(1) = element; }

  void append(const T* first, size_t added) {
    if (added != 0) std::memcpy(extend(added), first, added * sizeof(T));
  }

private:
  T* elements = nullptr;
  size_t count = 0;
  size_t capacity = 0;

  __attribute__((noinline)) void grow(size_t size) {
    capacity = std::max({size, 2 * capacity, 256 / sizeof(T)});
    elements = static_cast<T*>(ufort_reallocate(elements, capacity * sizeof(T), nullptr));
  }
};

class Text : public Vector<char> {
public:
  std::string_view view() const { return {data(), size()}; }

  void add(std::string_view text) { append(text.data(), text.size()); }

  void assign(std::string_view text) {
    clear();
    add(text);
  }

  const char* terminated() {
    push('\0');
    resize(size() - 1);
    return data();
  }
};

// `new` and `delete`, likewise without exceptions.
template <typename T> T* create() { return new (ufort_allocate(sizeof(T), nullptr)) T(); }

template <typename T> void destroy(T* object) {
  object->~T();
  std::free(object);
}

} // namespace ufort::runtime
