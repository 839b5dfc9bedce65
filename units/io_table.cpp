#include "units/io_table.h"

#include <cstring>
#include <type_traits>

namespace ufort::units {
namespace {

// Most scales are 1 and most offsets 0, and those take one byte.
enum class NumberTag : std::uint8_t { Zero, One, Other };

struct Writer {
  std::string bytes;

  template <class T> void raw(const T& value) {
    static_assert(std::has_unique_object_representations_v<T>, "padding would make equal tables differ");
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  void count(std::size_t n) { raw(static_cast<std::uint32_t>(n)); }
  void text(std::string_view text) { bytes.append(text).push_back('\0'); }

  void number(const Number& value) {
    const NumberTag tag = value.isZero() ? NumberTag::Zero : value == 1 ? NumberTag::One : NumberTag::Other;
    raw(tag);
    if (tag == NumberTag::Other) raw(value);
  }

  void reduced(const Reduced& unit) {
    count(unit.root.powers().size());
    for (const auto& [factor, exponent] : unit.root.powers()) {
      raw(factor.kind);
      raw(factor.id);
      raw(exponent);
    }
    number(unit.toRoot.scale);
    number(unit.toRoot.offset);
  }
};

struct Reader {
  const char* next;

  template <class T> T raw() {
    T value;
    std::memcpy(&value, next, sizeof value);
    next += sizeof value;
    return value;
  }
  std::uint32_t count() { return raw<std::uint32_t>(); }

  std::string text() {
    std::string result = next;
    next += result.size() + 1;
    return result;
  }

  Number number() {
    const auto tag = raw<NumberTag>();
    return tag == NumberTag::Other ? raw<Number>() : Number(tag == NumberTag::One ? 1 : 0);
  }

  Reduced reduced() {
    Unit root;
    for (std::uint32_t left = count(); left > 0; --left) {
      const Factor factor{raw<Factor::Kind>(), raw<std::uint64_t>()};
      root = root * Unit(factor, raw<Rational>());
    }
    return {root, {number(), number()}};
  }
};

} // namespace

std::string buildOutputTable(const Spelling& spelling) {
  Writer writer;
  writer.text(spelling.text());
  writer.text(spelling.latex());
  return writer.bytes;
}

std::string buildInputTable(const Spelling& spelling, const Reduced& item,
                            std::span<const AccessibleUnit> accessible) {
  Writer writer{buildOutputTable(spelling)};
  writer.reduced(item);
  writer.count(accessible.size());
  for (const AccessibleUnit& unit : accessible) {
    writer.text(unit.name);
    writer.reduced(unit.meaning);
    writer.text(unit.standsFor);
  }
  return writer.bytes;
}

InputTable readInputTable(const char* table) {
  Reader reader{table};
  reader.text();
  reader.text();
  InputTable result{reader.reduced()};
  for (std::uint32_t left = reader.count(); left > 0; --left)
    result.accessible.push_back({reader.text(), reader.reduced(), reader.text()});
  return result;
}

} // namespace ufort::units
