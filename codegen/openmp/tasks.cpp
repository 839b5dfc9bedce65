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

/// Null if there are none. Sections must be identical or apart, so their first elements tell them apart.
llvm::Value* lowerDependences(Context& context, const Directive& directive) {
  constexpr int64_t in = 1;
  constexpr int64_t inOut = 3;
  Extents words;
  for (const typed::Dependence& dependence : directive.dependences) {
    const typed::Expr& expr = *dependence.variable;
    // One that has no data yet is known by its own place.
    llvm::Value* address = nullptr;
    if (isAllocatable(expr) || isPointer(expr)) {
      const Holder holder = lowerHolder(context, expr);
      llvm::Value* data = heldAddress(context, holder);
      address = context.builder.CreateSelect(context.builder.CreateIsNull(data), holder.address, data);
    } else {
      address = lowerVariable(context, expr).address;
    }
    words.append({address, context.index(1), context.index(dependence.writes ? inOut : in)});
  }
  return words.empty() ? nullptr : wordsInFrame(context, words);
}

TaskClauses lowerClauses(Context& context, const Directive& directive) {
  auto& builder = context.builder;
  const unsigned flags = Tied | (directive.priority ? HasPriority : 0) | (directive.event ? Detachable : 0);
  llvm::Value* isFinal = directive.isFinal ? lowerCondition(context, *directive.isFinal) : builder.getFalse();
  return {directive.condition ? lowerCondition(context, *directive.condition) : builder.getTrue(),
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
  if (directive.event) {
    llvm::Value* event = CALL_RUNTIME(context, __kmpc_task_allow_completion_event, place, thread, task);
    assignInteger(context, *directive.event, builder.CreatePtrToInt(event, builder.getInt64Ty()));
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

/// At least one, and at most one for each iteration.
llvm::Value* taskCount(Context& context, const Directive& directive, llvm::Value* iterations) {
  auto& builder = context.builder;
  // A few for each thread even out iterations that differ.
  constexpr int64_t usualPerThread = 4;
  llvm::Value* one = context.index(1);
  llvm::Value* wanted = nullptr;
  if (directive.nest.chunk)
    wanted =
        builder.CreateUDiv(iterations, maximum(context, lowerIndex(context, *directive.nest.chunk), one));
  else if (directive.number)
    wanted = lowerIndex(context, *directive.number);
  else
    wanted = multiply(context,
                      builder.CreateSExt(CALL_RUNTIME(context, omp_get_num_threads), builder.getInt64Ty()),
                      context.index(usualPerThread));
  return maximum(context, minimum(context, wanted, iterations), one);
}

} // namespace

void lowerTask(Context& context, const Directive& directive) {
  spawn(context, directive, lowerClauses(context, directive),
        [&](Context& inner, const PrivateCopies&) { lowerBlock(inner, directive.body); });
}

void lowerTaskLoop(Context& context, const Directive& directive) {
  auto& builder = context.builder;
  const IterationSpace space(context, directive);
  const TaskClauses clauses = lowerClauses(context, directive);
  llvm::Value* tasks = taskCount(context, directive, space.count());
  llvm::Value* each = builder.CreateUDiv(space.count(), tasks);
  llvm::Value* extra = builder.CreateURem(space.count(), tasks);
  const auto startOf = [&](llvm::Value* task) {
    return add(context, multiply(context, task, each), minimum(context, task, extra));
  };
  if (directive.waits) CALL_OPENMP(context, __kmpc_taskgroup);
  forEachBelow(context, minimum(context, tasks, space.count()), [&](llvm::Value* task) {
    llvm::Value* first = startOf(task);
    llvm::Value* last = subtract(context, startOf(add(context, task, context.index(1))), context.index(1));
    spawn(context, directive, clauses,
          [&](Context& inner, const PrivateCopies& copies) { space.run(inner, copies, first, last); });
  });
  if (directive.waits) CALL_OPENMP(context, __kmpc_end_taskgroup);
}

void awaitDependences(Context& context, const Directive& directive) {
  if (llvm::Value* dependences = lowerDependences(context, directive))
    CALL_OPENMP(context, __kmpc_omp_wait_deps, context.index(std::ssize(directive.dependences)), dependences,
                nullptr, nullptr);
}

} // namespace ufort::codegen
