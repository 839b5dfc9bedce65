#include "sema/modules/interface_text.h"

#include "sema/declarations/state.h"
#include "sema/syntax_of.h"
#include "sema/units/units.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::sema {
namespace {

using ast::StmtKind;
using llvm::cast;
using llvm::dyn_cast;
using llvm::StringRef;

/// Visits the lines of a specification statement, or of a definition or block that it opens.
void forEachLine(const ast::Stmt& statement,
                 llvm::function_ref<void(const ast::Line&, const ast::Stmt*)> visit) {
  if (llvm::isa<ast::Format>(statement)) return;
  visit(statement, &statement);
  if (const auto* type = dyn_cast<ast::DerivedType>(&statement)) {
    for (const ast::Stmt* inner : type->body) forEachLine(*inner, visit);
    ast::Line contains = type->end;
    contains.text = "contains";
    if (!type->bindings.empty()) visit(contains, nullptr);
    for (const ast::Stmt* inner : type->bindings) forEachLine(*inner, visit);
    visit(type->end, nullptr);
  } else if (const auto* enumeration = dyn_cast<ast::Enum>(&statement)) {
    for (const ast::Line& line : enumeration->lines) visit(line, nullptr);
    visit(enumeration->end, nullptr);
  } else if (const auto* interface = dyn_cast<ast::Interface>(&statement)) {
    for (const ast::ProgramUnit* body : interface->bodies) {
      for (const ast::UnitComment* comment : body->leadingComments) forEachLine(*comment, visit);
      visit(body->header, nullptr);
      for (const ast::Stmt* inner : body->statements)
        if (inner->kind != StmtKind::DeclarativeDirective) forEachLine(*inner, visit);
      visit(body->end, nullptr);
    }
    for (const ast::InterfaceProcedures* line : interface->procedures) visit(*line, nullptr);
    visit(interface->end, nullptr);
  }
}

/// Finds the declarations of a module procedure that its interface depends on, so that a change to its local
/// variables leaves the module file as it was.
class Relevance {
public:
  Relevance(const Context& context, const ast::ProgramUnit& unit)
      : context(context), statements(unit.statements), kept(statements.size()) {
    mention(unit.header.text);
    for (const ast::UnitComment* comment : unit.leadingComments) {
      mention(comment->text);
      const bool mayBeForFirst = !comment->text.contains("::") && unit.kind != ast::ProgramUnitKind::Function;
      if (const size_t first = nextDeclaration(0); mayBeForFirst && first < kept.size()) keep(first);
    }
    // Most declarations depend only on earlier ones, so one pass from the end finds nearly all.
    for (bool grew = true; grew && !keepsAll;) {
      grew = false;
      for (size_t index = statements.size(); index-- > 0;) {
        if (kept[index] || statements[index]->isExecutable() || !isNeeded(index)) continue;
        keep(index);
        grew = true;
      }
    }
  }

  bool keeps(size_t index) const { return keepsAll || kept[index]; }

private:
  void keep(size_t index) {
    kept[index] = true;
    forEachLine(*statements[index], [&](const ast::Line& line, const ast::Stmt*) { mention(line.text); });
  }

  size_t nextDeclaration(size_t index) const {
    return llvm::find_if(statements.drop_front(index), llvm::IsaPred<ast::TypeDeclaration>) -
           statements.begin();
  }

  /// A comment goes with what it names, or else with the declaration that it is for.
  bool isNeeded(const ast::UnitComment& comment, size_t index) const {
    const StringRef text = comment.text.split('!').first;
    if (text.contains("::"))
      return llvm::any_of(llvm::split(text.split("::").second, ','), [&](StringRef item) {
        return words.contains(item.take_front(item.find_first_of("(=")).trim().lower());
      });
    if (text.drop_front(StringRef("unit").size())
            .ltrim()
            .take_while(llvm::isAlnum)
            .equals_insensitive("ignore"))
      return false;
    size_t before = index;
    while (before > 0 && llvm::isa<ast::UnitComment>(statements[before])) --before;
    const bool trails = !namesTrailedBy(context.sources, statements[before], comment).empty();
    const size_t subject = trails ? before : nextDeclaration(index);
    return subject < kept.size() && kept[subject];
  }

  /// Every word counts as a name, keywords too: that can only keep more than is needed.
  void mention(StringRef text) {
    const auto isWordPart = [](char c) { return llvm::isAlnum(c) || c == '_' || c == '$'; };
    while (!(text = text.drop_until(llvm::isAlpha)).empty()) {
      const StringRef word = text.take_while(isWordPart);
      text = text.drop_front(word.size());
      // The kind of `1.0e0_wp` follows an underscore.
      for (StringRef part = word; !part.empty(); part = part.split('_').second) words.insert(part.lower());
    }
  }

  bool names(const ast::Name& name) const { return words.contains(name.text); }
  bool names(ast::Entities entities) const {
    return llvm::any_of(entities, [&](const ast::Entity& entity) { return names(entity.name); });
  }

  bool providesName(const ast::Use& use) const {
    const auto isNeededItem = [&](const ast::Use::Item& item) {
      return item.local.kind == ast::GenericSpec::Kind::Operator || names(item.local.name) ||
             names(item.remote.name);
    };
    if (llvm::any_of(use.items, isNeededItem)) return true;
    return !use.hasOnly &&
           llvm::any_of(context.declarations->usedBy.lookup(&use)->exports, [&](const auto& entry) {
             return words.contains(entry.first) || entry.first.starts_with("operator(");
           });
  }

  bool isNeeded(size_t index) {
    const ast::Stmt& statement = *statements[index];
    switch (statement.kind) {
    case StmtKind::UnitComment: return isNeeded(cast<ast::UnitComment>(statement), index);
    case StmtKind::Use: return providesName(cast<ast::Use>(statement));
    case StmtKind::TypeDeclaration: return names(cast<ast::TypeDeclaration>(statement).entities);
    case StmtKind::ProcedureDeclaration: return names(cast<ast::ProcedureDeclaration>(statement).entities);
    case StmtKind::AttributeStmt: return names(cast<ast::AttributeStmt>(statement).entities);
    case StmtKind::Parameter: return names(cast<ast::Parameter>(statement).entities);
    case StmtKind::DerivedType: return names(cast<ast::DerivedType>(statement).name);
    case StmtKind::Common:
      // Where a variable lies depends on all the others.
      for (const ast::Common::Group& group : cast<ast::Common>(statement).groups)
        keepsAll |= names(group.entities);
      return false;
    case StmtKind::DeclarativeDirective:
    case StmtKind::Equivalence:
    case StmtKind::Namelist:
    case StmtKind::Data: return false;
    default: return true;
    }
  }

  const Context& context;
  ast::Block statements;
  llvm::StringSet<> words;
  std::vector<bool> kept;
  bool keepsAll = false;
};

class Writer {
public:
  explicit Writer(const Context& context) : context(context) {}

  InterfaceText write(const typed::Scope& module) {
    const ast::ProgramUnit& unit = *module.state->unit;
    add(unit.header.text);
    if (module.isSubmodule()) text.uses.insert(moduleOf(context, *module.parent));
    // DATA matters to users only if it declares a variable.
    const bool needsData = llvm::any_of(module.symbols, [](const typed::Symbol* symbol) {
      return symbol->has(typed::Attribute::ImplicitlyTyped);
    });
    for (const ast::Stmt* statement : unit.statements)
      if (needsData || !llvm::isa<ast::Data>(statement)) add(*statement);
    const auto setsDefault = [](const ast::Stmt* statement) {
      return llvm::isa<ast::Access>(statement) && cast<ast::Access>(statement)->items.empty();
    };
    if (module.state->isPrivateByDefault && llvm::none_of(unit.statements, setsDefault)) add("private");
    // A separate module procedure is known by its interface body.
    const auto procedures = llvm::make_filter_range(
        module.contained, [](const typed::Procedure* procedure) { return !procedure->isSeparate; });
    if (!procedures.empty()) add("contains");
    for (const typed::Procedure* procedure : procedures) add(*procedure);
    add(module.isSubmodule() ? "end submodule" : "end module");
    return std::move(text);
  }

private:
  void add(const llvm::Twine& line) { (text.source += line.str()) += '\n'; }

  /// One that trails a declaration comes to stand below it, so it has to name what it is for.
  void add(const ast::UnitComment& comment) {
    std::string names;
    for (const ast::Name& name : namesTrailedBy(context.sources, preceding, comment))
      names += (names.empty() ? " :: " : ", ") + name.text.str();
    add("!= " + (names.empty() ? comment.text : comment.text.split('!').first) + names);
  }

  void add(const ast::Stmt& statement) {
    forEachLine(statement, [&](const ast::Line& line, const ast::Stmt* whole) {
      if (const auto* comment = llvm::dyn_cast_or_null<ast::UnitComment>(whole)) return add(*comment);
      preceding = whole;
      add(line.text);
      if (const auto* use = llvm::dyn_cast_or_null<ast::Use>(whole))
        if (const Module* module = context.declarations->usedBy.lookup(use); module && !module->isIntrinsic)
          text.uses.insert(module);
    });
  }

  void add(const typed::Procedure& procedure) {
    const ScopeState& state = *procedure.scope->state;
    const ast::ProgramUnit& unit = *state.unit;
    for (const ast::UnitComment* comment : unit.leadingComments) add(*comment);
    add(unit.header.text);
    const Relevance relevance(context, unit);
    for (const auto [index, statement] : llvm::enumerate(unit.statements)) {
      if (statement->isExecutable() || llvm::isa<ast::Data>(statement) ||
          statement->kind == StmtKind::DeclarativeDirective)
        continue;
      if (relevance.keeps(index)) add(*statement);
    }
    for (const typed::Symbol* symbol : state.calledDummies) add("external " + symbol->name);
    add(procedure.result ? "end function" : "end subroutine");
  }

  const Context& context;
  InterfaceText text;
  const ast::Stmt* preceding = nullptr;
};

} // namespace

InterfaceText interfaceText(const Context& context, const typed::Scope& module) {
  return Writer(context).write(module);
}

} // namespace ufort::sema
