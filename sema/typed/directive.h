// Checked OpenMP constructs. A combined one is a nest of these, each with its own clauses, and every
// variable's sharing has been settled.
//
// A private copy has no symbol of its own: within the construct, the variable's symbol stands for the copy.
// So it has the variable's unit, and is what a namelist or a statement function finds.
#pragma once

#include "sema/typed/stmt.h"

namespace ufort::typed {

enum class DirectiveKind : uint8_t {
  // These have variables of their own by default.
  Parallel,
  Teams,
  /// Also TARGET UPDATE and its kin, which have no body.
  Target,
  Task,
  TaskLoop,
  // The threads of a team divide these among themselves.
  Loop,
  /// Its body is a Plain directive for each section.
  Sections,
  /// Also WORKSHARE.
  Single,
  Scope,
  /// SIMD, or DISTRIBUTE over the host's one team.
  SerialLoop,
  /// The body runs as it stands: a section, TARGET DATA or ORDERED SIMD.
  Plain,
  /// Also MASTER.
  Masked,
  Critical,
  Ordered,
  Atomic,
  TaskGroup,
  // These have no body.
  Barrier,
  TaskWait,
  TaskYield,
  Flush,
  Cancel,
  CancellationPoint,
  /// ORDERED with DEPEND.
  Doacross,
  /// It stores its one dependence in `object`, or with none clears that.
  DependObject,
};

enum class ReductionOp : uint8_t {
  None,
  Add,
  Multiply,
  And,
  Or,
  Eqv,
  Neqv,
  Max,
  Min,
  Iand,
  Ior,
  Ieor,
  Declared
};

/// A statement of DECLARE REDUCTION, checked for one variable.
struct ReductionStep {
  const Stmt* statement = nullptr;
  /// OMP_OUT and OMP_IN, or OMP_PRIV and OMP_ORIG.
  const Symbol* defined = nullptr;
  const Symbol* given = nullptr;
  /// Whether those two are declared as the variable is. Otherwise they stand for each of its elements in
  /// turn.
  bool isWhole = false;
};

/// A variable, and another name by which to reach a second instance of it.
struct Twins {
  const Name* name = nullptr;
  const Name* other = nullptr;
};

enum class CopyOut : uint8_t { Never, AfterLastIteration, IfChanged };

/// `name` is the copy, and `other` the original.
struct PrivateCopy : Twins {
  bool copiesIn = false;
  CopyOut copiesOut = CopyOut::Never;
  /// No clause names it.
  bool isImplicit = false;
  /// Of LINEAR, which also copies in and out.
  const Expr* step = nullptr;
  ReductionOp reduction = ReductionOp::None;
  ReductionStep combiner = {};
  /// Its statement is null if the copy starts as any new variable would.
  ReductionStep initializer = {};

  bool usesOriginal() const { return copiesIn || changesOriginal(); }
  bool changesOriginal() const { return copiesOut != CopyOut::Never || reduction != ReductionOp::None; }
};

enum class DefaultSharing : uint8_t { Unspecified, Shared, Private, FirstPrivate, None };

enum class Schedule : uint8_t { Static, Dynamic, Guided, Runtime, Auto };

enum class ThreadBinding : uint8_t { Unspecified, Master, Close, Spread };

struct Dependence {
  const Expr* variable = nullptr;
  /// Nothing if it is as the object has it.
  std::optional<bool> writes;
  /// Whether the variable is a depend object, and stands for the one that it holds.
  bool isObject = false;
};

/// The kinds of variable that DEFAULTMAP tells apart.
enum class MapCategory : uint8_t { Scalar, Aggregate, Allocatable, Pointer };

/// The loops that a directive divides.
struct LoopNest {
  /// Outermost first. The first `collapsed` are divided; ORDERED(n) may name more.
  llvm::ArrayRef<const Do*> loops;
  size_t collapsed = 1;
  /// In place of those.
  const DoConcurrent* concurrent = nullptr;
  Schedule schedule = Schedule::Static;
  bool isMonotonic = true;
  /// The chunk size, or a TASKLOOP's GRAINSIZE.
  const Expr* chunk = nullptr;
  /// Whether each task but the last has just that grain.
  bool isStrict = false;
  bool isOrdered = false;
  bool isDoacross = false;
  bool isSimd = false;
  /// Whether any iterations may run in the lanes of one vector.
  bool hasIndependentLanes = false;
};

/// The statements of ATOMIC, in terms of the one variable that it accesses.
struct AtomicAccess {
  const Expr* variable = nullptr;
  /// Null for READ.
  const Assign* update = nullptr;
  /// Where the update's value names the variable; null if it does not. `operands` are the rest of that value.
  const Expr* old = nullptr;
  llvm::ArrayRef<const Expr*> operands;
  /// Of READ and CAPTURE, and where its value names the variable.
  const Assign* capture = nullptr;
  const Expr* captured = nullptr;
  bool capturesOld = true;
  bool isSequential = false;
};

/// A clause that is absent is null or empty.
struct Directive : StmtNode<StmtKind::Directive> {
  DirectiveKind what = DirectiveKind::Plain;
  /// As the source names it, in lower case.
  llvm::StringRef title;
  /// The next one out in the same procedure.
  Directive* enclosing = nullptr;
  /// That of the labels in its body. It owns no symbols.
  const Scope* scope = nullptr;
  Block body;

  std::vector<PrivateCopy> privates;
  /// Those that a clause keeps from being private, or that a TASKGROUP reduces.
  std::vector<const Symbol*> shared;
  DefaultSharing sharing = DefaultSharing::Unspecified;
  /// Of a TARGET, for each MapCategory.
  std::array<DefaultSharing, 4> mapping = {};
  /// The variables from outside that the body uses, or their copies.
  std::vector<const Name*> references;
  /// COPYIN or COPYPRIVATE. `other` is the instance that all threads copy.
  std::vector<Twins> broadcasts;

  const Expr* condition = nullptr;
  const Expr* isFinal = nullptr;
  /// NUM_THREADS, THREAD_LIMIT, NUM_TASKS or FILTER.
  const Expr* number = nullptr;
  const Expr* priority = nullptr;
  /// The variable that it defines: DETACH's event, or that of DEPOBJ.
  const Expr* object = nullptr;
  ThreadBinding binding = ThreadBinding::Unspecified;
  /// Whether a task runs at once, whatever its IF clause says.
  bool isUndeferred = false;
  /// False under NOWAIT or NOGROUP.
  bool waits = true;
  std::vector<Dependence> dependences;
  /// Of a Doacross: the iterations that it waits for. With none it is the source.
  std::vector<llvm::ArrayRef<const Expr*>> sinks;
  /// Of a CRITICAL.
  llvm::StringRef name;
  LoopNest nest;
  AtomicAccess atomic;
  /// What a Cancel or CancellationPoint leaves.
  const Directive* cancelled = nullptr;
  bool isCancellable = false;

  bool ownsVariables() const { return what <= DirectiveKind::TaskLoop; }
  bool isWorksharing() const { return what >= DirectiveKind::Loop && what <= DirectiveKind::Scope; }
  bool isTask() const { return what == DirectiveKind::Task || what == DirectiveKind::TaskLoop; }
  const PrivateCopy* copyOf(const Symbol& variable) const;
};

/// Visits the expressions of its clauses that are evaluated, which lists of variables are not.
void forEachClauseExpr(const Directive& directive, llvm::function_ref<void(const Expr&)> visit);

} // namespace ufort::typed
