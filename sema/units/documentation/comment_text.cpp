#include "sema/units/documentation/comment_text.h"

#include "sema/units/documentation/glossary.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <optional>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr size_t mostLines = 12;

/// A line of a file, from which its neighbours can be reached.
class Line {
public:
  Line(StringRef file, size_t offset) : file(file) {
    begin = file.take_front(offset).find_last_of('\n') + 1;
    end = std::min(file.find('\n', offset), file.size());
  }

  StringRef text() const { return file.slice(begin, end).rtrim(); }
  std::optional<Line> next() const {
    return end < file.size() ? std::optional(Line(file, end + 1)) : std::nullopt;
  }
  std::optional<Line> previous() const { return begin ? std::optional(Line(file, begin - 1)) : std::nullopt; }

  /// From the `!` on.
  StringRef comment() const {
    const StringRef line = text();
    char quote = 0;
    for (const auto [index, c] : llvm::enumerate(line)) {
      if (quote)
        quote = c == quote ? 0 : quote;
      else if (c == '\'' || c == '"')
        quote = c;
      else if (c == '!')
        return line.substr(index);
    }
    return line.take_back(0);
  }

  StringRef code() const { return text().drop_back(comment().size()); }
  bool isComment() const { return text().ltrim().starts_with("!"); }
  size_t commentColumn() const { return text().size() - comment().size(); }

private:
  StringRef file;
  size_t begin;
  size_t end;
};

bool isMarkedAsFollowing(StringRef comment) { return comment.starts_with("!<") || comment.starts_with("!!"); }

StringRef withoutMarker(StringRef comment) { return comment.ltrim("!<> \t"); }

/// An annotation or a directive is no description.
bool isProse(StringRef comment) { return !comment.starts_with("!=") && !comment.starts_with("!$"); }

CommentText trailingComment(const SourceFile& file, const Line& line) {
  CommentText text;
  const StringRef own = line.comment();
  if (!isProse(own)) return text;
  if (!own.empty()) text.append(file, withoutMarker(own));
  std::optional<Line> next = line.next();
  for (size_t count = 1; next && next->isComment() && count < mostLines; next = next->next(), ++count) {
    const StringRef more = next->comment();
    // A plain comment runs on where the next stands right under it.
    const size_t column = next->commentColumn();
    const bool isUnder = !own.empty() && column + 2 >= line.commentColumn() && !more.starts_with("!>");
    const bool isMarked =
        isMarkedAsFollowing(more) && (own.empty() || isMarkedAsFollowing(own)) && column > 0;
    if (!isProse(more) || (!isUnder && !isMarked)) break;
    text.append(file, withoutMarker(more));
  }
  return text;
}

CommentText commentAbove(const SourceFile& file, const Line& line) {
  llvm::SmallVector<StringRef, 4> lines;
  size_t opening = 0;
  for (auto above = line.previous(); above && above->isComment() && lines.size() < mostLines;
       above = above->previous()) {
    const StringRef comment = above->comment();
    if (comment.starts_with("!=")) continue;
    if (!comment.starts_with("!>") && !comment.starts_with("!!")) break;
    lines.push_back(comment);
    if (comment.starts_with("!>")) opening = lines.size();
  }
  CommentText text;
  for (const StringRef comment : llvm::reverse(llvm::ArrayRef(lines).take_front(opening)))
    text.append(file, withoutMarker(comment));
  return text;
}

/// The plain comment that stands over a declaration of one name, if the two are set apart from other
/// declarations. Otherwise it may be the heading of several.
CommentText headingAbove(const SourceFile& file, const Line& line) {
  const auto declares = [](const std::optional<Line>& one) {
    return one && !one->isComment() && one->code().contains("::");
  };
  const StringRef entity = line.code().split("::").second.trim();
  const StringRef rest = entity.drop_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  const bool isAlone = !entity.empty() && !rest.rsplit(')').second.contains(',') && !rest.ends_with("&") &&
                       !rest.ltrim().starts_with(",") && (rest.contains(')') || !rest.contains(','));
  if (!isAlone || !line.comment().empty() || declares(line.next())) return {};
  constexpr size_t mostHeadingLines = 3;
  llvm::SmallVector<StringRef, 4> lines;
  std::optional<Line> above = line.previous();
  for (; above && above->isComment() && !withoutMarker(above->comment()).empty(); above = above->previous()) {
    if (!isProse(above->comment()) || isGlossaryEntry(above->text()) || lines.size() == mostHeadingLines)
      return {};
    lines.push_back(withoutMarker(above->comment()));
  }
  CommentText text;
  text.isLoose = true;
  if (above && !above->code().trim().empty()) return text;
  for (const StringRef comment : llvm::reverse(lines)) text.append(file, comment);
  return text;
}

} // namespace

void CommentText::append(const SourceFile& file, StringRef line) {
  if (!joined.empty()) joined += ' ';
  starts.emplace_back(joined.size(), file.locationAt(line.data() - file.text.data()));
  joined += line;
}

Location CommentText::locationOf(size_t offset) const {
  const auto* after = llvm::partition_point(starts, [&](const auto& start) { return start.first <= offset; });
  return after[-1].second + static_cast<int64_t>(offset - after[-1].first);
}

Range CommentText::rangeOf(StringRef part) const {
  const size_t offset = part.data() - joined.data();
  return {locationOf(offset), locationOf(offset + part.size())};
}

bool CommentText::setsApart(StringRef part) const {
  const StringRef before = text().take_front(part.data() - joined.data());
  return starts.size() == 1 || before.count('(') + before.count('[') > before.count(')') + before.count(']');
}

llvm::SmallVector<CommentText, 2> commentsOf(const SourceManager& sources, Range name) {
  const SourceFile& file = sources.fileOf(name.begin);
  const Line line(file.text, file.offsetOf(name.begin));
  llvm::SmallVector<CommentText, 2> comments{trailingComment(file, line)};
  // What stands above a FUNCTION statement describes more than its result.
  if (!line.code().contains_insensitive("function ")) {
    const CommentText marked = commentAbove(file, line);
    comments.push_back(marked.text().empty() ? headingAbove(file, line) : marked);
  }
  llvm::erase_if(comments, [](const CommentText& comment) { return comment.text().empty(); });
  return comments;
}

} // namespace ufort::sema
