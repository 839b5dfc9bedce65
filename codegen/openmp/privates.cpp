#include "codegen/openmp/privates.h"

#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/finalization.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/reductions.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

#include <cstring>

namespace ufort::codegen {
namespace {

using typed::Directive;
using typed::DirectiveKind;
using typed::PrivateCopy;
using typed::ReductionOp;
using typed::Symbol;

bool isPlainNumber(const Symbol& symbol) {
  return symbol.rank() == 0 && !isIndirect(symbol) && !isInMemory(symbol.type) &&
         !symbol.has(typed::Attribute::Optional);
}

/// Whether making the copy looks at the original, if only to see what is allocated.
bool readsOriginal(const PrivateCopy& copy) {
  const Symbol& symbol = *copy.name->symbol;
  return copy.copiesIn || copy.initializer.statement || symbol.isAllocatable() ||
         (!symbol.isPointer() && ownsAllocations(symbol.type));
}

void ifPresent(Context& context, const Symbol& symbol, Emit then) {
  ifThen(context,
         symbol.has(typed::Attribute::Optional) ? isPresent(context, symbol) : context.builder.getTrue(),
         then);
}

llvm::Value* hasData(Context& context, const Symbol& symbol) {
  return isIndirect(symbol) ? context.builder.CreateIsNotNull(heldAddress(context, holderOf(context, symbol)))
                            : context.builder.getTrue();
}

void lowerInPlace(Context& context, typed::Stmt& statement) {
  statement.range = {context.location, context.location};
  lowerStatement(context, statement);
}

/// As by intrinsic assignment, or for a pointer by pointer assignment.
void transfer(Context& context, const typed::Name& to, const typed::Name& from) {
  const Symbol& symbol = *to.symbol;
  if (symbol.isPointer()) {
    context.builder.CreateMemMove(storageOf(context, symbol).address, {},
                                  storageOf(context, *from.symbol).address, {}, *storageSize(symbol));
    return;
  }
  // No statement can assign to a polymorphic dummy. The two have the same dynamic type.
  if (symbol.type.isPolymorphic && !symbol.isAllocatable()) {
    const Variable target = storageOf(context, symbol);
    freeAllocations(context, target);
    storeElements(context, target, arrayOf(context, storageOf(context, *from.symbol)));
    return duplicateAllocations(context, target);
  }
  typed::Assign assignment;
  assignment.target = &to;
  assignment.value = &from;
  ifThenElse(
      context, hasData(context, *from.symbol), [&] { lowerInPlace(context, assignment); },
      [&] {
        destroyHeld(context, holderOf(context, symbol));
        nullify(context, holderOf(context, symbol));
      });
}

/// Allocates those components of a new copy that the original has allocated, but takes no values. `open`
/// has the types that are being gone through: in one that holds itself, the rest is copied whole.
void allocateAlike(Context& context, const Variable& copy, const Variable& original,
                   llvm::SmallVector<const typed::DerivedType*, 4> open = {}) {
  if (!copy.type.isDerived() || !copy.type.derived || !copy.type.derived->hasAllocatables) return;
  if (llvm::is_contained(open, copy.type.derived)) {
    storeElements(context, copy, arrayOf(context, original));
    return duplicateAllocations(context, copy);
  }
  open.push_back(copy.type.derived);
  forEachIndex(context, copy.extents(), [&](Index index) {
    const Variable to = elementAt(context, copy, index);
    const Variable from = elementAt(context, original, index);
    for (const Symbol* component : copy.type.derived->components) {
      if (component->isPointer() || (!component->isAllocatable() && !ownsAllocations(component->type)))
        continue;
      const Variable data = componentOf(context, from, *component);
      if (!component->isAllocatable()) {
        allocateAlike(context, componentOf(context, to, *component), data, open);
        continue;
      }
      ifThen(context, context.builder.CreateIsNotNull(data.address), [&] {
        Variable fresh = data;
        fresh.address = allocateBytes(context, sizeInBytes(context, data));
        initialize(context, fresh);
        allocateAlike(context, fresh, data, open);
        hold(context, componentHolder(context, to, *component), fresh);
      });
    }
  });
}

/// Gives a new copy its allocations and its value.
void fill(Context& context, const PrivateCopy& copy) {
  const Symbol& symbol = *copy.name->symbol;
  const Symbol& original = *copy.other->symbol;
  if (copy.copiesIn) return transfer(context, *copy.name, *copy.other);
  if (symbol.isPointer()) return;
  ifThen(context, hasData(context, original), [&] {
    const typed::Allocation object{copy.name};
    typed::Allocate allocation;
    allocation.allocations = object;
    allocation.mold = copy.other;
    if (symbol.isAllocatable()) lowerInPlace(context, allocation);
    if (ownsAllocations(symbol.type))
      allocateAlike(context, lowerSymbol(context, symbol), lowerSymbol(context, original));
  });
}

Variable temporaryLike(Context& context, const Variable& model) {
  Variable fresh = asContiguous(context, model);
  fresh.address = temporary(context, model.type, model.length, model.extents()).address;
  return fresh;
}

/// Storage like the original's, as that of a new local variable would be.
Variable allocateLike(Context& context, const Symbol& symbol, const Variable& original, bool isOnHeap) {
  Variable fresh = isIndirect(symbol) ? original : asContiguous(context, original);
  if (isOnHeap)
    fresh.address = allocateBytes(context, isIndirect(symbol) ? context.index(*storageSize(symbol))
                                                              : sizeInBytes(context, fresh));
  else if (isIndirect(symbol))
    fresh.address = stackSlot(context, holderType(context.llvm(), symbol));
  else
    fresh = temporaryLike(context, original);
  fresh.address->setName(symbol.name);
  if (isIndirect(symbol))
    nullify(context, {&symbol, fresh.address});
  else if (fresh.rank() == 0 && !isInMemory(fresh.type))
    store(context, fresh, {fresh.type, llvm::Constant::getNullValue(valueType(context.llvm(), fresh.type))});
  else
    initialize(context, fresh);
  return fresh;
}

void releaseLater(Context& context, const Symbol& symbol, const Variable& storage) {
  if (!isIndirect(symbol)) return destroyLater(context, storage);
  const Holder holder{&symbol, storage.address, storage.length, storage.access};
  if (symbol.isAllocatable()) addCleanup(context, [&context, holder] { destroyHeld(context, holder); });
}

/// The copy of an absent argument is absent too.
void bindCopy(Context& context, Bindings<Symbol>& bindings, const PrivateCopy& copy, Variable storage) {
  const Symbol& symbol = *copy.name->symbol;
  const Variable original = storageOf(context, symbol);
  if (symbol.has(typed::Attribute::Optional))
    storage.address =
        context.builder.CreateSelect(isPresent(context, symbol), storage.address,
                                     llvm::ConstantPointerNull::get(context.builder.getPtrTy()));
  bindings.bind(*copy.other->symbol, original);
  bindings.bind(symbol, storage);
}

void ifOriginalHasData(Context& context, const PrivateCopy& copy, Emit then) {
  const Symbol& original = *copy.other->symbol;
  ifPresent(context, original, [&] { ifThen(context, hasData(context, original), then); });
}

void beginReduction(Context& context, const PrivateCopy& copy) {
  ifOriginalHasData(context, copy, [&] {
    if (copy.name->symbol->isPointer()) {
      const Variable target = temporaryLike(context, lowerSymbol(context, *copy.other->symbol));
      initialize(context, target);
      freeAllocationsLater(context, target);
      hold(context, holderOf(context, *copy.name->symbol), target);
    }
    startReduction(context, copy);
  });
}

void copyOutIfChanged(Context& context, const PrivateCopy& copy, const Variable& start) {
  llvm::Value* differs = CALL_RUNTIME(context, memcmp, storageOf(context, *copy.name->symbol).address,
                                      start.address, sizeInBytes(context, start));
  ifThen(context, context.builder.CreateIsNotNull(differs),
         [&] { transfer(context, *copy.other, *copy.name); });
}

/// Whether a thread that finishes might change an original that a slower one has yet to read.
bool mustAllStartFirst(const Directive& directive) {
  if (directive.what != DirectiveKind::Parallel && !directive.isWorksharing()) return false;
  return llvm::any_of(directive.privates, [&](const PrivateCopy& copy) {
    bool isRead = readsOriginal(copy);
    const auto look = [&](const typed::Expr& expr) {
      isRead |=
          anyPart(expr, [&](const typed::Expr& part) { return wholeSymbol(part) == copy.name->symbol; });
    };
    forEachClauseExpr(directive, look);
    for (const typed::Do* loop : directive.nest.loops)
      for (const typed::Expr* bound : {loop->control.start, loop->control.end, loop->control.step})
        if (bound) look(*bound);
    return isRead && copy.changesOriginal();
  });
}

} // namespace

Snapshot takeSnapshot(Context& context, const Directive& task) {
  Snapshot snapshot;
  for (const PrivateCopy& copy : llvm::make_filter_range(task.privates, readsOriginal)) {
    const Symbol& symbol = *copy.name->symbol;
    if (isPlainNumber(symbol)) {
      snapshot[&symbol] = load(context, storageOf(context, symbol));
      continue;
    }
    const Variable storage = allocateLike(context, symbol, storageOf(context, symbol), /*isOnHeap=*/true);
    Bindings bindings(context.variables);
    bindCopy(context, bindings, copy, storage);
    ifPresent(context, symbol, [&] { fill(context, copy); });
    snapshot[&symbol] = storage;
  }
  return snapshot;
}

PrivateCopies::PrivateCopies(Context& context, const Directive& directive, const Snapshot& snapshot)
    : context(context), directive(directive), bindings(context.variables) {
  for (const PrivateCopy& copy : directive.privates)
    if (copy.step) linears.push_back({copy.name->symbol, lowerIndex(context, *copy.step)});
  for (const PrivateCopy& copy : directive.privates) {
    const Symbol& symbol = *copy.name->symbol;
    const auto taken = snapshot.find(&symbol);
    const Variable* onHeap = taken == snapshot.end() ? nullptr : std::get_if<Variable>(&taken->second);
    const Variable storage =
        onHeap ? *onHeap : allocateLike(context, symbol, storageOf(context, symbol), /*isOnHeap=*/false);
    if (onHeap) freeLater(context, storage.address);
    releaseLater(context, symbol, storage);
    bindCopy(context, bindings, copy, storage);
    if (taken == snapshot.end())
      ifPresent(context, symbol, [&] { fill(context, copy); });
    else if (!onHeap)
      store(context, storage, std::get<Value>(taken->second));
    if (copy.reduction != ReductionOp::None) beginReduction(context, copy);
    if (copy.copiesOut == typed::CopyOut::IfChanged)
      startingValues[&symbol] = copyToTemporary(context, load(context, storage));
  }
  for (Linear& linear : linears)
    linear.start = copyToTemporary(context, arrayOf(context, lowerSymbol(context, *linear.variable)));
}

void PrivateCopies::beginIteration(llvm::Value* iteration) const {
  const typed::Type wide = typed::Type::integer(8);
  for (const Linear& linear : linears) {
    const Variable variable = lowerSymbol(context, *linear.variable);
    llvm::Value* offset = multiply(context, iteration, linear.step);
    forEachIndex(context, variable.extents(), [&](Index index) {
      const Value start = convert(context, load(context, elementAt(context, linear.start, index)), wide);
      assign(context, elementAt(context, variable, index), {wide, add(context, start.ir, offset)});
    });
  }
}

void PrivateCopies::copyOut() const {
  for (const PrivateCopy& copy : directive.privates)
    if (copy.copiesOut == typed::CopyOut::AfterLastIteration)
      ifPresent(context, *copy.name->symbol, [&] { transfer(context, *copy.other, *copy.name); });
}

void PrivateCopies::combine() const {
  // A declared combiner may call a procedure that has a reduction of its own, so it takes another lock.
  for (const bool areDeclared : {false, true}) {
    const auto isDue = [&](const PrivateCopy& copy) {
      return (copy.reduction == ReductionOp::Declared) == areDeclared &&
             (copy.reduction != ReductionOp::None || copy.copiesOut == typed::CopyOut::IfChanged);
    };
    const auto combineAll = [&] {
      for (const PrivateCopy& copy : llvm::make_filter_range(directive.privates, isDue))
        ifOriginalHasData(context, copy, [&] {
          if (copy.reduction != ReductionOp::None) return finishReduction(context, copy);
          copyOutIfChanged(context, copy, startingValues.at(copy.name->symbol));
        });
    };
    if (directive.what == DirectiveKind::SerialLoop)
      combineAll();
    else if (llvm::any_of(directive.privates, isDue))
      exclusively(context, areDeclared ? ".declared" : ".reduction", combineAll);
  }
}

void withPrivateCopies(Context& context, const Directive& directive,
                       llvm::function_ref<void(const PrivateCopies&)> lowerBody, const Snapshot& snapshot) {
  const CleanupScope scope(context);
  const PrivateCopies copies(context, directive, snapshot);
  if (mustAllStartFirst(directive)) lowerBarrier(context);

  llvm::SmallVector<const Symbol*, 16> visible;
  for (const PrivateCopy& copy : directive.privates) visible.push_back(copy.name->symbol);
  if (directive.ownsVariables())
    for (const typed::Name* name : directive.references)
      if (!directive.copyOf(*name->symbol)) visible.push_back(name->symbol);
  if (directive.scope) context.scopeDepths[directive.scope] = context.cleanups.size();
  describeSymbols(context, visible, [&] { lowerBody(copies); });
  context.scopeDepths.erase(directive.scope);
  setLocation(context, directive.range.begin);
  copies.combine();
}

void copyInstance(Context& context, const typed::Twins& variable, llvm::Value* source) {
  Variable other = storageOf(context, *variable.name->symbol);
  ifThen(context, context.builder.CreateICmpNE(std::exchange(other.address, source), source), [&] {
    Bindings bindings(context.variables);
    bindings.bind(*variable.other->symbol, other);
    transfer(context, *variable.name, *variable.other);
  });
}

} // namespace ufort::codegen
