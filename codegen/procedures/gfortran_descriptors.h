// How gfortran describes an array, or a string of deferred length, to a procedure: the layout of GCC 8 on.
#pragma once

#include "codegen/core/context.h"
#include "codegen/core/value.h"

namespace ufort::codegen {

struct GfortranDescriptor {
  /// The dummy or result that it is for.
  const typed::Symbol& symbol;
  /// Of the descriptor. That of a scalar is nothing but the address of its data.
  llvm::Value* address;
  /// The hidden argument that goes with a character: its length, or the address of one that is deferred.
  llvm::Value* length;

  /// One that describes no data, and is followed in memory by its deferred length.
  static GfortranDescriptor make(Context& context, const typed::Symbol& symbol, llvm::Value* length);
  /// The bytes that `make` takes.
  static int64_t size(const typed::Symbol& symbol);

  /// What is not there has no elements.
  Variable read(Context& context) const;
  void write(Context& context, const Variable& data) const;
};

} // namespace ufort::codegen
