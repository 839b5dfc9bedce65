// The run-time checks of -fcheck=bounds. Without that option they emit nothing.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void checkSubscript(Context& context, const typed::Symbol& array, int dimension, const Dimension& bounds,
                    llvm::Value* subscript);
/// Of `count` subscripts that start at `first`.
void checkTriplet(Context& context, const typed::Symbol& array, int dimension, const Dimension& bounds,
                  llvm::Value* first, llvm::Value* count, llvm::Value* step);
void checkSubstring(Context& context, llvm::Value* length, llvm::Value* first, llvm::Value* last);
/// A scalar conforms with anything.
void checkConformance(Context& context, llvm::ArrayRef<llvm::Value*> left,
                      llvm::ArrayRef<llvm::Value*> right);
/// That a pointer or allocatable has data at this address.
void checkHasData(Context& context, const typed::Symbol& symbol, llvm::Value* address);
/// That an expression whose data is wanted is not an absent dummy.
void checkPresence(Context& context, const typed::Expr& expr);
/// That an actual argument of `count` elements fills a dummy, if that has a constant size.
void checkFillsDummy(Context& context, const typed::Symbol& dummy, llvm::Value* count, llvm::Value* length);
/// That an item of an array constructor is as long as the first.
void checkItemLength(Context& context, llvm::Value* first, llvm::Value* length);
/// That an integer is not zero.
void checkDivisor(Context& context, llvm::Value* divisor);

/// The extents of two arrays that conform, checked, with constants where either has them.
Extents commonExtents(Context& context, llvm::ArrayRef<llvm::Value*> left,
                      llvm::ArrayRef<llvm::Value*> right);

} // namespace ufort::codegen
