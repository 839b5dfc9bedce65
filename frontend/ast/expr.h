// Expressions, as written: `f(i)` is an Apply whether f is an array, a function, a type or a unit.
// A long sum is a deep tree; `frontend/limits.h` says how deep.
#pragma once

#include "frontend/ast/node.h"

namespace ufort::ast {

enum class ExprKind : uint8_t {
  IntegerLiteral,
  RealLiteral,
  ComplexLiteral,
  LogicalLiteral,
  StringLiteral,
  BozLiteral,
  NameRef,
  Apply,
  Component,
  Coindexed,
  Unary,
  Binary,
  Paren,
  ArrayConstructor,
  // These are not values, and appear only where their own comments say.
  ImpliedDo,
  Triplet,
  Star,
  LabelRef,
  InvalidExpr,
};

struct Expr {
  ExprKind kind;
  Range range;
};

using ExprList = llvm::ArrayRef<const Expr*>;

enum class Operator : uint8_t {
  Power,
  Multiply,
  Divide,
  Add,      ///< Also unary plus.
  Subtract, ///< Also negation.
  Concatenate,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Not,
  And,
  Or,
  Eqv,
  Neqv, ///< Also `.xor.`
  Defined,
};

/// `+`, `==`, `.and.`; empty for a defined operator.
llvm::StringRef spelling(Operator op);

/// An operator where it is written.
struct OperatorUse {
  Operator op = Operator::Defined;
  Range range;
  llvm::StringRef spelling;    ///< In lower case, otherwise as written: `.eq.`, `.cross.`.
  llvm::StringRef genericName; ///< The name of its generic interface: `operator(==)`, `operator(.cross.)`.
};

enum class TypeKeyword : uint8_t {
  Integer, ///< BYTE is `integer*1`.
  Real,
  DoublePrecision,
  Complex,
  DoubleComplex,
  Logical,
  Character,
  Derived,
};

struct TypeSpec {
  TypeKeyword keyword = TypeKeyword::Integer;
  Range range;
  const Expr* kind = nullptr;   ///< `real(8)`, `character(kind=1)`
  unsigned byteSize = 0;        ///< `real*8`, `complex*16`; never for CHARACTER.
  const Expr* length = nullptr; ///< CHARACTER only: an expression, a Star, or for `:` an empty Triplet.
  Name derived;                 ///< Empty for TYPE(*) and CLASS(*).
  bool isPolymorphic = false;   ///< Written with CLASS.
};

/// `i = first, last, step`
struct LoopControl {
  Name variable;
  const Expr* first = nullptr;
  const Expr* last = nullptr;
  const Expr* step = nullptr;
};

struct Argument {
  Name keyword;
  const Expr* value = nullptr;
  Range range;
};

/// The `kindParameter` of a literal, after its underscore, is an IntegerLiteral or a NameRef.
/// Literals have no sign: `-1` is a Unary.
struct IntegerLiteral : Node<Expr, ExprKind::IntegerLiteral> {
  llvm::StringRef digits;
  const Expr* kindParameter = nullptr;
};

struct RealLiteral : Node<Expr, ExprKind::RealLiteral> {
  llvm::StringRef text;    ///< Without the kind, and with `e` as any exponent letter: `1.5e-3`, `.5`, `2.`.
  char exponentLetter = 0; ///< As written, in lower case: 'e', 'd', 'q', or 0 for none.
  const Expr* kindParameter = nullptr;
};

/// The parts may be any expressions; the standard allows only signed literals and named constants.
struct ComplexLiteral : Node<Expr, ExprKind::ComplexLiteral> {
  const Expr* real = nullptr;
  const Expr* imaginary = nullptr;
};

struct LogicalLiteral : Node<Expr, ExprKind::LogicalLiteral> {
  bool value = false;
  const Expr* kindParameter = nullptr;
};

struct StringLiteral : Node<Expr, ExprKind::StringLiteral> {
  LocatedText value; ///< Without its quotes, and with doubled ones made single.
  bool isHollerith = false;
  const Expr* kindParameter = nullptr;
};

/// The digits are valid in the radix.
struct BozLiteral : Node<Expr, ExprKind::BozLiteral> {
  llvm::StringRef digits;
  unsigned radix = 16;
};

struct NameRef : Node<Expr, ExprKind::NameRef> {
  Name name;
};

/// `base(arguments)`: a call, element, section, substring, structure constructor or unit function.
/// The base is a NameRef, a Component, another Apply or a StringLiteral.
struct Apply : Node<Expr, ExprKind::Apply> {
  const Expr* base = nullptr;
  llvm::ArrayRef<Argument> arguments;
};

/// `base%name`
struct Component : Node<Expr, ExprKind::Component> {
  const Expr* base = nullptr;
  Name name;
};

struct Unary : Node<Expr, ExprKind::Unary> {
  OperatorUse op;
  const Expr* operand = nullptr;
};

struct Binary : Node<Expr, ExprKind::Binary> {
  OperatorUse op;
  const Expr* left = nullptr;
  const Expr* right = nullptr;
};

struct Paren : Node<Expr, ExprKind::Paren> {
  const Expr* inner = nullptr;
};

struct ArrayConstructor : Node<Expr, ExprKind::ArrayConstructor> {
  const TypeSpec* type = nullptr;
  ExprList items;
};

/// `(items, i = 1, n)`: an item of an array constructor, an I/O list, a DATA statement or another ImpliedDo.
struct ImpliedDo : Node<Expr, ExprKind::ImpliedDo> {
  ExprList items;
  const TypeSpec* type = nullptr; ///< `(i, integer :: i = 1, n)`
  LoopControl control;
};

/// `lower:upper:stride`, any part absent: an argument of an Apply, a CASE range, or a deferred length.
struct Triplet : Node<Expr, ExprKind::Triplet> {
  const Expr* lower = nullptr;
  const Expr* upper = nullptr;
  const Expr* stride = nullptr;
};

/// `*`: an assumed length or size, or an I/O unit or format.
struct Star : Node<Expr, ExprKind::Star> {};

/// A label as an I/O specifier's value, or `*10` as an argument of a CALL.
struct LabelRef : Node<Expr, ExprKind::LabelRef> {
  Label label;
};

/// The condition, selector or mask of a construct whose opening statement had a syntax error, already
/// reported.
struct InvalidExpr : Node<Expr, ExprKind::InvalidExpr> {};

} // namespace ufort::ast
