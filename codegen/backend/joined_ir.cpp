#include "codegen/backend/joined_ir.h"

#include "codegen/backend/kept_ir.h"
#include "codegen/link_facts.h"

#include <llvm/ADT/SmallPtrSet.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/DiagnosticHandler.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Linker/Linker.h>
#include <llvm/Transforms/IPO/GlobalDCE.h>
#include <llvm/Transforms/IPO/Internalize.h>

namespace ufort::codegen {
namespace {

using llvm::StringRef;

struct Silence : llvm::DiagnosticHandler {
  bool handleDiagnostics(const llvm::DiagnosticInfo&) override { return true; }
};

StringRef textAt(const llvm::MDNode& node, unsigned position) {
  const auto* text = llvm::dyn_cast<llvm::MDString>(node.getOperand(position));
  return text ? text->getString() : "";
}

llvm::StringSet<> findPunnedCommons(const llvm::Module& module) {
  llvm::StringSet<> punned;
  llvm::StringMap<StringRef> layouts;
  if (const llvm::NamedMDNode* commons = module.getNamedMetadata(commonLayoutsMetadata))
    for (const llvm::MDNode* common : commons->operands())
      if (layouts.try_emplace(textAt(*common, 0), textAt(*common, 1)).first->second != textAt(*common, 1))
        punned.insert(textAt(*common, 0));
  return punned;
}

/// The tag of a member is named TYPE/BLOCK+OFFSET.
void untagPunnedCommons(llvm::Module& module) {
  const llvm::StringSet<> punned = findPunnedCommons(module);
  if (punned.empty()) return;
  for (llvm::Function& function : module)
    for (llvm::Instruction& access : llvm::instructions(function))
      if (const llvm::MDNode* tag = access.getMetadata(llvm::LLVMContext::MD_tbaa)) {
        const StringRef name = textAt(*llvm::cast<llvm::MDNode>(tag->getOperand(0)), 0);
        if (name.contains('+') && punned.contains(name.split('/').second.rsplit('+').first))
          access.setMetadata(llvm::LLVMContext::MD_tbaa, nullptr);
      }
}

/// Keeps each call that passes other types than the procedure has from being inlined. Returns those
/// procedures.
llvm::SmallPtrSet<const llvm::GlobalValue*, 8> separateMismatchedCalls(llvm::Module& module) {
  llvm::SmallPtrSet<const llvm::GlobalValue*, 8> callees;
  for (llvm::Function& function : module) {
    const llvm::Attribute declared = function.getFnAttribute(argumentTypesAttribute);
    if (!declared.isValid()) continue;
    for (llvm::User* user : function.users()) {
      auto* call = llvm::dyn_cast<llvm::CallBase>(user);
      if (!call || call->getCalledOperand() != &function) continue;
      const llvm::Attribute passed = call->getAttributes().getFnAttr(argumentTypesAttribute);
      if (!call->isNoInline() && (!passed.isValid() || passed == declared)) continue;
      call->setIsNoInline();
      callees.insert(&function);
    }
  }
  return callees;
}

/// LLVM inlines a hidden procedure of any size into its only caller. A model would become one vast function,
/// which takes twice as long to compile and runs no faster.
void keepLargeProceduresApart(llvm::Module& module) {
  constexpr unsigned mostUnoptimizedInstructions = 5000;
  for (llvm::Function& function : module)
    if (function.getInstructionCount() > mostUnoptimizedInstructions &&
        !function.hasFnAttribute(llvm::Attribute::InlineHint) &&
        !function.hasFnAttribute(llvm::Attribute::AlwaysInline))
      function.addFnAttr(llvm::Attribute::NoInline);
}

} // namespace

bool joinIr(llvm::Module& module, llvm::ArrayRef<StringRef> bitcodes, NameTest isNamedElsewhere) {
  module.getContext().setDiagnosticHandler(std::make_unique<Silence>());
  llvm::Linker linker(module);
  for (const StringRef bitcode : bitcodes) {
    auto part = llvm::expectedToOptional(llvm::parseBitcodeFile({bitcode, ""}, module.getContext()));
    if (!part) return false;
    // How the result is loaded is for the link to say.
    if (llvm::NamedMDNode* flags = (*part)->getModuleFlagsMetadata()) {
      const auto all = llvm::to_vector(flags->operands());
      flags->clearOperands();
      for (llvm::MDNode* flag : all)
        if (textAt(*flag, 1) != "PIC Level" && textAt(*flag, 1) != "PIE Level") flags->addOperand(flag);
    }
    if (linker.linkInModule(std::move(*part))) return false;
  }
  module.getContext().setDiagnosticHandler(std::make_unique<llvm::DiagnosticHandler>());

  untagPunnedCommons(module);
  keepLargeProceduresApart(module);
  const auto mismatched = separateMismatchedCalls(module);
  llvm::internalizeModule(module, [&](const llvm::GlobalValue& value) {
    // The linker may yet find initial values for a COMMON block in an archive. And LLVM would move a hidden
    // procedure's loads, with their tags, into its callers.
    return value.hasCommonLinkage() || mismatched.contains(&value) ||
           value.getName().ends_with(guardSuffix) || isNamedElsewhere(value.getName());
  });
  llvm::ModuleAnalysisManager analyses;
  llvm::GlobalDCEPass().run(module, analyses);
  return !llvm::verifyModule(module);
}

} // namespace ufort::codegen
