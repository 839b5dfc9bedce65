// Unit names and unit expressions, to and from LaTeX.
#include "units/catalogue.h"
#include "units/catalogue_table.h"
#include "units/latex.h"
#include "units/unit_syntax.h"

#include <algorithm>
#include <span>
#include <utility>

namespace ufort::units {
namespace {

using Pair = std::pair<std::string_view, std::string_view>;

// LaTeX and the plain text for it. Names are written with the first row that fits.
constexpr Pair characters[] = {
    {"\\mu ", "\u00b5"},
    {"\\mu ", "\u03bc"},
    {"\\Omega", "\u03a9"},
    {"\\Omega", "\u2126"},
    {"\\mathring{A}", "\u00c5"},
    {"\\mathring{A}", "\u212b"},
    {"{}^{\\circ}", "°"},
    {"{}^{\\circ}C", "℃"},
    {"{}^{\\circ}F", "℉"},
    {"{}^{\\prime\\prime}", "″"},
    {"{}^{\\prime}", "′"},
    {"\\%", "%"},
    {"\\_", "_"},
    {"\\$", "$"},
};

// What is read as well.
constexpr Pair otherCharacters[] = {
    {"^{\\circ}", "°"},
    {"^\\circ", "°"},
    {"''", "″"},
    {"'", "′"},
};

// Commands that stand for text.
constexpr Pair textCommands[] = {
    {"mu", "\u00b5"},     {"upmu", "\u00b5"}, {"textmu", "\u00b5"}, {"AA", "\u00c5"},
    {"textdegree", "°"},  {"cdot", "*"},      {"times", "*"},       {"left", ""},
    {"right", ""},        {"mathrm", ""},     {"text", ""},         {"textrm", ""},
    {"operatorname", ""}, {"rm", ""},         {"unit", ""},         {"si", ""},
};

// The units of siunitx whose commands are not a symbol or a long name.
constexpr Pair unitCommands[] = {
    {"degreeCelsius", "degC"}, {"degreeFahrenheit", "degF"}, {"astronomicalunit", "au"},
    {"nauticalmile", "nmi"},   {"atomicmassunit", "u"},
};

constexpr Pair powersBefore[] = {{"square", "2"}, {"cubic", "3"}};
constexpr Pair powersAfter[] = {{"squared", "2"}, {"cubed", "3"}};

std::optional<std::string_view> lookUp(std::span<const Pair> table, std::string_view key) {
  const auto found = std::ranges::find(table, key, &Pair::first);
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::string_view> prefixSymbol(std::string_view command) {
  for (const PrefixRow& row : prefixRows())
    for (const std::string_view name : words(row.names))
      if (name == command) return words(row.symbols).front();
  return std::nullopt;
}

class Translator {
public:
  explicit Translator(std::string_view latex) : cursor{latex} {}

  Result<std::string> run() {
    while (!cursor.atEnd()) {
      const std::size_t begin = cursor.position;
      if (!step())
        return TextError{"unexpected " + quote(cursor.since(begin)) + " in a unit", begin, cursor.position};
    }
    if (pending.isDivisor || !pending.prefix.empty() || !pending.power.empty())
      return TextError{"expected a unit after " + quote(cursor.text), cursor.position, cursor.position};
    return plain;
  }

private:
  bool step() {
    for (const auto table : {std::span<const Pair>(characters), std::span<const Pair>(otherCharacters)})
      for (const auto& [latex, text] : table)
        if (cursor.take(latex)) return append(text);
    const std::size_t begin = cursor.position;
    if (skipLatexSpace(cursor); cursor.position != begin) return append(" ");
    if (cursor.take("^")) return append("^") && exponent();
    if (cursor.take("\\")) return command(cursor.takeWhile(isLetter));
    // Adjacent groups run together, as they do on the page: `\mu\mathrm{m}` is one name.
    if (cursor.takeAny({"{", "}"})) return true;
    return append(cursor.text.substr(cursor.position++, 1));
  }

  bool append(std::string_view text) {
    plain += text;
    return true;
  }

  bool exponent() {
    const std::optional<std::string_view> group = takeLatexGroup(cursor);
    if (!group) return true;
    Cursor inner{*group};
    const std::string sign = inner.takeMinus() ? "-" : "";
    if (!inner.takeAny({"\\frac", "\\tfrac"})) return append('(' + std::string(*group) + ')');
    const std::optional<std::string_view> above = takeLatexGroup(inner);
    const std::optional<std::string_view> below = takeLatexGroup(inner);
    return above && below && inner.atEnd() &&
           append('(' + sign + std::string(*above) + '/' + std::string(*below) + ')');
  }

  bool fraction() {
    const std::optional<std::string_view> above = takeLatexGroup(cursor);
    const std::optional<std::string_view> below = takeLatexGroup(cursor);
    if (!above || !below) return false;
    const Result<std::string> top = Translator(*above).run();
    const Result<std::string> bottom = Translator(*below).run();
    return top && bottom && append("((" + *top + ")/(" + *bottom + "))");
  }

  bool command(std::string_view name) {
    if (name.empty()) return false;
    cursor.skipBlanks();
    if (const auto text = lookUp(textCommands, name)) return append(*text);
    if (name == "frac") return fraction();
    if (name == "per") return !std::exchange(pending.isDivisor, true);
    if (const auto symbol = prefixSymbol(name)) return std::exchange(pending.prefix, *symbol).empty();
    if (const auto power = name == "raiseto" ? takeLatexGroup(cursor) : lookUp(powersBefore, name))
      return std::exchange(pending.power, *power).empty();
    if (lookUp(powersAfter, name)) return false;
    return unitCommand(name);
  }

  // `\per` divides by one unit, with its prefix and its power.
  bool unitCommand(std::string_view name) {
    const auto [isDivisor, prefix, powerBefore] = std::exchange(pending, {});
    std::string unit = std::string(prefix) + symbolFor(lookUp(unitCommands, name).value_or(name));
    const auto raise = [&](std::string_view power) { unit = '(' + unit + ")^(" + std::string(power) + ')'; };
    if (!powerBefore.empty()) raise(powerBefore);
    if (Cursor next = cursor; next.take("\\")) {
      const std::string_view after = next.takeWhile(isLetter);
      if (const auto power = after == "tothe" ? takeLatexGroup(next) : lookUp(powersAfter, after)) {
        raise(*power);
        cursor = next;
      }
    }
    return append(isDivisor ? " (1/" + unit + ") " : ' ' + unit + ' ');
  }

  // What siunitx has said about the next unit.
  struct Pending {
    bool isDivisor;
    std::string_view prefix;
    std::string_view power;
  };

  Cursor cursor;
  std::string plain;
  Pending pending{};
};

} // namespace

std::string nameToLatex(std::string_view name) {
  std::string latex;
  for (Cursor cursor{name}; !cursor.atEnd(); cursor.position += cursor.character().size()) {
    const auto special = std::ranges::find(characters, cursor.character(), &Pair::second);
    latex += special == std::end(characters) ? cursor.character() : special->first;
  }
  return latex;
}

Result<std::string> unitFromLatex(std::string_view latex) {
  if (latex.size() > maxUnitLength)
    return TextError{"a unit may be at most " + std::to_string(maxUnitLength) + " bytes long", 0,
                     latex.size()};
  return Translator(latex).run();
}

} // namespace ufort::units
