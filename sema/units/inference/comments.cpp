#include "sema/units/inference/comments.h"

#include "frontend/ast/executable.h"
#include "sema/declarations/names.h"
#include "sema/units/declarations/declarations.h"
#include "sema/units/inference/comment_units.h"
#include "sema/units/units.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/TypeSwitch.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<> expectedName{"unit-comment", "expected a name here"};
constexpr Error<ast::Name> namedTwice{"unit-comment",
                                      "a comment of this scope has already named a unit '{0}'"};
constexpr Error<> noDeclaration{"unit-comment",
                                "this comment names no variable, and no declaration follows it"};
constexpr Error<> strayComment{"unit-comment", "there is no variable here that this comment could apply to"};
constexpr Error<ast::Name, size_t> wrongRank{"unit-comment", "'{0}' is not a numeric array of rank {1}"};
constexpr Error<ast::Name> noVariable{"unit-comment", "'{0}' is not a variable or constant of this scope"};

/// A function's name stands for its result, inside the function and in its host.
Symbol* findEntity(const typed::Scope& scope, StringRef name) {
  if (scope.kind == typed::ScopeKind::Procedure && scope.name == name && scope.procedure->result)
    return scope.procedure->result;
  Symbol* symbol = scope.names.lookup(name);
  if (!symbol || symbol->owner != &scope) return nullptr;
  if (symbol->isProcedure() && symbol->procedure() &&
      symbol->procedure()->origin != typed::ProcedureOrigin::StatementFunction)
    return symbol->procedure()->result;
  constexpr std::array kinds{SymbolKind::Variable, SymbolKind::NamedConstant, SymbolKind::Procedure,
                             SymbolKind::Error};
  return llvm::is_contained(kinds, symbol->kind) ? symbol : nullptr;
}

/// At the commas that are not in parentheses.
llvm::SmallVector<StringRef, 4> splitList(StringRef list) {
  llvm::SmallVector<StringRef, 4> items;
  size_t start = 0;
  int depth = 0;
  for (const auto [index, c] : llvm::enumerate(list)) {
    depth += (c == '(') - (c == ')');
    if (c == ',' && depth == 0) items.push_back(list.slice(std::exchange(start, index + 1), index));
  }
  items.push_back(list.substr(start));
  return items;
}

/// Whether there is code before the comment on its line. In fixed form it may start with a C.
bool trailsCode(const SourceManager& sources, const ast::UnitComment& comment) {
  const StringRef before = sources.text({sources.lineOf(comment.range.begin).begin, comment.range.begin});
  return !before.rtrim(" \t=").drop_back().trim().empty();
}

/// `!= unit ignore` covers its own line if that has code, and otherwise the next that has.
bool readIgnore(Context& context, const ast::UnitComment& comment) {
  const StringRef text = comment.text.drop_front(StringRef("unit").size()).ltrim();
  if (!text.take_while(llvm::isAlnum).equals_insensitive("ignore") || text.contains("::")) return false;
  const SourceManager& sources = context.sources;
  const SourceFile& file = sources.fileOf(comment.range.begin);
  Range line = sources.lineOf(comment.range.begin);
  if (!trailsCode(sources, comment)) {
    do {
      const size_t end = file.text.find('\n', file.offsetOf(line.end));
      if (end == std::string::npos) return true;
      line = sources.lineOf(file.locationAt(end + 1));
    } while (sources.text(line).trim().empty() || sources.text(line).ltrim().starts_with("!"));
  }
  context.units->ignoredLines.push_back(line);
  return true;
}

void declareSlot(Context& context, const Annotation& annotation, const Symbol& array) {
  DeclaredSlot slot{{}, annotation.unit};
  for (const StringRef part : splitList(annotation.subscripts)) {
    // A section goes by its first element.
    std::string index = part.split(':').first.trim().lower();
    for (const typed::Scope* scope = annotation.scope; scope; scope = scope->parent)
      if (const Symbol* name = scope->names.lookup(index)) {
        const bool isConstant = name->value && name->type.isInteger() && name->rank() == 0;
        index = isConstant ? std::to_string(name->value->integer()) : name->name.str();
        break;
      }
    slot.indices.push_back(StringRef(index).substr(StringRef(index).rfind('%') + 1).str());
  }
  if (std::ssize(slot.indices) != array.rank() || !array.type.isNumeric())
    context.report(annotation.name.range, wrongRank, annotation.name, slot.indices.size());
  else if (annotation.unit->isUnit())
    context.units->declaredSlots[&array].push_back(std::move(slot));
  context.units->usesUnits = true;
}

class CommentReader {
public:
  CommentReader(Context& context, const ast::UnitComment& comment, const ast::DerivedType* type)
      : context(context), comment(comment), type(type) {}

  /// `following` are the statements after the comment; `leadsHeader` says that it stands before them all.
  void read(const ast::Stmt* preceding, ast::Block following, bool leadsHeader) {
    if (readIgnore(context, comment)) return;
    reportUnitExtension(context, comment.range, "a unit in a comment");
    const StringRef text = comment.text.drop_front(StringRef("unit").size()).split('!').first;
    const size_t colons = text.find("::");
    if (colons != StringRef::npos && text.take_front(colons).trim().empty())
      return declareUnit(text.substr(colons + 2));

    const Measure* unit = readUnit(text.take_front(colons));
    if (colons != StringRef::npos) {
      for (const StringRef part : splitList(text.substr(colons + 2))) annotateItem(part, unit);
      return;
    }
    if (const auto trailed = namesTrailedBy(context.sources, preceding, comment); !trailed.empty()) {
      for (const ast::Name& name : trailed) annotate({name.text, name.spelling, comment.range}, unit);
      return;
    }
    const typed::Procedure* procedure = context.procedure();
    if (leadsHeader && procedure && procedure->result)
      return annotate({procedure->result->name, procedure->result->spelling, comment.range}, unit);
    const auto* next = llvm::find_if(following, llvm::IsaPred<ast::TypeDeclaration>);
    if (next != following.end())
      for (const ast::Entity& entity : llvm::cast<ast::TypeDeclaration>(*next)->entities)
        annotate({entity.name.text, entity.name.spelling, comment.range}, unit);
    else if (!unit->isError() && !context.scope->isImported)
      context.report(comment.range, noDeclaration);
  }

private:
  Range rangeOf(StringRef part) const {
    const Location begin = comment.range.begin + (part.data() - comment.text.data());
    return {begin, begin + std::ssize(part)};
  }

  const Measure* readUnit(StringRef text) {
    return readCommentUnit(context, text.rtrim(), rangeOf(text).begin);
  }

  ast::Name readName(StringRef part) {
    const StringRef name = part.trim();
    if (!name.empty() && llvm::isAlpha(name[0]) &&
        llvm::all_of(name, [](char c) { return llvm::isAlnum(c) || c == '_'; }))
      return {context.arena.save(name.lower()), name, rangeOf(name)};
    context.report(rangeOf(name), expectedName);
    return {};
  }

  /// `x`, or `tracer(i_temp, :)`.
  void annotateItem(StringRef item, const Measure* unit) {
    const auto [head, rest] = item.trim().split('(');
    const bool hasSubscripts = rest.ends_with(")");
    const ast::Name name = readName(hasSubscripts ? head : item);
    if (name && hasSubscripts)
      context.units->annotations.push_back(
          {context.scope, name, unit, type ? findComponent(name.text) : nullptr, rest.drop_back()});
    else if (name)
      annotate(name, unit);
  }

  /// `speed = m/s`, or a name alone for an atomic unit.
  void declareUnit(StringRef text) {
    Measures& measures = context.units->measures;
    const size_t equals = text.find('=');
    const ast::Name name = readName(text.take_front(equals));
    if (!name) return;
    const std::string key = qualifiedName(context.scope, name.text);
    const Measure* unit = measures.error();
    if (equals == StringRef::npos) {
      unit = measures.newFactor(WordKind::Atomic, name.spelling, key).alone;
    } else if (const Measure* definition = readUnit(text.substr(equals + 1)); !definition->isError()) {
      Word& word = measures.newComposite(name.spelling, definition);
      measures.enrol(word, key);
      unit = word.alone;
    }
    if (!context.units->facts[context.scope].commentUnits.try_emplace(name.text, unit).second)
      context.report(name.range, namedTwice, name);
  }

  Symbol* findComponent(StringRef name) const {
    const Symbol* symbol = lookup(context, type->name);
    if (!symbol || !symbol->derived()) return nullptr;
    const auto found = std::ranges::find(symbol->derived()->components, name, &Symbol::name);
    return found == symbol->derived()->components.end() ? nullptr : *found;
  }

  void annotate(const ast::Name& name, const Measure* unit) {
    Symbol* entity = type ? findComponent(name.text) : findEntity(*context.scope, name.text);
    if (type && entity) {
      giveUnit(context, *entity, unit, name.range);
      context.units->annotated.insert(entity);
    } else if (type) {
      context.report(name.range, noVariable, name);
    } else if (entity && !entity->unit) {
      // Its type is not known yet, but initial values and unit functions need its unit.
      entity->unit = unit;
      context.units->usesUnits = true;
      context.units->annotated.insert(entity);
      context.units->annotations.push_back({context.scope, name, unit, entity});
    } else {
      context.units->annotations.push_back({context.scope, name, unit, nullptr});
    }
  }

  Context& context;
  const ast::UnitComment& comment;
  /// The definition that the comment stands in, if any.
  const ast::DerivedType* type;
};

/// A BLOCK's comments are those of its own scope.
void forEachNestedBlock(const ast::Stmt& statement, llvm::function_ref<void(ast::Block)> visit) {
  llvm::TypeSwitch<const ast::Stmt*>(&statement)
      .Case<ast::If, ast::Where>([&](const auto* choice) {
        for (const ast::Branch& branch : choice->branches) visit(branch.body);
      })
      .Case([&](const ast::SelectCase* select) {
        for (const ast::SelectCase::Case& arm : select->cases) visit(arm.body);
      })
      .Case<ast::Do, ast::DoConcurrent, ast::Forall, ast::Associate>(
          [&](const auto* loop) { visit(loop->body); });
}

void readComments(Context& context, ast::Block block, const ast::DerivedType* type) {
  const ast::Stmt* preceding = nullptr;
  for (const auto [index, statement] : llvm::enumerate(block)) {
    if (const auto* comment = dyn_cast<ast::UnitComment>(statement))
      CommentReader(context, *comment, type).read(preceding, block.drop_front(index), false);
    else
      preceding = statement;
    forEachNestedBlock(*statement, [&](ast::Block body) { readComments(context, body, nullptr); });
  }
}

} // namespace

void applyComments(Context& context, ast::Block statements, llvm::ArrayRef<const ast::UnitComment*> leading) {
  for (const ast::UnitComment* comment : leading)
    CommentReader(context, *comment, nullptr).read(nullptr, statements, true);
  readComments(context, statements, nullptr);
  // Looking a type up works out the constants that it uses, which by now have their units.
  for (const ast::Stmt* statement : statements)
    if (const auto* type = dyn_cast<ast::DerivedType>(statement)) readComments(context, type->body, type);
}

void finishComments(Context& context) {
  for (const Annotation& annotation : context.units->annotations) {
    Symbol* entity =
        annotation.entity ? annotation.entity : findEntity(*annotation.scope, annotation.name.text);
    const bool isSlot = !annotation.subscripts.empty();
    if (annotation.entity && entity->unit == annotation.unit && !isSlot) entity->unit = nullptr;
    if (entity && !isSlot) context.units->annotated.insert(entity);
    if (entity && isSlot)
      declareSlot(context, annotation, *entity);
    else if (entity)
      giveUnit(context, *entity, annotation.unit, annotation.name.range);
    else if (!annotation.scope->isImported)
      context.report(annotation.name.range, noVariable, annotation.name);
  }
}

void rejectStrayComment(Context& context, const ast::UnitComment& comment) {
  if (!readIgnore(context, comment)) context.report(comment.range, strayComment);
}

llvm::SmallVector<ast::Name, 2> namesTrailedBy(const SourceManager& sources, const ast::Stmt* statement,
                                               const ast::UnitComment& comment) {
  llvm::SmallVector<ast::Name, 2> names;
  const auto* declaration = llvm::dyn_cast_or_null<ast::TypeDeclaration>(statement);
  const StringRef text = comment.text.split('!').first;
  if (!declaration || text.contains("::") || text.contains_insensitive("ignore") ||
      !trailsCode(sources, comment))
    return names;
  const Range line = sources.lineOf(comment.range.begin);
  if (declaration->range.end < line.begin) return names;
  for (const ast::Entity& entity : declaration->entities)
    if (entity.name.range.begin >= line.begin && entity.name.range.begin < line.end)
      names.push_back(entity.name);
  if (names.empty())
    for (const ast::Entity& entity : declaration->entities) names.push_back(entity.name);
  return names;
}

} // namespace ufort::sema
