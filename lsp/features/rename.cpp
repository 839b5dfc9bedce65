// Renames, or says why that could change what the program does.
#include "lsp/features/describe.h"
#include "lsp/features/enclosing.h"
#include "lsp/features/features.h"
#include "lsp/features/occurrences.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Symbol;
using typed::SymbolKind;

llvm::Error refusal(const llvm::Twine& reason) { return failure(protocol::ErrorCode::RequestFailed, reason); }

std::string placeText(const Source& source, const char* place) {
  return (llvm::sys::path::filename(source.path) + ":" + llvm::Twine(source.text.lineOf(place) + 1)).str();
}

/// What stands in the way whatever the new name is; empty if nothing does.
StringRef obstacleTo(Snapshot& snapshot, const Meaning& meaning) {
  if (!meaning.symbol && !meaning.module) return "there is no name of this program here";
  const Symbol* symbol = meaning.symbol ? &principal(snapshot, *meaning.symbol) : nullptr;
  const typed::Scope* owner = symbol ? symbol->owner : meaning.module;
  if (owner && owner->isImported) return "it belongs to a module outside this project";
  if (!symbol) return "";
  if (!symbol->range.isValid()) return "several modules give it a meaning; rename it in one of those";
  if (symbol->isDummy() && owner->procedure && owner->procedure->isSeparate)
    return "its procedure's interface and body must agree on it";
  if (symbol->has(Attribute::BindC)) return "C code may know it by this name";
  if (symbol->kind == SymbolKind::Namelist) return "input files know it by this name";
  if (symbol->isProcedure() && !symbol->isDummy() && symbol->has(Attribute::External) &&
      !(symbol->procedure() && (symbol->procedure()->hasBody || symbol->procedure()->isAbstract)) &&
      !symbol->isPointer())
    return "it is defined outside this project";
  const std::optional<sema::EntityUnit> unit = unitOf(snapshot, *symbol);
  return unit && unit->origin == sema::UnitOrigin::Metadata ? "a .meta file knows it by this name" : "";
}

class Renaming {
public:
  Renaming(Snapshot& snapshot, const Meaning& meaning, StringRef oldName, StringRef newName)
      : snapshot(snapshot), meaning(meaning), identity(snapshot, meaning), oldName(oldName), newName(newName),
        files(filesThatSee(snapshot, meaning)), spans(occurrencesOf(snapshot, meaning, files)) {
    // A name that USE gives is renamed apart from the one that it stands for.
    llvm::erase_if(spans, [&](const Span& span) { return !isOldName(span.text); });
  }

  /// Empty if there is none.
  std::string findObstacle() {
    for (const auto check : {&Renaming::checkType, &Renaming::checkMentions, &Renaming::checkPlaces,
                             &Renaming::checkWidths, &Renaming::checkClashes})
      if (obstacle.empty()) (this->*check)();
    return obstacle;
  }

  json::Value edits() const {
    protocol::WorkspaceEdit edit;
    for (const Span& span : spans) edit.changes[span.source->uri].push_back({span.range(), newName.str()});
    return edit;
  }

private:
  bool isOldName(StringRef text) const {
    std::string squeezed = text.str();
    llvm::erase(squeezed, ' ');
    return oldName.equals_insensitive(squeezed);
  }

  void refuse(const llvm::Twine& reason, const Source& source, const char* place) {
    if (obstacle.empty()) obstacle = (reason + ", at " + placeText(source, place)).str();
  }

  void checkType() {
    if (llvm::toLower(oldName[0]) == llvm::toLower(newName[0])) return;
    for (const auto& [range, symbol] : snapshot.analysis.context.mentions)
      if (symbol->has(Attribute::ImplicitlyTyped) && identity.is({symbol}))
        obstacle = "its type comes from its first letter; keep that, or declare it first";
  }

  void checkMentions() {
    const std::optional<Span> home = snapshot.spanOf(declarationOf(snapshot, meaning));
    const bool isLocal = meaning.symbol && meaning.symbol->owner && meaning.symbol->owner->procedure;
    for (const Range mention : identity.mentions()) {
      const Span span = *snapshot.spanOf(mention);
      const auto isWithin = [&](const Span& other) {
        return span.text.begin() <= other.text.begin() && other.text.end() <= span.text.end();
      };
      if (span.text.contains('\n') && span.isExact)
        refuse("it is split over two lines", *span.source, span.text.begin());
      if (!span.isExact && isOldName(snapshot.sources.text(mention)) && llvm::none_of(spans, isWithin))
        refuse("a macro makes the name", *span.source, span.text.begin());
      if (isLocal && !span.source->parsed && span.source != home->source)
        refuse("an included file uses it, which may serve others too", *span.source, span.text.begin());
    }
  }

  void checkPlaces() {
    const Symbol* symbol = meaning.symbol;
    for (const Span& span : spans) {
      const Cursor cursor(snapshot, *span.source, span.text.begin());
      const Statement& statement = cursor.statement;
      if (statement[0].is("namelist") && statement[1].is("/"))
        refuse("input files know it by this name, from the NAMELIST", *span.source, cursor.place);
      if (!symbol || !symbol->isProcedure() || !symbol->owner || !cursor.scope()) continue;
      const int index = cursor.nameIndex();
      const bool namesBinding = typeDefinitionAt(*cursor.scope(), span.source->locate(cursor.place)) &&
                                !statement[0].is("final") && statement.openBefore(index) < 0 &&
                                (statement[0].is("generic") || !statement[index - 1].is("=>"));
      if (namesBinding || statement[index - 1].is("%"))
        refuse("it is the name of a binding, which other types may override", *span.source, cursor.place);
    }
  }

  void checkWidths() {
    std::map<const char*, size_t> widths;
    for (const Span& span : spans) {
      const Text& text = span.source->text;
      const editing::SourceLine& line = text.parts(text.lineOf(span.text.begin()));
      if (!text.layout.isFixed() || line.code.empty()) continue;
      size_t& width =
          widths.try_emplace(line.code.begin(), editing::fixedMarginWidth + line.code.size()).first->second;
      width = width + newName.size() - span.text.size();
      // What stands beyond the last column would move into the code.
      const StringRef comment = line.comment.ltrim();
      const bool movesLabel =
          !comment.empty() && !comment.starts_with("!") && newName.size() < span.text.size();
      if (width > text.layout.width || movesLabel)
        refuse("the line would no longer fit the columns of fixed form", *span.source, span.text.begin());
    }
  }

  void checkClashes() {
    if (oldName.equals_insensitive(newName)) return;
    const std::string taken = "'" + newName.str() + "' already has a meaning";
    const Symbol* symbol = meaning.symbol;
    const bool isComponent = symbol && (symbol->kind == SymbolKind::Component || !symbol->owner);
    for (const Span& span : spans) {
      const Cursor cursor(snapshot, *span.source, span.text.begin());
      const bool isKeyword =
          cursor.statement[cursor.nameIndex() + 1].is("=") && !identity.is({lookup(cursor.scope(), oldName)});
      if (meaning.module ? cursor.moduleNamed(newName) != nullptr
                         : !isComponent && !isKeyword && lookup(cursor.scope(), newName))
        refuse(taken, *span.source, cursor.place);
    }
    // Where the new name is in use already, it must not come to mean this.
    for (const auto& [path, text] : snapshot.files.read) {
      if (!symbol || !StringRef(text).contains_insensitive(newName)) continue;
      forEachWord(snapshot, snapshot.indexed(path), newName, [&](const Cursor& cursor, int index) {
        const Meaning other = cursor.meaningOf(index);
        if (other && (isComponent ? sharesType(cursor) : wouldCapture(cursor, index, other)))
          refuse(taken, cursor.source, cursor.place);
      });
    }
  }

  /// Whether the place is in the definition of a type that has the component.
  bool sharesType(const Cursor& cursor) const {
    const ast::DerivedType* definition =
        cursor.scope() ? typeDefinitionAt(*cursor.scope(), cursor.source.locate(cursor.place)) : nullptr;
    const Symbol* type = definition ? lookup(cursor.scope(), definition->name.text) : nullptr;
    if (!type || !type->derived()) return false;
    const std::vector<Member> members = membersOf(*type->derived());
    return llvm::any_of(members, [&](const Member& each) { return identity.is({each.symbol}); }) &&
           llvm::any_of(members, [&](const Member& each) { return each.name.equals_insensitive(newName); });
  }

  bool wouldCapture(const Cursor& cursor, int index, const Meaning& other) const {
    if (cursor.statement[index - 1].is("%") || (other.symbol && other.symbol->kind == SymbolKind::Component))
      return false;
    const Symbol& renamed = principal(snapshot, *meaning.symbol);
    const auto isGlobal = [](const Symbol& symbol) {
      return symbol.has(Attribute::External) && !symbol.isDummy();
    };
    if (isGlobal(renamed) && other.symbol && isGlobal(*other.symbol)) return true;
    const Symbol* visible = lookup(cursor.scope(), oldName);
    if (!identity.is({visible})) return false;
    // What an inner scope declares goes on hiding it.
    const Symbol* inner = other.symbol;
    return !inner || inner->has(Attribute::ImplicitlyTyped) || !inner->owner || !inner->owner->procedure ||
           inner->owner == visible->owner || identity.is({inner->owner->names.lookup(oldName.lower())});
  }

  Snapshot& snapshot;
  const Meaning meaning;
  const Identity identity;
  const StringRef oldName;
  const StringRef newName;
  const std::vector<const Source*> files;
  std::vector<Span> spans;
  std::string obstacle;
};

} // namespace

Answer prepareRename(const Request& request) {
  const Cursor cursor = request.cursor();
  const int index = cursor.nameIndex();
  if (const StringRef obstacle = obstacleTo(request.snapshot, cursor.meaningOf(index)); !obstacle.empty())
    return refusal("cannot rename: " + obstacle);
  return cursor.source.text.rangeOf(cursor.statement[index].text);
}

Answer rename(const Request& request) {
  constexpr size_t longestName = 63;
  const StringRef newName = at(request.parameters, {"newName"}).getAsString().value_or("");
  if (newName.empty() || !llvm::isAlpha(newName[0]) || !llvm::all_of(newName, isNamePart) ||
      newName.size() > longestName)
    return refusal("'" + newName + "' is not a Fortran name");
  if (Answer range = prepareRename(request); !range) return range;

  const Cursor cursor = request.cursor();
  const int index = cursor.nameIndex();
  Renaming renaming(request.snapshot, cursor.meaningOf(index), cursor.statement[index].text, newName);
  if (const std::string obstacle = renaming.findObstacle(); !obstacle.empty())
    return refusal("cannot rename: " + obstacle);
  return renaming.edits();
}

} // namespace ufort::lsp
