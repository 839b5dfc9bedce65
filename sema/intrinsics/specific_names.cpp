#include "sema/intrinsics/specific_names.h"

namespace ufort::sema {
namespace {

using enum SpecificType;

// clang-format off
constexpr SpecificName standardNames[] = {
    {"abs", "abs", Real, 1},        {"iabs", "abs", Integer, 1},    {"dabs", "abs", Double, 1},
    {"cabs", "abs", Complex, 1},    {"aimag", "aimag", Complex, 1}, {"conjg", "conjg", Complex, 1},
    {"aint", "aint", Real, 1},      {"dint", "aint", Double, 1},    {"anint", "anint", Real, 1},
    {"dnint", "anint", Double, 1},  {"nint", "nint", Real, 1},      {"idnint", "nint", Double, 1},
    {"ifix", "int", Real, 0},       {"idint", "int", Double, 0},    {"float", "real", Integer, 0},
    {"sngl", "real", Double, 0},    {"dim", "dim", Real, 2},        {"idim", "dim", Integer, 2},
    {"ddim", "dim", Double, 2},     {"dprod", "dprod", Real, 2},    {"mod", "mod", Integer, 2},
    {"amod", "mod", Real, 2},       {"dmod", "mod", Double, 2},     {"sign", "sign", Real, 2},
    {"isign", "sign", Integer, 2},  {"dsign", "sign", Double, 2},   {"len", "len", Character, 1},
    {"index", "index", Character, 2},
    {"max0", "max", Integer, 0},    {"amax1", "max", Real, 0},      {"dmax1", "max", Double, 0, Double},
    {"min0", "min", Integer, 0},    {"amin1", "min", Real, 0},      {"dmin1", "min", Double, 0, Double},
    {"amax0", "max", Integer, 0, Real}, {"max1", "max", Real, 0, Integer},
    {"amin0", "min", Integer, 0, Real}, {"min1", "min", Real, 0, Integer},
    {"sqrt", "sqrt", Real, 1},      {"dsqrt", "sqrt", Double, 1},   {"csqrt", "sqrt", Complex, 1},
    {"exp", "exp", Real, 1},        {"dexp", "exp", Double, 1},     {"cexp", "exp", Complex, 1},
    {"alog", "log", Real, 1},       {"dlog", "log", Double, 1},     {"clog", "log", Complex, 1},
    {"alog10", "log10", Real, 1},   {"dlog10", "log10", Double, 1},
    {"sin", "sin", Real, 1},        {"dsin", "sin", Double, 1},     {"csin", "sin", Complex, 1},
    {"cos", "cos", Real, 1},        {"dcos", "cos", Double, 1},     {"ccos", "cos", Complex, 1},
    {"tan", "tan", Real, 1},        {"dtan", "tan", Double, 1},     {"asin", "asin", Real, 1},
    {"dasin", "asin", Double, 1},   {"acos", "acos", Real, 1},      {"dacos", "acos", Double, 1},
    {"atan", "atan", Real, 1},      {"datan", "atan", Double, 1},   {"atan2", "atan2", Real, 2},
    {"datan2", "atan2", Double, 2}, {"sinh", "sinh", Real, 1},      {"dsinh", "sinh", Double, 1},
    {"cosh", "cosh", Real, 1},      {"dcosh", "cosh", Double, 1},   {"tanh", "tanh", Real, 1},
    {"dtanh", "tanh", Double, 1},
};

constexpr SpecificName extensionNames[] = {
    {"dreal", "real", DoubleComplex, 0},  {"dimag", "aimag", DoubleComplex, 1},
    {"dconjg", "conjg", DoubleComplex, 1},
    {"cdabs", "abs", DoubleComplex, 1},   {"zabs", "abs", DoubleComplex, 1},
    {"cdsqrt", "sqrt", DoubleComplex, 1}, {"zsqrt", "sqrt", DoubleComplex, 1},
    {"cdexp", "exp", DoubleComplex, 1},   {"zexp", "exp", DoubleComplex, 1},
    {"cdlog", "log", DoubleComplex, 1},   {"zlog", "log", DoubleComplex, 1},
    {"cdsin", "sin", DoubleComplex, 1},   {"zsin", "sin", DoubleComplex, 1},
    {"cdcos", "cos", DoubleComplex, 1},   {"zcos", "cos", DoubleComplex, 1},
    {"dasinh", "asinh", Double, 1},       {"dacosh", "acosh", Double, 1},      {"datanh", "atanh", Double, 1},
    {"derf", "erf", Double, 1},           {"derfc", "erfc", Double, 1},        {"dgamma", "gamma", Double, 1},
    {"dlgama", "log_gamma", Double, 1},  {"dcotan", "cotan", Double, 1},
    {"dbesj0", "besj0", Double, 1},       {"dbesj1", "besj1", Double, 1},      {"dbesy0", "besy0", Double, 1},
    {"dbesy1", "besy1", Double, 1},       {"dsind", "sind", Double, 1},        {"dcosd", "cosd", Double, 1},
    {"dtand", "tand", Double, 1},         {"dasind", "asind", Double, 1},      {"dacosd", "acosd", Double, 1},
    {"datand", "atand", Double, 1},       {"datan2d", "atan2d", Double, 2},
};
// clang-format on

} // namespace

llvm::ArrayRef<SpecificName> standardSpecificNames() { return standardNames; }
llvm::ArrayRef<SpecificName> extensionSpecificNames() { return extensionNames; }

typed::Type typeOf(const Context& context, SpecificType type) {
  switch (type) {
  case AsGeneric: return {};
  case Integer: return context.defaultInteger();
  case Real: return context.defaultReal();
  case Double: return typed::Type::real(8);
  case Complex: return typed::Type::complex(context.options.defaultRealKind);
  case DoubleComplex: return typed::Type::complex(8);
  case Character: return typed::Type::character();
  }
  llvm_unreachable("unknown specific type");
}

} // namespace ufort::sema
