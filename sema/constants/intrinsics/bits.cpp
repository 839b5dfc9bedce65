// Folds the bit intrinsics.
#include "sema/constants/intrinsics/families.h"

#include <llvm/ADT/bit.h>

namespace ufort::sema {
namespace {

using typed::BitIntrinsic;

/// Left for a positive count, and right for a negative one.
uint64_t shift(uint64_t bits, int64_t count) {
  if (count <= -64 || count >= 64) return 0;
  return count >= 0 ? bits << count : bits >> -count;
}

uint64_t lowBits(int64_t count) { return shift(1, count) - 1; }

uint64_t bitsOf(const Elements& at, size_t operand) {
  return at.integer(operand) & lowBits(bitSize(at.type(operand)));
}

uint64_t rotate(uint64_t bits, int64_t count, int64_t size) {
  const uint64_t field = bits & lowBits(size);
  const int64_t left = count < 0 ? count + size : count;
  return (bits ^ field) | ((shift(field, left) | shift(field, left - size)) & lowBits(size));
}

uint64_t resultBits(const typed::IntrinsicCall& call, const Elements& at) {
  const uint64_t i = bitsOf(at, 0);
  const int width = bitSize(at.type(0));
  switch (asBit(call.intrinsic)) {
  case BitIntrinsic::Dshiftl: return shift(i, at.integer(2)) | shift(bitsOf(at, 1), at.integer(2) - width);
  case BitIntrinsic::Dshiftr: return shift(i, width - at.integer(2)) | shift(bitsOf(at, 1), -at.integer(2));
  case BitIntrinsic::Iand: return i & bitsOf(at, 1);
  case BitIntrinsic::Ibclr: return i & ~shift(1, at.integer(1));
  case BitIntrinsic::Ibits: return shift(i, -at.integer(1)) & lowBits(at.integer(2));
  case BitIntrinsic::Ibset: return i | shift(1, at.integer(1));
  case BitIntrinsic::Ieor: return i ^ bitsOf(at, 1);
  case BitIntrinsic::Ior: return i | bitsOf(at, 1);
  case BitIntrinsic::Ishft:
  case BitIntrinsic::Shiftl: return shift(i, at.integer(1));
  case BitIntrinsic::Ishftc: return rotate(i, at.integer(1), at.has(2) ? at.integer(2) : width);
  case BitIntrinsic::Leadz: return llvm::countl_zero(i) - (64 - width);
  case BitIntrinsic::Maskl: return ~lowBits(bitSize(call.type) - at.integer(0));
  case BitIntrinsic::Maskr: return lowBits(at.integer(0));
  case BitIntrinsic::MergeBits: return (i & bitsOf(at, 2)) | (bitsOf(at, 1) & ~bitsOf(at, 2));
  case BitIntrinsic::Not: return ~i;
  case BitIntrinsic::Popcnt: return llvm::popcount(i);
  case BitIntrinsic::Poppar: return llvm::popcount(i) & 1;
  case BitIntrinsic::Shifta: return at.integer(0) >> std::clamp<int64_t>(at.integer(1), 0, 63);
  case BitIntrinsic::Shiftr: return shift(i, -at.integer(1));
  case BitIntrinsic::Trailz: return std::min(llvm::countr_zero(i), width);
  case BitIntrinsic::Bge: return i >= bitsOf(at, 1);
  case BitIntrinsic::Bgt: return i > bitsOf(at, 1);
  case BitIntrinsic::Ble: return i <= bitsOf(at, 1);
  case BitIntrinsic::Blt: return i < bitsOf(at, 1);
  case BitIntrinsic::Btest: return i & shift(1, at.integer(1));
  }
  llvm_unreachable("not a bit intrinsic");
}

} // namespace

typed::Scalar foldBit(Folder&, const typed::IntrinsicCall& call, const Elements& at) {
  const uint64_t bits = resultBits(call, at);
  return call.type.isLogical() ? typed::Scalar(bits != 0) : wrapInteger(call.type, bits);
}

} // namespace ufort::sema
