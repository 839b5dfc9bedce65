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
  CrayPointer,
  DerivedType,
  Sequence,
  SpecificBinding,
  Generic,
  Final,
  Enum,
  Interface,
  InterfaceProcedures,
  UnitDeclaration,
  UnitRelation,
  DeclarativeDirective, // directive.h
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
  SelectType,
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
  ImageControl,
  Io,
  Directive, // directive.h
};

/// The range, label and text of a construct are those of its opening statement.
struct Stmt : Line {
  StmtKind kind;

  bool isDeclaration() const { return kind < StmtKind::Data; }
  /// True too of an Assignment that turns out to define a statement function.
  bool isExecutable() const { return kind >= StmtKind::Assignment; }
};

using Block = llvm::ArrayRef<const Stmt*>;

/// Source that could not be read, which has been reported.
struct Invalid : Node<Stmt, StmtKind::Invalid> {
  /// The names that it may have declared. Nothing more should be said of them.
  llvm::ArrayRef<Name> names;
  /// It was a USE or PUBLIC statement, or a gap, so any name may have been meant to come from it.
  bool mayBringNames = false;
  /// It stands for any number of statements, such as those of a missing INCLUDE file.
  bool isGap = false;
};

/// CamFort's `!= unit(m) :: x`. The text is the source from `unit` to the end of the line, and the range is
/// exactly that text's.
struct UnitComment : Node<Stmt, StmtKind::UnitComment> {};

} // namespace ufort::ast
