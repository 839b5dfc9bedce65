// The target is little-endian, as the host is.
#include "sema/constants/bytes.h"

#include "sema/typed/symbol.h"

#include <llvm/ADT/STLExtras.h>

#include <cstring>

namespace ufort::sema {
namespace {

using typed::Category;
using typed::Constant;
using typed::Scalar;
using typed::Symbol;
using typed::Type;
using Bytes = llvm::MutableArrayRef<char>;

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
  const auto put = [&](typed::WideInteger bits, int64_t offset = 0) {
    std::memcpy(bytes.data() + offset, &bits, type.kind);
  };
  const auto bitsOf = [](const typed::RealValue& real) {
    return typed::toWideInteger(real.value().bitcastToAPInt());
  };
  switch (type.category) {
  case Category::Error:
  case Category::Assumed:
  case Category::None: return;
  case Category::Boz:
  case Category::Integer: return put(std::get<typed::WideInteger>(value));
  case Category::Logical: return put(std::get<bool>(value));
  case Category::Real: return put(bitsOf(std::get<typed::RealValue>(value)));
  case Category::Complex:
    put(bitsOf(std::get<typed::ComplexValue>(value).real));
    return put(bitsOf(std::get<typed::ComplexValue>(value).imaginary), alignmentOf(type));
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
  if (type.isCharacter()) return arena.save(bytes.take_front(sizeOf(type)));
  if (type.isDerived()) {
    llvm::SmallVector<const Constant*, 8> values;
    for (const Symbol* component : type.derived->components)
      values.push_back(readComponent(arena, *component, bytes));
    return arena.copy(values);
  }
  const auto get = [&](int64_t offset) {
    typed::WideInteger bits = 0;
    std::memcpy(&bits, bytes.data() + offset, type.kind);
    return typed::toAPInt(bits, bitSize(type));
  };
  if (type.isInteger()) return typed::toWideInteger(get(0).sext(128));
  if (type.isLogical()) return !get(0).isZero();
  const typed::RealValue first = llvm::APFloat(realModel(type).format(), get(0));
  if (type.isReal()) return first;
  return typed::ComplexValue{first, llvm::APFloat(realModel(type).format(), get(alignmentOf(type)))};
}

} // namespace ufort::sema
