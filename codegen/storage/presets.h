// The values that the -finit- options give to local variables that have none of their own.
#pragma once

#include "codegen/storage/image.h"

namespace ufort::codegen {

inline bool hasPresets(const LowerOptions& options) {
  const Presets& presets = options.presets;
  return presets.integer || presets.real || presets.logical || presets.character;
}

/// For a variable that is not saved, or a function's result, on entry and after default initialization.
void applyPresets(Context& context, const typed::Symbol& symbol, const Variable& variable);
/// For a saved variable, after its defaults.
void applyPresets(FileContext& file, const typed::Symbol& symbol, Image& image);

} // namespace ufort::codegen
