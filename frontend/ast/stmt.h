// What statements share. Declarations and executable statements form one ordered list, because
// `f(i) = e` may be either; sema checks their order.
#pragma once

#include "frontend/ast/expr.h"

namespace ufort::ast {

enum class StmtKind : uint8_t {
  // declaration.h
  Use,
  Import,
  Implicit,
  TypeDeclaration,
  ProcedureDeclaration,
  AttributeStmt,
  Access,
  Parameter,
  Common,
  Equivalence,
  Namelist,
  DerivedType,
  Sequence,
  Enum,
  Interface,
  InterfaceProcedures,
  UnitDeclaration,
  UnitRelation,
  // These may stand among declarations and among executable statements.
  Data,
  Format,
  Entry,
  UnitComment,
  Invalid,
  // executable.h
  Assignment,
  PointerAssignment,
  Call,
  If,
  Do,
  DoConcurrent,
  SelectCase,
  Where,
  Forall,
  Associate,
  BlockConstruct,
  Continue,
  Exit,
  Cycle,
  Goto,
  ComputedGoto,
  AssignedGoto,
  AssignLabel,
  ArithmeticIf,
  Return,
  Stop,
  Pause,
  Allocate,
  Deallocate,
  Nullify,
  Io,
};

/// The range, label and text of a construct are those of its opening statement.
struct Stmt : Line {
  StmtKind kind;

  bool isDeclaration() const { return kind < StmtKind::Data; }
  /// True too of an Assignment that turns out to define a statement function.
  bool isExecutable() const { return kind >= StmtKind::Assignment; }
};

using Block = llvm::ArrayRef<const Stmt*>;

/// A statement with a syntax error, already reported. Nothing more should be said of the names in it.
struct Invalid : Node<Stmt, StmtKind::Invalid> {
  llvm::ArrayRef<Name> names;
  bool isUse = false; ///< It began with USE, so any name may have been meant to come from it.
};

/// CamFort's `!= unit(m) :: x`. The text is the source from `unit` to the end of the line, and the range is
/// exactly that text's.
struct UnitComment : Node<Stmt, StmtKind::UnitComment> {};

} // namespace ufort::ast
