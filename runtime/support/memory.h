// Reads and writes Fortran values whose kind is known only at run time.
#pragma once

#include "units/quad.h"

#include <cstdint>
#include <cstring>

namespace ufort::runtime {

template <typename T> T load(const void* address) {
  T value;
  std::memcpy(&value, address, sizeof value);
  return value;
}

template <typename T> void store(void* address, T value) { std::memcpy(address, &value, sizeof value); }

// These serve logicals too. Of an integer(16), this gives the low half.
inline int64_t loadInteger(const void* address, int64_t size) {
  if (size == 4) return load<int32_t>(address);
  if (size >= 8) return load<int64_t>(address);
  return size == 2 ? load<int16_t>(address) : load<int8_t>(address);
}

inline __int128 loadWideInteger(const void* address, int64_t size) {
  return size == 16 ? load<__int128>(address) : loadInteger(address, size);
}

inline void storeInteger(void* address, int64_t size, __int128 value) {
  if (size == 4)
    store(address, static_cast<int32_t>(value));
  else if (size == 8)
    store(address, static_cast<int64_t>(value));
  else if (size == 16)
    store(address, value);
  else if (size == 2)
    store(address, static_cast<int16_t>(value));
  else
    store(address, static_cast<int8_t>(value));
}

// For the kinds 10 and 16.
inline units::Quad loadWideReal(const void* address, int kind) {
  return kind == 10 ? load<long double>(address) : load<units::Quad>(address);
}

inline void storeWideReal(void* address, int kind, units::Quad value) {
  if (kind == 16) return store(address, value);
  const auto extended = static_cast<long double>(value);
  std::memcpy(std::memset(address, 0, sizeof extended), &extended, kind);
}

// For the kinds 4 and 8.
inline double loadReal(const void* address, int64_t size) {
  return size == 4 ? load<float>(address) : load<double>(address);
}

} // namespace ufort::runtime
