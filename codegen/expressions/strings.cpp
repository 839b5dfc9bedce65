// Operations on characters.
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/operators.h"
#include "runtime/abi/program.h"
#include "runtime/abi/wide_strings.h"

#include <cstring>

namespace ufort::codegen {

Value concatenate(Context& context, llvm::ArrayRef<Value> parts) {
  llvm::Value* length = context.index(0);
  for (const Value& part : parts) length = add(context, length, part.length);
  const typed::Type type =
      typed::Type::character(knownInteger(length).value_or(typed::unknown), parts[0].type.kind);
  const Variable result = temporary(context, type, length);
  llvm::Value* offset = context.index(0);
  for (const Value& part : parts) {
    llvm::Value* bytes = elementBytes(context, type, part.length);
    context.builder.CreateMemCpy(offsetBy(context, result.address, offset), {}, part.ir, {}, bytes);
    offset = add(context, offset, bytes);
  }
  return load(context, result);
}

llvm::Value* compareStrings(Context& context, const Value& left, const Value& right) {
  auto& builder = context.builder;
  if (left.length != right.length || left.type.isWideCharacter())
    return onlyReadsArguments(CALL_FOR_KIND(context, left.type, ufort_compare_strings, left.ir, left.length,
                                            right.ir, right.length));
  if (knownInteger(left.length) != 1)
    return onlyReadsArguments(CALL_RUNTIME(context, memcmp, left.ir, right.ir, left.length));
  llvm::Value* first =
      builder.CreateZExt(builder.CreateLoad(builder.getInt8Ty(), left.ir), builder.getInt32Ty());
  llvm::Value* second =
      builder.CreateZExt(builder.CreateLoad(builder.getInt8Ty(), right.ir), builder.getInt32Ty());
  return builder.CreateNSWSub(first, second);
}

Value resizeString(Context& context, const Value& text, llvm::Value* length) {
  const typed::Type type =
      typed::Type::character(knownInteger(length).value_or(typed::unknown), text.type.kind);
  if (text.length == length) return {type, text.ir, length};
  const Variable result = temporary(context, type, length);
  store(context, result, text);
  return load(context, result);
}

} // namespace ufort::codegen
