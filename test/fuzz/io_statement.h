// Makes the calls that compiled code makes for an I/O statement, on a fuzzer's data.
#pragma once

#include "runtime/abi/io.h"
#include "units/io_table.h"
#include "units/unit_string.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <string_view>
#include <sys/mman.h>
#include <unistd.h>
#include <vector>

namespace ufort::fuzz {

using runtime::IoStyle;
using runtime::IoVerb;
using runtime::ItemType;
using runtime::Specifier;

inline constexpr int fileUnit = 10;

/// The fuzzer's bytes, of which the first few choose modes.
struct Input {
  std::string_view text;

  Input(const uint8_t* data, size_t size) : text(reinterpret_cast<const char*>(data), size) {}

  unsigned takeByte() {
    const unsigned byte = text.empty() ? 0 : static_cast<unsigned char>(text.front());
    text.remove_prefix(text.empty() ? 0 : 1);
    return byte;
  }
};

/// Memory of exactly the item's size, so that ASan sees any access beyond it.
struct Variable {
  ItemType type;
  int64_t size;
  int64_t count = 1;
  const char* unit = nullptr; // a table
  std::vector<char> bytes = std::vector<char>(size * count, '1');
};

/// For an item in this catalogue unit, where `lap` is a declared name for 400 m.
inline std::string unitTable(std::string_view text) {
  const units::CatalogueUnit unit = *units::parseUnit(text);
  const units::AccessibleUnit lap{"lap", reduce(units::parseUnit("400 m")->unit), ""};
  return units::buildInputTable(unit.spelling, reduce(unit.unit), {&lap, 1});
}

class Statement {
public:
  Statement(IoVerb verb, IoStyle style)
      : handle(ufort_io_begin(static_cast<int>(verb), static_cast<int>(style), fileUnit, runtime::HandlesAll,
                              "fuzz")) {}

  void* const handle;

  Statement& set(Specifier specifier, std::string_view text) {
    ufort_io_set_text(handle, static_cast<int>(specifier), text.data(), std::ssize(text));
    return *this;
  }

  Statement& internal(std::vector<char>& file, int64_t records = 1) {
    const int64_t length = std::ssize(file) / records;
    ufort_io_internal(handle, file.data(), length, records, length);
    return *this;
  }

  Statement& format(std::string_view text) {
    ufort_io_format(handle, text.data(), std::ssize(text), nullptr);
    return *this;
  }

  /// The low bits choose DECIMAL= and UNITS=.
  Statement& modes(unsigned bits) {
    constexpr const char* units[] = {"no", "yes", "yes", "latex"};
    const bool hasComma = (bits & 4) != 0 && (bits & 3) != 3;
    return set(Specifier::Units, units[bits & 3]).set(Specifier::Decimal, hasComma ? "comma" : "point");
  }

  Statement& items(std::vector<Variable>& variables) {
    for (Variable& item : variables) {
      const bool precedesText = &item != &variables.back() && (&item)[1].type >= ItemType::Logical;
      if (item.unit) ufort_io_input_unit(handle, item.unit, precedesText);
      ufort_io_vector(handle, item.bytes.data(), static_cast<int>(item.type), item.size, item.count,
                      item.size);
    }
    return *this;
  }

  int end() { return ufort_io_end(handle); }
};

/// Connects `fileUnit` to a file in memory, for as long as this lasts.
class DataFile {
public:
  explicit DataFile(std::string_view contents) {
    if (write(descriptor, contents.data(), contents.size()) != std::ssize(contents)) std::abort();
    const std::string path = "/proc/self/fd/" + std::to_string(descriptor);
    if (Statement(IoVerb::Open, {}).set(Specifier::File, path).end() != 0) std::abort();
  }

  ~DataFile() {
    Statement(IoVerb::Close, {}).end();
    close(descriptor);
  }

private:
  int descriptor = memfd_create("data", 0);
};

/// An I/O list that `choices` picks, a byte for each item.
inline std::vector<Variable> chooseVariables(Input& choices, int count) {
  static const std::string tables[] = {unitTable("m"), unitTable("km/h"), unitTable("degC")};
  constexpr std::pair<ItemType, int64_t> kinds[] = {
      {ItemType::Integer, 4}, {ItemType::Real, 8},    {ItemType::Real, 4},    {ItemType::Character, 5},
      {ItemType::Integer, 1}, {ItemType::Integer, 8}, {ItemType::Complex, 8}, {ItemType::Logical, 4}};
  std::vector<Variable> variables;
  while (count-- > 0) {
    const unsigned choice = choices.takeByte();
    const auto [type, size] = kinds[choice & 7];
    const unsigned unit = type < ItemType::Logical ? choice >> 3 & 3 : 0;
    variables.push_back(
        {type, size, (choice & 64) != 0 ? 3 : 1, unit == 0 ? nullptr : tables[unit - 1].data()});
  }
  return variables;
}

} // namespace ufort::fuzz
