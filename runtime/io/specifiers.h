// The specifiers of I/O statements, other than the unit, the format and the labels: their names, types and
// keywords, and where they may appear. The compiler checks statements against this table too.
#pragma once

#include "runtime/abi/io.h"
#include "runtime/support/text.h"

#include <array>
#include <iterator>
#include <string_view>

namespace ufort::runtime {

// A set of statements.
using Verbs = unsigned;
constexpr Verbs bit(IoVerb verb) { return 1U << static_cast<unsigned>(verb); }

namespace in {
inline constexpr Verbs none = 0;
inline constexpr Verbs read = bit(IoVerb::Read);
inline constexpr Verbs write = bit(IoVerb::Write);
inline constexpr Verbs transfer = read | write;
inline constexpr Verbs open = bit(IoVerb::Open);
inline constexpr Verbs close = bit(IoVerb::Close);
inline constexpr Verbs inquire = bit(IoVerb::Inquire);
inline constexpr Verbs length = bit(IoVerb::InquireLength);
inline constexpr Verbs wait = bit(IoVerb::Wait);
inline constexpr Verbs any = ~length;
} // namespace in

struct SpecifierRule {
  const char* name;
  ItemType type;
  Verbs valueIn;                         // the statements that take a value from it
  Verbs resultIn;                        // the statements that define it
  std::array<const char*, 8> keywords{}; // the default first
};

constexpr SpecifierRule keywordSpecifier(const char* name, Verbs valueIn,
                                         std::array<const char*, 8> keywords) {
  return {name, ItemType::Character, valueIn, in::inquire, keywords};
}

// In the order of `Specifier`.
inline constexpr SpecifierRule specifierRules[] = {
    keywordSpecifier("ACCESS", in::open, {"SEQUENTIAL", "DIRECT", "STREAM", "APPEND"}),
    keywordSpecifier("ACTION", in::open, {"READWRITE", "READ", "WRITE"}),
    {"ADVANCE", ItemType::Character, in::transfer, in::none, {"YES", "NO"}},
    keywordSpecifier("ASYNCHRONOUS", in::open | in::transfer, {"NO", "YES"}),
    keywordSpecifier("BLANK", in::open | in::read, {"NULL", "ZERO"}),
    keywordSpecifier("CONVERT", in::open, {"LITTLE_ENDIAN", "BIG_ENDIAN", "NATIVE", "SWAP"}),
    keywordSpecifier("DECIMAL", in::open | in::transfer, {"POINT", "COMMA"}),
    keywordSpecifier("DELIM", in::open | in::write, {"NONE", "APOSTROPHE", "QUOTE"}),
    keywordSpecifier("ENCODING", in::open, {"DEFAULT", "UTF-8"}),
    keywordSpecifier("FORM", in::open, {"FORMATTED", "UNFORMATTED"}),
    keywordSpecifier("PAD", in::open | in::read, {"YES", "NO"}),
    keywordSpecifier("POSITION", in::open, {"ASIS", "REWIND", "APPEND"}),
    keywordSpecifier("ROUND", in::open | in::transfer,
                     {"PROCESSOR_DEFINED", "NEAREST", "COMPATIBLE", "UP", "DOWN", "ZERO"}),
    keywordSpecifier("SIGN", in::open | in::write, {"PROCESSOR_DEFINED", "SUPPRESS", "PLUS"}),
    {"STATUS",
     ItemType::Character,
     in::open | in::close,
     in::none,
     {"UNKNOWN", "OLD", "NEW", "SCRATCH", "REPLACE", "KEEP", "DELETE"}},
    keywordSpecifier("UNITS", in::open | in::transfer, {"NO", "YES", "LATEX", "HEADER"}),
    {"DIRECT", ItemType::Character, in::none, in::inquire},
    {"EXIST", ItemType::Logical, in::none, in::inquire},
    {"FILE", ItemType::Character, in::open | in::inquire, in::none},
    {"FORMATTED", ItemType::Character, in::none, in::inquire},
    {"ID", ItemType::Integer, in::wait | in::inquire, in::transfer},
    {"IOLENGTH", ItemType::Integer, in::none, in::length},
    {"IOMSG", ItemType::Character, in::none, in::any},
    {"IOSTAT", ItemType::Integer, in::none, in::any},
    {"NAME", ItemType::Character, in::none, in::inquire},
    {"NAMED", ItemType::Logical, in::none, in::inquire},
    {"NEWUNIT", ItemType::Integer, in::none, in::open},
    {"NEXTREC", ItemType::Integer, in::none, in::inquire},
    {"NUMBER", ItemType::Integer, in::none, in::inquire},
    {"OPENED", ItemType::Logical, in::none, in::inquire},
    {"PENDING", ItemType::Logical, in::none, in::inquire},
    {"POS", ItemType::Integer, in::transfer, in::inquire},
    {"READ", ItemType::Character, in::none, in::inquire},
    {"READWRITE", ItemType::Character, in::none, in::inquire},
    {"REC", ItemType::Integer, in::transfer, in::none},
    {"RECL", ItemType::Integer, in::open, in::inquire},
    {"SEQUENTIAL", ItemType::Character, in::none, in::inquire},
    {"SIZE", ItemType::Integer, in::none, in::read | in::inquire},
    {"STREAM", ItemType::Character, in::none, in::inquire},
    {"UNFORMATTED", ItemType::Character, in::none, in::inquire},
    {"WRITE", ItemType::Character, in::none, in::inquire},
};
inline constexpr size_t specifierCount = std::size(specifierRules);
static_assert(specifierCount == static_cast<size_t>(Specifier::Write) + 1);

constexpr const SpecifierRule& ruleOf(Specifier specifier) {
  return specifierRules[static_cast<size_t>(specifier)];
}

// Whether `keyword` is one for this statement. CLOSE has keywords of its own for STATUS.
constexpr bool allowsKeyword(IoVerb verb, std::string_view keyword) {
  return (keyword == "KEEP" || keyword == "DELETE") == (verb == IoVerb::Close);
}

// The setting that `text` chooses, or 0 if it is none of the specifier's keywords.
constexpr uint8_t findKeyword(IoVerb verb, Specifier specifier, std::string_view text) {
  const auto& keywords = ruleOf(specifier).keywords;
  for (uint8_t index = 0; keywords[index]; ++index)
    if (equalIgnoringCase(trimEnd(text), keywords[index]) && allowsKeyword(verb, keywords[index]))
      return index + 1;
  return 0;
}

} // namespace ufort::runtime
