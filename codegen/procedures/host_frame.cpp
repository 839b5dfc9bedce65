#include "codegen/procedures/host_frame.h"

#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/procedures/linkage.h"
#include "codegen/procedures/signature.h"
#include "runtime/abi/program.h"

namespace ufort::codegen {
namespace {

llvm::SmallVector<llvm::Value**, 8> fieldsOf(Variable& variable) {
  llvm::SmallVector<llvm::Value**, 8> fields{&variable.address};
  if (variable.length) fields.push_back(&variable.length);
  for (Dimension& dimension : variable.dimensions)
    fields.append({&dimension.lower, &dimension.extent, &dimension.stride});
  return fields;
}

llvm::Value* wordAddress(Context& context, int64_t word) {
  return context.builder.CreateConstInBoundsGEP1_64(context.builder.getInt64Ty(), context.frameAddress, word);
}

Variable storageIn(const HostFrame::Activation& activation, const typed::Symbol& symbol) {
  return activation.context->variables.at(&symbol);
}

/// Whether every way into the host gives this field the same constant, so that it needs no word.
bool isConstant(const HostFrame& frame, const typed::Symbol& symbol, size_t field) {
  Variable first = storageIn(frame.activations.front(), symbol);
  llvm::Value* value = *fieldsOf(first)[field];
  return llvm::isa<llvm::Constant>(value) &&
         llvm::all_of(frame.activations, [&](const HostFrame::Activation& activation) {
           Variable other = storageIn(activation, symbol);
           return *fieldsOf(other)[field] == value;
         });
}

void fillActivation(const HostFrame& frame, const HostFrame::Activation& activation) {
  Context& context = *activation.context;
  auto& builder = context.builder;
  llvm::cast<llvm::AllocaInst>(context.frameAddress)
      ->setAllocatedType(llvm::ArrayType::get(builder.getInt64Ty(), frame.words));
  builder.SetInsertPoint(activation.entered);
  for (const auto& [symbol, start] : frame.variables) {
    Variable variable = storageIn(activation, *symbol);
    for (auto [i, field] : llvm::enumerate(fieldsOf(variable)))
      if (!isConstant(frame, *symbol, i))
        builder.CreateStore(*field, wordAddress(context, start + static_cast<int64_t>(i)));
  }
  for (const auto& [procedure, word] : frame.trampolines) {
    builder.SetInsertPoint(activation.entered);
    llvm::Value* code = addressOf(context.file, *procedure, context.file.functions.lookup(procedure));
    llvm::Value* trampoline = CALL_RUNTIME(context, ufort_make_trampoline, code, context.frameAddress);
    builder.CreateStore(trampoline, wordAddress(context, word));
    builder.SetInsertPoint(activation.leaving);
    CALL_RUNTIME(context, ufort_free_trampoline, trampoline);
  }
}

} // namespace

bool isOfHost(const Context& context, const typed::Symbol& symbol) {
  return context.frame && takesFrame(*context.procedure) &&
         context.frame->activations.front().context->variables.contains(&symbol);
}

Variable hostVariable(Context& context, const typed::Symbol& symbol) {
  HostFrame& frame = *context.frame;
  Variable variable = storageIn(frame.activations.front(), symbol);
  const auto fields = fieldsOf(variable);
  const auto [entry, isNew] = frame.variables.try_emplace(&symbol, frame.words);
  if (isNew) frame.words += static_cast<int64_t>(fields.size());

  const llvm::IRBuilderBase::InsertPointGuard guard(context.builder);
  context.builder.SetInsertPoint(context.prologue);
  for (auto [i, field] : llvm::enumerate(fields))
    if (!isConstant(frame, symbol, i))
      *field = context.builder.CreateLoad((*field)->getType(),
                                          wordAddress(context, entry->second + static_cast<int64_t>(i)));
  return variable;
}

llvm::Value* trampolineTo(Context& context, const typed::Procedure& procedure) {
  HostFrame& frame = *context.frame;
  const auto [entry, isNew] = frame.trampolines.try_emplace(&procedure, frame.words);
  if (isNew) ++frame.words;
  return context.builder.CreateLoad(context.builder.getPtrTy(), wordAddress(context, entry->second));
}

void fillFrame(const HostFrame& frame) {
  for (const HostFrame::Activation& activation : frame.activations) fillActivation(frame, activation);
}

} // namespace ufort::codegen
