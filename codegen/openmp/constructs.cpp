#include "codegen/openmp/constructs.h"

#include "codegen/expressions/expressions.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/loops.h"
#include "codegen/openmp/openmp.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

void lowerMasked(Context& context, const typed::Directive& directive) {
  auto& builder = context.builder;
  llvm::Value* chosen = directive.number ? lowerIndex(context, *directive.number) : context.index(0);
  llvm::Value* own = builder.CreateSExt(CALL_RUNTIME(context, omp_get_thread_num), builder.getInt64Ty());
  ifThen(context, builder.CreateICmpEQ(own, chosen), [&] { lowerRegion(context, directive); });
}

} // namespace

void lowerRegion(Context& context, const typed::Directive& directive) {
  withPrivateCopies(context, directive, [&](const PrivateCopies&) { lowerBlock(context, directive.body); });
}

void lowerDirective(Context& context, const typed::Directive& directive) {
  using enum typed::DirectiveKind;
  switch (directive.what) {
  case Parallel: return lowerParallel(context, directive);
  case Teams: return lowerLimitedRegion(context, directive);
  // NOWAIT allows it to be put off, but does not require that.
  case Target: awaitDependences(context, directive); return lowerLimitedRegion(context, directive);
  case Plain: return lowerRegion(context, directive);
  case Task: return lowerTask(context, directive);
  case TaskLoop: return lowerTaskLoop(context, directive);
  case Loop: return lowerSharedLoop(context, directive);
  case SerialLoop: return lowerSerialLoop(context, directive);
  case Sections: return lowerSections(context, directive);
  case Single: return lowerSingle(context, directive);
  case Scope:
    lowerRegion(context, directive);
    if (directive.waits) lowerBarrier(context);
    return;
  case Masked: return lowerMasked(context, directive);
  case Critical: return exclusively(context, directive.name, [&] { lowerRegion(context, directive); });
  case Ordered:
    CALL_OPENMP(context, __kmpc_ordered);
    lowerRegion(context, directive);
    CALL_OPENMP(context, __kmpc_end_ordered);
    return;
  case Atomic: return lowerAtomic(context, directive.atomic);
  case TaskGroup:
    CALL_OPENMP(context, __kmpc_taskgroup);
    lowerRegion(context, directive);
    CALL_OPENMP(context, __kmpc_end_taskgroup);
    return;
  case Barrier: return lowerBarrier(context);
  case TaskWait:
    if (!directive.dependences.empty()) return awaitDependences(context, directive);
    CALL_OPENMP(context, __kmpc_omp_taskwait);
    return;
  case TaskYield: CALL_OPENMP(context, __kmpc_omp_taskyield, nullptr); return;
  case Flush: context.builder.CreateFence(llvm::AtomicOrdering::SequentiallyConsistent); return;
  case Cancel:
  case CancellationPoint: return lowerCancellation(context, directive);
  case Doacross: return lowerDoacross(context, directive);
  case DependObject: return lowerDependObject(context, directive);
  }
}

} // namespace ufort::codegen
