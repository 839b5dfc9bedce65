#include "sema/typed/type.h"

#include "sema/typed/numeric_model.h"
#include "sema/typed/symbol.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace ufort::typed {
namespace {

/// F2018 7.5.2.4: separate definitions give one type if both are SEQUENCE or BIND(C), and alike.
class Comparison {
public:
  bool sameDefinition(const DerivedType& a, const DerivedType& b) {
    if (&a == &b) return true;
    if (a.symbol->name != b.symbol->name) return false;
    // Types may point at one another, and one may be pointed at before it is defined.
    if (!assumed.insert({&a, &b}).second || a.symbol->pending || b.symbol->pending) return true;
    if (!(a.isSequence && b.isSequence) && !(a.isBindC && b.isBindC)) return false;
    return llvm::equal(a.components, b.components,
                       [&](const Symbol* x, const Symbol* y) { return sameComponent(*x, *y); });
  }

private:
  bool sameComponent(const Symbol& a, const Symbol& b) {
    if (a.name != b.name || a.rank() != b.rank() || a.isProcedure() != b.isProcedure()) return false;
    if (a.isPointer() != b.isPointer() || a.isAllocatable() != b.isAllocatable()) return false;
    for (int dimension = 0; dimension < a.rank(); ++dimension)
      if (constantExtent(a, dimension) != constantExtent(b, dimension)) return false;
    if (a.type.isDerived() && b.type.isDerived()) return sameDefinition(*a.type.derived, *b.type.derived);
    return sameType(a.type, b.type) && a.type.length == b.type.length;
  }

  llvm::SmallDenseSet<std::pair<const DerivedType*, const DerivedType*>, 4> assumed;
};

std::string withKind(const char* name, int kind) {
  return kind == 4 ? name : std::string(name) + "(" + std::to_string(kind) + ")";
}

} // namespace

Type Type::unlimited() {
  static Symbol star{.kind = SymbolKind::DerivedType, .name = "*", .spelling = "*"};
  static const DerivedType any{.symbol = &star};
  return {.category = Category::Derived, .isPolymorphic = true, .derived = &any};
}

bool sameType(const Type& a, const Type& b) {
  if (a.category != b.category || (a.kind != b.kind && !a.hasUnknownKind && !b.hasUnknownKind)) return false;
  return !a.isDerived() || a.derived == b.derived || Comparison().sameDefinition(*a.derived, *b.derived);
}

bool isCompatible(const Type& declared, const Type& given) {
  if (declared.isAssumed()) return !given.isBoz();
  if (declared.isUnlimited()) return !given.isNone() && !given.isBoz() && !given.isAssumed();
  if (declared.category != given.category) return false;
  if (sameType(declared, given)) return true;
  if (!declared.isPolymorphic) return false;
  for (const DerivedType* type = given.derived; type; type = type->parent)
    if (type == declared.derived || (!type->parent && type->hasUnknownMembers)) return true;
  return false;
}

bool lengthsDiffer(const Type& a, const Type& b) {
  return a.length != unknown && b.length != unknown && a.length != b.length;
}

bool isIntrinsicAssignment(const Type& target, int targetRank, const Type& value, int valueRank) {
  if (valueRank != 0 && valueRank != targetRank) return false;
  if (target.isNumeric()) return value.isNumeric();
  return (target.isLogical() || target.isCharacter()) && target.category == value.category;
}

bool needsFinalization(const Type& type) {
  return type.isPolymorphic || (type.isDerived() && type.derived->needsFinalization);
}

int64_t sizeOf(const Type& type) {
  if (type.isDerived()) return type.isPolymorphic ? unknown : type.derived->size;
  if (type.isCharacter()) return type.length == unknown ? unknown : type.length * type.kind;
  return type.kind == 0 ? 0 : (type.isComplex() ? 2 : 1) * alignmentOf(type);
}

int64_t alignmentOf(const Type& type) {
  if (type.isReal() || type.isComplex()) return realModel(type).bytes;
  return type.isDerived() ? type.derived->alignment : std::max<int64_t>(type.kind, 1);
}

std::string toText(const Type& type) {
  switch (type.category) {
  case Category::Error: return "an erroneous type";
  case Category::None: return "no type";
  case Category::Integer: return withKind("integer", type.kind);
  case Category::Real: return withKind("real", type.kind);
  case Category::Complex: return withKind("complex", type.kind);
  case Category::Logical: return withKind("logical", type.kind);
  case Category::Character:
    if (type.isWideCharacter())
      return "character(" + (type.length == unknown ? "" : "len=" + std::to_string(type.length) + ", ") +
             "kind=4)";
    return type.length == unknown ? "character" : "character(len=" + std::to_string(type.length) + ")";
  case Category::Derived:
    return (type.isPolymorphic ? "class(" : "type(") + type.derived->symbol->spelling.str() + ")";
  case Category::Assumed: return "type(*)";
  case Category::Boz: return "a BOZ literal";
  }
  llvm_unreachable("unknown category");
}

} // namespace ufort::typed
