// Calls to the functions that runtime/abi/ declares, with LLVM types derived from those declarations.
#pragma once

#include "codegen/core/context.h"
#include "units/quad.h"

#include <type_traits>

namespace ufort::codegen {

template <typename T> llvm::Type* llvmTypeOf(llvm::LLVMContext& llvm) {
  if constexpr (std::is_void_v<T>) {
    return llvm::Type::getVoidTy(llvm);
  } else if constexpr (std::is_pointer_v<T> || std::is_reference_v<T>) {
    return llvm::PointerType::getUnqual(llvm);
  } else if constexpr (std::is_same_v<T, units::Quad>) {
    return llvm::Type::getFP128Ty(llvm);
  } else if constexpr (std::is_floating_point_v<T>) {
    return std::is_same_v<T, float> ? llvm::Type::getFloatTy(llvm) : llvm::Type::getDoubleTy(llvm);
  } else {
    static_assert(std::is_integral_v<T> || std::is_enum_v<T>, "the runtime takes scalars and pointers");
    return llvm::Type::getIntNTy(llvm, 8 * sizeof(T));
  }
}

template <typename Function> struct RuntimeSignature;
template <typename Result, typename... Parameters> struct RuntimeSignature<Result(Parameters...)> {
  static llvm::FunctionType* get(llvm::LLVMContext& llvm) {
    return llvm::FunctionType::get(llvmTypeOf<Result>(llvm), {llvmTypeOf<Parameters>(llvm)...}, false);
  }
};
template <typename Result, typename... Parameters>
struct RuntimeSignature<Result(Parameters...) noexcept> : RuntimeSignature<Result(Parameters...)> {};

/// Calls a C function by name. Integer arguments are resized to fit their parameters, an i1 to 0 or 1,
/// and a null argument is a null pointer or zero.
llvm::CallInst* callExternal(Context& context, llvm::StringRef name, llvm::FunctionType* type,
                             llvm::ArrayRef<llvm::Value*> arguments);

/// `CALL_RUNTIME(context, ufort_len_trim, text, length)`
#define CALL_RUNTIME(context, function, ...)                                                                 \
  ::ufort::codegen::callExternal(                                                                            \
      context, #function, ::ufort::codegen::RuntimeSignature<decltype(function)>::get((context).llvm()),     \
      std::initializer_list<llvm::Value*>{__VA_ARGS__})

/// The same, or for a character type of kind 4 the function's twin in runtime/abi/wide_strings.h.
#define CALL_FOR_KIND(context, type, function, ...)                                                          \
  ((type).isWideCharacter() ? CALL_RUNTIME(context, function##4, __VA_ARGS__)                                \
                            : CALL_RUNTIME(context, function, __VA_ARGS__))

/// Tells the optimizer that a call only reads what its arguments point at, and keeps none of them.
llvm::CallInst* onlyReadsArguments(llvm::CallInst* call);
/// Likewise, but it may write there too.
llvm::CallInst* onlyAccessesArguments(llvm::CallInst* call);

/// The current statement's "file:line", as a C string.
llvm::Constant* sourcePosition(Context& context);

/// Stops the program if the i1 is true, naming the source line. The message is a printf format, in which
/// each of the i64 values is a `%ld`.
void failIf(Context& context, llvm::Value* condition, const llvm::Twine& message,
            llvm::ArrayRef<llvm::Value*> values = {});

} // namespace ufort::codegen
