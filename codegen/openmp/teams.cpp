// Starting a team of threads, and calling off its work.
#include "codegen/expressions/expressions.h"
#include "codegen/openmp/constructs.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/privates.h"
#include "codegen/procedures/outline.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/variables.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

using typed::Directive;
using typed::DirectiveKind;

/// The library passes the last argument on to each thread.
void start(Context& context, const Outline& outline) {
  auto& builder = context.builder;
  llvm::Value* record =
      stackSlot(context, llvm::ArrayType::get(builder.getInt8Ty(), outline.recordBytes()), "captures");
  outline.storeCaptures(record);
  llvm::Function* entry =
      outline.makeEntry(RuntimeSignature<void(int32_t*, int32_t*, void*)>::get(context.llvm()),
                        [](Context& inner) { return inner.function.getArg(2); });
  auto* type = llvm::FunctionType::get(builder.getVoidTy(),
                                       {builder.getPtrTy(), builder.getInt32Ty(), builder.getPtrTy()}, true);
  callExternal(context, "__kmpc_fork_call", type,
               {libraryPlace(context), builder.getInt32(1), entry, record});
}

void chooseThreads(Context& context, const Directive& directive) {
  // Zero asks for the usual number.
  const auto wanted = [&] {
    return directive.number ? lowerIndex(context, *directive.number) : context.index(0);
  };
  if (directive.number || directive.condition) {
    llvm::Value* isActive =
        directive.condition ? lowerCondition(context, *directive.condition) : context.builder.getTrue();
    llvm::Value* count = choose(context, isActive, wanted, [&] { return context.index(1); });
    CALL_OPENMP(context, __kmpc_push_num_threads, count);
  }
  // The library's numbers for MASTER, CLOSE and SPREAD are 2, 3 and 4.
  if (directive.binding != typed::ThreadBinding::Unspecified)
    CALL_OPENMP(context, __kmpc_push_proc_bind, context.index(static_cast<int64_t>(directive.binding) + 1));
}

/// A thread that leaves early must still meet the others, wherever they next wait.
void lowerCancellable(Context& context, const Directive& directive) {
  const JumpTarget end = newTarget(context, "cancelled");
  context.exits[&directive] = end;
  lowerRegion(context, directive);
  continueAt(context, end.block);
  lowerBarrier(context);
}

void cancelParallel(Context& context, const Directive& directive, llvm::Value* isRequested) {
  auto& builder = context.builder;
  ifThen(context, isRequested, [&] {
    llvm::Value* isAllowed = CALL_RUNTIME(context, omp_get_cancellation);
    builder.CreateStore(isAllowed, context.isCancelled)
        ->setAtomic(llvm::AtomicOrdering::SequentiallyConsistent);
  });
  llvm::LoadInst* isCancelled = builder.CreateLoad(builder.getInt32Ty(), context.isCancelled);
  isCancelled->setAtomic(llvm::AtomicOrdering::SequentiallyConsistent);
  jumpIf(context, builder.CreateIsNotNull(isCancelled), context.exits.at(directive.cancelled));
}

} // namespace

void lowerParallel(Context& context, const Directive& directive) {
  auto& builder = context.builder;
  llvm::Value* isCancelled =
      directive.isCancellable ? stackSlot(context, builder.getInt32Ty(), "cancelled") : nullptr;
  if (isCancelled) builder.CreateStore(builder.getInt32(0), isCancelled);
  // As a constant, each of these addresses would be that of whichever thread used it.
  const auto sources = llvm::map_to_vector(directive.broadcasts, [&](const typed::Twins& variable) {
    return builder.CreateFreeze(storageOf(context, *variable.name->symbol).address);
  });
  const Outline outline(context, "parallel", [&](Context& inner) {
    for (const auto [variable, source] : llvm::zip(directive.broadcasts, sources))
      copyInstance(inner, variable, source);
    if (!sources.empty()) lowerBarrier(inner);
    inner.isCancelled = isCancelled;
    isCancelled ? lowerCancellable(inner, directive) : lowerRegion(inner, directive);
  });
  chooseThreads(context, directive);
  start(context, outline);
}

/// There is one team, which is never more than NUM_TEAMS allows. Only its limit on threads needs the library.
void lowerLimitedRegion(Context& context, const Directive& directive) {
  if (!directive.number && directive.what == DirectiveKind::Target) return lowerRegion(context, directive);
  llvm::Value* before = CALL_RUNTIME(context, omp_get_thread_limit);
  // The library takes no notice of a limit of 0, which is what it gives if none has been set.
  llvm::Value* limit = directive.number ? lowerIndex(context, *directive.number)
                                        : CALL_RUNTIME(context, omp_get_teams_thread_limit);
  CALL_OPENMP(context, __kmpc_set_thread_limit, limit);
  lowerRegion(context, directive);
  CALL_OPENMP(context, __kmpc_set_thread_limit, before);
}

void lowerCancellation(Context& context, const Directive& directive) {
  const Directive& cancelled = *directive.cancelled;
  llvm::Value* isRequested = directive.condition
                                 ? lowerCondition(context, *directive.condition)
                                 : context.builder.getInt1(directive.what == DirectiveKind::Cancel);
  if (cancelled.what == DirectiveKind::Parallel) return cancelParallel(context, directive, isRequested);
  // The library's numbers for a taskgroup, a loop and sections.
  llvm::Value* construct = context.index(cancelled.isTask()                      ? 4
                                         : cancelled.what == DirectiveKind::Loop ? 2
                                                                                 : 3);
  llvm::Value* leaves = choose(
      context, isRequested, [&] { return CALL_OPENMP(context, __kmpc_cancel, construct); },
      [&] { return CALL_OPENMP(context, __kmpc_cancellationpoint, construct); });
  jumpIf(context, context.builder.CreateIsNotNull(leaves),
         cancelled.isTask() ? context.returnTarget : context.exits.at(&cancelled));
}

} // namespace ufort::codegen
