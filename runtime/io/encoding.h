// Lets text files that editors have marked with their encoding be read like plain ones.
#pragma once

#include "runtime/io/file.h"

namespace ufort::runtime {

// For a file at its start. Passes over a UTF-8 mark, and substitutes UTF-8 for the text after a UTF-16 one.
// On failure the reason is in errno.
bool interpretByteOrderMark(File& file);

} // namespace ufort::runtime
