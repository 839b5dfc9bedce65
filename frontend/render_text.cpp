#include "frontend/encoding.h"
#include "frontend/render.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Format.h>
#include <llvm/Support/Unicode.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort {
namespace {

/// Of a longer line, only this many bytes around the mark are shown.
constexpr uint32_t windowBytes = 160;
constexpr size_t tabStop = 8;

constexpr llvm::StringLiteral bold = "\033[1m";
constexpr llvm::StringLiteral red = "\033[1;31m";
constexpr llvm::StringLiteral green = "\033[1;32m";
constexpr llvm::StringLiteral magenta = "\033[1;35m";
constexpr llvm::StringLiteral cyan = "\033[1;36m";

/// Part of a source line as it appears on a terminal, and the column at which each of its bytes does.
class Excerpt {
public:
  Excerpt(const SourceManager& sources, Location focus) {
    Range line = sources.lineOf(focus);
    llvm::StringRef whole = sources.text(line);
    size_t begin = 0;
    size_t end = whole.size();
    if (whole.size() > windowBytes) {
      size_t offset = focus.offset - line.begin.offset;
      begin = std::min(offset - std::min<size_t>(offset, windowBytes / 2), whole.size() - windowBytes);
      end = begin + windowBytes;
      while (begin > 0 && !startsCharacter(whole[begin])) --begin;
      while (end < whole.size() && !startsCharacter(whole[end])) ++end;
    }
    start = line.begin + static_cast<int64_t>(begin);
    layOut(begin > 0 ? "..." : "", whole.slice(begin, end));
    if (end < whole.size()) shown += "...";
  }

  llvm::StringRef text() const { return shown; }
  bool shows(Location location) const {
    return location >= start && location.offset - start.offset < columns.size();
  }
  size_t column(Location location) const {
    return columns[std::min<size_t>(std::max(location, start).offset - start.offset, columns.size() - 1)];
  }

private:
  void layOut(llvm::StringRef lead, llvm::StringRef rest) {
    shown = lead.str();
    size_t column = lead.size();
    while (!rest.empty()) {
      llvm::StringRef character = firstCharacter(rest);
      rest = rest.drop_front(character.size());
      columns.insert(columns.end(), character.size(), column);
      int width = llvm::sys::unicode::columnWidthUTF8(character);
      if (character == "\t") {
        width = static_cast<int>(tabStop - column % tabStop);
        shown.append(width, ' ');
      } else {
        // Control characters must not reach the terminal.
        shown += width < 0 ? "?" : character;
      }
      column += width < 0 ? 1 : width;
    }
    columns.push_back(column);
  }

  Location start;
  std::string shown;
  std::vector<size_t> columns;
};

class TextRenderer {
public:
  TextRenderer(const SourceManager& sources, llvm::raw_ostream& out, bool color, llvm::StringRef tool)
      : sources(sources), out(out), color(color), tool(tool) {}

  void render(const Diagnostic& diagnostic) {
    bool isError = diagnostic.severity == Severity::Error;
    if (diagnostic.range.isValid())
      place(diagnostic.range.begin);
    else
      paint(bold, tool.str() + ": ");
    if (diagnostic.severity == Severity::Note)
      return note({}, diagnostic.message + " [" + diagnostic.name.str() + "]");
    paint(isError ? red : magenta, isError ? "error: " : "warning: ");
    paint(bold, printable(diagnostic.message));
    out << " [" << diagnostic.name << "]\n";
    if (diagnostic.range.isValid())
      for (Location focus : linesToShow(diagnostic)) excerpt(diagnostic, focus);
    for (const DiagnosticNote& each : diagnostic.notes) note(each.range, each.message);
  }

  void note(Range range, llvm::StringRef message) {
    if (range.isValid()) place(range.begin);
    paint(cyan, "note: ");
    out << printable(message) << '\n';
  }

private:
  static std::string printable(llvm::StringRef message) {
    std::string result = message.str();
    llvm::replace(result, '\033', '?');
    return result;
  }

  void paint(llvm::StringRef style, llvm::StringRef text) {
    out << (color ? style : "") << text << (color ? "\033[0m" : "");
  }

  void place(Location location) {
    Position at = sources.asWritten({location, location}).begin;
    paint(bold, at.path.str() + ":" + std::to_string(at.line) + ":" + std::to_string(at.column) + ": ");
  }

  /// One location on each line of the diagnostic's own file that has something to underline.
  std::vector<Location> linesToShow(const Diagnostic& diagnostic) const {
    std::vector<Location> lines{diagnostic.range.begin};
    llvm::StringRef path = sources.position(diagnostic.range.begin).path;
    for (const DiagnosticLabel& label : diagnostic.labels) {
      Range line = sources.lineOf(label.range.begin);
      bool isNew = llvm::none_of(lines, [&](Location shown) { return sources.lineOf(shown) == line; });
      if (isNew && sources.position(label.range.begin).path == path) lines.push_back(label.range.begin);
    }
    llvm::sort(lines);
    return lines;
  }

  void row(llvm::StringRef style, llvm::StringRef text) {
    out.indent(gutterWidth) << " | ";
    paint(style, text);
    out << '\n';
  }

  void excerpt(const Diagnostic& diagnostic, Location focus) {
    Excerpt line(sources, focus);
    unsigned number = sources.position(focus).line;
    gutterWidth = std::max<unsigned>(5, std::to_string(number).size());
    out << llvm::format_decimal(number, gutterWidth) << " | " << line.text() << '\n';
    underline(diagnostic, line);
    for (const FixIt& fix : diagnostic.fixIts) {
      auto saysIt = [&](const DiagnosticNote& each) {
        return llvm::StringRef(each.message).contains_insensitive(fix.replacement);
      };
      if (!line.shows(fix.range.begin) || fix.replacement.empty() || llvm::any_of(diagnostic.notes, saysIt))
        continue;
      row(green, std::string(line.column(fix.range.begin), ' ') + printable(fix.replacement));
    }
  }

  /// The last label goes beside the underlines. Each other one goes below its own, on a row to itself.
  void underline(const Diagnostic& diagnostic, const Excerpt& line) {
    std::string marks;
    auto mark = [&](Range range) {
      size_t begin = line.column(range.begin);
      size_t end = std::max(line.column(range.end), begin + 1);
      marks.resize(std::max(marks.size(), end), ' ');
      marks.replace(begin, end - begin, end - begin, '~');
      return std::pair(begin, end);
    };
    std::vector<std::tuple<size_t, size_t, llvm::StringRef>> texts;
    for (const DiagnosticLabel& label : diagnostic.labels) {
      if (!line.shows(label.range.begin)) continue;
      auto [begin, end] = mark(label.range);
      if (!label.text.empty()) texts.emplace_back(begin, end, label.text);
    }
    if (line.shows(diagnostic.range.begin)) {
      size_t caret = mark(diagnostic.range).first;
      marks[caret] = '^';
    }
    llvm::sort(texts);
    if (!texts.empty() && std::get<1>(texts.back()) == marks.size()) {
      marks += " " + printable(std::get<2>(texts.back()));
      texts.pop_back();
    }
    row(green, marks);
    for (; !texts.empty(); texts.pop_back()) {
      std::string below(std::get<0>(texts.back()), ' ');
      for (const auto& [column, end, text] : texts)
        if (column < below.size()) below[column] = '|';
      row(green, below + printable(std::get<2>(texts.back())));
    }
  }

  const SourceManager& sources;
  llvm::raw_ostream& out;
  bool color;
  llvm::StringRef tool;
  unsigned gutterWidth = 0;
};

} // namespace

void renderText(const Diagnostics& diagnostics, llvm::raw_ostream& out, bool color, llvm::StringRef tool) {
  // Standard error is unbuffered, and parallel compilers share it.
  std::string text;
  llvm::raw_string_ostream buffer(text);
  TextRenderer renderer(diagnostics.sources(), buffer, color, tool);
  for (const Diagnostic* diagnostic : diagnostics.sorted()) renderer.render(*diagnostic);
  if (diagnostics.limitReached())
    renderer.note({}, "stopped at the limit on errors; -fmax-errors=0 removes it");
  out << text;
}

void renderText(const SourceManager& sources, const Diagnostic& diagnostic, llvm::raw_ostream& out,
                bool color, llvm::StringRef tool) {
  TextRenderer(sources, out, color, tool).render(diagnostic);
}

} // namespace ufort
