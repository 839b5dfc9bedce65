// Private copies. While a construct is lowered, a variable's symbol is bound to its copy, and that of its
// twin to the original. Values pass between the two by ordinary assignment and ALLOCATE, whatever their type.
#pragma once

#include "codegen/core/bindings.h"
#include "sema/typed/directive.h"

#include <variant>

namespace ufort::codegen {

/// What a task takes of its variables when it is made: a number's value, or a copy on the heap.
using Snapshot = llvm::SmallDenseMap<const typed::Symbol*, std::variant<Value, Variable>, 4>;

Snapshot takeSnapshot(Context& context, const typed::Directive& task);

class PrivateCopies {
public:
  /// Makes the copies. They are released when the innermost CleanupScope closes.
  PrivateCopies(Context& context, const typed::Directive& directive, const Snapshot& snapshot);

  /// Gives the LINEAR variables their values for an iteration, counted from 0.
  void beginIteration(llvm::Value* iteration) const;
  /// For the thread that has run the last iteration or section.
  void copyOut() const;
  /// Adds this thread's part to each reduction.
  void combine() const;

private:
  struct Linear {
    const typed::Symbol* variable;
    llvm::Value* step;
    Variable start = {};
  };

  Context& context;
  const typed::Directive& directive;
  Bindings<typed::Symbol> bindings;
  llvm::SmallVector<Linear, 2> linears;
  /// The first value of each copy that goes back only if it changes.
  llvm::SmallDenseMap<const typed::Symbol*, Variable, 4> startingValues;
};

/// Lowers a construct's body with its copies in place, and combines them afterwards.
void withPrivateCopies(Context& context, const typed::Directive& directive,
                       llvm::function_ref<void(const PrivateCopies&)> lowerBody,
                       const Snapshot& snapshot = Snapshot());

/// Gives this thread's instance of a variable what another instance, at `source`, holds.
void copyInstance(Context& context, const typed::Twins& variable, llvm::Value* source);

} // namespace ufort::codegen
