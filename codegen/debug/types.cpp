#include "codegen/debug/types.h"

#include "codegen/core/descriptors.h"
#include "runtime/abi/descriptor.h"

namespace ufort::codegen {
namespace {

using namespace llvm::dwarf;
using runtime::Descriptor;

constexpr uint64_t addressBits = 64;

llvm::Metadata* metadataOf(DebugNumber number) {
  if (auto* constant = llvm::dyn_cast_if_present<llvm::ConstantInt*>(number))
    return llvm::ConstantAsMetadata::get(constant);
  return llvm::dyn_cast_if_present<llvm::DIVariable*>(number);
}

/// Its name is all that tells gdb a real(16) from a real(10).
std::string nameOf(const typed::Type& type) {
  if (type.kind != 16 || !(type.isReal() || type.isComplex())) return toText(type);
  return type.isReal() ? "real(kind=16)" : "complex(kind=16)";
}

/// A string type cannot say how wide its characters are, so a string of kind 4 is shown as an array of these.
llvm::DIType* wideCharacter(llvm::DIBuilder& builder) {
  return builder.createBasicType("char32_t", 32, DW_ATE_UTF);
}

TypeKind encodingOf(const typed::Type& type) {
  if (type.isInteger()) return DW_ATE_signed;
  if (type.isLogical()) return DW_ATE_boolean;
  return type.isReal() ? DW_ATE_float : DW_ATE_complex_float;
}

} // namespace

llvm::DIType* DebugTypes::scalar(const typed::Type& type, DebugNumber length) {
  if (type.isDerived()) return structure(*type.derived);
  if (!type.isCharacter()) return builder.createBasicType(nameOf(type), 8 * sizeOf(type), encodingOf(type));
  if (type.isWideCharacter()) {
    llvm::IntegerType* word = llvm::Type::getInt64Ty(llvm);
    return array(wideCharacter(builder),
                 DebugDimension{llvm::ConstantInt::get(word, 1),
                                length ? length : llvm::ConstantInt::get(word, type.length)});
  }
  if (auto* variable = llvm::dyn_cast_if_present<llvm::DIVariable*>(length))
    return builder.createStringType("character(*)", variable);
  const int64_t size = length ? llvm::cast<llvm::ConstantInt*>(length)->getSExtValue() : type.length;
  return builder.createStringType(toText(typed::Type::character(size)), 8 * size);
}

llvm::DIType* DebugTypes::array(llvm::DIType* element, llvm::ArrayRef<DebugDimension> dimensions) {
  if (dimensions.empty()) return element;
  llvm::SmallVector<llvm::Metadata*> subranges;
  for (const DebugDimension& dimension : dimensions)
    subranges.push_back(builder.getOrCreateSubrange(metadataOf(dimension.extent), metadataOf(dimension.lower),
                                                    nullptr, metadataOf(dimension.stride)));
  // gdb follows a negative stride only in an array whose type says where its data is.
  llvm::DIExpression* data =
      dimensions[0].stride ? builder.createExpression(DW_OP_push_object_address) : nullptr;
  return builder.createArrayType(0, 0, element, builder.getOrCreateArray(subranges), data);
}

llvm::DIType* DebugTypes::declared(const typed::Symbol& symbol) {
  if (symbol.isProcedure()) return builder.createPointerType(nullptr, addressBits);
  if (symbol.isPointer() || symbol.isAllocatable())
    return needsDescriptor(symbol) && (symbol.rank() > 0 || !symbol.type.isPolymorphic)
               ? described(symbol)
               : builder.createPointerType(scalar(symbol.type), addressBits);
  auto number = [&](int64_t value) {
    return llvm::ConstantInt::getSigned(llvm::Type::getInt64Ty(llvm), value);
  };
  llvm::SmallVector<DebugDimension> dimensions;
  for (int index = 0; index < symbol.rank(); ++index)
    dimensions.push_back({number(constantLowerBound(symbol, index).value_or(1)),
                          number(constantExtent(symbol, index).value_or(0))});
  return array(scalar(symbol.type), dimensions);
}

llvm::DIType* DebugTypes::structure(const typed::DerivedType& type) {
  if (const auto known = structures.find(&type); known != structures.end()) return known->second;
  // A component may point at the type itself.
  llvm::DICompositeType* result =
      builder.createReplaceableCompositeType(DW_TAG_structure_type, type.symbol->name, nullptr, nullptr, 0, 0,
                                             8 * type.size, 0, llvm::DINode::FlagZero);
  structures[&type].reset(result);
  llvm::SmallVector<llvm::Metadata*> members;
  for (const typed::Symbol* component : type.components)
    if (llvm::DIType* member = declared(*component))
      members.push_back(builder.createMemberType(result, component->name, nullptr, 0, 0, 0,
                                                 8 * component->offset, llvm::DINode::FlagZero, member));
  builder.replaceArrays(result, builder.getOrCreateArray(members));
  return llvm::MDNode::replaceWithDistinct(llvm::TempDICompositeType(result));
}

/// The debugger reads the descriptor itself, so what it shows follows allocation and pointer assignment.
llvm::DIType* DebugTypes::described(const typed::Symbol& symbol) {
  constexpr size_t sizeOffset = offsetof(Descriptor, elementSize);
  if (symbol.rank() == 0 && symbol.type.isWideCharacter()) {
    llvm::Metadata* characters = builder.getOrCreateSubrange(field(sizeOffset, {DW_OP_constu, 4, DW_OP_div}),
                                                             nullptr, nullptr, nullptr);
    return builder.createArrayType(0, 0, wideCharacter(builder), builder.getOrCreateArray(characters),
                                   field(0));
  }
  if (symbol.rank() == 0)
    return builder.createStringType(
        "character(:)", builder.createExpression({DW_OP_push_object_address, DW_OP_plus_uconst, sizeOffset}),
        field(0));
  // An element's length cannot refer to the descriptor of its array.
  if (symbol.type.isCharacter() && symbol.type.length == typed::unknown) return nullptr;

  if (symbol.type.isUnlimited()) return nullptr;
  // A type word leads to the table, which starts with the size.
  llvm::SmallVector<uint64_t> inBytes{
      DW_OP_push_object_address, DW_OP_plus_uconst, sizeOffset, DW_OP_deref, DW_OP_deref, DW_OP_mul};
  if (hasByteStrides(symbol))
    inBytes.clear();
  else if (!symbol.type.isPolymorphic)
    inBytes = {DW_OP_constu, static_cast<uint64_t>(sizeOf(symbol.type)), DW_OP_mul};
  llvm::SmallVector<llvm::Metadata*> subranges;
  for (int index = 0; index < symbol.rank(); ++index) {
    const size_t start = runtime::dimensionOffset(index);
    subranges.push_back(
        builder.getOrCreateSubrange(field(start + offsetof(runtime::Dimension, extent)),
                                    field(start + offsetof(runtime::Dimension, lower)), nullptr,
                                    symbol.isPointer() || symbol.type.isPolymorphic
                                        ? field(start + offsetof(runtime::Dimension, stride), inBytes)
                                        : nullptr));
  }
  llvm::DIExpression* isThere = field(0, {DW_OP_lit0, DW_OP_ne});
  return builder.createArrayType(0, 0, scalar(symbol.type), builder.getOrCreateArray(subranges), field(0),
                                 symbol.isPointer() ? isThere : nullptr,
                                 symbol.isPointer() ? nullptr : isThere);
}

llvm::DIType* DebugTypes::ofAnyRank(const typed::Symbol& symbol, DebugNumber length) {
  // The debugger starts each of these with the dimension's number on its stack.
  const auto ofDimension = [&](size_t offset) {
    return builder.createExpression({DW_OP_constu, sizeof(CFI_dim_t), DW_OP_mul, DW_OP_push_object_address,
                                     DW_OP_plus, DW_OP_plus_uconst, runtime::cDimensionOffset(0) + offset,
                                     DW_OP_deref});
  };
  llvm::Metadata* subrange =
      builder.getOrCreateGenericSubrange(ofDimension(offsetof(CFI_dim_t, extent)),
                                         isIndirect(symbol) ? ofDimension(offsetof(CFI_dim_t, lower_bound))
                                                            : builder.createExpression({DW_OP_consts, 1}),
                                         nullptr, ofDimension(offsetof(CFI_dim_t, sm)));
  llvm::DIExpression* rank =
      builder.createExpression({DW_OP_push_object_address, DW_OP_plus_uconst, offsetof(CFI_cdesc_t, rank),
                                DW_OP_deref_size, sizeof(CFI_rank_t)});
  llvm::DIExpression* isThere = field(0, {DW_OP_lit0, DW_OP_ne});
  return builder.createArrayType(0, 0, scalar(symbol.type, length), builder.getOrCreateArray(subrange),
                                 field(0), symbol.isPointer() ? isThere : nullptr,
                                 symbol.isAllocatable() ? isThere : nullptr, rank);
}

/// Loads a word of the descriptor.
llvm::DIExpression* DebugTypes::field(size_t offset, llvm::ArrayRef<uint64_t> then) {
  llvm::SmallVector<uint64_t> operations{DW_OP_push_object_address, DW_OP_plus_uconst, offset, DW_OP_deref};
  llvm::append_range(operations, then);
  return builder.createExpression(operations);
}

} // namespace ufort::codegen
