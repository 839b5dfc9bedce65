#include "codegen/analysis/strips.h"

#include "codegen/analysis/loop_nests.h"
#include "codegen/analysis/sharing.h"

#include <llvm/ADT/SetOperations.h>
#include <llvm/ADT/SmallPtrSet.h>

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Block;
using typed::Expr;
using typed::Symbol;
using Symbols = llvm::SmallPtrSet<const Symbol*, 8>;
using Loops = llvm::SmallVector<const typed::Do*, 3>;

constexpr size_t mostReferences = 400;
constexpr size_t mostAccumulatingReferences = 20;
/// LLVM unrolls a shorter loop, and vectorizes the one around it as it stands.
constexpr int64_t shortestLoop = 8;

/// Follows which scalars are sure to have been set.
struct Flow {
  Symbols defined;
  /// Those that may be read before that, or that an IF construct may or may not set.
  Symbols exposed;
};

/// Adds the references of assignments and IF constructs, and takes each of the flows past them.
void follow(References& references, Block statements, llvm::MutableArrayRef<Flow> flows);

void noteNewReferences(const References& references, size_t first, llvm::MutableArrayRef<Flow> flows) {
  for (const Reference& reference : llvm::drop_begin(references.all, first))
    for (Flow& flow : flows) {
      const Symbol* symbol = baseSymbol(*reference.variable);
      if (reference.isStore && isPlainScalar(*reference.variable))
        flow.defined.insert(symbol);
      else if (!flow.defined.contains(symbol))
        flow.exposed.insert(symbol);
    }
}

void followIf(References& references, const typed::If& construct, llvm::MutableArrayRef<Flow> flows) {
  llvm::SmallVector<llvm::SmallVector<Flow, 2>, 2> ways;
  for (const typed::Branch& branch : construct.branches) {
    const size_t first = references.all.size();
    if (branch.condition) references.addReads(*branch.condition, Phase::Inner);
    noteNewReferences(references, first, flows);
    follow(references, branch.body, ways.emplace_back(flows.begin(), flows.end()));
  }
  if (construct.branches.back().condition) ways.emplace_back(flows.begin(), flows.end());
  for (auto [i, flow] : llvm::enumerate(flows)) {
    flow.defined = ways.front()[i].defined;
    for (const auto& way : ways) llvm::set_intersect(flow.defined, way[i].defined);
    for (const auto& way : ways) {
      llvm::set_union(flow.exposed, way[i].exposed);
      llvm::set_union(flow.exposed, llvm::set_difference(way[i].defined, flow.defined));
    }
  }
}

void follow(References& references, Block statements, llvm::MutableArrayRef<Flow> flows) {
  for (const typed::Stmt* stmt : withoutIdleLabels(statements)) {
    if (!references.isComplete) return;
    if (const auto* construct = dyn_cast<typed::If>(stmt)) {
      followIf(references, *construct, flows);
      continue;
    }
    const size_t first = references.all.size();
    references.addStatements(stmt, Phase::Inner);
    noteNewReferences(references, first, flows);
  }
}

class StripFinder {
public:
  explicit StripFinder(const typed::Do& outer) : outer(outer) {
    references.limit = mostReferences;
    references.indices = {&indexOf(outer)};
  }

  std::optional<Strips> find() {
    result.stages = stagesOf(outer.body);
    if (!references.isComplete || !pays() || !areIndicesPlain() ||
        !references.allConflicts([&](const Reference& a, const Reference& b) { return keepsOrder(a, b); }))
      return std::nullopt;
    return result;
  }

private:
  /// The references of one stage, which follow one another.
  struct Span {
    size_t end;
    Loops loops;
  };

  std::vector<Stage> stagesOf(Block block) {
    std::vector<Stage> stages;
    const Statements statements = withoutIdleLabels(block);
    for (Block rest = statements; !rest.empty() && references.isComplete;) {
      const Block plain = rest.take_until(llvm::IsaPred<typed::Do>);
      stages.push_back(plain.empty() ? loopStage(*llvm::cast<typed::Do>(rest.front())) : plainStage(plain));
      rest = rest.drop_front(std::max<size_t>(plain.size(), 1));
    }
    return stages;
  }

  Stage plainStage(Block statements) {
    Flow flows[] = {column, {}};
    follow(references, statements, flows);
    column = flows[0];
    llvm::set_union(crossing, flows[1].exposed);
    spans.push_back({references.all.size(), open});
    return {Statements(statements)};
  }

  Stage loopStage(const typed::Do& loop) {
    references.isComplete &= isCounted(loop);
    const size_t first = references.all.size();
    references.addControl(loop.control);
    noteNewReferences(references, first, column);
    spans.push_back({references.all.size(), open});
    references.indices.push_back(&indexOf(loop));
    column.defined.insert(&indexOf(loop));
    loops.push_back(&loop);

    // It may have no trips.
    const Symbols before = column.defined;
    open.push_back(&loop);
    Stage stage{{}, &loop, stagesOf(loop.body)};
    open.pop_back();
    column.defined = before;
    stage.accumulates = stage.inner.size() == 1 && !stage.inner.front().loop && accumulates(loop, first);
    result.accumulates |= stage.accumulates;
    return stage;
  }

  bool accumulates(const typed::Do& loop, size_t first) const {
    const auto own = llvm::ArrayRef(references.all).drop_front(first);
    return own.size() <= mostAccumulatingReferences && llvm::none_of(own, [&](const Reference& reference) {
             return reference.isStore && mentions(*reference.variable, indexOf(loop));
           });
  }

  bool pays() const {
    bool gains = false;
    for (const typed::Do* loop : loops) {
      const int across = firstDimensionUses(loop->body, indexOf(outer));
      const int along = firstDimensionUses(loop->body, indexOf(*loop));
      if (isShorterThan(*loop, shortestLoop)) continue;
      if (along > across) return false;
      gains |= across > along;
    }
    return gains;
  }

  /// Whether every column sees the same values of the inner loops' variables.
  bool areIndicesPlain() const {
    const auto isAssigned = [&](const Reference& reference) {
      return reference.isStore && llvm::is_contained(references.indices, baseSymbol(*reference.variable));
    };
    return !references.names(indexOf(outer), Phase::Control) && llvm::none_of(references.all, isAssigned) &&
           llvm::none_of(loops,
                         [&](const typed::Do* loop) { return column.exposed.contains(&indexOf(*loop)); });
  }

  const Span& spanOf(const Reference& reference) const {
    const size_t position = &reference - references.all.data();
    return *llvm::partition_point(spans, [&](const Span& span) { return span.end <= position; });
  }

  /// Whether each column sets the scalar before it reads it, and sets it if any other does.
  bool isPrivate(const Expr& variable) const {
    return isPlainScalar(variable) && !column.exposed.contains(baseSymbol(variable)) &&
           llvm::all_of(references.all, [&](const Reference& other) {
             if (baseSymbol(*other.variable) != baseSymbol(variable))
               return !mayShareStorage(variable, *other.variable);
             return !other.isStore || isPlainScalar(*other.variable);
           });
  }

  bool keepsOrder(const Reference& store, const Reference& other) {
    if (other.phase == Phase::Control) return false;
    if (const Symbol* symbol = baseSymbol(*store.variable); isPrivate(*store.variable)) {
      if (!crossing.contains(symbol)) return true;
      if (!llvm::is_contained(result.carried, symbol)) result.carried.push_back(symbol);
      // It is copied in and out even if no trip touches it, and a dummy may then be absent or a constant.
      return !symbol->isDummy();
    }
    if (isPinnedBy(references, outer, store, other)) return true;
    // Within one run of a stage, the columns take their turns as they did.
    const Span& span = spanOf(store);
    return &span == &spanOf(other) && llvm::all_of(span.loops, [&](const typed::Do* loop) {
      return isPinnedBy(references, *loop, store, other);
    });
  }

  const typed::Do& outer;
  References references;
  Flow column;
  /// The symbols that some stage takes from an earlier one.
  Symbols crossing;
  llvm::SmallVector<Span, 8> spans;
  Loops loops;
  Loops open;
  Strips result;
};

/// Whether a subscript that follows the loop's variable never has the other's value, as `j` and `k` in
/// `do j = k + 1, n`.
bool isOutOfRange(const References& references, const typed::Do& loop, const Expr& moving,
                  const Expr& fixed) {
  const typed::LoopControl& control = loop.control;
  const std::optional<int64_t> offset = constantDifference(moving, *control.variable);
  if (!offset || !references.isInvariant(fixed)) return false;
  const int64_t direction = constantInteger(control.step).value_or(1) > 0 ? 1 : -1;
  const std::optional<int64_t> first = constantDifference(*control.start, fixed);
  const std::optional<int64_t> last = constantDifference(*control.end, fixed);
  return (first && direction * (*first + *offset) > 0) || (last && direction * (*last + *offset) < 0);
}

/// Whether each trip takes the element next to the last trip's.
bool isConsecutive(const typed::Do& loop, const Expr& variable) {
  const auto* element = dyn_cast<typed::ArrayRef>(&variable);
  return element && partsOf(variable).size() == 1 &&
         std::abs(constantInteger(loop.control.step).value_or(1)) == 1 &&
         constantDifference(*element->subscripts[0].index, *loop.control.variable) &&
         llvm::none_of(element->subscripts.drop_front(),
                       [&](const typed::Subscript& one) { return mentions(*one.index, indexOf(loop)); });
}

/// Whether two elements differ on all trips of the loop. The rest of its body, if the references are of a
/// part, may change what its bounds were made of.
bool areApart(const References& references, const typed::Do& loop, bool isWholeBody, const Expr& a,
              const Expr& b) {
  const auto x = partsOf(a);
  const auto y = partsOf(b);
  const int64_t step = constantInteger(loop.control.step).value_or(1);
  if (x.size() > 1 || y.size() > 1 || x[0].symbol != y[0].symbol) return false;
  return llvm::any_of(llvm::zip(x[0].subscripts, y[0].subscripts), [&](const auto& pair) {
    const Expr& first = *std::get<0>(pair).index;
    const Expr& second = *std::get<1>(pair).index;
    if (isWholeBody &&
        (isOutOfRange(references, loop, first, second) || isOutOfRange(references, loop, second, first)))
      return true;
    const int64_t distance = constantDifference(first, second).value_or(0);
    if (constantDifference(first, *loop.control.variable)) return step != 0 && distance % step != 0;
    return distance != 0 && references.isInvariant(first);
  });
}

} // namespace

std::optional<Strips> findStrips(const typed::Do& outer) {
  if (!isCounted(outer) || isShorterThan(outer, shortestLoop) ||
      std::abs(constantInteger(outer.control.step).value_or(1)) != 1 ||
      llvm::none_of(outer.body, llvm::IsaPred<typed::Do>))
    return std::nullopt;
  return StripFinder(outer).find();
}

bool hasProvenIndependence(const typed::Do& loop, Block statements) {
  if (!isCounted(loop)) return false;
  References references;
  references.limit = mostReferences;
  references.indices = {&indexOf(loop)};
  follow(references, statements, {});
  bool isNews = false;
  const auto isHarmless = [&](const Reference& store, const Reference& other) {
    if (isPlainScalar(*store.variable)) return baseSymbol(*store.variable) == baseSymbol(*other.variable);
    if (areApart(references, loop, statements == loop.body, *store.variable, *other.variable))
      return isNews = true;
    if (!isPinnedBy(references, loop, store, other)) return false;
    isNews |= !isSameValue(*store.variable, *other.variable);
    // Told that trips are independent, LLVM moves strided loads up and stores down even within one trip. The
    // parts of complex numbers are strided, but are stored together.
    return &other == &store || (&other < &store && !other.isStore) ||
           (isConsecutive(loop, *store.variable) && isConsecutive(loop, *other.variable) &&
            (other.isStore || !store.variable->type.isComplex()));
  };
  return references.isComplete && references.allConflicts(isHarmless) && isNews;
}

} // namespace ufort::codegen
