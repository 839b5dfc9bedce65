#include "sema/expressions/literals.h"

#include "sema/constants/fold.h"
#include "sema/constants/text.h"
#include "sema/intrinsics/intrinsics.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::APFloat;
using llvm::StringRef;
using typed::Category;
using typed::Type;

constexpr Error<StringRef, Type> tooLarge{"literal-range", "{0} is too large for {1}"};
constexpr Note<std::string> widerKind{"give it a wider kind: {0}"};
constexpr Warning<StringRef, Type> tooSmall{"literal-underflow",
                                            "{0} is too small for {1}, and becomes zero"};
constexpr Error<> kindAndExponent{"literal-kind", "a literal with a D exponent cannot also have a kind"};
constexpr Error<> tooManyBits{"literal-range", "a BOZ literal can have at most 128 bits"};
constexpr Error<std::string> badComplexPart{
    "type-mismatch", "a part of a complex literal must be an integer or real scalar, not {0}"};
constexpr Error<int64_t, StringRef> noneSelected{"invalid-kind",
                                                 "kind {0} says that no kind of {1} has what was asked for"};
constexpr Error<int64_t, StringRef, StringRef> noSuchKind{"invalid-kind",
                                                          "{0} is not a kind of {1}; use {2}"};

Type literalType(Context& context, const ast::Expr* parameter, Type byDefault) {
  if (!parameter) return byDefault;
  return typeOfKind(context, parameter->range, byDefault.category,
                    checkConstantInteger(context, *parameter, "a kind"));
}

const typed::Expr* withoutSign(const typed::Expr* expr) {
  const auto* sign = llvm::dyn_cast<typed::Unary>(expr);
  return sign ? sign->operand : expr;
}

APFloat asReal(const typed::Expr& part, int kind) {
  const typed::RealModel& model = realModel(Type::real(kind));
  if (part.type.isReal()) return model.round(part.value->real());
  APFloat value(model.format());
  value.convertFromAPInt(typed::toAPInt(part.value->wideInteger()), /*IsSigned=*/true,
                         APFloat::rmNearestTiesToEven);
  return value;
}

struct Kinds {
  StringRef type;
  llvm::SmallVector<int64_t, 8> numbers;
};

Kinds kindsOf(Category category) {
  if (category == Category::Character) return {"character", {1, 4}};
  if (category == Category::Integer || category == Category::Logical)
    return {category == Category::Integer ? "integer" : "logical",
            {std::begin(typed::integerKinds), std::end(typed::integerKinds)}};
  Kinds kinds{category == Category::Real ? "real" : "complex"};
  for (const typed::RealModel& model : typed::realModels) kinds.numbers.push_back(model.kind);
  return kinds;
}

bool requireKind(Context& context, Range range, Category category, int64_t kind) {
  const auto [type, numbers] = kindsOf(category);
  if (llvm::is_contained(numbers, kind)) return true;
  if (kind < 0 && category != Category::Logical) {
    context.report(range, noneSelected, kind, type);
    return false;
  }
  std::string choices = std::to_string(numbers.front());
  for (const int64_t number : llvm::drop_begin(numbers))
    choices += (number == numbers.back() ? " or " : ", ") + std::to_string(number);
  context.report(range, noSuchKind, kind, type, choices);
  return false;
}

} // namespace

Type typeOfKind(Context& context, Range range, Category category, std::optional<int64_t> kind) {
  if (kind && requireKind(context, range, category, *kind)) return {category, static_cast<uint8_t>(*kind)};
  return {
      .category = category, .kind = uint8_t(category == Category::Character ? 1 : 8), .hasUnknownKind = true};
}

const typed::Expr* checkIntegerLiteral(Context& context, const ast::IntegerLiteral& literal) {
  const Type type = literalType(context, literal.kindParameter, context.defaultInteger());
  const auto fits = [](const llvm::APInt& size, int kind) { return size.getActiveBits() < 8U * kind; };
  llvm::APInt size;
  literal.digits.getAsInteger(10, size);
  const typed::WideInteger value = typed::toWideInteger(size);
  if (fits(size, type.kind)) return makeLiteral(context, literal.range, type, value);
  if (type.hasUnknownKind) return context.errorExpr(literal.range);
  if (!context.options.checkRange)
    return makeLiteral(context, literal.range, type, type.kind > 8 ? value : static_cast<int64_t>(value));
  auto report = context.report(literal.range, tooLarge, literal.digits, type);
  const std::string wider = literal.digits.str() + (fits(size, 8) ? "_8" : "_16");
  if (fits(size, 16)) report.note(widerKind, wider).fixIt(literal.range, wider);
  return context.errorExpr(literal.range);
}

const typed::Expr* checkMostNegativeInteger(Context& context, const ast::Unary& negation) {
  const auto* literal = llvm::dyn_cast<ast::IntegerLiteral>(negation.operand);
  llvm::APInt size;
  if (!literal || literal->digits.getAsInteger(10, size) || size.getActiveBits() < 8 || !size.isPowerOf2())
    return nullptr;
  const Type type = literalType(context, literal->kindParameter, context.defaultInteger());
  if (size.getActiveBits() != 8U * type.kind) return nullptr;
  return makeLiteral(context, negation.range, type, -hugeInteger(type) - 1);
}

const typed::Expr* checkRealLiteral(Context& context, const ast::RealLiteral& literal) {
  bool isDouble = literal.exponentLetter == 'd';
  if (isDouble && literal.kindParameter) return context.reject(literal.range, kindAndExponent);
  const Type type =
      literal.exponentLetter == 'q'
          ? typeOfKind(context, literal.range, Category::Real, 16)
          : literalType(context, literal.kindParameter, isDouble ? Type::real(8) : context.defaultReal());

  const APFloat value(realModel(type).format(), literal.text);
  const bool underflows =
      value.isZero() && literal.text.split('e').first.find_first_of("123456789") != StringRef::npos;
  if (type.hasUnknownKind && (underflows || value.isInfinity())) return context.errorExpr(literal.range);
  if (value.isInfinity() && context.options.checkRange) {
    auto report = context.report(literal.range, tooLarge, literal.text, type);
    for (const int kind : {8, 16})
      if (APFloat(realModel(Type::real(kind)).format(), literal.text).isFinite()) {
        report.note(widerKind, literal.text.str() + "_" + std::to_string(kind));
        break;
      }
    return context.errorExpr(literal.range);
  }
  if (underflows) context.report(literal.range, tooSmall, literal.text, type);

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
    if (part->isError() || part->type.hasUnknownKind) return context.errorExpr(literal.range, parts);
    if (!part->isScalar() || !(part->type.isInteger() || part->type.isReal()))
      return context.reject(part->range, badComplexPart, describe(*part));
    if (part->type.isReal()) kind = std::max<int>(kind, part->type.kind);
    isWrittenOut &= part->value && llvm::isa<typed::Literal>(withoutSign(part));
  }
  if (kind == 0) kind = context.options.defaultRealKind;
  if (isWrittenOut)
    return makeLiteral(context, literal.range, Type::complex(kind),
                       typed::ComplexValue{asReal(*parts[0], kind), asReal(*parts[1], kind)});

  // A named part may have a unit, which CMPLX keeps.
  const typed::Expr* kindArgument = makeLiteral(context, literal.range, Type::integer(), int64_t{kind});
  const Actual actuals[] = {
      {{}, parts[0], parts[0]->range}, {{}, parts[1], parts[1]->range}, {{}, kindArgument, literal.range}};
  return checkIntrinsicFunction(context, literal.range, "cmplx", actuals);
}

const typed::Expr* checkLogicalLiteral(Context& context, const ast::LogicalLiteral& literal) {
  return makeLiteral(context, literal.range,
                     literalType(context, literal.kindParameter, context.defaultLogical()), literal.value);
}

const typed::Expr* checkStringLiteral(Context& context, const ast::StringLiteral& literal) {
  Type type = literalType(context, literal.kindParameter, Type::character());
  StringRef text = literal.value.text;
  if (type.isWideCharacter()) text = context.arena.save(encodeText(decodeSource(text), type.kind));
  type.length = std::ssize(text) / type.kind;
  auto* node = context.make<typed::Literal>(literal.range, type);
  node->value = makeConstant(context, type, text);
  node->isHollerith = literal.isHollerith;
  return node;
}

const typed::Expr* checkBozLiteral(Context& context, const ast::BozLiteral& literal) {
  llvm::APInt bits;
  literal.digits.getAsInteger(literal.radix, bits);
  if (bits.getActiveBits() > 128) return context.reject(literal.range, tooManyBits);
  const Type type{Category::Boz, uint8_t(bits.getActiveBits() > 64 ? 16 : 8)};
  return makeLiteral(context, literal.range, type, typed::toWideInteger(bits));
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
