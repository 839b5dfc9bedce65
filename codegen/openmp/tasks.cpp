// Tasks. All are tied, which an UNTIED clause allows.
#include "codegen/expressions/expressions.h"
#include "codegen/openmp/constructs.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/loops.h"
#include "codegen/procedures/outline.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

using typed::Directive;

/// The library's `kmp_task_t`.
struct TaskHeader {
  void* record;
  void* entry;
  int32_t part;
  void* destructor;
  int32_t priority;
};

enum TaskFlag : uint8_t { Tied = 1, Final = 2, HasPriority = 0x20, Detachable = 0x40 };

/// The values of a directive's clauses, which all the tasks that it makes have in common.
struct TaskClauses {
  llvm::Value* isDeferred;
  llvm::Value* flags;
  llvm::Value* priority;
  llvm::Value* dependences;
};

/// A depend object holds an address, with this bit set if the dependence writes.
constexpr int64_t writingBit = INT64_MIN;

/// As a depend object holds it. Sections must be identical or apart, so their first elements tell them apart.
llvm::Value* lowerDependence(Context& context, const typed::Dependence& dependence) {
  auto& builder = context.builder;
  const typed::Expr& expr = *dependence.variable;
  llvm::Value* word = nullptr;
  if (dependence.isObject) {
    word = lowerIndex(context, expr);
  } else if (isAllocatable(expr) || isPointer(expr)) {
    // One that has no data yet is known by its own place.
    const Holder holder = lowerHolder(context, expr);
    llvm::Value* data = heldAddress(context, holder);
    word = builder.CreateSelect(builder.CreateIsNull(data), holder.address, data);
  } else {
    word = lowerVariable(context, expr).address;
  }
  word = builder.CreateBitOrPointerCast(word, builder.getInt64Ty());
  if (!dependence.writes) return word;
  return *dependence.writes ? builder.CreateOr(word, writingBit) : builder.CreateAnd(word, ~writingBit);
}

/// Null if there are none.
llvm::Value* lowerDependences(Context& context, const Directive& directive) {
  constexpr int64_t in = 1;
  constexpr int64_t inOut = 3;
  auto& builder = context.builder;
  Extents words;
  for (const typed::Dependence& dependence : directive.dependences) {
    llvm::Value* word = lowerDependence(context, dependence);
    words.append({builder.CreateAnd(word, ~writingBit), context.index(1),
                  builder.CreateSelect(builder.CreateIsNeg(word), context.index(inOut), context.index(in))});
  }
  return words.empty() ? nullptr : wordsInFrame(context, words);
}

TaskClauses lowerClauses(Context& context, const Directive& directive) {
  auto& builder = context.builder;
  const unsigned flags = Tied | (directive.priority ? HasPriority : 0) | (directive.object ? Detachable : 0);
  llvm::Value* isFinal = directive.isFinal ? lowerCondition(context, *directive.isFinal) : builder.getFalse();
  llvm::Value* mayWait =
      directive.condition ? lowerCondition(context, *directive.condition) : builder.getTrue();
  return {directive.isUndeferred ? builder.getFalse() : mayWait,
          builder.CreateSelect(isFinal, builder.getInt32(flags | Final), builder.getInt32(flags)),
          directive.priority
              ? builder.CreateTrunc(lowerIndex(context, *directive.priority), builder.getInt32Ty())
              : nullptr,
          lowerDependences(context, directive)};
}

void spawn(Context& context, const Directive& directive, const TaskClauses& clauses,
           llvm::function_ref<void(Context&, const PrivateCopies&)> lowerBody) {
  auto& builder = context.builder;
  llvm::Value* place = libraryPlace(context);
  llvm::Value* thread = libraryThread(context);
  // The task must exist for there to be an event, of which it then takes a copy. Its last arguments come
  // later.
  llvm::CallInst* task = CALL_RUNTIME(context, __kmpc_omp_task_alloc, place, thread, clauses.flags,
                                      context.index(sizeof(TaskHeader)), nullptr, nullptr);
  if (directive.object) {
    llvm::Value* event = CALL_RUNTIME(context, __kmpc_task_allow_completion_event, place, thread, task);
    assignInteger(context, *directive.object, builder.CreatePtrToInt(event, builder.getInt64Ty()));
  }
  const Snapshot snapshot = takeSnapshot(context, directive);
  const Outline outline(context, "task", [&](Context& inner) {
    withPrivateCopies(
        inner, directive, [&](const PrivateCopies& copies) { lowerBody(inner, copies); }, snapshot);
  });
  llvm::Function* entry =
      outline.makeEntry(RuntimeSignature<int32_t(int32_t, void*)>::get(context.llvm()), [](Context& inner) {
        return inner.builder.CreateLoad(inner.builder.getPtrTy(), inner.function.getArg(1));
      });
  task->setArgOperand(4, context.index(outline.recordBytes()));
  task->setArgOperand(5, entry);
  outline.storeCaptures(builder.CreateLoad(builder.getPtrTy(), task));
  if (clauses.priority)
    builder.CreateStore(clauses.priority,
                        offsetBy(context, task, context.index(offsetof(TaskHeader, priority))));

  llvm::Value* count = context.index(std::ssize(directive.dependences));
  const auto defer = [&] {
    if (clauses.dependences)
      CALL_RUNTIME(context, __kmpc_omp_task_with_deps, place, thread, task, count, clauses.dependences,
                   nullptr, nullptr);
    else
      CALL_RUNTIME(context, __kmpc_omp_task, place, thread, task);
  };
  ifThenElse(context, clauses.isDeferred, defer, [&] {
    if (clauses.dependences)
      CALL_RUNTIME(context, __kmpc_omp_wait_deps, place, thread, count, clauses.dependences, nullptr,
                   nullptr);
    CALL_RUNTIME(context, __kmpc_omp_task_begin_if0, place, thread, task);
    builder.CreateCall(entry, {thread, task});
    CALL_RUNTIME(context, __kmpc_omp_task_complete_if0, place, thread, task);
  });
}

/// How a TASKLOOP is divided: each task has `grain` iterations, and the first `longer` have one more.
struct Division {
  llvm::Value* tasks;
  llvm::Value* grain;
  llvm::Value* longer;
};

Division divide(Context& context, const Directive& directive, llvm::Value* iterations) {
  auto& builder = context.builder;
  // A few for each thread even out iterations that differ.
  constexpr int64_t usualPerThread = 4;
  llvm::Value* one = context.index(1);
  llvm::Value* wanted = nullptr;
  if (directive.nest.chunk) {
    llvm::Value* grain = maximum(context, lowerIndex(context, *directive.nest.chunk), one);
    if (directive.nest.isStrict)
      return {builder.CreateUDiv(add(context, iterations, subtract(context, grain, one)), grain), grain,
              context.index(0)};
    wanted = builder.CreateUDiv(iterations, grain);
  } else if (directive.number) {
    wanted = lowerIndex(context, *directive.number);
  } else {
    wanted = multiply(context,
                      builder.CreateSExt(CALL_RUNTIME(context, omp_get_num_threads), builder.getInt64Ty()),
                      context.index(usualPerThread));
  }
  llvm::Value* tasks = maximum(context, minimum(context, wanted, iterations), one);
  return {minimum(context, tasks, iterations), builder.CreateUDiv(iterations, tasks),
          builder.CreateURem(iterations, tasks)};
}

} // namespace

void lowerTask(Context& context, const Directive& directive) {
  spawn(context, directive, lowerClauses(context, directive),
        [&](Context& inner, const PrivateCopies&) { lowerBlock(inner, directive.body); });
}

void lowerTaskLoop(Context& context, const Directive& directive) {
  const IterationSpace space(context, directive);
  const TaskClauses clauses = lowerClauses(context, directive);
  const Division division = divide(context, directive, space.count());
  const auto startOf = [&](llvm::Value* task) {
    return minimum(
        context,
        add(context, multiply(context, task, division.grain), minimum(context, task, division.longer)),
        space.count());
  };
  if (directive.waits) CALL_OPENMP(context, __kmpc_taskgroup);
  forEachBelow(context, division.tasks, [&](llvm::Value* task) {
    llvm::Value* first = startOf(task);
    llvm::Value* last = subtract(context, startOf(add(context, task, context.index(1))), context.index(1));
    spawn(context, directive, clauses,
          [&](Context& inner, const PrivateCopies& copies) { space.run(inner, copies, first, last); });
  });
  if (directive.waits) CALL_OPENMP(context, __kmpc_end_taskgroup);
}

void lowerDependObject(Context& context, const Directive& directive) {
  assignInteger(context, *directive.object,
                directive.dependences.empty() ? context.index(0)
                                              : lowerDependence(context, directive.dependences[0]));
}

void awaitDependences(Context& context, const Directive& directive) {
  if (llvm::Value* dependences = lowerDependences(context, directive))
    CALL_OPENMP(context, __kmpc_omp_wait_deps, context.index(std::ssize(directive.dependences)), dependences,
                nullptr, nullptr);
}

} // namespace ufort::codegen
