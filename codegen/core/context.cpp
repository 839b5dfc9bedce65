#include "codegen/core/context.h"

namespace ufort::codegen {

Context::Context(FileContext& file, llvm::Function& function, const typed::Procedure* procedure)
    : file(file), function(function), procedure(procedure), builder(file.module.getContext()) {
  llvm::FastMathFlags flags;
  flags.setAllowContract(options().contract);
  if (options().fastMath) flags.setFast();
  builder.setFastMathFlags(flags);

  builder.SetInsertPoint(llvm::BasicBlock::Create(llvm(), "entry", &function));
  auto* start = llvm::BasicBlock::Create(llvm(), "start", &function);
  prologue = builder.CreateBr(start);
  builder.SetInsertPoint(start);
}

} // namespace ufort::codegen
