#include "sema/modules/gfortran/import.h"

#include "sema/declarations/link_names.h"
#include "sema/declarations/scopes.h"
#include "sema/modules/gfortran/declarations.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {

/// Those of all the files so far.
struct GfortranEntities {
  /// By the name of their module, and their own.
  llvm::DenseMap<std::pair<llvm::StringRef, llvm::StringRef>, typed::Symbol*> symbols;
  llvm::DenseMap<const typed::Symbol*, llvm::StringRef> obstacles;
};

namespace {

using gfortran::Contents;
using gfortran::Declared;
using gfortran::Entity;
using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef, StringRef, StringRef> unshareable{
    "foreign-module", "ufort cannot use '{0}' from module '{1}', which gfortran compiled: {2}"};
constexpr Note<StringRef> compileItHere{"to use it, compile the source of module '{0}' with ufort"};

/// ufort has its own of each. Only C's types are sure to hold the same bits.
constexpr StringRef intrinsicModules[] = {"iso_c_binding",   "iso_fortran_env", "ieee_arithmetic",
                                          "ieee_exceptions", "ieee_features",   "omp_lib",
                                          "omp_lib_kinds"};

/// The new entities that come from one module.
struct Piece {
  std::vector<const Entity*> entities;
  std::string commonBlocks;
  bool isOpen = false;
  bool isImported = false;
};

class Importer {
public:
  Importer(Context& context, const Contents& contents, const std::string& path)
      : context(context), contents(contents), path(path), known(*context.declarations->gfortranEntities) {}

  bool import(Module& module) {
    for (const Entity* entity : contents.declared)
      if (!findKnown(*entity)) pieces[entity->module].entities.push_back(entity);
    for (const auto& [name, piece] : pieces)
      for (const Entity* entity : piece.entities)
        declarations[entity] = declare(contents, *entity, namerIn(name));
    placeInCommon();
    spreadObstacles();
    for (const gfortran::CommonBlock& block : contents.commonBlocks)
      if (const Entity* first = block.members.front(); isNew(*first) && declarations[first].obstacle.empty())
        pieces[first->module].commonBlocks += declare(block);
    if (!llvm::all_of(pieces, [&](const auto& entry) { return importPiece(entry.first); })) return false;
    if (!importText(module, "", {})) return false;
    exportNames(module);
    return true;
  }

private:
  bool isNew(const Entity& entity) const { return declarations.contains(&entity); }

  bool findKnown(const Entity& entity) {
    Symbol* symbol = known.symbols.lookup({entity.module, entity.name});
    if (const StringRef name = entity.module.ltrim('_');
        !symbol && llvm::is_contained(intrinsicModules, name))
      if (const Module* own = findIntrinsicModule(context, context.arena.save(name)))
        symbol = own->exports.lookup(entity.name);
    if (symbol) symbols[&entity] = symbol;
    return symbol != nullptr;
  }

  /// Another module's entity goes by a name that nothing in the file can hide.
  std::string nameIn(StringRef module, const Entity& entity) {
    const bool isOwn = entity.module == module && !symbols.contains(&entity);
    if (isOwn || contents.countNamed(entity.name) == 1) return entity.name.str();
    std::string& alias = aliases[&entity];
    for (size_t number = aliases.size(); alias.empty() || contents.countNamed(alias) != 0; number += 1000)
      alias = entity.name.take_front(50).str() + "_" + std::to_string(number);
    return alias;
  }

  gfortran::ExpressionWriter::Namer namerIn(StringRef module) {
    return [this, module](const Entity& entity) { return nameIn(module, entity); };
  }

  /// Where a variable lies depends on all the others of its block.
  void placeInCommon() {
    llvm::DenseSet<const Entity*> placed;
    for (const gfortran::CommonBlock& block : contents.commonBlocks) {
      const Entity* previous = block.members.back();
      const bool isWhole = !block.isThreadPrivate && llvm::all_of(block.members, [&](const Entity* member) {
        return isNew(*member) && member->module == previous->module && member->has("IN_COMMON");
      });
      for (const Entity* member : isWhole ? block.members : std::vector<const Entity*>()) {
        declarations[member].needs.push_back(std::exchange(previous, member));
        placed.insert(member);
      }
    }
    for (auto& [entity, declared] : declarations)
      if (entity->has("IN_COMMON") && !placed.contains(entity))
        declared.obstacle =
            "the COMMON block of '" + entity->name.str() + "' is THREADPRIVATE, or not in the file";
  }

  /// Of one that this file does not declare.
  std::string obstacleOfKnown(const Entity& entity) const {
    const Symbol* symbol = symbols.lookup(&entity);
    if (!symbol) return "the file does not describe '" + entity.name.str() + "'";
    if (!symbol->owner->isForeign && entity.isType() && symbol->owner->name != "iso_c_binding")
      return "each compiler has its own type '" + entity.name.str() + "'";
    return known.obstacles.lookup(symbol).str();
  }

  /// What needs an entity that has an obstacle has the same one.
  void spreadObstacles() {
    llvm::DenseMap<const Entity*, std::vector<const Entity*>> users;
    std::vector<const Entity*> blocked;
    for (const Entity* entity : contents.declared) {
      if (!isNew(*entity)) continue;
      Declared& declared = declarations[entity];
      for (const Entity* needed : declared.needs) {
        if (isNew(*needed))
          users[needed].push_back(entity);
        else if (declared.obstacle.empty())
          declared.obstacle = obstacleOfKnown(*needed);
      }
      if (!declared.obstacle.empty()) blocked.push_back(entity);
    }
    for (size_t next = 0; next < blocked.size(); ++next) {
      const Entity* entity = blocked[next];
      const std::string obstacle = declarations[entity].obstacle;
      declarations[entity] = outline(contents, *entity, namerIn(entity->module));
      declarations[entity].obstacle = obstacle;
      for (const Entity* user : users[entity]) {
        if (!declarations[user].obstacle.empty()) continue;
        declarations[user].obstacle = obstacle;
        blocked.push_back(user);
      }
    }
  }

  bool importText(Module& module, const std::string& body, llvm::ArrayRef<VisibleName> visible) {
    const SourceFile& source = context.sources.addBuffer(
        path, "module " + module.name.str() + "\nimplicit none\n" + body + "end module\n");
    return importForeign(context, module, source, visible);
  }

  /// After those that it refers to. Modules cannot use each other in a circle.
  bool importPiece(StringRef name) {
    Piece& piece = pieces[name];
    if (piece.isImported || std::exchange(piece.isOpen, true)) return piece.isImported;
    llvm::SetVector<const Entity*> outside;
    std::string specification;
    std::string contained;
    for (const Entity* entity : piece.entities) {
      const Declared& declared = declarations[entity];
      (declared.isContained ? contained : specification) += declared.text;
      for (const Entity* other : declared.mentions)
        if (other->module != name || !isNew(*other)) outside.insert(other);
    }
    std::vector<VisibleName> visible;
    for (const Entity* other : outside) {
      if ((isNew(*other) && !importPiece(other->module)) || !symbols.contains(other)) return false;
      visible.push_back({context.arena.save(nameIn(name, *other)), symbols[other]});
    }

    Module& module = *context.arena.make<Module>();
    module.name = context.arena.save(name.ltrim('_'));
    if (!importText(module, specification + piece.commonBlocks + "contains\n" + contained, visible))
      return false;
    const StringRef saved = context.arena.save(name);
    for (const Entity* entity : piece.entities) {
      Symbol* symbol = module.scope->names.lookup(entity->name);
      if (!symbol) return false;
      symbols[entity] = known.symbols[{saved, symbol->name}] = symbol;
      if (const std::string& obstacle = declarations[entity].obstacle; !obstacle.empty())
        known.obstacles[symbol] = context.arena.save(obstacle);
      else if (declarations[entity].isContained)
        finishProcedure(*entity, *symbol);
    }
    return piece.isImported = true;
  }

  /// Adds what the text of a contained procedure cannot say.
  void finishProcedure(const Entity& entity, Symbol& symbol) {
    if (!entity.isModuleProcedure()) symbol.linkName = externalLinkName(context, symbol.name);
    const Entity* named = contents.interfaceNamedBy(entity);
    for (const auto [index, number] : llvm::enumerate((named ? *named : entity).dummies.items())) {
      const Entity* dummy = contents.find(number.number());
      const Symbol* specific = dummy && dummy->isUnchecked() ? resolveSpecific(context, symbol) : nullptr;
      if (!specific || index >= specific->procedure()->dummies.size()) continue;
      if (Symbol* unchecked = specific->procedure()->dummies[index]; unchecked && unchecked->type.isAssumed())
        unchecked->attributes.add(typed::Attribute::Unchecked);
    }
  }

  void exportNames(Module& module) {
    const ScopeVisit visit(context, *module.scope);
    const auto nameFor = [&](StringRef text) {
      const StringRef saved = context.arena.save(text);
      return ast::Name{saved, saved, {}};
    };
    for (const gfortran::PublicName& entry : contents.publicNames) {
      Symbol* symbol = symbols.lookup(entry.entity);
      if (!symbol) continue;
      const ast::Name name = nameFor(entry.name);
      if (entry.isAmbiguous) {
        const typed::AmbiguityDetails meanings{context.arena.copy({symbol})};
        (symbol = &makeSymbol(context, module.scope, name, SymbolKind::Ambiguous))->details = meanings;
      }
      module.exports[name.text] = symbol;
    }
    for (const gfortran::Generic& generic : contents.generics) {
      typed::GenericDetails details;
      llvm::SmallVector<Symbol*, 8> specifics;
      for (const Entity* member : generic.members) {
        Symbol* symbol = symbols.lookup(member);
        if (symbol && symbol->derived())
          details.namesake = symbol->derived();
        else if (symbol)
          specifics.push_back(symbol);
      }
      details.specifics = context.arena.copy(specifics);
      if (specifics.empty()) continue;
      Symbol& symbol = makePendingSymbol(context, nameFor(generic.name), SymbolKind::Generic);
      symbol.details = details;
      module.exports[symbol.name] = &symbol;
    }
  }

  Context& context;
  const Contents& contents;
  const std::string& path;
  GfortranEntities& known;
  llvm::MapVector<StringRef, Piece> pieces;
  llvm::DenseMap<const Entity*, Declared> declarations;
  llvm::DenseMap<const Entity*, Symbol*> symbols;
  llvm::DenseMap<const Entity*, std::string> aliases;
};

} // namespace

bool isGfortranModuleFile(StringRef bytes) { return gfortran::isModuleFile(bytes); }

llvm::Error importGfortranModule(Context& context, Module& module, const std::string& path, StringRef bytes) {
  std::unique_ptr<Contents> contents;
  if (llvm::Error error = Contents::read(bytes).moveInto(contents)) return error;
  module.checksum = contents->checksum;
  GfortranEntities*& known = context.declarations->gfortranEntities;
  if (!known) known = context.arena.make<GfortranEntities>();
  if (Importer(context, *contents, path).import(module)) return llvm::Error::success();
  return llvm::createStringError("its declarations are not valid Fortran");
}

bool requireShareable(Context& context, const Symbol& symbol, Range use) {
  if (!symbol.owner || !symbol.owner->isForeign || context.scope->isForeign) return true;
  const StringRef obstacle = context.declarations->gfortranEntities->obstacles.lookup(&symbol);
  if (obstacle.empty()) return true;
  context.report(use, unshareable, symbol.spelling, symbol.owner->name, obstacle)
      .note(compileItHere, symbol.owner->name);
  return false;
}

} // namespace ufort::sema
