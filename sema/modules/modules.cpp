#include "sema/modules/modules.h"

#include "frontend/parse.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/modules/gfortran/import.h"
#include "sema/modules/loader.h"
#include "sema/modules/module_file.h"
#include "sema/units/units.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using Nature = ast::Use::Nature;

constexpr Error<StringRef, StringRef> notFound{"module-not-found", "cannot find {0}module '{1}'"};
constexpr Error<StringRef, StringRef> noSubmodule{"module-not-found",
                                                  "cannot find submodule '{0}' of module '{1}'"};
constexpr Note<std::string, std::string> searched{
    "there is no '{0}' in {1}; compile the module's file first, or name its folder with -I"};
constexpr Note<> definedLater{"it is defined here; a module must come before what uses it"};
constexpr Error<StringRef> usesItself{"circular-module", "module '{0}' uses itself"};
constexpr Error<StringRef, std::string> unusable{"module-file", "cannot use '{0}': {1}"};
constexpr Error<StringRef> foreignAncestor{
    "foreign-module", "gfortran compiled module '{0}', so it must compile the submodules too"};
constexpr Note<StringRef> recompile{"compile the source of module '{0}' again with ufort"};
constexpr Note<StringRef> neededBy{"module '{0}' uses it"};

/// Who asks for a module: a USE in the source, perhaps by way of another module's file.
struct Request {
  Range range;
  StringRef through = {};
  /// Where to look last.
  StringRef installedAt = {};

  template <typename... Arguments>
  DiagnosticBuilder report(Context& context, const Arguments&... arguments) const {
    const DiagnosticBuilder builder = context.report(range, arguments...);
    return through.empty() ? builder : builder.note(neededBy, through);
  }
};

Module& enrol(Context& context, llvm::DenseMap<StringRef, Module*>& modules, StringRef name) {
  Module& module = *context.arena.make<Module>();
  module.name = name;
  modules[name] = &module;
  return module;
}

StringRef submoduleName(Context& context, const ast::ProgramUnit& unit, const ast::Name& name) {
  return context.arena.save((unit.ancestor->module.text + "@" + name.text).str());
}

const Module* findModule(Context& context, StringRef name, Nature nature, const Request& request);

/// Where a parent submodule is missing, its ancestor stands in for it.
void attachToParent(Context& context, typed::Scope& scope, const ast::ProgramUnit& unit) {
  const Module* ancestor = unit.ancestor ? findModule(context, *unit.ancestor) : nullptr;
  const Module* parent = ancestor;
  if (ancestor && ancestor->scope->isForeign) {
    context.report(unit.ancestor->module.range, foreignAncestor, ancestor->name)
        .note(recompile, ancestor->name);
    ancestor = parent = nullptr;
  }
  if (const ast::Name& name = unit.parentSubmodule; ancestor && name)
    parent = findModule(context, submoduleName(context, unit, name), Nature::NonIntrinsic, {name.range});
  if (ancestor) scope.parent = (parent ? parent : ancestor)->scope;
  scope.state->hasUnknownNames = !parent;
}

// A submodule has its parent's names, but the implicit rules and default kinds of any other program unit.
void openScope(Context& context, Module& module, const ast::ProgramUnit& unit) {
  const ScopeVisit visit(context, *context.declarations->global);
  module.scope = &makeScope(context, typed::ScopeKind::Module, unit.name().text,
                            join(unit.header.range, unit.end.range));
  module.scope->state->unit = &unit;
  context.declarations->definedBy[&unit] = &module;
  if (unit.kind == ast::ProgramUnitKind::Submodule) attachToParent(context, *module.scope, unit);
}

bool isModuleOrSubmodule(const ast::ProgramUnit& unit) {
  return unit.kind == ast::ProgramUnitKind::Module || unit.kind == ast::ProgramUnitKind::Submodule;
}

void complete(Context& context, Module& module) {
  typed::Scope& scope = *module.scope;
  specify(context, scope);
  module.isComplete = true;
  if (scope.isSubmodule()) return;
  const ScopeState& state = *scope.state;
  if (!state.isPrivateByDefault) module.exports = scope.names.compacted();
  for (const auto& [name, isPublic] : state.access)
    module.exports[name] = isPublic ? scope.names.lookup(name) : nullptr;
  for (const auto& [name, symbol] : scope.names.own())
    if (symbol && symbol->owner == &scope && !module.exports.contains(name))
      symbol->attributes.add(typed::Attribute::Private);
}

/// Returns whether the text is the module, and has no errors. `prepare` has the scope before its names are
/// declared.
bool import(Context& context, Module& module, const SourceFile& source, const ModuleFile& header,
            llvm::function_ref<void(typed::Scope&)> prepare = {}) {
  const unsigned errors = context.diagnostics.errorCount();
  context.diagnostics.ignoreWarningsIn(source);
  // The module was checked under its own options, which may have allowed more than these.
  const llvm::SaveAndRestore anyRange(context.options.checkRange, false);
  const llvm::SaveAndRestore anyIntrinsic(context.options.allIntrinsics, true);
  const ast::File file =
      parse(context.sources, source,
            {.openMp = true, .backslashEscapes = header.backslashEscapes, .keepUnitComments = true},
            context.arena, context.diagnostics);
  if (context.diagnostics.errorCount() != errors || file.units.size() != 1 ||
      !isModuleOrSubmodule(*file.units[0]) || globalNameOf(context, *file.units[0]) != module.name)
    return false;
  openScope(context, module, *file.units[0]);
  module.scope->isImported = true;
  ScopeState& state = *module.scope->state;
  state.implicit = &context.declarations->defaultRules;
  state.defaultRealKind = header.defaultRealKind;
  state.defaultIntegerKind = header.defaultIntegerKind;
  state.hasWideKinds = header.hasWideKinds;
  state.isIntrinsicModule = module.isIntrinsic;
  if (prepare) prepare(*module.scope);
  complete(context, module);
  return true;
}

void load(Context& context, Module& module, const ModuleLoader::StoredFile& stored, const Request& request) {
  const auto refuse = [&](const std::string& reason) {
    request.report(context, unusable, stored.path, reason).note(recompile, module.name);
  };
  if (!stored.bytes) return refuse(stored.bytes.getError().message());
  if (isGfortranModuleFile(*stored.bytes)) {
    llvm::Error error = importGfortranModule(context, module, stored.path, *stored.bytes);
    if (stored.path.starts_with('/') && !StringRef(stored.path).contains('\n'))
      module.installedAt = context.arena.save(stored.path);
    if (!error) return;
    module.scope = nullptr;
    return refuse(toString(std::move(error)));
  }
  llvm::Expected<ModuleFile> file = readModuleFile(*stored.bytes);
  if (!file) return refuse(toString(file.takeError()));
  for (const ModuleFile::Dependency& dependency : file->dependencies) {
    const Module* used = findModule(context, context.arena.save(dependency.name), Nature::NonIntrinsic,
                                    {request.range, module.name, dependency.installedAt});
    if (!used) return;
    // A module of this very file has no checksum until the file is checked.
    if (used->scope->isImported && used->checksum != dependency.checksum)
      return refuse("it is stale, because module '" + dependency.name.str() +
                    "' has changed since it was written");
  }
  module.checksum = file->checksum;
  const SourceFile& source = context.sources.addBuffer(stored.path, *stored.bytes);
  adoptInferredUnits(context, file->inferred);
  if (!import(context, module, source, *file)) refuse("it does not hold module '" + module.name.str() + "'");
}

void reportMissing(Context& context, StringRef name, Nature nature, const Request& request) {
  const auto [ancestor, submodule] = name.split('@');
  const DiagnosticBuilder report =
      submodule.empty()
          ? request.report(context, notFound, nature == Nature::Intrinsic ? "the intrinsic " : "", name)
          : request.report(context, noSubmodule, submodule, ancestor);
  if (nature == Nature::Intrinsic) return;
  const ast::ProgramUnit* later = context.declarations->globalNames.lookup(name);
  if (later && isModuleOrSubmodule(*later))
    report.note(later->name().range, definedLater);
  else
    report.note(searched, moduleFilePath(".", name),
                "'" + llvm::join(context.declarations->loader->folders(), "', '") + "'");
}

const Module* findModule(Context& context, StringRef name, Nature nature, const Request& request) {
  auto& modules = context.declarations->modules;
  Module* module = nature == Nature::Intrinsic ? nullptr : modules.lookup(name);
  if (module && !module->isComplete) {
    request.report(context, usesItself, name);
    return nullptr;
  }
  const bool wasMissing =
      nature == Nature::Unspecified && context.declarations->intrinsicModules.contains(name);
  if (!module && nature != Nature::Intrinsic) {
    ModuleLoader& loader = *context.declarations->loader;
    std::optional<ModuleLoader::StoredFile> stored = loader.moduleFile(name);
    if (!stored && !request.installedAt.empty()) stored = loader.moduleFileAt(request.installedAt.str());
    if (stored) {
      module = &enrol(context, modules, name);
      load(context, *module, *stored, request);
      module->isComplete = true;
    }
  }
  if (module) return module->scope ? module : nullptr;
  if (nature != Nature::NonIntrinsic)
    if (const Module* intrinsic = findIntrinsicModule(context, name)) return intrinsic;
  // The error is given once.
  if (nature != Nature::NonIntrinsic) enrol(context, context.declarations->intrinsicModules, name);
  if (!wasMissing) reportMissing(context, name, nature, request);
  return nullptr;
}

} // namespace

StringRef globalNameOf(Context& context, const ast::ProgramUnit& unit) {
  return unit.ancestor ? submoduleName(context, unit, unit.name()) : unit.name().text;
}

Module& defineModule(Context& context, const ast::ProgramUnit& unit) {
  Module& module = enrol(context, context.declarations->modules, globalNameOf(context, unit));
  openScope(context, module, unit);
  module.scope->state->isPrivateByDefault = context.options.modulesArePrivate && !unit.ancestor;
  complete(context, module);
  return module;
}

const Module* findModule(Context& context, const ast::Use& use) {
  DeclarationState& state = *context.declarations;
  const Module* module = state.definedBy.lookup(state.loader->definitionFor(use));
  if (!module || !module->isComplete)
    module = findModule(context, use.module.text, use.nature, {use.module.range});
  state.usedBy[&use] = module;
  if (module && module->isIntrinsic && !module->name.starts_with("iso_") &&
      !module->name.starts_with("omp_") && !module->name.starts_with("ieee_"))
    reportUnitExtension(context, use.module.range, "module " + module->name.str());
  return module;
}

const Module* findIntrinsicModule(Context& context, StringRef name) {
  auto& modules = context.declarations->intrinsicModules;
  if (const Module* known = modules.lookup(name); known && known->scope) return known;
  const SourceFile* source = context.declarations->loader->intrinsicModule(name);
  if (!source) return nullptr;
  Module& module = enrol(context, modules, name);
  module.isIntrinsic = true;
  return import(context, module, *source, {}) ? &module : nullptr;
}

bool importForeign(Context& context, Module& module, const SourceFile& source,
                   llvm::ArrayRef<VisibleName> visible) {
  const unsigned errors = context.diagnostics.errorCount();
  return import(context, module, source, {},
                [&](typed::Scope& scope) {
                  scope.isForeign = true;
                  for (const auto& [name, symbol] : visible) scope.names[name] = symbol;
                }) &&
         context.diagnostics.errorCount() == errors;
}

const typed::DerivedType* intrinsicModuleType(Context& context, StringRef module, StringRef name) {
  return findIntrinsicModule(context, module)->exports.lookup(name)->derived();
}

} // namespace ufort::sema
