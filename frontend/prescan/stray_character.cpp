// Characters that come from word processors, web pages and other languages.
#include "frontend/encoding.h"
#include "frontend/prescan/lexer.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<llvm::StringRef, std::string, llvm::StringRef> lookAlike{
    "character", "this is a {0} ({1}), which Fortran does not accept; type {2} instead"};
constexpr Error<llvm::StringRef, llvm::StringRef> foreignOperator{"syntax",
                                                                  "in Fortran, '{0}' is written '{1}'"};
constexpr Error<> misplacedAmpersand{"syntax", "'&' continues a line only at its end, and only in free form"};
constexpr Error<std::string> strayCharacter{"character",
                                            "the character {0} can be used only in a string or comment"};

struct LookAlike {
  char32_t code;
  llvm::StringLiteral name;
  llvm::StringLiteral replacement;
};

constexpr LookAlike lookAlikes[] = {
    {0x00A0, "no-break space", " "},
    {0x00B4, "spacing acute accent", "'"},
    {0x00B7, "middle dot", "*"},
    {0x00D7, "multiplication sign", "*"},
    {0x00F7, "division sign", "/"},
    {0x2009, "thin space", " "},
    {0x200B, "zero-width space", " "},
    {0x2010, "typographic hyphen", "-"},
    {0x2011, "non-breaking hyphen", "-"},
    {0x2013, "typographic en dash", "-"},
    {0x2014, "typographic em dash", "-"},
    {0x2018, "left single quotation mark", "'"},
    {0x2019, "right single quotation mark", "'"},
    {0x201C, "left double quotation mark", "\""},
    {0x201D, "right double quotation mark", "\""},
    {0x201E, "low double quotation mark", "\""},
    {0x202F, "narrow no-break space", " "},
    {0x2212, "minus sign", "-"},
    {0x2217, "mathematical asterisk", "*"},
    {0x2260, "not-equal sign", "/="},
    {0x2264, "less-than-or-equal sign", "<="},
    {0x2265, "greater-than-or-equal sign", ">="},
    {0x3000, "full-width space", " "},
    {0xFEFF, "byte-order mark", " "},
};

constexpr std::pair<llvm::StringLiteral, llvm::StringLiteral> foreignOperators[] = {
    {"&&", ".and."}, {"||", ".or."}, {"^", "**"}, {"~=", "/="}};

std::string codeName(char32_t code) {
  return "U+" + llvm::utohexstr(code, /*LowerCase=*/false, code > 0xFFFF ? 5 : 4);
}

} // namespace

size_t reportStrayCharacter(llvm::StringRef text, Location location, Reporter& reporter) {
  for (const auto& [foreign, fortran] : foreignOperators) {
    if (!text.starts_with(foreign)) continue;
    Range range{location, location + static_cast<int64_t>(foreign.size())};
    reporter.error(range, foreignOperator, foreign, fortran).fixIt(range, fortran.str());
    return foreign.size();
  }

  llvm::StringRef character = firstCharacter(text);
  Range range{location, location + static_cast<int64_t>(character.size())};
  char32_t code = codePoint(character);
  const LookAlike* known =
      llvm::find_if(lookAlikes, [&](const LookAlike& each) { return each.code == code; });
  if (known != std::end(lookAlikes)) {
    llvm::StringRef advice =
        known->replacement == " " ? "a plain space" : llvm::StringRef(known->replacement);
    reporter.error(range, lookAlike, known->name, codeName(code), advice)
        .fixIt(range, known->replacement.str());
  } else if (code == '&') {
    reporter.error(range, misplacedAmpersand);
  } else if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
    reporter.error(range, strayCharacter, codeName(code));
  } else {
    reporter.error(range, strayCharacter,
                   "'" + character.str() + (code < 0x80 ? "'" : "' (" + codeName(code) + ")"));
  }
  return character.size();
}

} // namespace ufort::syntax
