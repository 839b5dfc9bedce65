// The CFI_cdesc_t by which a BIND(C) procedure takes an argument of assumed shape or length, a pointer or an
// allocatable.
#pragma once

#include "codegen/core/descriptors.h"
#include "runtime/abi/descriptor.h"

namespace ufort::codegen {

struct CDescriptor {
  llvm::Value* address;

  /// One that describes no data, with room for this rank.
  static CDescriptor make(Context& context, int rank = runtime::maximumRank);

  llvm::Value* dataAddress(Context& context) const;
  llvm::Value* elementSize(Context& context) const;
  llvm::Value* rank(Context& context) const;
  /// What is polymorphic never comes from C, and has its type word just before the descriptor.
  llvm::Value* typeWordAddress(Context& context) const;
  llvm::Value* typeWord(Context& context) const;
  /// Counted from zero. Its stride is in bytes.
  Dimension dimension(Context& context, llvm::Value* axis) const;

  /// The data, taken to be of the symbol's type and rank. What is not there has no elements.
  Variable read(Context& context, const typed::Symbol& symbol) const;
  /// The dummy gives only the attribute.
  void write(Context& context, const typed::Symbol& dummy, const Variable& data) const;
  /// Has a pointer or allocatable that it describes take any change to it, as in whenChanged.
  void returnChanges(Context& context, const typed::Symbol& dummy, const Holder& holder) const;
};

CFI_type_t cTypeCode(const typed::Type& type);
CFI_attribute_t cAttribute(const typed::Symbol& dummy);

bool takesCDescriptor(const typed::Procedure& interface, const typed::Symbol& dummy);

/// Describes an actual argument whose association or allocation the callee cannot change.
llvm::Value* describeForC(Context& context, const typed::Symbol& dummy, const Variable& data);
/// Describes a pointer or allocatable, which takes the callee's changes when the innermost CleanupScope
/// closes.
llvm::Value* lendToC(Context& context, const typed::Symbol& dummy, const Holder& holder);

/// A dummy's storage, as Context::variables has it. `length` is its declared one, if it has one.
Variable receiveFromC(Context& context, const typed::Symbol& dummy, llvm::Value* descriptor,
                      llvm::Value* length);

/// Has `copyBack` run, when the innermost CleanupScope closes, if these bytes that stand for a dummy have
/// changed. Otherwise the actual is left alone, since a pointer may have been changed under another name.
void whenChanged(Context& context, const typed::Symbol& dummy, llvm::Value* address, int64_t bytes,
                 std::function<void()> copyBack);

} // namespace ufort::codegen
