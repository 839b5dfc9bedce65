// The part of memory.h that loads and stores.
#include "codegen/core/memory.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "runtime/abi/program.h"
#include "runtime/abi/wide_strings.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::Category;

/// Up to this size, copying by element or component costs no more code, and keeps the alias tags.
constexpr int64_t mostBytesCopiedInParts = 64;

llvm::Type* realType(llvm::LLVMContext& llvm, int kind) {
  return llvm::Type::getFloatingPointTy(llvm, realModel(typed::Type::real(kind)).format());
}

llvm::Value* imaginaryAddress(Context& context, const Variable& complex) {
  return offsetBy(context, complex.address, context.index(alignmentOf(complex.type)));
}

void storeCharacter(Context& context, const Variable& variable, const Value& value) {
  auto& builder = context.builder;
  if (variable.type.isWideCharacter() || value.type.isWideCharacter()) {
    CALL_RUNTIME(context, ufort_assign_wide, variable.address, variable.length,
                 context.index(variable.type.kind), value.ir, value.length, context.index(value.type.kind));
    return;
  }
  const auto wanted = knownInteger(variable.length);
  const auto given = knownInteger(value.length);
  if (wanted == 1 && given > 0) {
    builder.CreateStore(builder.CreateLoad(builder.getInt8Ty(), value.ir), variable.address,
                        variable.access.isVolatile);
    return;
  }
  if (!context.options().optimize && variable.length != value.length) {
    CALL_RUNTIME(context, ufort_assign_string, variable.address, variable.length, value.ir, value.length);
    return;
  }
  llvm::Value* copied = minimum(context, variable.length, value.length);
  if (knownInteger(copied) != 0) builder.CreateMemMove(variable.address, {}, value.ir, {}, copied);
  llvm::Value* padding = subtract(context, variable.length, copied);
  if (knownInteger(padding) == 0) return;
  ifThen(context, builder.CreateICmpSGT(padding, context.index(0)), [&] {
    builder.CreateMemSet(offsetBy(context, variable.address, copied), builder.getInt8(' '), padding, {});
  });
}

bool isPlainRecord(const typed::DerivedType& type) {
  return llvm::all_of(type.components, [](const typed::Symbol* component) {
    if (component->isPointer() || component->isAllocatable() || component->rank() > 0) return false;
    return component->type.isDerived() ? isPlainRecord(*component->type.derived)
                                       : component->type.isNumeric();
  });
}

/// Pairs each number in a plain record with its value at `source`.
void readRecord(Context& context, const Variable& record, llvm::Value* source,
                llvm::SmallVectorImpl<std::pair<Variable, Value>>& parts) {
  for (const typed::Symbol* component : record.type.derived->components) {
    llvm::Value* offset = context.index(component->offset);
    Variable part{component->type, offsetBy(context, record.address, offset)};
    part.access = componentAccess(context.file, record.access, *record.type.derived, *component);
    llvm::Value* from = offsetBy(context, source, offset);
    if (part.type.isDerived())
      readRecord(context, part, from, parts);
    else
      parts.emplace_back(part, load(context, {part.type, from}));
  }
}

void storeDerived(Context& context, const Variable& variable, const Value& value) {
  if (variable.type.isPolymorphic) {
    context.builder.CreateMemMove(variable.address, {}, value.ir, {},
                                  elementBytes(context, variable.type, variable.length),
                                  variable.access.isVolatile);
    return;
  }
  const typed::DerivedType& type = *variable.type.derived;
  if (context.options().optimize && type.size <= mostBytesCopiedInParts && isPlainRecord(type)) {
    llvm::SmallVector<std::pair<Variable, Value>, 4> parts;
    readRecord(context, variable, value.ir, parts);
    for (const auto& [part, number] : parts) store(context, part, number);
    return;
  }
  const llvm::Align alignment(type.alignment);
  // Through EQUIVALENCE, COMMON or a pointer, two records may overlap in part.
  context.builder.CreateMemMove(variable.address, alignment, value.ir, {}, type.size,
                                variable.access.isVolatile);
}

bool isBlockCopy(const Variable& variable, const ArrayValue& array) {
  if (!array.storage || array.rank() == 0 || !array.storage->isContiguous || !variable.isContiguous)
    return false;
  return sameType(variable.type, array.type) && variable.type.isPolymorphic == array.type.isPolymorphic &&
         (!array.type.isCharacter() || variable.length == array.length);
}

} // namespace

llvm::Type* valueType(llvm::LLVMContext& llvm, const typed::Type& type) {
  if (type.isLogical()) return llvm::Type::getInt1Ty(llvm);
  return isInMemory(type) ? llvm::PointerType::getUnqual(llvm) : memoryType(llvm, type);
}

llvm::Type* memoryType(llvm::LLVMContext& llvm, const typed::Type& type) {
  switch (type.category) {
  case Category::Boz:
  case Category::Character:
  case Category::Integer:
  case Category::Logical: return llvm::Type::getIntNTy(llvm, 8 * type.kind);
  case Category::Real: return realType(llvm, type.kind);
  case Category::Complex: return llvm::StructType::get(realType(llvm, type.kind), realType(llvm, type.kind));
  case Category::Assumed: return llvm::Type::getInt8Ty(llvm);
  case Category::Derived: return llvm::ArrayType::get(llvm::Type::getInt8Ty(llvm), type.derived->size);
  case Category::Error:
  case Category::None: break;
  }
  llvm::reportFatalInternalError("a value without a type reached code generation");
}

llvm::Constant* realConstant(llvm::Type* type, llvm::APFloat value) {
  bool isInexact = false;
  if (&value.getSemantics() != &type->getFltSemantics())
    value.convert(type->getFltSemantics(), llvm::APFloat::rmNearestTiesToEven, &isInexact);
  return llvm::ConstantFP::get(type, value);
}

Value load(Context& context, const Variable& variable) {
  const typed::Type& type = variable.type;
  if (isInMemory(type)) return {type, variable.address, variable.length};
  if (type.isComplex()) {
    llvm::Type* part = realType(context.llvm(), type.kind);
    llvm::Value* real = loadFrom(context, part, variable.address, variable.access);
    llvm::Value* imaginary = loadFrom(context, part, imaginaryAddress(context, variable), variable.access);
    return {type, makeComplex(context, real, imaginary)};
  }
  llvm::Value* bits = loadFrom(context, memoryType(context.llvm(), type), variable.address, variable.access);
  return {type, type.isLogical() ? context.builder.CreateIsNotNull(bits) : bits};
}

void store(Context& context, const Variable& variable, const Value& value) {
  const typed::Type& type = variable.type;
  if (type.isCharacter()) return storeCharacter(context, variable, value);
  if (type.isDerived()) return storeDerived(context, variable, value);
  if (type.isComplex()) {
    storeTo(context, realPart(context, value.ir), variable.address, variable.access);
    storeTo(context, imaginaryPart(context, value.ir), imaginaryAddress(context, variable), variable.access);
    return;
  }
  llvm::Value* bits = value.ir;
  if (type.isLogical()) bits = context.builder.CreateZExt(bits, memoryType(context.llvm(), type));
  storeTo(context, bits, variable.address, variable.access);
}

void storeElements(Context& context, const Variable& variable, const ArrayValue& array) {
  if (isBlockCopy(variable, array)) {
    llvm::Value* bytes = sizeInBytes(context, variable);
    // A table may be filled by thousands of such statements, and as many loops would take long to optimize.
    if (const auto* source = llvm::dyn_cast<llvm::GlobalVariable>(array.storage->address);
        source && source->isConstant()) {
      context.builder
          .CreateMemCpy(variable.address, {}, array.storage->address, {}, bytes, variable.access.isVolatile)
          ->setMetadata(llvm::LLVMContext::MD_tbaa, variable.access.aliasTag);
      return;
    }
    if (!context.options().optimize || knownInteger(bytes).value_or(INT64_MAX) > mostBytesCopiedInParts) {
      context.builder.CreateMemMove(variable.address, {}, array.storage->address, {}, bytes,
                                    variable.access.isVolatile);
      return;
    }
  }
  const Variable target = array.rank() == 0 && variable.rank() > 1 && variable.isContiguous
                              ? flatten(context, variable)
                              : variable;
  forEachIndex(context, target.extents(), [&](Index index) {
    const Value value = array.element(index);
    store(context, elementAt(context, target, index), value);
  });
}

llvm::Constant* constantData(FileContext& file, llvm::Constant* contents) {
  llvm::GlobalVariable*& global = file.constants[contents];
  if (!global) {
    global = new llvm::GlobalVariable(file.module, contents->getType(), /*isConstant=*/true,
                                      llvm::GlobalValue::PrivateLinkage, contents, "ufort.constant");
    global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
    // Even text may be a Hollerith constant that is read as numbers.
    global->setAlignment(
        llvm::Align(file.module.getDataLayout().getTypeAllocSize(contents->getType()) % 16 == 0 ? 16 : 8));
  }
  return global;
}

llvm::Constant* constantText(Context& context, llvm::StringRef text) {
  return constantData(context.file, llvm::ConstantDataArray::getString(context.llvm(), text));
}

} // namespace ufort::codegen
