#include "sema/expressions/literals.h"

#include "sema/constants/fold.h"
#include "sema/intrinsics/intrinsics.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/MathExtras.h>

#include <cmath>
#include <cstdlib>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Category;
using typed::Type;

constexpr Error<StringRef, Type> tooLarge{"literal-range", "{0} is too large for {1}"};
constexpr Note<std::string> widerKind{"give it a wider kind: {0}"};
constexpr Warning<StringRef, Type> tooSmall{"literal-underflow",
                                            "{0} is too small for {1}, and becomes zero"};
constexpr Error<> kindAndExponent{"literal-kind", "a literal with a D exponent cannot also have a kind"};
constexpr Error<> tooManyBits{"literal-range", "a BOZ literal can have at most 64 bits"};
constexpr Error<std::string> badComplexPart{
    "type-mismatch", "a part of a complex literal must be an integer or real scalar, not {0}"};
constexpr Error<int64_t> quadruple{"unsupported",
                                   "kind {0} (REAL128 and extended precision) is not supported"};
constexpr Error<> wideInteger{"unsupported", "128-bit integers (kind 16) are not supported"};
constexpr Error<int64_t, StringRef> noneSelected{
    "unsupported", "kind {0} says that no kind has what was asked for; {1} are not supported"};
constexpr Error<> wideCharacter{"unsupported", "ISO 10646 characters (kind 4) are not supported"};
constexpr Error<int64_t, StringRef, StringRef> noSuchKind{"invalid-kind",
                                                          "{0} is not a kind of {1}; use {2}"};

/// Nothing after an error.
std::optional<int> literalKind(Context& context, const ast::Expr* parameter, Category category,
                               int byDefault) {
  if (!parameter) return byDefault;
  auto kind = checkConstantInteger(context, *parameter, "a kind");
  if (!kind || !requireKind(context, parameter->range, category, *kind)) return std::nullopt;
  return static_cast<int>(*kind);
}

const typed::Expr* withoutSign(const typed::Expr* expr) {
  const auto* sign = llvm::dyn_cast<typed::Unary>(expr);
  return sign ? sign->operand : expr;
}

double asReal(const typed::Expr& part, int kind) {
  if (part.type.isReal()) return part.value->real();
  int64_t value = part.value->integer();
  return kind == 4 ? static_cast<float>(value) : static_cast<double>(value);
}

} // namespace

bool requireKind(Context& context, Range range, Category category, int64_t kind) {
  if (kind < 0 && category != Category::Logical) {
    context.report(range, noneSelected, kind,
                   category == Category::Character ? "ISO 10646 characters"
                   : category == Category::Integer ? "128-bit integers"
                                                   : "REAL128 and extended precision");
  } else if (category == Category::Character) {
    if (kind == 1) return true;
    if (kind == 4)
      context.report(range, wideCharacter);
    else
      context.report(range, noSuchKind, kind, "character", "1");
  } else if (category == Category::Real || category == Category::Complex) {
    if (kind == 4 || kind == 8) return true;
    if (kind == 10 || kind == 16)
      context.report(range, quadruple, kind);
    else
      context.report(range, noSuchKind, kind, category == Category::Real ? "real" : "complex", "4 or 8");
  } else {
    if (kind == 1 || kind == 2 || kind == 4 || kind == 8) return true;
    if (kind == 16)
      context.report(range, wideInteger);
    else
      context.report(range, noSuchKind, kind, category == Category::Integer ? "integer" : "logical",
                     "1, 2, 4 or 8");
  }
  return false;
}

const typed::Expr* checkIntegerLiteral(Context& context, const ast::IntegerLiteral& literal) {
  auto kind = literalKind(context, literal.kindParameter, Category::Integer, 4);
  if (!kind) return context.errorExpr(literal.range);
  int64_t value = 0;
  bool fitsWidest = !literal.digits.getAsInteger(10, value);
  if (fitsWidest && value <= llvm::maxIntN(8L * *kind))
    return makeLiteral(context, literal.range, Type::integer(*kind), value);
  auto report = context.report(literal.range, tooLarge, literal.digits, Type::integer(*kind));
  std::string wider = literal.digits.str() + "_8";
  if (fitsWidest) report.note(widerKind, wider).fixIt(literal.range, wider);
  return context.errorExpr(literal.range);
}

const typed::Expr* checkMostNegativeInteger(Context& context, const ast::Unary& negation) {
  const auto* literal = llvm::dyn_cast<ast::IntegerLiteral>(negation.operand);
  uint64_t size = 0;
  if (!literal || literal->digits.getAsInteger(10, size) || size < 128 || !llvm::isPowerOf2_64(size))
    return nullptr;
  auto kind = literalKind(context, literal->kindParameter, Category::Integer, 4);
  if (!kind) return context.errorExpr(negation.range);
  if (llvm::Log2_64(size) + 1 != 8U * *kind) return nullptr;
  return makeLiteral(context, negation.range, Type::integer(*kind), llvm::minIntN(8L * *kind));
}

const typed::Expr* checkRealLiteral(Context& context, const ast::RealLiteral& literal) {
  if (literal.exponentLetter == 'q') return context.reject(literal.range, quadruple, 16);
  bool isDouble = literal.exponentLetter == 'd';
  if (isDouble && literal.kindParameter) return context.reject(literal.range, kindAndExponent);
  auto kind = literalKind(context, literal.kindParameter, Category::Real,
                          isDouble ? 8 : context.options.defaultRealKind);
  if (!kind) return context.errorExpr(literal.range);

  // Rounded once, straight to the kind. Unlike from_chars, these tell overflow from underflow.
  llvm::SmallString<32> text(literal.text);
  double value = *kind == 4 ? std::strtof(text.c_str(), nullptr) : std::strtod(text.c_str(), nullptr);
  Type type = Type::real(*kind);
  if (std::isinf(value)) {
    auto report = context.report(literal.range, tooLarge, literal.text, type);
    if (!std::isinf(std::strtod(text.c_str(), nullptr))) report.note(widerKind, literal.text.str() + "_8");
    return context.errorExpr(literal.range);
  }
  if (value == 0 && literal.text.split('e').first.find_first_of("123456789") != StringRef::npos)
    context.report(literal.range, tooSmall, literal.text, type);

  auto* node = context.make<typed::Literal>(literal.range, type);
  node->value = makeConstant(context, type, value);
  node->digits = literal.text;
  return node;
}

const typed::Expr* checkComplexLiteral(Context& context, const ast::ComplexLiteral& literal) {
  const typed::Expr* parts[] = {checkExpr(context, *literal.real), checkExpr(context, *literal.imaginary)};
  int kind = 0;
  bool isWrittenOut = true;
  for (const typed::Expr* part : parts) {
    if (part->isError()) return part;
    if (!part->isScalar() || !(part->type.isInteger() || part->type.isReal()))
      return context.reject(part->range, badComplexPart, describe(*part));
    if (part->type.isReal()) kind = std::max<int>(kind, part->type.kind);
    isWrittenOut &= part->value && llvm::isa<typed::Literal>(withoutSign(part));
  }
  if (kind == 0) kind = context.options.defaultRealKind;
  if (isWrittenOut)
    return makeLiteral(context, literal.range, Type::complex(kind),
                       std::complex(asReal(*parts[0], kind), asReal(*parts[1], kind)));

  // A named part may have a unit, which CMPLX keeps.
  const typed::Expr* kindArgument = makeLiteral(context, literal.range, Type::integer(), int64_t{kind});
  const Actual actuals[] = {
      {{}, parts[0], parts[0]->range}, {{}, parts[1], parts[1]->range}, {{}, kindArgument, literal.range}};
  return checkIntrinsicFunction(context, literal.range, "cmplx", actuals);
}

const typed::Expr* checkLogicalLiteral(Context& context, const ast::LogicalLiteral& literal) {
  auto kind = literalKind(context, literal.kindParameter, Category::Logical, 4);
  if (!kind) return context.errorExpr(literal.range);
  return makeLiteral(context, literal.range, Type::logical(*kind), literal.value);
}

const typed::Expr* checkStringLiteral(Context& context, const ast::StringLiteral& literal) {
  if (!literalKind(context, literal.kindParameter, Category::Character, 1))
    return context.errorExpr(literal.range);
  Type type = Type::character(static_cast<int64_t>(literal.value.text.size()));
  auto* node = context.make<typed::Literal>(literal.range, type);
  node->value = makeConstant(context, type, literal.value.text);
  node->isHollerith = literal.isHollerith;
  return node;
}

const typed::Expr* checkBozLiteral(Context& context, const ast::BozLiteral& literal) {
  uint64_t bits = 0;
  if (literal.digits.getAsInteger(literal.radix, bits)) return context.reject(literal.range, tooManyBits);
  return makeLiteral(context, literal.range, Type{Category::Boz, 8}, static_cast<int64_t>(bits));
}

const typed::Expr* makeLiteral(Context& context, Range range, const typed::Constant* value) {
  auto* node = context.make<typed::Literal>(range, value->type, value->extents);
  node->value = value;
  return node;
}

const typed::Expr* makeLiteral(Context& context, Range range, Type type, typed::Scalar value) {
  return makeLiteral(context, range, makeConstant(context, type, value));
}

} // namespace ufort::sema
