// The files of gcov, in the format of GCC 12 and later: 32-bit words, in records of a tag, a length in bytes,
// and contents. A program holds the image of each data file, and counts in place.
#pragma once

#include <cstdint>

namespace ufort::runtime::gcov {

inline constexpr uint32_t notesMagic = 0x67636e6f;
inline constexpr uint32_t dataMagic = 0x67636461;
inline constexpr uint32_t version = 0x4232322a; // "B22*"
// The magic number, the version, a stamp and a checksum.
inline constexpr int64_t headerWords = 4;

inline constexpr uint32_t functionTag = 0x01000000;
inline constexpr uint32_t blocksTag = 0x01410000;
inline constexpr uint32_t arcsTag = 0x01430000;
inline constexpr uint32_t linesTag = 0x01450000;
inline constexpr uint32_t countsTag = 0x01a10000;
// Its first word counts the runs.
inline constexpr uint32_t summaryTag = 0xa1000000;

} // namespace ufort::runtime::gcov

extern "C" {

// Adds the counts to those in the file, or replaces the file if it is from another compilation.
void ufort_write_coverage(const char* path, uint32_t* image, int64_t words);
}
