#include "codegen/storage/image.h"

#include "codegen/expressions/expressions.h"
#include "codegen/storage/variables.h"
#include "sema/constants/bytes.h"

#include <sys/resource.h>

namespace ufort::codegen {
namespace {

constexpr Error<int64_t> tooMuchData{
    "limit", "this file's initial values take more than {0} bytes; assign the large ones at run time"};

constexpr int64_t wordSize = 8;

/// Code reaches data by 32-bit offsets, and several copies of it are in memory on the way to the object file.
int64_t mostImageBytes() {
  constexpr rlim_t copies = 8;
  rlimit memory{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &memory);
  return static_cast<int64_t>(std::min<rlim_t>(memory.rlim_cur / copies, 1'500'000'000));
}

int64_t elementsIn(const typed::Symbol& symbol) {
  return storageSize(symbol).value_or(0) / std::max<int64_t>(sizeOf(symbol.type), 1);
}

bool hasDefaultTargets(const typed::Symbol& symbol) {
  if (isIndirect(symbol) || !symbol.type.isDerived() || !symbol.type.derived->hasPointers) return false;
  return llvm::any_of(symbol.type.derived->components, [](const typed::Symbol* component) {
    return !component->initializers.empty() || hasDefaultTargets(*component);
  });
}

} // namespace

bool Image::hasRoom() {
  if (!bytes.empty()) return true;
  if (byteCount <= mostImageBytes() - file.imageBytes) return true;
  if (!file.diagnostics.hasErrors()) file.diagnostics.report(place, tooMuchData, mostImageBytes());
  return false;
}

void Image::addBytes(llvm::ArrayRef<char> pattern, int64_t offset, int64_t repeat) {
  if (bytes.empty() && llvm::all_of(pattern, [](char byte) { return byte == 0; })) return;
  if (!hasRoom()) return;
  if (bytes.empty()) file.imageBytes += byteCount;
  bytes.resize(byteCount);
  for (int64_t i = 0; i < repeat; ++i)
    llvm::copy(pattern, bytes.begin() + offset + i * static_cast<int64_t>(pattern.size()));
}

void Image::addConstant(const typed::Constant& constant, int64_t offset, int64_t repeat) {
  if (constant.size() == 0) return;
  typed::Constant distinct = constant;
  if (constant.elements.size() == 1) {
    repeat *= constant.size();
    distinct.extents = {};
  }
  std::vector<char> pattern(distinct.size() * sizeOf(constant.type));
  sema::writeBytes(distinct, pattern);
  addBytes(pattern, offset, repeat);
}

// A pointer assignment to a constant address is nothing but stores of constants. So lower one, into a
// function that is then thrown away, and keep what it stores.
void Image::addTarget(const typed::Symbol& pointer, const typed::Expr& target, int64_t offset) {
  if (llvm::isa<typed::Null>(target)) return;
  llvm::LLVMContext& llvm = file.module.getContext();
  auto* scratch = llvm::Function::Create(llvm::FunctionType::get(llvm::Type::getVoidTy(llvm), false),
                                         llvm::Function::InternalLinkage, "", file.module);
  {
    Context context(file, *scratch, nullptr);
    const Holder holder{&pointer, stackSlot(context, holderType(llvm, pointer))};
    if (pointer.isProcedure())
      holdAddress(context, holder, lowerProcedureAddress(context, target));
    else
      hold(context, holder, lowerVariable(context, target));
    for (llvm::Instruction& instruction : *context.builder.GetInsertBlock()) {
      auto* store = llvm::dyn_cast<llvm::StoreInst>(&instruction);
      if (!store) continue;
      llvm::APInt field(64, 0);
      store->getPointerOperand()->stripAndAccumulateInBoundsConstantOffsets(file.module.getDataLayout(),
                                                                            field);
      addresses[offset + field.getSExtValue()] = llvm::cast<llvm::Constant>(store->getValueOperand());
    }
  }
  scratch->eraseFromParent();
}

void Image::addDefaultTargets(const typed::Symbol& symbol, int64_t offset) {
  if (!hasDefaultTargets(symbol)) return;
  for (int64_t i = 0; i < elementsIn(symbol); ++i) {
    for (const typed::Symbol* component : symbol.type.derived->components) {
      const int64_t place = offset + i * sizeOf(symbol.type) + component->offset;
      for (const typed::Initializer& initializer : component->initializers)
        if (initializer.target) addTarget(*component, *initializer.target, place);
      addDefaultTargets(*component, place);
    }
  }
}

void Image::addVariable(const typed::Symbol& symbol, int64_t offset) {
  place = symbol.range;
  if (!isIndirect(symbol) && symbol.type.isDerived() && symbol.type.derived->hasDefaults) {
    if (sizeOf(symbol.type) > mostImageBytes() && !hasRoom()) return;
    std::vector<char> defaults(sizeOf(symbol.type));
    sema::writeDefaults(*symbol.type.derived, defaults);
    addBytes(defaults, offset, elementsIn(symbol));
    addDefaultTargets(symbol, offset);
  }
  for (const typed::Initializer& initializer : symbol.initializers) {
    if (initializer.target)
      addTarget(symbol, *initializer.target, offset + initializer.offset);
    else if (initializer.value)
      addConstant(*initializer.value, offset + initializer.offset, initializer.repeat);
  }
}

llvm::Constant* Image::toConstant() const {
  llvm::LLVMContext& llvm = file.module.getContext();
  const auto stretch = [&](int64_t begin, int64_t end) -> llvm::Constant* {
    llvm::Type* byte = llvm::Type::getInt8Ty(llvm);
    if (bytes.empty()) return llvm::Constant::getNullValue(llvm::ArrayType::get(byte, end - begin));
    return llvm::ConstantDataArray::getRaw({bytes.data() + begin, static_cast<size_t>(end - begin)},
                                           end - begin, byte);
  };
  if ((scalar.isInteger() || scalar.isReal() || scalar.isLogical()) && scalar.kind <= wordSize) {
    llvm::Type* type = memoryType(llvm, scalar);
    if (bytes.empty()) return llvm::Constant::getNullValue(type);
    return llvm::ConstantDataArray::getRaw({bytes.data(), bytes.size()}, 1, type)->getAggregateElement(0U);
  }
  // Even an empty variable needs an address of its own.
  if (addresses.empty()) return stretch(0, bytes.empty() ? std::max<int64_t>(byteCount, 1) : byteCount);

  std::vector<llvm::Constant*> parts;
  int64_t position = 0;
  for (const auto& [offset, address] : addresses) {
    parts.push_back(stretch(position, offset));
    parts.push_back(address);
    position = offset + wordSize;
  }
  parts.push_back(stretch(position, byteCount));
  return llvm::ConstantStruct::getAnon(llvm, parts, /*Packed=*/true);
}

} // namespace ufort::codegen
