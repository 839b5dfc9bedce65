// The index as an HTML page. Whatever comes from the program passes through `escaped`.
#include "sema/units/index/index.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::sema {
namespace {

constexpr llvm::StringLiteral style = R"css(
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1d2330; --faint: #626b7d;
        --rule: #e1e4ea; --accent: #1f5fbf; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171d; --card: #1c2029; --ink: #e4e7ee; --faint: #98a1b3; --rule: #2e3442; --accent: #82b1ff; }
}
body { max-width: 54rem; margin: 0 auto; padding: 2.5rem 1rem; background: var(--page); color: var(--ink);
       font: 16px/1.5 system-ui, sans-serif; }
h1 { margin: 0 0 1rem; font-size: 1.7rem; overflow-wrap: anywhere; }
h2 { margin: 2.2rem 0 0; font-size: 1.15rem; }
p { margin: .1rem 0 .7rem; color: var(--faint); }
nav { display: flex; flex-wrap: wrap; gap: .5rem; }
nav a { padding: .25rem .8rem; border: 1px solid var(--rule); border-radius: 1rem; background: var(--card);
        color: var(--accent); text-decoration: none; }
nav a:hover { border-color: var(--accent); }
small { color: var(--faint); font-size: .85rem; }
table { width: 100%; table-layout: fixed; border: 1px solid var(--rule); border-radius: .5rem; border-spacing: 0;
        background: var(--card); }
th, td { padding: .4rem .9rem; text-align: left; overflow-wrap: anywhere; }
th { color: var(--faint); font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; }
td { border-top: 1px solid var(--rule); }
code { color: var(--accent); font: 600 .95em ui-monospace, monospace; }
sup { line-height: 0; }
)css";

using Row = std::vector<std::string>;

/// Its cells are HTML.
struct Section {
  llvm::StringRef id;
  llvm::StringRef title;
  llvm::StringRef explanation;
  Row headings;
  std::vector<Row> rows;
};

std::string escaped(llvm::StringRef text) {
  std::string html;
  llvm::raw_string_ostream out(html);
  llvm::printHTMLEscaped(text, out);
  return html;
}

std::string code(llvm::StringRef name) { return "<code>" + escaped(name) + "</code>"; }

std::string withSuperscripts(const units::Spelling& dimension) {
  std::string html;
  for (const units::Spelling::Term& term : dimension.terms()) {
    html += (html.empty() ? "" : " · ") + escaped(term.name);
    const units::Rational size = term.exponent.isNegative() ? -term.exponent : term.exponent;
    if (term.exponent != 1)
      html += (term.exponent.isNegative() ? "<sup>−" : "<sup>") + size.text() + "</sup>";
  }
  return html.empty() ? "1" : html;
}

Section unitSection(llvm::StringRef id, llvm::StringRef title, llvm::StringRef explanation,
                    const std::vector<UnitIndex::Unit>& units) {
  Section section{id, title, explanation, {"Unit", "Dimension", "Declared"}};
  for (const UnitIndex::Unit& unit : units) {
    const std::string place = unit.file.empty() ? "built in" : unit.file + ':' + std::to_string(unit.line);
    section.rows.push_back(
        {code(unit.name), withSuperscripts(unit.dimension), "<small>" + escaped(place) + "</small>"});
  }
  return section;
}

std::vector<Section> sectionsOf(const UnitIndex& index) {
  Section conversions{
      "conversions", "Conversions", "What a unit function or a READ applies.", {"Unit", "Size"}};
  for (const UnitIndex::Conversion& conversion : index.conversions)
    conversions.rows.push_back({code(conversion.from), escaped(conversion.text())});
  Section products{"products", "Products", "Pairs of units whose product has a name.", {"Product", "Is"}};
  for (const UnitIndex::Product& product : index.products)
    products.rows.push_back({escaped(product.left) + " × " + escaped(product.right), code(product.result)});
  return {
      unitSection("base", "Base units", "Defined in terms of nothing else.", index.base),
      unitSection("dimensionless", "Dimensionless units", "Plain numbers with a name.", index.dimensionless),
      unitSection("derived", "Derived units", "Made of base units.", index.derived), conversions, products};
}

void printRow(const Row& cells, llvm::StringRef tag, llvm::raw_ostream& out) {
  out << "<tr>";
  for (const std::string& cell : cells) out << '<' << tag << '>' << cell << "</" << tag << '>';
  out << "</tr>\n";
}

void printSection(const Section& section, llvm::raw_ostream& out) {
  out << "<h2 id=\"" << section.id << "\">" << section.title << "</h2>\n<p>" << section.explanation
      << (section.rows.empty() ? " There are none.</p>\n" : "</p>\n");
  if (section.rows.empty()) return;
  out << "<table>\n";
  printRow(section.headings, "th", out);
  for (const Row& row : section.rows) printRow(row, "td", out);
  out << "</table>\n";
}

} // namespace

void printHtml(const UnitIndex& index, llvm::raw_ostream& out) {
  const std::string title = "Units of " + escaped(index.file);
  const std::vector<Section> sections = sectionsOf(index);
  out << "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      << "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      << "<title>" << title << "</title>\n<style>" << style << "</style>\n</head>\n"
      << "<body>\n<h1>" << title << "</h1>\n<nav>\n";
  for (const Section& section : sections)
    out << "<a href=\"#" << section.id << "\">" << section.title << " <small>" << section.rows.size()
        << "</small></a>\n";
  out << "</nav>\n";
  for (const Section& section : sections) printSection(section, out);
  out << "</body>\n</html>\n";
}

} // namespace ufort::sema
