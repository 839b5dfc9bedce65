#include "codegen/analysis/overlap.h"

#include "codegen/analysis/sharing.h"
#include "codegen/analysis/values.h"
#include "codegen/intrinsics/intrinsics.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using typed::Subscript;

constexpr Hazards everyOrder{true, true};

/// Whether it is an index of FORALL, or of another construct.
bool isIndex(const Expr& expr) {
  const auto* name = dyn_cast<typed::Name>(&expr);
  return name && name->symbol->kind == typed::SymbolKind::Variable && name->symbol->owner &&
         name->symbol->owner->kind == typed::ScopeKind::Construct;
}

bool hasVaryingSubstring(const Expr& designator) {
  const auto* substring = dyn_cast<typed::Substring>(&designator);
  return substring && llvm::any_of(std::array{substring->first, substring->last},
                                   [](const Expr* bound) { return bound && anyPart(*bound, isIndex); });
}

/// Whether storing into it may allocate something, or point it elsewhere.
bool changesHolders(const Expr& target) {
  const typed::DerivedType* type = target.type.derived;
  return isAllocatable(target) || target.type.isPolymorphic ||
         (type && (type->hasAllocatables || type->hasPointers));
}

/// F2018 15.5.2.11: an element that is passed for an array brings the elements after it along.
bool startsSequence(const typed::Call& call, size_t position) {
  const Expr* actual = call.arguments[position];
  return actual && actual->isScalar() && isVariable(*actual) &&
         (!call.interface || call.interface->dummies[position]->rank() > 0);
}

/// Compares what a target and a reference select of the same variable, dimension by dimension.
class Comparison {
public:
  explicit Comparison(bool indicesVary) : indicesVary(indicesVary) {}

  Hazards compare(llvm::ArrayRef<Part> target, llvm::ArrayRef<Part> read, bool isInStep) {
    for (size_t i = 0; i < std::min(target.size(), read.size()); ++i) {
      const bool leadsElsewhere = hasPointer(target.drop_front(i + 1)) || hasPointer(read.drop_front(i + 1));
      if (target[i].symbol != read[i].symbol)
        return hasPointer(target.drop_front(i)) || hasPointer(read.drop_front(i)) ? everyOrder : Hazards{};
      for (int dimension = 0; dimension < target[i].symbol->rank(); ++dimension)
        compareDimension(*target[i].symbol, dimension, target[i].subscript(dimension),
                         read[i].subscript(dimension));
      // The pointers in two different elements may point into the same array, and one subscript selects
      // different elements in different iterations.
      const bool mayDiffer =
          !isIdentical || isDisjoint ||
          llvm::any_of(target[i].subscripts, [&](const Subscript& s) { return varies(s); });
      if (leadsElsewhere && mayDiffer) return everyOrder;
      if (isDisjoint) return {};
    }
    const auto rest =
        target.size() > read.size() ? target.drop_front(read.size()) : read.drop_front(target.size());
    if (!isInStep || isTangled || hasPointer(rest)) return everyOrder;
    if (llvm::any_of(rest, [](const Part& part) { return part.symbol->rank() > 0; })) return everyOrder;
    const bool readsBehind = shift < 0;
    const bool readsAhead = shift > 0;
    return {readsBehind, readsAhead};
  }

private:
  bool varies(const Subscript& subscript) const {
    const std::array parts{subscript.index, subscript.lower, subscript.upper, subscript.stride};
    return indicesVary &&
           llvm::any_of(parts, [](const Expr* expr) { return expr && anyPart(*expr, isIndex); });
  }

  /// Whether all that `a` selects lies below all that `b` does.
  static bool isBelow(const Subscript& a, const Subscript& b) {
    if (a.isVector() || b.isVector() || a.stride || b.stride) return false;
    const Expr* last = a.index ? a.index : a.upper;
    const Expr* first = b.index ? b.index : b.lower;
    return last && first && constantDifference(*first, *last) > 0;
  }

  static std::optional<int64_t> startDifference(const typed::Symbol& array, int dimension, const Expr* a,
                                                const Expr* b) {
    if (a && b) return constantDifference(*a, *b);
    if (!a && !b) return 0;
    const auto bound = constantLowerBound(array, dimension);
    const auto given = constantInteger(a ? a : b);
    if (!bound || !given) return std::nullopt;
    return a ? *given - *bound : *bound - *given;
  }

  void compareTriplets(const typed::Symbol& array, int dimension, const Subscript& target,
                       const Subscript& read) {
    const auto step = target.stride ? constantInteger(target.stride) : 1;
    const bool sameStep = target.stride && read.stride
                              ? isSameValue(*target.stride, *read.stride)
                              : step == (read.stride ? constantInteger(read.stride) : 1);
    const auto difference = startDifference(array, dimension, read.lower, target.lower);
    if (sameStep && difference == 0) return;
    isIdentical = false;
    if (!sameStep || !difference || step.value_or(0) == 0 || varies(target) || varies(read))
      isTangled = true;
    else if (*difference % *step != 0)
      isDisjoint = true;
    else
      shift = *difference / *step;
  }

  void compareDimension(const typed::Symbol& array, int dimension, const Subscript& target,
                        const Subscript& read) {
    const bool isFixed = !varies(target) && !varies(read);
    if (isFixed && (isBelow(target, read) || isBelow(read, target))) {
      isDisjoint = true;
    } else if (target.isTriplet() && read.isTriplet()) {
      compareTriplets(array, dimension, target, read);
    } else if (target.isTriplet() || read.isTriplet() || !isSameValue(*target.index, *read.index)) {
      isIdentical = false;
      // Two scalar subscripts select the same place or different ones, and either is safe.
      const bool areScalars = target.index && read.index && !target.isVector() && !read.isVector();
      if (!areScalars || !isFixed) isTangled = true;
    }
  }

  bool indicesVary;
  bool isIdentical = true;
  bool isDisjoint = false;
  bool isTangled = false;
  /// How far ahead of the store the read is, in the outermost dimension where it is not level.
  int64_t shift = 0;
};

/// Goes through all that an expression reads.
struct Search {
  const Expr& target;
  /// For an assignment on its own: these, and all scalar numbers, were read before the first store.
  const llvm::DenseSet<const Expr*>* materialized = nullptr;

  Hazards ofDesignator(const Expr& read, bool isInStep) const {
    if (!mayShareStorage(target, read)) return {};
    if (!baseSymbol(read) || baseSymbol(read) != baseSymbol(target)) return everyOrder;
    // The subscripts do not tell apart the iterations of `forall (i = 2:n) s(i:i) = s(i-1:i-1)`.
    if (!materialized && hasVaryingSubstring(target) && !isSameValue(target, read)) return everyOrder;
    return Comparison(materialized == nullptr).compare(partsOf(target), partsOf(read), isInStep);
  }

  Hazards ofSubscripts(const Expr& designator) const {
    Hazards hazards;
    const Expr* parent = parentOf(designator);
    forEachChild(designator, [&](const Expr& child) {
      hazards |= &child == parent ? ofSubscripts(child) : of(child, false);
    });
    return hazards;
  }

  /// An inquiry reads no elements, but it does read the descriptors on the way to them.
  Hazards ofInquiry(const Expr& designator) const {
    const bool isHeld =
        llvm::any_of(partsOf(designator), [](const Part& p) { return isIndirect(*p.symbol); });
    return isHeld && changesHolders(target) && mayShareStorage(target, designator) ? everyOrder
                                                                                   : ofSubscripts(designator);
  }

  bool reachesBeyondArguments(const typed::Call& call) const {
    for (auto [position, actual] : llvm::enumerate(call.arguments))
      if (startsSequence(call, position) && mayShareStorage(target, *actual)) return true;
    return calleeMayAccess(call, target);
  }

  /// `isInStep` says that element i of this is read only for element i of the target.
  Hazards of(const Expr& expr, bool isInStep) const {
    if (expr.value) return {};
    // A procedure pointer may be a component of what is stored into.
    if (const Expr* parent = parentOf(expr); parent && isProcedure(expr)) return of(*parent, false);
    if (materialized && (materialized->contains(&expr) || (expr.isScalar() && isCopied(expr)))) return {};
    isInStep = isInStep && expr.rank() == target.rank();
    Hazards hazards;
    if (isVariable(expr)) hazards = ofDesignator(expr, isInStep);
    if (baseSymbol(expr)) return hazards |= ofSubscripts(expr);
    if (const auto* call = dyn_cast<typed::Call>(&expr); call && reachesBeyondArguments(*call))
      return everyOrder;

    const auto* intrinsic = dyn_cast<typed::IntrinsicCall>(&expr);
    const Expr* inquired = intrinsic && !intrinsic->arguments.empty() && isInquiry(*intrinsic)
                               ? intrinsic->arguments[0]
                               : nullptr;
    forEachChild(expr, [&](const Expr& child) {
      hazards |= &child == inquired && baseSymbol(child) ? ofInquiry(child)
                                                         : of(child, isInStep && isElementwise(expr));
    });
    return hazards;
  }

  /// Characters and structures are left where they are, and so is a variable that a function is given.
  static bool isCopied(const Expr& scalar) {
    return makesNewValue(scalar) || (!scalar.type.isCharacter() && !scalar.type.isDerived());
  }
};

/// An elemental function is given the address of a scalar variable, and reads it for every element.
Hazards scalarArgumentHazards(const Expr& target, const Expr& value) {
  const bool found = anyPart(value, [&](const Expr& part) {
    const auto* call = dyn_cast<typed::Call>(&part);
    return call && !part.isScalar() && isElementwise(part) &&
           llvm::any_of(call->arguments, [&](const Expr* argument) {
             return argument && argument->isScalar() && isVariable(*argument) && mayRead(target, *argument);
           });
  });
  return found ? everyOrder : Hazards{};
}

/// Whether the target is another place for each value of the index.
bool isSteppedBy(const Expr& target, const typed::Name& index) {
  const auto parts = partsOf(target);
  for (const Part& part : llvm::reverse(parts)) {
    for (const Subscript& subscript : part.subscripts)
      if (subscript.index && constantDifference(*subscript.index, index)) return true;
    if (part.symbol->isPointer()) break;
  }
  return false;
}

} // namespace

Hazards assignmentHazards(const Expr& target, const Expr& value,
                          const llvm::DenseSet<const Expr*>& materialized) {
  if (materialized.contains(&value)) return {};
  Hazards hazards = Search{target, &materialized}.of(value, true);
  return hazards |= scalarArgumentHazards(target, value);
}

bool readsAcrossIterations(const Expr& target, const Expr& expr) {
  return Search{target}.of(expr, true).any();
}

bool seesOtherIterations(const Expr& target, const Expr& expr, Indices indices) {
  const bool isOneToOne =
      llvm::all_of(indices, [&](const typed::Name* index) { return isSteppedBy(target, *index); });
  return isOneToOne ? readsAcrossIterations(target, expr) : mayRead(target, expr);
}

bool mayRead(const Expr& target, const Expr& expr) { return Search{target}.of(expr, false).any(); }

} // namespace ufort::codegen
