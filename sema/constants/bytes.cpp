// The target is little-endian, as the host is.
#include "sema/constants/bytes.h"

#include "sema/typed/symbol.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/bit.h>
#include <llvm/Support/MathExtras.h>

#include <cmath>
#include <cstring>

namespace ufort::sema {
namespace {

using typed::Category;
using typed::Constant;
using typed::Scalar;
using typed::Symbol;
using typed::Type;
using Bytes = llvm::MutableArrayRef<char>;

// Converting a NaN between float and double may change its bits, so those are moved by hand.
constexpr int extraFractionBits = 29;
constexpr uint32_t floatFraction = 0x007fffff;
constexpr uint32_t floatExponent = 0x7f800000;
constexpr uint64_t doubleExponent = 0x7ff0000000000000;

uint64_t bitsOfReal(double value, int kind) {
  const auto bits = llvm::bit_cast<uint64_t>(value);
  if (kind == 8) return bits;
  if (!std::isnan(value)) return llvm::bit_cast<uint32_t>(static_cast<float>(value));
  return (bits >> 63 << 31) | floatExponent | (bits >> extraFractionBits & floatFraction);
}

double realOfBits(uint64_t bits, int kind) {
  if (kind == 8) return llvm::bit_cast<double>(bits);
  const auto value = llvm::bit_cast<float>(static_cast<uint32_t>(bits));
  if (!std::isnan(value)) return value;
  return llvm::bit_cast<double>((bits >> 31 << 63) | doubleExponent |
                                (bits & floatFraction) << extraFractionBits);
}

/// Repeats the first `filled` bytes through the rest.
void replicate(Bytes bytes, size_t filled) {
  for (; filled != 0 && filled < bytes.size(); filled *= 2)
    std::memcpy(bytes.data() + filled, bytes.data(), std::min(filled, bytes.size() - filled));
}

void writeComponent(const Symbol& component, const Constant* value, Bytes structure) {
  if (isIndirect(component)) return;
  const Bytes bytes = structure.slice(component.offset, storageSize(component).value_or(0));
  if (!value) value = component.value;
  if (value) return writeBytes(*value, bytes);
  if (!component.type.isDerived() || !component.type.derived->hasDefaults || bytes.empty()) return;
  writeDefaults(*component.type.derived, bytes);
  replicate(bytes, component.type.derived->size);
}

void writeElement(const Type& type, const Scalar& value, Bytes bytes) {
  const auto put = [&](uint64_t bits, int offset = 0) {
    std::memcpy(bytes.data() + offset, &bits, type.kind);
  };
  switch (type.category) {
  case Category::Error:
  case Category::Assumed:
  case Category::None: return;
  case Category::Boz:
  case Category::Integer: return put(std::get<int64_t>(value));
  case Category::Logical: return put(std::get<bool>(value));
  case Category::Real: return put(bitsOfReal(std::get<double>(value), type.kind));
  case Category::Complex:
    put(bitsOfReal(std::get<std::complex<double>>(value).real(), type.kind));
    return put(bitsOfReal(std::get<std::complex<double>>(value).imag(), type.kind), type.kind);
  case Category::Character:
    llvm::copy(std::get<llvm::StringRef>(value).take_front(bytes.size()), bytes.begin());
    return;
  case Category::Derived:
    for (auto [component, part] :
         llvm::zip_equal(type.derived->components, std::get<typed::Structure>(value)))
      writeComponent(*component, part, bytes);
    return;
  }
}

const Constant* readComponent(Arena& arena, const Symbol& component, llvm::StringRef structure) {
  if (isIndirect(component)) return nullptr;
  llvm::SmallVector<int64_t, 4> extents;
  for (int axis = 0; axis < component.rank(); ++axis)
    extents.push_back(constantExtent(component, axis).value_or(0));
  auto* value = arena.make<Constant>(component.type, arena.copy(extents));
  std::vector<Scalar> elements;
  for (int64_t index = 0; index < value->size(); ++index)
    elements.push_back(readBytes(arena, component.type,
                                 structure.substr(component.offset + index * sizeOf(component.type))));
  value->elements = arena.copy(elements);
  return value;
}

} // namespace

void writeBytes(const Constant& constant, Bytes bytes) {
  const int64_t each = sizeOf(constant.type);
  if (constant.size() == 0 || each <= 0) return;
  for (auto [index, element] : llvm::enumerate(constant.elements))
    writeElement(constant.type, element, bytes.slice(index * each, each));
  replicate(bytes.take_front(constant.size() * each), constant.elements.size() * each);
}

void writeDefaults(const typed::DerivedType& type, Bytes bytes) {
  for (const Symbol* component : type.components) writeComponent(*component, nullptr, bytes);
}

Scalar readBytes(Arena& arena, const Type& type, llvm::StringRef bytes) {
  if (type.isCharacter()) return arena.save(bytes.take_front(type.length));
  if (type.isDerived()) {
    llvm::SmallVector<const Constant*, 8> values;
    for (const Symbol* component : type.derived->components)
      values.push_back(readComponent(arena, *component, bytes));
    return arena.copy(values);
  }
  const auto get = [&](int offset) {
    uint64_t bits = 0;
    std::memcpy(&bits, bytes.data() + offset, type.kind);
    return bits;
  };
  if (type.isInteger()) return llvm::SignExtend64(get(0), 8 * type.kind);
  if (type.isLogical()) return get(0) != 0;
  if (type.isReal()) return realOfBits(get(0), type.kind);
  return std::complex(realOfBits(get(0), type.kind), realOfBits(get(type.kind), type.kind));
}

} // namespace ufort::sema
