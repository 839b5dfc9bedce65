#include "codegen/analysis/fusion.h"

#include "codegen/analysis/overlap.h"
#include "codegen/analysis/values.h"

namespace ufort::codegen {
namespace {

using typed::Expr;

/// A loop with more streams than this runs out of registers, and of the prefetcher's attention.
constexpr size_t mostArrays = 12;
/// LLVM unrolls the loops over a smaller array, and sees the rest for itself.
constexpr int64_t fewestElements = 32;

/// What an assignment is made of.
struct Operands {
  const typed::Assign* assignment;
  /// The target is the first.
  llvm::SmallVector<const Expr*, 4> arrays = {};
  llvm::SmallVector<const Expr*, 4> scalars = {};

  /// Returns whether it is plain arithmetic on numbers, in arrays that LLVM can tell apart.
  bool add(const Expr& expr) {
    if (expr.isScalar()) {
      scalars.push_back(&expr);
      return !anyPart(expr, [](const Expr& part) {
        const typed::Symbol* symbol = wholeSymbol(part);
        return !part.value &&
               (llvm::isa<typed::Call>(part) || (symbol && symbol->has(typed::Attribute::Volatile)) ||
                (llvm::isa<typed::IntrinsicCall>(part) && !isElementwise(part)));
      });
    }
    if (expr.value || !(expr.type.isNumeric() || expr.type.isLogical())) return false;
    if (const typed::Symbol* base = baseSymbol(expr)) {
      arrays.push_back(&expr);
      return !hasPointer(partsOf(expr)) && !base->has(typed::Attribute::Volatile) &&
             !base->has(typed::Attribute::Optional) &&
             llvm::all_of(selectorsOf(expr),
                          [&](const Expr* selector) { return selector->isScalar() && add(*selector); });
    }
    bool isPlain = isElementwise(expr) && !llvm::isa<typed::Call>(expr);
    forEachChild(expr, [&](const Expr& operand) { isPlain = isPlain && add(operand); });
    return isPlain;
  }

  /// Whether storing into the other's target changes nothing here but the element with the same index.
  bool keepsInStepWith(const Operands& other) const {
    const Expr& target = *other.assignment->target;
    return llvm::none_of(scalars, [&](const Expr* scalar) { return mayRead(target, *scalar); }) &&
           llvm::none_of(arrays,
                         [&](const Expr* array) { return assignmentHazards(target, *array, {}).any(); });
  }
};

bool isSmall(const Expr& array) {
  int64_t elements = 1;
  for (const int64_t extent : array.extents)
    elements *= extent < 0 ? fewestElements : std::min(extent, fewestElements);
  return elements < fewestElements;
}

std::optional<Operands> operandsOf(const typed::Stmt& statement) {
  const auto* assignment = llvm::dyn_cast<typed::Assign>(&statement);
  if (!assignment || assignment->target->isScalar() || !baseSymbol(*assignment->target) ||
      isSmall(*assignment->target))
    return std::nullopt;
  Operands operands{assignment};
  const bool isPlain = operands.add(*assignment->target) && operands.add(*assignment->value);
  return isPlain && operands.keepsInStepWith(operands) ? std::optional(operands) : std::nullopt;
}

} // namespace

typed::Block findFusion(typed::Block block) {
  if (block.size() < 2 || !llvm::isa<typed::Assign>(block[1])) return {};
  llvm::SmallVector<Operands, 4> run;
  llvm::SmallVector<const Expr*, 16> arrays;
  const auto isKnown = [&](const Expr* array) {
    return llvm::any_of(arrays, [&](const Expr* known) { return isSameValue(*known, *array); });
  };
  for (const typed::Stmt* statement : block) {
    const std::optional<Operands> next = operandsOf(*statement);
    if (!next || (!run.empty() && llvm::none_of(next->arrays, isKnown)) || run.size() == mostArrays) break;
    if (!llvm::all_of(run, [&](const Operands& earlier) {
          return earlier.keepsInStepWith(*next) && next->keepsInStepWith(earlier);
        }))
      break;
    for (const Expr* array : next->arrays)
      if (!isKnown(array)) arrays.push_back(array);
    if (arrays.size() > mostArrays) break;
    run.push_back(*next);
  }
  return block.take_front(run.size() > 1 ? run.size() : 0);
}

} // namespace ufort::codegen
