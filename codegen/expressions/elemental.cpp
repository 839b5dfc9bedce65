#include "codegen/expressions/elemental.h"

#include "codegen/analysis/overlap.h"
#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/designators.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"
#include "sema/typed/intrinsic.h"

namespace ufort::codegen {
namespace {

/// The shape of a reference is that of its array arguments, where those that may be absent count last.
struct Shape {
  Extents certain;
  Extents possible;

  void add(Context& context, const Extents& extents, llvm::Value* present) {
    if (!present)
      certain = commonExtents(context, certain, extents);
    else if (possible.empty())
      possible = extents;
  }
  const Extents& extents() const { return certain.empty() ? possible : certain; }
};

/// An argument of a procedure, as the place where each of its elements is.
struct Places {
  const typed::Expr* expr;
  std::function<Variable(Index)> at;
  llvm::Value* length;
};

Places placesOf(Context& context, const typed::Expr& argument, bool isOptional, bool isSubroutine,
                Shape& shape) {
  llvm::Value* present = isOptional ? lowerPresence(context, argument) : nullptr;
  if (!present && !argument.isScalar() && isVariable(argument)) {
    Elements elements = (isSubroutine ? lowerElementsToDefine : lowerElements)(context, argument);
    shape.add(context, elements.extents, nullptr);
    return {&argument, std::move(elements.at), elements.length};
  }
  if (!present && !argument.isScalar() && !isSubroutine) {
    ArrayValue array = lowerArray(context, argument);
    shape.add(context, array.extents, nullptr);
    llvm::Value* length = array.length;
    return {
        &argument,
        [&context, array = std::move(array)](Index index) { return inMemory(context, array.element(index)); },
        length};
  }
  // A subroutine may change what an expression reads, so that is evaluated in full first.
  const Variable whole =
      present ? lowerMaybeAbsent(context, argument, present) : lowerArgument(context, argument);
  shape.add(context, whole.extents(), present);
  const auto at = [&context, whole, present](Index index) {
    Variable element = elementAt(context, whole, index);
    if (present) element.address = context.builder.CreateSelect(present, element.address, whole.address);
    return element;
  };
  return {&argument, at, whole.length};
}

} // namespace

ArrayValue lowerElementalCall(Context& context, const typed::IntrinsicCall& call) {
  struct Argument {
    ArrayValue array;
    llvm::Value* present = nullptr;
  };
  std::vector<Argument> arguments(call.arguments.size());
  Shape shape;
  for (auto [argument, expr] : llvm::zip(arguments, call.arguments)) {
    if (!expr) continue;
    const typed::Symbol* symbol = wholeSymbol(*expr);
    if (&argument != arguments.data() && symbol && symbol->has(typed::Attribute::Optional))
      argument.present = lowerPresence(context, *expr);
    argument.array = argument.present ? arrayOf(context, lowerMaybeAbsent(context, *expr, argument.present))
                                      : lowerArray(context, *expr);
    shape.add(context, argument.array.extents, argument.present);
  }
  llvm::Value* length = call.type.length == typed::unknown ? nullptr : context.index(call.type.length);
  if (call.type.isPolymorphic) length = arguments[0].array.length;
  if (call.type.isCharacter() && !length)
    for (const Argument& argument : arguments)
      if (llvm::Value* own = argument.array.length) length = length ? maximum(context, length, own) : own;

  auto element = [&context, &call, arguments = std::move(arguments)](Index index) {
    llvm::SmallVector<Operand, 4> operands(arguments.size());
    for (auto [operand, argument] : llvm::zip(operands, arguments)) {
      const ArrayValue& array = argument.array;
      if (!array.element) continue;
      if (!argument.present) {
        operand = {array.element(index)};
        continue;
      }
      llvm::Value* value = choose(
          context, argument.present, [&] { return array.element(index).ir; },
          [&] { return llvm::Constant::getNullValue(valueType(context.llvm(), array.type)); });
      operand = {{array.type, value, array.length}, argument.present};
    }
    return lowerElementalIntrinsic(context, call, operands);
  };
  return {call.type, shape.extents(), length, std::move(element)};
}

ArrayValue lowerElementalProcedure(Context& context, const typed::Expr& call) {
  const auto* procedure = llvm::dyn_cast<typed::Call>(&call);
  const auto actuals = procedure ? procedure->arguments : llvm::cast<typed::IntrinsicCall>(call).arguments;
  const bool isSubroutine = !procedure || !procedure->interface->result;
  std::vector<Places> arguments;
  Shape shape;
  for (auto [i, actual] : llvm::enumerate(actuals)) {
    if (!actual) continue;
    // MVBITS may read the array that it changes.
    if (!procedure && llvm::cast<typed::IntrinsicCall>(call).intrinsic == typed::Intrinsic::Mvbits &&
        actual != actuals[3] && !actual->isScalar() && mayRead(*actuals[3], *actual)) {
      const Variable copy = copyToTemporary(context, lowerArray(context, *actual));
      arguments.push_back(
          {actual, [&context, copy](Index index) { return elementAt(context, copy, index); }, nullptr});
      continue;
    }
    const bool isOptional = procedure && procedure->interface->dummies[i]->has(typed::Attribute::Optional);
    arguments.push_back(placesOf(context, *actual, isOptional, isSubroutine, shape));
  }

  llvm::Value* length = nullptr;
  if (call.type.isCharacter()) {
    // The length of an elemental result may depend on the lengths of the arguments, but not on their values.
    Bindings dummies(context.variables);
    const Places* argument = arguments.data();
    for (auto [dummy, actual] : llvm::zip(procedure->interface->dummies, actuals)) {
      if (!actual) continue;
      llvm::Value* declared = declaredLength(context, *dummy);
      dummies.bind(*dummy, {dummy->type, stackSlot(context, context.builder.getInt64Ty()),
                            declared ? declared : argument->length});
      ++argument;
    }
    length = declaredLength(context, *procedure->interface->result);
  }

  auto element = [&context, &call, procedure, arguments = std::move(arguments)](Index index) -> Value {
    Bindings bindings(context.evaluated);
    for (const Places& argument : arguments) bindings.bind(*argument.expr, argument.at(index));
    if (procedure) return lowerUnownedCall(context, *procedure);
    lowerIntrinsicSubroutine(context, llvm::cast<typed::IntrinsicCall>(call));
    return {};
  };
  return {call.type, shape.extents(), length, std::move(element)};
}

} // namespace ufort::codegen
