// OpenMP's directives, which are read under -fopenmp and -fopenmp-simd. The parser has seen that each clause
// is one that its directive takes, and has given each construct its statements.
#pragma once

#include "frontend/ast/executable.h"

namespace ufort::ast {

/// A directive that combines no others. PARALLEL DO has two leaves.
enum class Leaf : uint8_t {
  // These take the loop that follows.
  Distribute,
  Do,
  TaskLoop,
  Loop,
  Simd,
  // These take a block.
  Target,
  TargetData,
  Teams,
  Parallel,
  Master,
  Masked,
  Sections,
  Section,
  Single,
  Workshare,
  Scope,
  Task,
  TaskGroup,
  Critical,
  Ordered, ///< It takes none if it has DEPEND.
  // This takes one assignment, or two.
  Atomic,
  // These stand alone.
  TargetEnterData,
  TargetExitData,
  TargetUpdate,
  Barrier,
  TaskWait,
  TaskYield,
  Flush,
  Cancel,
  CancellationPoint,
  DependObject,
  // These stand among declarations.
  ThreadPrivate,
  DeclareReduction,
  DeclareSimd,
  DeclareTarget,
};

inline bool takesLoop(Leaf leaf) { return leaf <= Leaf::Simd; }

enum class ClauseKind : uint8_t {
  // Lists of variables.
  Private,
  FirstPrivate,
  LastPrivate,
  Shared,
  /// Also IN_REDUCTION.
  Reduction,
  TaskReduction,
  Linear,
  CopyIn,
  CopyPrivate,
  Map,
  /// Any other that only names things, and asks nothing of a host: ALIGNED, UNIFORM, TO, USE_DEVICE_PTR.
  Mention,
  Depend,
  Detach,
  // A word, and for SCHEDULE an expression after it.
  Default,
  DefaultMap,
  Schedule,
  DistSchedule,
  ProcBind,
  Bind,
  Order,
  // An expression.
  If,
  Final,
  NumThreads,
  ThreadLimit,
  Priority,
  GrainSize,
  NumTasks,
  Filter,
  Collapse,
  SafeLength,
  /// An integer that a host has no use for: DEVICE, NUM_TEAMS, HINT, SIMDLEN.
  Advice,
  /// Its expression is optional.
  Ordered,
  // Nothing.
  NoWait,
  NoGroup,
  Threads,
  Simd,
  Read,
  Write,
  /// On DEPOBJ it takes a word.
  Update,
  Capture,
  Destroy,
  /// SEQ_CST, and the weaker orders that it covers.
  Ordering,
  /// The kind of construct that CANCEL ends.
  Cancelled,
  /// A freedom that need not be used: UNTIED, MERGEABLE, RELAXED, INBRANCH.
  Permission,
  Unsupported,
};

struct ClauseRule {
  llvm::StringLiteral name;
  ClauseKind kind;
  /// A bit for each Leaf that takes it.
  uint64_t leaves = 0;

  bool suits(Leaf leaf) const { return (leaves >> static_cast<unsigned>(leaf) & 1) != 0; }
  /// Whether words and a colon may come before its items.
  bool takesModifiers() const;
};

struct DirectiveRule {
  llvm::StringLiteral name;
  /// Outermost first. None if it is not supported.
  std::initializer_list<Leaf> leaves = {};
};

llvm::ArrayRef<ClauseRule> clauseRules();
llvm::ArrayRef<DirectiveRule> directiveRules();
/// `PARALLEL`
std::string toText(Leaf leaf);

/// `(modifiers: items: tail)`
struct ClauseList {
  /// Words without their blanks, or a reduction's operator.
  llvm::ArrayRef<Name> modifiers;
  ExprList items;
  /// The items that are written `/name/`.
  llvm::ArrayRef<Name> commonBlocks;
  const Expr* tail = nullptr;
};

struct Clause : ClauseList {
  const ClauseRule* rule = nullptr;
  Range range;

  ClauseKind kind() const { return rule->kind; }
};

inline std::string toText(const Clause& clause) { return clause.rule->name.upper(); }

/// What executable and declarative directives share. Their text starts with `!$omp`.
struct DirectiveParts {
  llvm::ArrayRef<Leaf> leaves;
  /// As the standard writes it, in lower case.
  llvm::StringRef title;
  /// What follows the title in parentheses: the name of a CRITICAL, or the list of FLUSH or THREADPRIVATE.
  ClauseList list;
  /// Those of its END directive too.
  llvm::ArrayRef<Clause> clauses;

  /// The first of its kind, or null.
  const Clause* find(ClauseKind kind) const;
};

/// The body of SECTIONS is a SECTION directive for each section, the first included.
struct Directive : Node<Construct, StmtKind::Directive>, DirectiveParts {
  Block body;
  /// It has been reported, and may lack clauses or statements.
  bool hasError = false;
  /// Only until the parser has paired it with its opening.
  bool isEnd = false;
};

struct DeclarativeDirective : Node<Stmt, StmtKind::DeclarativeDirective>, DirectiveParts {
  // Of DECLARE REDUCTION, whose identifier is the one modifier of its list.
  llvm::ArrayRef<const TypeSpec*> types;
  /// Each is an Assignment or a Call. The initializer may be null.
  const Stmt* combiner = nullptr;
  const Stmt* initializer = nullptr;
};

} // namespace ufort::ast
