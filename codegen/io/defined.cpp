#include "codegen/io/defined.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/procedures/calls.h"
#include "runtime/abi/defined_io.h"

namespace ufort::codegen {
namespace {

using runtime::DefinedCall;
using typed::Type;

/// The function that the runtime calls, which calls the program's procedure.
llvm::Constant* entryFor(FileContext& file, const typed::DefinedTransfer& transfer) {
  if (llvm::Constant* known = file.addresses.lookup(&transfer)) return known;
  auto* function = llvm::Function::Create(
      RuntimeSignature<runtime::DefinedProcedure>::get(file.module.getContext()),
      llvm::Function::InternalLinkage, "transfer." + transfer.procedure->name, file.module);
  Context context(file, *function, nullptr);
  auto& builder = context.builder;
  const auto field = [&](size_t offset) {
    return offsetBy(context, function->getArg(0), context.index(static_cast<int64_t>(offset)));
  };
  const auto address = [&](size_t offset) { return builder.CreateLoad(builder.getPtrTy(), field(offset)); };
  const auto word = [&](size_t offset) { return builder.CreateLoad(builder.getInt64Ty(), field(offset)); };
  context.frameAddress = address(offsetof(DefinedCall, frame));

  const llvm::ArrayRef<typed::Symbol*> dummies = transfer.procedure->procedure()->dummies;
  const Type& item = dummies[0]->type;
  llvm::SmallVector<Variable, 6> arguments{
      {item, address(offsetof(DefinedCall, item)),
       item.isPolymorphic ? word(offsetof(DefinedCall, typeWord)) : nullptr},
      {Type::integer(4), field(offsetof(DefinedCall, unit))}};
  if (dummies.size() > 4) {
    arguments.push_back(
        {Type::character(), address(offsetof(DefinedCall, kind)), word(offsetof(DefinedCall, kindLength))});
    arguments.push_back(contiguousVariable(context, Type::integer(4), address(offsetof(DefinedCall, values)),
                                           nullptr, {word(offsetof(DefinedCall, valueCount))}));
  }
  arguments.push_back({Type::integer(4), field(offsetof(DefinedCall, status))});
  arguments.push_back({Type::character(), field(offsetof(DefinedCall, message)),
                       context.index(sizeof(DefinedCall::message))});
  callWith(context, *transfer.procedure, arguments, transfer.binding);
  builder.CreateRetVoid();
  finishFunction(context);
  return file.addresses[&transfer] = function;
}

} // namespace

llvm::Value* transferDefined(Context& context, llvm::Value* statement, const typed::DefinedTransfer& transfer,
                             const Variable& item) {
  return CALL_RUNTIME(context, ufort_io_defined, statement, item.address, entryFor(context.file, transfer),
                      typeWordOf(context, item.type, item.length), context.frameAddress,
                      context.builder.getInt1(transfer.mayExpand && !item.type.isPolymorphic));
}

void describeDefined(Context& context, llvm::Value* statement, const typed::DefinedTransfer& transfer,
                     const Variable& item) {
  CALL_RUNTIME(context, ufort_io_namelist_procedure, statement, entryFor(context.file, transfer),
               typeWordOf(context, item.type, item.length), context.frameAddress);
}

} // namespace ufort::codegen
