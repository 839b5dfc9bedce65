// Intrinsic assignment and pointer assignment.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

/// Assigns to a scalar. It converts numbers and logicals, pads or cuts characters, and copies allocatable
/// components. It finalizes nothing.
void assign(Context& context, const Variable& target, const Value& value);
/// Likewise to a scalar variable such as STAT= or IOSTAT=, which is not reallocated.
void assign(Context& context, const typed::Expr& target, const Value& value);
/// Assigns an LLVM integer of any width, or an i1, to an integer or logical variable.
void assignInteger(Context& context, const typed::Expr& target, llvm::Value* integer);

void lowerAssignment(Context& context, const typed::Expr& target, const typed::Expr& value);

/// The bounds that an allocatable takes from a value: those of a whole array, and otherwise from 1.
Extents lowerBoundsOf(Context& context, const typed::Expr& value, const ArrayValue& array);
/// Gives an allocatable that is not allocated a copy of a value.
void assignAllocatable(Context& context, const Holder& target, const typed::Expr& value);

/// Pointer assignment, of a data or procedure pointer.
void pointAt(Context& context, const Holder& pointer, const typed::Expr& target,
             llvm::ArrayRef<typed::Bounds> bounds = {});
/// What a pointer would point at, with a null address for a disassociated one. A procedure has only an
/// address.
Variable lowerTarget(Context& context, const typed::Expr& target);

/// MOVE_ALLOC.
void moveAllocation(Context& context, const Holder& from, const Holder& to);

/// Whether all of its arrays lie end to end. Its elements can then be asked for by a first index that runs
/// through the whole array, which makes one long loop of a nest of short ones.
bool isFlat(const Context& context, const typed::Expr& expr);

} // namespace ufort::codegen
