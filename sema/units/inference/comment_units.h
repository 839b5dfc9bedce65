// The unit in a comment: `kg m**2/s**2`, `'a**2`. A name is a declared unit, else a catalogue symbol, else a
// new atomic unit.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// `text` starts at `start`. After a mistake, the result is the error measure.
const sema::Measure* readCommentUnit(Context& context, llvm::StringRef text, Location start);

} // namespace ufort::sema
