// What SIMD tells the vectorizer. Whether vectors pay is still for that to judge.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/directive.h"

namespace ufort::codegen {

/// For a loop that has just been lowered, with its copies in place. Its blocks are those from `header` up to
/// `after`.
void allowVectors(Context& context, const typed::Directive& directive, llvm::BasicBlock& header,
                  llvm::BasicBlock& after);

} // namespace ufort::codegen
