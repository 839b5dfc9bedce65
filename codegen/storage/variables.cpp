#include "codegen/storage/variables.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/expressions/constants.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/images.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/host_frame.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/presets.h"
#include "codegen/storage/statics.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::SymbolKind;

/// Storage in the frame, or for an automatic array perhaps on the heap.
Variable allocateLocal(Context& context, const typed::Symbol& symbol) {
  llvm::Value* length = declaredLength(context, symbol);
  if (isIndirect(symbol) || (symbol.rank() == 0 && !isInMemory(symbol.type))) {
    llvm::Type* type =
        isIndirect(symbol) ? holderType(context.llvm(), symbol) : memoryType(context.llvm(), symbol.type);
    return declaredAt(context, symbol, stackSlot(context, type, symbol.name), length);
  }
  Variable variable = declaredAt(context, symbol, nullptr, length);
  variable.address = temporaryBytes(context, sizeInBytes(context, variable));
  variable.address->setName(symbol.name);
  return variable;
}

/// Variables that EQUIVALENCE joins share the storage of whichever was declared first.
Variable allocateEquivalenced(Context& context, const typed::Symbol& symbol) {
  llvm::Value* start = nullptr;
  for (const typed::Symbol* member : symbol.shared->members)
    if (const auto found = context.variables.find(member); found != context.variables.end())
      start = context.builder.CreatePtrAdd(found->second.address, context.index(-member->offset));
  if (!start) start = temporaryBytes(context, context.index(symbol.shared->size));
  return declaredAt(context, symbol, offsetBy(context, start, context.index(symbol.offset)),
                    declaredLength(context, symbol));
}

/// Old programs read variables that they never set, and count on getting some value. The optimizer would
/// take such a read as leave to drop the code around it. A main program's arrays are often taken to be zero.
void clear(Context& context, const typed::Symbol& symbol, const Variable& variable) {
  auto& builder = context.builder;
  if (variable.rank() == 0 && !isInMemory(variable.type))
    store(context, variable,
          {variable.type, llvm::Constant::getNullValue(valueType(context.llvm(), variable.type))});
  else if (isOfMainProgram(symbol))
    builder.CreateMemSet(variable.address, builder.getInt8(0), sizeInBytes(context, variable), {});
}

Variable unplacedPointee(Context& context, const typed::Symbol& pointee) {
  return declaredAt(context, pointee, llvm::ConstantPointerNull::get(context.builder.getPtrTy()),
                    declaredLength(context, pointee));
}

/// A Cray pointee has the bounds that it had on entry, and lies wherever its pointer points now.
Variable placePointee(Context& context, const typed::Symbol& pointee) {
  const auto found = context.variables.find(&pointee);
  Variable variable = found != context.variables.end() ? found->second
                      : isOfHost(context, pointee)     ? hostVariable(context, pointee)
                                                       : unplacedPointee(context, pointee);
  variable.address = context.builder.CreateIntToPtr(
      load(context, storageOf(context, *pointee.crayPointer())).ir, context.builder.getPtrTy());
  return variable;
}

} // namespace

llvm::Value* declaredLength(Context& context, const typed::Symbol& symbol) {
  if (!symbol.type.isCharacter() || symbol.lengthKind == typed::LengthKind::Deferred) return nullptr;
  if (symbol.type.length != typed::unknown) return context.index(symbol.type.length);
  if (!symbol.length) return nullptr;
  return maximum(context, lowerIndex(context, *symbol.length), context.index(0));
}

Variable explicitShape(Context& context, const typed::Symbol& symbol, llvm::Value* address,
                       llvm::Value* length) {
  // A bound may ask for the length.
  Bindings itself(context.variables);
  if (length) itself.bind(symbol, {symbol.type, address, length});
  Extents lowerBounds;
  Extents extents;
  for (const typed::Bounds& bounds : symbol.bounds) {
    lowerBounds.push_back(bounds.lower ? lowerIndex(context, *bounds.lower) : context.index(1));
    extents.push_back(bounds.upper
                          ? extentBetween(context, lowerBounds.back(), lowerIndex(context, *bounds.upper))
                          : context.index(-1));
  }
  Variable variable = contiguousVariable(context, symbol.type, address, length, extents);
  for (auto [dimension, lower] : llvm::zip(variable.dimensions, lowerBounds)) dimension.lower = lower;
  return variable;
}

Variable declaredAt(Context& context, const typed::Symbol& symbol, llvm::Value* address,
                    llvm::Value* length) {
  if (symbol.isProcedure()) return {symbol.type, address, length};
  Variable variable = isIndirect(symbol) ? Variable{symbol.type, address, length}
                                         : explicitShape(context, symbol, address, length);
  variable.access = accessOf(context.file, symbol);
  return variable;
}

Variable storageOf(Context& context, const typed::Symbol& symbol) {
  if (symbol.crayPointer()) return placePointee(context, symbol);
  if (const auto found = context.variables.find(&symbol); found != context.variables.end())
    return found->second;
  if (symbol.kind == SymbolKind::NamedConstant) return namedConstant(context, symbol);
  // The index of an implied DO belongs to no scope that is entered.
  if (!symbol.owner || symbol.owner->kind == typed::ScopeKind::Construct)
    return context.variables[&symbol] = allocateLocal(context, symbol);
  if (isOfHost(context, symbol)) return context.variables[&symbol] = hostVariable(context, symbol);
  return declaredAt(context, symbol, staticAddress(context.file, symbol), declaredLength(context, symbol));
}

Holder holderOf(Context& context, const typed::Symbol& symbol) {
  const Variable storage = storageOf(context, symbol);
  return {&symbol, storage.address, storage.length, storage.access};
}

void declareLocal(Context& context, const typed::Symbol& symbol) {
  if (symbol.kind != SymbolKind::Variable && !(symbol.isProcedure() && symbol.isPointer())) return;
  if (symbol.type.isNone() && !symbol.isProcedure()) return;
  if (symbol.crayPointer()) {
    context.variables[&symbol] = unplacedPointee(context, symbol);
    return;
  }
  if (isStatic(context.file, symbol)) {
    // The length of a saved pointer may be an expression, which is evaluated on entry.
    if (symbol.length) context.variables[&symbol] = storageOf(context, symbol);
    if (!symbol.has(Attribute::Save) && hasPresets(context.options()))
      applyPresets(context, symbol, storageOf(context, symbol));
    return;
  }
  const Variable variable =
      symbol.shared ? allocateEquivalenced(context, symbol) : allocateLocal(context, symbol);
  context.variables[&symbol] = variable;
  // A main program's variables are saved, wherever they lie, so they are never finalized.
  const bool isSaved = isOfMainProgram(symbol);
  if (isIndirect(symbol)) {
    const Holder holder = holderOf(context, symbol);
    nullify(context, holder);
    if (symbol.isAllocatable())
      addCleanup(context,
                 [&context, holder, isSaved] { (isSaved ? freeHeld : destroyHeld)(context, holder); });
    return;
  }
  if (!symbol.shared) clear(context, symbol, variable);
  initialize(context, variable);
  applyPresets(context, symbol, variable);
  (isSaved ? freeAllocationsLater : destroyLater)(context, variable);
}

void enterScope(Context& context, const typed::Scope& scope) {
  for (const typed::Symbol* symbol : scope.symbols) {
    if (symbol->kind != SymbolKind::Association) {
      declareCobounds(context, *symbol);
      declareLocal(context, *symbol);
      continue;
    }
    Variable selected = isAssumedRank(*symbol->selector()) ? selectRank(context, *symbol)
                                                           : lowerArgument(context, *symbol->selector());
    // Programs call the bindings of such a name, and those may change it.
    if (symbol->selector()->value && symbol->type.isDerived() && selected.rank() == 0)
      selected = copyToTemporary(context, load(context, selected));
    selected.isTemporary = false;
    context.variables[symbol] = selected;
  }
  context.scopeDepths[&scope] = context.cleanups.size();
}

} // namespace ufort::codegen
