#include "codegen/core/runtime_calls.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "runtime/abi/program.h"

namespace ufort::codegen {
namespace {

llvm::CallInst* restrictToArguments(llvm::CallInst* call, llvm::ModRefInfo access) {
  call->setMemoryEffects(llvm::MemoryEffects::argMemOnly(access));
  call->addFnAttr(llvm::Attribute::WillReturn);
  call->addFnAttr(llvm::Attribute::NoFree);
  call->addFnAttr(llvm::Attribute::NoSync);
  const auto keepsNothing =
      llvm::Attribute::getWithCaptureInfo(call->getContext(), llvm::CaptureInfo::none());
  for (const llvm::Use& argument : call->args())
    if (argument->getType()->isPointerTy()) call->addParamAttr(argument.getOperandNo(), keepsNothing);
  return call;
}

} // namespace

llvm::CallInst* callExternal(Context& context, llvm::StringRef name, llvm::FunctionType* type,
                             llvm::ArrayRef<llvm::Value*> arguments) {
  llvm::SmallVector<llvm::Value*, 8> passed(arguments);
  for (auto [argument, parameter] : llvm::zip(passed, type->params())) {
    if (!argument)
      argument = llvm::Constant::getNullValue(parameter);
    else if (parameter->isIntegerTy())
      argument = context.builder.CreateIntCast(argument, parameter, !argument->getType()->isIntegerTy(1));
  }
  llvm::CallInst* call =
      context.builder.CreateCall(context.file.module.getOrInsertFunction(name, type), passed);
  call->setDoesNotThrow();
  return call;
}

llvm::CallInst* onlyReadsArguments(llvm::CallInst* call) {
  return restrictToArguments(call, llvm::ModRefInfo::Ref);
}

llvm::CallInst* onlyAccessesArguments(llvm::CallInst* call) {
  return restrictToArguments(call, llvm::ModRefInfo::ModRef);
}

llvm::Constant* sourcePosition(Context& context) {
  if (!context.location.isValid()) return llvm::ConstantPointerNull::get(context.builder.getPtrTy());
  const Position position = context.file.sources.position(context.location);
  return constantText(context, (position.path + ":" + llvm::Twine(position.line)).str());
}

void failIf(Context& context, llvm::Value* condition, const llvm::Twine& message,
            llvm::ArrayRef<llvm::Value*> values) {
  if (knownInteger(condition) == 0) return;
  auto& builder = context.builder;
  llvm::BasicBlock* failure = newBlock(context, "failure");
  llvm::BasicBlock* next = newBlock(context, "checked");
  builder.CreateCondBr(condition, failure, next);
  continueAt(context, failure);

  llvm::SmallVector<llvm::Value*, 6> arguments{sourcePosition(context), constantText(context, message.str())};
  llvm::append_range(arguments, values);
  static_assert(std::is_same_v<decltype(ufort_error), void(const char*, const char*, ...)>);
  auto* type = llvm::FunctionType::get(builder.getVoidTy(), {builder.getPtrTy(), builder.getPtrTy()}, true);
  llvm::CallInst* call = callExternal(context, "ufort_error", type, arguments);
  call->setDoesNotReturn();
  call->addFnAttr(llvm::Attribute::Cold);
  builder.CreateUnreachable();
  continueAt(context, next);
}

} // namespace ufort::codegen
