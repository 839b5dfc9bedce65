#include "codegen/storage/statics.h"

#include "codegen/core/memory.h"
#include "codegen/link_facts.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/image.h"
#include "codegen/storage/presets.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::SharedStorage;
using typed::Symbol;

constexpr Error<> partlyThreadPrivate{
    "openmp-threadprivate",
    "a COMMON block must be THREADPRIVATE in every scope that declares it, or in none"};
constexpr Note<> otherDeclaration{"it is also declared here"};

/// Larger local variables are static, as in gfortran, unless each call needs its own.
constexpr int64_t usualLargestLocal = 64 << 10;
/// A main program's variables could all be static, but the optimizer can keep small ones in registers.
constexpr int64_t largestLocalOfMainProgram = 256;

bool isImported(const Symbol& symbol) {
  const typed::Scope* scope = symbol.owner;
  while (scope && !scope->isImported && scope->kind != typed::ScopeKind::Module) scope = scope->parent;
  return scope && scope->isImported;
}

bool isSaved(const Symbol& symbol) {
  return symbol.has(Attribute::Save) || !symbol.initializers.empty() ||
         symbol.owner->kind == typed::ScopeKind::Module;
}

bool isTooLargeForStack(const LowerOptions& options, const Symbol& symbol) {
  const std::optional<int64_t> size = storageSize(symbol);
  if (!size || isIndirect(symbol)) return false;
  if (isOfMainProgram(symbol)) return *size > largestLocalOfMainProgram;
  const typed::Procedure* procedure = symbol.owner->procedure;
  const int64_t largest = options.largestLocal.value_or(options.allRecursive ? INT64_MAX : usualLargestLocal);
  return *size > largest && !procedure->isRecursive && !procedure->isPure &&
         !needsInitialization(symbol.type) && !needsFinalization(symbol.type);
}

llvm::GlobalVariable* newGlobal(FileContext& file, const llvm::Twine& name, llvm::Type* type,
                                int64_t alignment, llvm::GlobalValue::LinkageTypes linkage) {
  auto* global = new llvm::GlobalVariable(file.module, type, /*isConstant=*/false, linkage, nullptr, name);
  global->setAlignment(llvm::Align(alignment));
  return global;
}

llvm::Type* bytesType(FileContext& file, int64_t size) {
  return llvm::ArrayType::get(llvm::Type::getInt8Ty(file.module.getContext()), size);
}

void define(llvm::GlobalVariable& global, const Image& image) {
  global.replaceInitializer(image.toConstant());
  // Vector loads from an array are then never split between cache lines.
  constexpr int64_t cacheLine = 64;
  if (image.size() >= 4 * cacheLine) global.setAlignment(llvm::Align(cacheLine));
}

/// A common symbol cannot be local to a thread.
void allowOtherDefinitions(llvm::GlobalVariable& global) {
  global.setLinkage(global.isThreadLocal() ? llvm::GlobalValue::WeakAnyLinkage
                                           : llvm::GlobalValue::CommonLinkage);
}

std::string localName(const Symbol& symbol) { return localLinkName(*symbol.owner, symbol.name); }

llvm::Constant* variableAddress(FileContext& file, const Symbol& symbol) {
  if (llvm::Constant* known = file.addresses.lookup(&symbol)) return known;
  const bool isExported = !symbol.linkName.empty() && symbol.owner->kind == typed::ScopeKind::Module;
  const int64_t size = storageSize(symbol).value_or(0);
  llvm::GlobalVariable* global = isExported ? file.module.getNamedGlobal(symbol.linkName) : nullptr;
  if (!global)
    global = newGlobal(file, isExported ? symbol.linkName.str() : localName(symbol), bytesType(file, size),
                       storageAlignment(symbol),
                       isExported ? llvm::GlobalValue::ExternalLinkage : llvm::GlobalValue::InternalLinkage);
  global->setThreadLocal(symbol.has(Attribute::ThreadPrivate));
  file.addresses[&symbol] = global;
  if (isExported && isImported(symbol)) return global;

  Image image(file, size, isIndirect(symbol) || symbol.rank() > 0 ? typed::Type{} : symbol.type);
  image.addVariable(symbol, 0);
  if (isSaved(symbol)) applyPresets(file, symbol, image);
  define(*global, image);
  if (isExported) global->setLinkage(file.exportedLinkage(symbol.has(Attribute::BindC)));
  if (isIndirect(symbol) && symbol.rank() > 0)
    global->setMetadata(descriptorMetadata, llvm::MDNode::get(global->getContext(), {}));
  // A C file may define it too.
  if (symbol.has(Attribute::BindC) && image.isZero()) allowOtherDefinitions(*global);
  return global;
}

/// Lays the initial values of several declarations of the same storage over one another.
Image sharedImage(FileContext& file, llvm::ArrayRef<const SharedStorage*> declarations) {
  int64_t size = 1;
  for (const SharedStorage* storage : declarations) size = std::max(size, storage->size);
  Image image(file, size);
  for (const SharedStorage* storage : declarations)
    for (const Symbol* member : storage->members)
      if (!isImported(*member)) image.addVariable(*member, member->offset);
  return image;
}

llvm::Constant* sharedAddress(FileContext& file, const SharedStorage& storage) {
  if (llvm::Constant* known = file.addresses.lookup(&storage)) return known;
  const bool isExported = !storage.linkName.empty();
  if (llvm::GlobalVariable* named = isExported ? file.module.getNamedGlobal(storage.linkName) : nullptr)
    return named;
  const Symbol& first = *storage.members.front();
  llvm::GlobalVariable* global =
      newGlobal(file, isExported ? storage.linkName.str() : localName(first), bytesType(file, storage.size),
                std::max<int64_t>(storage.alignment, 8),
                isExported ? llvm::GlobalValue::ExternalLinkage : llvm::GlobalValue::InternalLinkage);
  global->setThreadLocal(first.has(Attribute::ThreadPrivate));
  file.addresses[&storage] = global;
  if (storage.isCommon) {
    // Another file may initialize it, with no more than the ABI's alignment.
    const auto found = file.commons.find(storage.linkName);
    const Image image =
        found == file.commons.end() ? sharedImage(file, {&storage}) : sharedImage(file, found->second);
    global->replaceInitializer(image.toConstant());
    global->setAlignment(llvm::Align(16));
    global->setLinkage(file.exportedLinkage(storage.isBindC));
    if (image.isZero() && global->hasExternalLinkage()) allowOtherDefinitions(*global);
  } else if (!isImported(first)) {
    if (isExported) global->setLinkage(file.exportedLinkage(false));
    define(*global, sharedImage(file, {&storage}));
  }
  return global;
}

bool haveSameLayout(const SharedStorage& a, const SharedStorage& b) {
  return llvm::equal(a.members, b.members, [](const Symbol* x, const Symbol* y) {
    return x->offset == y->offset && sameType(x->type, y->type) && storageSize(*x) == storageSize(*y);
  });
}

bool hasOverlappingMembers(const SharedStorage& storage) {
  int64_t end = 0;
  for (const Symbol* member : storage.members) {
    if (member->offset < end) return true;
    end = member->offset + storageSize(*member).value_or(0);
  }
  return false;
}

void noteLayout(FileContext& file, const SharedStorage& common) {
  std::string layout = file.punnedCommons.contains(common.linkName) ? "punned" : "";
  for (const Symbol* member : common.members)
    layout +=
        llvm::formatv("{0} {1} {2},", member->offset, toText(member->type), storageSize(*member).value_or(0));
  llvm::LLVMContext& llvm = file.module.getContext();
  file.module.getOrInsertNamedMetadata(commonLayoutsMetadata)
      ->addOperand(llvm::MDNode::get(
          llvm, {llvm::MDString::get(llvm, common.linkName), llvm::MDString::get(llvm, layout)}));
}

bool isThreadPrivate(const SharedStorage& storage) {
  return storage.members.front()->has(Attribute::ThreadPrivate);
}

void findCommons(FileContext& file, const typed::Scope& scope, llvm::DenseSet<const void*>& seen) {
  const auto note = [&](const SharedStorage* storage) {
    if (!storage || !storage->isCommon || !seen.insert(storage).second) return;
    auto& declarations = file.commons[storage->linkName];
    declarations.push_back(storage);
    if (isThreadPrivate(*storage) != isThreadPrivate(*declarations.front()))
      file.diagnostics.report(storage->range, partlyThreadPrivate)
          .note(declarations.front()->range, otherDeclaration);
    if (hasOverlappingMembers(*storage) || !haveSameLayout(*storage, *declarations.front()))
      file.punnedCommons.insert(storage->linkName);
  };
  for (const SharedStorage* storage : scope.sharedStorage) note(storage);
  for (const typed::NameTable::Layer* layer : scope.names.layers())
    if (seen.insert(layer).second)
      for (const auto& [name, symbol] : *layer) note(symbol ? symbol->shared : nullptr);
  if (scope.isSubmodule() && scope.parent->isImported) findCommons(file, *scope.parent, seen);
  for (const typed::Procedure* procedure : scope.contained) findCommons(file, *procedure->scope, seen);
}

} // namespace

// The underscores keep it from being `.text` in a scope without a name, or `llvm.used` in one called LLVM.
std::string localLinkName(const typed::Scope& scope, llvm::StringRef name) {
  return ("__" + scope.name + "." + name).str();
}

bool isOfMainProgram(const Symbol& symbol) {
  return symbol.owner->kind == typed::ScopeKind::Procedure &&
         symbol.owner->procedure->kind == typed::ProcedureKind::Program;
}

bool isStatic(const FileContext& file, const Symbol& symbol) {
  if (symbol.isDummy() || symbol.has(Attribute::Result) || symbol.owner->kind == typed::ScopeKind::Construct)
    return false;
  if (const SharedStorage* shared = symbol.shared)
    return shared->isCommon || isOfMainProgram(symbol) ||
           llvm::any_of(shared->members, [&](const Symbol* member) {
             return isSaved(*member) || isTooLargeForStack(file.options, *member);
           });
  // Internal procedures are lowered before the main program, so what they use of it has an address by then.
  if (isOfMainProgram(symbol) && (symbol.has(Attribute::Target) || file.addresses.contains(&symbol)))
    return true;
  return isSaved(symbol) || isTooLargeForStack(file.options, symbol);
}

llvm::Constant* staticAddress(FileContext& file, const Symbol& symbol) {
  if (!symbol.shared) return variableAddress(file, symbol);
  llvm::Type* indexType = llvm::Type::getInt64Ty(file.module.getContext());
  return llvm::ConstantExpr::getInBoundsGetElementPtr(llvm::Type::getInt8Ty(file.module.getContext()),
                                                      sharedAddress(file, *symbol.shared),
                                                      llvm::ConstantInt::get(indexType, symbol.offset));
}

void defineGlobalData(FileContext& file, const typed::Program& program) {
  llvm::DenseSet<const void*> seen;
  for (const typed::Scope* module : program.modules) findCommons(file, *module, seen);
  for (const typed::Procedure* procedure : program.procedures) findCommons(file, *procedure->scope, seen);
  for (const auto& common : file.commons) {
    sharedAddress(file, *common.second.front());
    noteLayout(file, *common.second.front());
  }

  for (const typed::Scope* module : program.modules)
    for (const Symbol* symbol : module->symbols)
      if ((symbol->kind == typed::SymbolKind::Variable && !symbol->crayPointer()) ||
          (symbol->isProcedure() && symbol->isPointer()))
        staticAddress(file, *symbol);
}

} // namespace ufort::codegen
