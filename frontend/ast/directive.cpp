#include "frontend/ast/directive.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::ast {
namespace {

using enum Leaf;
using C = ClauseKind;

constexpr uint64_t on(auto... leaves) { return ((uint64_t{1} << static_cast<unsigned>(leaves)) | ...); }

constexpr uint64_t movingData = on(TargetEnterData, TargetExitData, TargetUpdate);
constexpr uint64_t copyingIn =
    on(Target, Teams, Distribute, Parallel, Do, TaskLoop, Sections, Single, Task, Scope);

// clang-format off
constexpr ClauseRule clauses[] = {
    {"private", C::Private, copyingIn | on(Loop, Simd)},
    {"firstprivate", C::FirstPrivate, copyingIn},
    {"lastprivate", C::LastPrivate, on(Distribute, Do, TaskLoop, Loop, Simd, Sections)},
    {"shared", C::Shared, on(Teams, Parallel, TaskLoop, Task)},
    {"reduction", C::Reduction, on(Teams, Parallel, Do, TaskLoop, Loop, Simd, Sections, Scope)},
    {"in_reduction", C::Reduction, on(Target, Task, TaskLoop)},
    {"task_reduction", C::TaskReduction, on(TaskGroup)},
    {"linear", C::Linear, on(Do, Simd, DeclareSimd)},
    {"copyin", C::CopyIn, on(Parallel)},
    {"copyprivate", C::CopyPrivate, on(Single)},
    {"map", C::Map, on(Target, TargetData, TargetEnterData, TargetExitData)},
    {"is_device_ptr", C::Map, on(Target)},
    {"has_device_addr", C::Map, on(Target)},
    {"use_device_ptr", C::Mention, on(TargetData)},
    {"use_device_addr", C::Mention, on(TargetData)},
    {"aligned", C::Mention, on(Simd, DeclareSimd)},
    {"nontemporal", C::Mention, on(Simd)},
    {"uniform", C::Mention, on(DeclareSimd)},
    {"to", C::Mention, on(TargetUpdate, DeclareTarget)},
    {"from", C::Mention, on(TargetUpdate)},
    {"link", C::Mention, on(DeclareTarget)},
    {"depend", C::Depend, movingData | on(Target, Task, TaskWait, Ordered, DependObject)},
    {"detach", C::Detach, on(Task)},
    {"default", C::Default, on(Teams, Parallel, TaskLoop, Task)},
    {"defaultmap", C::DefaultMap, on(Target)},
    {"schedule", C::Schedule, on(Do)},
    {"dist_schedule", C::DistSchedule, on(Distribute)},
    {"proc_bind", C::ProcBind, on(Parallel)},
    {"bind", C::Bind, on(Loop)},
    {"order", C::Order, on(Distribute, Do, Loop, Simd)},
    {"if", C::If, movingData | on(Target, TargetData, Parallel, TaskLoop, Simd, Task, Cancel)},
    {"final", C::Final, on(TaskLoop, Task)},
    {"num_threads", C::NumThreads, on(Parallel)},
    {"thread_limit", C::ThreadLimit, on(Target, Teams)},
    {"priority", C::Priority, on(TaskLoop, Task)},
    {"grainsize", C::GrainSize, on(TaskLoop)},
    {"num_tasks", C::NumTasks, on(TaskLoop)},
    {"filter", C::Filter, on(Masked)},
    {"collapse", C::Collapse, on(Distribute, Do, TaskLoop, Loop, Simd)},
    {"safelen", C::SafeLength, on(Simd)},
    {"simdlen", C::Advice, on(Simd, DeclareSimd)},
    {"device", C::Advice, movingData | on(Target, TargetData)},
    {"num_teams", C::Advice, on(Teams)},
    {"hint", C::Advice, on(Critical, Atomic)},
    {"ordered", C::Ordered, on(Do)},
    {"nowait", C::NoWait, movingData | on(Target, Do, Sections, Single, Workshare, Scope)},
    {"nogroup", C::NoGroup, on(TaskLoop)},
    {"threads", C::Threads, on(Ordered)},
    {"simd", C::Simd, on(Ordered)},
    {"read", C::Read, on(Atomic)},
    {"write", C::Write, on(Atomic)},
    {"update", C::Update, on(Atomic, DependObject)},
    {"capture", C::Capture, on(Atomic)},
    {"destroy", C::Destroy, on(DependObject)},
    {"seq_cst", C::Ordering, on(Atomic, Flush)},
    {"acq_rel", C::Ordering, on(Atomic, Flush)},
    {"acquire", C::Ordering, on(Atomic, Flush)},
    {"release", C::Ordering, on(Atomic, Flush)},
    {"parallel", C::Cancelled, on(Cancel, CancellationPoint)},
    {"do", C::Cancelled, on(Cancel, CancellationPoint)},
    {"sections", C::Cancelled, on(Cancel, CancellationPoint)},
    {"taskgroup", C::Cancelled, on(Cancel, CancellationPoint)},
    {"relaxed", C::Permission, on(Atomic)},
    {"untied", C::Permission, on(TaskLoop, Task)},
    {"mergeable", C::Permission, on(TaskLoop, Task)},
    {"inbranch", C::Permission, on(DeclareSimd)},
    {"notinbranch", C::Permission, on(DeclareSimd)},
    {"affinity", C::Unsupported}, {"allocate", C::Unsupported}, {"compare", C::Unsupported},
    {"device_type", C::Unsupported}, {"doacross", C::Unsupported}, {"enter", C::Unsupported},
    {"fail", C::Unsupported}, {"indirect", C::Unsupported}, {"uses_allocators", C::Unsupported},
    {"weak", C::Unsupported},
};

const DirectiveRule directives[] = {
    {"atomic", {Atomic}},
    {"barrier", {Barrier}},
    {"cancel", {Cancel}},
    {"cancellation point", {CancellationPoint}},
    {"critical", {Critical}},
    {"declare reduction", {DeclareReduction}},
    {"declare simd", {DeclareSimd}},
    {"declare target", {DeclareTarget}},
    {"depobj", {DependObject}},
    {"distribute", {Distribute}},
    {"distribute parallel do", {Distribute, Parallel, Do}},
    {"distribute parallel do simd", {Distribute, Parallel, Do, Simd}},
    {"distribute simd", {Distribute, Simd}},
    {"do", {Do}},
    {"do simd", {Do, Simd}},
    {"flush", {Flush}},
    {"loop", {Loop}},
    {"masked", {Masked}},
    {"masked taskloop", {Masked, TaskLoop}},
    {"masked taskloop simd", {Masked, TaskLoop, Simd}},
    {"master", {Master}},
    {"master taskloop", {Master, TaskLoop}},
    {"master taskloop simd", {Master, TaskLoop, Simd}},
    {"ordered", {Ordered}},
    {"parallel", {Parallel}},
    {"parallel do", {Parallel, Do}},
    {"parallel do simd", {Parallel, Do, Simd}},
    {"parallel loop", {Parallel, Loop}},
    {"parallel masked", {Parallel, Masked}},
    {"parallel masked taskloop", {Parallel, Masked, TaskLoop}},
    {"parallel masked taskloop simd", {Parallel, Masked, TaskLoop, Simd}},
    {"parallel master", {Parallel, Master}},
    {"parallel master taskloop", {Parallel, Master, TaskLoop}},
    {"parallel master taskloop simd", {Parallel, Master, TaskLoop, Simd}},
    {"parallel sections", {Parallel, Sections}},
    {"parallel workshare", {Parallel, Workshare}},
    {"scope", {Scope}},
    {"section", {Section}},
    {"sections", {Sections}},
    {"simd", {Simd}},
    {"single", {Single}},
    {"target", {Target}},
    {"target data", {TargetData}},
    {"target enter data", {TargetEnterData}},
    {"target exit data", {TargetExitData}},
    {"target parallel", {Target, Parallel}},
    {"target parallel do", {Target, Parallel, Do}},
    {"target parallel do simd", {Target, Parallel, Do, Simd}},
    {"target parallel loop", {Target, Parallel, Loop}},
    {"target simd", {Target, Simd}},
    {"target teams", {Target, Teams}},
    {"target teams distribute", {Target, Teams, Distribute}},
    {"target teams distribute parallel do", {Target, Teams, Distribute, Parallel, Do}},
    {"target teams distribute parallel do simd", {Target, Teams, Distribute, Parallel, Do, Simd}},
    {"target teams distribute simd", {Target, Teams, Distribute, Simd}},
    {"target teams loop", {Target, Teams, Parallel, Loop}},
    {"target update", {TargetUpdate}},
    {"task", {Task}},
    {"taskgroup", {TaskGroup}},
    {"taskloop", {TaskLoop}},
    {"taskloop simd", {TaskLoop, Simd}},
    {"taskwait", {TaskWait}},
    {"taskyield", {TaskYield}},
    {"teams", {Teams}},
    {"teams distribute", {Teams, Distribute}},
    {"teams distribute parallel do", {Teams, Distribute, Parallel, Do}},
    {"teams distribute parallel do simd", {Teams, Distribute, Parallel, Do, Simd}},
    {"teams distribute simd", {Teams, Distribute, Simd}},
    {"teams loop", {Teams, Parallel, Loop}},
    {"threadprivate", {ThreadPrivate}},
    {"workshare", {Workshare}},
    {"allocate"}, {"allocators"}, {"assume"}, {"assumes"}, {"begin metadirective"}, {"declare mapper"},
    {"declare variant"}, {"dispatch"}, {"error"}, {"interop"}, {"metadirective"}, {"nothing"},
    {"requires"}, {"scan"}, {"tile"}, {"unroll"},
};
// clang-format on

} // namespace

bool ClauseRule::takesModifiers() const {
  return llvm::is_contained({C::LastPrivate, C::Reduction, C::TaskReduction, C::Map, C::Depend, C::DefaultMap,
                             C::Schedule, C::Order, C::If, C::GrainSize, C::NumTasks},
                            kind);
}

llvm::ArrayRef<ClauseRule> clauseRules() { return clauses; }

llvm::ArrayRef<DirectiveRule> directiveRules() { return directives; }

std::string toText(Leaf leaf) {
  return llvm::find_if(directives,
                       [&](const DirectiveRule& rule) {
                         return rule.leaves.size() == 1 && *rule.leaves.begin() == leaf;
                       })
      ->name.upper();
}

const Clause* DirectiveParts::find(ClauseKind kind) const {
  const Clause* found = llvm::find_if(clauses, [&](const Clause& clause) { return clause.kind() == kind; });
  return found == clauses.end() ? nullptr : found;
}

} // namespace ufort::ast
