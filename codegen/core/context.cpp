#include "codegen/core/context.h"

namespace ufort::codegen {

Context::Context(FileContext& file, llvm::Function& function, const typed::Procedure* procedure)
    : file(file), function(function), procedure(procedure), builder(file.module.getContext()) {
  llvm::FastMathFlags flags;
  const MathFreedoms& may = options().math;
  flags.setAllowContract(may.contract);
  flags.setAllowReassoc(may.reorder);
  flags.setNoNaNs(may.assumeFinite);
  flags.setNoInfs(may.assumeFinite);
  flags.setAllowReciprocal(may.useReciprocals);
  flags.setApproxFunc(may.approximate);
  flags.setNoSignedZeros(may.ignoreSignOfZero);
  builder.setFastMathFlags(flags);
  if (!may.ignoreEnvironment) function.addFnAttr(llvm::Attribute::StrictFP);

  builder.SetInsertPoint(llvm::BasicBlock::Create(llvm(), "entry", &function));
  auto* start = llvm::BasicBlock::Create(llvm(), "start", &function);
  prologue = builder.CreateBr(start);
  builder.SetInsertPoint(start);
}

} // namespace ufort::codegen
