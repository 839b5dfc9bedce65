#include "sema/intrinsics/table.h"

#include <array>

namespace ufort::sema {
namespace {

using typed::Category;
using I = typed::Intrinsic;
using Gives = ResultType;
using Unit = ResultUnit;
using Shape = ResultShape;

/// Lets a row spell a dummy as a phrase: `logical("mask").optional()`.
struct Dummy : IntrinsicDummy {
  template <typename Field> constexpr Dummy with(Field IntrinsicDummy::* field, Field value) const {
    Dummy result = *this;
    result.*field = value;
    return result;
  }
  constexpr Dummy optional() const { return with(&Dummy::isOptional, true); }
  constexpr Dummy orBoz() const {
    return with<Categories>(&Dummy::categories, categories | only(Category::Boz));
  }
  constexpr Dummy same() const { return with(&Dummy::match, Match::Same); }
  constexpr Dummy widest() const { return with(&Dummy::match, Match::Widest); }
  constexpr Dummy narrowed() const { return with(&Dummy::match, Match::Narrowed); }
  constexpr Dummy scalar() const { return with(&Dummy::ranks, Ranks::Scalar); }
  constexpr Dummy vector() const { return with(&Dummy::ranks, Ranks::Vector); }
  constexpr Dummy matrix() const { return with(&Dummy::ranks, Ranks::Matrix); }
  constexpr Dummy vectorOrMatrix() const { return with(&Dummy::ranks, Ranks::VectorOrMatrix); }
  constexpr Dummy array() const { return with(&Dummy::ranks, Ranks::Array); }
  constexpr Dummy anyRank() const { return with(&Dummy::ranks, Ranks::Any); }
  constexpr Dummy anyUnit() const { return with(&Dummy::unit, ArgumentUnit::Any); }
  constexpr Dummy alike() const { return with(&Dummy::unit, ArgumentUnit::Alike); }
  constexpr Dummy angle() const { return with(&Dummy::unit, ArgumentUnit::Angle); }
  constexpr Dummy factor() const { return with(&Dummy::unit, ArgumentUnit::Factor); }
  constexpr Dummy inquired() const { return with(&Dummy::use, Use::Inquired).anyRank().anyUnit(); }
  constexpr Dummy changed() const { return with(&Dummy::use, Use::Changed); }
  /// What most subroutines give back.
  constexpr Dummy out() const { return changed().scalar().optional(); }
};

template <Category... Allowed> constexpr Dummy of(const char* name) {
  return {{name, static_cast<Categories>((only(Allowed) | ...))}};
}

constexpr auto integer = of<Category::Integer>;
constexpr auto real = of<Category::Real>;
constexpr auto complex = of<Category::Complex>;
constexpr auto logical = of<Category::Logical>;
constexpr auto character = of<Category::Character>;
constexpr auto derived = of<Category::Derived>;
constexpr auto bits = of<Category::Integer, Category::Boz>;
constexpr auto bitsOrLogical = of<Category::Integer, Category::Boz, Category::Logical>;
constexpr auto integerOrReal = of<Category::Integer, Category::Real>;
constexpr auto integerOrLogical = of<Category::Integer, Category::Logical>;
constexpr auto floating = of<Category::Real, Category::Complex>;
constexpr auto numeric = of<Category::Integer, Category::Real, Category::Complex>;
constexpr auto ordered = of<Category::Integer, Category::Real, Category::Character>;
constexpr auto multipliable = of<Category::Integer, Category::Real, Category::Complex, Category::Logical>;
constexpr auto nonDerived =
    of<Category::Integer, Category::Real, Category::Complex, Category::Logical, Category::Character>;
constexpr auto anyType = of<Category::Integer, Category::Real, Category::Complex, Category::Logical,
                            Category::Character, Category::Derived>;
/// Also a procedure, or NULL().
constexpr auto entity = of<Category::Integer, Category::Real, Category::Complex, Category::Logical,
                           Category::Character, Category::Derived, Category::None>;

constexpr Dummy ofType(const char* typeName, const char* name) {
  return derived(name).with(&Dummy::typeName, typeName);
}

constexpr Dummy flag = ofType("ieee_flag_type", "flag");
constexpr Dummy rounding = ofType("ieee_round_type", "round");
constexpr Dummy roundValue = ofType("ieee_round_type", "round_value").scalar();
constexpr Dummy radix = integer("radix").scalar().optional();
constexpr Dummy kind = integer("kind").with(&Dummy::match, Match::Kind).scalar().optional();
constexpr Dummy dim = integer("dim").with(&Dummy::match, Match::Dimension).scalar().optional();
constexpr Dummy mask = logical("mask").optional();
constexpr Dummy back = logical("back").optional();
constexpr Dummy status = integer("status").out();
constexpr Dummy errmsg = character("errmsg").out();

constexpr IntrinsicRow pure(IntrinsicRow row) {
  row.purity = Purity::Pure;
  return row;
}

/// A function of one unitless number, like EXP.
constexpr IntrinsicRow function(const char* name, I intrinsic, Dummy argument) {
  return {name, intrinsic, {argument}, Gives::Same};
}

/// A function whose result is in the unit of its one argument.
constexpr IntrinsicRow keeping(const char* name, I intrinsic, Dummy argument, Gives type) {
  return {name, intrinsic, {argument.alike()}, type, Unit::Alike};
}

/// The same, with a KIND argument.
constexpr IntrinsicRow conversion(const char* name, I intrinsic, Dummy argument, Gives type) {
  return {name, intrinsic, {argument.alike(), kind}, type, Unit::Alike};
}

constexpr IntrinsicRow allAlike(const char* name, I intrinsic, Dummy first, Dummy second) {
  return {name, intrinsic, {first.widest().alike(), second.widest().alike()}, Gives::Same, Unit::Alike};
}

constexpr IntrinsicRow extremum(const char* name, I intrinsic) {
  constexpr auto argument = [](const char* dummy) { return ordered(dummy).widest().alike(); };
  return {name,
          intrinsic,
          {argument("a1"), argument("a2"), argument("a3").optional()},
          Gives::Longest,
          Unit::Alike};
}

constexpr IntrinsicRow bitwise(const char* name, I intrinsic, Dummy (*type)(const char*) = bits) {
  return {name, intrinsic, {type("i").widest(), type("j").widest()}, Gives::Same};
}

constexpr IntrinsicRow bitFunction(const char* name, I intrinsic, const char* second) {
  return {name, intrinsic, {integer("i"), integer(second)}, Gives::Same};
}

constexpr IntrinsicRow lexical(const char* name, I intrinsic) {
  return {name, intrinsic, {character("string_a"), character("string_b")}, Gives::Logical};
}

constexpr IntrinsicRow search(const char* name, I intrinsic, const char* second) {
  return {name, intrinsic, {character("string"), character(second), back, kind}, Gives::Integer};
}

constexpr IntrinsicRow inquiry(const char* name, I intrinsic, Dummy argument, Gives type = Gives::Integer) {
  return {name, intrinsic, {argument.inquired()}, type, Unit::Unitless, Shape::Scalar};
}

constexpr IntrinsicRow limit(const char* name, I intrinsic, Dummy argument) {
  return {name, intrinsic, {argument.inquired().alike()}, Gives::Same, Unit::Alike, Shape::Scalar};
}

constexpr IntrinsicRow reduction(const char* name, I intrinsic, Dummy array, Unit unit = Unit::Unitless) {
  return {name, intrinsic, {array.array(), dim, mask}, Gives::Same, unit, Shape::Reduced};
}

constexpr IntrinsicRow logicalReduction(const char* name, I intrinsic) {
  return {name, intrinsic, {logical("mask").array(), dim}, Gives::Same, Unit::Unitless, Shape::Reduced};
}

constexpr IntrinsicRow location(const char* name, I intrinsic) {
  return {
      name,           intrinsic,      {ordered("array").array().anyUnit(), dim, mask, kind, back.scalar()},
      Gives::Integer, Unit::Unitless, Shape::Located};
}

constexpr IntrinsicRow bound(const char* name, I intrinsic, Shape shape) {
  return {name,           intrinsic,      {anyType("array").inquired().array(), dim, kind},
          Gives::Integer, Unit::Unitless, shape};
}

constexpr IntrinsicRow besselRange(const char* name, I intrinsic) {
  return {name,         intrinsic,      {integer("n1").scalar(), integer("n2").scalar(), real("x").scalar()},
          Gives::Third, Unit::Unitless, Shape::Orders};
}

constexpr IntrinsicRow selectedRealKind(const char* name) {
  constexpr auto argument = [](const char* dummy) { return integer(dummy).scalar().optional(); };
  return {name, I::SelectedRealKind, {argument("p"), argument("r"), argument("radix")}, Gives::Integer};
}

constexpr IntrinsicRow realTest(const char* name, I intrinsic) {
  return {name, intrinsic, {real("x").anyUnit()}, Gives::Logical};
}

constexpr IntrinsicRow ieeeExtremum(const char* name, I intrinsic) {
  return allAlike(name, intrinsic, real("x"), real("y"));
}

constexpr IntrinsicRow ieeeComparison(const char* name, I intrinsic) {
  return {name, intrinsic, {real("a").widest().alike(), real("b").widest().alike()}, Gives::Logical};
}

constexpr IntrinsicRow ieeeSupport(const char* name, I intrinsic, Dummy feature) {
  return {name,           intrinsic,      {feature, real("x").inquired().optional()},
          Gives::Logical, Unit::Unitless, Shape::Scalar};
}

constexpr IntrinsicRow ieeeSupport(const char* name) {
  return inquiry(name, I::IeeeSupported, real("x").optional(), Gives::Logical);
}

constexpr Dummy stat = integer("stat").out();
constexpr Dummy coarray = anyType("coarray").inquired();
constexpr Dummy atom = integerOrLogical("atom").changed().scalar();
constexpr Dummy unitNumber = integer("unit").scalar();

constexpr IntrinsicRow cobound(const char* name, I intrinsic) {
  return {name,           intrinsic,      {coarray, integer("dim").scalar().optional(), kind},
          Gives::Integer, Unit::Unitless, Shape::Cobounds};
}

constexpr IntrinsicRow collective(const char* name, Dummy a,
                                  Dummy image = integer("result_image").optional()) {
  return {name, I::Collective, {a.changed().anyRank().anyUnit(), image.scalar(), stat, errmsg}};
}

constexpr IntrinsicRow atomicUpdate(const char* name, I intrinsic) {
  return {name,
          intrinsic,
          {integer("atom").changed().scalar().alike(), integer("value").narrowed().scalar().alike(), stat}};
}

constexpr IntrinsicRow atomicFetch(const char* name, I intrinsic) {
  IntrinsicRow row = atomicUpdate(name, intrinsic);
  row.slots[2] = integer("old").same().changed().scalar().alike();
  row.slots[3] = stat;
  return row;
}

/// The function that gives what a subroutine has in its last argument.
constexpr IntrinsicRow asFunction(IntrinsicRow row, Gives type = Gives::Integer) {
  size_t last = 0;
  while (row.slots[last + 1].name) ++last;
  row.slots[last] = {};
  row.type = type;
  return row;
}

constexpr IntrinsicRow fileStatus(const char* name, I intrinsic, Dummy file) {
  return {name, intrinsic, {file.scalar(), integer("values").changed().vector(), status}};
}

constexpr IntrinsicRow twoTexts(const char* name, I intrinsic, const char* first, const char* second) {
  return {name, intrinsic, {character(first).scalar(), character(second).scalar(), status}};
}

constexpr IntrinsicRow handling(const char* name, I intrinsic, const char* number) {
  return {name,
          intrinsic,
          {integer(number).scalar(), of<Category::Integer, Category::None>("handler").scalar(), status}};
}

constexpr IntrinsicRow chmodRow = twoTexts("chmod", I::Chmod, "name", "mode");
constexpr IntrinsicRow ctimeRow = {
    "ctime", I::Ctime, {integer("time").scalar(), character("result").changed().scalar()}};
constexpr IntrinsicRow fgetRow = {"fget", I::Fget, {character("c").changed().scalar(), status}};
constexpr IntrinsicRow fgetcRow = {
    "fgetc", I::Fgetc, {unitNumber, character("c").changed().scalar(), status}};
constexpr IntrinsicRow fputRow = {"fput", I::Fput, {character("c").scalar(), status}};
constexpr IntrinsicRow fputcRow = {"fputc", I::Fputc, {unitNumber, character("c").scalar(), status}};
constexpr IntrinsicRow fstatRow = fileStatus("fstat", I::Fstat, unitNumber);
constexpr IntrinsicRow ftellRow = {"ftell", I::Ftell, {unitNumber, integer("offset").changed().scalar()}};
constexpr IntrinsicRow killRow = {
    "kill", I::Kill, {integer("pid").scalar(), integer("sig").scalar(), status}};
constexpr IntrinsicRow linkRow = twoTexts("link", I::Link, "path1", "path2");
constexpr IntrinsicRow lstatRow = fileStatus("lstat", I::Lstat, character("name"));
constexpr IntrinsicRow signalRow = handling("signal", I::Signal, "number");
constexpr IntrinsicRow statRow = fileStatus("stat", I::Stat, character("name"));
constexpr IntrinsicRow symlnkRow = twoTexts("symlnk", I::Symlnk, "path1", "path2");
constexpr IntrinsicRow ttynamRow = {"ttynam", I::Ttynam, {unitNumber, character("name").changed().scalar()}};
constexpr IntrinsicRow umaskRow = {"umask", I::Umask, {integer("mask").scalar(), integer("old").out()}};

// clang-format off
constexpr IntrinsicRow standardRows[] = {
    keeping("abs", I::Abs, numeric("a"), Gives::SamePart),
    keeping("aimag", I::Aimag, complex("z"), Gives::SamePart),
    conversion("aint", I::Aint, real("a"), Gives::Same),
    conversion("anint", I::Anint, real("a"), Gives::Same),
    conversion("ceiling", I::Ceiling, real("a"), Gives::Integer),
    {"cmplx", I::Cmplx, {numeric("x").orBoz().alike(), integerOrReal("y").orBoz().alike().optional(), kind},
     Gives::Complex, Unit::Alike},
    keeping("conjg", I::Conjg, complex("z"), Gives::Same),
    allAlike("dim", I::Dim, integerOrReal("x"), integerOrReal("y")),
    {"dprod", I::Dprod, {real("x").factor(), real("y").factor()}, Gives::Real8, Unit::Product},
    conversion("floor", I::Floor, real("a"), Gives::Integer),
    conversion("int", I::Int, numeric("a").orBoz(), Gives::Integer),
    {"logical", I::Logical, {logical("l"), kind}, Gives::Logical},
    extremum("max", I::Max),
    {"merge", I::Merge, {anyType("tsource").alike(), anyType("fsource").same().alike(), logical("mask")},
     Gives::Same, Unit::Alike},
    extremum("min", I::Min),
    allAlike("mod", I::Mod, integerOrReal("a"), integerOrReal("p")),
    allAlike("modulo", I::Modulo, integerOrReal("a"), integerOrReal("p")),
    conversion("nint", I::Nint, real("a"), Gives::Integer),
    {"out_of_range", I::OutOfRange,
     {integerOrReal("x").anyUnit(), integerOrReal("mold").inquired().scalar(), logical("round").scalar().optional()},
     Gives::Logical},
    conversion("real", I::Real, numeric("a").orBoz(), Gives::Real),
    keeping("dble", I::Real, numeric("a").orBoz(), Gives::Real8),
    {"sign", I::Sign, {integerOrReal("a").alike(), integerOrReal("b").narrowed().anyUnit()}, Gives::Same, Unit::Alike},

    function("acos", I::Acos, floating("x")),
    function("acosh", I::Acosh, floating("x")),
    function("asin", I::Asin, floating("x")),
    function("asinh", I::Asinh, floating("x")),
    {"atan2", I::Atan2, {real("y").widest().alike(), real("x").widest().alike()}, Gives::Same},
    function("atan", I::Atan, floating("x")),
    {"atan", I::Atan2, {real("y").widest().alike(), real("x").widest().alike()}, Gives::Same},
    function("atanh", I::Atanh, floating("x")),
    function("bessel_j0", I::BesselJ0, real("x")),
    function("bessel_j1", I::BesselJ1, real("x")),
    {"bessel_jn", I::BesselJn, {integer("n"), real("x")}, Gives::Second},
    besselRange("bessel_jn", I::BesselJnRange),
    function("bessel_y0", I::BesselY0, real("x")),
    function("bessel_y1", I::BesselY1, real("x")),
    {"bessel_yn", I::BesselYn, {integer("n"), real("x")}, Gives::Second},
    besselRange("bessel_yn", I::BesselYnRange),
    function("cos", I::Cos, floating("x").angle()),
    function("cosh", I::Cosh, floating("x")),
    function("erf", I::Erf, real("x")),
    function("erfc", I::Erfc, real("x")),
    function("erfc_scaled", I::ErfcScaled, real("x")),
    function("exp", I::Exp, floating("x")),
    function("gamma", I::Gamma, real("x")),
    allAlike("hypot", I::Hypot, real("x"), real("y")),
    function("log", I::Log, floating("x")),
    function("log10", I::Log10, real("x")),
    function("log_gamma", I::LogGamma, real("x")),
    function("sin", I::Sin, floating("x").angle()),
    function("sinh", I::Sinh, floating("x")),
    {"sqrt", I::Sqrt, {floating("x").alike()}, Gives::Same, Unit::SquareRoot},
    function("tan", I::Tan, floating("x").angle()),
    function("tanh", I::Tanh, floating("x")),

    {"exponent", I::Exponent, {real("x").anyUnit()}, Gives::Integer},
    function("fraction", I::Fraction, real("x").anyUnit()),
    {"nearest", I::Nearest, {real("x").alike(), real("s").anyUnit()}, Gives::Same, Unit::Alike},
    function("rrspacing", I::Rrspacing, real("x").anyUnit()),
    {"scale", I::Scale, {real("x").alike(), integer("i")}, Gives::Same, Unit::Alike},
    {"set_exponent", I::SetExponent, {real("x").alike(), integer("i")}, Gives::Same, Unit::Alike},
    keeping("spacing", I::Spacing, real("x"), Gives::Same),

    {"bge", I::Bge, {bits("i"), bits("j")}, Gives::Logical},
    {"bgt", I::Bgt, {bits("i"), bits("j")}, Gives::Logical},
    {"ble", I::Ble, {bits("i"), bits("j")}, Gives::Logical},
    {"blt", I::Blt, {bits("i"), bits("j")}, Gives::Logical},
    {"btest", I::Btest, {integer("i"), integer("pos")}, Gives::Logical},
    {"dshiftl", I::Dshiftl, {bits("i").widest(), bits("j").widest(), integer("shift")}, Gives::Same},
    {"dshiftr", I::Dshiftr, {bits("i").widest(), bits("j").widest(), integer("shift")}, Gives::Same},
    bitwise("iand", I::Iand),
    bitFunction("ibclr", I::Ibclr, "pos"),
    {"ibits", I::Ibits, {integer("i"), integer("pos"), integer("len")}, Gives::Same},
    bitFunction("ibset", I::Ibset, "pos"),
    bitwise("ieor", I::Ieor),
    bitwise("ior", I::Ior),
    bitFunction("ishft", I::Ishft, "shift"),
    {"ishftc", I::Ishftc, {integer("i"), integer("shift"), integer("size").optional()}, Gives::Same},
    {"leadz", I::Leadz, {integer("i")}, Gives::Integer},
    {"maskl", I::Maskl, {integer("i"), kind}, Gives::Integer},
    {"maskr", I::Maskr, {integer("i"), kind}, Gives::Integer},
    {"merge_bits", I::MergeBits, {bits("i").widest(), bits("j").widest(), bits("mask").widest()}, Gives::Same},
    function("not", I::Not, integer("i")),
    {"popcnt", I::Popcnt, {integer("i")}, Gives::Integer},
    {"poppar", I::Poppar, {integer("i")}, Gives::Integer},
    bitFunction("shifta", I::Shifta, "shift"),
    bitFunction("shiftl", I::Shiftl, "shift"),
    bitFunction("shiftr", I::Shiftr, "shift"),
    {"trailz", I::Trailz, {integer("i")}, Gives::Integer},

    function("adjustl", I::Adjustl, character("string")),
    function("adjustr", I::Adjustr, character("string")),
    {"char", I::Char, {integer("i"), kind}, Gives::Character},
    {"achar", I::Char, {integer("i"), kind}, Gives::Character},
    {"ichar", I::Ichar, {character("c"), kind}, Gives::Integer},
    {"iachar", I::Ichar, {character("c"), kind}, Gives::Integer},
    search("index", I::Index, "substring"),
    {"len_trim", I::LenTrim, {character("string"), kind}, Gives::Integer},
    lexical("lge", I::Lge),
    lexical("lgt", I::Lgt),
    lexical("lle", I::Lle),
    lexical("llt", I::Llt),
    {"repeat", I::Repeat, {character("string").scalar(), integer("ncopies").scalar()}, Gives::Repeated},
    search("scan", I::Scan, "set"),
    {"trim", I::Trim, {character("string").scalar()}, Gives::Text},
    search("verify", I::Verify, "set"),

    inquiry("bit_size", I::BitSize, integer("i"), Gives::Same),
    inquiry("digits", I::Digits, integerOrReal("x")),
    inquiry("epsilon", I::Epsilon, real("x"), Gives::Same),
    limit("huge", I::Huge, integerOrReal("x")),
    inquiry("kind", I::Kind, nonDerived("x")),
    inquiry("maxexponent", I::Maxexponent, real("x")),
    inquiry("minexponent", I::Minexponent, real("x")),
    inquiry("new_line", I::NewLine, character("a"), Gives::Character),
    inquiry("precision", I::Precision, floating("x")),
    inquiry("radix", I::Radix, integerOrReal("x")),
    inquiry("range", I::Range, numeric("x")),
    inquiry("rank", I::Rank, anyType("a")),
    limit("tiny", I::Tiny, real("x")),

    inquiry("allocated", I::Allocated, anyType("array"), Gives::Logical),
    inquiry("allocated", I::Allocated, anyType("scalar"), Gives::Logical),
    {"associated", I::Associated, {entity("pointer").inquired(), entity("target").inquired().optional()},
     Gives::Logical, Unit::Unitless, Shape::Scalar},
    {"extends_type_of", I::ExtendsTypeOf, {derived("a").inquired(), derived("mold").inquired()},
     Gives::Logical, Unit::Unitless, Shape::Scalar},
    {"same_type_as", I::SameTypeAs, {derived("a").inquired(), derived("b").inquired()},
     Gives::Logical, Unit::Unitless, Shape::Scalar},
    {"is_contiguous", I::IsContiguous, {anyType("array").inquired().array()},
     Gives::Logical, Unit::Unitless, Shape::Scalar},
    {"is_iostat_end", I::IsIostatEnd, {integer("i")}, Gives::Logical},
    {"is_iostat_eor", I::IsIostatEor, {integer("i")}, Gives::Logical},
    bound("lbound", I::Lbound, Shape::Bounds),
    {"len", I::Len, {character("string").inquired(), kind}, Gives::Integer, Unit::Unitless, Shape::Scalar},
    {"null", I::Null, {entity("mold").inquired().alike().optional()}, Gives::Same, Unit::Alike, Shape::Scalar},
    inquiry("present", I::Present, entity("a"), Gives::Logical),
    {"selected_char_kind", I::SelectedCharKind, {character("name").scalar()}, Gives::Integer},
    {"selected_int_kind", I::SelectedIntKind, {integer("r").scalar()}, Gives::Integer},
    selectedRealKind("selected_real_kind"),
    {"shape", I::Shape, {anyType("source").inquired(), kind}, Gives::Integer, Unit::Unitless, Shape::Bounds},
    bound("size", I::Size, Shape::Scalar),
    {"storage_size", I::StorageSize, {anyType("a").inquired(), kind}, Gives::Integer, Unit::Unitless, Shape::Scalar},
    bound("ubound", I::Ubound, Shape::Bounds),

    logicalReduction("all", I::All),
    logicalReduction("any", I::Any),
    {"count", I::Count, {logical("mask").array(), dim, kind}, Gives::Integer, Unit::Unitless, Shape::Reduced},
    {"dot_product", I::DotProduct,
     {multipliable("vector_a").vector().factor(), multipliable("vector_b").vector().factor()},
     Gives::Same, Unit::Product, Shape::Scalar},
    {"findloc", I::Findloc,
     {nonDerived("array").array().alike(), nonDerived("value").scalar().alike(), dim, mask, kind, back.scalar()},
     Gives::Integer, Unit::Unitless, Shape::Located},
    reduction("iall", I::Iall, integer("array")),
    reduction("iany", I::Iany, integer("array")),
    reduction("iparity", I::Iparity, integer("array")),
    location("maxloc", I::Maxloc),
    reduction("maxval", I::Maxval, ordered("array").alike(), Unit::Alike),
    location("minloc", I::Minloc),
    reduction("minval", I::Minval, ordered("array").alike(), Unit::Alike),
    {"norm2", I::Norm2, {real("x").array().alike(), dim}, Gives::Same, Unit::Alike, Shape::Reduced},
    logicalReduction("parity", I::Parity),
    reduction("product", I::Product, numeric("array")),
    reduction("sum", I::Sum, numeric("array").alike(), Unit::Alike),

    {"cshift", I::Cshift, {anyType("array").array().alike(), integer("shift").anyRank(), dim},
     Gives::Same, Unit::Alike, Shape::Same},
    {"eoshift", I::Eoshift,
     {anyType("array").array().alike(), integer("shift").anyRank(),
      anyType("boundary").same().anyRank().alike().optional(), dim},
     Gives::Same, Unit::Alike, Shape::Same},
    {"matmul", I::Matmul,
     {multipliable("matrix_a").vectorOrMatrix().factor(), multipliable("matrix_b").vectorOrMatrix().factor()},
     Gives::Same, Unit::Product, Shape::Multiplied},
    {"pack", I::Pack,
     {anyType("array").array().alike(), logical("mask"), anyType("vector").same().vector().alike().optional()},
     Gives::Same, Unit::Alike, Shape::Packed},
    {"reshape", I::Reshape,
     {anyType("source").array().alike(), integer("shape").vector(),
      anyType("pad").same().array().alike().optional(), integer("order").vector().optional()},
     Gives::Same, Unit::Alike, Shape::Reshaped},
    {"spread", I::Spread, {anyType("source").anyRank().alike(), integer("dim").scalar(), integer("ncopies").scalar()},
     Gives::Same, Unit::Alike, Shape::Spread},
    {"transfer", I::Transfer,
     {anyType("source").anyRank().anyUnit(), anyType("mold").inquired().alike(), integer("size").scalar().optional()},
     Gives::Second, Unit::Alike, Shape::Transferred},
    {"transpose", I::Transpose, {anyType("matrix").matrix().alike()}, Gives::Same, Unit::Alike, Shape::Transposed},
    {"unpack", I::Unpack,
     {anyType("vector").vector().alike(), logical("mask").array(), anyType("field").same().anyRank().alike()},
     Gives::Same, Unit::Alike, Shape::Unpacked},

    pure({"command_argument_count", I::CommandArgumentCount, {}, Gives::Integer}),
    {"cpu_time", I::CpuTime, {real("time").changed().scalar().anyUnit()}},
    {"date_and_time", I::DateAndTime,
     {character("date").out(), character("time").out(), character("zone").out(), integer("values").out().vector()}},
    {"execute_command_line", I::ExecuteCommandLine,
     {character("command").scalar(), logical("wait").scalar().optional(), integer("exitstat").out(),
      integer("cmdstat").out(), character("cmdmsg").out()}},
    {"get_command", I::GetCommand, {character("command").out(), integer("length").out(), status, errmsg}},
    {"get_command_argument", I::GetCommandArgument,
     {integer("number").scalar(), character("value").out(), integer("length").out(), status, errmsg}},
    {"get_environment_variable", I::GetEnvironmentVariable,
     {character("name").scalar(), character("value").out(), integer("length").out(), status,
      logical("trim_name").scalar().optional(), errmsg}},
    pure({"move_alloc", I::MoveAlloc,
     {anyType("from").changed().anyRank().alike(), anyType("to").same().changed().anyRank().alike(), integer("stat").out(),
      errmsg}}),
    pure({"mvbits", I::Mvbits,
     {integer("from"), integer("frompos"), integer("len"), integer("to").same().changed(), integer("topos")}}),
    {"random_init", I::RandomInit, {logical("repeatable").scalar(), logical("image_distinct").scalar()}},
    {"random_number", I::RandomNumber, {real("harvest").changed().anyRank().anyUnit()}},
    {"random_seed", I::RandomSeed,
     {integer("size").out(), integer("put").vector().optional(), integer("get").out().vector()}},
    {"system_clock", I::SystemClock,
     {integer("count").out().anyUnit(), integerOrReal("count_rate").out().anyUnit(),
      integer("count_max").out().anyUnit()}},
};

constexpr IntrinsicRow extensionRows[] = {
    {"complex", I::Cmplx, {integerOrReal("x").alike(), integerOrReal("y").alike()}, Gives::OfParts, Unit::Alike},
    {"dcmplx", I::Cmplx, {numeric("x").alike(), integerOrReal("y").alike().optional()}, Gives::Complex8, Unit::Alike},
    keeping("dfloat", I::Real, integer("a"), Gives::Real8),
    keeping("imag", I::Aimag, complex("z"), Gives::SamePart),
    keeping("imagpart", I::Aimag, complex("z"), Gives::SamePart),
    keeping("realpart", I::Real, complex("a"), Gives::SamePart),
    keeping("int2", I::Int, numeric("a").orBoz(), Gives::Integer2),
    keeping("int8", I::Int, numeric("a").orBoz(), Gives::Integer8),
    function("acosd", I::Acosd, real("x")),
    function("asind", I::Asind, real("x")),
    {"atan2d", I::Atan2d, {real("y").widest().alike(), real("x").widest().alike()}, Gives::Same},
    function("atand", I::Atand, real("x")),
    {"atand", I::Atan2d, {real("y").widest().alike(), real("x").widest().alike()}, Gives::Same},
    function("cosd", I::Cosd, real("x")),
    function("cotan", I::Cotan, real("x").angle()),
    function("sind", I::Sind, real("x")),
    function("tand", I::Tand, real("x")),
    function("besj0", I::BesselJ0, real("x")),
    function("besj1", I::BesselJ1, real("x")),
    {"besjn", I::BesselJn, {integer("n"), real("x")}, Gives::Second},
    {"dbesjn", I::BesselJn, {integer("n"), real("x")}, Gives::Second},
    {"dbesyn", I::BesselYn, {integer("n"), real("x")}, Gives::Second},
    function("besy0", I::BesselY0, real("x")),
    function("besy1", I::BesselY1, real("x")),
    {"besyn", I::BesselYn, {integer("n"), real("x")}, Gives::Second},
    function("algama", I::LogGamma, real("x")),
    function("lgamma", I::LogGamma, real("x")),
    realTest("isnan", I::IeeeIsNan),
    bitwise("and", I::Iand, bitsOrLogical),
    bitwise("or", I::Ior, bitsOrLogical),
    bitwise("xor", I::Ieor, bitsOrLogical),
    bitFunction("lshift", I::Shiftl, "shift"),
    bitFunction("rshift", I::Shifta, "shift"),
    {"lnblnk", I::LenTrim, {character("string")}, Gives::Integer},
    inquiry("loc", I::Loc, entity("x"), Gives::Integer8),
    inquiry("sizeof", I::Sizeof, anyType("x"), Gives::Integer8),

    pure({"abort", I::Abort, {}}),
    {"access", I::Access, {character("name").scalar(), character("mode").scalar()}, Gives::Integer},
    {"chdir", I::Chdir, {character("name").scalar(), status}},
    {"chdir", I::Chdir, {character("name").scalar()}, Gives::Integer},
    {"dtime", I::Dtime, {real("values").changed().vector(), real("time").changed().scalar()}},
    {"dtime", I::Dtime, {real("values").changed().vector()}, Gives::Real4},
    {"etime", I::Etime, {real("values").changed().vector(), real("time").changed().scalar()}},
    {"etime", I::Etime, {real("values").changed().vector()}, Gives::Real4},
    {"exit", I::Exit, {integer("status").scalar().optional()}},
    {"fdate", I::Fdate, {character("date").changed().scalar()}},
    {"fdate", I::Fdate, {}, Gives::Date},
    {"flush", I::Flush, {integer("unit").scalar().optional()}},
    {"getarg", I::GetCommandArgument, {integer("pos").scalar(), character("value").changed().scalar()}},
    {"getcwd", I::Getcwd, {character("c").changed().scalar(), status}},
    {"getcwd", I::Getcwd, {character("c").changed().scalar()}, Gives::Integer},
    {"getenv", I::GetEnvironmentVariable, {character("name").scalar(), character("value").changed().scalar()}},
    {"getpid", I::Getpid, {}, Gives::Integer},
    {"hostnm", I::Hostnm, {character("c").changed().scalar(), status}},
    {"hostnm", I::Hostnm, {character("c").changed().scalar()}, Gives::Integer},
    {"idate", I::Idate, {integer("values").changed().vector()}},
    {"itime", I::Itime, {integer("values").changed().vector()}},
    {"mclock", I::Mclock, {}, Gives::Integer},
    {"mclock8", I::Mclock, {}, Gives::Integer8},
    pure({"iargc", I::CommandArgumentCount, {}, Gives::Integer}),
    {"irand", I::Irand, {integer("flag").scalar().optional()}, Gives::Integer},
    {"rand", I::Rand, {integer("flag").scalar().optional()}, Gives::Real4},
    {"ran", I::Rand, {integer("flag").scalar().optional()}, Gives::Real4},
    {"rename", I::Rename, {character("path1").scalar(), character("path2").scalar(), status}},
    {"rename", I::Rename, {character("path1").scalar(), character("path2").scalar()}, Gives::Integer},
    {"secnds", I::Secnds, {real("x").scalar().anyUnit()}, Gives::Real4},
    {"second", I::CpuTime, {real("time").changed().scalar().anyUnit()}},
    {"second", I::Second, {}, Gives::Real4},
    {"sleep", I::Sleep, {integer("seconds").scalar()}},
    {"srand", I::Srand, {integer("seed").scalar()}},
    {"system", I::System, {character("command").scalar(), status}},
    {"system", I::System, {character("command").scalar()}, Gives::Integer},
    {"time", I::Time, {}, Gives::Integer},
    {"time8", I::Time, {}, Gives::Integer8},
    pure({"unit_convert_from", I::UnitConvertFrom,
     {numeric("x").changed().anyRank().anyUnit(), character("unit").scalar(), mask, integer("stat").out(), errmsg}}),
    {"unlink", I::Unlink, {character("path").scalar(), status}},
    {"unlink", I::Unlink, {character("path").scalar()}, Gives::Integer},

    chmodRow, asFunction(chmodRow), ctimeRow, asFunction(ctimeRow, Gives::Date), fgetRow, asFunction(fgetRow),
    fgetcRow, asFunction(fgetcRow), fputRow, asFunction(fputRow), fputcRow, asFunction(fputcRow),
    fstatRow, asFunction(fstatRow), ftellRow, asFunction(ftellRow, Gives::Integer8), killRow, asFunction(killRow),
    linkRow, asFunction(linkRow), lstatRow, asFunction(lstatRow), signalRow, asFunction(signalRow),
    statRow, asFunction(statRow), symlnkRow, asFunction(symlnkRow), ttynamRow, asFunction(ttynamRow, Gives::Date),
    umaskRow, asFunction(umaskRow),
    handling("alarm", I::Alarm, "seconds"),
    pure({"backtrace", I::Backtrace, {}}),
    {"fnum", I::Fnum, {unitNumber}, Gives::Integer},
    {"free", I::Free, {integer("ptr").scalar()}},
    {"fseek", I::Fseek, {unitNumber, integer("offset").scalar(), integer("whence").scalar(), status}},
    {"gerror", I::Gerror, {character("result").changed().scalar()}},
    {"getgid", I::Getgid, {}, Gives::Integer},
    {"getlog", I::Getlog, {character("c").changed().scalar()}},
    {"getuid", I::Getuid, {}, Gives::Integer},
    {"gmtime", I::Gmtime, {integer("time").scalar(), integer("values").changed().vector()}},
    {"ierrno", I::Ierrno, {}, Gives::Integer},
    {"isatty", I::Isatty, {unitNumber}, Gives::Logical},
    {"ltime", I::Ltime, {integer("time").scalar(), integer("values").changed().vector()}},
    {"malloc", I::Malloc, {integer("size").scalar()}, Gives::Integer8},
    {"perror", I::Perror, {character("string").scalar()}},

    // These are the standard's. They stand here because a file's own procedure of such a name comes first.
    atomicUpdate("atomic_add", I::AtomicAdd),
    atomicUpdate("atomic_and", I::AtomicAnd),
    {"atomic_cas", I::AtomicCas,
     {atom.alike(), integerOrLogical("old").same().changed().scalar().alike(),
      integerOrLogical("compare").narrowed().scalar().alike(), integerOrLogical("new").narrowed().scalar().alike(), stat}},
    {"atomic_define", I::AtomicDefine, {atom.alike(), integerOrLogical("value").narrowed().scalar().alike(), stat}},
    atomicFetch("atomic_fetch_add", I::AtomicFetchAdd),
    atomicFetch("atomic_fetch_and", I::AtomicFetchAnd),
    atomicFetch("atomic_fetch_or", I::AtomicFetchOr),
    atomicFetch("atomic_fetch_xor", I::AtomicFetchXor),
    atomicUpdate("atomic_or", I::AtomicOr),
    {"atomic_ref", I::AtomicRef,
     {integerOrLogical("value").changed().scalar().alike(), integerOrLogical("atom").scalar().alike(), stat}},
    atomicUpdate("atomic_xor", I::AtomicXor),
    collective("co_broadcast", anyType("a"), integer("source_image")),
    collective("co_max", ordered("a")),
    collective("co_min", ordered("a")),
    {"co_reduce", I::CoReduce,
     {anyType("a").changed().anyRank().anyUnit(), of<Category::None>("operation").inquired(),
      integer("result_image").scalar().optional(), stat, errmsg}},
    collective("co_sum", numeric("a")),
    {"coshape", I::Coshape, {coarray, kind}, Gives::Integer, Unit::Unitless, Shape::Cobounds},
    {"event_query", I::EventQuery, {ofType("event_type", "event").scalar(), integer("count").changed().scalar(), stat}},
    {"failed_images", I::NoImages, {kind}, Gives::Integer, Unit::Unitless, Shape::Empty},
    {"image_index", I::ImageIndex, {coarray, integer("sub").vector()}, Gives::Integer, Unit::Unitless, Shape::Scalar},
    {"image_status", I::ImageStatus, {integer("image")}, Gives::Integer},
    cobound("lcobound", I::Lcobound),
    {"num_images", I::OneImage, {}, Gives::Integer},
    {"stopped_images", I::NoImages, {kind}, Gives::Integer, Unit::Unitless, Shape::Empty},
    {"this_image", I::OneImage, {}, Gives::Integer},
    {"this_image", I::Lcobound, {coarray, integer("dim").scalar().optional()}, Gives::Integer, Unit::Unitless, Shape::Cobounds},
    cobound("ucobound", I::Ucobound),
};

constexpr IntrinsicRow moduleRows[] = {
    // Statements, to which no module binds a name.
    pure({"allocate", I::SetCobounds, {coarray, integer("cobounds").vector(), integer("stat").scalar().optional()}}),
    {"critical", I::Sync, {stat, errmsg}},
    {"event post", I::EventPost, {ofType("event_type", "event").changed().scalar(), stat, errmsg}},
    {"event wait", I::EventWait,
     {ofType("event_type", "event").changed().scalar(), integer("until_count").scalar().optional(), stat, errmsg}},
    {"lock", I::Lock, {ofType("lock_type", "lock").changed().scalar(), logical("acquired_lock").out(), stat, errmsg}},
    {"sync all", I::Sync, {stat, errmsg}},
    {"sync images", I::SyncImages, {integer("images").anyRank(), stat, errmsg}},
    {"sync memory", I::Sync, {stat, errmsg}},
    {"unlock", I::Unlock, {ofType("lock_type", "lock").changed().scalar(), stat, errmsg}},

    {"c_associated", I::CAssociated, {derived("c_ptr_1").scalar(), derived("c_ptr_2").same().scalar().optional()},
     Gives::Logical},
    pure({"c_f_pointer", I::CFPointer,
     {derived("cptr").scalar(), anyType("fptr").inquired(), integer("shape").vector().optional()}}),
    pure({"c_f_procpointer", I::CFProcpointer, {derived("cptr").scalar(), entity("fptr").inquired()}}),
    inquiry("c_loc", I::CLoc, anyType("x"), Gives::CAddress),
    inquiry("c_funloc", I::CLoc, of<Category::None>("x"), Gives::CAddress),
    inquiry("c_sizeof", I::Sizeof, anyType("x"), Gives::Integer8),

    {"compiler_options", I::CompilerOptions, {}, Gives::Text},
    {"compiler_version", I::CompilerVersion, {}, Gives::Text},

    {"ieee_class", I::IeeeClass, {real("x").anyUnit()}, Gives::IeeeClass},
    {"ieee_copy_sign", I::IeeeCopySign, {real("x").alike(), real("y").narrowed().anyUnit()}, Gives::Same, Unit::Alike},
    {"ieee_fma", I::IeeeFma, {real("a"), real("b").same(), real("c").same()}, Gives::Same},
    realTest("ieee_is_finite", I::IeeeIsFinite),
    realTest("ieee_is_nan", I::IeeeIsNan),
    realTest("ieee_is_negative", I::IeeeIsNegative),
    realTest("ieee_is_normal", I::IeeeIsNormal),
    function("ieee_logb", I::IeeeLogb, real("x").anyUnit()),
    {"ieee_next_after", I::IeeeNextAfter, {real("x").alike(), real("y").alike()}, Gives::Same, Unit::Alike},
    allAlike("ieee_rem", I::IeeeRem, real("x"), real("y")),
    {"ieee_rint", I::IeeeRint, {real("x").alike(), rounding.optional()}, Gives::Same, Unit::Alike},
    {"ieee_scalb", I::Scale, {real("x").alike(), integer("i")}, Gives::Same, Unit::Alike},
    selectedRealKind("ieee_selected_real_kind"),
    realTest("ieee_signbit", I::IeeeSignbit),
    ieeeSupport("ieee_support_datatype"),
    ieeeSupport("ieee_support_denormal"),
    ieeeSupport("ieee_support_divide"),
    ieeeSupport("ieee_support_inf"),
    ieeeSupport("ieee_support_io"),
    ieeeSupport("ieee_support_nan"),
    ieeeSupport("ieee_support_sqrt"),
    ieeeSupport("ieee_support_standard"),
    ieeeSupport("ieee_support_subnormal"),
    {"ieee_unordered", I::IeeeUnordered, {real("x").anyUnit(), real("y").anyUnit()}, Gives::Logical},
    {"ieee_value", I::IeeeValue, {real("x").with(&Dummy::use, Use::Inquired).alike(), ofType("ieee_class_type", "class")},
     Gives::Same, Unit::Alike},
    {"ieee_int", I::IeeeInt, {real("a").alike(), rounding, kind}, Gives::Integer, Unit::Alike},
    conversion("ieee_real", I::IeeeReal, integerOrReal("a"), Gives::Real),
    keeping("ieee_next_down", I::IeeeNextDown, real("x"), Gives::Same),
    keeping("ieee_next_up", I::IeeeNextUp, real("x"), Gives::Same),
    ieeeExtremum("ieee_max", I::IeeeMax),
    ieeeExtremum("ieee_max_mag", I::IeeeMaxMag),
    ieeeExtremum("ieee_max_num", I::IeeeMaxNum),
    ieeeExtremum("ieee_max_num_mag", I::IeeeMaxNumMag),
    ieeeExtremum("ieee_min", I::IeeeMin),
    ieeeExtremum("ieee_min_mag", I::IeeeMinMag),
    ieeeExtremum("ieee_min_num", I::IeeeMinNum),
    ieeeExtremum("ieee_min_num_mag", I::IeeeMinNumMag),
    ieeeComparison("ieee_quiet_eq", I::IeeeQuietEq),
    ieeeComparison("ieee_quiet_ge", I::IeeeQuietGe),
    ieeeComparison("ieee_quiet_gt", I::IeeeQuietGt),
    ieeeComparison("ieee_quiet_le", I::IeeeQuietLe),
    ieeeComparison("ieee_quiet_lt", I::IeeeQuietLt),
    ieeeComparison("ieee_quiet_ne", I::IeeeQuietNe),
    ieeeComparison("ieee_signaling_eq", I::IeeeSignalingEq),
    ieeeComparison("ieee_signaling_ge", I::IeeeSignalingGe),
    ieeeComparison("ieee_signaling_gt", I::IeeeSignalingGt),
    ieeeComparison("ieee_signaling_le", I::IeeeSignalingLe),
    ieeeComparison("ieee_signaling_lt", I::IeeeSignalingLt),
    ieeeComparison("ieee_signaling_ne", I::IeeeSignalingNe),
    ieeeSupport("ieee_support_flag", I::IeeeSupportFlag, flag.inquired().scalar()),
    {"ieee_support_halting", I::IeeeSupportFlag, {flag.inquired().scalar()}, Gives::Logical, Unit::Unitless, Shape::Scalar},
    ieeeSupport("ieee_support_rounding", I::IeeeSupportRounding, roundValue),
    inquiry("ieee_support_underflow_control", I::IeeeSupportUnderflow, real("x").optional(), Gives::Logical),

    pure({"ieee_get_flag", I::IeeeGetFlag, {flag, logical("flag_value").changed()}}),
    pure({"ieee_get_halting_mode", I::IeeeGetHaltingMode, {flag, logical("halting").changed()}}),
    {"ieee_get_modes", I::IeeeGetModes, {ofType("ieee_modes_type", "modes").changed().scalar()}},
    {"ieee_get_rounding_mode", I::IeeeGetRoundingMode, {roundValue.changed(), radix}},
    {"ieee_get_status", I::IeeeGetStatus, {ofType("ieee_status_type", "status_value").changed().scalar()}},
    {"ieee_get_underflow_mode", I::IeeeGetUnderflowMode, {logical("gradual").changed().scalar()}},
    pure({"ieee_set_flag", I::IeeeSetFlag, {flag, logical("flag_value")}}),
    pure({"ieee_set_halting_mode", I::IeeeSetHaltingMode, {flag, logical("halting")}}),
    {"ieee_set_modes", I::IeeeSetModes, {ofType("ieee_modes_type", "modes").scalar()}},
    {"ieee_set_rounding_mode", I::IeeeSetRoundingMode, {roundValue, radix}},
    {"ieee_set_status", I::IeeeSetStatus, {ofType("ieee_status_type", "status_value").scalar()}},
    {"ieee_set_underflow_mode", I::IeeeSetUnderflowMode, {logical("gradual").scalar()}},
};
// clang-format on

/// For each intrinsic, its first row. Later rows take a prefix of that one's arguments.
constexpr auto firstRows = [] {
  std::array<const IntrinsicRow*, typed::intrinsicCount> first{};
  auto enrol = [&](const auto& rows) {
    for (const IntrinsicRow& row : rows)
      if (auto& slot = first[static_cast<size_t>(row.intrinsic)]; !slot) slot = &row;
  };
  enrol(standardRows);
  enrol(extensionRows);
  enrol(moduleRows);
  return first;
}();
static_assert(std::ranges::count(firstRows, nullptr) == 0, "an intrinsic has no row");

} // namespace

const IntrinsicRow& rowOf(typed::Intrinsic intrinsic) { return *firstRows[static_cast<size_t>(intrinsic)]; }

llvm::ArrayRef<IntrinsicRow> intrinsicRows(IntrinsicOrigin origin) {
  switch (origin) {
  case IntrinsicOrigin::Standard: return standardRows;
  case IntrinsicOrigin::Extension: return extensionRows;
  case IntrinsicOrigin::Module: return moduleRows;
  }
  llvm_unreachable("unknown origin");
}

} // namespace ufort::sema
