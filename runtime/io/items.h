// The items of an I/O list. An array is transferred as runs of evenly spaced elements.
#pragma once

#include "runtime/abi/io.h"
#include "runtime/support/vector.h"
#include "runtime/units/table.h"

#include <span>

namespace ufort::runtime {

// A complex(16).
inline constexpr size_t largestNumberSize = 32;

struct Item {
  char* address;
  ItemType type;
  int64_t size;
  uint8_t specialKind = 0; // see itemKindShift

  int realKind() const { return specialKind != 0 ? specialKind : static_cast<int>(size); }
  bool isWideText() const { return type == ItemType::Character && specialKind != 0; }
  // In characters. Any other item has one for each byte.
  int64_t length() const { return isWideText() ? size / specialKind : size; }
  // Another of the same type.
  Item at(char* other) const { return {other, type, size, specialKind}; }
  // The real or the imaginary part of a complex item.
  Item part(int index) const { return {address + index * (size / 2), ItemType::Real, size / 2, specialKind}; }
  std::string_view text() const { return {address, static_cast<size_t>(size)}; }
};

// From what compiled code passes.
inline Item itemAt(void* address, int32_t type, int64_t size) {
  return {static_cast<char*>(address), static_cast<ItemType>(type), size,
          static_cast<uint8_t>(type >> itemKindShift)};
}

struct Items {
  Item first;
  int64_t count = 1;
  int64_t stride = 0; // in bytes

  Item operator[](int64_t index) const { return first.at(first.address + index * stride); }
  bool isContiguous() const { return count == 1 || stride == first.size; }
};

struct ItemUnit {
  UnitTable table = nullptr;          // null if the item is unitless or abstract
  const UnitReader* reader = nullptr; // for input
  bool precedesText = false;
  bool isAbstract = false;

  bool exists() const { return table || isAbstract; }
};

struct Axis {
  int64_t lower;
  int64_t extent;
  int64_t stride; // in bytes
};

inline const char* typeName(ItemType type) {
  constexpr const char* names[] = {"INTEGER", "REAL", "COMPLEX", "LOGICAL", "CHARACTER", "derived-type"};
  return names[static_cast<size_t>(type)];
}

// Calls `visit` with each run in array element order, for as long as it returns true.
template <typename Visit> bool forEachRun(Item first, std::span<const Axis> axes, const Visit& visit) {
  if (axes.empty()) return visit(Items{first});
  Items run{first, axes.front().extent, axes.front().stride};
  size_t merged = 1;
  for (; merged < axes.size() && axes[merged].stride == run.count * run.stride; ++merged)
    run.count *= axes[merged].extent;
  if (merged == axes.size()) return visit(run);
  for (int64_t index = 0; index < axes.back().extent; ++index, first.address += axes.back().stride)
    if (!forEachRun(first, axes.first(axes.size() - 1), visit)) return false;
  return true;
}

// Calls `visit` once, with a packed copy of the array that is then copied back. One unit in the data can hold
// for a whole array, so an array with a unit is not read run by run.
template <typename Visit> bool asOneRun(Item first, std::span<const Axis> axes, const Visit& visit) {
  if (axes.size() <= 1) return forEachRun(first, axes, visit);
  Vector<char> packed;
  forEachRun(first, axes, [&](const Items& run) {
    for (int64_t index = 0; index < run.count; ++index) packed.append(run[index].address, first.size);
    return true;
  });
  auto count = static_cast<int64_t>(packed.size()) / first.size;
  bool result = visit(Items{first.at(packed.data()), count, first.size});
  const char* next = packed.data();
  forEachRun(first, axes, [&](const Items& run) {
    for (int64_t index = 0; index < run.count; ++index, next += first.size)
      std::memcpy(run[index].address, next, first.size);
    return true;
  });
  return result;
}

} // namespace ufort::runtime
