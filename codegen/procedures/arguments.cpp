#include "codegen/procedures/arguments.h"

#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Expr;
using typed::Intent;
using typed::Symbol;

/// Which way a copy of the actual would have to go.
Transfer transferFor(const Symbol& dummy, const Expr& actual) {
  if (dummy.intent == Intent::In || dummy.has(Attribute::Value) || !isVariable(actual) ||
      hasVectorSubscript(actual))
    return Transfer::In;
  bool isThroughPointer = false;
  for (const Expr* part = &actual; part; part = parentOf(*part)) isThroughPointer |= isPointer(*part);
  if (!isThroughPointer && baseSymbol(actual)->intent == Intent::In) return Transfer::In;
  // A dummy, an ASSOCIATE name or a pointer may stand for a constant, in memory that cannot be written.
  if (dummy.intent == Intent::Unspecified &&
      (isThroughPointer || baseSymbol(actual)->isDummy() || baseSymbol(actual)->selector()))
    return Transfer::InAndChanges;
  // Even with INTENT(OUT), programs count on the elements that are not set keeping their values.
  return Transfer::InOut;
}

/// What is passed for one dummy. A null value stands for a null address, or for zero.
struct Passed {
  llvm::Value* value = nullptr;
  llvm::Value* length = nullptr;
  Extents shape;
};

Variable lowerData(Context& context, const typed::Procedure& interface, const Symbol& dummy,
                   const Expr& actual) {
  // A pure function changes nothing, so it cannot tell a value from the variable that it came from.
  const Variable data = dummy.has(Attribute::Value) ? cloneToTemporary(context, lowerArray(context, actual))
                        : interface.isPure && interface.result ? lowerVariable(context, actual)
                                                               : lowerArgument(context, actual);
  return viewAs(context, data, dummy.type);
}

Passed passAssumedShape(Context& context, const Symbol& dummy, const Expr& actual, Variable data) {
  const bool isPacked = dummy.has(Attribute::Contiguous);
  if (hasByteStrides(dummy))
    data = withByteStrides(context, data);
  else if (isPacked || data.hasByteStrides)
    data = makeContiguous(context, data, transferFor(dummy, actual));
  Passed passed{data.address, data.length, data.extents()};
  if (!isPacked)
    for (const Dimension& dimension : data.dimensions) passed.shape.push_back(dimension.stride);
  return passed;
}

Passed passHolder(Context& context, const Symbol& dummy, const Expr& actual) {
  if (!llvm::isa<typed::Null>(actual) && (isPointer(actual) || dummy.isAllocatable())) {
    const Holder holder = lowerHolder(context, actual);
    const bool isAlike =
        hasByteStrides(*holder.symbol) == hasByteStrides(dummy) &&
        (dummy.isProcedure() || holder.symbol->type.isPolymorphic == dummy.type.isPolymorphic);
    if (isAlike) return {holder.address, holder.length};
  }
  // An INTENT(IN) pointer may be given any target.
  const Holder holder{&dummy, stackSlot(context, holderType(context.llvm(), dummy))};
  if (llvm::isa<typed::Null>(actual) || dummy.isProcedure() || isPointer(actual)) {
    pointAt(context, holder, actual);
    return {holder.address,
            actual.type.isCharacter() ? context.index(std::max<int64_t>(actual.type.length, 0)) : nullptr};
  }
  const Variable target = lowerVariable(context, actual);
  hold(context, holder, target);
  return {holder.address, target.length};
}

llvm::Value* passCDescriptor(Context& context, const typed::Procedure& interface, const Symbol& dummy,
                             const Expr& actual) {
  if (const Symbol* described = describedSymbol(actual))
    return passOn(context, dummy, *described, transferFor(dummy, actual)).address;
  if (isIndirect(dummy) && dummy.isAssumedRank()) {
    if (llvm::isa<typed::Null>(actual))
      return describeForC(context, dummy,
                          contiguousVariable(context, actual.type, lowerProcedureAddress(context, actual),
                                             context.index(std::max<int64_t>(actual.type.length, 0)),
                                             Extents(actual.rank(), context.index(0))));
    if (isPointer(actual) || dummy.isAllocatable())
      return lendToC(context, dummy, lowerHolder(context, actual));
    return describeForC(context, dummy, lowerVariable(context, actual));
  }
  if (isIndirect(dummy)) {
    const Passed held = passHolder(context, dummy, actual);
    return lendToC(
        context, dummy,
        {&dummy, held.value, dummy.lengthKind == typed::LengthKind::Deferred ? nullptr : held.length});
  }
  const Variable data = lowerData(context, interface, dummy, actual);
  return describeForC(
      context, dummy,
      dummy.has(Attribute::Contiguous) ? makeContiguous(context, data, transferFor(dummy, actual)) : data);
}

/// Whether the dummy gets the actual and no more: an element brings the rest of its array with it.
bool hasKnownEnd(const Symbol& dummy, const Expr& actual) {
  const Symbol* whole = wholeSymbol(actual);
  if (whole && (whole->shape == typed::ShapeKind::AssumedSize || whole->has(Attribute::Optional)))
    return false;
  if (actual.isScalar()) return dummy.rank() == 0 && actual.type.isCharacter();
  return dummy.shape == typed::ShapeKind::Explicit;
}

Passed passPresent(Context& context, const typed::Procedure& interface, const Symbol& dummy, Passing passing,
                   const Expr& actual) {
  switch (passing) {
  case Passing::Nothing: return {};
  case Passing::Registers: {
    Value value = lowerScalar(context, actual);
    value.type = value.type.declared();
    return {toRegisters(context, value)};
  }
  case Passing::StackCopy: return {lowerVariable(context, actual).address};
  case Passing::Holder: return passHolder(context, dummy, actual);
  case Passing::CDescriptor: return {passCDescriptor(context, interface, dummy, actual)};
  case Passing::Code:
    return {lowerProcedureAddress(context, actual), context.index(std::max<int64_t>(actual.type.length, 0))};
  case Passing::AssumedShape:
    return passAssumedShape(context, dummy, actual, lowerData(context, interface, dummy, actual));
  case Passing::GfortranDescriptor: llvm_unreachable("arguments are prepared in ufort's own convention");
  case Passing::Address: break;
  }
  if (const Symbol* described = describedSymbol(actual))
    return {flattenDescribed(context, *described, transferFor(dummy, actual)).address};
  const Variable data =
      makeContiguous(context, lowerData(context, interface, dummy, actual), transferFor(dummy, actual));
  if (context.options().checkBounds && hasKnownEnd(dummy, actual))
    checkFillsDummy(context, dummy, elementCount(context, data.extents()), data.length);
  return {data.address, data.length};
}

/// Null if the actual is present for sure, or if passing it as it is passes its absence on.
llvm::Value* presenceTest(Context& context, const Symbol& dummy, Passing passing, const Expr& actual) {
  if (const auto element = context.evaluated.find(&actual); element != context.evaluated.end()) {
    const bool isCopied = dummy.has(Attribute::Optional) && dummy.has(Attribute::Value);
    return isCopied ? context.builder.CreateIsNotNull(element->second.address) : nullptr;
  }
  if (!dummy.has(Attribute::Optional)) return nullptr;
  const Symbol* symbol = wholeSymbol(actual);
  if (isIndirect(dummy))
    return symbol && symbol->has(Attribute::Optional) ? isPresent(context, *symbol) : nullptr;
  if (symbol && !isIndirect(*symbol) && !staysDescribed(*symbol) && !dummy.has(Attribute::Value) &&
      passing != Passing::CDescriptor)
    return nullptr;
  return lowerPresence(context, actual);
}

} // namespace

void passArgument(Context& context, const typed::Procedure& interface, const Symbol& dummy,
                  const Parameter& parameter, const Expr* actual,
                  llvm::MutableArrayRef<llvm::Value*> values) {
  if (!actual) return;
  llvm::SmallVector<unsigned, 8> positions;
  const auto place = [&](unsigned position, llvm::Value* value) {
    if (!value) return;
    values[position] = value;
    positions.push_back(position);
  };
  const auto pass = [&] {
    const Passed passed = passPresent(context, interface, dummy, parameter.passing, *actual);
    place(parameter.position, passed.value);
    if (parameter.length) place(*parameter.length, passed.length);
    for (auto [i, value] : llvm::enumerate(passed.shape)) place(parameter.shape + i, value);
  };
  llvm::Value* present = presenceTest(context, dummy, parameter.passing, *actual);
  if (!present) return pass();

  llvm::BasicBlock* absentFrom = context.builder.GetInsertBlock();
  llvm::BasicBlock* presentFrom = nullptr;
  ifThen(context, present, [&] {
    pass();
    presentFrom = context.builder.GetInsertBlock();
  });
  if (knownInteger(present)) return;
  for (const unsigned position : positions) {
    llvm::PHINode* merged = context.builder.CreatePHI(values[position]->getType(), 2);
    merged->addIncoming(values[position], presentFrom);
    merged->addIncoming(llvm::Constant::getNullValue(merged->getType()), absentFrom);
    values[position] = merged;
  }
}

} // namespace ufort::codegen
