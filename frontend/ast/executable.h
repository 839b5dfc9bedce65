// Executable statements and constructs, other than I/O. The parser has matched END statements and construct
// names; it has not looked at the targets of branches, EXIT or CYCLE.
#pragma once

#include "frontend/ast/stmt.h"

namespace ufort::ast {

/// Or the definition of a statement function.
struct Assignment : Node<Stmt, StmtKind::Assignment> {
  const Expr* target = nullptr;
  const Expr* value = nullptr;
  Range equals;
};

/// With bounds, `p(1:n) => t`, the pointer is an Apply of Triplets.
struct PointerAssignment : Node<Stmt, StmtKind::PointerAssignment> {
  const Expr* pointer = nullptr;
  const Expr* target = nullptr;
};

struct Call : Node<Stmt, StmtKind::Call> {
  const Expr* callee = nullptr; ///< A NameRef or a Component.
  llvm::ArrayRef<Argument> arguments;
};

struct Construct : Stmt {
  Name name;
  /// Its range is invalid for a one-line IF, WHERE or FORALL, and for a DO that ends without END DO.
  Line end;
};

/// One arm of an IF or WHERE. The first arm's line is the construct's own, but has no label.
struct Branch : Line {
  const Expr* condition = nullptr; ///< Null for ELSE and a bare ELSEWHERE.
  Block body;
};

/// `if (c) statement` too, as one branch.
struct If : Node<Construct, StmtKind::If> {
  llvm::ArrayRef<Branch> branches;
};

/// `where (mask) assignment` too, as one branch.
struct Where : Node<Construct, StmtKind::Where> {
  llvm::ArrayRef<Branch> branches;
};

/// Counted, DO WHILE, or with neither, endless. In `do 10 ...`, a terminal statement that is not END DO is
/// the last of the body; when loops share it, of the innermost one's.
struct Do : Node<Construct, StmtKind::Do> {
  const LoopControl* control = nullptr;
  const Expr* condition = nullptr;
  Label terminal;
  Block body;
};

/// `(integer :: i = 1:n, j = 1:m:2, mask)`
struct ConcurrentHeader {
  const TypeSpec* type = nullptr;
  llvm::ArrayRef<LoopControl> controls;
  const Expr* mask = nullptr;
};

struct DoConcurrent : Node<Construct, StmtKind::DoConcurrent> {
  struct Locality {
    enum class Kind : uint8_t { Local, LocalInit, Shared, Reduce, DefaultNone };

    Kind kind = Kind::Local;
    llvm::ArrayRef<Name> names;
    Range range;
    Name operation; ///< Of REDUCE: `+`, `max`, `.and.`
  };

  ConcurrentHeader header;
  llvm::ArrayRef<Locality> localities;
  Label terminal;
  Block body;
};

/// The one-line statement too.
struct Forall : Node<Construct, StmtKind::Forall> {
  ConcurrentHeader header;
  Block body;
};

struct SelectCase : Node<Construct, StmtKind::SelectCase> {
  struct Case : Line {
    ExprList values; ///< Expressions and Triplets without a stride; empty for CASE DEFAULT.
    Block body;
  };

  const Expr* selector = nullptr;
  llvm::ArrayRef<Case> cases;
};

/// SELECT TYPE, or SELECT RANK.
struct SelectType : Node<Construct, StmtKind::SelectType> {
  /// TYPE IS, CLASS IS, whose type is polymorphic, or RANK. A default has neither type nor rank.
  struct Guard : Line {
    const TypeSpec* type = nullptr;
    const Expr* rank = nullptr; ///< May be a Star.
    Block body;
  };

  bool selectsRank = false;
  Name associateName; ///< The selector's own, if that is a bare name and none is given.
  const Expr* selector = nullptr;
  llvm::ArrayRef<Guard> guards;
};

struct Associate : Node<Construct, StmtKind::Associate> {
  struct Association {
    Name name;
    const Expr* selector = nullptr;
  };

  llvm::ArrayRef<Association> associations;
  Block body;
};

enum class ImageVerb : uint8_t {
  SyncAll,
  SyncImages,
  SyncMemory,
  Lock,
  Unlock,
  EventPost,
  EventWait,
  FailImage,
  Critical,
};

/// In lower case: `sync all`.
llvm::StringRef spelling(ImageVerb verb);

/// A statement that orders the work of images. An argument of SYNC IMAGES may be a Star.
struct ImageControl : Node<Stmt, StmtKind::ImageControl> {
  ImageVerb verb = ImageVerb::SyncAll;
  llvm::ArrayRef<Argument> arguments;
};

/// The body starts with the block's own declarations. A CRITICAL construct has none.
struct BlockConstruct : Node<Construct, StmtKind::BlockConstruct> {
  const ImageControl* critical = nullptr;
  Block body;
};

struct Continue : Node<Stmt, StmtKind::Continue> {};

struct Exit : Node<Stmt, StmtKind::Exit> {
  Name construct;
};

struct Cycle : Node<Stmt, StmtKind::Cycle> {
  Name construct;
};

struct Goto : Node<Stmt, StmtKind::Goto> {
  Label target;
};

struct ComputedGoto : Node<Stmt, StmtKind::ComputedGoto> {
  llvm::ArrayRef<Label> targets;
  const Expr* selector = nullptr;
};

struct AssignedGoto : Node<Stmt, StmtKind::AssignedGoto> {
  const NameRef* variable = nullptr;
  llvm::ArrayRef<Label> targets; ///< May be empty.
};

/// `assign 10 to i`
struct AssignLabel : Node<Stmt, StmtKind::AssignLabel> {
  Label target;
  const NameRef* variable = nullptr;
};

struct ArithmeticIf : Node<Stmt, StmtKind::ArithmeticIf> {
  const Expr* value = nullptr;
  Label negative;
  Label zero;
  Label positive;
};

struct Return : Node<Stmt, StmtKind::Return> {
  const Expr* alternate = nullptr;
};

struct Stop : Node<Stmt, StmtKind::Stop> {
  bool isError = false;
  const Expr* code = nullptr;
  const Expr* quiet = nullptr;
};

struct Pause : Node<Stmt, StmtKind::Pause> {
  const Expr* code = nullptr;
};

/// An object with bounds is an Apply, whose arguments are upper bounds or Triplets.
struct Allocate : Node<Stmt, StmtKind::Allocate> {
  const TypeSpec* type = nullptr;
  ExprList objects;
  const Expr* stat = nullptr;
  const Expr* errmsg = nullptr;
  const Expr* source = nullptr;
  const Expr* mold = nullptr;
};

struct Deallocate : Node<Stmt, StmtKind::Deallocate> {
  ExprList objects;
  const Expr* stat = nullptr;
  const Expr* errmsg = nullptr;
};

struct Nullify : Node<Stmt, StmtKind::Nullify> {
  ExprList pointers;
};

} // namespace ufort::ast
