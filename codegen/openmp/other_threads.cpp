// To LLVM, `noalias` on a parameter means that nothing else touches its data while the function runs: not
// even another thread, between two barriers. It would keep a shared dummy in a register across one. So in a
// function that may wait for other threads, the attribute gives way to alias scopes on the loads and stores.
// Those keep the dummies apart from one another, as loops need, and say nothing of the calls that wait.
#include "codegen/openmp/openmp.h"

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/AttributeMask.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>

namespace ufort::codegen {
namespace {

using llvm::Attribute;

class Waiting {
public:
  explicit Waiting(const llvm::Module& module) {
    for (const llvm::Function& function : module)
      if (llvm::any_of(llvm::instructions(function),
                       [&](const llvm::Instruction& each) { return mayWait(each); }))
        add(function);
    while (!unvisited.empty())
      for (const llvm::User* user : unvisited.pop_back_val()->users())
        if (const auto* call = llvm::dyn_cast<llvm::CallBase>(user)) add(*call->getFunction());
  }

  bool mayWait(const llvm::Function& function) const {
    if (!function.isDeclaration()) return functions.contains(&function);
    return !function.isIntrinsic() && !function.getName().starts_with("ufort_") &&
           function.getName() != "free";
  }

  bool mayWait(const llvm::Instruction& instruction) const {
    const auto* call = llvm::dyn_cast<llvm::CallBase>(&instruction);
    if (!call) return instruction.isAtomic();
    if (call->isInlineAsm() || call->doesNotAccessMemory() || call->hasFnAttr(Attribute::NoSync))
      return false;
    return !call->getCalledFunction() || mayWait(*call->getCalledFunction());
  }

private:
  void add(const llvm::Function& function) {
    if (functions.insert(&function).second) unvisited.push_back(&function);
  }

  llvm::SmallPtrSet<const llvm::Function*, 32> functions;
  llvm::SmallVector<const llvm::Function*> unvisited;
};

/// The addresses that are all the ways in which an instruction can reach a dummy. Nothing if there may be
/// others.
std::optional<llvm::SmallVector<const llvm::Value*, 4>> addressesOf(const llvm::Instruction& instruction,
                                                                    const Waiting& waiting) {
  if (waiting.mayWait(instruction)) return std::nullopt;
  if (const llvm::Value* address = llvm::getLoadStorePointerOperand(&instruction)) return {{address}};
  const auto* call = llvm::dyn_cast<llvm::CallBase>(&instruction);
  const llvm::Function* callee = call ? call->getCalledFunction() : nullptr;
  if (!callee || (callee->isDeclaration() && !llvm::isa<llvm::MemIntrinsic>(call))) return std::nullopt;
  llvm::SmallVector<const llvm::Value*, 4> addresses;
  for (const llvm::Use& argument : call->args()) {
    if (!argument->getType()->isPointerTy()) continue;
    // A frame or a descriptor holds the addresses of others.
    const unsigned position = argument.getOperandNo();
    if (!callee->isIntrinsic() &&
        (!call->paramHasAttr(position, Attribute::NoAlias) || call->paramHasAttr(position, Attribute::Nest)))
      return std::nullopt;
    addresses.push_back(argument);
  }
  return addresses;
}

/// Whether it cannot be derived from another parameter. Only a load of an allocatable's or pointer's address
/// has a tag.
bool isOrigin(const llvm::Value* object) {
  if (const auto* load = llvm::dyn_cast<llvm::LoadInst>(object))
    return load->hasMetadata(llvm::LLVMContext::MD_tbaa);
  return llvm::isa<llvm::Argument, llvm::Constant>(object) || llvm::isIdentifiedObject(object);
}

void addScopes(llvm::Function& function, const Waiting& waiting) {
  llvm::LLVMContext& llvm = function.getContext();
  llvm::MDBuilder metadata(llvm);
  llvm::MDNode* domain = metadata.createAnonymousAliasScopeDomain();
  llvm::IRBuilder<> builder(function.getEntryBlock().getTerminator());
  llvm::SmallVector<std::pair<const llvm::Value*, llvm::Metadata*>, 16> scopes;
  for (const llvm::Argument& parameter : function.args()) {
    if (!parameter.hasNoAliasAttr()) continue;
    scopes.emplace_back(&parameter, metadata.createAnonymousAliasScope(domain));
    builder.CreateNoAliasScopeDeclaration(llvm::MDNode::get(llvm, scopes.back().second));
  }
  if (scopes.empty()) return;
  for (llvm::Instruction& instruction : llvm::instructions(function)) {
    const auto addresses = addressesOf(instruction, waiting);
    if (!addresses) continue;
    llvm::SmallVector<const llvm::Value*, 4> objects;
    for (const llvm::Value* address : *addresses)
      llvm::getUnderlyingObjects(address, objects, nullptr, /*MaxLookup=*/0);
    if (!llvm::all_of(objects, isOrigin)) continue;
    llvm::SmallVector<llvm::Metadata*, 16> within;
    llvm::SmallVector<llvm::Metadata*, 16> apart;
    for (const auto& [parameter, scope] : scopes)
      (llvm::is_contained(objects, parameter) ? within : apart).push_back(scope);
    if (!apart.empty())
      instruction.setMetadata(llvm::LLVMContext::MD_noalias, llvm::MDNode::get(llvm, apart));
    // To be in a scope is to touch nothing outside it, and a procedure may touch a module's variables.
    const bool touchesOnlyThose =
        !llvm::isa<llvm::CallBase>(instruction) || llvm::isa<llvm::MemIntrinsic>(instruction);
    if (touchesOnlyThose && !within.empty() && within.size() == objects.size())
      instruction.setMetadata(llvm::LLVMContext::MD_alias_scope, llvm::MDNode::get(llvm, within));
  }
}

/// `writable` lets a loop store to a dummy on trips when the source does not. And a task may keep an address.
template <typename FunctionOrCall> void weaken(FunctionOrCall& subject, bool mayWait) {
  llvm::AttributeMask facts;
  facts.addAttribute(Attribute::Writable);
  if (mayWait) facts.addAttribute(Attribute::NoAlias).addAttribute(Attribute::Captures);
  for (unsigned position = 0; position < subject.arg_size(); ++position)
    subject.removeParamAttrs(position, facts);
}

} // namespace

void allowForOtherThreads(llvm::Module& module) {
  const Waiting waiting(module);
  for (llvm::Function& function : module)
    if (!function.isDeclaration() && waiting.mayWait(function)) addScopes(function, waiting);
  for (llvm::Function& function : module) {
    if (!function.isIntrinsic()) weaken(function, waiting.mayWait(function));
    for (llvm::Instruction& instruction : llvm::instructions(function))
      if (auto* call = llvm::dyn_cast<llvm::CallBase>(&instruction)) weaken(*call, waiting.mayWait(*call));
  }
}

} // namespace ufort::codegen
