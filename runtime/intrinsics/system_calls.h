// What the intrinsics that call the operating system share.
#pragma once

#include "runtime/support/text.h"
#include "runtime/support/vector.h"

#include <cerrno>
#include <sys/stat.h>

namespace ufort::runtime {

/// A Fortran string as C wants it, without its trailing blanks.
struct CString : Text {
  CString(const char* text, int64_t length, bool trims = true) {
    const std::string_view whole(text, length);
    assign(trims ? trimEnd(whole) : whole);
  }
};

inline void assignText(char* target, int64_t length, std::string_view text) {
  if (target) ufort_assign_string(target, length, text.data(), std::ssize(text));
}

inline int32_t statusOf(int result) { return result == 0 ? 0 : errno; }

// The values of STAT.
void describeFile(const struct stat& file, int64_t* values);

} // namespace ufort::runtime
