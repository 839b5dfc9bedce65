#include "codegen/statements/nests.h"

#include "codegen/analysis/loop_nests.h"
#include "codegen/core/bindings.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/loops.h"
#include "codegen/statements/statements.h"
#include "codegen/statements/strips.h"

namespace ufort::codegen {
namespace {

constexpr int64_t jammedTrips = 4;

void lowerInterchanged(Context& context, llvm::ArrayRef<const typed::Do*> loops) {
  llvm::SmallVector<LoopRange, 3> ranges;
  const auto nest = [&](const auto& self, size_t depth) -> void {
    const size_t i = depth % loops.size();
    forEachInRange(context, *loops[i]->control.variable, ranges[i], [&] {
      if (i == 0)
        lowerBlock(context, loops.back()->body);
      else
        self(self, depth + 1);
    });
  };
  // An inner control is evaluated only if the loops around it run, since it may not be valid otherwise.
  const auto enter = [&](const auto& self, size_t depth) -> void {
    if (depth == loops.size()) return nest(nest, 1);
    ranges.push_back(lowerRange(context, loops[depth]->control));
    const LoopRange range = ranges.back();
    llvm::Value* trips = tripCount(context, range);
    ifThen(context, context.builder.CreateIsNotNull(trips), [&] { self(self, depth + 1); });
    store(context, lowerVariable(context, *loops[depth]->control.variable),
          valueOnTrip(context, range, trips));
  };
  enter(enter, 0);
}

using OnEachTrip = llvm::function_ref<void(llvm::function_ref<void(int64_t)>)>;

/// Each trip keeps its sums in temporaries, since LLVM cannot tell its elements from the other trips'.
void lowerJammedLoop(Context& context, const Jam& jam, OnEachTrip onEachTrip) {
  const LoopRange range = lowerRange(context, jam.inner->control);
  const typed::Name& index = *jam.inner->control.variable;
  store(context, lowerVariable(context, index), range.start);
  ifThen(context, context.builder.CreateIsNotNull(tripCount(context, range)), [&] {
    std::array<llvm::SmallVector<Variable, 1>, jammedTrips> elements;
    std::array<llvm::SmallVector<Variable, 1>, jammedTrips> totals;
    onEachTrip([&](int64_t trip) {
      for (const Jam::Sum& sum : jam.sums) {
        elements[trip].push_back(lowerVariable(context, *sum.front()));
        totals[trip].push_back(copyToTemporary(context, load(context, elements[trip].back())));
      }
    });
    forEachInRange(context, index, range, [&] {
      onEachTrip([&](int64_t trip) {
        Bindings bindings(context.evaluated);
        for (const auto [sum, total] : llvm::zip(jam.sums, totals[trip]))
          for (const typed::Expr* mention : sum) bindings.bind(*mention, total);
        lowerBlock(context, jam.body);
      });
    });
    for (int64_t trip = 0; trip < jammedTrips; ++trip)
      for (const auto [element, total] : llvm::zip(elements[trip], totals[trip]))
        store(context, element, load(context, total));
  });
}

void lowerJammed(Context& context, const typed::Do& outer, const Jam& jam) {
  const typed::Name& index = *outer.control.variable;
  const LoopRange range = lowerRange(context, outer.control);
  llvm::Value* groups = context.builder.CreateUDiv(tripCount(context, range), context.index(jammedTrips));

  // The last trip of a group works on the variables themselves, which so end up with the right values.
  llvm::SmallVector<const typed::Symbol*, 4> symbols = jam.privates;
  symbols.push_back(index.symbol);
  std::array<llvm::SmallVector<Variable, 4>, jammedTrips - 1> copies;
  for (auto& ofTrip : copies)
    for (const typed::Symbol* symbol : symbols) ofTrip.push_back(temporary(context, symbol->type));
  const auto onEachTrip = [&](llvm::function_ref<void(int64_t)> emit) {
    for (int64_t trip = 0; trip < jammedTrips; ++trip) {
      Bindings bindings(context.variables);
      if (trip < jammedTrips - 1)
        for (auto [symbol, copy] : llvm::zip(symbols, copies[trip])) bindings.bind(*symbol, copy);
      emit(trip);
    }
  };

  forEachBelow(context, groups, [&](llvm::Value* number) {
    llvm::Value* first = multiply(context, number, context.index(jammedTrips));
    onEachTrip([&](int64_t trip) {
      store(context, lowerVariable(context, index),
            valueOnTrip(context, range, add(context, first, context.index(trip))));
      lowerBlock(context, jam.before);
    });
    lowerJammedLoop(context, jam, onEachTrip);
    onEachTrip([&](int64_t) { lowerBlock(context, jam.after); });
  });

  const Value rest = valueOnTrip(context, range, multiply(context, groups, context.index(jammedTrips)));
  forEachInRange(context, index, {rest, range.end, range.step}, [&] { lowerBlock(context, outer.body); });
}

} // namespace

bool mayReorder(const LowerOptions& options) {
  // The analysis takes pointers of different types to be apart, and a check must fail on the right trip.
  return options.strictAliasing && !options.checkBounds && !options.checkBits && !options.checkLoops;
}

bool lowerReordered(Context& context, const typed::Do& outer) {
  if (!mayReorder(context.options())) return false;
  const std::optional<Strips> strips = findStrips(outer);
  // An interchange streams through whole rows, which is better unless there are sums to keep in the cache.
  if (const auto loops = findInterchange(outer); !loops.empty() && !(strips && strips->accumulates))
    lowerInterchanged(context, loops);
  else if (strips)
    lowerStrips(context, outer, *strips);
  else if (const std::optional<Jam> jam = findJam(outer))
    lowerJammed(context, outer, *jam);
  else if (hasProvenIndependence(outer, outer.body))
    emitIndependent(context,
                    [&] { forEachTrip(context, outer.control, [&] { lowerBlock(context, outer.body); }); });
  else
    return false;
  return true;
}

} // namespace ufort::codegen
