#include "codegen/core/aliasing.h"

#include <llvm/IR/InlineAsm.h>
#include <llvm/IR/MDBuilder.h>

namespace ufort::codegen {
namespace {

using typed::Attribute;

/// The tag at a path such as "real(8)/x", where "" is all data.
llvm::MDNode* tagAt(FileContext& file, llvm::StringRef path) {
  if (!file.options.strictAliasing) return nullptr;
  if (llvm::MDNode* known = file.aliasTags.lookup(path)) return known;
  llvm::MDBuilder builder(file.module.getContext());
  const llvm::StringRef parentPath = path.contains('/') ? path.rsplit('/').first : "";
  llvm::MDNode* parent = path.empty() ? builder.createTBAARoot("ufort")
                                      : llvm::cast<llvm::MDNode>(tagAt(file, parentPath)->getOperand(0));
  llvm::MDNode* node = builder.createTBAAScalarTypeNode(path.empty() ? "data" : path, parent);
  return file.aliasTags[path] = builder.createTBAAStructTagNode(node, node, 0);
}

/// An empty name stands for anything of the type.
llvm::MDNode* tagOf(FileContext& file, const typed::Type& type, const llvm::Twine& name = "") {
  if (!file.options.strictAliasing) return nullptr;
  // Characters serve as raw bytes in C and in old Fortran.
  if (type.isDerived() || type.isCharacter()) return tagAt(file, "");
  // The parts of a complex value are reals, and logicals are passed for integers.
  const bool isFloating = type.isReal() || type.isComplex();
  const std::string path =
      toText(isFloating ? typed::Type::real(type.kind) : typed::Type::integer(type.kind));
  return tagAt(file, name.isTriviallyEmpty() ? path : (path + "/" + name).str());
}

llvm::MDNode* variableTag(FileContext& file, const typed::Symbol& variable) {
  if (variable.crayPointer()) return nullptr;
  if (variable.isPointer() || variable.isDummy() || variable.has(Attribute::Result))
    return tagOf(file, variable.type);
  if (const typed::SharedStorage* shared = variable.shared) {
    if (!shared->isCommon || file.punnedCommons.contains(shared->linkName)) return nullptr;
    // A declaration that only a BLOCK construct USEs has not been compared with the others.
    if (!llvm::is_contained(file.commons.lookup(shared->linkName), shared)) return nullptr;
    return tagOf(file, variable.type, shared->linkName + "+" + llvm::Twine(variable.offset));
  }
  // C may define it, and another module may bind another name to it.
  if (variable.has(Attribute::BindC)) return tagOf(file, variable.type);
  return tagOf(file, variable.type, variable.name);
}

void annotate(llvm::Instruction* instruction, Access access) {
  if (access.aliasTag) instruction->setMetadata(llvm::LLVMContext::MD_tbaa, access.aliasTag);
}

} // namespace

Access accessOf(FileContext& file, const typed::Symbol& variable) {
  return {variableTag(file, variable), variable.has(Attribute::Volatile)};
}

Access componentAccess(FileContext& file, Access parent, const typed::DerivedType& type,
                       const typed::Symbol& component) {
  if (!parent.aliasTag) return parent;
  // Separate definitions of a SEQUENCE or BIND(C) type may describe the same storage.
  if (component.isPointer() || type.isSequence || type.isBindC)
    return {tagOf(file, component.type), parent.isVolatile};
  return {tagOf(file, component.type, declaringType(type, component).symbol->name + "%" + component.name),
          parent.isVolatile};
}

Access temporaryAccess(FileContext& file, const typed::Type& type) {
  return {tagOf(file, type, "(temporary)")};
}

Access descriptorAccess(FileContext& file) { return {tagAt(file, "descriptor")}; }

llvm::Value* loadFrom(Context& context, llvm::Type* type, llvm::Value* address, Access access) {
  llvm::LoadInst* load = context.builder.CreateLoad(type, address, access.isVolatile);
  annotate(load, access);
  return load;
}

void storeTo(Context& context, llvm::Value* value, llvm::Value* address, Access access) {
  annotate(context.builder.CreateStore(value, address, access.isVolatile), access);
}

void renameStorage(Context& context, llvm::Value* address) {
  if (!context.options().optimize) return;
  auto* type = llvm::FunctionType::get(context.builder.getVoidTy(), {address->getType()}, false);
  context.builder.CreateCall(llvm::InlineAsm::get(type, "", "r,~{memory}", /*hasSideEffects=*/true),
                             {address});
}

} // namespace ufort::codegen
