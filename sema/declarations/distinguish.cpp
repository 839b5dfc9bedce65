#include "sema/declarations/distinguish.h"

#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using typed::Procedure;
using typed::Symbol;

bool isOptional(const Symbol* dummy) { return dummy && dummy->has(typed::Attribute::Optional); }

int resultRank(const Symbol& dummy) {
  return dummy.procedure && dummy.procedure->result ? dummy.procedure->result->rank() : 0;
}

bool differAsData(Context& context, const Symbol& a, const Symbol& b) {
  return !sameType(a.type, b.type) || a.rank() != b.rank() ||
         ((a.unit || b.unit) && unitsDistinguish(context, a, b));
}

/// Null stands for an alternate return.
bool differ(Context& context, const Symbol* a, const Symbol* b) {
  if (!a || !b) return a != b;
  if (a->type.isError() || b->type.isError() || a->isProcedure() != b->isProcedure()) return true;
  if (a->isProcedure()) return !sameType(a->type, b->type) || resultRank(*a) != resultRank(*b);
  return differAsData(context, *a, *b) ||
         (a->isAllocatable() && b->isPointer() && b->intent != typed::Intent::In) ||
         (b->isAllocatable() && a->isPointer() && a->intent != typed::Intent::In);
}

/// Whether `a` requires more arguments of some type, kind and rank than `b` can take.
bool requiresMore(Context& context, const Procedure& a, const Procedure& b) {
  return llvm::any_of(a.dummies, [&](const Symbol* model) {
    if (!model || model->isProcedure()) return false;
    const auto isAlike = [&](const Symbol* dummy) { return !differ(context, model, dummy); };
    return llvm::count_if(a.dummies, [&](const Symbol* dummy) {
             return !isOptional(dummy) && isAlike(dummy);
           }) > llvm::count_if(b.dummies, isAlike);
  });
}

/// Whether a required dummy of `a` tells them apart by its position, and it or a later one by its name.
bool differsByPositionAndName(Context& context, const Procedure& a, const Procedure& b) {
  bool byPosition = false;
  for (const auto [index, dummy] : llvm::enumerate(a.dummies)) {
    if (isOptional(dummy)) continue;
    byPosition = byPosition || index >= b.dummies.size() || differ(context, dummy, b.dummies[index]);
    if (!byPosition) continue;
    const Symbol* required = dummy;
    const auto* namesake = llvm::find_if(
        b.dummies, [&](const Symbol* other) { return required && other && other->name == required->name; });
    if (namesake == b.dummies.end() || differ(context, required, *namesake)) return true;
  }
  return false;
}

} // namespace

bool differByPosition(Context& context, const Procedure& a, const Procedure& b) {
  return !llvm::equal(a.dummies, b.dummies,
                      [&](const Symbol* x, const Symbol* y) { return !differ(context, x, y); });
}

bool areDistinguishable(Context& context, const Procedure& a, const Procedure& b) {
  return differsByPositionAndName(context, a, b) || differsByPositionAndName(context, b, a) ||
         requiresMore(context, a, b) || requiresMore(context, b, a);
}

} // namespace ufort::sema
