// The constructs whose work the threads of a team divide.
#include "codegen/expressions/expressions.h"
#include "codegen/openmp/constructs.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/loops.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/variables.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

using typed::Directive;
using typed::Schedule;
using RunChunk = llvm::function_ref<void(llvm::Value* first, llvm::Value* last)>;

/// The library's `sched_type`.
int64_t scheduleCode(const typed::LoopNest& nest) {
  constexpr int64_t staticInChunks = 33;
  constexpr int64_t ordered = 32;
  constexpr int64_t monotonic = 1 << 29;
  const int64_t code = nest.schedule == Schedule::Static && nest.chunk
                           ? staticInChunks
                           : staticInChunks + 1 + static_cast<int64_t>(nest.schedule);
  if (nest.isOrdered) return code + ordered;
  return nest.isMonotonic && nest.schedule != Schedule::Static ? code | monotonic : code;
}

/// Hands a thread its chunks of `count` iterations. There is at least one iteration.
class Dealer {
public:
  Dealer(Context& context, const Directive& directive, llvm::Value* count, llvm::Value* chunk)
      : context(context), builder(context.builder), directive(directive),
        end(subtract(context, count, context.index(1))),
        chunk(chunk ? maximum(context, minimum(context, chunk, count), context.index(1)) : context.index(1)) {
  }

  /// The library works out a thread's first chunk, and how far apart the others are.
  void dealStatically(RunChunk run) {
    builder.CreateStore(context.index(0), first);
    builder.CreateStore(end, last);
    builder.CreateStore(context.index(1), stride);
    CALL_OPENMP(context, __kmpc_for_static_init_8, context.index(scheduleCode(directive.nest)), isLast, first,
                last, stride, context.index(1), chunk);
    llvm::Value* start = word(first);
    llvm::Value* stop = word(last);
    cancellably(
        [&] {
          ifThen(context, builder.CreateICmpSLE(start, minimum(context, stop, end)), [&] {
            if (!directive.nest.chunk) return run(start, stop);
            llvm::Value* distance = word(stride);
            llvm::Value* chunks =
                add(context, builder.CreateUDiv(subtract(context, end, start), distance), context.index(1));
            forEachBelow(context, chunks, [&](llvm::Value* number) {
              llvm::Value* offset = multiply(context, number, distance);
              run(add(context, start, offset), minimum(context, add(context, stop, offset), end));
            });
          });
        },
        [] {});
    CALL_OPENMP(context, __kmpc_for_static_fini);
  }

  void dealOnRequest(int64_t schedule, RunChunk run) {
    CALL_OPENMP(context, __kmpc_dispatch_init_8, context.index(schedule), context.index(0), end,
                context.index(1), chunk);
    // The library is ready for another loop only when each thread has heard that this one has no more.
    cancellably([&] { whileChunksRemain([&] { run(word(first), word(last)); }); },
                [&] { whileChunksRemain([] {}); });
  }

private:
  llvm::Value* word(llvm::Value* slot) { return builder.CreateLoad(builder.getInt64Ty(), slot); }

  void whileChunksRemain(Emit body) {
    llvm::BasicBlock* test = newBlock(context, "chunk");
    const JumpTarget done = newTarget(context, "chunks.done");
    continueAt(context, test);
    jumpIf(context,
           builder.CreateIsNull(CALL_OPENMP(context, __kmpc_dispatch_next_8, isLast, first, last, stride)),
           done);
    body();
    builder.CreateBr(test);
    continueAt(context, done.block);
  }

  void cancellably(Emit work, Emit afterCancelling) {
    if (!directive.isCancellable) return work();
    const JumpTarget cancelled = newTarget(context, "cancelled");
    llvm::BasicBlock* done = newBlock(context, "shared");
    context.exits[&directive] = cancelled;
    work();
    builder.CreateBr(done);
    continueAt(context, cancelled.block);
    afterCancelling();
    continueAt(context, done);
  }

  Context& context;
  llvm::IRBuilder<>& builder;
  const Directive& directive;
  llvm::Value* end;
  llvm::Value* chunk;
  llvm::Value* isLast = stackSlot(context, builder.getInt32Ty());
  llvm::Value* first = stackSlot(context, builder.getInt64Ty(), "first");
  llvm::Value* last = stackSlot(context, builder.getInt64Ty(), "last");
  llvm::Value* stride = stackSlot(context, builder.getInt64Ty(), "stride");
};

void finish(Context& context, const Directive& directive) {
  // This one makes the library forget the request.
  if (directive.isCancellable) CALL_OPENMP(context, __kmpc_cancel_barrier);
  if (directive.waits || directive.isCancellable) lowerBarrier(context);
}

/// For __kmpc_copyprivate, which calls it with this thread's data and the source's: each is one address.
llvm::Function* addressCopier(Context& outer) {
  constexpr llvm::StringLiteral name = "ufort.copy_address";
  if (llvm::Function* known = outer.file.module.getFunction(name)) return known;
  auto* copier = llvm::Function::Create(RuntimeSignature<void(void*, void*)>::get(outer.llvm()),
                                        llvm::Function::InternalLinkage, name, outer.file.module);
  Context context(outer.file, *copier, nullptr);
  context.builder.CreateStore(context.builder.CreateLoad(context.builder.getPtrTy(), copier->getArg(1)),
                              copier->getArg(0));
  context.builder.CreateRetVoid();
  return copier;
}

/// Each thread learns where the source's variables are, and copies them itself.
void broadcast(Context& context, const Directive& directive, llvm::Value* isSource) {
  auto& builder = context.builder;
  const auto own = llvm::map_to_vector(directive.broadcasts, [&](const typed::Twins& variable) {
    return storageOf(context, *variable.name->symbol).address;
  });
  llvm::Value* list = wordsInFrame(context, {wordsInFrame(context, own)});
  CALL_OPENMP(context, __kmpc_copyprivate, context.index(sizeof(void*)), list, addressCopier(context),
              isSource);
  llvm::Value* sources = builder.CreateLoad(builder.getPtrTy(), list);
  for (const auto [index, variable] : llvm::enumerate(directive.broadcasts))
    copyInstance(context, variable,
                 builder.CreateLoad(builder.getPtrTy(),
                                    builder.CreateConstGEP1_64(builder.getPtrTy(), sources, index)));
}

} // namespace

void lowerSharedLoop(Context& context, const Directive& directive) {
  const typed::LoopNest& nest = directive.nest;
  const IterationSpace space(context, directive);
  llvm::Value* chunk = nest.chunk ? lowerIndex(context, *nest.chunk) : nullptr;
  withPrivateCopies(context, directive, [&](const PrivateCopies& copies) {
    ifThen(context, context.builder.CreateIsNotNull(space.count()), [&] {
      if (nest.isDoacross)
        CALL_OPENMP(context, __kmpc_doacross_init, context.index(std::ssize(nest.loops)),
                    space.describe(context));
      const auto run = [&](llvm::Value* first, llvm::Value* last) {
        space.run(context, copies, first, last);
      };
      Dealer dealer(context, directive, space.count(), chunk);
      nest.schedule == Schedule::Static && !nest.isOrdered ? dealer.dealStatically(run)
                                                           : dealer.dealOnRequest(scheduleCode(nest), run);
      if (nest.isDoacross) CALL_OPENMP(context, __kmpc_doacross_fini);
    });
  });
  finish(context, directive);
}

void lowerSerialLoop(Context& context, const Directive& directive) {
  const IterationSpace space(context, directive);
  withPrivateCopies(context, directive, [&](const PrivateCopies& copies) {
    ifThen(context, context.builder.CreateIsNotNull(space.count()), [&] {
      space.run(context, copies, context.index(0), subtract(context, space.count(), context.index(1)));
    });
  });
}

void lowerSections(Context& context, const Directive& directive) {
  withPrivateCopies(context, directive, [&](const PrivateCopies& copies) {
    Dealer dealer(context, directive, context.index(std::ssize(directive.body)), nullptr);
    dealer.dealOnRequest(
        scheduleCode({.schedule = Schedule::Dynamic}), [&](llvm::Value* first, llvm::Value* last) {
          for (const auto [index, section] : llvm::enumerate(directive.body)) {
            llvm::Value* number = context.builder.getInt64(index);
            llvm::Value* isDealt = context.builder.CreateAnd(context.builder.CreateICmpSLE(first, number),
                                                             context.builder.CreateICmpSLE(number, last));
            ifThen(context, isDealt, [&] {
              lowerStatement(context, *section);
              if (section == directive.body.back()) copies.copyOut();
            });
          }
        });
  });
  finish(context, directive);
}

void lowerSingle(Context& context, const Directive& directive) {
  llvm::Value* isChosen = context.builder.CreateIsNotNull(CALL_OPENMP(context, __kmpc_single));
  ifThen(context, isChosen, [&] {
    lowerRegion(context, directive);
    CALL_OPENMP(context, __kmpc_end_single);
  });
  if (!directive.broadcasts.empty()) broadcast(context, directive, isChosen);
  if (directive.waits || !directive.broadcasts.empty()) lowerBarrier(context);
}

} // namespace ufort::codegen
