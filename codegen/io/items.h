// Hands the runtime what a READ or WRITE transfers: the items of its list, or its namelist group.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/io.h"

namespace ufort::codegen {

/// An I/O statement that has begun.
struct OpenStatement {
  const typed::Io& io;
  /// The runtime's handle.
  llvm::Value* handle = nullptr;
  /// Where to go once an item has failed. Nothing if any failure ends the program.
  std::optional<JumpTarget> onFailure;
  /// Whether the program goes on after an error, as opposed to the end of a file.
  bool handlesError = false;
};

/// How the runtime is told the type of an item.
llvm::Value* itemType(Context& context, const typed::Type& type);

void transferItems(Context& context, const OpenStatement& statement);
void describeNamelist(Context& context, const OpenStatement& statement);

} // namespace ufort::codegen
