#include "codegen/procedures/signature.h"

#include "codegen/core/aliasing.h"
#include "codegen/expressions/expressions.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/procedures/c_descriptors.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Symbol;

/// Other VALUE dummies are passed by address, and the caller makes the copy.
bool travelsByValue(const Symbol& dummy, const typed::Procedure& interface) {
  return dummy.has(Attribute::Value) && !dummy.has(Attribute::Optional) && dummy.rank() == 0 &&
         !ownsAllocations(dummy.type) && (!dummy.type.isCharacter() || interface.isBindC);
}

class SignatureBuilder {
public:
  SignatureBuilder(const llvm::Module& module, const typed::Procedure& interface)
      : module(module), llvm(module.getContext()), interface(interface) {}

  Signature build(bool withFrame) {
    llvm::Type* returned = addResult();
    for (const Symbol* dummy : interface.dummies)
      signature.parameters.push_back(dummy ? addDummy(*dummy) : Parameter{});
    for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters))
      if (dummy && dummy->type.isCharacter() && !interface.isBindC) parameter.length = addCount();
    for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters)) {
      if (parameter.passing != Passing::AssumedShape) continue;
      parameter.shape = types.size();
      for (int i = 0; i < dummy->rank(); ++i) addCount();
      if (!dummy->has(Attribute::Contiguous))
        for (int i = 0; i < dummy->rank(); ++i) add(llvm::Type::getInt64Ty(llvm), llvm::AttrBuilder(llvm));
    }
    if (withFrame)
      add(pointer(), llvm::AttrBuilder(llvm)
                         .addAttribute(llvm::Attribute::Nest)
                         .addAttribute(llvm::Attribute::NoAlias)
                         .addAttribute(llvm::Attribute::ReadOnly));
    signature.type = llvm::FunctionType::get(returned, types, false);
    signature.attributes = llvm::AttributeList::get(llvm, {}, {}, attributes);
    return std::move(signature);
  }

private:
  llvm::Type* pointer() const { return llvm::PointerType::getUnqual(llvm); }

  unsigned add(llvm::Type* type, const llvm::AttrBuilder& facts) {
    types.push_back(type);
    attributes.push_back(llvm::AttributeSet::get(llvm, facts));
    return types.size() - 1;
  }

  unsigned addCount() {
    const auto range = llvm::ConstantRange(llvm::APInt(64, 0), llvm::APInt(64, INT64_MAX));
    return add(llvm::Type::getInt64Ty(llvm), llvm::AttrBuilder(llvm).addRangeAttr(range));
  }

  llvm::Type* addResult() {
    llvm::Type* nothing = llvm::Type::getVoidTy(llvm);
    if (!interface.result) {
      if (!llvm::is_contained(interface.dummies, nullptr)) return nothing;
      signature.returning = Returning::LabelNumber;
      return llvm::Type::getInt32Ty(llvm);
    }
    const Symbol& result = *interface.result;
    if (isHeld(result) && !needsDescriptor(result)) {
      signature.returning = Returning::Address;
      return pointer();
    }
    const bool isScalar = !isHeld(result) && result.rank() == 0;
    if (isScalar && (!result.type.isCharacter() || interface.isBindC)) {
      if (llvm::Type* registers = registerType(module, result.type)) {
        signature.returning = Returning::Registers;
        return registers;
      }
    }
    signature.returning = Returning::Memory;
    llvm::AttrBuilder facts(llvm);
    facts.addAttribute(llvm::Attribute::NoAlias);
    if (isScalar && result.type.isDerived()) facts.addStructRetAttr(memoryType(llvm, result.type));
    budget.take(pointer());
    add(pointer(), facts);
    if (result.type.isCharacter()) {
      budget.take(pointer());
      addCount();
    }
    return nothing;
  }

  Parameter addValue(const Symbol& dummy) {
    llvm::AttrBuilder facts(llvm);
    llvm::Type* registers = registerType(module, dummy.type);
    if (registers && (budget.take(registers) || !registers->isStructTy())) {
      if (registers->isIntegerTy() && !dummy.type.isDerived() && dummy.type.kind < 4)
        facts.addAttribute(llvm::Attribute::SExt);
      return {Passing::Registers, add(registers, facts)};
    }
    facts.addByValAttr(memoryType(llvm, dummy.type)).addAlignmentAttr(8);
    return {Passing::StackCopy, add(pointer(), facts)};
  }

  // F2018 15.5.2.13: what is changed through an ordinary dummy is not touched by any other name.
  llvm::AttrBuilder addressFacts(const Symbol& dummy) const {
    llvm::AttrBuilder facts(llvm);
    if (dummy.isProcedure()) return facts;
    const bool isSized = isHeld(dummy) || (dummy.rank() == 0 && !dummy.type.isCharacter());
    // With both, a load may be moved out of an IF or a loop.
    if (isSized && !dummy.has(Attribute::Optional)) {
      facts.addDereferenceableAttr(storageSize(dummy).value_or(0));
      facts.addAlignmentAttr(storageAlignment(dummy));
    }
    if (dummy.isPointer() || dummy.has(Attribute::Target) || dummy.has(Attribute::Volatile) ||
        dummy.has(Attribute::Asynchronous))
      return facts;
    facts.addAttribute(llvm::Attribute::NoAlias);
    // Its actual is a variable, so a loop that assigns to it on some trips may keep it in a register.
    if (dummy.intent == typed::Intent::Out || dummy.intent == typed::Intent::InOut)
      facts.addAttribute(llvm::Attribute::Writable);
    // An interface body may describe C, which is free to keep an address.
    if (interface.origin != typed::ProcedureOrigin::InterfaceBody)
      facts.addCapturesAttr(llvm::CaptureInfo::none());
    return facts;
  }

  Parameter addDummy(const Symbol& dummy) {
    if (takesCDescriptor(interface, dummy)) {
      budget.take(pointer());
      return {Passing::CDescriptor, add(pointer(), llvm::AttrBuilder(llvm))};
    }
    if (travelsByValue(dummy, interface)) return addValue(dummy);
    Passing passing = Passing::Address;
    if (isHeld(dummy))
      passing = Passing::Holder;
    else if (dummy.isProcedure())
      passing = Passing::Code;
    else if (dummy.shape == typed::ShapeKind::AssumedShape)
      passing = Passing::AssumedShape;
    budget.take(pointer());
    return {passing, add(pointer(), addressFacts(dummy))};
  }

  const llvm::Module& module;
  llvm::LLVMContext& llvm;
  const typed::Procedure& interface;
  Signature signature;
  RegisterBudget budget;
  llvm::SmallVector<llvm::Type*, 16> types;
  llvm::SmallVector<llvm::AttributeSet, 16> attributes;
};

Variable receiveAssumedShape(Context& context, const Symbol& dummy, llvm::Value* address, llvm::Value* length,
                             llvm::ArrayRef<llvm::Value*> shape) {
  const int rank = dummy.rank();
  Variable array = contiguousVariable(context, dummy.type, address, length, shape.take_front(rank));
  array.isContiguous = dummy.has(Attribute::Contiguous);
  array.hasByteStrides = hasByteStrides(dummy);
  array.access = accessOf(context.file, dummy);
  for (int i = 0; i < rank; ++i) {
    if (const typed::Expr* lower = dummy.bounds[i].lower)
      array.dimensions[i].lower = lowerIndex(context, *lower);
    if (!array.isContiguous) array.dimensions[i].stride = shape[rank + i];
  }
  return array;
}

} // namespace

bool takesFrame(const typed::Procedure& procedure) {
  return procedure.origin == typed::ProcedureOrigin::Internal &&
         procedure.scope->parent->procedure->kind != typed::ProcedureKind::Program;
}

Signature signatureOf(const llvm::Module& module, const typed::Procedure& interface, bool withFrame) {
  return SignatureBuilder(module, interface).build(withFrame);
}

Variable receiveDummy(Context& context, const Symbol& dummy, const Parameter& parameter,
                      llvm::ArrayRef<llvm::Value*> values) {
  llvm::Value* address = values[parameter.position];
  llvm::Value* length = dummy.isProcedure() ? nullptr : declaredLength(context, dummy);
  if (parameter.passing == Passing::CDescriptor) return receiveFromC(context, dummy, address, length);
  if (!length && dummy.type.isCharacter() && dummy.lengthKind != typed::LengthKind::Deferred)
    length = parameter.length ? values[*parameter.length] : context.index(1);
  if (parameter.passing == Passing::AssumedShape)
    return receiveAssumedShape(context, dummy, address, length, values.drop_front(parameter.shape));
  if (parameter.passing == Passing::Registers) {
    Variable copy = inMemory(context, fromRegisters(context, dummy.type, address));
    copy.isTemporary = false;
    return copy;
  }
  return declaredAt(context, dummy, address, length);
}

} // namespace ufort::codegen
