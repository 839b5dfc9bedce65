// Other compilers lack si_units, codata_2018 and the like. Each scope takes the constants that it names from
// its file's support module, and no module passes them on, so that the copies in two files never meet.
#include "erasure/passes.h"
#include "sema/modules/modules.h"
#include "sema/syntax_of.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::erasure {
namespace {

using llvm::StringRef;
using typed::Symbol;

class Constants {
public:
  explicit Constants(Eraser& eraser) : eraser(eraser) {}

  void supply(const typed::Scope& scope) {
    std::map<StringRef, const Symbol*> wanted;
    for (const auto& [name, symbol] : scope.names)
      if (isSupplied(name, *symbol) && !isInherited(scope, name, *symbol)) wanted[name] = symbol;
    for (const auto& [name, symbol] : wanted) {
      const std::string& declared = nameOf(*symbol);
      eraser.import(scope, eraser.support.name, name == declared ? declared : name.str() + " => " + declared);
    }
    if (scope.kind == typed::ScopeKind::Module && !scope.isSubmodule() && !wanted.empty())
      eraser.addToModule(scope, "private :: " + llvm::join(llvm::make_first_range(wanted), ", "));
  }

private:
  bool isSupplied(StringRef name, const Symbol& symbol) const {
    const bool isRenamedIntrinsic = symbol.kind == typed::SymbolKind::Intrinsic && name != symbol.name;
    return (symbol.kind == typed::SymbolKind::NamedConstant || isRenamedIntrinsic) &&
           isUnitModule(eraser.context, *symbol.owner) && eraser.mentions(name);
  }

  /// An interface body has what it IMPORTs from its host.
  static bool isInherited(const typed::Scope& scope, StringRef name, const Symbol& symbol) {
    const bool isInterface =
        scope.procedure && scope.procedure->origin == typed::ProcedureOrigin::InterfaceBody;
    // A parent in another file has only the constants that it names itself.
    return !isInterface && scope.parent && isOwn(*scope.parent) && meaningOf(*scope.parent, name) == &symbol;
  }

  const std::string& nameOf(const Symbol& symbol) {
    const auto [entry, isNew] = names.try_emplace(&symbol, withinNameLimit(symbol.name));
    std::string& name = entry->second;
    if (!isNew) return name;
    // Two editions of CODATA have the same names.
    if (!taken.insert(name).second) name = eraser.freshName(name);
    eraser.support.declarations += symbol.value
                                       ? eraser.literals.typeName(symbol.type) + ", parameter :: " + name +
                                             " = " + eraser.literals.constant(*symbol.value) + "\n"
                                       : "intrinsic :: " + name + "\n";
    return name;
  }

  Eraser& eraser;
  std::map<const Symbol*, std::string> names;
  llvm::StringSet<> taken;
};

} // namespace

bool isUnitModule(const sema::Context& context, const typed::Scope& module) {
  const sema::Module* found = sema::moduleOf(context, module);
  return found && found->isIntrinsic &&
         llvm::is_contained({"si_units", "codata_2018", "codata_2022", "clock_units"}, module.name);
}

void replaceUnitModules(Eraser& eraser) {
  Constants constants(eraser);
  for (const auto& [scope, statements] : eraser.ownScopes()) constants.supply(*scope);
}

} // namespace ufort::erasure
