// Reads and writes Fortran values whose kind is known only at run time.
#pragma once

#include <cstdint>
#include <cstring>

namespace ufort::runtime {

template <typename T> T load(const void* address) {
  T value;
  std::memcpy(&value, address, sizeof value);
  return value;
}

template <typename T> void store(void* address, T value) { std::memcpy(address, &value, sizeof value); }

// These serve logicals too.
inline int64_t loadInteger(const void* address, int64_t size) {
  if (size == 4) return load<int32_t>(address);
  if (size == 8) return load<int64_t>(address);
  return size == 2 ? load<int16_t>(address) : load<int8_t>(address);
}

inline void storeInteger(void* address, int64_t size, int64_t value) {
  if (size == 4)
    store(address, static_cast<int32_t>(value));
  else if (size == 8)
    store(address, value);
  else if (size == 2)
    store(address, static_cast<int16_t>(value));
  else
    store(address, static_cast<int8_t>(value));
}

inline double loadReal(const void* address, int64_t size) {
  return size == 4 ? load<float>(address) : load<double>(address);
}

} // namespace ufort::runtime
