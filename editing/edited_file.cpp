#include "editing/edited_file.h"

#include "frontend/special_lines.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::editing {
namespace {

using llvm::StringRef;

std::string onOneLine(StringRef text) {
  return llvm::join(llvm::map_range(llvm::split(text, '\n'), [](StringRef line) { return line.trim(); }),
                    "; ");
}

} // namespace

/// Applies the changes, in order, to the lines of one statement after another.
class EditedFile::Rewriter {
public:
  explicit Rewriter(const EditedFile& file)
      : layout(file.layout), ending(file.ending), changes(file.changes), next(changes.begin()) {}

  void write(llvm::ArrayRef<SourceLine> lines, std::string& out) {
    std::vector<Edited> edited;
    for (const SourceLine& line : lines) edited.push_back(edit(line));
    const auto isLeft = [](const Edited& line) { return !StringRef(line.code).trim().empty(); };
    const auto first = llvm::find_if(edited, isLeft);
    for (auto line = edited.begin(); line != edited.end(); ++line) {
      const SourceLine& original = lines[line - edited.begin()];
      const bool losesMark = !original.mark.empty() && std::none_of(line + 1, edited.end(), isLeft);
      const bool moves = line == first && line != edited.begin();
      const bool isTooLong =
          !layout.isFixed() && original.mark.end() > original.margin.begin() + layout.width;
      if (original.code.empty() || (!line->isChanged && !losesMark && !moves && !isTooLong))
        out += original.whole();
      else if (!isLeft(*line))
        writeComment(original, out);
      else
        writeCode(original, moves ? lines.front().margin : original.margin, *line, losesMark, out);
    }
  }

private:
  struct Edited {
    std::string code;
    /// How many characters at the end of the code follow the last change.
    size_t unchangedTail = 0;
    bool isChanged = false;
  };

  Edited edit(const SourceLine& line) {
    Edited result;
    if (line.code.empty()) return result;
    result.isChanged = done > line.code.begin();
    auto copyUpTo = [&](const char* end) {
      const char* begin = std::max(done, line.code.begin());
      result.unchangedTail = std::max(begin, end) - begin;
      result.code.append(begin, result.unchangedTail);
    };
    for (; next != changes.end() && next->begin <= line.code.end(); ++next) {
      const Change& change = *next;
      copyUpTo(change.begin);
      if (change.begin >= done) result.code += change.text;
      done = std::max(done, change.end);
      result.isChanged = true;
    }
    copyUpTo(line.code.end());
    return result;
  }

  /// What is left of a line whose code has gone.
  void writeComment(const SourceLine& line, std::string& out) const {
    const StringRef comment = line.comment.ltrim();
    if (!comment.starts_with("!")) return;
    const size_t depth = line.code.size() - line.code.ltrim().size();
    out.append(depth + (layout.isFixed() ? fixedMarginWidth : line.margin.size()), ' ');
    out += comment.str() + line.ending.str();
  }

  void writeCode(const SourceLine& line, StringRef margin, const Edited& edited, bool losesMark,
                 std::string& out) const {
    StringRef code = edited.code;
    if (layout.isFixed() && line.closingQuote) {
      // The string takes in every column up to the last, so it must stay where it is.
      const StringRef tail = code.take_back(edited.unchangedTail);
      const size_t column = fixedMarginWidth + line.code.size() - tail.size();
      size_t used = writeWrapped(out, margin, code.drop_back(tail.size()), line.openingQuote, layout, ending);
      if (used > column) {
        out += ending.str() + fixedContinuation.str();
        used = fixedMarginWidth;
      }
      out += std::string(column - used, ' ') + tail.str() + line.comment.str() + line.ending.str();
      return;
    }
    if (!line.closingQuote && line.mark != "&") code = code.rtrim();
    const size_t used = writeWrapped(out, margin, code, line.openingQuote, layout, ending);
    if (!losesMark) out += line.mark.take_back(2);
    // A comment stays in its column if there is room, and sequence numbers must.
    const StringRef comment = line.comment.ltrim();
    if (!comment.empty()) {
      const size_t column =
          (layout.isFixed() ? fixedMarginWidth : margin.size()) + (comment.begin() - line.code.begin());
      const size_t now = used + (losesMark ? 0 : std::min<size_t>(line.mark.size(), 2));
      out += std::string(column > now ? column - now : 1, ' ') + comment.str();
    }
    out += line.ending;
  }

  Layout layout;
  StringRef ending;
  const std::multiset<Change>& changes;
  std::multiset<Change>::const_iterator next;
  /// The end of what has been replaced so far.
  const char* done = nullptr;
};

EditedFile::EditedFile(const SourceFile& source, Layout layout)
    : source(source), layout(layout), lines(splitLines(source.text, layout)) {
  if (!lines.empty() && !lines.front().ending.empty()) ending = lines.front().ending;
}

void EditedFile::replace(Range range, std::string text) {
  changes.insert({pointerTo(range.begin), pointerTo(range.end), std::move(text)});
}

void EditedFile::removeWithSeparator(Range range) {
  changes.insert({findCode(pointerTo(range.begin) - 1, -1), pointerTo(range.end), ""});
}

void EditedFile::removeStatement(const ast::Line& statement) {
  const char* begin =
      pointerTo(statement.label && !layout.isFixed() ? statement.label.range.begin : statement.range.begin);
  const char* end = pointerTo(statement.range.end);
  if (const char* after = findCode(end, 1)) {
    const char* following = findCode(after + 1, 1);
    end = following ? following : after + 1;
  } else if (const char* before = findCode(begin - 1, -1); before && *before == ';') {
    begin = before;
  }
  changes.insert({begin, end, ""});
}

void EditedFile::addBefore(const ast::Line& statement, StringRef text) {
  const char* start = pointerTo(statement.range.begin);
  if (findCode(start - 1, -1)) return insert(statement.range.begin, onOneLine(text) + "; ");
  size_t previous = lineIndex(start);
  const size_t index = previous;
  while (previous > 0 && (lines[--previous].code.empty() || lines[previous].isContinuation)) {
  }
  additions[index] += layOut(text, indentationFrom(previous), layout, ending);
}

void EditedFile::addAfter(const ast::Line& statement, StringRef text) {
  const char* end = pointerTo(statement.range.end);
  if (findCode(end, 1)) return insert(statement.range.end, "; " + onOneLine(text));
  const size_t index = endOfStatement(lineIndex(end - 1));
  additions[index] += layOut(text, indentationFrom(index), layout, ending);
}

char EditedFile::codeBefore(Location place) const {
  const char* found = findCode(pointerTo(place) - 1, -1);
  return found ? *found : ';';
}

char EditedFile::codeFrom(Location place) const {
  const char* found = findCode(pointerTo(place), 1);
  return found ? *found : ';';
}

std::string EditedFile::text(llvm::function_ref<std::optional<std::string>(StringRef)> expandInclude) const {
  std::string out;
  Rewriter rewriter(*this);
  for (size_t index = 0, end = 0; index < lines.size(); index = end) {
    end = endOfStatement(index);
    if (const auto added = additions.find(index); added != additions.end()) out += added->second;
    const std::optional<StringRef> name = includedName(lines[index].code);
    if (const std::optional<std::string> included = name ? expandInclude(*name) : std::nullopt)
      out += "! " + lines[index].whole().ltrim().str() + *included;
    else
      rewriter.write(llvm::ArrayRef(lines).slice(index, end - index), out);
  }
  if (!out.empty() && !lines.empty() && lines.back().ending.empty()) out += ending;
  return out;
}

size_t EditedFile::lineIndex(const char* place) const {
  const auto isBefore = [&](const SourceLine& line) { return line.ending.end() <= place; };
  return std::min<size_t>(llvm::partition_point(lines, isBefore) - lines.begin(), lines.size() - 1);
}

size_t EditedFile::endOfStatement(size_t index) const {
  size_t end = index + 1;
  if (lines[index].code.empty()) return end;
  for (size_t later = end; later < lines.size() && (lines[later].isContinuation || lines[later].code.empty());
       ++later)
    if (lines[later].isContinuation) end = later + 1;
  return end;
}

/// The first character of code, from a place on in a direction, before the continued lines end.
const char* EditedFile::findCode(const char* place, int direction) const {
  // The place may be just outside its line, at either end.
  for (size_t index = lineIndex(direction > 0 ? place - 1 : place + 1); index < lines.size();
       index += direction) {
    const StringRef code = lines[index].code;
    if (direction > 0) {
      if (!code.empty() && code.begin() >= place && !lines[index].isContinuation) return nullptr;
      const StringRef rest = code.substr(std::max(place, code.begin()) - code.begin()).ltrim();
      if (!rest.empty()) return rest.begin();
    } else {
      const StringRef rest = code.take_front(std::max(place + 1, code.begin()) - code.begin()).rtrim();
      if (!rest.empty()) return rest.end() - 1;
      if (!code.empty() && !lines[index].isContinuation) return nullptr;
    }
  }
  return nullptr;
}

/// That of the first line of code from an index on, beyond the fixed margin.
std::string EditedFile::indentationFrom(size_t index) const {
  while (index + 1 < lines.size() && lines[index].code.empty()) ++index;
  const SourceLine& line = lines[std::min(index, lines.size() - 1)];
  return (layout.isFixed() ? line.code.take_while(llvm::isSpace) : line.margin).str();
}

std::string layOut(StringRef text, StringRef indentation, Layout layout, StringRef ending) {
  std::string out;
  for (const StringRef line : llvm::split(text, '\n')) {
    const std::string indented = indentation.str() + line.str();
    const StringRef code = StringRef(indented).ltrim();
    if (code.empty() || code.starts_with("!"))
      out += std::string(layout.isFixed() && !code.empty() ? fixedMarginWidth : 0, ' ') +
             StringRef(indented).rtrim().str();
    else if (layout.isFixed())
      writeWrapped(out, std::string(fixedMarginWidth, ' '), indented, '\0', layout, ending);
    else
      writeWrapped(out, StringRef(indented).drop_back(code.size()), code, '\0', layout, ending);
    out += ending;
  }
  return out;
}

} // namespace ufort::editing
