#include "runtime/format/format.h"

#include "runtime/io/settings.h"
#include "runtime/support/text.h"

namespace ufort::runtime {
namespace {

struct Descriptor {
  const char* name;
  EditKind kind;
  uint8_t value = 0;
};

template <typename Mode> constexpr Descriptor mode(const char* name, EditKind kind, Mode value) {
  return {name, kind, static_cast<uint8_t>(value)};
}

// A name comes before any other that is a prefix of it.
constexpr Descriptor descriptors[] = {
    {"I", EditKind::I},
    {"A", EditKind::A},
    {"F", EditKind::F},
    {"ES", EditKind::ES},
    {"EN", EditKind::EN},
    {"EX", EditKind::EX},
    {"E", EditKind::E},
    {"G", EditKind::G},
    {"L", EditKind::L},
    {"O", EditKind::O},
    {"Z", EditKind::Z},
    {"/", EditKind::Slash},
    {":", EditKind::Colon},
    {"$", EditKind::Dollar},
    {"\\", EditKind::Dollar},
    {"TL", EditKind::TabLeft},
    {"TR", EditKind::TabRight},
    {"T", EditKind::TabTo},
    mode("BN", EditKind::BlankMode, Blank::Null),
    mode("BZ", EditKind::BlankMode, Blank::Zero),
    {"B", EditKind::B},
    mode("DC", EditKind::DecimalMode, DecimalMode::Comma),
    mode("DP", EditKind::DecimalMode, DecimalMode::Point),
    {"DT", EditKind::DT},
    {"D", EditKind::D},
    mode("RU", EditKind::RoundMode, Round::Up),
    mode("RD", EditKind::RoundMode, Round::Down),
    mode("RZ", EditKind::RoundMode, Round::Zero),
    mode("RN", EditKind::RoundMode, Round::Nearest),
    mode("RC", EditKind::RoundMode, Round::Compatible),
    mode("RP", EditKind::RoundMode, Round::ProcessorDefined),
    mode("SP", EditKind::SignMode, Sign::Plus),
    mode("SS", EditKind::SignMode, Sign::Suppress),
    mode("S", EditKind::SignMode, Sign::ProcessorDefined),
};

constexpr const char* zeroRepeat = "a repeat count must be positive";

class Parser {
public:
  Parser(std::string_view text, Edit* storage) : text(text), edits(storage) {}

  ParsedFormat parse() {
    if (!accept("(")) fail("a format starts with '('");
    while (!error && depth >= 0) parseItem();
    return {{edits, count}, position, error};
  }

private:
  std::string_view text;
  Edit* edits;
  size_t position = 0;
  size_t count = 0;
  const char* error = nullptr;
  int depth = 0;
  int32_t groupStarts[maximumFormatDepth];
  int32_t reversion = 0;
  int32_t lastDataEdit = absent;

  void fail(const char* message) {
    if (!error) error = message;
  }

  // Blanks are not significant outside literals.
  char peek() {
    while (position < text.size() && isBlank(text[position])) ++position;
    return position < text.size() ? toUpper(text[position]) : '\0';
  }

  bool accept(const char* word) {
    size_t start = position;
    for (; *word && peek() == *word; ++word) ++position;
    if (*word) position = start;
    return !*word;
  }

  int32_t parseNumber() {
    if (!isDigit(peek())) return absent;
    int32_t number = 0;
    for (; isDigit(peek()); ++position) {
      number = number * 10 + (text[position] - '0');
      if (number > maximumFormatNumber) {
        fail("a number in a format can be at most 100000000");
        return absent;
      }
    }
    return number;
  }

  int32_t requireNumber(int32_t least, const char* message) {
    int32_t number = parseNumber();
    if (number < least) fail(message);
    return number;
  }

  void add(const Edit& edit) {
    if (edit.isData()) lastDataEdit = static_cast<int32_t>(count);
    if (!error) edits[count++] = edit;
  }

  void parseItem() {
    // Like other compilers, take commas to be optional.
    while (peek() == ',') ++position;
    char first = peek();
    Edit edit{.offset = static_cast<uint32_t>(position)};
    if (position == text.size()) return fail("the format has no closing parenthesis");
    if (first == ')') return closeGroup(edit);
    if (first == '\'' || first == '"') {
      parseString(edit);
      return addControl(edit, EditKind::Literal, edit.value);
    }
    if (accept("*(")) return openGroup(edit, unlimitedRepeat);
    if (first == '-' || first == '+') {
      ++position;
      int32_t scale = parseNumber();
      if (scale == absent || !accept("P")) fail("a signed number must be a scale factor, as in -2P");
      return addControl(edit, EditKind::Scale, first == '-' ? -scale : scale);
    }
    parseCounted(edit, parseNumber());
  }

  // What may follow a number.
  void parseCounted(Edit& edit, int32_t number) {
    int32_t repeat = number == absent ? 1 : number;
    char letter = peek();
    if (letter == 'P' || letter == 'H') {
      if (number == absent) return fail("P and H need a number before them");
      ++position;
      return letter == 'P' ? addControl(edit, EditKind::Scale, number) : parseHollerith(edit, number);
    }
    if (accept("X")) return addControl(edit, EditKind::TabRight, repeat);
    if (number == 0) return fail(zeroRepeat);
    if (accept("(")) return openGroup(edit, repeat);
    if (letter == 'U') return fail("U must directly follow a numeric descriptor, as in F8.2U");
    for (const Descriptor& descriptor : descriptors) {
      if (descriptor.name[0] != letter || !accept(descriptor.name)) continue;
      edit.kind = descriptor.kind;
      edit.value = descriptor.value;
      edit.repeat = repeat;
      if (edit.isData())
        parseDataEdit(edit);
      else if (number != absent && edit.kind != EditKind::Slash)
        fail("this descriptor takes no repeat count");
      else if (letter == 'T')
        edit.value = requireNumber(1, "T, TL and TR need a positive number");
      return add(edit);
    }
    fail("expected an edit descriptor");
  }

  void addControl(Edit& edit, EditKind kind, int32_t value) {
    edit.kind = kind;
    edit.value = value;
    add(edit);
  }

  void openGroup(Edit& edit, int32_t repeat) {
    if (depth == maximumFormatDepth) return fail("groups in a format can be nested at most 64 deep");
    if (depth == 0) reversion = static_cast<int32_t>(count);
    groupStarts[depth++] = static_cast<int32_t>(count);
    edit.repeat = repeat;
    addControl(edit, EditKind::GroupStart, 0);
  }

  void closeGroup(Edit& edit) {
    if (--depth < 0) {
      addControl(edit, EditKind::End, lastDataEdit >= reversion ? reversion : absent);
    } else {
      int32_t start = groupStarts[depth];
      if (edits[start].repeat == unlimitedRepeat && lastDataEdit < start)
        return fail("a group that '*' repeats needs a data edit descriptor");
      addControl(edit, EditKind::GroupEnd, start);
    }
    ++position;
  }

  void parseString(Edit& edit) {
    char quote = text[position];
    char doubled = 0;
    size_t end = position + 1;
    for (;; ++end) {
      if (end >= text.size()) return fail("the string has no closing quote");
      if (text[end] != quote) continue;
      if (end + 1 == text.size() || text[end + 1] != quote) break;
      doubled = text[++end];
    }
    edit.offset = static_cast<uint32_t>(position + 1);
    edit.width = static_cast<int32_t>(end - edit.offset);
    position = end + 1;
    edit.value = doubled;
  }

  void parseDefinedEdit(Edit& edit) {
    edit.width = 0;
    if (peek() == '\'' || peek() == '"') parseString(edit);
    if (peek() != '(') return;
    edit.digits = static_cast<int32_t>(position++);
    do {
      if (!accept("-")) accept("+");
      requireNumber(0, "expected an integer in the list of DT");
    } while (!error && accept(","));
    if (!accept(")")) fail("the list of DT has no closing parenthesis");
  }

  void parseHollerith(Edit& edit, int32_t length) {
    if (length == 0) return fail(zeroRepeat);
    if (text.size() - position < static_cast<size_t>(length))
      return fail("the format ends inside a Hollerith string");
    edit.offset = static_cast<uint32_t>(position);
    edit.width = length;
    position += length;
    addControl(edit, EditKind::Literal, 0);
  }

  void parseDataEdit(Edit& edit) {
    if (edit.kind == EditKind::DT) return parseDefinedEdit(edit);
    if (edit.kind == EditKind::A || edit.kind == EditKind::L) {
      edit.width = parseNumber();
      if (edit.width == 0 && edit.kind == EditKind::A) fail("the width of A must be positive");
      return;
    }
    edit.width = requireNumber(0, "this descriptor needs a width");
    bool isReal = edit.kind >= EditKind::F;
    if (accept("."))
      edit.digits = requireNumber(0, "expected a number of digits after the '.'");
    else if (isReal && (edit.kind != EditKind::G || edit.width != 0))
      fail("this descriptor needs a '.' and a number of digits");
    if (edit.kind > EditKind::F && edit.kind != EditKind::D && edit.digits != absent) parseExponent(edit);
    if (!accept("U")) return;
    edit.unitWidth = isDigit(peek()) ? requireNumber(1, "the width of U must be positive") : 0;
  }

  void parseExponent(Edit& edit) {
    if (accept("E")) edit.exponentDigits = requireNumber(0, "expected the exponent's width after the 'E'");
  }
};

} // namespace

ParsedFormat parseFormat(std::string_view text, Edit* storage) { return Parser(text, storage).parse(); }

const char* descriptorName(EditKind dataEdit) {
  for (const Descriptor& descriptor : descriptors)
    if (descriptor.kind == dataEdit) return descriptor.name;
  return "";
}

} // namespace ufort::runtime
