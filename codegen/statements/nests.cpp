#include "codegen/statements/nests.h"

#include "codegen/analysis/loop_nests.h"
#include "codegen/core/bindings.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/loops.h"
#include "codegen/statements/statements.h"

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
    forEachTrip(context, jam.inner->control,
                [&] { onEachTrip([&](int64_t) { lowerBlock(context, jam.body); }); });
    onEachTrip([&](int64_t) { lowerBlock(context, jam.after); });
  });

  const Value rest = valueOnTrip(context, range, multiply(context, groups, context.index(jammedTrips)));
  forEachInRange(context, index, {rest, range.end, range.step}, [&] { lowerBlock(context, outer.body); });
}

} // namespace

bool lowerReordered(Context& context, const typed::Do& outer) {
  const LowerOptions& options = context.options();
  // The analysis takes pointers of different types to be apart, and a check must fail on the right trip.
  if (!options.strictAliasing || options.checkBounds || options.checkBits || options.checkLoops) return false;
  if (const auto loops = findInterchange(outer); !loops.empty()) {
    lowerInterchanged(context, loops);
    return true;
  }
  const std::optional<Jam> jam = findJam(outer);
  if (jam) lowerJammed(context, outer, *jam);
  return jam.has_value();
}

} // namespace ufort::codegen
