#include "codegen/storage/presets.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"

namespace ufort::codegen {
namespace {

using typed::Symbol;
using typed::Type;

/// `count` copies of some bytes, end to end.
struct Stretch {
  int64_t offset;
  std::string bytes;
  int64_t count;
};

llvm::APFloat realOf(Presets::Real value, const llvm::fltSemantics& semantics) {
  switch (value) {
  case Presets::Real::Zero: return llvm::APFloat::getZero(semantics);
  case Presets::Real::Infinity: return llvm::APFloat::getInf(semantics);
  case Presets::Real::NegativeInfinity: return llvm::APFloat::getInf(semantics, /*Negative=*/true);
  case Presets::Real::QuietNan: return llvm::APFloat::getQNaN(semantics);
  case Presets::Real::SignalingNan: return llvm::APFloat::getSNaN(semantics);
  }
  llvm_unreachable("unknown preset");
}

/// One number, one part of a complex value, or one character. Empty if no option speaks of the type.
std::string bytesOf(const FileContext& file, const Type& type) {
  const Presets& presets = file.options.presets;
  const bool isFloating = type.isReal() || type.isComplex();
  llvm::APInt bits;
  if (isFloating && presets.real)
    bits =
        realOf(*presets.real, memoryType(file.module.getContext(), Type::real(type.kind))->getFltSemantics())
            .bitcastToAPInt();
  else if (type.isInteger() && presets.integer)
    bits = llvm::APInt(128, *presets.integer, /*isSigned=*/true);
  else if (type.isLogical() && presets.logical)
    bits = llvm::APInt(8, *presets.logical ? 1 : 0);
  else if (type.isCharacter() && presets.character)
    bits = llvm::APInt(8, *presets.character);
  else
    return {};
  std::string bytes(isFloating ? sizeOf(Type::real(type.kind)) : type.kind, '\0');
  llvm::StoreIntToMemory(bits.zextOrTrunc(8 * bytes.size()), reinterpret_cast<uint8_t*>(bytes.data()),
                         bytes.size());
  return bytes;
}

/// Of `size` bytes that hold values of the type.
void forEachStretch(const FileContext& file, const Type& type, int64_t offset, int64_t size,
                    llvm::function_ref<void(const Stretch&)> visit) {
  if (const std::string bytes = bytesOf(file, type); !bytes.empty())
    return visit({offset, bytes, size / std::ssize(bytes)});
  if (!type.isDerived() || !file.options.presets.derived) return;
  for (int64_t element = offset; element < offset + size; element += sizeOf(type))
    for (const Symbol* component : type.derived->components)
      if (!isIndirect(*component) && !component->value)
        forEachStretch(file, component->type, element + component->offset, *storageSize(*component), visit);
}

/// As in gfortran, they leave alone what other program units can see.
bool takesPresets(const Symbol& symbol) {
  return symbol.kind == typed::SymbolKind::Variable && !isIndirect(symbol) && !symbol.shared &&
         symbol.initializers.empty() && symbol.owner->kind != typed::ScopeKind::Module;
}

void fill(Context& context, llvm::Value* start, llvm::StringRef bytes, llvm::Value* count) {
  auto& builder = context.builder;
  llvm::Value* size = context.index(std::ssize(bytes));
  if (llvm::all_equal(bytes)) {
    builder.CreateMemSet(start, builder.getInt8(bytes.front()), multiply(context, count, size), {});
    return;
  }
  llvm::Constant* pattern = constantText(context, bytes);
  forEachBelow(context, count, [&](llvm::Value* index) {
    builder.CreateMemCpy(offsetBy(context, start, multiply(context, index, size)), {}, pattern, {}, size);
  });
}

} // namespace

void applyPresets(Context& context, const Symbol& symbol, const Variable& variable) {
  if (!takesPresets(symbol)) return;
  if (const std::string bytes = bytesOf(context.file, variable.type); !bytes.empty())
    return fill(
        context, variable.address, bytes,
        context.builder.CreateExactUDiv(sizeInBytes(context, variable), context.index(std::ssize(bytes))));
  if (!variable.type.isDerived() || !context.options().presets.derived) return;
  forEachIndex(context, variable.extents(), [&](Index index) {
    llvm::Value* element = elementAt(context, variable, index).address;
    for (const Symbol* component : variable.type.derived->components) {
      if (isIndirect(*component) || component->value) continue;
      const int64_t each = sizeOf(component->type);
      const int64_t count = each == 0 ? 0 : *storageSize(*component) / each;
      applyPresets(context, symbol,
                   contiguousVariable(
                       context, component->type, offsetBy(context, element, context.index(component->offset)),
                       component->type.isCharacter() ? context.index(component->type.length) : nullptr,
                       context.index(count)));
    }
  });
}

void applyPresets(FileContext& file, const Symbol& symbol, Image& image) {
  if (!takesPresets(symbol)) return;
  forEachStretch(file, symbol.type, 0, image.size(), [&](const Stretch& stretch) {
    image.addBytes({stretch.bytes.data(), stretch.bytes.size()}, stretch.offset, stretch.count);
  });
}

} // namespace ufort::codegen
