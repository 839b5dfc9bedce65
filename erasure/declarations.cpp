// Takes units out of specification statements.
#include "erasure/generics.h"
#include "erasure/passes.h"
#include "sema/modules/modules.h"
#include "sema/syntax_of.h"

namespace ufort::erasure {
namespace {

using ast::AttributeKind;
using ast::StmtKind;
using llvm::cast;
using typed::Symbol;

bool isUnit(const Symbol* symbol) {
  if (symbol && symbol->kind == typed::SymbolKind::Ambiguous) return llvm::all_of(symbol->meanings(), isUnit);
  return symbol && symbol->kind == typed::SymbolKind::Unit;
}

class Declarations {
public:
  Declarations(Eraser& eraser, const Generics& generics, const typed::Scope& scope)
      : eraser(eraser), generics(generics), scope(scope) {}

  void erase(ast::Block statements) {
    for (const ast::Stmt* statement : statements) erase(*statement);
  }

  void erase(const ast::Signature& signature) {
    const ast::Attribute* unit = ast::find(signature.attributes, AttributeKind::Unit);
    if (!unit) return;
    const bool isSpaced = eraser.context.sources.text({unit->range.end, unit->range.end + 1}) == " ";
    eraser.replace({unit->range.begin, unit->range.end + (isSpaced ? 1 : 0)}, "");
  }

private:
  void erase(const ast::Stmt& statement) {
    switch (statement.kind) {
    case StmtKind::UnitDeclaration:
    case StmtKind::UnitRelation: return eraser.removeStatement(statement);
    case StmtKind::TypeDeclaration: return erase(cast<ast::TypeDeclaration>(statement));
    case StmtKind::ProcedureDeclaration:
      return eraseAttribute(cast<ast::ProcedureDeclaration>(statement).attributes);
    case StmtKind::AttributeStmt: return erase(cast<ast::AttributeStmt>(statement));
    case StmtKind::DerivedType: return erase(cast<ast::DerivedType>(statement).body);
    case StmtKind::Entry: return erase(cast<ast::Entry>(statement).signature);
    case StmtKind::Use: return erase(cast<ast::Use>(statement));
    case StmtKind::Import: return erase(cast<ast::Import>(statement));
    case StmtKind::Access: return erase(cast<ast::Access>(statement));
    default: return;
    }
  }

  void erase(const ast::TypeDeclaration& declaration) {
    eraseAttribute(declaration.attributes);
    if (declaration.type->keyword == ast::TypeKeyword::Character) return;
    for (const ast::Entity& entity : declaration.entities)
      if (entity.suffix && !llvm::isa<ast::IntegerLiteral>(entity.suffix))
        eraser.replace(entity.suffixRange, "");
  }

  void eraseAttribute(ast::Attributes attributes) {
    const ast::Attribute* unit = ast::find(attributes, AttributeKind::Unit);
    if (unit && unit != &attributes.back())
      eraser.replace({unit->range.begin, unit[1].range.begin}, "");
    else if (unit)
      eraser.textAt(unit->range).removeWithSeparator(unit->range);
  }

  void erase(const ast::AttributeStmt& statement) {
    if (statement.attribute.kind == AttributeKind::Unit) eraser.removeStatement(statement);
  }

  /// Whether no module of the erased program exports it.
  bool isUnavailable(const Symbol* symbol) const {
    return isUnit(symbol) || (symbol && (generics.vanishes(*symbol) ||
                                         (symbol->owner && isUnitModule(eraser.context, *symbol->owner))));
  }

  void erase(const ast::Use& use) {
    const sema::Module& module = *sema::moduleUsedBy(eraser.context, use);
    if (isUnitModule(eraser.context, *module.scope)) return eraser.removeStatement(use);
    const auto goes = [&](const ast::Use::Item& item) {
      return isUnavailable(module.exports.lookup(item.remote.name.text));
    };
    if (!use.hasOnly && !use.items.empty() && llvm::all_of(use.items, goes))
      return eraser.replace({use.module.range.end, use.range.end}, "");
    eraser.removeNames(use, use.items, [](const ast::Use::Item& item) { return item.range; }, goes);
  }

  void erase(const ast::Import& import) {
    const auto goes = [&](const ast::Name& name) {
      const Symbol* symbol = meaningOf(scope, name.text);
      return isUnit(symbol) || (symbol && generics.vanishes(*symbol));
    };
    eraser.removeNames(import, import.names, [](const ast::Name& name) { return name.range; }, goes);
  }

  void erase(const ast::Access& access) {
    eraser.removeNames(
        access, access.items, [](const ast::GenericSpec& item) { return item.name.range; },
        [&](const ast::GenericSpec& item) { return isUnavailable(scope.names.lookup(item.name.text)); });
  }

  Eraser& eraser;
  const Generics& generics;
  const typed::Scope& scope;
};

} // namespace

void eraseDeclarations(Eraser& eraser, const Generics& generics) {
  for (const auto& [scope, statements] : eraser.ownScopes()) {
    Declarations declarations(eraser, generics, *scope);
    if (const ast::ProgramUnit* unit = sema::programUnitSyntax(*scope)) declarations.erase(unit->signature);
    declarations.erase(statements);
  }
}

} // namespace ufort::erasure
