#include "codegen/intrinsics/reducer.h"

namespace ufort::codegen {
namespace {

/// A search tests so many terms at once, in vector registers, and looks closer only if one of them matters.
constexpr int64_t searchBlock = 64;
constexpr int64_t shortestSearchBlock = 16;

/// A state in memory: one copy, or an array of them.
class StoredState {
public:
  StoredState(Context& context, const State& like, llvm::ArrayRef<llvm::Value*> extents = {})
      : context(&context) {
    for (llvm::Value* value : like) {
      llvm::Type* type = value->getType();
      const uint64_t size = context.file.module.getDataLayout().getTypeAllocSize(type);
      parts.emplace_back(type, extents.empty()
                                   ? stackSlot(context, type)
                                   : temporaryBytes(context, multiply(context, elementCount(context, extents),
                                                                      context.builder.getInt64(size))));
    }
    this->extents.assign(extents.begin(), extents.end());
  }

  State get(Index index = {}) const {
    State state;
    for (size_t part = 0; part < parts.size(); ++part)
      state.push_back(fromMemory(context->builder.CreateLoad(memoryType(part), address(part, index)), part));
    return state;
  }

  void set(const State& state, Index index = {}) const {
    for (size_t part = 0; part < parts.size(); ++part) {
      llvm::Value* value =
          isFlag(part) ? context->builder.CreateZExt(state[part], memoryType(part)) : state[part];
      context->builder.CreateStore(value, address(part, index));
    }
  }

private:
  // LLVM vectorizes no loads or stores of i1.
  bool isFlag(size_t part) const { return !extents.empty() && parts[part].first->isIntegerTy(1); }
  llvm::Type* memoryType(size_t part) const {
    return isFlag(part) ? context->builder.getInt8Ty() : parts[part].first;
  }
  llvm::Value* fromMemory(llvm::Value* value, size_t part) const {
    return isFlag(part) ? context->builder.CreateIsNotNull(value) : value;
  }

  llvm::Value* address(size_t part, Index index) const {
    if (extents.empty()) return parts[part].second;
    return context->builder.CreateInBoundsGEP(memoryType(part), parts[part].second,
                                              linearIndex(*context, index, extents));
  }

  Context* context;
  llvm::SmallVector<std::pair<llvm::Type*, llvm::Value*>, 4> parts;
  Extents extents;
};

llvm::Value* directed(Context& context, const Terms& terms, llvm::Value* at, llvm::Value* extent) {
  if (!terms.isBackward || knownInteger(terms.isBackward) == 0) return at;
  return pick(context, terms.isBackward, subtract(context, subtract(context, extent, context.index(1)), at),
              at);
}

Term termAt(Context& context, const Terms& terms, Index index, Index position) {
  llvm::Value* isSelected = terms.mask ? terms.mask(index).ir : context.builder.getTrue();
  const ArrayValue& array = terms.array;
  if (array.storage || !terms.mask) return {array.element(index), isSelected, Extents(position)};
  // Programs rely on a mask to guard a division or a subscript, although the standard gives them no right.
  llvm::Value* ir = choose(
      context, isSelected, [&] { return array.element(index).ir; },
      [&] { return zeroOf(context, array.type).ir; });
  return {{array.type, ir}, isSelected, Extents(position)};
}

llvm::Value* matters(Context& context, const Reducer& reducer, const State& state, const Term& term) {
  return context.builder.CreateAnd(reducer.matters(state, term.value), term.isSelected);
}

/// One reduction to a single state, fed a vector at a time.
class Run {
public:
  using TermAt = llvm::function_ref<Term(llvm::Value*)>;

  Run(Context& context, const Reducer& reducer, const Terms& terms)
      : context(context), reducer(reducer), terms(terms), state(context, reducer.initial) {
    state.set(reducer.initial);
    if (reducer.stopsAtFirst) done = newTarget(context, "found");
  }

  void takeVector(llvm::Value* count, TermAt termAt) {
    const bool isShort = knownInteger(count).value_or(searchBlock) < shortestSearchBlock;
    if (reducer.matters && context.options().optimize && terms.isRepeatable && !terms.array.length &&
        !isShort)
      return searchInBlocks(count, termAt);
    forEachBelow(context, count, [&](llvm::Value* at) { take(termAt(at)); });
  }

  State finish() {
    if (done.block) continueAt(context, done.block);
    return state.get();
  }

private:
  void take(const Term& term) {
    if (!reducer.matters) return state.set(reducer.step(state.get(), term));
    llvm::Value* condition = matters(context, reducer, state.get(), term);
    // A branch that is seldom taken costs less than a chain of selections.
    condition = context.builder.CreateIntrinsic(llvm::Intrinsic::expect, {condition->getType()},
                                                {condition, context.builder.getFalse()});
    ifThen(context, condition, [&] {
      state.set(reducer.step(state.get(), term));
      if (done.block) jump(context, done);
    });
  }

  llvm::Value* anyMatters(llvm::Value* start, llvm::Value* count, TermAt termAt) {
    const State current = state.get();
    const StoredState any(context, {context.builder.getFalse()});
    any.set({context.builder.getFalse()});
    forEachBelow(context, count, [&](llvm::Value* at) {
      llvm::Value* found = matters(context, reducer, current, termAt(add(context, start, at)));
      any.set({context.builder.CreateOr(any.get()[0], found)});
    });
    return any.get()[0];
  }

  void searchInBlocks(llvm::Value* count, TermAt termAt) {
    llvm::IRBuilder<>& builder = context.builder;
    llvm::Value* blockSize = context.index(searchBlock);
    llvm::Value* blocks = builder.CreateUDiv(add(context, count, context.index(searchBlock - 1)), blockSize);
    forEachBelow(context, blocks, [&](llvm::Value* block) {
      llvm::Value* start = multiply(context, block, blockSize);
      llvm::Value* size = minimum(context, subtract(context, count, start), blockSize);
      llvm::Value* isWorthALook = choose(
          context, builder.CreateICmpSLT(size, context.index(shortestSearchBlock)),
          [&] { return builder.getTrue(); }, [&] { return anyMatters(start, size, termAt); });
      ifThen(context, isWorthALook, [&] {
        forEachBelow(context, size, [&](llvm::Value* at) { take(termAt(add(context, start, at))); });
      });
    });
  }

  Context& context;
  const Reducer& reducer;
  const Terms& terms;
  StoredState state;
  JumpTarget done;
};

} // namespace

State reduceAll(Context& context, const Reducer& reducer, const Terms& terms) {
  const llvm::ArrayRef<llvm::Value*> extents = terms.array.extents;
  Run run(context, reducer, terms);
  forEachIndex(context, extents.drop_front(), [&](Index outer) {
    Extents index = {nullptr};
    for (auto [at, extent] : llvm::zip_equal(outer, extents.drop_front()))
      index.push_back(directed(context, terms, at, extent));
    run.takeVector(extents[0], [&](llvm::Value* at) {
      index[0] = directed(context, terms, at, extents[0]);
      return termAt(context, terms, index, index);
    });
  });
  return run.finish();
}

State reduceLane(Context& context, const Reducer& reducer, const Terms& terms, const Axis& axis, Index lane) {
  llvm::Value* extent = axis.of(terms.array.extents);
  Run run(context, reducer, terms);
  run.takeVector(extent, [&](llvm::Value* at) {
    llvm::Value* position = directed(context, terms, at, extent);
    return termAt(context, terms, axis.inserted(lane, position), position);
  });
  return run.finish();
}

std::function<State(Index)> reduceLanes(Context& context, const Reducer& reducer, const Terms& terms,
                                        const Axis& axis) {
  const Extents lanes = axis.without(terms.array.extents);
  const StoredState states(context, reducer.initial, lanes);
  forEachIndex(context, lanes, [&](Index lane) { states.set(reducer.initial, lane); });
  forEachIndex(context, terms.array.extents, [&](Index index) {
    const Extents lane = axis.without(index);
    llvm::Value* position = directed(context, terms, axis.of(index), axis.of(terms.array.extents));
    const Term term = termAt(context, terms, axis.inserted(lane, position), position);
    const State before = states.get(lane);
    State after = reducer.step(before, term);
    if (reducer.matters) {
      llvm::Value* isTaken = matters(context, reducer, before, term);
      for (auto [old, changed] : llvm::zip_equal(before, after))
        changed = pick(context, isTaken, changed, old);
    }
    states.set(after, lane);
  });
  return [states](Index lane) { return states.get(lane); };
}

} // namespace ufort::codegen
