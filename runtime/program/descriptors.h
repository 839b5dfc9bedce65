// System calls that see an operation through, though a handled signal interrupts it or the descriptor does
// not block. A failure leaves its reason in errno.
#pragma once

#include <cerrno>
#include <cstddef>
#include <sys/types.h>

namespace ufort::runtime {

template <typename Call> auto retryIfInterrupted(const Call& call) {
  for (;;)
    if (auto result = call(); result >= 0 || errno != EINTR) return result;
}

// As `read`. The buffers must be fit to flush, as a signal may end the program while it waits.
ssize_t readSome(int descriptor, char* bytes, size_t count);
bool writeFully(int descriptor, const char* bytes, size_t count);

// Connects those of the three that are closed to /dev/null. The next file to be opened would otherwise take
// the number, and with it whatever is printed.
void reserveStandardDescriptors();

} // namespace ufort::runtime
