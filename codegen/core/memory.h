// Types, loads and stores, addressing, and temporaries.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// The type of Value::ir.
llvm::Type* valueType(llvm::LLVMContext& llvm, const typed::Type& type);
/// One element in memory: a logical is an integer, a derived type its bytes, a character one of its
/// characters.
llvm::Type* memoryType(llvm::LLVMContext& llvm, const typed::Type& type);
/// The nearest value of an LLVM real type.
llvm::Constant* realConstant(llvm::Type* type, llvm::APFloat value);
/// Whether Value::ir is an address.
inline bool isInMemory(const typed::Type& type) {
  return type.isCharacter() || type.isDerived() || type.isAssumed();
}

/// Arithmetic on i64 that cannot overflow. It leaves out operations that change nothing.
llvm::Value* add(Context& context, llvm::Value* left, llvm::Value* right);
llvm::Value* subtract(Context& context, llvm::Value* left, llvm::Value* right);
llvm::Value* multiply(Context& context, llvm::Value* left, llvm::Value* right);
llvm::Value* minimum(Context& context, llvm::Value* left, llvm::Value* right);
llvm::Value* maximum(Context& context, llvm::Value* left, llvm::Value* right);
/// `max(upper - lower + 1, 0)`.
llvm::Value* extentBetween(Context& context, llvm::Value* lower, llvm::Value* upper);
llvm::Value* upperBound(Context& context, const Dimension& dimension);
llvm::Value* elementCount(Context& context, llvm::ArrayRef<llvm::Value*> extents);
/// `length` matters only for a character, and for what is polymorphic.
llvm::Value* elementBytes(Context& context, const typed::Type& type, llvm::Value* length);
/// The other way round, for a character.
llvm::Value* lengthIn(Context& context, const typed::Type& type, llvm::Value* bytes);
llvm::Value* sizeInBytes(Context& context, const Variable& variable);
/// The distance between the elements of an array along one dimension.
llvm::Value* strideInBytes(Context& context, const Variable& array, int dimension);
llvm::Value* offsetBy(Context& context, llvm::Value* address, llvm::Value* bytes);
std::optional<int64_t> knownInteger(llvm::Value* value);

/// Describes elements that lie end to end, with lower bounds of 1. No extents make a scalar.
Variable contiguousVariable(Context& context, const typed::Type& type, llvm::Value* address,
                            llvm::Value* length = nullptr, llvm::ArrayRef<llvm::Value*> extents = {});
/// A scalar ignores the index.
Variable elementAt(Context& context, const Variable& array, Index index);
/// The same bounds and first address, with the strides of elements that lie end to end.
Variable asContiguous(Context& context, const Variable& variable);
/// A contiguous array, or a scalar, as an array of rank 1.
Variable flatten(Context& context, const Variable& variable);
/// An i1: whether the elements lie end to end.
llvm::Value* isContiguous(Context& context, const Variable& variable);
ArrayValue arrayOf(Context& context, const Variable& variable);

/// Of a scalar. A character or derived value is not copied.
Value load(Context& context, const Variable& variable);
/// Stores a scalar of the variable's type and kind. It pads or cuts a character, and copies a derived
/// value's bytes with no regard for allocatable components: `assign` has that.
void store(Context& context, const Variable& variable, const Value& value);
/// Likewise each element; the array must not read the variable, and may be a scalar.
void storeElements(Context& context, const Variable& variable, const ArrayValue& array);

/// Uninitialized storage in the function's frame.
llvm::AllocaInst* stackSlot(Context& context, llvm::Type* type, const llvm::Twine& name = "");
/// Uninitialized storage that lasts as long as the innermost CleanupScope: on the stack if it is small.
llvm::Value* temporaryBytes(Context& context, llvm::Value* bytes);
Variable temporary(Context& context, const typed::Type& type, llvm::Value* length = nullptr,
                   llvm::ArrayRef<llvm::Value*> extents = {});
/// A copy in a new temporary. It shares any allocatable components with the original.
Variable copyToTemporary(Context& context, const Value& value);
Variable copyToTemporary(Context& context, const ArrayValue& array);
/// The value's own storage if it has any, and otherwise a temporary.
Variable inMemory(Context& context, const Value& value);
Variable inMemory(Context& context, const ArrayValue& array);

enum class Transfer : uint8_t {
  In,
  Out,
  InOut,
  /// Only the elements that changed are copied back, since the variable may stand for a constant.
  InAndChanges,
};
/// The variable itself if it is contiguous, which may be decided at run time. Otherwise a temporary,
/// filled now and copied back when the innermost CleanupScope closes, as `transfer` says.
Variable makeContiguous(Context& context, const Variable& variable, Transfer transfer);

/// From malloc; the program stops if there is none.
llvm::Value* allocateBytes(Context& context, llvm::Value* bytes);
void freeBytes(Context& context, llvm::Value* address);
/// Frees it when the innermost CleanupScope closes.
void freeLater(Context& context, llvm::Value* address);

/// Read-only data, shared among equal contents.
llvm::Constant* constantData(FileContext& file, llvm::Constant* contents);
/// A NUL follows the text.
llvm::Constant* constantText(Context& context, llvm::StringRef text);

} // namespace ufort::codegen
