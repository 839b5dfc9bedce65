// UNIT_CONVERT_FROM, which does the arithmetic that UNIT_CONVERT would have been compiled to.
#include "runtime/abi/units.h"
#include "runtime/io/items.h"
#include "runtime/io/status.h"
#include "runtime/support/memory.h"
#include "runtime/support/text.h"
#include "runtime/units/interpret.h"

namespace ufort::runtime {
namespace {

// Why a value cannot be converted, or null.
using Refusal = const char*;

constexpr Refusal tooLarge = "is too large for the variable once converted; if it is a fill value, give MASK";
constexpr Refusal notWhole = "does not convert to a whole number";

template <class Real, class Working = Real>
Refusal convertReal(const units::RealStep& step, char* address, bool stores) {
  const auto value = load<Real>(address);
  const auto converted = static_cast<Real>(units::apply(step, Working{value}));
  if (stores) store(address, converted);
  return __builtin_isfinite(value) && !__builtin_isfinite(converted) ? tooLarge : nullptr;
}

Refusal convertReal(const units::ConversionStep& step, const Item& item, bool isImaginary, bool stores) {
  const int kind = item.realKind();
  const units::RealStep& part = isImaginary ? step.imaginary(kind) : step.real(kind);
  if (kind == 4) return convertReal<float>(part, item.address, stores);
  if (kind == 8) return convertReal<double>(part, item.address, stores);
  if (kind == 10) return convertReal<long double, units::Quad>(part, item.address, stores);
  return convertReal<units::Quad>(part, item.address, stores);
}

Refusal convertWideInteger(const units::IntegerStep& step, char* address, bool stores) {
  if (!step.isExact) return "is an integer(16), and the factor is no fraction of up to 18 digits";
  __int128 scaled = 0;
  if (__builtin_mul_overflow(load<__int128>(address), step.numerator, &scaled) ||
      __builtin_add_overflow(scaled, step.addend, &scaled))
    return tooLarge;
  if (stores) store(address, scaled / step.denominator);
  return scaled % step.denominator == 0 ? nullptr : notWhole;
}

Refusal convertInteger(const units::IntegerStep& step, const Item& item, bool stores) {
  if (item.size > 8) return convertWideInteger(step, item.address, stores);
  const int64_t value = loadInteger(item.address, item.size);
  const std::optional<int64_t> converted = units::apply(step, value, static_cast<int>(8 * item.size));
  if (!converted) return tooLarge;
  if (stores) storeInteger(item.address, item.size, *converted);
  return (value * step.numerator + step.addend) % step.denominator == 0 ? nullptr : notWhole;
}

Refusal convert(const units::ConversionStep& step, const Item& item, bool stores) {
  if (item.type == ItemType::Integer) return convertInteger(step.integer, item, stores);
  if (item.type == ItemType::Real) return convertReal(step, item, false, stores);
  const Refusal refusal = convertReal(step, item.part(0), false, stores);
  return refusal ? refusal : convertReal(step, item.part(1), true, stores);
}

// Returns the message of a failure, or nothing.
std::string convertAll(UnitTable table, std::string_view text, const Items& items, const char* mask) {
  const units::Result<units::Conversion> formula = interpretUnit(table, text, Setting::Alone);
  if (!formula) return formula.error().message;
  if (formula->isIdentity()) return {};
  const std::optional<units::ConversionStep> step = units::makeStep(*formula);
  if (!step) return conversionFailure(table, text, "the factor between them is out of range");
  for (const bool stores : {false, true})
    for (int64_t index = 0; index < items.count; ++index)
      if (const Refusal refusal = !mask || mask[index] ? convert(*step, items[index], stores) : nullptr)
        return conversionFailure(
            table, text,
            (items.count == 1 ? "the value " : "element " + std::to_string(index + 1) + ' ') + refusal);
  return {};
}

} // namespace
} // namespace ufort::runtime

int32_t ufort_unit_convert_from(const char* table, const char* unit, int64_t unitLength, void* base,
                                int32_t type, int64_t size, int64_t count, const char* mask,
                                int32_t hasStatus, char* message, int64_t messageLength, const char* where) {
  using namespace ufort::runtime;
  // An attribute that C wrote may end in a NUL.
  const std::string_view text = trimEnd({unit, std::find(unit, unit + unitLength, '\0')});
  const Items items{itemAt(base, type, size), count, size};
  const std::string failure = convertAll(table, text, items, mask);
  if (failure.empty()) return 0;
  if (!hasStatus) ufort_error(where, "%s", failure.c_str());
  if (message) ufort_assign_string(message, messageLength, failure.data(), std::ssize(failure));
  return static_cast<int32_t>(IoStatus::BadPhysicalUnit);
}
