#include "runtime/abi/coverage.h"
#include "runtime/support/vector.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace ufort::runtime {
namespace {

void addCount(uint32_t* total, const uint32_t* more) {
  uint64_t counts[2];
  std::memcpy(&counts[0], total, sizeof counts[0]);
  std::memcpy(&counts[1], more, sizeof counts[1]);
  counts[0] += counts[1];
  std::memcpy(total, &counts[0], sizeof counts[0]);
}

void addEarlierRuns(int descriptor, uint32_t* image, int64_t words) {
  Vector<uint32_t> earlier;
  earlier.resize(words);
  if (pread(descriptor, earlier.data(), 4 * words, 0) != 4 * words ||
      std::memcmp(earlier.data(), image, 4 * gcov::headerWords) != 0)
    return;
  for (int64_t record = gcov::headerWords; image[record] != 0;) {
    const int64_t first = record + 2;
    const int64_t end = first + image[record + 1] / 4;
    if (image[record] == gcov::summaryTag) image[first] += earlier[first];
    if (image[record] == gcov::countsTag)
      for (int64_t count = first; count < end; count += 2) addCount(image + count, earlier.data() + count);
    record = end;
  }
}

} // namespace
} // namespace ufort::runtime

void ufort_write_coverage(const char* path, uint32_t* image, int64_t words) {
  const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor >= 0) {
    // Tests often run side by side.
    flock(descriptor, LOCK_EX);
    ufort::runtime::addEarlierRuns(descriptor, image, words);
  }
  if (descriptor < 0 || pwrite(descriptor, image, 4 * words, 0) != 4 * words ||
      ftruncate(descriptor, 4 * words) != 0)
    std::fprintf(stderr, "cannot write the coverage to '%s': %s\n", path, std::strerror(errno));
  if (descriptor >= 0) close(descriptor);
}
