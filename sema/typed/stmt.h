// Checked statements. Declarations, FORMAT, DATA and CONTINUE leave none behind.
#pragma once

#include "sema/typed/expr.h"

namespace ufort::typed {

enum class StmtKind : uint8_t {
  Assign,
  PointerAssign,
  Call,
  Allocate,
  Deallocate,
  If,
  Select,
  SelectType,
  Do,
  DoWhile,
  DoConcurrent,
  Forall,
  Where,
  Associate,
  Block,
  Exit,
  Cycle,
  Label,
  Goto,
  ComputedGoto,
  AssignLabel,
  AssignedGoto,
  ArithmeticIf,
  Entry,
  Return,
  Stop,
  Io,        // sema/typed/io.h
  Directive, // sema/typed/directive.h
  Invalid,
};

struct Stmt {
  StmtKind kind;
  /// Of a construct, its opening statement.
  Range range;

  explicit Stmt(StmtKind kind) : kind(kind) {}
};

template <StmtKind Kind> struct StmtNode : Stmt {
  StmtNode() : Stmt(Kind) {}
  static bool classof(const Stmt* stmt) { return stmt->kind == Kind; }
};

/// A statement label, one object for each in a procedure.
struct Label {
  int number = 0;
  /// Where it is defined.
  Range range;
  /// The scope that its statement is in. A jump to it leaves the BLOCK and ASSOCIATE constructs between.
  const Scope* scope = nullptr;
  /// Whether a jump comes to it from outside the block that it is in, as old programs' may.
  bool isEnteredFromOutside = false;
  bool isFormat = false;
  /// A FORMAT's text, parentheses included.
  llvm::StringRef format;
};

/// Intrinsic assignment. The value has the target's type and kind, or any that a polymorphic target can take;
/// character lengths may differ. A whole allocatable target is reallocated to fit.
struct Assign : StmtNode<StmtKind::Assign> {
  const Expr* target = nullptr;
  const Expr* value = nullptr;
};

/// Of a data or procedure pointer. NULLIFY becomes these, with a Null target.
struct PointerAssign : StmtNode<StmtKind::PointerAssign> {
  const Expr* pointer = nullptr;
  const Expr* target = nullptr;
  /// Empty; or lower bounds alone, `p(0:) => t`; or both, which remaps the rank.
  llvm::ArrayRef<Bounds> bounds;
};

/// CALL, or a defined assignment, whose second argument is then in Parentheses if it is a variable.
struct CallStmt : StmtNode<StmtKind::Call> {
  /// A Call or an IntrinsicCall. An elemental one has the shape of its array arguments.
  const Expr* call = nullptr;
  /// Where RETURN 1, RETURN 2 and so on go.
  llvm::ArrayRef<const Label*> alternateReturns;
};

struct Allocation {
  const Expr* object = nullptr;
  /// Empty for a scalar, and where the bounds come from the source or mold.
  llvm::ArrayRef<Bounds> bounds;
};

struct Allocate : StmtNode<StmtKind::Allocate> {
  llvm::ArrayRef<Allocation> allocations;
  /// The type before `::`, if there is one.
  Type type;
  /// From `character(len=n) ::`.
  const Expr* length = nullptr;
  const Expr* source = nullptr;
  const Expr* mold = nullptr;
  const Expr* status = nullptr;
  const Expr* message = nullptr;
};

struct Deallocate : StmtNode<StmtKind::Deallocate> {
  llvm::ArrayRef<const Expr*> objects;
  const Expr* status = nullptr;
  const Expr* message = nullptr;
};

/// One arm of an IF or WHERE. The condition is null for ELSE, and for ELSEWHERE without a mask.
struct Branch {
  const Expr* condition = nullptr;
  Block body;
};

struct If : StmtNode<StmtKind::If> {
  llvm::ArrayRef<Branch> branches;
};

/// Constants. Both are the same expression for a single value; null leaves that end open.
struct CaseRange {
  const Expr* low = nullptr;
  const Expr* high = nullptr;
};

struct Case {
  /// Empty for CASE DEFAULT, which may stand anywhere among the cases.
  llvm::ArrayRef<CaseRange> ranges;
  Block body;
};

struct Select : StmtNode<StmtKind::Select> {
  const Expr* selector = nullptr;
  llvm::ArrayRef<Case> cases;
};

/// A counted loop. Its variable is an integer or, in old code, a real.
struct Do : StmtNode<StmtKind::Do> {
  LoopControl control;
  Block body;
};

struct DoWhile : StmtNode<StmtKind::DoWhile> {
  /// Null for a DO without a control.
  const Expr* condition = nullptr;
  Block body;
};

/// The header of DO CONCURRENT or FORALL. The indices are symbols of `scope`.
struct IndexSpace {
  const Scope* scope = nullptr;
  llvm::ArrayRef<LoopControl> indices;
  const Expr* mask = nullptr;
};

/// LOCAL variables are further symbols of the header's scope; the body opens by assigning LOCAL_INIT ones.
struct DoConcurrent : StmtNode<StmtKind::DoConcurrent> {
  IndexSpace space;
  Block body;
};

/// The body holds Assign, PointerAssign, defined assignment, Where and Forall.
struct Forall : StmtNode<StmtKind::Forall> {
  IndexSpace space;
  Block body;
};

/// The bodies hold Assign, elemental defined assignment and Where.
struct Where : StmtNode<StmtKind::Where> {
  llvm::ArrayRef<Branch> branches;
};

/// The names are the symbols of `scope`, each with its selector.
struct Associate : StmtNode<StmtKind::Associate> {
  const Scope* scope = nullptr;
  Block body;
};

/// One block of SELECT TYPE, in which the associate name has the guard's type.
struct TypeGuard {
  /// Polymorphic for CLASS IS, and no type for CLASS DEFAULT.
  Type type;
  const Associate* block = nullptr;
};

struct SelectType : StmtNode<StmtKind::SelectType> {
  const Expr* selector = nullptr;
  llvm::ArrayRef<TypeGuard> guards;
};

struct BlockConstruct : StmtNode<StmtKind::Block> {
  const Scope* scope = nullptr;
  Block body;
};

/// Leaves a loop, or any named construct.
struct Exit : StmtNode<StmtKind::Exit> {
  const Stmt* construct = nullptr;
};

struct Cycle : StmtNode<StmtKind::Cycle> {
  const Stmt* loop = nullptr;
};

/// Marks the place of a label, before the statements that its own statement became.
struct LabelStmt : StmtNode<StmtKind::Label> {
  const Label* label = nullptr;
};

struct Goto : StmtNode<StmtKind::Goto> {
  const Label* label = nullptr;
};

struct ComputedGoto : StmtNode<StmtKind::ComputedGoto> {
  const Expr* selector = nullptr;
  llvm::ArrayRef<const Label*> labels;
};

/// ASSIGN: stores the label's number in an integer variable.
struct AssignLabel : StmtNode<StmtKind::AssignLabel> {
  const Expr* variable = nullptr;
  const Label* label = nullptr;
};

struct AssignedGoto : StmtNode<StmtKind::AssignedGoto> {
  const Expr* variable = nullptr;
  /// The statement's own list, or else every label that the procedure ASSIGNs.
  llvm::ArrayRef<const Label*> labels;
};

struct ArithmeticIf : StmtNode<StmtKind::ArithmeticIf> {
  const Expr* value = nullptr;
  const Label* negative = nullptr;
  const Label* zero = nullptr;
  const Label* positive = nullptr;
};

/// Marks where an ENTRY starts. It stands at the top level of its procedure's body.
struct Entry : StmtNode<StmtKind::Entry> {
  const Procedure* entry = nullptr;
};

struct Return : StmtNode<StmtKind::Return> {
  const Expr* alternate = nullptr;
};

enum class StopKind : uint8_t { Stop, ErrorStop, Pause };

struct Stop : StmtNode<StmtKind::Stop> {
  StopKind how = StopKind::Stop;
  /// An integer or character scalar, or null.
  const Expr* code = nullptr;
  const Expr* quiet = nullptr;
};

/// A statement or construct that is wrong or unsupported, and has been reported. It keeps the parts that
/// could be checked. Any of its blocks may run, or none.
struct InvalidStmt : StmtNode<StmtKind::Invalid> {
  llvm::ArrayRef<const Expr*> operands;
  llvm::ArrayRef<Block> blocks;
};

/// Visits the expressions that stand directly in a statement, and then the blocks nested in it.
void forEachChild(const Stmt& stmt, llvm::function_ref<void(const Expr&)> visitExpr,
                  llvm::function_ref<void(Block)> visitBlock);

} // namespace ufort::typed
