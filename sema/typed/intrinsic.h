// What an intrinsic procedure computes. Names that differ only in their argument or result types, such as
// REAL, DBLE and FLOAT, share an enumerator. The arguments of each are in sema/intrinsics/table.cpp.
//
// The enumerators stand in families, and folding and code generation have a file for each family.
#pragma once

#include <cstdint>

namespace ufort::typed {

// clang-format off
enum class Intrinsic : uint16_t {
  // Numeric
  Abs, Aimag, Aint, Anint, Ceiling, Cmplx, Conjg, Dim, Dprod, Floor, Int, Logical, Max, Merge, Min, Mod,
  Modulo, Nint, OutOfRange, Real, Sign,
  // Mathematical
  Acos, Acosd, Acosh, Asin, Asind, Asinh, Atan, Atand, Atan2, Atan2d, Atanh, BesselJ0, BesselJ1, BesselJn,
  BesselY0, BesselY1, BesselYn, Cos, Cosd, Cosh, Cotan, Erf, Erfc, ErfcScaled, Exp, Gamma, Hypot, Log, Log10,
  LogGamma, Sin, Sind, Sinh, Sqrt, Tan, Tand, Tanh,
  // FloatingPoint
  Exponent, Fraction, IeeeClass, IeeeCopySign, IeeeFma, IeeeIsFinite, IeeeIsNan, IeeeIsNegative, IeeeIsNormal,
  IeeeLogb, IeeeNextAfter, IeeeRem, IeeeRint, IeeeSignbit, IeeeUnordered, IeeeValue, Nearest, Rrspacing,
  Scale, SetExponent, Spacing,
  // Bit
  Bge, Bgt, Ble, Blt, Btest, Dshiftl, Dshiftr, Iand, Ibclr, Ibits, Ibset, Ieor, Ior, Ishft, Ishftc, Leadz,
  Maskl, Maskr, MergeBits, Not, Popcnt, Poppar, Shifta, Shiftl, Shiftr, Trailz,
  // Character
  Adjustl, Adjustr, Char, Ichar, Index, LenTrim, Lge, Lgt, Lle, Llt, Repeat, Scan, Trim, Verify,
  // TypeInquiry: the type of the argument alone decides the result, so these always fold.
  BitSize, CompilerOptions, CompilerVersion, Digits, Epsilon, Huge, IeeeSupported, Kind, Maxexponent,
  Minexponent, NewLine, Precision, Radix, Range, Rank, Tiny,
  // Inquiry
  Allocated, Associated, CAssociated, CLoc, IsContiguous, IsIostatEnd, IsIostatEor, Lbound, Len, Loc, Null,
  Present, SelectedCharKind, SelectedIntKind, SelectedRealKind, Shape, Size, Sizeof, StorageSize, Ubound,
  // Reduction
  All, Any, Count, DotProduct, Findloc, Iall, Iany, Iparity, Maxloc, Maxval, Minloc, Minval, Norm2, Parity,
  Product, Sum,
  // Array
  BesselJnRange, BesselYnRange, Cshift, Eoshift, Matmul, Pack, Reshape, Spread, Transfer, Transpose, Unpack,
  // System: subroutines, and functions that ask the world outside. None of them folds.
  Abort, Access, CFPointer, CFProcpointer, Chdir, CommandArgumentCount, CpuTime, DateAndTime, Dtime, Etime,
  ExecuteCommandLine, Exit, Fdate, Flush, GetCommand, GetCommandArgument, Getcwd, GetEnvironmentVariable,
  Getpid, Hostnm, Idate, Irand, Itime, Mclock, MoveAlloc, Mvbits, Rand, RandomInit, RandomNumber, RandomSeed,
  Rename, Secnds, Second, Sleep, Srand, System, SystemClock, Time, Unlink,
};
// clang-format on

enum class IntrinsicFamily : uint8_t {
  Numeric,
  Mathematical,
  FloatingPoint,
  Bit,
  Character,
  TypeInquiry,
  Inquiry,
  Reduction,
  Array,
  System,
};

constexpr IntrinsicFamily familyOf(Intrinsic intrinsic) {
  if (intrinsic < Intrinsic::Acos) return IntrinsicFamily::Numeric;
  if (intrinsic < Intrinsic::Exponent) return IntrinsicFamily::Mathematical;
  if (intrinsic < Intrinsic::Bge) return IntrinsicFamily::FloatingPoint;
  if (intrinsic < Intrinsic::Adjustl) return IntrinsicFamily::Bit;
  if (intrinsic < Intrinsic::BitSize) return IntrinsicFamily::Character;
  if (intrinsic < Intrinsic::Allocated) return IntrinsicFamily::TypeInquiry;
  if (intrinsic < Intrinsic::All) return IntrinsicFamily::Inquiry;
  if (intrinsic < Intrinsic::BesselJnRange) return IntrinsicFamily::Reduction;
  return intrinsic < Intrinsic::Abort ? IntrinsicFamily::Array : IntrinsicFamily::System;
}

/// The values of the one component of ieee_class_type.
enum class IeeeClass : uint8_t {
  Other,
  SignalingNan,
  QuietNan,
  NegativeInfinity,
  NegativeNormal,
  NegativeSubnormal,
  NegativeZero,
  PositiveZero,
  PositiveSubnormal,
  PositiveNormal,
  PositiveInfinity,
};

} // namespace ufort::typed
