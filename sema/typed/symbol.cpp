#include "sema/typed/symbol.h"

#include "runtime/abi/descriptor.h"
#include "sema/typed/expr.h"

#include <llvm/Support/MathExtras.h>

namespace ufort::typed {
namespace {

constexpr int64_t wordSize = sizeof(void*);

} // namespace

const DerivedType& declaringType(const DerivedType& type, const Symbol& component) {
  const DerivedType* parent = type.parent;
  const bool isInherited =
      parent && component.offset <= parent->size && llvm::is_contained(parent->components, &component);
  return isInherited ? declaringType(*parent, component) : type;
}

std::optional<int64_t> constantLowerBound(const Symbol& symbol, int dimension) {
  if (symbol.shape == ShapeKind::Deferred || symbol.isAssumedRank()) return std::nullopt;
  const Expr* lower = symbol.bounds[dimension].lower;
  return lower ? constantInteger(lower) : 1;
}

std::optional<int64_t> constantExtent(const Symbol& symbol, int dimension) {
  auto lower = constantLowerBound(symbol, dimension);
  auto upper = constantInteger(symbol.bounds[dimension].upper);
  if (!lower || !upper) return std::nullopt;
  if (*upper < *lower) return 0;
  int64_t span = 0;
  if (llvm::SubOverflow(*upper, *lower, span) || span == INT64_MAX) return std::nullopt;
  return span + 1;
}

bool needsDescriptor(const Symbol& symbol) {
  return isIndirect(symbol) && !symbol.isProcedure() &&
         (symbol.rank() > 0 || symbol.lengthKind == LengthKind::Deferred || symbol.type.isPolymorphic);
}

std::optional<int64_t> storageSize(const Symbol& symbol) {
  if (isIndirect(symbol))
    return needsDescriptor(symbol) ? static_cast<int64_t>(runtime::dimensionOffset(symbol.rank())) : wordSize;
  int64_t size = sizeOf(symbol.type);
  if (size == unknown) return std::nullopt;
  for (int dimension = 0; dimension < symbol.rank(); ++dimension) {
    auto extent = constantExtent(symbol, dimension);
    if (!extent || llvm::MulOverflow(size, *extent, size)) return std::nullopt;
  }
  return size;
}

std::string linkNameOfModule(const Scope& module) {
  const Scope* ancestor = &module;
  while (ancestor->isSubmodule()) ancestor = ancestor->parent;
  return (ancestor == &module ? "" : ancestor->name.str() + ".") + module.name.str();
}

int64_t storageAlignment(const Symbol& symbol) {
  return isIndirect(symbol) ? wordSize : alignmentOf(symbol.type);
}

} // namespace ufort::typed
