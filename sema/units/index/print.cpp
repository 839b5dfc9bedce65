// The index as text and as JSON.
#include "sema/units/index/index.h"

#include <llvm/Support/JSON.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::sema {
namespace {

using llvm::json::OStream;

void printSection(llvm::StringRef title, const std::vector<std::string>& lines, llvm::raw_ostream& out) {
  out << '\n' << title << ":\n";
  for (const std::string& line : lines) out << "  " << line << '\n';
  if (lines.empty()) out << "  none\n";
}

template <class Entries, class Describe>
std::vector<std::string> linesFor(const Entries& entries, Describe describe) {
  std::vector<std::string> lines;
  for (const auto& entry : entries) lines.push_back(describe(entry));
  return lines;
}

/// A path may be any bytes, and JSON only UTF-8.
std::string asJsonText(llvm::StringRef text) {
  return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text);
}

/// In decimal, since a double might not hold it.
void writeNumber(OStream& json, llvm::StringRef key, const units::Number& number) {
  json.attributeBegin(key);
  json.rawValue(number.isValid() ? number.text(17) : "null");
  json.attributeEnd();
}

void write(OStream& json, const UnitIndex::Unit& unit) {
  json.attribute("name", unit.name);
  json.attribute("dimension", unit.dimension.empty() ? "1" : unit.dimension.text());
  json.attributeObject("exponents", [&] {
    for (const units::Spelling::Term& term : unit.dimension.terms())
      writeNumber(json, term.name, units::Number(term.exponent));
  });
  if (unit.file.empty()) return;
  json.attribute("file", asJsonText(unit.file));
  json.attribute("line", unit.line);
}

void write(OStream& json, const UnitIndex::Conversion& conversion) {
  json.attribute("from", conversion.from);
  json.attribute("to", conversion.to.empty() ? "1" : conversion.to);
  writeNumber(json, "scale", conversion.formula.scale);
  writeNumber(json, "offset", conversion.formula.offset);
  json.attribute("text", conversion.text());
}

void write(OStream& json, const UnitIndex::Product& product) {
  json.attribute("left", product.left);
  json.attribute("right", product.right);
  json.attribute("result", product.result);
}

template <class Entries> void writeAll(OStream& json, llvm::StringRef key, const Entries& entries) {
  json.attributeArray(key, [&] {
    for (const auto& entry : entries) json.object([&] { write(json, entry); });
  });
}

} // namespace

void printText(const UnitIndex& index, llvm::raw_ostream& out) {
  const auto name = [](const UnitIndex::Unit& unit) { return unit.name; };
  const auto withDimension = [](const UnitIndex::Unit& unit) {
    return unit.name + ": " + unit.dimension.text();
  };
  const auto equation = [](const UnitIndex::Product& p) {
    return p.left + " * " + p.right + " = " + p.result;
  };
  out << "Units of " << index.file << '\n';
  printSection("Base units", linesFor(index.base, name), out);
  printSection("Dimensionless units", linesFor(index.dimensionless, name), out);
  printSection("Derived units", linesFor(index.derived, withDimension), out);
  printSection("Conversions", linesFor(index.conversions, std::mem_fn(&UnitIndex::Conversion::text)), out);
  printSection("Products", linesFor(index.products, equation), out);
}

void printJson(const UnitIndex& index, llvm::raw_ostream& out) {
  OStream json(out, 2);
  json.object([&] {
    json.attribute("file", asJsonText(index.file));
    writeAll(json, "base", index.base);
    writeAll(json, "dimensionless", index.dimensionless);
    writeAll(json, "derived", index.derived);
    writeAll(json, "conversions", index.conversions);
    writeAll(json, "products", index.products);
  });
  out << '\n';
}

} // namespace ufort::sema
