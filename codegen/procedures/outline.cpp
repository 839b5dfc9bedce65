#include "codegen/procedures/outline.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/debug/debug_info.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/InstIterator.h>

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Symbol;

constexpr llvm::Align wordAlignment = llvm::Align::Constant<8>();

void inherit(Context& inner, Context& outer) {
  for (const auto& [symbol, variable] : outer.variables) {
    // The index of an implied DO is made where it is needed, so that each thread has its own.
    const bool isIndex = symbol->owner && symbol->owner->kind == typed::ScopeKind::Construct &&
                         !outer.scopeDepths.contains(symbol->owner);
    if (isIndex) continue;
    Variable& inherited = inner.variables[symbol] = variable;
    // An ASSOCIATE name stands for the THREADPRIVATE variable of the thread that made it.
    if (const auto* address = llvm::dyn_cast<llvm::Constant>(variable.address);
        address && symbol->selector() && address->isThreadDependent())
      inherited.address = outer.builder.CreateFreeze(variable.address);
  }
  for (const typed::Scope* scope : llvm::make_first_range(outer.scopeDepths)) inner.scopeDepths[scope] = 0;
  inner.bodies = outer.bodies;
  inner.frame = outer.frame;
  inner.frameAddress = outer.frameAddress;
  inner.location = outer.location;
}

bool isForeign(const llvm::Value* value, const llvm::Function& function) {
  if (const auto* instruction = llvm::dyn_cast<llvm::Instruction>(value))
    return instruction->getFunction() != &function;
  return llvm::isa<llvm::Argument>(value);
}

/// F2018 15.5.2.13 and 8.5.17: no name but its own, or an ASSOCIATE name, leads to such a variable.
bool hasOneName(const Symbol& symbol) {
  return symbol.kind == typed::SymbolKind::Variable && !symbol.shared && !symbol.isPointer() &&
         !symbol.has(Attribute::Target) && !symbol.has(Attribute::Volatile) &&
         !symbol.has(Attribute::Asynchronous);
}

/// Says of the parameters that are variables' addresses what signature.h says of dummies.
void describeParameters(const Context& outer, llvm::Function& function,
                        llvm::ArrayRef<llvm::Value*> captures) {
  const auto objectsOf = [](const llvm::Value* address) {
    llvm::SmallVector<const llvm::Value*, 2> objects;
    llvm::getUnderlyingObjects(address, objects, nullptr, /*MaxLookup=*/0);
    return objects;
  };
  llvm::DenseMap<const llvm::Value*, const Symbol*> owners;
  for (const auto& [symbol, variable] : outer.variables)
    if (hasOneName(*symbol)) owners[variable.address] = symbol;
  llvm::DenseMap<const llvm::Value*, int> ways;
  for (const llvm::Value* capture : captures)
    if (capture->getType()->isPointerTy())
      for (const llvm::Value* object : objectsOf(capture)) ++ways[object];
  // The variables of a host can also be reached through its frame.
  const bool hasFrame = outer.frameAddress && llvm::is_contained(captures, outer.frameAddress);

  for (auto [capture, parameter] : llvm::zip(captures, function.args())) {
    const Symbol* symbol = owners.lookup(capture);
    if (!symbol) continue;
    parameter.setName(symbol->name);
    const bool isSized = isIndirect(*symbol) || (symbol->rank() == 0 && !isInMemory(symbol->type));
    if (isSized && !symbol->has(Attribute::Optional)) {
      function.addDereferenceableParamAttr(parameter.getArgNo(), storageSize(*symbol).value_or(0));
      parameter.addAttr(
          llvm::Attribute::getWithAlignment(outer.llvm(), llvm::Align(storageAlignment(*symbol))));
    }
    if (!(hasFrame && symbol->has(Attribute::Captured)) &&
        llvm::all_of(objectsOf(capture), [&](const llvm::Value* object) { return ways.lookup(object) == 1; }))
      parameter.addAttr(llvm::Attribute::NoAlias);
  }
}

} // namespace

Outline::Outline(Context& outer, llvm::StringRef purpose, llvm::function_ref<void(Context&)> lowerBody)
    : outer(outer) {
  llvm::Module& module = outer.file.module;
  llvm::Type* nothing = outer.builder.getVoidTy();
  // The parameters are not known until the code is there.
  auto* draft =
      llvm::Function::Create(llvm::FunctionType::get(nothing, false), llvm::Function::InternalLinkage,
                             outer.function.getName() + "." + purpose, module);
  Context inner(outer.file, *draft, outer.procedure);
  inherit(inner, outer);
  describeOutlined(inner, [&] {
    inner.returnTarget = newTarget(inner, "return");
    lowerBody(inner);
    continueAt(inner, inner.returnTarget.block);
    inner.builder.CreateRetVoid();
  });
  finishFunction(inner);

  llvm::SetVector<llvm::Value*> foreign;
  for (llvm::Instruction& instruction : llvm::instructions(*draft))
    for (llvm::Value* operand : instruction.operands())
      if (isForeign(operand, *draft)) foreign.insert(operand);
  captures.assign(foreign.begin(), foreign.end());
  const auto types =
      llvm::map_to_vector(captures, [](const llvm::Value* capture) { return capture->getType(); });
  layout = llvm::StructType::get(outer.llvm(), types);

  body =
      llvm::Function::Create(llvm::FunctionType::get(nothing, types, false), llvm::Function::InternalLinkage);
  module.getFunctionList().insertAfter(outer.function.getIterator(), body);
  body->takeName(draft);
  body->setSubprogram(draft->getSubprogram());
  body->splice(body->end(), draft);
  draft->eraseFromParent();
  for (auto [capture, parameter] : llvm::zip(captures, body->args()))
    capture->replaceUsesWithIf(&parameter, [&](llvm::Use& use) {
      return llvm::cast<llvm::Instruction>(use.getUser())->getFunction() == body;
    });
  // In the entry it would lose the facts about its parameters.
  body->addFnAttr(llvm::Attribute::NoInline);
  if (outer.options().optimize) describeParameters(outer, *body, captures);
}

int64_t Outline::recordBytes() const {
  return std::max<int64_t>(static_cast<int64_t>(outer.file.module.getDataLayout().getTypeAllocSize(layout)),
                           8);
}

void Outline::storeCaptures(llvm::Value* record) const {
  const llvm::StructLayout* offsets = outer.file.module.getDataLayout().getStructLayout(layout);
  for (const auto [index, capture] : llvm::enumerate(captures))
    outer.builder.CreateAlignedStore(capture, outer.builder.CreateStructGEP(layout, record, index),
                                     llvm::commonAlignment(wordAlignment, offsets->getElementOffset(index)));
}

llvm::Function* Outline::makeEntry(llvm::FunctionType* type,
                                   llvm::function_ref<llvm::Value*(Context&)> findRecord) const {
  auto* entry = llvm::Function::Create(type, llvm::Function::InternalLinkage, body->getName() + ".entry",
                                       outer.file.module);
  Context context(outer.file, *entry, nullptr);
  llvm::Value* record = findRecord(context);
  const llvm::StructLayout* offsets = outer.file.module.getDataLayout().getStructLayout(layout);
  llvm::SmallVector<llvm::Value*, 16> arguments;
  for (const auto [index, capture] : llvm::enumerate(captures))
    arguments.push_back(context.builder.CreateAlignedLoad(
        capture->getType(), context.builder.CreateStructGEP(layout, record, index),
        llvm::commonAlignment(wordAlignment, offsets->getElementOffset(index))));
  context.builder.CreateCall(body, arguments);
  llvm::Type* result = type->getReturnType();
  result->isVoidTy() ? context.builder.CreateRetVoid()
                     : context.builder.CreateRet(llvm::Constant::getNullValue(result));
  return entry;
}

} // namespace ufort::codegen
