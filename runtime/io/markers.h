// The layout of an unformatted sequential file, which is gfortran's.
//
// A record is one or more subrecords, each with its length before and after it. A negative leading length
// says that another subrecord follows, and a negative trailing one that another came before.
#pragma once

#include "runtime/io/connection.h"
#include "runtime/support/memory.h"

namespace ufort::runtime {

inline constexpr int64_t markerSize = 4;
inline constexpr int64_t longestSubrecord = 2'147'483'639;

struct Marker {
  int64_t length = 0;
  bool isContinued = false;
};

inline Marker decodeMarker(const Connection& connection, const char* bytes) {
  auto bits = load<uint32_t>(bytes);
  int64_t value = static_cast<int32_t>(connection.swapsBytes() ? __builtin_bswap32(bits) : bits);
  return {std::abs(value), value < 0};
}

inline bool writeMarker(Connection& connection, Marker marker) {
  auto bits = static_cast<uint32_t>(marker.isContinued ? -marker.length : marker.length);
  char bytes[markerSize];
  store(bytes, connection.swapsBytes() ? __builtin_bswap32(bits) : bits);
  return connection.file.write(bytes, sizeof bytes);
}

} // namespace ufort::runtime
