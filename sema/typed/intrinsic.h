// What an intrinsic procedure computes. Names that differ only in their argument or result types, such as
// REAL, DBLE and FLOAT, share an enumerator. The arguments of each are in sema/intrinsics/table.cpp.
//
// The enumerators stand in families, and folding and code generation have a file for each family.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace ufort::typed {

// clang-format off
#define UFORT_INTRINSICS(FAMILY) \
  FAMILY(Numeric, \
    Abs, Aimag, Aint, Anint, Ceiling, Cmplx, Conjg, Dim, Dprod, Floor, Int, Logical, Max, Merge, Min, Mod, \
    Modulo, Nint, OutOfRange, Real, Sign) \
  FAMILY(Mathematical, \
    Acos, Acosd, Acosh, Asin, Asind, Asinh, Atan, Atand, Atan2, Atan2d, Atanh, BesselJ0, BesselJ1, \
    BesselJn, BesselY0, BesselY1, BesselYn, Cos, Cosd, Cosh, Cotan, Erf, Erfc, ErfcScaled, Exp, Gamma, \
    Hypot, Log, Log10, LogGamma, Sin, Sind, Sinh, Sqrt, Tan, Tand, Tanh) \
  FAMILY(FloatingPoint, \
    Exponent, Fraction, IeeeIsNan, Nearest, Rrspacing, Scale, SetExponent, Spacing) \
  /* These make infinities and NaNs on purpose. The standard allows none in a constant expression. */ \
  FAMILY(Ieee, \
    IeeeClass, IeeeCopySign, IeeeFma, IeeeInt, IeeeIsFinite, IeeeIsNegative, IeeeIsNormal, IeeeLogb, \
    IeeeMax, IeeeMaxMag, IeeeMaxNum, IeeeMaxNumMag, IeeeMin, IeeeMinMag, IeeeMinNum, IeeeMinNumMag, \
    IeeeNextAfter, IeeeNextDown, IeeeNextUp, IeeeQuietEq, IeeeQuietGe, IeeeQuietGt, IeeeQuietLe, \
    IeeeQuietLt, IeeeQuietNe, IeeeReal, IeeeRem, IeeeRint, IeeeSignalingEq, IeeeSignalingGe, \
    IeeeSignalingGt, IeeeSignalingLe, IeeeSignalingLt, IeeeSignalingNe, IeeeSignbit, IeeeUnordered, \
    IeeeValue) \
  /* The subroutines that read or set the floating-point flags and modes. */ \
  FAMILY(IeeeStatus, \
    IeeeGetFlag, IeeeGetHaltingMode, IeeeGetModes, IeeeGetRoundingMode, IeeeGetStatus, \
    IeeeGetUnderflowMode, IeeeSetFlag, IeeeSetHaltingMode, IeeeSetModes, IeeeSetRoundingMode, \
    IeeeSetStatus, IeeeSetUnderflowMode) \
  FAMILY(Bit, \
    Bge, Bgt, Ble, Blt, Btest, Dshiftl, Dshiftr, Iand, Ibclr, Ibits, Ibset, Ieor, Ior, Ishft, Ishftc, \
    Leadz, Maskl, Maskr, MergeBits, Not, Popcnt, Poppar, Shifta, Shiftl, Shiftr, Trailz) \
  FAMILY(Character, \
    Adjustl, Adjustr, Char, Ichar, Index, LenTrim, Lge, Lgt, Lle, Llt, Repeat, Scan, Trim, Verify) \
  /* The type of the argument alone decides the result, so these always fold. */ \
  FAMILY(TypeInquiry, \
    BitSize, CompilerOptions, CompilerVersion, Digits, Epsilon, Huge, IeeeSupported, IeeeSupportFlag, \
    IeeeSupportUnderflow, Kind, Maxexponent, Minexponent, NewLine, Precision, Radix, Range, Tiny) \
  FAMILY(Inquiry, \
    Allocated, Associated, CAssociated, CLoc, IsContiguous, IsIostatEnd, IsIostatEor, Lbound, Len, Loc, \
    ExtendsTypeOf, Null, Present, Rank, SameTypeAs, SelectedCharKind, SelectedIntKind, SelectedRealKind, \
    Shape, Size, Sizeof, StorageSize, Ubound, IeeeSupportRounding) \
  FAMILY(Reduction, \
    All, Any, Count, DotProduct, Findloc, Iall, Iany, Iparity, Maxloc, Maxval, Minloc, Minval, Norm2, \
    Parity, Product, Sum) \
  FAMILY(Array, \
    BesselJnRange, BesselYnRange, Cshift, Eoshift, Matmul, Pack, Reshape, Spread, Transfer, Transpose, \
    Unpack) \
  /* Subroutines, and functions that ask the world outside. None of them folds. */ \
  FAMILY(System, \
    Abort, Access, CFPointer, CFProcpointer, Chdir, CommandArgumentCount, CpuTime, DateAndTime, Dtime, \
    Etime, ExecuteCommandLine, Exit, Fdate, Flush, GetCommand, GetCommandArgument, Getcwd, \
    GetEnvironmentVariable, Getpid, Hostnm, Idate, Irand, Itime, Mclock, MoveAlloc, Mvbits, Rand, \
    RandomInit, RandomNumber, RandomSeed, Rename, Secnds, Second, Sleep, Srand, System, SystemClock, Time, \
    UnitConvertFrom, Unlink) \
  /* gfortran's ways to the operating system's own calls. */ \
  FAMILY(Posix, \
    Alarm, Backtrace, Chmod, Ctime, Fget, Fgetc, Fnum, Fput, Fputc, Free, Fseek, Fstat, Ftell, Gerror, \
    Getgid, Getlog, Getuid, Gmtime, Ierrno, Isatty, Kill, Link, Lstat, Ltime, Malloc, Perror, Signal, Stat, \
    Symlnk, Ttynam, Umask) \
  /* Coarrays on one image. The statements that control images are subroutines here. */ \
  FAMILY(Image, \
    AtomicAdd, AtomicAnd, AtomicCas, AtomicDefine, AtomicFetchAdd, AtomicFetchAnd, AtomicFetchOr, \
    AtomicFetchXor, AtomicOr, AtomicRef, AtomicXor, CoReduce, Collective, Coshape, EventPost, EventQuery, \
    EventWait, ImageIndex, ImageStatus, Lcobound, Lock, NoImages, OneImage, SetCobounds, Sync, SyncImages, \
    Ucobound, Unlock)

#define UFORT_MEMBERS(Family, ...) __VA_ARGS__,
enum class Intrinsic : uint16_t { UFORT_INTRINSICS(UFORT_MEMBERS) };

#define UFORT_NAME(Family, ...) Family,
enum class IntrinsicFamily : uint8_t { UFORT_INTRINSICS(UFORT_NAME) };

// Each family has an enumeration of its own, as `BitIntrinsic asBit(Intrinsic)` gives it. A switch on that needs no
// default, so the compiler names every such switch that lacks a new member.
#define UFORT_ENUMERATION(Family, ...) \
  enum class Family##Intrinsic : uint8_t { __VA_ARGS__ }; \
  constexpr Family##Intrinsic as##Family(Intrinsic intrinsic) { \
    using enum Intrinsic; \
    constexpr Intrinsic first = std::min({__VA_ARGS__}); \
    return static_cast<Family##Intrinsic>(static_cast<int>(intrinsic) - static_cast<int>(first)); \
  }
UFORT_INTRINSICS(UFORT_ENUMERATION)

#define UFORT_TEST(Family, ...) \
  if (constexpr Intrinsic last = std::max({__VA_ARGS__}); intrinsic <= last) return IntrinsicFamily::Family;
constexpr IntrinsicFamily familyOf(Intrinsic intrinsic) {
  using enum Intrinsic;
  UFORT_INTRINSICS(UFORT_TEST)
  __builtin_unreachable();
}

constexpr size_t intrinsicCount = [] {
  using enum Intrinsic;
  return std::initializer_list<Intrinsic>{UFORT_INTRINSICS(UFORT_MEMBERS)}.size();
}();

#undef UFORT_TEST
#undef UFORT_ENUMERATION
#undef UFORT_NAME
#undef UFORT_MEMBERS
#undef UFORT_INTRINSICS
// clang-format on

/// Whether a function's result may change from call to call, or the call have an effect.
constexpr bool asksOutside(Intrinsic intrinsic) {
  return familyOf(intrinsic) == IntrinsicFamily::System || familyOf(intrinsic) == IntrinsicFamily::Posix;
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
