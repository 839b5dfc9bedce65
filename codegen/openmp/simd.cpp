#include "codegen/openmp/simd.h"

#include "codegen/core/memory.h"
#include "codegen/storage/variables.h"

#include <llvm/Analysis/ValueTracking.h>
#include <llvm/Analysis/VectorUtils.h>

namespace ufort::codegen {
namespace {

using Blocks = llvm::iterator_range<llvm::Function::iterator>;

/// Frees the order of the operations that lead from a load of the variable to this value. Returns whether any
/// do.
bool allowReordering(llvm::Value* value, const llvm::Value* variable) {
  if (const auto* load = llvm::dyn_cast<llvm::LoadInst>(value)) return load->getPointerOperand() == variable;
  auto* operation = llvm::dyn_cast<llvm::BinaryOperator>(value);
  if (!operation || !llvm::isa<llvm::FPMathOperator>(operation) ||
      llvm::none_of(operation->operands(),
                    [&](llvm::Value* operand) { return allowReordering(operand, variable); }))
    return false;
  operation->setHasAllowReassoc(true);
  operation->setHasNoSignedZeros(true);
  return true;
}

/// Whether it is an element of one of the program's arrays. The lanes would all share a temporary.
bool isArrayElement(const llvm::Value* address, const llvm::SmallPtrSetImpl<const llvm::Value*>& variables) {
  const auto* element = llvm::dyn_cast<llvm::GetElementPtrInst>(address->stripInBoundsConstantOffsets());
  if (!element) return false;
  const llvm::Value* object = llvm::getUnderlyingObject(element, /*MaxLookup=*/0);
  return llvm::isa<llvm::GlobalVariable, llvm::LoadInst>(object) || variables.contains(object);
}

void declareIndependent(Context& context, Blocks blocks, llvm::Instruction& backEdge) {
  llvm::SmallPtrSet<const llvm::Value*, 32> variables;
  for (const Variable& variable : llvm::make_second_range(context.variables))
    variables.insert(variable.address);
  llvm::MDNode* group = llvm::MDNode::getDistinct(context.llvm(), {});
  for (llvm::BasicBlock& block : blocks)
    for (llvm::Instruction& access : block)
      if (const llvm::Value* address = llvm::getLoadStorePointerOperand(&access);
          address && isArrayElement(address, variables))
        access.setMetadata(
            llvm::LLVMContext::MD_access_group,
            llvm::uniteAccessGroups(access.getMetadata(llvm::LLVMContext::MD_access_group), group));
  llvm::Metadata* parallel = llvm::MDNode::get(
      context.llvm(), {llvm::MDString::get(context.llvm(), "llvm.loop.parallel_accesses"), group});
  llvm::MDNode* loop = llvm::MDNode::getDistinct(context.llvm(), {nullptr, parallel});
  loop->replaceOperandWith(0, loop);
  backEdge.setMetadata(llvm::LLVMContext::MD_loop, loop);
}

} // namespace

void allowVectors(Context& context, const typed::Directive& directive, llvm::BasicBlock& header,
                  llvm::BasicBlock& after) {
  const Blocks blocks(header.getIterator(), after.getIterator());
  bool hasOnlyScalarCopies = true;
  for (const typed::PrivateCopy& copy : directive.privates) {
    const typed::Symbol& symbol = *copy.name->symbol;
    hasOnlyScalarCopies &= symbol.rank() == 0 && !isIndirect(symbol) && !isInMemory(symbol.type);
    if (copy.reduction == typed::ReductionOp::None) continue;
    const llvm::Value* address = storageOf(context, symbol).address;
    for (llvm::BasicBlock& block : blocks)
      for (llvm::Instruction& instruction : block)
        if (auto* store = llvm::dyn_cast<llvm::StoreInst>(&instruction);
            store && store->getPointerOperand() == address)
          allowReordering(store->getValueOperand(), address);
  }
  // Each lane would need its own copy of an array.
  if (directive.nest.hasIndependentLanes && hasOnlyScalarCopies)
    declareIndependent(context, blocks, *after.getPrevNode()->getTerminator());
}

} // namespace ufort::codegen
