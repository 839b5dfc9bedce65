// Folds the bit intrinsics.
#include "sema/constants/intrinsics/families.h"

#include <llvm/ADT/bit.h>

namespace ufort::sema {
namespace {

using typed::Intrinsic;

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
  switch (call.intrinsic) {
  case Intrinsic::Dshiftl: return shift(i, at.integer(2)) | shift(bitsOf(at, 1), at.integer(2) - width);
  case Intrinsic::Dshiftr: return shift(i, width - at.integer(2)) | shift(bitsOf(at, 1), -at.integer(2));
  case Intrinsic::Iand: return i & bitsOf(at, 1);
  case Intrinsic::Ibclr: return i & ~shift(1, at.integer(1));
  case Intrinsic::Ibits: return shift(i, -at.integer(1)) & lowBits(at.integer(2));
  case Intrinsic::Ibset: return i | shift(1, at.integer(1));
  case Intrinsic::Ieor: return i ^ bitsOf(at, 1);
  case Intrinsic::Ior: return i | bitsOf(at, 1);
  case Intrinsic::Ishft:
  case Intrinsic::Shiftl: return shift(i, at.integer(1));
  case Intrinsic::Ishftc: return rotate(i, at.integer(1), at.has(2) ? at.integer(2) : width);
  case Intrinsic::Leadz: return llvm::countl_zero(i) - (64 - width);
  case Intrinsic::Maskl: return ~lowBits(bitSize(call.type) - at.integer(0));
  case Intrinsic::Maskr: return lowBits(at.integer(0));
  case Intrinsic::MergeBits: return (i & bitsOf(at, 2)) | (bitsOf(at, 1) & ~bitsOf(at, 2));
  case Intrinsic::Not: return ~i;
  case Intrinsic::Popcnt: return llvm::popcount(i);
  case Intrinsic::Poppar: return llvm::popcount(i) & 1;
  case Intrinsic::Shifta: return at.integer(0) >> std::clamp<int64_t>(at.integer(1), 0, 63);
  case Intrinsic::Shiftr: return shift(i, -at.integer(1));
  case Intrinsic::Trailz: return std::min(llvm::countr_zero(i), width);
  default: llvm_unreachable("not a bit intrinsic");
  }
}

} // namespace

typed::Scalar foldBit(Folder&, const typed::IntrinsicCall& call, const Elements& at) {
  switch (call.intrinsic) {
  case Intrinsic::Bge: return bitsOf(at, 0) >= bitsOf(at, 1);
  case Intrinsic::Bgt: return bitsOf(at, 0) > bitsOf(at, 1);
  case Intrinsic::Ble: return bitsOf(at, 0) <= bitsOf(at, 1);
  case Intrinsic::Blt: return bitsOf(at, 0) < bitsOf(at, 1);
  case Intrinsic::Btest: return (bitsOf(at, 0) & shift(1, at.integer(1))) != 0;
  default: return wrapInteger(call.type, resultBits(call, at));
  }
}

} // namespace ufort::sema
