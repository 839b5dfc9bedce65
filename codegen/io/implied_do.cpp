#include "codegen/io/implied_do.h"

#include "codegen/analysis/sharing.h"
#include "codegen/analysis/values.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/assignment.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::Symbol;

bool names(const Expr* expr, const Symbol& symbol) {
  const auto* name = llvm::dyn_cast_if_present<typed::Name>(expr);
  return name && name->symbol == &symbol;
}

bool callsFunction(const Expr& expr) {
  return anyPart(expr, llvm::IsaPred<typed::Call>) || hasSideEffects(expr);
}

bool reads(const Expr& expr, const Expr& variable) {
  return anyPart(expr, [&](const Expr& part) { return isVariable(part) && mayShareStorage(part, variable); });
}

} // namespace

bool isSection(const typed::ImpliedDo& loop, bool isInput) {
  const typed::LoopControl& control = loop.control;
  const auto* element = llvm::dyn_cast<typed::ArrayRef>(loop.items.front());
  if (loop.items.size() != 1 || !element || !element->isScalar() || element->value ||
      !control.variable->type.isInteger())
    return false;

  const auto isStepping = [&](const typed::Subscript& s) {
    return names(s.index, *control.variable->symbol);
  };
  if (llvm::count_if(element->subscripts, isStepping) != 1 || mayShareStorage(*element, *control.variable))
    return false;

  // Each other subscript must stay as it is while the loop runs.
  const Expr* stepping = llvm::find_if(element->subscripts, isStepping)->index;
  for (const Expr* selector : selectorsOf(*element))
    if (selector != stepping && (callsFunction(*selector) || reads(*selector, *control.variable) ||
                                 (isInput && reads(*selector, *element))))
      return false;
  // The control is evaluated twice, and a step of zero must be found by the loop's own check.
  return !callsFunction(*control.start) && !callsFunction(*control.end) &&
         (!control.step || control.step->value);
}

void withSection(Context& context, const typed::ImpliedDo& loop,
                 llvm::function_ref<void(const Expr&)> transfer) {
  const typed::LoopControl& control = loop.control;
  llvm::Value* start = lowerIndex(context, *control.start);
  llvm::Value* step = context.index(typed::constantInteger(control.step).value_or(1));
  llvm::Value* span = add(context, subtract(context, lowerIndex(context, *control.end), start), step);
  llvm::Value* trips = maximum(context, context.builder.CreateSDiv(span, step), context.index(0));

  typed::ArrayRef section = llvm::cast<typed::ArrayRef>(*loop.items.front());
  llvm::SmallVector<typed::Subscript> subscripts(section.subscripts);
  for (typed::Subscript& subscript : subscripts)
    if (names(subscript.index, *control.variable->symbol))
      subscript = {nullptr, control.start, control.end, control.step};
  section.subscripts = subscripts;
  section.extents = typed::unknown;
  transfer(section);

  assignInteger(context, *control.variable, add(context, start, multiply(context, trips, step)));
}

} // namespace ufort::codegen
