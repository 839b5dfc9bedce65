// Folds the bit intrinsics.
#include "sema/constants/intrinsics/families.h"

namespace ufort::sema {
namespace {

using typed::BitIntrinsic;
using typed::WideBits;

/// Left for a positive count, and right for a negative one.
WideBits shift(WideBits bits, int64_t count) {
  if (count <= -128 || count >= 128) return 0;
  return count >= 0 ? bits << count : bits >> -count;
}

WideBits lowBits(int64_t count) { return shift(1, count) - 1; }

WideBits bitsOf(const Elements& at, size_t operand) {
  return at.wideInteger(operand) & lowBits(bitSize(at.type(operand)));
}

WideBits rotate(WideBits bits, int64_t count, int64_t size) {
  const WideBits field = bits & lowBits(size);
  const int64_t left = count < 0 ? count + size : count;
  return (bits ^ field) | ((shift(field, left) | shift(field, left - size)) & lowBits(size));
}

WideBits resultBits(const typed::IntrinsicCall& call, const Elements& at) {
  const WideBits i = bitsOf(at, 0);
  const int width = bitSize(at.type(0));
  const auto pattern = [&] { return typed::toAPInt(at.wideInteger(0), width); };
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
  case BitIntrinsic::Leadz: return pattern().countl_zero();
  case BitIntrinsic::Maskl: return ~lowBits(bitSize(call.type) - at.integer(0));
  case BitIntrinsic::Maskr: return lowBits(at.integer(0));
  case BitIntrinsic::MergeBits: return (i & bitsOf(at, 2)) | (bitsOf(at, 1) & ~bitsOf(at, 2));
  case BitIntrinsic::Not: return ~i;
  case BitIntrinsic::Popcnt: return pattern().popcount();
  case BitIntrinsic::Poppar: return pattern().popcount() & 1;
  case BitIntrinsic::Shifta: return at.wideInteger(0) >> std::clamp<int64_t>(at.integer(1), 0, 127);
  case BitIntrinsic::Shiftr: return shift(i, -at.integer(1));
  case BitIntrinsic::Trailz: return pattern().countr_zero();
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
  const WideBits bits = resultBits(call, at);
  return call.type.isLogical() ? typed::Scalar(bits != 0) : wrapInteger(call.type, bits);
}

} // namespace ufort::sema
