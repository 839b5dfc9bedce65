#include "runtime/io/environment.h"

#include "runtime/io/specifiers.h"
#include "runtime/numbers/scan.h"

namespace ufort::runtime {
namespace {

std::string_view valueOf(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

bool isYes(const char* name) { return valueOf(name).find_first_of("yY1") == 0; }

std::optional<int32_t> unitNumber(std::string_view text) {
  text = trimBlanks(text);
  int64_t number = 0;
  if (text.empty() || scanInteger(text.begin(), text.end(), sizeof(int32_t), number) != text.end())
    return std::nullopt;
  return static_cast<int32_t>(number);
}

// Removes and returns the text up to the first `separator`, which goes too.
std::string_view takeUpTo(std::string_view& text, char separator) {
  const std::string_view part(text.begin(), std::find(text.begin(), text.end(), separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

Convert modeNamed(std::string_view name) {
  return Convert{findKeyword(IoVerb::Open, Specifier::Convert, trimBlanks(name))};
}

std::optional<bool> listsUnit(std::string_view ranges, int64_t unit) {
  bool isListed = false;
  do {
    std::string_view range = takeUpTo(ranges, ',');
    const bool hasLast = range.find('-') != range.npos;
    const std::optional<int32_t> first = unitNumber(takeUpTo(range, '-'));
    const std::optional<int32_t> last = hasLast ? unitNumber(range) : first;
    if (!first || !last || *first > *last) return std::nullopt;
    isListed |= unit >= *first && unit <= *last;
  } while (!ranges.empty());
  return isListed;
}

// Ahead of the constructors of the program, which may write.
__attribute__((constructor(101))) void readEnvironment() {
  environment.standardInput = unitNumber(valueOf("GFORTRAN_STDIN_UNIT")).value_or(inputUnit);
  environment.standardOutput = unitNumber(valueOf("GFORTRAN_STDOUT_UNIT")).value_or(outputUnit);
  environment.standardError = unitNumber(valueOf("GFORTRAN_STDERR_UNIT")).value_or(errorUnit);
  environment.isAllUnbuffered = isYes("GFORTRAN_UNBUFFERED_ALL");
  environment.isStandardUnbuffered = isYes("GFORTRAN_UNBUFFERED_PRECONNECTED");
  environment.showsOptionalPlus = isYes("GFORTRAN_OPTIONAL_PLUS");
  environment.byteOrders = valueOf("GFORTRAN_CONVERT_UNIT");
  const std::string_view separator = valueOf("GFORTRAN_LIST_SEPARATOR");
  if (!separator.empty() && (trimBlanks(separator).empty() || trimBlanks(separator) == ","))
    environment.listSeparator = separator;
}

} // namespace

constinit Environment environment;

std::optional<Convert> chosenByteOrder(std::string_view value, int64_t unit) {
  Convert general = Convert::Unset;
  Convert particular = Convert::Unset;
  while (!trimBlanks(value).empty()) {
    std::string_view choice = takeUpTo(value, ';');
    if (modeNamed(choice) != Convert::Unset) {
      general = modeNamed(choice);
      continue;
    }
    const Convert mode =
        choice.find(':') == choice.npos ? Convert::BigEndian : modeNamed(takeUpTo(choice, ':'));
    const std::optional<bool> isListed = listsUnit(choice, unit);
    if (mode == Convert::Unset || !isListed) return std::nullopt;
    if (*isListed) particular = mode;
  }
  return particular == Convert::Unset ? general : particular;
}

} // namespace ufort::runtime
