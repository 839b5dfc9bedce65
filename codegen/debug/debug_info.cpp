#include "codegen/debug/debug_info.h"

#include "codegen/core/memory.h"
#include "codegen/debug/types.h"
#include "codegen/storage/image.h"
#include "codegen/storage/statics.h"
#include "codegen/storage/variables.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace ufort::codegen {

using typed::Symbol;

class DebugInfo {
public:
  explicit DebugInfo(FileContext& file) : file(file) {
    // Without it, paths are left as they were given.
    std::ignore = llvm::sys::fs::current_path(folder);
    unit =
        builder.createCompileUnit(llvm::dwarf::DW_LANG_Fortran95, fileNamed(file.module.getSourceFileName()),
                                  "ufort", file.options.optimize, "", 0);
    file.module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
    file.module.addModuleFlag(llvm::Module::Max, "Dwarf Version", 4);
  }

  void describeModule(const typed::Scope& module) {
    for (const Symbol* symbol : module.symbols)
      if (symbol->kind == typed::SymbolKind::Variable && !symbol->crayPointer())
        describeStatic(*symbol, staticAddress(file, *symbol), moduleOf(module));
      else
        describeConstant(*symbol, moduleOf(module));
  }

  void describeFunction(Context& context, const typed::Procedure& entry) {
    using Subprogram = llvm::DISubprogram;
    const bool isMain = entry.kind == typed::ProcedureKind::Program;
    const Location start =
        entry.symbol && entry.symbol->range.isValid() ? entry.symbol->range.begin : entry.scope->range.begin;
    const Position position = file.sources.position(start);
    const typed::Scope* host = (entry.declaration ? entry.declaration : &entry)->scope->parent;
    llvm::DIScope* parent = unit;
    if (host && host->kind == typed::ScopeKind::Module) parent = moduleOf(*host, /*definesPart=*/true);
    const Symbol* result = entry.result;
    llvm::DIType* returned =
        result && result->rank() == 0 && !isInMemory(result->type) ? types.declared(*result) : nullptr;
    const llvm::StringRef name =
        entry.symbol && !entry.symbol->name.empty() ? entry.symbol->name : context.function.getName();
    Subprogram* subprogram = builder.createFunction(
        parent, name, "", fileNamed(position.path), position.line,
        builder.createSubroutineType(builder.getOrCreateTypeArray({returned})), position.line,
        llvm::DINode::FlagZero,
        Subprogram::toSPFlags(false, true, file.options.optimize, Subprogram::SPFlagNonvirtual, isMain));
    context.function.setSubprogram(subprogram);
    scopes[&context.function] = subprogram;
  }

  /// `dummies` come first, in their order.
  void describeNames(Context& context, const typed::Scope& scope, llvm::ArrayRef<Symbol*> dummies) {
    for (const auto [index, dummy] : llvm::enumerate(dummies))
      if (dummy) describeVariable(context, *dummy, index + 1);
    for (const Symbol* symbol : scope.symbols)
      if (!symbol->isDummy()) describeVariable(context, *symbol, 0);

    std::map<llvm::StringRef, const typed::Scope*> modules;
    std::map<llvm::StringRef, const Symbol*> visible;
    for (const typed::Scope* user = &scope; user; user = user->parent) {
      if (user->kind == typed::ScopeKind::Module) modules[user->name] = user;
      for (const auto& [name, symbol] : user->names) {
        visible.emplace(name, symbol);
        if (symbol->owner && symbol->owner->kind == typed::ScopeKind::Module)
          modules[symbol->owner->name] = symbol->owner;
      }
    }
    for (const auto& [name, symbol] : visible)
      if (name != symbol->name) describeRenamed(context, name, *symbol);
    for (const auto& [name, module] : modules)
      builder.createImportedModule(scopes[&context.function], moduleOf(*module), nullptr, 0);
  }

  void describeHostVariables(Context& context, const typed::Scope& scope) {
    for (const Symbol* symbol : scope.parent->symbols)
      if ((symbol->has(typed::Attribute::Captured) || symbol->kind == typed::SymbolKind::NamedConstant) &&
          !scope.names.contains(symbol->name))
        describeVariable(context, *symbol, 0);
  }

  void describeSymbols(Context& context, llvm::ArrayRef<const Symbol*> symbols) {
    for (const Symbol* symbol : symbols) describeVariable(context, *symbol, 0);
  }

  void describeOutlined(Context& context, llvm::function_ref<void()> lowerBody) {
    using Subprogram = llvm::DISubprogram;
    const Position position = file.sources.position(context.location);
    Subprogram* subprogram = builder.createFunction(
        unit, context.function.getName(), "", fileNamed(position.path), position.line,
        builder.createSubroutineType(builder.getOrCreateTypeArray({nullptr})), position.line,
        llvm::DINode::FlagZero, Subprogram::toSPFlags(true, true, file.options.optimize));
    context.function.setSubprogram(subprogram);
    scopes[&context.function] = subprogram;
    setLocation(context, context.location);
    lowerBody();
    scopes.erase(&context.function);
  }

  void inLexicalBlock(Context& context, llvm::function_ref<void()> lowerBody) {
    llvm::DILocalScope* outer = scopes.lookup(&context.function);
    const Position position = file.sources.position(context.location);
    scopes[&context.function] =
        builder.createLexicalBlock(outer, fileNamed(position.path), position.line, position.column);
    setLocation(context, context.location);
    lowerBody();
    scopes[&context.function] = outer;
  }

  /// Null in a function that is not described.
  llvm::DILocation* locationOf(Context& context, Location location) {
    llvm::DILocalScope* scope = scopes.lookup(&context.function);
    if (!scope) return nullptr;
    const Position position = file.sources.position(location);
    if (llvm::DIFile* source = fileNamed(position.path); location.isValid() && source != scope->getFile())
      scope = builder.createLexicalBlockFile(scope, source);
    return llvm::DILocation::get(context.llvm(), position.line, position.column, scope);
  }

  void finish() {
    // LLVM requires a location of any call that it might inline.
    for (llvm::Function& function : file.module) {
      llvm::DISubprogram* subprogram = function.getSubprogram();
      if (!subprogram) continue;
      for (llvm::Instruction& instruction : llvm::instructions(function))
        if (llvm::isa<llvm::CallBase>(instruction) && !instruction.getDebugLoc())
          instruction.setDebugLoc(llvm::DILocation::get(function.getContext(), 0, 0, subprogram));
    }
    // The optimizer or the linker would drop a variable that nothing uses, and leave its address dangling.
    llvm::appendToUsed(file.module, described.getArrayRef());
    builder.finalize();
  }

private:
  llvm::DIFile* fileNamed(llvm::StringRef path) { return builder.createFile(path, folder); }

  /// gdb does not look inside a module that is only declared.
  llvm::DIModule* moduleOf(const typed::Scope& module, bool definesPart = false) {
    return builder.createModule(unit, module.name, "", "", "", nullptr, 0, module.isImported && !definesPart);
  }

  void describeStatic(const Symbol& symbol, llvm::Constant* address, llvm::DIScope* scope,
                      llvm::StringRef name = "") {
    llvm::APInt offset(64, 0);
    auto* global = llvm::dyn_cast<llvm::GlobalVariable>(
        address->stripAndAccumulateConstantOffsets(file.module.getDataLayout(), offset, true));
    llvm::DIType* type = types.declared(symbol);
    if (!global || !type) return;
    const Position position = file.sources.position(symbol.range.begin);
    const bool isLocal = !llvm::isa<llvm::DIModule>(scope);
    if (symbol.shared && symbol.shared->isCommon && isLocal) scope = commonBlock(*symbol.shared, scope);
    described.insert(global);
    global->addDebugInfo(builder.createGlobalVariableExpression(
        scope, name.empty() ? symbol.name : name, "", fileNamed(position.path), position.line, type, isLocal,
        true, builder.createExpression({llvm::dwarf::DW_OP_plus_uconst, offset.getZExtValue()})));
  }

  llvm::DIScope* commonBlock(const typed::SharedStorage& storage, llvm::DIScope* scope) {
    const Position position = file.sources.position(storage.range.begin);
    const bool hasSuffix = !storage.isBindC && storage.linkName != "__BLNK__";
    return builder.createCommonBlock(scope, nullptr, storage.linkName.drop_back(hasSuffix ? 1 : 0),
                                     fileNamed(position.path), position.line);
  }

  /// A named constant of any type or shape is shown from a copy in memory. Other symbols are passed over.
  void describeConstant(const Symbol& symbol, llvm::DIScope* scope, llvm::StringRef name = "") {
    constexpr int64_t mostBytes = 1 << 20;
    if (symbol.kind != typed::SymbolKind::NamedConstant || !symbol.value) return;
    const std::optional<int64_t> size = storageSize(symbol);
    if (!size || *size > mostBytes) return;
    Image image(file, *size);
    image.addConstant(*symbol.value, 0);
    llvm::Constant* contents = image.toConstant();
    describeStatic(symbol,
                   new llvm::GlobalVariable(file.module, contents->getType(), /*isConstant=*/true,
                                            llvm::GlobalValue::PrivateLinkage, contents, "ufort.parameter"),
                   scope, name);
  }

  /// A module's variable or constant, under the name that a USE statement gives it.
  void describeRenamed(Context& context, llvm::StringRef name, const Symbol& symbol) {
    llvm::DILocalScope* scope = scopes[&context.function];
    if (symbol.kind != typed::SymbolKind::Variable)
      return describeConstant(symbol, scope->getSubprogram(), name);
    const bool isOfModule =
        symbol.owner && symbol.owner->kind == typed::ScopeKind::Module && !symbol.crayPointer();
    if (llvm::DIType* type = isOfModule ? types.declared(symbol) : nullptr)
      declare(context, builder.createAutoVariable(scope, name, nullptr, 0, type, true),
              staticAddress(file, symbol));
  }

  /// `argument` counts from 1, and is 0 for a variable that is not a dummy.
  void describeVariable(Context& context, const Symbol& symbol, unsigned argument) {
    const bool isData =
        symbol.kind == typed::SymbolKind::Variable || symbol.kind == typed::SymbolKind::Association;
    if (!isData) return describeConstant(symbol, scopes[&context.function]->getSubprogram());
    if (symbol.type.isNone() || symbol.type.isAssumed()) return;
    const Variable variable = storageOf(context, symbol);
    llvm::DILocalScope* scope = scopes[&context.function];
    if (auto* address = llvm::dyn_cast<llvm::Constant>(variable.address); address && !symbol.selector())
      return describeStatic(symbol, address, scope->getSubprogram());

    llvm::DIType* type = nullptr;
    if (!symbol.isAssumedRank())
      type = isIndirect(symbol) ? types.declared(symbol) : typeOf(context, variable);
    else if (symbol.lengthKind != typed::LengthKind::Deferred)
      type = types.ofAnyRank(symbol, numberOf(context, variable.length));
    if (!type) return;
    const Position position = file.sources.position(symbol.range.begin);
    llvm::DIFile* source = fileNamed(position.path);
    if (const Symbol* pointer = symbol.crayPointer())
      return declare(context,
                     builder.createAutoVariable(scope, symbol.name, source, position.line, type, true),
                     storageOf(context, *pointer).address, /*holdsAddress=*/true);
    declare(context,
            argument == 0 ? builder.createAutoVariable(scope, symbol.name, source, position.line, type, true)
                          : builder.createParameterVariable(scope, symbol.name, argument, source,
                                                            position.line, type, true),
            variable.address);
  }

  llvm::DIType* typeOf(Context& context, const Variable& variable) {
    llvm::SmallVector<DebugDimension> dimensions;
    for (const auto [index, dimension] : llvm::enumerate(variable.dimensions)) {
      const bool isAssumedSize = knownInteger(dimension.extent) == -1;
      dimensions.push_back(
          {numberOf(context, dimension.lower), isAssumedSize ? nullptr : numberOf(context, dimension.extent),
           variable.isContiguous && !variable.type.isPolymorphic
               ? nullptr
               : numberOf(context, strideInBytes(context, variable, static_cast<int>(index)))});
    }
    return types.array(
        types.scalar(variable.type,
                     numberOf(context, variable.type.isCharacter() ? variable.length : nullptr)),
        dimensions);
  }

  /// A number that is known only at run time is kept in a hidden variable.
  DebugNumber numberOf(Context& context, llvm::Value* number) {
    if (!number || llvm::isa<llvm::ConstantInt>(number))
      return llvm::cast_if_present<llvm::ConstantInt>(number);
    llvm::DILocalVariable* model = builder.createAutoVariable(scopes[&context.function], "", nullptr, 0,
                                                              types.scalar(typed::Type::integer(8)), false,
                                                              llvm::DINode::FlagArtificial);
    llvm::DILocalVariable* hidden = llvm::MDNode::replaceWithDistinct(model->clone());
    declare(context, hidden, spill(context, number));
    return hidden;
  }

  static llvm::Value* spill(Context& context, llvm::Value* value) {
    llvm::Value* slot = stackSlot(context, value->getType());
    context.builder.CreateStore(value, slot);
    return slot;
  }

  /// An address in a register would soon be lost, so one outside the frame is itself kept in the frame.
  void declare(Context& context, llvm::DILocalVariable* variable, llvm::Value* address,
               bool holdsAddress = false) {
    const auto* slotOfOwn = llvm::dyn_cast<llvm::AllocaInst>(address);
    const bool isInFrame = slotOfOwn && slotOfOwn->getFunction() == &context.function;
    llvm::Value* slot = isInFrame ? address : spill(context, address);
    const llvm::SmallVector<uint64_t, 2> steps(int{!isInFrame} + int{holdsAddress}, llvm::dwarf::DW_OP_deref);
    builder.insertDeclare(slot, variable, builder.createExpression(steps),
                          llvm::DILocation::get(context.llvm(), variable->getLine(), 0, variable->getScope()),
                          context.prologue->getIterator());
  }

  FileContext& file;
  llvm::DIBuilder builder{file.module};
  DebugTypes types{builder, file.module.getContext()};
  llvm::SmallString<128> folder;
  llvm::DICompileUnit* unit = nullptr;
  llvm::SetVector<llvm::GlobalValue*> described;
  /// The innermost scope of each function that is being lowered.
  llvm::DenseMap<const llvm::Function*, llvm::DILocalScope*> scopes;
};

void withDebugInfo(FileContext& file, const typed::Program& program, llvm::function_ref<void()> lowerFile) {
  if (!file.options.debugInfo) return lowerFile();
  DebugInfo info(file);
  file.debug = &info;
  lowerFile();
  for (const typed::Scope* module : program.modules) info.describeModule(*module);
  info.finish();
  file.debug = nullptr;
}

void describeFunction(Context& context, const typed::Procedure& entry) {
  if (context.file.debug) context.file.debug->describeFunction(context, entry);
}

void describeVariables(Context& context, const typed::Procedure& entry) {
  DebugInfo* info = context.file.debug;
  if (!info) return;
  info->describeNames(context, *entry.scope, entry.dummies);
  if (entry.origin == typed::ProcedureOrigin::Internal) info->describeHostVariables(context, *entry.scope);
}

void describeConstruct(Context& context, const typed::Scope& scope, llvm::function_ref<void()> lowerBody) {
  if (!context.file.debug) return lowerBody();
  context.file.debug->inLexicalBlock(context, [&] {
    context.file.debug->describeNames(context, scope, {});
    lowerBody();
  });
}

void describeSymbols(Context& context, llvm::ArrayRef<const Symbol*> symbols,
                     llvm::function_ref<void()> lowerBody) {
  if (!context.file.debug || symbols.empty()) return lowerBody();
  context.file.debug->inLexicalBlock(context, [&] {
    context.file.debug->describeSymbols(context, symbols);
    lowerBody();
  });
}

void describeOutlined(Context& context, llvm::function_ref<void()> lowerBody) {
  context.file.debug ? context.file.debug->describeOutlined(context, lowerBody) : lowerBody();
}

void setLocation(Context& context, Location location) {
  context.location = location;
  if (DebugInfo* info = context.file.debug)
    context.builder.SetCurrentDebugLocation(info->locationOf(context, location));
}

} // namespace ufort::codegen
