#include "sema/units/documentation/glossary.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <optional>

namespace ufort::sema {
namespace {

using llvm::StringRef;

struct Entry {
  llvm::SmallVector<StringRef, 2> names;
  StringRef description;
  /// Whether it is Doxygen's, which runs on until the next command.
  bool isCommand = false;
};

bool isNamePart(char c) { return llvm::isAlnum(c) || c == '_'; }

/// What follows the marker and any ornament, if the whole line is a comment. No statement of free form starts
/// with `C` and then a word.
std::optional<StringRef> commentOn(StringRef line) {
  const bool isFixed = line.starts_with_insensitive("c") && (line.size() == 1 || !isNamePart(line[1]));
  if (!isFixed) line = line.ltrim();
  if (!isFixed && (!line.starts_with("!") || line.starts_with("!=") || line.starts_with("!$")))
    return std::nullopt;
  return line.drop_front().ltrim("!<>-*| \t").rtrim("!| \t\r");
}

/// `u, v(i,k)`
llvm::SmallVector<StringRef, 2> takeNames(StringRef& text) {
  llvm::SmallVector<StringRef, 2> names;
  while (!text.empty() && llvm::isAlpha(text[0])) {
    names.push_back(text.take_while(isNamePart));
    text = text.drop_while(isNamePart);
    if (text.starts_with("(")) text = text.split(')').second;
    if (!text.consume_front(",")) break;
    if (StringRef next = text.ltrim(); text.size() - next.size() <= 1) text = next;
  }
  return names;
}

/// Code that has been commented out has operators, or no words.
bool isProse(StringRef description) {
  const StringRef start = description.take_until([](char c) { return c == '(' || c == '['; });
  if (start.empty()) return description.starts_with("[");
  if (start.starts_with("|")) return true;
  const bool isCall = start.size() < description.size() && !start.trim().contains(' ') && start.back() != ' ';
  return !isCall && start.find_first_of("=*+%&") == StringRef::npos &&
         llvm::count_if(start, llvm::isAlpha) >= 4;
}

std::optional<Entry> entryOn(StringRef line) {
  std::optional<StringRef> text = commentOn(line);
  if (!text) return std::nullopt;
  Entry entry;
  entry.isCommand = text->consume_front("\\param") || text->consume_front("@param");
  if (entry.isCommand) text = (text->ltrim().starts_with("[") ? text->split(']').second : *text).ltrim();
  entry.names = takeNames(*text);
  StringRef rest = text->ltrim();
  const size_t gap = text->size() - rest.size();
  // `qIc1 (qicen) :: enthalpy`
  if (rest.starts_with("(") && rest.split(')').second.ltrim().starts_with("::"))
    rest = rest.split(')').second.ltrim();
  const bool isEquation = rest.starts_with("=");
  const bool isMarked =
      isEquation || rest.starts_with(":") || rest.starts_with("- ") || rest.starts_with("--");
  entry.description = rest.ltrim(":=-").ltrim();
  // A last column may give the size.
  if (const StringRef rest = entry.description.rtrim("0123456789"); rest.ends_with("  "))
    entry.description = rest.rtrim();
  if (entry.names.empty() || !(entry.isCommand || isMarked || gap >= 2)) return std::nullopt;
  if (isEquation && !entry.description.take_until([](char c) { return !llvm::isAlpha(c) && c != ' '; })
                         .trim()
                         .contains(' '))
    return std::nullopt;
  return entry.isCommand || rest.starts_with("::") || isProse(entry.description) ? std::optional(entry)
                                                                                 : std::nullopt;
}

bool endsProcedure(StringRef line) {
  line = line.ltrim();
  if (line.consume_front_insensitive("contains")) return line.split('!').first.trim().empty();
  if (!line.consume_front_insensitive("end")) return false;
  line = line.split('!').first.trim();
  const StringRef word = line.take_while(isNamePart);
  return line.empty() || word.equals_insensitive("subroutine") || word.equals_insensitive("function") ||
         word.equals_insensitive("module") || word.equals_insensitive("program");
}

/// With the lines below it that are indented further than its names.
CommentText textOfEntry(const SourceFile& file, size_t offset) {
  constexpr size_t mostLines = 4;
  auto [line, rest] = StringRef(file.text).drop_front(offset).split('\n');
  const Entry entry = *entryOn(line);
  const ptrdiff_t column = entry.names[0].data() - line.data();
  CommentText text;
  text.isLoose = !entry.isCommand;
  text.append(file, entry.description);
  for (size_t count = 1; count < mostLines; ++count) {
    std::tie(line, rest) = rest.split('\n');
    const StringRef more = commentOn(line).value_or("");
    const bool runsOn = entry.isCommand ? !more.starts_with("\\") && !more.starts_with("@")
                                        : more.data() - line.data() > column + 2;
    if (more.empty() || !runsOn || (!entry.isCommand && isGlossaryEntry(line))) break;
    text.append(file, more);
  }
  return text;
}

} // namespace

bool isGlossaryEntry(StringRef line) { return entryOn(line).has_value(); }

Glossary::Glossary(const SourceFile& file) : file(file) {
  for (const StringRef line : llvm::split(file.text, '\n')) {
    const size_t offset = line.data() - file.text.data();
    if (endsProcedure(line))
      ends.push_back(offset);
    else if (const std::optional<Entry> entry = entryOn(line))
      for (const StringRef name : entry->names) entries[name.lower()].push_back(offset);
  }
}

llvm::SmallVector<CommentText, 1> Glossary::entriesFor(StringRef name, Location declaration,
                                                       bool isDummy) const {
  const auto found = entries.find(name);
  if (found == entries.end()) return {};
  const size_t place = file.offsetOf(declaration);
  const auto end = llvm::upper_bound(ends, place);
  const size_t first = end == ends.begin() ? 0 : end[-1];
  const size_t last = !isDummy ? place : end == ends.end() ? file.text.size() : *end;
  llvm::SmallVector<CommentText, 1> texts;
  for (const auto* at = llvm::lower_bound(found->second, first); at != found->second.end() && *at < last;
       ++at)
    texts.push_back(textOfEntry(file, *at));
  return texts;
}

} // namespace ufort::sema
