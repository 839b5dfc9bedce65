#include "codegen/procedures/c_abi.h"

#include "codegen/expressions/expressions.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

constexpr int64_t registerBytes = 8;

/// What lies in each eight bytes of a structure. The greater class wins.
enum class RegisterClass : uint8_t { Floats, Double, Extended, Quad, Integer };

void classify(const typed::DerivedType& type, int64_t start, llvm::MutableArrayRef<RegisterClass> classes) {
  for (const typed::Symbol* component : type.components) {
    const typed::Type& held = component->type;
    const int64_t first = start + component->offset;
    const int64_t end = first + storageSize(*component).value_or(0);
    if (!isIndirect(*component) && held.isDerived()) {
      for (int64_t offset = first; offset < end; offset += held.derived->size)
        classify(*held.derived, offset, classes);
      continue;
    }
    RegisterClass needed = RegisterClass::Integer;
    if (!isIndirect(*component) && (held.isReal() || held.isComplex()))
      needed = held.kind == 4    ? RegisterClass::Floats
               : held.kind == 8  ? RegisterClass::Double
               : held.kind == 10 ? RegisterClass::Extended
                                 : RegisterClass::Quad;
    for (int64_t offset = first; offset < end; ++offset)
      classes[offset / registerBytes] = std::max(classes[offset / registerBytes], needed);
  }
}

llvm::Type* pairOfFloats(llvm::LLVMContext& llvm) {
  return llvm::FixedVectorType::get(llvm::Type::getFloatTy(llvm), 2);
}

/// Of a structure, or of a string, which travels as a structure of its characters does.
llvm::Type* structureRegisters(llvm::LLVMContext& llvm, const typed::Type& type) {
  const int64_t size = sizeOf(type);
  if (size == 0 || size > 2 * registerBytes) return nullptr;
  std::array<RegisterClass, 2> classes{};
  if (type.isDerived())
    classify(*type.derived, 0, classes);
  else
    classes.fill(RegisterClass::Integer);
  llvm::SmallVector<llvm::Type*, 2> parts;
  for (int64_t offset = 0; offset < size; offset += registerBytes) {
    const int64_t bytes = std::min(size - offset, registerBytes);
    switch (classes[offset / registerBytes]) {
    case RegisterClass::Floats:
      parts.push_back(bytes == 4 ? llvm::Type::getFloatTy(llvm) : pairOfFloats(llvm));
      break;
    case RegisterClass::Double: parts.push_back(llvm::Type::getDoubleTy(llvm)); break;
    case RegisterClass::Extended: return llvm::Type::getX86_FP80Ty(llvm);
    case RegisterClass::Quad: return llvm::Type::getFP128Ty(llvm);
    case RegisterClass::Integer: parts.push_back(llvm::Type::getIntNTy(llvm, 8 * bytes)); break;
    }
  }
  return parts.size() == 1 ? parts[0] : llvm::StructType::get(llvm, parts);
}

} // namespace

llvm::Type* registerType(const llvm::Module& module, const typed::Type& type) {
  llvm::LLVMContext& llvm = module.getContext();
  if (type.isDerived() || (type.isCharacter() && type.length > 1)) return structureRegisters(llvm, type);
  if (type.isComplex() && type.kind == 4) return pairOfFloats(llvm);
  return type.isComplex() && type.kind == 16 ? nullptr : memoryType(llvm, type);
}

llvm::Value* toRegisters(Context& context, const Value& value) {
  auto& builder = context.builder;
  llvm::Type* type = registerType(context.file.module, value.type);
  if (isInMemory(value.type)) return builder.CreateAlignedLoad(type, value.ir, llvm::Align(1));
  if (value.type.isLogical()) return builder.CreateZExt(value.ir, type);
  if (!type->isVectorTy()) return value.ir;
  llvm::Value* first = builder.CreateInsertElement(type, realPart(context, value.ir), uint64_t{0});
  return builder.CreateInsertElement(first, imaginaryPart(context, value.ir), 1);
}

Value fromRegisters(Context& context, const typed::Type& type, llvm::Value* registers) {
  auto& builder = context.builder;
  if (isInMemory(type)) {
    llvm::Value* slot = stackSlot(context, registers->getType());
    llvm::cast<llvm::AllocaInst>(slot)->setAlignment(llvm::Align(2 * registerBytes));
    builder.CreateStore(registers, slot);
    return {type, slot, type.isCharacter() ? context.index(1) : nullptr};
  }
  if (type.isLogical()) return {type, builder.CreateIsNotNull(registers)};
  if (!registers->getType()->isVectorTy()) return {type, registers};
  llvm::Value* real = builder.CreateExtractElement(registers, uint64_t{0});
  return {type, makeComplex(context, real, builder.CreateExtractElement(registers, 1))};
}

bool RegisterBudget::take(llvm::Type* registers) {
  RegisterBudget left = *this;
  for (llvm::Type* part : registers->isStructTy() ? registers->subtypes() : llvm::ArrayRef(registers)) {
    // A real(10) is returned in a register, but always passed on the stack.
    if (part->isX86_FP80Ty()) return false;
    (part->isFPOrFPVectorTy() ? left.floating : left.integer) -= part->isIntegerTy(128) ? 2 : 1;
  }
  if (left.integer < 0 || left.floating < 0) return false;
  *this = left;
  return true;
}

} // namespace ufort::codegen
