// Checks expressions. No function here returns null for an expression that is present: after a mistake
// it reports once and returns an expression for which isError() holds.
#pragma once

#include "frontend/ast/expr.h"
#include "sema/context.h"

namespace ufort::sema {

/// Checks a data value. A procedure's name is an error.
const typed::Expr* checkExpr(Context& context, const ast::Expr& expr);
/// Checks an actual argument or a pointer's target, which may also be a procedure, NULL(), a BOZ literal
/// or a whole assumed-size array.
const typed::Expr* checkOperand(Context& context, const ast::Expr& expr);

/// Stands for a reference to something unknown, which may be an array or a procedure, and keeps its parts.
const typed::Expr* checkUnknownReference(Context& context, Range range, const typed::Expr* base,
                                         llvm::ArrayRef<ast::Argument> arguments);
/// Puts an expression that is wrong for its place, which has been reported, under an error node.
inline const typed::Expr* invalidate(Context& context, const typed::Expr* expr) {
  return expr->isError() ? expr : context.errorExpr(expr->range, {expr});
}
/// Whether an error keeps its value or size from being known. Its rank is then only a guess.
bool dependsOnError(const typed::Expr& expr);
/// Whether one of its bounds, or its length, is in error.
bool hasUnknownSize(const typed::Symbol& symbol);

/// Reports an operand that is not a data value.
const typed::Expr* requireValue(Context& context, const typed::Expr* expr);

/// Checks a scalar of a category, in any kind. `what` names the place: "a subscript". Null gives null.
const typed::Expr* checkScalar(Context& context, const ast::Expr* expr, typed::Category category,
                               llvm::StringRef what);
const typed::Expr* requireScalar(Context& context, const typed::Expr* expr, typed::Category category,
                                 llvm::StringRef what);
inline const typed::Expr* checkInteger(Context& context, const ast::Expr* expr, llvm::StringRef what) {
  return checkScalar(context, expr, typed::Category::Integer, what);
}
std::optional<int64_t> checkConstantInteger(Context& context, const ast::Expr& expr, llvm::StringRef what);
/// Reports a value that is not a kind of the category. Then, or without a value, the type's kind is unknown.
typed::Type typeOfKind(Context& context, Range range, typed::Category category, std::optional<int64_t> kind);

/// Checks a variable that the statement changes. `action` completes "cannot ... 'x'": "read into".
const typed::Expr* checkVariable(Context& context, const ast::Expr& expr, llvm::StringRef action);
/// Reports what is no variable, or is INTENT(IN), PROTECTED, or out of a pure procedure's reach.
bool requireDefinable(Context& context, const typed::Expr& expr, llvm::StringRef action);
/// The same for a change to a pointer's association, and not to its target.
bool requireAssociable(Context& context, const typed::Expr& pointer, llvm::StringRef action);

/// Checks the bounds and step of a loop. An index with a scope of its own is not yet visible in them.
typed::LoopControl checkLoopBounds(Context& context, const ast::LoopControl& control);
/// Gives checked bounds their variable, and its type.
typed::LoopControl bindLoopVariable(Context& context, typed::LoopControl bounds, const typed::Expr* variable);
/// Checks the control of a DO or implied DO whose variable is already known.
inline typed::LoopControl checkLoopControl(Context& context, const ast::LoopControl& control,
                                           const typed::Expr* variable) {
  return bindLoopVariable(context, checkLoopBounds(context, control), variable);
}
/// Whether a control is free of errors. Its variable is null if that is in error.
bool isValid(const typed::LoopControl& control);

/// Casts to a type that assignment can reach, and folds. A character is cut or padded if `type` has a length.
const typed::Expr* convert(Context& context, const typed::Expr* expr, typed::Type type);
/// Whether intrinsic assignment can give a value of one type to a variable of the other.
bool isAssignable(const typed::Expr& value, typed::Type type);
/// Checks that assignment can reach the type, and converts, leaving a character's length alone.
/// `target` is for the message: "'x'", "component 'mass'".
const typed::Expr* convertForAssignment(Context& context, const typed::Expr* value, typed::Type type,
                                        llvm::StringRef target);

/// The shape of an elemental operation on these operands, null ones aside. Reports those that differ.
std::optional<llvm::ArrayRef<int64_t>> conform(Context& context, llvm::ArrayRef<const typed::Expr*> operands);
/// `[3, 4]`, with `:` for an extent that is not known.
std::string shapeText(llvm::ArrayRef<int64_t> extents);
/// Whether two arrays have the same rank, and no extents that are known to differ.
bool mayHaveSameShape(llvm::ArrayRef<int64_t> first, llvm::ArrayRef<int64_t> second);
/// The number of values in `first, last, step`, where that is known: also in `i - 1, i + 1`.
int64_t tripCount(const typed::Expr* first, const typed::Expr* last, const typed::Expr* step);
bool isWholeAssumedSize(const typed::Expr& expr);
/// Extents for a rank, none of them known.
llvm::ArrayRef<int64_t> unknownExtents(int rank);
/// The extents that a symbol's declaration gives it.
llvm::ArrayRef<int64_t> declaredExtents(Context& context, const typed::Symbol& symbol);

const typed::Expr* makeLiteral(Context& context, Range range, const typed::Constant* value);
const typed::Expr* makeLiteral(Context& context, Range range, typed::Type type, typed::Scalar value);
const typed::Name* makeName(Context& context, Range range, typed::Symbol& symbol);
const typed::Expr* parenthesize(Context& context, Range range, const typed::Expr* operand);
/// An intrinsic operation, checked and folded.
const typed::Expr* makeBinary(Context& context, typed::BinaryOp op, Range operatorRange,
                              const typed::Expr* left, const typed::Expr* right);

/// The source text of an expression on one line, shortened if it is long, for messages.
std::string quote(const Context& context, Range range);
/// "real(8) array of rank 2", "integer", "a procedure".
std::string describe(const typed::Expr& expr);

} // namespace ufort::sema
