#include "sema/declarations/distinguish.h"

namespace ufort::sema {
namespace {

using typed::Procedure;
using typed::Symbol;

bool isOptional(const Symbol* dummy) { return dummy && dummy->has(typed::Attribute::Optional); }

int resultRank(const Symbol& dummy) {
  return dummy.procedure() && dummy.procedure()->result ? dummy.procedure()->result->rank() : 0;
}

bool differAsData(UnitTest unitsDiffer, const Symbol& a, const Symbol& b) {
  if (a.type.hasUnknownKind || b.type.hasUnknownKind) return true;
  if (a.rank() != b.rank() && !a.isAssumedRank() && !b.isAssumedRank()) return true;
  if (a.type.isAssumed() || b.type.isAssumed()) return false;
  return (!isCompatible(a.type, b.type) && !isCompatible(b.type, a.type)) ||
         ((a.unit || b.unit) && unitsDiffer(a, b));
}

/// Null stands for an alternate return.
bool differ(UnitTest unitsDiffer, const Symbol* a, const Symbol* b) {
  if (!a || !b) return a != b;
  if (a->type.isError() || b->type.isError() || a->isProcedure() != b->isProcedure()) return true;
  if (a->isProcedure())
    return !sameType(a->type, b->type) || a->type.hasUnknownKind || b->type.hasUnknownKind ||
           resultRank(*a) != resultRank(*b);
  return differAsData(unitsDiffer, *a, *b) ||
         (a->isAllocatable() && b->isPointer() && b->intent != typed::Intent::In) ||
         (b->isAllocatable() && a->isPointer() && a->intent != typed::Intent::In);
}

/// Whether `a` requires more arguments of some type, kind and rank than `b` can take.
bool requiresMore(UnitTest unitsDiffer, const Procedure& a, const Procedure& b) {
  return llvm::any_of(a.dummies, [&](const Symbol* model) {
    if (!model || model->isProcedure()) return false;
    const auto isAlike = [&](const Symbol* dummy) { return !differ(unitsDiffer, model, dummy); };
    return llvm::count_if(a.dummies, [&](const Symbol* dummy) {
             return !isOptional(dummy) && isAlike(dummy) && isCompatible(model->type, dummy->type);
           }) > llvm::count_if(b.dummies, isAlike);
  });
}

/// Whether a required dummy of `a` tells them apart by its position, and it or a later one by its name.
bool differsByPositionAndName(UnitTest unitsDiffer, const Procedure& a, const Procedure& b) {
  bool byPosition = false;
  for (const auto [index, dummy] : llvm::enumerate(a.dummies)) {
    if (isOptional(dummy)) continue;
    byPosition = byPosition || index >= b.dummies.size() || differ(unitsDiffer, dummy, b.dummies[index]);
    if (!byPosition) continue;
    const Symbol* required = dummy;
    const auto* namesake = llvm::find_if(
        b.dummies, [&](const Symbol* other) { return required && other && other->name == required->name; });
    if (namesake == b.dummies.end() || differ(unitsDiffer, required, *namesake)) return true;
  }
  return false;
}

bool differByPosition(UnitTest unitsDiffer, const Procedure& a, const Procedure& b) {
  return !llvm::equal(a.dummies, b.dummies,
                      [&](const Symbol* x, const Symbol* y) { return !differ(unitsDiffer, x, y); });
}

bool areDistinguishable(UnitTest unitsDiffer, const Procedure& a, const Procedure& b) {
  return differsByPositionAndName(unitsDiffer, a, b) || differsByPositionAndName(unitsDiffer, b, a) ||
         requiresMore(unitsDiffer, a, b) || requiresMore(unitsDiffer, b, a);
}

} // namespace

bool areDistinct(const Symbol& generic, const Symbol& a, const Symbol& b, UnitTest unitsDiffer) {
  if (!a.procedure() || !b.procedure()) return true;
  // The operands of an operator or an assignment have no keywords.
  return generic.name.contains('(') ? differByPosition(unitsDiffer, *a.procedure(), *b.procedure())
                                    : areDistinguishable(unitsDiffer, *a.procedure(), *b.procedure());
}

} // namespace ufort::sema
