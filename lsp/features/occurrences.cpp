#include "lsp/features/occurrences.h"

#include "lsp/features/enclosing.h"
#include "lsp/features/features.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>

#include <set>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Symbol;

/// The specific procedure that a generic name calls at a place, or null.
const Symbol* specificAt(const Cursor& cursor, const Token& name) {
  const Location location = cursor.source.locate(name.text.begin());
  const auto path = expressionsAt(cursor.snapshot, cursor.source, location);
  for (const typed::Expr* expr : llvm::reverse(path))
    if (const auto* call = llvm::dyn_cast<typed::Call>(expr))
      return call->generic && call->callee && name.is(call->generic->name) ? typed::lastSymbol(*call->callee)
                                                                           : nullptr;
  return nullptr;
}

} // namespace

Identity::Identity(Snapshot& snapshot, const Meaning& meaning)
    : snapshot(snapshot), meaning(meaning), declaration(declarationOf(snapshot, meaning)) {}

bool Identity::is(const Meaning& other) const {
  if (!meaning.symbol || !other.symbol) return meaning.module && meaning.module == other.module;
  if (other.symbol->name != meaning.symbol->name) return false;
  // An external procedure that no file defines is declared by each that calls it.
  if (meaning.symbol->isProcedure() && !meaning.symbol->linkName.empty() &&
      meaning.symbol->linkName == other.symbol->linkName)
    return true;
  const Range theirs = declarationOf(snapshot, other);
  if (!declaration.isValid() || !theirs.isValid()) return meaning.symbol == other.symbol;
  return theirs == declaration ||
         snapshot.spanOf(theirs)->text.begin() == snapshot.spanOf(declaration)->text.begin();
}

std::vector<Range> Identity::mentions() const {
  std::vector<Range> found;
  if (!meaning.symbol) return found;
  llvm::DenseMap<const Symbol*, bool> verdicts;
  for (const auto& [range, symbol] : snapshot.analysis.context.mentions) {
    if (symbol->name != meaning.symbol->name) continue;
    const auto [verdict, isNew] = verdicts.try_emplace(symbol);
    if (isNew) verdict->second = is({symbol});
    if (verdict->second) found.push_back(range);
  }
  return found;
}

void forEachWord(Snapshot& snapshot, const Source& source, StringRef word,
                 llvm::function_ref<void(const Cursor&, int)> visit) {
  const StringRef text = source.text.whole;
  const std::string lower = text.lower();
  const std::string wanted = word.lower();
  for (size_t start = 0; !wanted.empty() && (start = lower.find(wanted, start)) != std::string::npos;
       ++start) {
    // The kind of `1.0_wp` follows an underscore, so only the tokens can tell that it is a word.
    if (isNamePart(lower[start + wanted.size()]) || (start != 0 && llvm::isAlpha(lower[start - 1]))) continue;
    const Cursor cursor(snapshot, source, text.begin() + start);
    const int index = cursor.nameIndex();
    if (cursor.statement.kind != Statement::Kind::Prose &&
        cursor.statement[index].text.begin() == cursor.place)
      visit(cursor, index);
  }
}

std::vector<const Source*> filesThatSee(Snapshot& snapshot, const Meaning& meaning) {
  llvm::SetVector<const Source*> files;
  const auto add = [&](Range range) {
    if (range.isValid()) files.insert(&snapshot.indexed(snapshot.sources.position(range.begin).path));
  };
  add(declarationOf(snapshot, meaning));
  llvm::for_each(Identity(snapshot, meaning).mentions(), add);
  const Symbol* symbol = meaning.symbol;
  const bool isLocal =
      symbol && symbol->owner && symbol->owner->procedure && !symbol->isDummy() && !symbol->isProcedure();
  const StringRef name = symbol ? symbol->name : meaning.module->name;
  for (const auto& [path, text] : snapshot.files.read)
    if (!isLocal && StringRef(text).lower().find(name) != std::string::npos)
      files.insert(&snapshot.indexed(path));
  return {files.begin(), files.end()};
}

std::vector<Span> occurrencesOf(Snapshot& snapshot, const Meaning& meaning,
                                llvm::ArrayRef<const Source*> files) {
  const Identity identity(snapshot, meaning);
  std::set<std::string> words{(meaning.symbol ? meaning.symbol->name : meaning.module->name).str()};
  std::map<const char*, Span> found;
  for (const Range mention : identity.mentions()) {
    const Span span = *snapshot.spanOf(mention);
    if (!span.isExact || !llvm::is_contained(files, span.source)) continue;
    found.emplace(span.text.begin(), span);
    words.insert(span.text.lower());
  }
  for (const Source* source : files)
    for (const std::string& word : words)
      forEachWord(snapshot, *source, word, [&](const Cursor& cursor, int index) {
        if (!found.contains(cursor.place) && identity.is(cursor.meaningOf(index)))
          found.emplace(cursor.place, Span{source, cursor.statement[index].text});
      });
  std::vector<Span> spans;
  for (const auto& entry : found) spans.push_back(entry.second);
  std::ranges::sort(
      spans, {}, [](const Span& span) { return std::pair(StringRef(span.source->path), span.text.begin()); });
  return spans;
}

Answer definition(const Request& request) {
  Snapshot& snapshot = request.snapshot;
  const Cursor cursor = request.cursor();
  const int index = cursor.nameIndex();
  Meaning meaning = cursor.meaningOf(index);
  if (!meaning) return nullptr;
  if (const Symbol* specific = specificAt(cursor, cursor.statement[index])) meaning = {specific};
  // A result variable is wanted for its own declaration.
  const bool isResult = meaning.symbol && meaning.symbol->has(typed::Attribute::Result);
  const std::optional<Span> span =
      snapshot.spanOf(isResult ? meaning.symbol->range : declarationOf(snapshot, meaning));
  // What gfortran compiled has no text to show.
  const bool isShown = span && !StringRef(span->source->path).ends_with(".mod");
  return isShown ? json::Value(json::Array{span->location()}) : nullptr;
}

Answer references(const Request& request) {
  Snapshot& snapshot = request.snapshot;
  const Cursor cursor = request.cursor();
  const Meaning meaning = cursor.meaningOf(cursor.nameIndex());
  if (!meaning.symbol && !meaning.module) return nullptr;
  const std::optional<Span> declaration = snapshot.spanOf(declarationOf(snapshot, meaning));
  const bool wantsDeclaration =
      at(request.parameters, {"context", "includeDeclaration"}).getAsBoolean().value_or(true);
  json::Array locations;
  for (const Span& span : occurrencesOf(snapshot, meaning, filesThatSee(snapshot, meaning)))
    if (wantsDeclaration || !declaration || span.text.begin() != declaration->text.begin())
      locations.push_back(span.location());
  return locations;
}

Answer highlights(const Request& request) {
  const Cursor cursor = request.cursor();
  const int index = cursor.nameIndex();
  const Meaning meaning = cursor.meaningOf(index);
  if (!meaning.symbol && !meaning.module) return nullptr;
  const Identity identity(request.snapshot, meaning);
  json::Array ranges;
  forEachWord(
      request.snapshot, cursor.source, cursor.statement[index].text, [&](const Cursor& other, int word) {
        if (identity.is(other.meaningOf(word)))
          ranges.push_back(json::Object{{"range", other.source.text.rangeOf(other.statement[word].text)}});
      });
  return ranges;
}

} // namespace ufort::lsp
