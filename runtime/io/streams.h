// Output through the buffers of C's `stdout` and `stderr`, so that it stays in order with that of C code in
// the same program. The runtime empties those buffers itself: stdio drops the data of a write that a signal
// interrupts, and forgets why one failed. An operation that returns false leaves the reason in errno.
#pragma once

#include <cstddef>
#include <cstdio>

namespace ufort::runtime {

// Gives it a large buffer, if it has none yet.
void enlargeStandardOutput();

bool writeToStream(std::FILE* stream, const char* bytes, size_t count);
bool flushStream(std::FILE* stream);

// Before other input or output that may depend on it. A failure is reported by the next `flushStream`.
void releaseStandardOutput();

} // namespace ufort::runtime
