// The table of each type that a polymorphic value can have. Its address is the type's identity.
//
// A module's object defines the table of a type that has bindings, final subroutines or a parent. For other
// types each object that needs one has a copy, and the linker keeps the first.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// The words of a table. A function is null where there is nothing for it to do.
enum class TableEntry : uint8_t {
  Size,
  /// How many types its lineage has; zero for an intrinsic type.
  Depth,
  /// The tables of its ancestors, from the base type down to itself.
  Lineage,
  /// These three take the address of one value.
  Initialize,
  Duplicate,
  Free,
  Finalize,
  Assign,
  /// The code of each DerivedType::slots, in ufort's own convention.
  Bindings,
};

/// Of a type that is neither polymorphic nor character.
llvm::Constant* tableOf(FileContext& file, const typed::Type& type);
llvm::Constant* emptyTable(FileContext& file);
int64_t depthOf(const typed::DerivedType& type);
/// Defines those that other objects expect of this one, once its procedures are declared.
void defineTables(FileContext& file, const typed::Program& program);

} // namespace ufort::codegen
