#include "codegen/openmp/library.h"

#include "codegen/core/memory.h"

namespace ufort::codegen {

llvm::Constant* libraryPlace(Context& context) {
  auto& builder = context.builder;
  // The flag says that the caller is compiled code. Only tools read the text.
  return constantData(
      context.file,
      llvm::ConstantStruct::getAnon({builder.getInt32(0), builder.getInt32(2), builder.getInt32(0),
                                     builder.getInt32(0), constantText(context, ";unknown;unknown;0;0;;")}));
}

llvm::Value* libraryThread(Context& context) {
  return CALL_RUNTIME(context, __kmpc_global_thread_num, libraryPlace(context));
}

llvm::Value* wordsInFrame(Context& context, llvm::ArrayRef<llvm::Value*> words) {
  auto& builder = context.builder;
  llvm::Value* array = stackSlot(context, llvm::ArrayType::get(builder.getInt64Ty(), words.size()));
  for (const auto [index, word] : llvm::enumerate(words))
    builder.CreateStore(
        word->getType()->isPointerTy() ? word : builder.CreateSExtOrTrunc(word, builder.getInt64Ty()),
        builder.CreateConstInBoundsGEP1_64(builder.getInt64Ty(), array, index));
  return array;
}

void exclusively(Context& context, const llvm::Twine& name, Emit body) {
  // The name and the size are Clang's, so that C's CRITICAL of the same name is the same lock.
  const std::string symbol = (".gomp_critical_user_" + name + ".var").str();
  llvm::GlobalVariable* lock = context.file.module.getNamedGlobal(symbol);
  if (!lock) {
    llvm::Type* type = llvm::ArrayType::get(context.builder.getInt32Ty(), 8);
    lock = new llvm::GlobalVariable(context.file.module, type, /*isConstant=*/false,
                                    llvm::GlobalValue::CommonLinkage, llvm::Constant::getNullValue(type),
                                    symbol);
    lock->setAlignment(llvm::Align(8));
  }
  CALL_OPENMP(context, __kmpc_critical, lock);
  body();
  CALL_OPENMP(context, __kmpc_end_critical, lock);
}

void lowerBarrier(Context& context) {
  CALL_OPENMP(context, __kmpc_barrier);
  if (!context.isCancelled) return;
  // Between two barriers no thread can change the flag, so they all agree.
  llvm::Value* isCancelled = context.builder.CreateLoad(context.builder.getInt32Ty(), context.isCancelled);
  CALL_OPENMP(context, __kmpc_barrier);
  jumpIf(context, context.builder.CreateIsNotNull(isCancelled), context.returnTarget);
}

} // namespace ufort::codegen
