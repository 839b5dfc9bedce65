#include "codegen/procedures/bridge.h"

#include "codegen/core/control.h"
#include "codegen/core/descriptors.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/procedures/gfortran_descriptors.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Symbol;

/// The arguments of a call in one convention.
struct Arguments {
  const Signature& signature;
  llvm::SmallVector<llvm::Value*, 16> values;

  explicit Arguments(const Signature& signature, llvm::ArrayRef<llvm::Value*> given = {})
      : signature(signature), values(given) {
    for (llvm::Type* type : signature.type->params().drop_front(given.size()))
      values.push_back(llvm::Constant::getNullValue(type));
  }

  llvm::Value* length(const Parameter& parameter) const {
    return parameter.length ? values[*parameter.length] : nullptr;
  }

  llvm::Value* resultLength(const Symbol& result) const {
    return result.type.isCharacter() ? values[1] : nullptr;
  }

  llvm::CallInst* call(Context& context, llvm::Value* code) const {
    llvm::CallInst* instruction = context.builder.CreateCall(signature.type, code, values);
    instruction->setAttributes(signature.attributes);
    return instruction;
  }
};

llvm::Value* zeroedSlot(Context& context, int64_t bytes) {
  llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(context.builder.getInt8Ty(), bytes));
  context.builder.CreateMemSet(slot, context.builder.getInt8(0), bytes, {});
  return slot;
}

/// The hidden length that goes with a holder or descriptor is of no use if it is deferred.
llvm::Value* unlessDeferred(const Symbol& symbol, llvm::Value* length) {
  return symbol.lengthKind == typed::LengthKind::Deferred ? nullptr : length;
}

Holder newHolder(Context& context, const Symbol& symbol, llvm::Value* length) {
  return {&symbol, zeroedSlot(context, *storageSize(symbol)), unlessDeferred(symbol, length)};
}

/// Converts the arguments for the dummies. What the callee changes is converted back when the innermost
/// CleanupScope closes.
class Bridge {
public:
  Bridge(Context& context, const Arguments& from, Arguments& to)
      : context(context), builder(context.builder), from(from), to(to) {}

  void convert(const typed::Procedure& interface) {
    for (auto [dummy, given, wanted] :
         llvm::zip(interface.dummies, from.signature.parameters, to.signature.parameters)) {
      if (!dummy) continue;
      if (given.length && !(needsDescriptor(*dummy) && dummy->lengthKind == typed::LengthKind::Deferred))
        to.values[*wanted.length] = from.length(given);
      if (given.passing == wanted.passing)
        keep(*dummy, given, wanted);
      else if (staysDescribed(*dummy))
        convertDescribed(*dummy, given, wanted);
      else if (given.passing == Passing::GfortranDescriptor)
        fromDescriptor(*dummy, given, wanted);
      else if (wanted.passing == Passing::GfortranDescriptor)
        toDescriptor(*dummy, given, wanted);
      else
        convertValue(*dummy, given, wanted);
    }
  }

private:
  llvm::Value* isPresent(const Symbol& dummy, const Parameter& given) const {
    if (!dummy.has(Attribute::Optional)) return builder.getTrue();
    return builder.CreateIsNotNull(from.values[given.presence.value_or(given.position)]);
  }

  llvm::Value* orNull(llvm::Value* present, llvm::Value* address) const {
    return builder.CreateSelect(present, address, llvm::ConstantPointerNull::get(builder.getPtrTy()));
  }

  void keep(const Symbol& dummy, const Parameter& given, const Parameter& wanted) {
    to.values[wanted.position] = from.values[given.position];
    if (given.passing != Passing::AssumedShape) return;
    const int count = dummy.rank() * (dummy.has(Attribute::Contiguous) ? 1 : 2);
    std::copy_n(from.values.begin() + given.shape, count, to.values.begin() + wanted.shape);
  }

  /// A VALUE dummy, which is in registers, on the stack or behind an address.
  void convertValue(const Symbol& dummy, const Parameter& given, const Parameter& wanted) {
    llvm::Value* present = isPresent(dummy, given);
    llvm::Value* address = from.values[given.position];
    if (given.passing == Passing::Registers) {
      llvm::Value* registers = std::exchange(address, zeroedSlot(context, 16));
      builder.CreateStore(registers, address);
    }
    if (wanted.passing == Passing::Address) {
      to.values[wanted.position] = orNull(present, address);
      return;
    }
    if (wanted.presence) {
      to.values[*wanted.presence] = builder.CreateZExt(present, builder.getInt8Ty());
      address = builder.CreateSelect(present, address, zeroedSlot(context, sizeOf(dummy.type)));
    }
    llvm::Type* type = to.signature.type->getParamType(wanted.position);
    to.values[wanted.position] = wanted.passing == Passing::Registers
                                     ? builder.CreateAlignedLoad(type, address, llvm::Align(1))
                                     : address;
  }

  void convertDescribed(const Symbol& dummy, const Parameter& given, const Parameter& wanted) {
    llvm::Value* present = isPresent(dummy, given);
    const auto orEmpty = [&](llvm::Value* address) {
      if (!dummy.has(Attribute::Optional)) return address;
      return builder.CreateSelect(present, address, zeroedSlot(context, sizeof(runtime::GfortranDescriptor)));
    };
    llvm::Value* descriptor = orEmpty(from.values[given.position]);
    if (given.passing == Passing::CDescriptor) {
      const GfortranArgument lent = lendToGfortran(context, dummy, {descriptor});
      descriptor = lent.descriptor;
      if (wanted.length) to.values[*wanted.length] = lent.length;
    } else {
      llvm::Value* length =
          dummy.lengthKind == typed::LengthKind::Deferred ? orEmpty(from.length(given)) : nullptr;
      descriptor = borrowFromGfortran(context, dummy, {descriptor, length}).address;
    }
    to.values[wanted.position] = orNull(present, descriptor);
  }

  void toDescriptor(const Symbol& dummy, const Parameter& given, const Parameter& wanted) {
    llvm::Value* present = isPresent(dummy, given);
    llvm::Value* address = from.values[given.position];
    const auto descriptor = GfortranDescriptor::make(context, dummy, from.length(given));
    to.values[wanted.position] = orNull(present, descriptor.address);
    if (wanted.length) to.values[*wanted.length] = descriptor.length;

    if (given.passing == Passing::AssumedShape) {
      const auto shape = llvm::ArrayRef(from.values).drop_front(given.shape);
      return descriptor.write(context, assumedShapeAt(context, dummy, address, from.length(given), shape));
    }
    const Holder holder{&dummy, address, unlessDeferred(dummy, from.length(given))};
    ifThen(context, present, [&] { descriptor.write(context, heldData(context, holder)); });
    whenChanged(
        context, dummy, descriptor.address, GfortranDescriptor::size(dummy),
        [&context = context, holder, descriptor] { hold(context, holder, descriptor.read(context)); });
  }

  void fromDescriptor(const Symbol& dummy, const Parameter& given, const Parameter& wanted) {
    llvm::Value* present = isPresent(dummy, given);
    GfortranDescriptor descriptor{dummy, from.values[given.position], from.length(given)};
    if (dummy.has(Attribute::Optional)) {
      const auto empty = GfortranDescriptor::make(context, dummy, descriptor.length);
      descriptor.address = builder.CreateSelect(present, descriptor.address, empty.address);
      if (given.length) descriptor.length = builder.CreateSelect(present, descriptor.length, empty.length);
    }
    const Variable data = descriptor.read(context);

    if (wanted.passing == Passing::AssumedShape) {
      to.values[wanted.position] = data.address;
      for (auto [i, dimension] : llvm::enumerate(data.dimensions)) {
        to.values[wanted.shape + i] = dimension.extent;
        if (!dummy.has(Attribute::Contiguous)) to.values[wanted.shape + data.rank() + i] = dimension.stride;
      }
      return;
    }
    const Holder holder = newHolder(context, dummy, descriptor.length);
    hold(context, holder, data);
    to.values[wanted.position] = orNull(present, holder.address);
    whenChanged(
        context, dummy, holder.address, *storageSize(dummy),
        [&context = context, holder, descriptor] { descriptor.write(context, heldData(context, holder)); });
  }

  Context& context;
  llvm::IRBuilder<>& builder;
  const Arguments& from;
  Arguments& to;
};

/// Hands on the parameters for a result that both conventions treat alike.
void passResultOn(const typed::Procedure& interface, const Arguments& from, Arguments& to) {
  if (from.signature.returning != Returning::Memory) return;
  to.values[0] = from.values[0];
  if (interface.result->type.isCharacter()) to.values[1] = from.values[1];
}

/// Calls the body of a function whose result gfortran's caller has a descriptor for.
void callForDescribedResult(Context& context, const Symbol& result, const Arguments& from, Arguments& to,
                            llvm::Value* body) {
  const GfortranDescriptor descriptor{result, from.values[0], from.resultLength(result)};
  const bool isInMemory = to.signature.returning == Returning::Memory;
  if (llvm::Value* length = unlessDeferred(result, descriptor.length); length && isInMemory)
    to.values[1] = length;
  if (!isIndirect(result)) {
    // The caller may offer a section of the variable that it assigns to.
    to.values[0] = makeContiguous(context, descriptor.read(context), Transfer::Out).address;
    to.call(context, body);
    return;
  }
  const Holder holder = newHolder(context, result, descriptor.length);
  if (isInMemory) to.values[0] = holder.address;
  llvm::CallInst* call = to.call(context, body);
  if (!isInMemory) holdAddress(context, holder, call);
  descriptor.write(context, heldData(context, holder));
}

} // namespace

llvm::CallInst* callAcrossBridge(Context& context, const typed::Procedure& interface, const Signature& own,
                                 llvm::ArrayRef<llvm::Value*> values, const Variable& result,
                                 llvm::Value* code) {
  const Signature foreign = signatureOf(context.file.module, interface, false, Convention::Gfortran);
  const Arguments from(own, values);
  Arguments to(foreign);
  const CleanupScope scope(context);
  Bridge(context, from, to).convert(interface);
  if (!hasDescribedResult(interface)) {
    passResultOn(interface, from, to);
    return to.call(context, code);
  }

  const Symbol& symbol = *interface.result;
  const auto descriptor = GfortranDescriptor::make(context, symbol, result.length);
  if (!isIndirect(symbol)) descriptor.write(context, result);
  to.values[0] = descriptor.address;
  if (descriptor.length) to.values[1] = descriptor.length;
  llvm::CallInst* call = to.call(context, code);
  if (isIndirect(symbol)) hold(context, {&symbol, result.address}, descriptor.read(context));
  return call;
}

llvm::Function* defineBridge(FileContext& file, const typed::Procedure& procedure, llvm::Value* body,
                             const llvm::Twine& name, llvm::GlobalValue::LinkageTypes linkage) {
  const bool withFrame = takesFrame(procedure);
  const Signature foreign = signatureOf(file.module, procedure, withFrame, Convention::Gfortran);
  const Signature own = signatureOf(file.module, procedure, withFrame);
  auto* function = llvm::Function::Create(foreign.type, linkage, name, file.module);
  function->setAttributes(foreign.attributes);

  Context context(file, *function, nullptr);
  const Arguments from(foreign, llvm::to_vector_of<llvm::Value*>(llvm::make_pointer_range(function->args())));
  Arguments to(own);
  llvm::Value* returned = nullptr;
  {
    const CleanupScope scope(context);
    Bridge(context, from, to).convert(procedure);
    if (withFrame) to.values.back() = from.values.back();
    if (hasDescribedResult(procedure)) {
      callForDescribedResult(context, *procedure.result, from, to, body);
    } else {
      passResultOn(procedure, from, to);
      returned = to.call(context, body);
    }
  }
  if (function->getReturnType()->isVoidTy())
    context.builder.CreateRetVoid();
  else
    context.builder.CreateRet(returned);
  finishFunction(context);
  return function;
}

} // namespace ufort::codegen
