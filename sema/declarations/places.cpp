#include "sema/declarations/places.h"

#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::cast;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::Symbol;

constexpr Error<> notConstant{"not-constant", "this must be a constant, because it selects static storage"};
constexpr Error<int64_t, int64_t, int64_t> outOfRange{"out-of-bounds", "{0} is outside the bounds {1}:{2}"};
constexpr Error<> zeroStride{"zero-step", "the stride of this section is zero"};
constexpr Error<StringRef> notStatic{
    "static-storage", "'{0}' is a pointer or allocatable, so what it holds has no fixed place"};

class Finder {
public:
  Finder(Context& context, const Bindings& bindings) : context(context), bindings(bindings) {}

  bool visit(const typed::Expr& expr) {
    if (const Symbol* whole = wholeSymbol(expr)) {
      if (!enter(expr)) return false;
      if (whole->isPointer()) return true;
      int64_t stride = sizeOf(whole->type);
      for (int dimension = 0; dimension < whole->rank(); ++dimension) {
        places.dimensions.push_back({*constantExtent(*whole, dimension), stride});
        stride *= places.dimensions.back().count;
      }
      return true;
    }
    if (const auto* reference = dyn_cast<typed::ArrayRef>(&expr))
      return isDirect(*reference->base) && enter(*reference->base) && subscript(*reference);
    if (const auto* part = dyn_cast<typed::Substring>(&expr))
      return isDirect(*part->base) && visit(*part->base) && substring(*part);
    const auto& part = cast<typed::ComplexPart>(expr);
    if (!isDirect(*part.base) || !visit(*part.base)) return false;
    places.type = part.type;
    places.offset += part.isImaginary ? sizeOf(part.type) : 0;
    return true;
  }

  Places places;

private:
  bool isDirect(const typed::Expr& expr) {
    if (!isPointer(expr)) return true;
    context.report(expr.range, notStatic, wholeSymbol(expr)->spelling);
    return false;
  }

  /// Goes to the start of a variable or component.
  bool enter(const typed::Expr& expr) {
    const Symbol& symbol = *wholeSymbol(expr);
    if (symbol.isAllocatable()) {
      context.report(expr.range, notStatic, symbol.spelling);
      return false;
    }
    if (const auto* component = dyn_cast<typed::Component>(&expr)) {
      if (!isDirect(*component->base) || !visit(*component->base)) return false;
      places.offset += symbol.offset;
    }
    places.type = symbol.type;
    return true;
  }

  std::optional<int64_t> valueOr(const typed::Expr* expr, int64_t absent) {
    return expr ? boundInteger(context, *expr, bindings) : absent;
  }

  bool isWithin(Range range, int64_t index, int64_t lower, int64_t upper) {
    if (index >= lower && index <= upper) return true;
    context.report(range, outOfRange, index, lower, upper);
    return false;
  }

  bool subscript(const typed::ArrayRef& reference) {
    const Symbol& array = *wholeSymbol(*reference.base);
    int64_t stride = sizeOf(array.type);
    for (int dimension = 0; dimension < array.rank(); ++dimension) {
      const typed::Subscript& each = reference.subscripts[dimension];
      const int64_t lower = *constantLowerBound(array, dimension);
      const int64_t extent = *constantExtent(array, dimension);
      const bool isValid = each.isTriplet()
                               ? triplet(reference.range, each, lower, lower + extent - 1, stride)
                               : indices(*each.index, lower, lower + extent - 1, stride);
      if (!isValid) return false;
      stride *= extent;
    }
    return true;
  }

  bool indices(const typed::Expr& index, int64_t lower, int64_t upper, int64_t stride) {
    if (index.isScalar()) {
      const auto value = boundInteger(context, index, bindings);
      if (!value || !isWithin(index.range, *value, lower, upper)) return false;
      places.offset += (*value - lower) * stride;
      return true;
    }
    const typed::Constant* vector = evaluate(context, index, bindings);
    if (!vector) {
      context.report(index.range, notConstant);
      return false;
    }
    for (int64_t i = 0; i < vector->size(); ++i)
      if (!isWithin(index.range, vector->integer(i), lower, upper)) return false;
    places.offset -= lower * stride;
    places.dimensions.push_back({vector->size(), stride, vector});
    return true;
  }

  bool triplet(Range range, const typed::Subscript& section, int64_t lower, int64_t upper, int64_t stride) {
    const auto first = valueOr(section.lower, lower);
    const auto last = first ? valueOr(section.upper, upper) : std::nullopt;
    const auto step = last ? valueOr(section.stride, 1) : std::nullopt;
    if (step == 0) context.report(range, zeroStride);
    if (!step || *step == 0) return false;
    if (*step > 0 ? *last < *first : *last > *first) {
      places.dimensions.push_back({0, stride});
      return true;
    }
    if (!isWithin(range, *first, lower, upper)) return false;
    const auto steps = static_cast<int64_t>((__int128_t{*last} - *first) / *step);
    if (!isWithin(range, static_cast<int64_t>(*first + __int128_t{steps} * *step), lower, upper))
      return false;
    places.offset += (*first - lower) * stride;
    places.dimensions.push_back({steps + 1, steps == 0 ? stride : *step * stride});
    return true;
  }

  bool substring(const typed::Substring& part) {
    const int64_t length = places.type.length;
    const auto first = valueOr(part.first, 1);
    const auto last = first ? valueOr(part.last, length) : std::nullopt;
    if (!last) return false;
    places.type.length = 0;
    if (*last < *first) return true;
    if (!isWithin(part.range, *first, 1, length) || !isWithin(part.range, *last, 1, length)) return false;
    places.offset += (*first - 1) * places.type.kind;
    places.type.length = *last - *first + 1;
    return true;
  }

  Context& context;
  const Bindings& bindings;
};

} // namespace

int64_t Places::count() const {
  int64_t product = 1;
  for (const Dimension& dimension : dimensions) product *= dimension.count;
  return product;
}

int64_t Places::offsetOf(int64_t index) const {
  int64_t result = offset;
  for (const Dimension& dimension : dimensions) {
    const int64_t position = index % dimension.count;
    result += (dimension.indices ? dimension.indices->integer(position) : position) * dimension.stride;
    index /= dimension.count;
  }
  return result;
}

bool Places::isContiguous() const {
  int64_t expected = sizeOf(type);
  for (const Dimension& dimension : dimensions) {
    if (dimension.indices || dimension.stride != expected) return false;
    expected *= dimension.count;
  }
  return true;
}

std::optional<Places> findPlaces(Context& context, const typed::Expr& designator, const Bindings& bindings) {
  Finder finder(context, bindings);
  if (dependsOnError(designator) || !finder.visit(designator)) return std::nullopt;
  return std::move(finder.places);
}

std::optional<int64_t> boundInteger(Context& context, const typed::Expr& expr, const Bindings& bindings) {
  if (expr.value) return expr.value->integer();
  if (const auto* name = dyn_cast<typed::Name>(&expr))
    if (const auto bound = bindings.find(name->symbol); bound != bindings.end()) return bound->second;
  if (const typed::Constant* value = evaluate(context, expr, bindings)) return value->integer();
  if (!dependsOnError(expr)) context.report(expr.range, notConstant);
  return std::nullopt;
}

} // namespace ufort::sema
