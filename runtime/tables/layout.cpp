// Each separator is tried in turn. Under each, the header is the likeliest row of names above the numbers,
// and the separator that gives the best header wins.
#include "runtime/tables/layout.h"

#include "runtime/io/connection.h"
#include "units/catalogue.h"
#include "units/text.h"
#include "units/unit_string.h"

#include <optional>
#include <tuple>

namespace ufort::runtime::tables {
namespace {

constexpr size_t sampleLines = 256;
// In order of preference, where two fit as well.
constexpr std::string_view separators = "\t;,|";

enum class Content : uint8_t { Empty, Missing, Number, Text };

bool isKnownUnit(std::string_view text) { return static_cast<bool>(units::parseUnit(units::toUtf8(text))); }

Content contentOf(std::string_view cell) {
  if (meansMissing(cell)) return cell.empty() ? Content::Empty : Content::Missing;
  // `20 m/s` is a value, and `2t (K)` or `10 m wind` a name.
  std::string_view rest = cell;
  if (!Numerals::skipNumber(rest)) return Content::Text;
  const bool hasUnit = !rest.empty() && rest.find(" (") == rest.npos && isKnownUnit(rest);
  return rest.empty() || hasUnit ? Content::Number : Content::Text;
}

// Splits `wind [km/h]`. Of `wind (mean) [km/h]`, the brackets count.
Column readHeading(const Cell& cell) {
  std::string buffer;
  const std::string_view text = trimBlanks(textOf(cell, buffer));
  size_t close = text.rfind(']');
  size_t open = text.rfind('[', close);
  if ((close == text.npos || open == text.npos) && text.ends_with(')')) {
    close = open = text.size() - 1;
    for (int depth = 1; depth > 0 && open-- > 0;) depth += (text[open] == ')') - (text[open] == '(');
  }
  if (close == text.npos || open == text.npos) return {std::string(text)};
  const std::string_view unit = trimBlanks(text.substr(open + 1, close - open - 1));
  const bool isUnitLike = text[open] == '[' || unit.find_first_of("/%") != unit.npos || isKnownUnit(unit) ||
                          units::findUnit(unit.substr(0, unit.find(' ')), units::Vocabulary::Everyday);
  return {std::string(trimBlanks(text.substr(0, open))), std::string(unit), !isUnitLike};
}

// A cell of a row of units, without any brackets.
std::string readUnitCell(const Cell& cell) {
  const Column parts = readHeading(cell);
  std::string buffer;
  return parts.name.empty() ? parts.unit : std::string(trimBlanks(textOf(cell, buffer)));
}

// A row of the sample that is not empty.
struct Line {
  Row row;
  std::vector<Content> contents;
  size_t end = 0;
  int64_t linesBefore = 0;
  bool followsGap = false;

  size_t count(Content content) const { return std::ranges::count(contents, content); }
  size_t filled() const { return contents.size() - count(Content::Empty); }
};

struct Candidate {
  size_t index = 0;
  bool hasUnitsRow = false;
  size_t units = 0; // of columns that have numbers
  size_t filled = 0;
};

// The sample, as one separator divides it.
class Division {
public:
  Division(std::string_view sample, bool isAll, char separator) : separator(separator) {
    split(sample, isAll);
    header = findHeader();
    if (!header && adoptCommentedHeader()) header = findHeader();
  }

  bool hasHeader() const { return header.has_value(); }
  const Line* firstLine() const { return lines.empty() ? nullptr : &lines.front(); }
  std::string_view headerText() const { return lines[header->index].row.text; }

  // More is better.
  auto merit() const {
    const size_t width = lines[header->index].row.width();
    const auto fitting =
        std::count_if(lines.begin() + static_cast<ptrdiff_t>(firstRow()), lines.end(), [&](const Line& line) {
          return line.row.cells.size() >= width && line.row.width() <= width;
        });
    const bool fits = fitting != 0 || firstRow() == lines.size();
    return std::tuple(header->units, fits && separator != noSeparator, fitting, width);
  }

  Survey survey() const {
    const Line& names = lines[header->index];
    const Line& last = lines[firstRow() - 1];
    Survey result{
        .layout = {.separator = separator, .size = last.end, .lines = last.linesBefore + last.row.lines}};
    for (size_t index = 0; index < names.row.width(); ++index) {
      Column& column = result.layout.columns.emplace_back(readHeading(names.row.cells[index]));
      const bool hasCell = header->hasUnitsRow && index < last.row.cells.size();
      const std::string unit = hasCell ? readUnitCell(last.row.cells[index]) : "";
      if (unit.empty() || unit == column.unit) continue;
      if (isKnownUnit(column.unit))
        return {Survey::Outcome::Malformed,
                {},
                "column " + std::to_string(index + 1) + " (" + units::quote(column.name) +
                    ") has two units, " + units::quote(column.unit) + " and " + units::quote(unit),
                last.linesBefore};
      column = {column.name, unit};
    }
    for (const Line& line : std::span(lines).subspan(firstRow()))
      for (size_t index = 0; index < line.contents.size(); ++index)
        if (line.contents[index] == Content::Number)
          result.layout.numerals.observe(line.row.cells[index].text);
    result.layout.numerals.decide(separator);
    return result;
  }

private:
  void split(std::string_view sample, bool isAll) {
    Line line;
    for (size_t offset = 0; offset < sample.size(); offset = line.end, line.linesBefore += line.row.lines) {
      std::string_view rest = sample.substr(offset);
      // A quote in a comment opens nothing.
      if (rest.starts_with('#') && splitRow(rest, isAll, noSeparator, line.row))
        rest = rest.substr(0, line.row.size);
      if (!splitRow(rest, isAll || rest.end() != sample.end(), separator, line.row)) break;
      line.end = offset + line.row.size;
      const bool isComment = line.row.startsWithHash() && line.row.cells[0].text != "#";
      const bool isKept = line.row.width() != 0 && !isComment && line.row.flaw == Row::Flaw::None;
      if (isKept) lines.push_back(classified(line));
      if (isComment && lines.empty() && line.row.flaw == Row::Flaw::None) comments.push_back(line);
      line.followsGap = !isKept;
    }
    noteNumbers();
  }

  static Line classified(Line line) {
    for (const Cell& cell : line.row.cells) line.contents.push_back(contentOf(cell.text));
    return line;
  }

  void noteNumbers() {
    for (size_t index = 0; index < lines.size(); ++index) {
      const std::vector<Content>& contents = lines[index].contents;
      lastNumbers.resize(std::max(lastNumbers.size(), contents.size()));
      for (size_t column = 0; column < contents.size(); ++column)
        if (contents[column] == Content::Number) lastNumbers[column] = index;
    }
  }

  bool hasNumbersBelow(size_t index, size_t column) const { return lastNumbers[column] > index; }
  size_t firstRow() const { return header->index + 1 + header->hasUnitsRow; }

  // NumPy and gnuplot put the header itself in a comment.
  bool adoptCommentedHeader() {
    if (lines.empty()) return false;
    const size_t width = lines.front().row.cells.size();
    for (; !comments.empty() && comments.back().row.cells.size() == width; comments.pop_back()) {
      std::string_view& first = comments.back().row.cells[0].text;
      first = trimBlanks(first.substr(1));
      lines.insert(lines.begin(), classified(comments.back()));
    }
    noteNumbers();
    return true;
  }

  size_t countUnits(size_t index) const {
    size_t count = 0;
    for (size_t column = 0; column < lines[index].contents.size(); ++column) {
      if (lines[index].contents[column] != Content::Text || !hasNumbersBelow(index, column)) continue;
      const Cell& cell = lines[index].row.cells[column];
      const Column heading = readHeading(cell);
      // `J/(kg K)` is no name with a unit, and `T (K)` is no product.
      count += !heading.name.empty() && !heading.name.ends_with('/') && !heading.unit.empty() &&
               !heading.mayBeRemark;
    }
    return count;
  }

  // A row of units has words where the rows below have numbers.
  bool isUnitsRow(size_t index, bool mustBeKnown) const {
    if (index == lines.size()) return false;
    const Line& line = lines[index];
    if (line.row.cells.size() != lines[index - 1].row.cells.size() || countUnits(index) != 0) return false;
    bool hasWord = false;
    bool hasKnown = false;
    for (size_t column = 0; column < line.contents.size(); ++column) {
      const std::string unit = readUnitCell(line.row.cells[column]);
      std::string_view rest = unit;
      if (unit != "1" && Numerals::skipNumber(rest) && rest.empty()) return false;
      if (line.contents[column] != Content::Text) continue;
      const bool isKnown = isKnownUnit(unit);
      const bool isInPlace =
          hasNumbersBelow(index, column) ||
          (index + 1 == lines.size() && isKnown && column > 0 && line.contents[0] == Content::Empty);
      hasWord |= isInPlace;
      hasKnown |= isInPlace && isKnown;
    }
    const bool precedesNumbers = index + 1 < lines.size() && lines[index + 1].count(Content::Number) != 0;
    return hasKnown || (hasWord && !mustBeKnown && precedesNumbers && !line.followsGap);
  }

  std::optional<Candidate> asHeader(size_t index) const {
    const Line& line = lines[index];
    Candidate candidate{.index = index, .units = countUnits(index), .filled = line.filled()};
    // Years can be names, but `Elevation [m],12` is a remark above the table.
    const bool mayHaveNumbers = candidate.units != 0 && candidate.filled > 2;
    if (line.count(Content::Text) == 0 || (line.count(Content::Number) != 0 && !mayHaveNumbers))
      return std::nullopt;
    // A title is one cell.
    if (separator != noSeparator && (line.row.width() < 2 || candidate.filled + (candidate.units != 0) < 2))
      return std::nullopt;
    candidate.hasUnitsRow = isUnitsRow(index + 1, candidate.units != 0);
    if (candidate.hasUnitsRow)
      for (const Cell& cell : lines[index + 1].row.cells) candidate.units += isKnownUnit(readUnitCell(cell));
    return candidate;
  }

  // Where nothing tells two apart, the first is the header, so that the second is read and not lost.
  bool isBetter(const Candidate& later, const Candidate& best) const {
    if (best.hasUnitsRow && later.index == best.index + 1 && later.units == 0) return false;
    if ((later.units != 0) != (best.units != 0)) return later.units != 0;
    if (later.filled != best.filled) return later.filled > best.filled;
    const bool isAboveNumbers = std::ranges::max(lastNumbers) > later.index;
    return later.units != 0 || (lines[later.index].followsGap && isAboveNumbers);
  }

  std::optional<Candidate> findHeader() const {
    std::optional<Candidate> best;
    // Of the rows with numbers so far, which may be remarks such as `Latitude,48.5`.
    size_t widest = 0;
    for (size_t index = 0; index < lines.size(); ++index) {
      const std::optional<Candidate> candidate = asHeader(index);
      if (!candidate && lines[index].count(Content::Number) != 0) {
        if (best && best->units != 0) break;
        widest = std::max(widest, lines[index].row.width());
      }
      if (!candidate) continue;
      const size_t toExceed = std::max(widest, best ? lines[best->index].row.width() : 0);
      if (widest != 0 ? candidate->units != 0 || candidate->filled > toExceed
                      : !best || isBetter(*candidate, *best))
        best = candidate;
    }
    return best;
  }

  char separator;
  std::vector<Line> lines;
  std::vector<Line> comments;      // those above the first line
  std::vector<size_t> lastNumbers; // for each column, the last line in which it has a number
  std::optional<Candidate> header;
};

// Reads ahead until there are enough lines, comments aside. Returns whether that is the whole file.
std::optional<bool> takeSample(File& file, std::string_view& sample) {
  size_t size = 0;
  for (size_t lines = 0; lines < sampleLines && size < longestFormattedRecord; ++size) {
    if (!file.fill(size + 1)) return std::nullopt;
    sample = file.ahead();
    if (size == sample.size()) return true;
    const auto isLineEnd = [](char c) { return c == '\n' || c == '\r'; };
    if (sample[size] == '\0') lines = sampleLines;
    lines += size > 0 && isLineEnd(sample[size - 1]) && !isLineEnd(sample[size]) && sample[size] != '#';
  }
  sample = sample.substr(0, size);
  return false;
}

const char* whyNotText(std::string_view sample) {
  if (sample.starts_with("PK\3\4") || sample.starts_with("\xD0\xCF\x11\xE0"))
    return "this is a workbook or an archive; save the sheet as CSV";
  if (sample.starts_with("\x1F\x8B")) return "this is compressed; unpack it with gunzip";
  if (sample.find('\0') == sample.npos) return nullptr;
  return "this is not text, or is UTF-16 without a byte-order mark or UTF-32; save it as UTF-8";
}

bool hasSeparator(std::string_view line) {
  Row row;
  return std::ranges::any_of(
      separators, [&](char separator) { return splitRow(line, true, separator, row) && row.width() > 1; });
}

} // namespace

Survey surveyTable(File& file) {
  std::string_view sample;
  const std::optional<bool> isAll = takeSample(file, sample);
  if (!isAll) return {Survey::Outcome::Unreadable};
  if (const char* problem = whyNotText(sample)) return {Survey::Outcome::Malformed, {}, problem};

  std::optional<Division> best;
  std::optional<int64_t> firstLine;
  bool isDivided = false;
  for (const char separator : std::string(separators) + noSeparator) {
    if (separator != noSeparator && sample.find(separator) == sample.npos) continue;
    Division division(sample, *isAll, separator);
    const Line* first = division.firstLine();
    if (first && !firstLine) firstLine = first->linesBefore;
    isDivided |= first && first->row.width() > 1 && first->count(Content::Number) != 0;
    if (!division.hasHeader()) continue;
    // As one column, any row of a table would pass for its header.
    if (separator == noSeparator && (best || isDivided) && hasSeparator(division.headerText())) continue;
    if (!best || division.merit() > best->merit()) best = std::move(division);
  }
  if (best) return best->survey();
  if (!firstLine && sample.find('"') == sample.npos) return {Survey::Outcome::Empty};
  return {Survey::Outcome::Malformed,
          {},
          "found no header; a table starts with a row of names and no numbers, such as 'place,wind [km/h]'",
          firstLine.value_or(0)};
}

} // namespace ufort::runtime::tables
