// What can be told about the values of expressions without evaluating them.
#pragma once

#include "sema/typed/expr.h"

namespace ufort::codegen {

/// Whether evaluating it may change something, or give another value the second time.
bool hasSideEffects(const typed::Expr& expr);
/// Whether two expressions of one statement are sure to be equal.
bool isSameValue(const typed::Expr& a, const typed::Expr& b);
/// `a - b` for scalar integers such as `i + 1` and `i`, where that is a constant.
std::optional<int64_t> constantDifference(const typed::Expr& a, const typed::Expr& b);
/// Whether its value lies in storage of its own, as a function's result or a constructor does.
bool makesNewValue(const typed::Expr& expr);
/// Whether each element of an array expression comes from the same element of its array operands.
bool isElementwise(const typed::Expr& expr);

/// One name of a designator, with its subscripts: none for a scalar or a whole array.
struct Part {
  const typed::Symbol* symbol;
  llvm::ArrayRef<typed::Subscript> subscripts;

  typed::Subscript subscript(int dimension) const {
    return subscripts.empty() ? typed::Subscript{} : subscripts[dimension];
  }
};

llvm::SmallVector<Part, 4> partsOf(const typed::Expr& designator);
bool hasPointer(llvm::ArrayRef<Part> parts);
/// The subscripts, triplet parts and substring bounds that stand directly in a designator.
llvm::SmallVector<const typed::Expr*, 4> selectorsOf(const typed::Expr& designator);

} // namespace ufort::codegen
