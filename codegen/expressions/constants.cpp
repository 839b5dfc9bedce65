#include "codegen/expressions/constants.h"

#include "codegen/expressions/expressions.h"
#include "codegen/storage/image.h"

namespace ufort::codegen {
namespace {

using typed::Category;

Extents extentsOf(Context& context, const typed::Constant& constant) {
  Extents extents;
  for (const int64_t extent : constant.extents) extents.push_back(context.index(extent));
  return extents;
}

llvm::Value* lengthOf(Context& context, const typed::Constant& constant) {
  if (!constant.type.isCharacter()) return nullptr;
  return context.index(constant.elements.empty()
                           ? std::max<int64_t>(constant.type.length, 0)
                           : static_cast<int64_t>(constant.text().size()) / constant.type.kind);
}

llvm::Constant* addressOf(Context& context, const typed::Constant& constant) {
  if (constant.extents.empty() && constant.type.isCharacter()) return constantText(context, constant.text());
  if (llvm::Constant* known = context.file.addresses.lookup(&constant)) return known;
  Image image(context.file, constant.size() * std::max<int64_t>(sizeOf(constant.type), 0),
              constant.extents.empty() ? constant.type : typed::Type{});
  image.addConstant(constant, 0);
  return context.file.addresses[&constant] = constantData(context.file, image.toConstant());
}

} // namespace

Value lowerConstant(Context& context, const typed::Constant& constant, int64_t index) {
  const typed::Type& type = constant.type;
  llvm::Type* irType = valueType(context.llvm(), type);
  switch (type.category) {
  case Category::Boz:
  case Category::Integer:
    return {type, context.builder.getInt(typed::toAPInt(constant.wideInteger(index), bitSize(type)))};
  case Category::Real: return {type, realConstant(irType, constant.real(index))};
  case Category::Complex: {
    llvm::Type* part = irType->getStructElementType(0);
    return {type, makeComplex(context, realConstant(part, constant.complex(index).real.value()),
                              realConstant(part, constant.complex(index).imaginary.value()))};
  }
  case Category::Logical: return {type, context.builder.getInt1(constant.logical(index))};
  case Category::Character:
    return {type, constantText(context, constant.text(index)), lengthOf(context, constant)};
  case Category::Derived:
    return {type, offsetBy(context, addressOf(context, constant), context.index(index * sizeOf(type)))};
  case Category::Error:
  case Category::Assumed:
  case Category::None: break;
  }
  llvm_unreachable("a constant has a type");
}

Variable constantInMemory(Context& context, const typed::Constant& constant) {
  Variable variable = contiguousVariable(context, constant.type, addressOf(context, constant),
                                         lengthOf(context, constant), extentsOf(context, constant));
  variable.isTemporary = true;
  return variable;
}

Variable namedConstant(Context& context, const typed::Symbol& symbol) {
  Variable variable = constantInMemory(context, *symbol.value);
  for (int i = 0; i < variable.rank(); ++i)
    variable.dimensions[i].lower = context.index(constantLowerBound(symbol, i).value_or(1));
  return variable;
}

ArrayValue lowerConstantArray(Context& context, const typed::Constant& constant) {
  if (constant.elements.size() != 1 || constant.type.isDerived())
    return arrayOf(context, constantInMemory(context, constant));
  const Value value = lowerConstant(context, constant);
  return {constant.type, extentsOf(context, constant), value.length, [value](Index) { return value; }};
}

} // namespace ufort::codegen
