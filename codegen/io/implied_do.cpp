#include "codegen/io/implied_do.h"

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

/// Whether it calls none of the program's functions, and every variable in it passes a test.
bool readsOnly(const Expr* expr, llvm::function_ref<bool(const Symbol&)> isAllowed) {
  if (!expr || expr->value) return true;
  if (llvm::isa<typed::Call>(expr)) return false;
  if (const auto* name = llvm::dyn_cast<typed::Name>(expr)) return isAllowed(*name->symbol);
  bool result = true;
  typed::forEachChild(*expr, [&](const Expr& child) { result = result && readsOnly(&child, isAllowed); });
  return result;
}

bool mayOverlap(const Symbol& one, const Symbol& other) {
  const bool isIndirect = one.isPointer() || one.has(typed::Attribute::Target) || one.selector;
  return &one == &other || isIndirect || (one.shared && one.shared == other.shared);
}

} // namespace

bool isSection(const typed::ImpliedDo& loop, bool isInput) {
  const typed::LoopControl& control = loop.control;
  const auto* element = llvm::dyn_cast<typed::ArrayRef>(loop.items.front());
  if (loop.items.size() != 1 || !element || !element->isScalar() || element->value ||
      !control.variable->type.isInteger())
    return false;

  const Symbol& variable = *control.variable->symbol;
  const Symbol& array = *typed::baseSymbol(*element);
  auto any = [](const Symbol&) { return true; };
  auto isSteady = [&](const Symbol& symbol) {
    return &symbol != &variable && !(isInput && mayOverlap(symbol, array));
  };
  auto isArrayOrSteady = [&](const Symbol& symbol) { return &symbol == &array || isSteady(symbol); };

  int stepping = 0;
  for (const typed::Subscript& subscript : element->subscripts) {
    if (names(subscript.index, variable))
      ++stepping;
    else if (!readsOnly(subscript.index, isSteady))
      return false;
  }
  // The control is evaluated twice, and a step of zero must be found by the loop's own check.
  return stepping == 1 && readsOnly(element->base, isArrayOrSteady) && readsOnly(control.start, any) &&
         readsOnly(control.end, any) && (!control.step || control.step->value);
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
