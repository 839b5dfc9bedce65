#include "codegen/backend/wrapping.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>

namespace ufort::codegen {
namespace {

using llvm::Instruction;
using Instructions = llvm::SmallSetVector<Instruction*, 32>;

bool isArithmetic(const Instruction& instruction) {
  return llvm::is_contained({Instruction::Add, Instruction::Sub, Instruction::Mul}, instruction.getOpcode());
}

bool passesOnMagnitude(const Instruction& instruction) {
  return instruction.getType()->isIntegerTy() &&
         (isArithmetic(instruction) ||
          llvm::isa<llvm::SExtInst, llvm::TruncInst, llvm::PHINode, llvm::SelectInst, llvm::MinMaxIntrinsic>(
              instruction));
}

Instructions findAddressArithmetic(llvm::Function& function) {
  Instructions found;
  for (Instruction& instruction : llvm::instructions(function))
    if (llvm::isa<llvm::GetElementPtrInst>(instruction)) found.insert(&instruction);
  for (size_t i = 0; i < found.size(); ++i)
    for (llvm::Value* operand : found[i]->operands())
      if (auto* source = llvm::dyn_cast<Instruction>(operand); source && passesOnMagnitude(*source))
        found.insert(source);
  return found;
}

} // namespace

llvm::PreservedAnalyses WrappingPass::run(llvm::Function& function, llvm::FunctionAnalysisManager&) {
  const Instructions addressing = findAddressArithmetic(function);
  Instructions wrapping;
  for (Instruction& instruction : llvm::instructions(function))
    if ((instruction.getOpcode() == Instruction::Mul || instruction.getOpcode() == Instruction::Xor ||
         instruction.getOpcode() == Instruction::Shl) &&
        !addressing.contains(&instruction))
      wrapping.insert(&instruction);
  for (size_t i = 0; i < wrapping.size(); ++i) {
    if (isArithmetic(*wrapping[i])) wrapping[i]->setHasNoSignedWrap(false);
    for (llvm::User* user : wrapping[i]->users())
      if (auto* next = llvm::cast<Instruction>(user); passesOnMagnitude(*next) && !addressing.contains(next))
        wrapping.insert(next);
  }
  return wrapping.empty() ? llvm::PreservedAnalyses::all()
                          : llvm::PreservedAnalyses::allInSet<llvm::CFGAnalyses>();
}

void letAllArithmeticWrap(llvm::Module& module) {
  for (llvm::Function& function : module)
    for (Instruction& instruction : llvm::instructions(function))
      if (isArithmetic(instruction)) instruction.setHasNoSignedWrap(false);
}

} // namespace ufort::codegen
