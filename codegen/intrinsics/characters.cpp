// The character intrinsics.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/program.h"
#include "runtime/abi/wide_strings.h"

namespace ufort::codegen {
namespace {

using typed::BinaryOp;
using typed::CharacterIntrinsic;
using typed::Intrinsic;
using typed::Type;

llvm::Value* trimmedLength(Context& context, const Value& text) {
  return onlyReadsArguments(CALL_FOR_KIND(context, text.type, ufort_len_trim, text.ir, text.length));
}

Value adjust(Context& context, Intrinsic intrinsic, const Value& text) {
  const Variable result = temporary(context, text.type, text.length);
  onlyAccessesArguments(
      intrinsic == Intrinsic::Adjustl
          ? CALL_FOR_KIND(context, text.type, ufort_adjustl, result.address, text.ir, text.length)
          : CALL_FOR_KIND(context, text.type, ufort_adjustr, result.address, text.ir, text.length));
  return load(context, result);
}

llvm::Value* searchInRuntime(Context& context, Intrinsic intrinsic, const Value& text, const Value& other,
                             llvm::Value* back) {
  if (intrinsic == Intrinsic::Index)
    return onlyReadsArguments(
        CALL_FOR_KIND(context, text.type, ufort_index, text.ir, text.length, other.ir, other.length, back));
  return onlyReadsArguments(
      intrinsic == Intrinsic::Scan
          ? CALL_FOR_KIND(context, text.type, ufort_scan, text.ir, text.length, other.ir, other.length, back)
          : CALL_FOR_KIND(context, text.type, ufort_verify, text.ir, text.length, other.ir, other.length,
                          back));
}

/// The result for each of the 256 characters, if the other argument of a search is this constant.
llvm::Constant* searchTable(Context& context, Intrinsic intrinsic, llvm::StringRef constant,
                            bool isSearched) {
  std::array<uint8_t, 256> results{};
  for (auto [character, result] : llvm::enumerate(results)) {
    const size_t place = constant.find(static_cast<char>(character));
    const bool isFound = place != llvm::StringRef::npos;
    result = isSearched ? (isFound ? place + 1 : 0) : isFound == (intrinsic == Intrinsic::Scan);
  }
  return constantData(context.file, llvm::ConstantDataArray::get(context.llvm(), results));
}

/// Classifying one character, as in `index('aeiou', c)` or `verify(c, digits)`, is a look-up in a table.
llvm::Value* search(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  const auto inRuntime = [&] {
    return searchInRuntime(context, call.intrinsic, operands[0], operands[1], operands.ir(2));
  };
  const bool isSearched = call.arguments[0]->value != nullptr;
  const typed::Constant* constant = call.arguments[isSearched ? 0 : 1]->value;
  const Intrinsic lacksTable = isSearched ? Intrinsic::Verify : Intrinsic::Index;
  if (!context.options().optimize || !constant || !constant->extents.empty() ||
      constant->type.length > UINT8_MAX || constant->type.isWideCharacter() || operands.ir(2) ||
      call.intrinsic == lacksTable)
    return inRuntime();
  const Value& character = operands[isSearched ? 1 : 0];
  const auto inTable = [&] {
    llvm::Value* code =
        builder.CreateZExt(builder.CreateLoad(builder.getInt8Ty(), character.ir), builder.getInt64Ty());
    llvm::Value* entry =
        offsetBy(context, searchTable(context, call.intrinsic, constant->text(), isSearched), code);
    return builder.CreateZExt(builder.CreateLoad(builder.getInt8Ty(), entry), builder.getInt64Ty());
  };
  return choose(context, builder.CreateICmpEQ(character.length, context.index(1)), inTable, inRuntime);
}

} // namespace

Value lowerCharacter(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  const Value& text = operands[0];
  switch (asCharacter(call.intrinsic)) {
  case CharacterIntrinsic::Adjustl:
  case CharacterIntrinsic::Adjustr: return adjust(context, call.intrinsic, text);
  case CharacterIntrinsic::Char: {
    const Variable result = temporary(context, call.type, context.index(1));
    builder.CreateStore(builder.CreateZExtOrTrunc(operands.ir(0), memoryType(context.llvm(), call.type)),
                        result.address);
    return load(context, result);
  }
  case CharacterIntrinsic::Ichar:
    return {call.type,
            builder.CreateZExtOrTrunc(builder.CreateLoad(memoryType(context.llvm(), text.type), text.ir),
                                      valueType(context.llvm(), call.type))};
  case CharacterIntrinsic::Index:
  case CharacterIntrinsic::Scan:
  case CharacterIntrinsic::Verify: return resized(context, search(context, call, operands), call.type);
  case CharacterIntrinsic::LenTrim: return resized(context, trimmedLength(context, text), call.type);
  case CharacterIntrinsic::Lge:
    return {call.type, applyBinary(context, BinaryOp::GreaterEqual, text, operands[1]).ir};
  case CharacterIntrinsic::Lgt:
    return {call.type, applyBinary(context, BinaryOp::Greater, text, operands[1]).ir};
  case CharacterIntrinsic::Lle:
    return {call.type, applyBinary(context, BinaryOp::LessEqual, text, operands[1]).ir};
  case CharacterIntrinsic::Llt:
    return {call.type, applyBinary(context, BinaryOp::Less, text, operands[1]).ir};
  case CharacterIntrinsic::Repeat:
  case CharacterIntrinsic::Trim: break;
  }
  llvm_unreachable("not an elemental character intrinsic");
}

Value lowerTrim(Context& context, const typed::IntrinsicCall& call) {
  const Value text = lowerScalar(context, *call.arguments[0]);
  return {Type::character(typed::unknown, text.type.kind), text.ir, trimmedLength(context, text)};
}

Value lowerRepeat(Context& context, const typed::IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const Value text = lowerScalar(context, *call.arguments[0]);
  llvm::Value* copies = lowerIndex(context, *call.arguments[1]);
  failIf(context, builder.CreateIsNeg(copies),
         "argument 'ncopies' of 'repeat' is %ld, but must not be negative", copies);
  const Variable result = temporary(context, call.type, multiply(context, text.length, copies));
  llvm::Value* bytes = elementBytes(context, text.type, text.length);
  if (knownInteger(bytes) == 1)
    builder.CreateMemSet(result.address, builder.CreateLoad(builder.getInt8Ty(), text.ir), copies,
                         llvm::Align(1));
  else
    onlyAccessesArguments(CALL_RUNTIME(context, ufort_repeat, result.address, text.ir, bytes, copies));
  return load(context, result);
}

} // namespace ufort::codegen
