#include "checking/project/settings.h"

#include "frontend/encoding.h"
#include "sema/spelling.h"

#include <llvm/ADT/StringExtras.h>

#define TOML_EXCEPTIONS 0
#define TOML_ENABLE_FORMATTERS 0
// Some of its assertions fail on bad input, such as `[=`, which the code after them goes on to refuse. Under
// NDEBUG they would become promises to the optimizer.
#undef NDEBUG
#define TOML_ASSERT(condition) static_assert(true)
#include <toml++/toml.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using Text = Settings::Text;

constexpr Error<StringRef> notToml{"settings", "this is not TOML: {0}"};
constexpr Error<StringRef> unknownKey{"settings", "there is no setting '{0}'"};
constexpr Error<StringRef> notList{"settings", "'{0}' takes a list of strings, as in {0} = [\"a\", \"b\"]"};
constexpr Error<> notSpellings{"settings", "[spellings] is a table of strings, as in psu = \"g/kg\""};
constexpr Error<StringRef> afterSpellings{"settings", "'{0}' must come before the line [spellings]"};
constexpr Error<StringRef, StringRef> notName{"settings", "'{0}' is not the name of a {1}"};

constexpr StringRef keys[] = {"defines", "exclude", "include", "numbers", "options", "same", "spellings"};

bool isName(StringRef text) {
  return !text.empty() && !llvm::isDigit(text.front()) &&
         llvm::all_of(text, [](char character) { return llvm::isAlnum(character) || character == '_'; });
}

class Reader {
public:
  Reader(const SourceFile& file, Diagnostics& diagnostics) : file(file), diagnostics(diagnostics) {
    StringRef(file.text).split(lines, '\n');
  }

  Settings read() {
    const toml::parse_result result = toml::parse(std::string_view(file.text));
    if (!result) {
      StringRef reason = result.error().description();
      diagnostics.report(rangeOf(result.error().source()), notToml,
                         reason.consume_front("Error while parsing ") ? "in this " + reason.str()
                                                                      : reason.str());
      return {};
    }
    for (const auto& [key, value] : result.table()) read(key, value);
    return std::move(settings);
  }

private:
  /// The end of the text counts as the end of its last line.
  Location locationOf(toml::source_position position) const {
    const StringRef line = lines[std::clamp<size_t>(position.line, 1, lines.size()) - 1];
    StringRef rest = line;
    for (size_t column = 1; column < position.column && !rest.empty(); ++column)
      rest = rest.drop_front(firstCharacter(rest).size());
    return file.locationAt(
        std::min<size_t>(rest.data() - file.text.data(), StringRef(file.text).rtrim().size()));
  }

  Range rangeOf(const toml::source_region& region) const {
    const Location begin = locationOf(region.begin);
    return {begin, std::max(begin, locationOf(region.end))};
  }

  /// Its range is exactly its own, unless it has escapes.
  Text textOf(const toml::value<std::string>& value) const {
    const Range range = rangeOf(value.source());
    const size_t at = diagnostics.sources().text(range).find(*value, 1);
    if (at == StringRef::npos) return {*value, range};
    const Location begin = range.begin + static_cast<int64_t>(at);
    return {*value, {begin, begin + std::ssize(*value)}};
  }

  std::vector<Text> list(StringRef key, const toml::node& value) const {
    std::vector<Text> texts;
    const toml::array* items = value.as_array();
    if (!items) {
      diagnostics.report(rangeOf(value.source()), notList, key);
      return texts;
    }
    for (const toml::node& item : *items) {
      if (item.is_string())
        texts.push_back(textOf(*item.as_string()));
      else
        diagnostics.report(rangeOf(item.source()), notList, key);
    }
    return texts;
  }

  void read(const toml::key& key, const toml::node& value) {
    const StringRef name = key.str();
    if (name == "exclude") {
      settings.exclude = list(name, value);
    } else if (name == "include") {
      settings.include = list(name, value);
    } else if (name == "options") {
      settings.options = list(name, value);
    } else if (name == "same") {
      settings.conventions.same = list(name, value);
    } else if (name == "defines") {
      settings.defines = list(name, value);
      for (const auto& [text, range] : settings.defines)
        if (!isName(text.substr(0, text.find_first_of("=("))))
          diagnostics.report(range, notName, text, "macro");
    } else if (name == "numbers") {
      for (const auto& [text, range] : list(name, value)) {
        if (!isName(text)) diagnostics.report(range, notName, text, "variable");
        settings.conventions.numbers.push_back(StringRef(text).lower());
      }
    } else if (name == "spellings") {
      readSpellings(value);
    } else {
      const Range range = rangeOf(key.source());
      sema::Speller speller(name);
      for (const StringRef known : keys) speller.consider(known);
      speller.suggest(diagnostics.report(range, unknownKey, name), range);
    }
  }

  void readSpellings(const toml::node& table) {
    if (!table.is_table()) {
      diagnostics.report(rangeOf(table.source()), notSpellings);
      return;
    }
    for (const auto& [word, unit] : *table.as_table()) {
      if (unit.is_string())
        settings.conventions.spellings.emplace_back(word.str(), textOf(*unit.as_string()));
      else if (llvm::is_contained(keys, StringRef(word.str())))
        diagnostics.report(rangeOf(word.source()), afterSpellings, word.str());
      else
        diagnostics.report(rangeOf(unit.source()), notSpellings);
    }
  }

  const SourceFile& file;
  Diagnostics& diagnostics;
  llvm::SmallVector<StringRef> lines;
  Settings settings;
};

} // namespace

Settings parseSettings(const SourceFile& file, Diagnostics& diagnostics) {
  return Reader(file, diagnostics).read();
}

} // namespace ufort::checking
