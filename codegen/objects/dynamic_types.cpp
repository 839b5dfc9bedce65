#include "codegen/objects/dynamic_types.h"

#include "codegen/core/control.h"
#include "codegen/core/descriptors.h"
#include "codegen/expressions/expressions.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/statements/assignment.h"

namespace ufort::codegen {
namespace {

using typed::Type;

/// Tables are aligned to words, so these bits are zero in any word but a character's.
constexpr int64_t kindBits = 3;

llvm::Value* characterKind(Context& context, llvm::Value* word) {
  return context.builder.CreateAnd(word, (1 << kindBits) - 1);
}

llvm::Value* characterLength(Context& context, llvm::Value* word) {
  return context.builder.CreateLShr(word, kindBits);
}

llvm::Value* declaredWord(Context& context, const Type& type) {
  return type.isUnlimited() ? context.index(0) : typeWordOf(context, type.declared(), nullptr);
}

llvm::Value* loadWord(Context& context, llvm::Type* type, llvm::Value* table, llvm::Value* position) {
  auto& builder = context.builder;
  llvm::LoadInst* load =
      builder.CreateLoad(type, builder.CreateInBoundsGEP(builder.getInt64Ty(), table, position));
  load->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(context.llvm(), {}));
  return load;
}

/// Whether the table at `ancestor`, which has that depth, is that of the dynamic type or of a parent of it.
llvm::Value* descendsFrom(Context& context, const Type& declared, llvm::Value* word, llvm::Value* ancestor,
                          llvm::Value* depth) {
  auto& builder = context.builder;
  const auto compare = [&] {
    llvm::Value* lineage = loadEntry(context, declared, word, TableEntry::Lineage);
    llvm::Value* position = subtract(context, depth, context.index(1));
    return builder.CreateICmpEQ(loadWord(context, builder.getInt64Ty(), lineage, position), ancestor);
  };
  // A depth of zero is that of no derived type.
  llvm::Value* isDeepEnough = builder.CreateICmpULT(builder.CreateSub(depth, context.index(1)),
                                                    loadEntry(context, declared, word, TableEntry::Depth));
  return choose(context, isDeepEnough, compare, [&] { return builder.getFalse(); });
}

llvm::Value* areSameType(Context& context, llvm::Value* a, llvm::Value* b) {
  auto& builder = context.builder;
  llvm::Value* kind = characterKind(context, a);
  return builder.CreateSelect(builder.CreateIsNull(kind),
                              builder.CreateAnd(builder.CreateICmpEQ(a, b), builder.CreateIsNotNull(a)),
                              builder.CreateICmpEQ(kind, characterKind(context, b)));
}

} // namespace

llvm::Value* typeWordOf(Context& context, const Type& type, llvm::Value* length) {
  if (type.isPolymorphic) return length;
  if (!type.isCharacter())
    return context.builder.CreatePtrToInt(tableOf(context.file, type), context.builder.getInt64Ty());
  return add(context, multiply(context, length, context.index(1 << kindBits)), context.index(type.kind));
}

llvm::Value* typeWordOrDeclared(Context& context, const Variable& variable) {
  return context.builder.CreateSelect(context.builder.CreateIsNull(variable.address),
                                      declaredWord(context, variable.type), variable.length);
}

llvm::Value* lowerTypeWord(Context& context, const typed::Expr& expr) {
  if (!expr.type.isPolymorphic || llvm::isa<typed::Null>(expr)) return declaredWord(context, expr.type);
  if (const typed::Symbol* described = describedSymbol(expr)) {
    const CDescriptor descriptor = descriptorOf(context, *described);
    return typeWordOrDeclared(context,
                              {expr.type, descriptor.dataAddress(context), descriptor.typeWord(context)});
  }
  return isPointer(expr) || isAllocatable(expr) ? typeWordOrDeclared(context, lowerTarget(context, expr))
                                                : lowerArray(context, expr).length;
}

llvm::Value* loadEntry(Context& context, const Type& declared, llvm::Value* word, TableEntry entry) {
  auto& builder = context.builder;
  llvm::Value* hasNone = builder.CreateIsNull(word);
  if (declared.isUnlimited())
    hasNone = builder.CreateOr(hasNone, builder.CreateIsNotNull(characterKind(context, word)));
  llvm::Value* table = builder.CreateSelect(hasNone, emptyTable(context.file),
                                            builder.CreateIntToPtr(word, builder.getPtrTy()));
  llvm::Type* type =
      entry < TableEntry::Lineage ? static_cast<llvm::Type*>(builder.getInt64Ty()) : builder.getPtrTy();
  return loadWord(context, type, table, context.index(static_cast<int64_t>(entry)));
}

llvm::Value* loadBinding(Context& context, llvm::Value* word, const typed::Binding& binding) {
  auto& builder = context.builder;
  const auto position = static_cast<int64_t>(static_cast<size_t>(TableEntry::Bindings) + binding.slot);
  return loadWord(context, builder.getPtrTy(), builder.CreateIntToPtr(word, builder.getPtrTy()),
                  context.index(position));
}

llvm::Value* dynamicSize(Context& context, const Type& declared, llvm::Value* word) {
  llvm::Value* size = loadEntry(context, declared, word, TableEntry::Size);
  if (!declared.isUnlimited()) return size;
  // The kind is zero for any other type.
  return add(context, size, multiply(context, characterLength(context, word), characterKind(context, word)));
}

llvm::Value* matchesGuard(Context& context, const Type& declared, llvm::Value* word, const Type& guard) {
  auto& builder = context.builder;
  if (guard.isCharacter())
    return builder.CreateICmpEQ(characterKind(context, word), context.index(guard.kind));
  llvm::Value* wanted = typeWordOf(context, guard.declared(), nullptr);
  if (!guard.isPolymorphic) return builder.CreateICmpEQ(word, wanted);
  return descendsFrom(context, declared, word, wanted, context.index(depthOf(*guard.derived)));
}

llvm::Value* lowerSameType(Context& context, const typed::Expr& a, const typed::Expr& b) {
  llvm::Value* first = lowerTypeWord(context, a);
  return areSameType(context, first, lowerTypeWord(context, b));
}

// F2018 16.9.76: anything extends a CLASS(*) that has no data.
llvm::Value* lowerExtendsType(Context& context, const typed::Expr& a, const typed::Expr& mold) {
  auto& builder = context.builder;
  llvm::Value* word = lowerTypeWord(context, a);
  llvm::Value* ancestor = lowerTypeWord(context, mold);
  llvm::Value* depth = loadEntry(context, mold.type, ancestor, TableEntry::Depth);
  llvm::Value* descends = descendsFrom(context, a.type, word, ancestor, depth);
  return builder.CreateOr({descends, builder.CreateIsNull(ancestor), areSameType(context, word, ancestor)});
}

Variable viewAs(Context& context, Variable variable, const Type& type) {
  if (type.isPolymorphic) {
    variable.length = typeWordOf(context, variable.type, variable.length);
    variable.type = type;
  } else if (variable.type.isPolymorphic && type.isDerived()) {
    if (variable.rank() > 0) variable = withByteStrides(context, variable);
    variable.isContiguous = variable.rank() == 0;
    variable.length = nullptr;
    variable.type = type;
  }
  return variable;
}

Variable narrowTo(Context& context, Variable variable, const Type& guard) {
  variable.type = guard;
  if (guard.isPolymorphic) return variable;
  variable.length = guard.isCharacter() ? characterLength(context, variable.length) : nullptr;
  if (!variable.hasByteStrides || isInMemory(guard) || guard.isComplex()) return variable;
  // A number is aligned to its own size, so its strides are whole.
  for (Dimension& dimension : variable.dimensions)
    dimension.stride = context.builder.CreateExactSDiv(dimension.stride, context.index(sizeOf(guard)));
  variable.hasByteStrides = false;
  return variable;
}

} // namespace ufort::codegen
