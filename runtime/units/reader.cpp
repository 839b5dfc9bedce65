// The functions behind UnitReader. What a unit text means for an item is worked out once, and remembered.
#include "runtime/units/converter.h"
#include "runtime/units/interpret.h"
#include "runtime/units/table.h"
#include "units/latex.h"

#include <array>
#include <memory>
#include <string>

namespace ufort::runtime {

struct InputConversion {
  UnitTable table;
  std::string text;
  DecimalConverter real;
  DecimalConverter imaginary; // takes no offset
};

namespace {

struct State {
  // Open addressing; emptied when half full.
  std::array<std::unique_ptr<InputConversion>, 512> cache;
  size_t cached = 0;
  std::string message;
  std::string latexNumber;
  std::string latexUnit;
};

// Never destroyed, so that a program needs no constructor or destructor for it.
State& state() {
  static thread_local State* instance = nullptr;
  if (!instance) [[unlikely]]
    instance = new State;
  return *instance;
}

// A column of data mostly keeps to one unit.
thread_local InputConversion* latest = nullptr;

// Unit texts are too short for memcmp to pay.
bool isSame(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  size_t index = 0;
  while (index < a.size() && a[index] == b[index]) ++index;
  return index == a.size();
}

inline std::unique_ptr<InputConversion>& slotFor(UnitTable table, std::string_view text) {
  auto& cache = state().cache;
  auto hash = reinterpret_cast<size_t>(table) + text.size();
  if (!text.empty())
    hash += static_cast<unsigned char>(text.front()) * 31 + static_cast<unsigned char>(text.back()) * 7;
  for (;; ++hash) {
    std::unique_ptr<InputConversion>& slot = cache[hash % cache.size()];
    if (!slot || (slot->table == table && isSame(slot->text, text))) return slot;
  }
}

[[gnu::noinline]] InputConversion* learn(UnitTable table, std::string_view text) {
  const units::Result<units::Conversion> formula = interpretUnit(table, text);
  if (!formula) {
    state().message = formula.error().message;
    return nullptr;
  }
  if (++state().cached > state().cache.size() / 2) {
    state().cache = {};
    state().cached = 1;
  }
  std::unique_ptr<InputConversion>& slot = slotFor(table, text);
  slot = std::make_unique<InputConversion>(InputConversion{
      table, std::string(text), DecimalConverter(*formula), DecimalConverter(formula->withoutOffset())});
  return latest = slot.get();
}

[[gnu::noinline]] InputConversion* search(UnitTable table, std::string_view text) {
  return latest = slotFor(table, text).get();
}

InputConversion* recall(UnitTable table, std::string_view text) {
  return latest && latest->table == table && isSame(latest->text, text) ? latest : search(table, text);
}

InputConversion* find(UnitTable table, std::string_view text) {
  InputConversion* const known = recall(table, text);
  return known ? known : learn(table, text);
}

[[gnu::cold, gnu::noinline]] bool refuse(InputConversion& conversion, const Number& number,
                                         DecimalConverter::Outcome outcome) {
  Text found;
  spell(number, found);
  found.push(' ');
  found.add(conversion.text);
  state().message = "cannot convert " + units::quote(units::toUtf8(found.view())) + " to " +
                    units::quote(unitText(conversion.table)) + ": " +
                    (outcome == DecimalConverter::Outcome::NotWhole
                         ? conversion.real.exactly(number).text() + " is not a whole number"
                         : "the result is too large for the variable");
  return false;
}

bool storeConverted(InputConversion* conversion, const Number& number, const Item& item, bool isImaginary,
                    Round mode) {
  const auto outcome = (isImaginary ? conversion->imaginary : conversion->real).store(number, item, mode);
  return outcome == DecimalConverter::Outcome::Stored || refuse(*conversion, number, outcome);
}

LatexQuantity scanLatex(std::string_view rest) {
  units::Cursor cursor{rest};
  units::LatexParts parts = units::takeLatexQuantity(cursor);
  if (parts.number.empty()) return {};
  state().latexNumber = std::move(parts.number);
  // A command marks the text as LaTeX for `find`, which the `m/s` of `\qty{3}{m/s}` would not.
  const bool isMarked =
      parts.unit.empty() || (parts.unit.find('\\') != parts.unit.npos && !isDigit(parts.unit.front()));
  if (!isMarked) state().latexUnit.assign("\\unit{").append(parts.unit).push_back('}');
  return {cursor.position, state().latexNumber, isMarked ? parts.unit : state().latexUnit};
}

std::string_view message() { return state().message; }

} // namespace
} // namespace ufort::runtime

extern "C" constinit const ufort::runtime::UnitReader ufort_unit_reader = {
    ufort::runtime::find, ufort::runtime::recall, ufort::runtime::storeConverted, ufort::runtime::scanLatex,
    ufort::runtime::message};
