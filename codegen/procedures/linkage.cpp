#include "codegen/procedures/linkage.h"

#include "codegen/link_facts.h"
#include "codegen/link_notes.h"
#include "codegen/procedures/bridge.h"

#include <llvm/ADT/SmallPtrSet.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/MemoryBufferRef.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace ufort::codegen {
namespace {

using typed::Procedure;
using typed::Symbol;

void note(FileContext& file, LinkNote kind, llvm::StringRef name) {
  file.linkNotes.insert(static_cast<char>(kind) + name.str() + "\n");
}

bool holdsDescriptors(const typed::Type& type, llvm::SmallPtrSetImpl<const typed::DerivedType*>& seen) {
  return type.isDerived() && seen.insert(type.derived).second &&
         llvm::any_of(type.derived->components, [&](const Symbol* component) {
           return needsDescriptor(*component) || holdsDescriptors(component->type, seen);
         });
}

bool isUnlikeGfortran(const Procedure& interface, const Signature& foreign) {
  llvm::SmallPtrSet<const typed::DerivedType*, 8> seen;
  for (auto [dummy, parameter] : llvm::zip(interface.dummies, foreign.parameters)) {
    if (!dummy) continue;
    const bool isCopiedAhead = dummy->has(typed::Attribute::Value) && parameter.passing == Passing::Address;
    if (isCopiedAhead || dummy->type.isPolymorphic || holdsDescriptors(dummy->type, seen)) return true;
  }
  return interface.result &&
         (interface.result->type.isPolymorphic || holdsDescriptors(interface.result->type, seen));
}

} // namespace

Convention conventionOf(const Symbol& symbol) {
  const Procedure* procedure = symbol.procedure();
  const bool isOwn = procedure && procedure->symbol == &symbol &&
                     (procedure->origin == typed::ProcedureOrigin::Module || procedure->isSeparate) &&
                     !isForeign(*procedure);
  return isOwn ? Convention::Own : Convention::Gfortran;
}

llvm::Value* addressOf(FileContext& file, const Procedure& procedure, llvm::Value* body) {
  const Symbol& symbol = *procedure.symbol;
  noteIndirectUse(file, symbol, procedure);
  if (!conventionsDiffer(procedure)) return body;
  llvm::Function*& bridge = file.bridges[&procedure];
  // Every object must agree on the address of a module procedure, for ASSOCIATED.
  if (!bridge)
    bridge = defineBridge(file, procedure, body, body->getName() + ".bridge",
                          conventionOf(symbol) == Convention::Own ? llvm::Function::LinkOnceODRLinkage
                                                                  : llvm::Function::InternalLinkage);
  return bridge;
}

void noteNamedUse(FileContext& file, const Symbol& symbol, const Procedure& interface) {
  const bool isOwn = conventionOf(symbol) == Convention::Own;
  const Signature signature = signatureOf(file.module, interface, false, conventionOf(symbol));
  if (signature.stacksFloatPair || takesBodies(interface) || (!isOwn && conventionsDiffer(interface)))
    note(file, LinkNote::Changed, symbol.linkName);
  if (!isOwn && !isForeign(interface) && isUnlikeGfortran(interface, signature))
    note(file, LinkNote::UnlikeGfortran, symbol.linkName);
  if ((isOwn || isForeign(interface)) && conventionsDiffer(interface))
    note(file, isOwn ? LinkNote::OwnConvention : LinkNote::GfortranConvention, symbol.linkName);
}

void noteIndirectUse(FileContext& file, const Symbol& symbol, const Procedure& interface) {
  if (conventionsDiffer(interface) || signatureOf(file.module, interface, false).stacksFloatPair)
    note(file, LinkNote::ChangedIndirect, symbol.name);
}

llvm::Attribute argumentTypesOf(FileContext& file, const Procedure& interface) {
  std::string text;
  for (const Symbol* dummy : interface.dummies) {
    if (dummy && !dummy->isProcedure())
      text += toText(dummy->type.isComplex()     ? typed::Type::real(dummy->type.kind)
                     : dummy->type.isCharacter() ? typed::Type{}
                                                 : dummy->type);
    text += ',';
  }
  return llvm::Attribute::get(file.module.getContext(), argumentTypesAttribute, text);
}

void embedLinkNotes(FileContext& file) {
  llvm::LLVMContext& llvm = file.module.getContext();
  file.module.getOrInsertNamedMetadata("llvm.ident")
      ->addOperand(llvm::MDNode::get(llvm, llvm::MDString::get(llvm, objectMark)));
  const std::string text = llvm::join(file.linkNotes, "");
  if (!text.empty()) llvm::embedBufferInModule(file.module, llvm::MemoryBufferRef(text, ""), linkNoteSection);
}

} // namespace ufort::codegen
