// Checked expressions. Casts, conversions and resolved generics are nodes, so that codegen has nothing
// to work out. Folding never replaces a node: it sets `value`, and the tree stays as the user wrote it
// for the unit checker and for messages.
//
// A program with errors has a tree too. A node keeps its kind where only an operand is in error, and has the
// error type if its own cannot be told. What the comments here promise of types and ranks holds only for
// operands that are not in error.
#pragma once

#include "sema/typed/constant.h"
#include "sema/typed/symbol.h"

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/Support/Casting.h>

namespace ufort::units {
struct ConversionStep;
} // namespace ufort::units

namespace ufort::typed {

/// Listed in sema/typed/intrinsic.h.
enum class Intrinsic : uint16_t;

enum class ExprKind : uint8_t {
  Error,
  Literal,
  Null,
  Name,
  Component,
  ArrayRef,
  Substring,
  ComplexPart,
  Unary,
  Binary,
  Cast,
  ImpliedDo,
  ArrayConstructor,
  StructureConstructor,
  Call,
  IntrinsicCall,
  UnitFunction,
};

struct Expr {
  ExprKind kind;
  Range range;
  Type type;
  /// One for each dimension: a constant, or `unknown`.
  llvm::ArrayRef<int64_t> extents;
  /// Set if the value is known at compile time.
  const Constant* value = nullptr;
  /// The unit checker's memo.
  mutable const sema::Measure* unit = nullptr;

  explicit Expr(ExprKind kind) : kind(kind) {}
  int rank() const { return static_cast<int>(extents.size()); }
  bool isScalar() const { return extents.empty(); }
  bool isError() const { return type.isError(); }
};

/// Gives a node its kind, and llvm::isa, cast and dyn_cast.
template <ExprKind Kind> struct ExprNode : Expr {
  ExprNode() : Expr(Kind) {}
  static bool classof(const Expr* expr) { return expr->kind == Kind; }
};

/// What is wrong or unknown, and has been reported. It keeps the parts that could be checked, such as the
/// arguments of an unknown function.
struct ErrorExpr : ExprNode<ExprKind::Error> {
  llvm::ArrayRef<const Expr*> operands;
};

/// A literal constant, complex ones included, or a constant that the compiler made up.
struct Literal : ExprNode<ExprKind::Literal> {
  /// A real literal's digits as written, without its kind: unit formulas read them exactly.
  llvm::StringRef digits;
  bool isHollerith = false;
};

/// NULL(). It has the type and rank of its mold, or none.
struct Null : ExprNode<ExprKind::Null> {};

/// A variable, a named constant, an ASSOCIATE name, or a procedure that is not being called.
struct Name : ExprNode<ExprKind::Name> {
  const Symbol* symbol = nullptr;
  /// If it is coindexed, the IMAGE_INDEX of its cosubscripts.
  const Expr* image = nullptr;
};

/// `base%component`. If the base is an array, the component is a scalar or is subscripted to one: in
/// `a(:)%x(2)` this node and the ArrayRef around it both have the shape of `a(:)`.
struct Component : ExprNode<ExprKind::Component> {
  const Expr* base = nullptr;
  const Symbol* component = nullptr;
  /// As in a Name.
  const Expr* image = nullptr;
};

/// Integers of any kind.
struct Subscript {
  /// A scalar subscript, or of rank 1 a vector subscript. Null for a triplet.
  const Expr* index = nullptr;
  /// The parts of a triplet, null where they are left out.
  const Expr* lower = nullptr;
  const Expr* upper = nullptr;
  const Expr* stride = nullptr;

  bool isTriplet() const { return index == nullptr; }
  bool isVector() const { return index != nullptr && !index->isScalar(); }
};

/// An element or a section. The base is a Name or a Component.
struct ArrayRef : ExprNode<ExprKind::ArrayRef> {
  const Expr* base = nullptr;
  llvm::ArrayRef<Subscript> subscripts;
};

/// Of each element, if the base is an array. A bound is null where it is left out.
struct Substring : ExprNode<ExprKind::Substring> {
  const Expr* base = nullptr;
  const Expr* first = nullptr;
  const Expr* last = nullptr;
};

/// `z%re` or `z%im`.
struct ComplexPart : ExprNode<ExprKind::ComplexPart> {
  const Expr* base = nullptr;
  bool isImaginary = false;
};

enum class UnaryOp : uint8_t { Plus, Negate, Not, Parentheses };

struct Unary : ExprNode<ExprKind::Unary> {
  UnaryOp op = UnaryOp::Plus;
  const Expr* operand = nullptr;
};

enum class BinaryOp : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Concatenate,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  And,
  Or,
  Eqv,
  Neqv,
};

/// The operands have the same type and kind, but for an integer exponent, which keeps its own.
/// Either may be a scalar while the other is an array.
struct Binary : ExprNode<ExprKind::Binary> {
  BinaryOp op = BinaryOp::Add;
  Range operatorRange;
  const Expr* left = nullptr;
  const Expr* right = nullptr;
};

/// An implicit conversion, element by element, as assignment does it: between numeric types, between
/// logicals and integers of any kind, from a BOZ literal's or a character constant's bits, or of a
/// character value to the constant length in `type`.
struct Cast : ExprNode<ExprKind::Cast> {
  const Expr* operand = nullptr;
};

/// `variable = start, end, step`. The three have the variable's type, and `step` may be null.
struct LoopControl {
  const Name* variable = nullptr;
  const Expr* start = nullptr;
  const Expr* end = nullptr;
  const Expr* step = nullptr;
};

/// Stands only in an array constructor, where its variable is a symbol of its own, or in an I/O list.
struct ImpliedDo : ExprNode<ExprKind::ImpliedDo> {
  LoopControl control;
  llvm::ArrayRef<const Expr*> items;
};

/// The items have its type and kind. Characters are padded or cut to `length` if there is one, else to
/// the length in `type` if that is known; otherwise they all have the length of the first.
struct ArrayConstructor : ExprNode<ExprKind::ArrayConstructor> {
  llvm::ArrayRef<const Expr*> items;
  const Expr* length = nullptr;
};

/// A value for each component, of its type: assigned, or pointed at if the component is a pointer. Null
/// where the component takes its default or stays unallocated.
struct StructureConstructor : ExprNode<ExprKind::StructureConstructor> {
  /// A value for the components that an ancestor of the type has, which are then null. It may be null.
  const Expr* parent = nullptr;
  llvm::ArrayRef<const Expr*> components;
};

/// The binding that a call goes through, as the declared type of its object has it.
struct BoundTo {
  const Binding* binding = nullptr;
  /// If it is passed, it is among the arguments too.
  const Expr* object = nullptr;

  /// Whether the object's dynamic type chooses the procedure, so that the callee gives only its interface.
  bool isDispatched() const { return binding && object->type.isPolymorphic && !binding->isNonOverridable; }
};

/// A reference to a function, or in a CallStmt to a subroutine; defined operations too.
struct Call : ExprNode<ExprKind::Call> {
  /// A Name or Component whose symbol is a specific procedure.
  const Expr* callee = nullptr;
  /// Null if the interface is implicit.
  const Procedure* interface = nullptr;
  /// In the order of the dummies. Null for an absent optional argument or an alternate return.
  llvm::ArrayRef<const Expr*> arguments;
  /// The generic name or operator that was resolved to the callee, if any.
  const Symbol* generic = nullptr;
  BoundTo bound;
};

struct IntrinsicCall : ExprNode<ExprKind::IntrinsicCall> {
  Intrinsic intrinsic{};
  /// The name as it was called, which may be a specific one such as DSQRT.
  llvm::StringRef name;
  /// In the order of the intrinsic's table row. Null where absent.
  llvm::ArrayRef<const Expr*> arguments;
};

/// `km(x)`, UNITLESS, QUANTITY, UNIT_CONVERT or UNIT_SIMPLIFY: the operand, element by element, in
/// another unit.
struct UnitFunction : ExprNode<ExprKind::UnitFunction> {
  const Expr* operand = nullptr;
  /// Null if the number stays as it is.
  const units::ConversionStep* step = nullptr;
};

/// The designator that this one selects a part of; null if it is not such a part.
const Expr* parentOf(const Expr& expr);
/// The Name or Component of the coarray that a designator is all or part of, or null.
const Expr* coarrayOf(const Expr& expr);
/// The symbol that a designator starts with: `a` in `a(i)%b(1:2)`. Null for any other expression.
const Symbol* baseSymbol(const Expr& expr);
/// The last symbol that a designator names: `b` in `a(i)%b(1:2)`.
const Symbol* lastSymbol(const Expr& expr);
/// The symbol of a bare Name or Component, with no subscripts after it; else null.
const Symbol* wholeSymbol(const Expr& expr);
/// Whether it designates storage that is no named constant, or is a call that returns a data pointer.
bool isVariable(const Expr& expr);
/// Whether it names a procedure or a procedure pointer, or is a call that returns one.
bool isProcedure(const Expr& expr);
/// Whether it is a whole pointer, a call that returns one, or NULL().
bool isPointer(const Expr& expr);
bool isAllocatable(const Expr& expr);
/// Whether it names a dummy that is declared `x(..)`. If so, its own rank means nothing.
bool isAssumedRank(const Expr& expr);
bool hasVectorSubscript(const Expr& expr);
/// Whether a designator's elements are known at compile time to lie end to end.
bool isSimplyContiguous(const Expr& expr);
/// The value of a scalar integer constant expression.
std::optional<int64_t> constantInteger(const Expr* expr);
/// The number of elements, where every extent is a constant.
std::optional<int64_t> constantSize(const Expr& expr);
/// Visits the operands, subscripts and arguments that stand directly in an expression.
void forEachChild(const Expr& expr, llvm::function_ref<void(const Expr&)> visit);
/// Whether it, or any expression within it that is not constant, passes the test.
bool anyPart(const Expr& expr, llvm::function_ref<bool(const Expr&)> test);

} // namespace ufort::typed
