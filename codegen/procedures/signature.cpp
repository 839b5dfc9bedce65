#include "codegen/procedures/signature.h"

#include "codegen/core/aliasing.h"
#include "codegen/expressions/expressions.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Symbol;

/// Other VALUE dummies are passed by address, and the caller makes the copy.
bool travelsByValue(const Symbol& dummy, const typed::Procedure& interface, Convention convention) {
  if (!dummy.has(Attribute::Value) || dummy.rank() > 0 || ownsAllocations(dummy.type)) return false;
  if (convention == Convention::Own || interface.isBindC)
    return !dummy.has(Attribute::Optional) && (!dummy.type.isCharacter() || interface.isBindC);
  if (dummy.type.isDerived()) return !dummy.has(Attribute::Optional);
  return !dummy.type.isCharacter() || dummy.type.length > 0;
}

/// What is polymorphic cannot be shared with gfortran, so it is passed in one way only.
bool takesGfortranDescriptor(const Symbol& dummy) {
  return !dummy.isProcedure() && !dummy.type.isPolymorphic &&
         (needsDescriptor(dummy) || dummy.isAssumedRank() || dummy.shape == typed::ShapeKind::AssumedShape);
}

bool takesTypeWord(const Symbol& dummy) {
  return dummy.type.isPolymorphic && !isIndirect(dummy) && !dummy.isProcedure() && !dummy.isAssumedRank();
}

class SignatureBuilder {
public:
  SignatureBuilder(const llvm::Module& module, const typed::Procedure& interface, Convention convention)
      : module(module), llvm(module.getContext()), interface(interface),
        convention(interface.isBindC ? Convention::Own : convention) {}

  Signature build(bool withFrame) {
    llvm::Type* returned = addResult();
    for (const Symbol* dummy : interface.dummies)
      signature.parameters.push_back(dummy ? addDummy(*dummy) : Parameter{});
    // gfortran 12 passes the flags here too, though its procedures expect them among the lengths.
    for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters))
      if (dummy && dummy->has(Attribute::Optional) && travelsByValue(*dummy, interface, convention))
        parameter.presence =
            add(llvm::Type::getInt8Ty(llvm), llvm::AttrBuilder(llvm).addAttribute(llvm::Attribute::ZExt));
    for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters))
      if (dummy && (dummy->type.isCharacter() || takesTypeWord(*dummy)) && !interface.isBindC)
        parameter.length = addLength(*dummy);
    for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters)) {
      if (parameter.passing != Passing::AssumedShape) continue;
      parameter.shape = types.size();
      for (int i = 0; i < dummy->rank(); ++i) addCount();
      if (!dummy->has(Attribute::Contiguous))
        for (int i = 0; i < dummy->rank(); ++i) add(llvm::Type::getInt64Ty(llvm), llvm::AttrBuilder(llvm));
    }
    if (convention == Convention::Own && takesBodies(interface))
      for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters))
        if (dummy && comesWithBody(*dummy)) parameter.body = add(pointer(), llvm::AttrBuilder(llvm));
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

  unsigned addLength(const Symbol& symbol) {
    const bool isShared = convention == Convention::Gfortran && needsDescriptor(symbol) &&
                          symbol.lengthKind == typed::LengthKind::Deferred;
    return isShared ? add(pointer(), llvm::AttrBuilder(llvm)) : addCount();
  }

  llvm::Type* addResult() {
    llvm::Type* nothing = llvm::Type::getVoidTy(llvm);
    if (!interface.result) {
      if (!llvm::is_contained(interface.dummies, nullptr)) return nothing;
      signature.returning = Returning::LabelNumber;
      return llvm::Type::getInt32Ty(llvm);
    }
    const Symbol& result = *interface.result;
    const bool isDescribed = convention == Convention::Gfortran && hasDescribedResult(interface);
    if (isIndirect(result) && !needsDescriptor(result) && !isDescribed) {
      signature.returning = Returning::Address;
      return pointer();
    }
    const bool isScalar = !isIndirect(result) && result.rank() == 0;
    if (isScalar && (!result.type.isCharacter() || interface.isBindC)) {
      if (llvm::Type* registers = registerType(module, result.type)) {
        signature.returning = Returning::Registers;
        return registers;
      }
    }
    signature.returning = Returning::Memory;
    llvm::AttrBuilder facts(llvm);
    facts.addAttribute(llvm::Attribute::NoAlias);
    if (isScalar && !result.type.isCharacter()) facts.addStructRetAttr(memoryType(llvm, result.type));
    budget.take(pointer());
    add(pointer(), facts);
    if (result.type.isCharacter()) {
      budget.take(pointer());
      addLength(result);
    }
    return nothing;
  }

  Parameter addValue(const Symbol& dummy) {
    llvm::AttrBuilder facts(llvm);
    llvm::Type* registers = registerType(module, dummy.type);
    // LLVM would split a structure between registers and the stack, and give a vector a slot of 16 bytes.
    if (registers && (budget.take(registers) || !(registers->isStructTy() || registers->isVectorTy()))) {
      if (registers->isIntegerTy() && !dummy.type.isDerived() && dummy.type.kind < 4)
        facts.addAttribute(llvm::Attribute::SExt);
      return {Passing::Registers, add(registers, facts)};
    }
    signature.stacksFloatPair |= registers && registers->isVectorTy();
    facts.addByValAttr(llvm::ArrayType::get(llvm::Type::getInt8Ty(llvm), sizeOf(dummy.type)))
        .addAlignmentAttr(std::max<int64_t>(alignmentOf(dummy.type), 8));
    return {Passing::StackCopy, add(pointer(), facts)};
  }

  /// Programs write `call swap(x, x)`, against the rule. For a type that owns storage, trusting the rule
  /// would then free that twice, and it gains little: the data is behind the components.
  bool mayBePassedTwice(const Symbol& dummy) const {
    return dummy.type.derived && dummy.type.derived->hasAllocatables &&
           llvm::any_of(interface.dummies, [&](const Symbol* other) {
             return other && other != &dummy && other->type.derived == dummy.type.derived;
           });
  }

  // F2018 15.5.2.13: what is changed through an ordinary dummy is not touched by any other name.
  llvm::AttrBuilder addressFacts(const Symbol& dummy) const {
    llvm::AttrBuilder facts(llvm);
    if (dummy.isProcedure()) return facts;
    const bool isSized =
        isIndirect(dummy) || (dummy.rank() == 0 && !dummy.type.isCharacter() && !dummy.type.isAssumed());
    // With both, a load may be moved out of an IF or a loop.
    if (isSized && !dummy.has(Attribute::Optional)) {
      facts.addDereferenceableAttr(storageSize(dummy).value_or(sizeOf(dummy.type.declared())));
      facts.addAlignmentAttr(storageAlignment(dummy));
    }
    if (dummy.isPointer() || dummy.has(Attribute::Target) || dummy.has(Attribute::Volatile) ||
        dummy.has(Attribute::Asynchronous))
      return facts;
    if (!mayBePassedTwice(dummy)) facts.addAttribute(llvm::Attribute::NoAlias);
    // Its actual is a variable, so a loop that assigns to it on some trips may keep it in a register.
    if (dummy.intent == typed::Intent::Out || dummy.intent == typed::Intent::InOut)
      facts.addAttribute(llvm::Attribute::Writable);
    // An interface body may describe C, which is free to keep an address.
    if (interface.origin != typed::ProcedureOrigin::InterfaceBody && !isForeign(interface))
      facts.addCapturesAttr(llvm::CaptureInfo::none());
    return facts;
  }

  Parameter addDummy(const Symbol& dummy) {
    if (takesCDescriptor(interface, dummy) ||
        ((convention == Convention::Own || dummy.type.isPolymorphic) && staysDescribed(dummy))) {
      budget.take(pointer());
      return {Passing::CDescriptor, add(pointer(), llvm::AttrBuilder(llvm))};
    }
    if (travelsByValue(dummy, interface, convention)) return addValue(dummy);
    if (convention == Convention::Gfortran && takesGfortranDescriptor(dummy)) {
      budget.take(pointer());
      return {Passing::GfortranDescriptor, add(pointer(), llvm::AttrBuilder(llvm))};
    }
    Passing passing = Passing::Address;
    if (isIndirect(dummy))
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
  const Convention convention;
  Signature signature;
  RegisterBudget budget;
  llvm::SmallVector<llvm::Type*, 16> types;
  llvm::SmallVector<llvm::AttributeSet, 16> attributes;
};

Variable receiveAssumedShape(Context& context, const Symbol& dummy, llvm::Value* address, llvm::Value* length,
                             llvm::ArrayRef<llvm::Value*> shape) {
  Variable array = assumedShapeAt(context, dummy, address, length, shape);
  for (auto [dimension, bounds] : llvm::zip(array.dimensions, dummy.bounds))
    if (bounds.lower) dimension.lower = lowerIndex(context, *bounds.lower);
  return array;
}

} // namespace

bool takesFrame(const typed::Procedure& procedure) {
  return procedure.origin == typed::ProcedureOrigin::Internal &&
         procedure.scope->parent->procedure->kind != typed::ProcedureKind::Program;
}

Signature signatureOf(const llvm::Module& module, const typed::Procedure& interface, bool withFrame,
                      Convention convention) {
  return SignatureBuilder(module, interface, convention).build(withFrame);
}

bool hasDescribedResult(const typed::Procedure& interface) {
  const Symbol* result = interface.result;
  return result && !result->isProcedure() && !result->type.isPolymorphic &&
         (result->rank() > 0 || (isIndirect(*result) && result->type.isCharacter()));
}

Variable assumedShapeAt(Context& context, const Symbol& dummy, llvm::Value* address, llvm::Value* length,
                        llvm::ArrayRef<llvm::Value*> shape) {
  const int rank = dummy.rank();
  Variable array = contiguousVariable(context, dummy.type, address, length, shape.take_front(rank));
  array.isContiguous = dummy.has(Attribute::Contiguous);
  array.hasByteStrides = hasByteStrides(dummy);
  array.access = accessOf(context.file, dummy);
  for (int i = 0; i < rank && !array.isContiguous; ++i) array.dimensions[i].stride = shape[rank + i];
  return array;
}

bool comesWithBody(const Symbol& dummy) {
  const auto hasInterface = [](const Symbol* symbol) {
    return symbol && symbol->isProcedure() && symbol->procedure();
  };
  return hasInterface(&dummy) && !dummy.isPointer() &&
         llvm::none_of(dummy.procedure()->dummies, hasInterface) && conventionsDiffer(*dummy.procedure());
}

// An external procedure takes none, since it may be called without its interface.
bool takesBodies(const typed::Procedure& interface) {
  using enum typed::ProcedureOrigin;
  return (interface.origin == Module || interface.origin == Internal) && !interface.isBindC &&
         llvm::any_of(interface.dummies, [](const Symbol* dummy) { return dummy && comesWithBody(*dummy); });
}

bool conventionsDiffer(const typed::Procedure& interface) {
  if (interface.isBindC) return false;
  if (hasDescribedResult(interface) || takesBodies(interface)) return true;
  return llvm::any_of(interface.dummies, [&](const Symbol* dummy) {
    return dummy &&
           (takesGfortranDescriptor(*dummy) || travelsByValue(*dummy, interface, Convention::Own) !=
                                                   travelsByValue(*dummy, interface, Convention::Gfortran));
  });
}

Variable receiveDummy(Context& context, const Symbol& dummy, const Parameter& parameter,
                      llvm::ArrayRef<llvm::Value*> values) {
  llvm::Value* address = values[parameter.position];
  if (staysDescribed(dummy)) return receiveDescribed(context, dummy, address);
  llvm::Value* length = dummy.isProcedure() ? nullptr : declaredLength(context, dummy);
  if (parameter.passing == Passing::CDescriptor) return receiveFromC(context, dummy, address, length);
  if (!length && dummy.type.isCharacter() && dummy.lengthKind != typed::LengthKind::Deferred)
    length = parameter.length ? values[*parameter.length] : context.index(1);
  if (takesTypeWord(dummy)) length = values[*parameter.length];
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
