#include "checking/reports/page.h"

#include "checking/project/paths.h"
#include "checking/reports/listing.h"
#include "checking/reports/page_assets.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/JSON.h>
#include <llvm/Support/Path.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr unsigned contextLines = 2;
constexpr unsigned mostExcerptLines = 12;

std::string text(StringRef raw) {
  return escapeHtml(llvm::json::isUTF8(raw) ? raw.str() : llvm::json::fixUTF8(raw));
}

class Page {
public:
  Page(const Analysis& analysis, const Summary& summary, llvm::ArrayRef<const Diagnostic*> findings,
       StringRef root)
      : analysis(analysis), sources(analysis.sources), summary(summary), findings(findings), root(root),
        names(indexNames(analysis)), listing(analysis, names) {
    for (const std::string& path : llvm::make_first_range(summary.files)) fileAt(path);
    for (const Diagnostic* finding : findings)
      if (finding->range.isValid())
        fileAt(sources.position(finding->range.begin).path).findings.push_back(finding);
  }

  std::string render() {
    const StringRef title = llvm::sys::path::filename(root);
    out << "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
           "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
           "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src "
           "'unsafe-inline'; "
           "script-src 'unsafe-inline'\">\n"
        << "<title>Units in " << text(title) << "</title>\n<style>" << pageStyle << "</style>\n";
    writeHeader(title);
    out << "<main>\n";
    writeFindings();
    writeCoverage();
    writeGaps();
    out << "<section id=source hidden></section>\n</main>\n<div id=tip role=tooltip hidden></div>\n";
    writeUnits();
    for (size_t index = 0; index < files.size(); ++index) writeSource(index);
    out << "<script>" << pageScript << "</script>\n</html>\n";
    return std::move(html);
  }

private:
  struct File {
    std::string path;
    std::vector<const Diagnostic*> findings = {};
  };

  size_t indexOf(StringRef path) {
    const auto [entry, isNew] = indexes.try_emplace(path, files.size());
    if (isNew) files.push_back({path.str()});
    return entry->second;
  }

  File& fileAt(StringRef path) { return files[indexOf(path)]; }

  std::string shown(StringRef path) const {
    return text(pathWithin(root, absolutePath(sources.fileSystem(), path)).value_or(path));
  }

  enum class Name : uint8_t { Whole, Short };

  std::string link(Location place, Name name = Name::Whole) {
    if (!place.isValid()) return "";
    const Position at = sources.position(place);
    const std::string line = std::to_string(at.line);
    return "<a href=#f" + std::to_string(indexOf(at.path)) + "-" + line + ">" +
           (name == Name::Whole ? shown(at.path) : text(llvm::sys::path::filename(at.path))) + ":" + line +
           "</a> ";
  }

  std::vector<WrittenRange> marksOf(const Diagnostic& finding) const {
    std::vector<WrittenRange> marks{sources.asWritten(finding.range)};
    for (const DiagnosticLabel& label : finding.labels)
      if (const WrittenRange range = sources.asWritten(label.range);
          range.begin.path == marks.front().begin.path)
        marks.push_back(range);
    return marks;
  }

  void writeHeader(StringRef title) {
    const Coverage& total = summary.total;
    out << "<header><h1>Units in " << text(title) << "</h1>\n<p>" << counted(summary.files.size(), "file")
        << ", " << counted(total.lines, "line") << ". Units are known for " << counted(total.known) << " of "
        << counted(total.variables, "REAL variable") << ".";
    if (const size_t old = analysis.findings.size() - findings.size(); old != 0)
      out << " The baseline hides " << counted(old, "finding") << ".";
    out << "</p>\n<nav><a href=#findings>Findings <b>" << counted(findings.size()) << "</b></a>"
        << "<a href=#files>Coverage <b>" << total.percent() << "%</b></a><a href=#gaps>Not read <b>"
        << counted(gaps.size() + summary.unreadUnits.size()) << "</b></a>"
        << "<input id=filter type=search placeholder=Filter aria-label=Filter hidden></nav></header>\n";
  }

  void writeMessage(const Diagnostic& finding) {
    out << "<p class=message>" << text(finding.message) << " <span class=name>" << finding.name
        << "</span></p>";
  }

  void writeNotes(const Diagnostic& finding) {
    out << "<ul class=notes>";
    for (const DiagnosticLabel& label : finding.labels)
      if (!label.text.empty())
        out << "<li><code>" << text(sources.text(label.range).split('\n').first)
            << "</code>: " << text(label.text);
    for (const DiagnosticNote& note : finding.notes)
      out << "<li>" << link(note.range.begin, Name::Short) << text(note.message);
    for (const FixIt& fix : finding.fixIts)
      out << "<li>Fix: <del>" << text(sources.text(fix.range)) << "</del> <ins>" << text(fix.replacement)
          << "</ins>";
    out << "</ul>";
  }

  void writeExcerpt(const Diagnostic& finding) {
    const std::vector<WrittenRange> marks = marksOf(finding);
    const WrittenRange& main = marks.front();
    const unsigned first = std::max(main.begin.line, contextLines + 1) - contextLines;
    const size_t last = std::min<size_t>({main.end.line + contextLines, first + mostExcerptLines,
                                          sources.writtenLines(main.begin.path).size()});
    out << "<ol class=code start=" << first << ">";
    for (unsigned number = first; number <= last; ++number)
      out << (number == main.begin.line ? "<li class=at>" : "<li>")
          << listing.line(main.begin.path, number, marks, true);
    out << "</ol>";
  }

  void writeFindings() {
    out << "<section id=findings><h2>Findings</h2>\n";
    std::map<StringRef, size_t> counts;
    for (const Diagnostic* finding : findings) ++counts[finding->name];
    out << (findings.empty() ? "<p>There are none." : "<p class=kinds>");
    for (const auto& [name, count] : counts)
      out << "<button aria-pressed=false value=" << name << ">" << name << " <b>" << counted(count)
          << "</b></button>";
    out << "</p>\n";
    for (const Diagnostic* finding : findings) {
      out << "<article class=item data-kind=" << finding->name << "><h3>" << link(finding->range.begin)
          << "</h3>";
      writeMessage(*finding);
      if (finding->range.isValid()) writeExcerpt(*finding);
      writeNotes(*finding);
      out << "</article>\n";
    }
    out << "</section>\n";
  }

  void writeCoverage() {
    out << "<section id=files><h2>Coverage</h2>\n<table><thead><tr>";
    for (const char* heading : {"File", "Lines", "Findings", "REAL variables", "Unknown", "Known"})
      out << "<th><button>" << heading << "</button>";
    out << "<tbody>\n";
    for (const auto& [path, coverage] : summary.files) {
      out << "<tr class=item><td><a href=#f" << indexOf(path) << ">" << shown(path) << "</a>";
      for (const size_t count : {coverage.lines, fileAt(path).findings.size(), coverage.variables,
                                 coverage.variables - coverage.known})
        out << (count == 0 ? "<td class=zero>" : "<td>") << counted(count);
      out << "<td>";
      if (coverage.variables != 0)
        out << coverage.percent() << "% <span class=bar><span style=width:" << coverage.percent()
            << "%></span></span>";
      out << "\n";
    }
    out << "</table></section>\n";
  }

  void writeGaps() {
    out << "<section id=gaps><h2>Not read</h2>\n<p>"
        << (gaps.empty() && summary.unreadUnits.empty() ? "Everything was read."
                                                        : "These are no findings. What they would have "
                                                          "declared is unknown, and the rest was checked.")
        << "</p>\n<ul>";
    for (const Diagnostic& gap : llvm::concat<const Diagnostic>(gaps, summary.unreadUnits))
      out << "<li class=item>" << link(gap.range.begin) << text(gap.message) << "\n";
    out << "</ul></section>\n";
  }

  /// Rows of `[name, unit, origin, file, line]`. The place is the reason's, or else the declaration's.
  void writeUnits() {
    std::string data;
    llvm::raw_string_ostream stream(data);
    llvm::json::OStream json(stream);
    json.array([&] {
      for (const sema::EntityUnit& unit : names.units)
        json.array([&] {
          json.value(unit.entity->spelling);
          json.value(unit.text);
          json.value(describeOrigin(unit.origin).str() + (unit.reason.isValid() ? "" : "; declared"));
          const Range reason = unit.reason.isValid() ? unit.reason : unit.entity->range;
          if (!reason.isValid()) return;
          const Position at = sources.position(reason.begin);
          json.value(indexOf(at.path));
          json.value(at.line);
        });
    });
    out << "<script type=application/json id=units>";
    for (const char character : data)
      html += character == '<' ? StringRef("\\u003c") : StringRef(&character, 1);
    out << "</script>\n";
  }

  /// A list item to each line of the element. Its markup holds no script tag, and all else is escaped.
  void writeSource(size_t index) {
    // Links in the notes may add files.
    const File file = files[index];
    std::multimap<unsigned, const Diagnostic*> byLastLine;
    std::map<unsigned, std::vector<WrittenRange>> marks;
    for (const Diagnostic* finding : file.findings) {
      byLastLine.emplace(sources.asWritten(finding->range).end.line, finding);
      for (const WrittenRange& mark : marksOf(*finding))
        for (unsigned line = mark.begin.line;
             line <= std::min(mark.end.line, mark.begin.line + mostExcerptLines); ++line)
          marks[line].push_back(mark);
    }
    out << "<script type=text/x-listing id=s" << index << " data-path=\"" << shown(file.path) << "\">";
    const size_t count = sources.writtenLines(file.path).size();
    for (unsigned number = 1; number <= count; ++number) {
      const auto marked = marks.find(number);
      llvm::ArrayRef<WrittenRange> here;
      if (marked != marks.end()) here = marked->second;
      out << listing.line(file.path, number, here, /*hasTitles=*/false);
      for (const auto& [line, finding] : llvm::make_range(byLastLine.equal_range(number))) {
        out << "<aside>";
        writeMessage(*finding);
        writeNotes(*finding);
        out << "</aside>";
      }
      out << '\n';
    }
    out << "</script>\n";
  }

  const Analysis& analysis;
  const SourceManager& sources;
  const Summary& summary;
  llvm::ArrayRef<const Diagnostic*> findings;
  StringRef root;
  const std::vector<Diagnostic> gaps = condenseGaps(analysis);
  const NameIndex names;
  const Listing listing;
  std::vector<File> files;
  llvm::StringMap<size_t> indexes;
  std::string html;
  llvm::raw_string_ostream out{html};
};

} // namespace

std::string renderPage(const Analysis& analysis, const Summary& summary,
                       llvm::ArrayRef<const Diagnostic*> findings, StringRef root) {
  return Page(analysis, summary, findings, root).render();
}

} // namespace ufort::checking
