#include "codegen/objects/tables.h"

#include "codegen/core/memory.h"
#include "codegen/objects/assignment.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/statics.h"

namespace ufort::codegen {
namespace {

using typed::DerivedType;

bool isDefinedByModule(const DerivedType& type) {
  return !type.tableName.empty() && !type.symbol->owner->isForeign &&
         (type.parent || type.isAbstract || !type.slots.empty() || !type.finals.empty());
}

llvm::GlobalVariable* declareTable(FileContext& file, const llvm::Twine& name, size_t slots) {
  auto* words = llvm::ArrayType::get(llvm::Type::getInt64Ty(file.module.getContext()),
                                     static_cast<size_t>(TableEntry::Bindings) + slots);
  auto* table = new llvm::GlobalVariable(file.module, words, /*isConstant=*/true,
                                         llvm::GlobalValue::ExternalLinkage, nullptr, name);
  table->setAlignment(llvm::Align(8));
  return table;
}

/// The words up to the bindings, of a type with nothing to it but its size.
std::vector<llvm::Constant*> plainEntries(llvm::LLVMContext& llvm, int64_t size, int64_t depth) {
  std::vector<llvm::Constant*> entries{llvm::ConstantInt::get(llvm::Type::getInt64Ty(llvm), size),
                                       llvm::ConstantInt::get(llvm::Type::getInt64Ty(llvm), depth)};
  entries.resize(static_cast<size_t>(TableEntry::Bindings),
                 llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(llvm)));
  return entries;
}

llvm::Constant* lineageOf(FileContext& file, const DerivedType& type) {
  std::vector<llvm::Constant*> tables;
  for (const DerivedType* ancestor = &type; ancestor; ancestor = ancestor->parent)
    tables.insert(tables.begin(), tableOf(file, typed::Type::of(*ancestor)));
  return constantData(file, llvm::ConstantStruct::getAnon(tables));
}

llvm::Constant* contentsOf(FileContext& file, const DerivedType& type) {
  llvm::LLVMContext& llvm = file.module.getContext();
  std::vector<llvm::Constant*> entries = plainEntries(llvm, type.size, depthOf(type));
  const auto set = [&](TableEntry entry, llvm::Constant* value) {
    if (value) entries[static_cast<size_t>(entry)] = value;
  };
  set(TableEntry::Lineage, lineageOf(file, type));
  // No value has an abstract type, so only its identity matters.
  if (type.isAbstract) return llvm::ConstantStruct::getAnon(entries);
  for (const TableEntry entry : {TableEntry::Initialize, TableEntry::Duplicate, TableEntry::Free})
    set(entry, componentFunction(file, type, entry));
  set(TableEntry::Finalize, finalizerOf(file, type));
  set(TableEntry::Assign, assignerOf(file, type));
  for (const typed::Binding* binding : type.slots) entries.push_back(boundCode(file, *binding->procedure));
  return llvm::ConstantStruct::getAnon(entries);
}

llvm::Constant* derivedTable(FileContext& file, const DerivedType& type) {
  if (llvm::Constant* known = file.addresses.lookup(&type)) return known;
  const typed::Symbol& symbol = *type.symbol;
  const bool isLocal = type.tableName.empty();
  llvm::GlobalVariable* table =
      declareTable(file, isLocal ? localLinkName(*symbol.owner, symbol.name) + ".type" : type.tableName.str(),
                   type.slots.size());
  file.addresses[&type] = table;
  if (isDefinedByModule(type) && symbol.owner->isImported) return table;
  table->replaceInitializer(contentsOf(file, type));
  table->setLinkage(isLocal                   ? llvm::GlobalValue::InternalLinkage
                    : isDefinedByModule(type) ? file.exportedLinkage(false)
                                              : llvm::GlobalValue::LinkOnceODRLinkage);
  return table;
}

} // namespace

llvm::Constant* tableOf(FileContext& file, const typed::Type& type) {
  if (type.isDerived()) return derivedTable(file, *type.derived);
  std::string name = "ufort.type." + toText(type);
  llvm::erase_if(name, [](char c) { return c == '(' || c == ')'; });
  if (llvm::GlobalVariable* known = file.module.getNamedGlobal(name)) return known;
  llvm::GlobalVariable* table = declareTable(file, name, 0);
  table->replaceInitializer(
      llvm::ConstantStruct::getAnon(plainEntries(file.module.getContext(), sizeOf(type), 0)));
  table->setLinkage(llvm::GlobalValue::LinkOnceODRLinkage);
  return table;
}

llvm::Constant* emptyTable(FileContext& file) {
  return constantData(file, llvm::ConstantStruct::getAnon(plainEntries(file.module.getContext(), 0, 0)));
}

int64_t depthOf(const DerivedType& type) { return type.parent ? depthOf(*type.parent) + 1 : 1; }

void defineTables(FileContext& file, const typed::Program& program) {
  for (const typed::Scope* module : program.modules)
    for (const typed::Symbol* symbol : module->symbols)
      if (symbol->kind == typed::SymbolKind::DerivedType && isDefinedByModule(*symbol->derived()))
        derivedTable(file, *symbol->derived());
}

} // namespace ufort::codegen
