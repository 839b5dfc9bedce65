#include "checking/linking.h"

#include "checking/project/paths.h"
#include "frontend/ast/directive.h"
#include "sema/modules/gfortran/import.h"
#include "sema/trail.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/Twine.h>

namespace ufort::checking {
namespace {

using ast::ProgramUnit;
using llvm::dyn_cast;
using llvm::StringRef;
using VisitUse = llvm::function_ref<void(const ast::Use&)>;

constexpr Error<ast::Name> circle{"circular-module", "module '{0}' depends on itself through this USE"};

void forEachUse(const ProgramUnit& unit, VisitUse visit);

/// A BLOCK construct may have USE statements, and may lie in any other.
void forEachUse(ast::Block block, VisitUse visit) {
  for (const ast::Stmt* statement : block) {
    if (const auto* use = dyn_cast<ast::Use>(statement))
      visit(*use);
    else if (const auto* interface = dyn_cast<ast::Interface>(statement))
      for (const ProgramUnit* body : interface->bodies) forEachUse(*body, visit);
    else if (const auto* choice = dyn_cast<ast::If>(statement))
      for (const ast::Branch& branch : choice->branches) forEachUse(branch.body, visit);
    else if (const auto* selection = dyn_cast<ast::SelectCase>(statement))
      for (const ast::SelectCase::Case& each : selection->cases) forEachUse(each.body, visit);
    else if (const auto* guarded = dyn_cast<ast::SelectType>(statement))
      for (const ast::SelectType::Guard& guard : guarded->guards) forEachUse(guard.body, visit);
    else if (const auto* loop = dyn_cast<ast::Do>(statement))
      forEachUse(loop->body, visit);
    else if (const auto* concurrent = dyn_cast<ast::DoConcurrent>(statement))
      forEachUse(concurrent->body, visit);
    else if (const auto* association = dyn_cast<ast::Associate>(statement))
      forEachUse(association->body, visit);
    else if (const auto* construct = dyn_cast<ast::BlockConstruct>(statement))
      forEachUse(construct->body, visit);
    else if (const auto* directive = dyn_cast<ast::Directive>(statement))
      forEachUse(directive->body, visit);
  }
}

void forEachUse(const ProgramUnit& unit, VisitUse visit) {
  if (unit.ancestor) visit(*unit.ancestor);
  forEachUse(unit.statements, visit);
  for (const ProgramUnit* procedure : unit.procedures) forEachUse(*procedure, visit);
}

} // namespace

class ProgramModules::Sorter {
public:
  Sorter(ProgramModules& result, Diagnostics& diagnostics) : result(result), diagnostics(diagnostics) {}

  void add(llvm::ArrayRef<const ast::File*> files) {
    for (const ast::File* file : files)
      for (const ProgramUnit* unit : file->units) {
        nodes[unit].path = file->source->path;
        if (unit->kind == ast::ProgramUnitKind::Module)
          modules[unit->name().text].add(file->source->path, unit);
        if (unit->ancestor) submodules[{unit->ancestor->module.text, unit->name().text}] = unit;
      }
    for (const ast::File* file : files)
      for (const ProgramUnit* unit : file->units) visit(*unit);
  }

  void visit(const ProgramUnit& unit) {
    Node& node = nodes.find(&unit)->second;
    if (node.state != State::Waiting) return;
    node.state = State::Open;
    if (unit.ancestor)
      if (const ProgramUnit* parent =
              submodules.lookup({unit.ancestor->module.text, unit.parentSubmodule.text}))
        visit(*parent);
    forEachUse(unit, [&](const ast::Use& use) {
      const auto found = modules.find(use.module.text);
      if (use.nature == ast::Use::Nature::Intrinsic || found == modules.end()) return;
      const ProgramUnit* module = found->second.nearestTo(node.path);
      result.definitions[&use] = module;
      if (nodes.lookup(module).state == State::Open) {
        diagnostics.report(use.module.range, circle, use.module);
        result.circular.push_back(use.module.range);
      }
      visit(*module);
    });
    node.state = State::Placed;
    result.ordered.push_back(&unit);
  }

private:
  enum class State : uint8_t { Waiting, Open, Placed };

  struct Node {
    StringRef path;
    State state = State::Waiting;
  };

  ProgramModules& result;
  Diagnostics& diagnostics;
  llvm::DenseMap<const ProgramUnit*, Node> nodes;
  llvm::DenseMap<StringRef, Neighbourhood<const ProgramUnit*>> modules;
  llvm::DenseMap<std::pair<StringRef, StringRef>, const ProgramUnit*> submodules;
};

ProgramModules::ProgramModules(SourceManager& sources, llvm::ArrayRef<const ast::File*> files,
                               std::vector<std::string> searched, std::string intrinsicFolder,
                               Diagnostics& diagnostics)
    : ModuleFiles(sources, std::move(searched), std::move(intrinsicFolder)),
      sorter(std::make_unique<Sorter>(*this, diagnostics)) {
  sorter->add(files);
}

ProgramModules::~ProgramModules() = default;

llvm::ArrayRef<const ProgramUnit*> ProgramModules::add(const ast::File& file) {
  sorter->add(&file);
  return order().take_back(file.units.size());
}

std::optional<ProgramModules::StoredFile> ProgramModules::moduleFile(StringRef name) {
  std::optional<StoredFile> stored = ModuleFiles::moduleFile(name);
  return stored && stored->bytes && sema::isGfortranModuleFile(*stored->bytes) ? std::move(stored)
                                                                               : std::nullopt;
}

void separateExternals(sema::Context& context, const typed::Program& program) {
  const auto pathOf = [&](const typed::Symbol* symbol) -> StringRef {
    return context.sources.fileOf(symbol->range.begin).path;
  };
  llvm::StringMap<Neighbourhood<const typed::Symbol*>> definitions;
  const auto add = [&](const typed::Procedure* procedure) {
    typed::Symbol& symbol = *procedure->symbol;
    if (symbol.linkName.empty() || !symbol.range.isValid()) return;
    auto& namesakes = definitions[symbol.linkName];
    if (namesakes.size() != 0)
      symbol.linkName = context.arena.save((symbol.linkName + "." + llvm::Twine(namesakes.size())).str());
    namesakes.add(pathOf(&symbol), &symbol);
  };
  for (const typed::Procedure* procedure : program.procedures) {
    if (procedure->kind == typed::ProcedureKind::Program) continue;
    add(procedure);
    llvm::for_each(procedure->entries, add);
  }

  for (const auto& [scope, statements] : sema::trailOf(context).scopes)
    for (typed::Symbol* symbol : llvm::make_second_range(scope->names.own())) {
      if (!symbol || symbol->owner != scope || !symbol->isProcedure() || !symbol->range.isValid()) continue;
      if (const auto found = definitions.find(symbol->linkName); found != definitions.end())
        symbol->linkName = found->second.nearestTo(pathOf(symbol))->linkName;
    }
}

} // namespace ufort::checking
