#include "sema/units/declarations/formula.h"

#include "sema/constants/fold.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/units/declarations/exact.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"
#include "sema/units/units.h"
#include "units/catalogue.h"
#include "units/pitfalls.h"

namespace ufort::sema {
namespace {

using ast::Operator;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;
using units::Number;
using Result = std::optional<Formula>;

constexpr Error<ast::Name> unknownUnit{"unknown-unit", "there is no unit named '{0}'"};
constexpr Note<StringRef> quoteIt{"for the catalogue's unit, write it in quotes: \"{0}\""};
constexpr Note<StringRef> didYouMean{"did you mean '{0}'?"};
constexpr Note<StringRef> declareIt{"declare it with: unit :: {0}"};
constexpr Error<ast::Name> notAUnit{"unit-definition", "'{0}' is neither a unit nor a named constant"};
constexpr Error<ast::Name> selfReference{"unit-definition",
                                         "unit '{0}' cannot be defined in terms of itself"};
constexpr Error<ast::Name> forwardReference{"unit-definition",
                                            "unit '{0}' must be declared before a definition uses it"};
constexpr Error<> notLinear{"unit-definition",
                            "a conversion must be linear in one unit, as in a*V + b, and this is not"};
constexpr Error<StringRef> wrongType{"unit-definition",
                                     "a constant in a unit must be an integer or real scalar, not {0}"};
constexpr Error<> notFinite{"unit-definition", "this constant has no finite value"};
constexpr Error<> badExponent{
    "unit-definition", "the exponent of a unit must be a constant integer or fraction, such as 2 or (1/2)"};
constexpr Error<> unitOfArguments{"unit-definition", "UNIT_OF takes one argument, which is a number"};
constexpr Error<> notComposite{"unit-definition",
                               "only units, '*', '/', '**' and the constant 1 may stand here"};
constexpr Note<> nameConversion{"give a conversion a name of its own, in a UNIT statement"};
constexpr Warning<StringRef> otherMeaning{"unit-spelling", "{0}"};
constexpr Error<StringRef> badString{"unit-string", "{0}"};

Formula constantFormula(const Number& value) { return {.conversion = {0, value}}; }

Formula unitFormula(const Measure* unit, bool isSingle) {
  return {.unit = unit, .conversion = {1, 0}, .phrasing = Phrasing::Units, .isSingle = isSingle};
}

Phrasing phrasingOfProduct(const Formula& left, const Formula& right, bool isQuotient) {
  const auto isPlain = [](const Formula& part) {
    return part.unit ? part.phrasing == Phrasing::Units : part.conversion.offset == 1;
  };
  if (isPlain(left) && isPlain(right)) return Phrasing::Units;
  if (left.phrasing == Phrasing::ConstantFirst && right.phrasing == Phrasing::Units)
    return Phrasing::ConstantFirst;
  return !left.unit && !isQuotient && right.phrasing != Phrasing::Other ? Phrasing::ConstantFirst
                                                                        : Phrasing::Other;
}

class FormulaReader {
public:
  FormulaReader(Context& context, const Symbol* defined)
      : context(context), measures(context.units->measures), defined(defined) {}

  Result read(const ast::Expr& expr) {
    Result formula = readPart(expr);
    if (formula && !(formula->conversion.scale.isValid() && formula->conversion.offset.isValid()))
      return fail(expr.range, notFinite);
    if (formula && formula->unit && requireInRange(loudChecker(), formula->unit, expr.range)->isError())
      return std::nullopt;
    return formula;
  }

private:
  template <typename Kind, typename... Arguments>
  std::nullopt_t fail(Range range, const Kind& kind, const Arguments&... arguments) {
    context.report(range, kind, arguments...);
    return std::nullopt;
  }

  /// Inference will not see these expressions.
  UnitChecker& loudChecker() {
    if (!checker) checker.emplace(context, measures, context.units->families);
    return *checker;
  }

  Result readPart(const ast::Expr& expr) {
    if (const auto* literal = dyn_cast<ast::IntegerLiteral>(&expr))
      return constantFormula(Number::parse(literal->digits));
    if (const auto* literal = dyn_cast<ast::RealLiteral>(&expr))
      return constantFormula(Number::parse(literal->text));
    if (const auto* string = dyn_cast<ast::StringLiteral>(&expr))
      return readString(string->value.text, expr.range,
                        [&](size_t begin, size_t end) { return string->value.locate(begin, end); });
    if (const auto* name = dyn_cast<ast::NameRef>(&expr)) return readName(*name);
    if (const auto* paren = dyn_cast<ast::Paren>(&expr)) return read(*paren->inner);
    if (const auto* apply = dyn_cast<ast::Apply>(&expr)) return readReference(*apply);
    if (const auto* binary = dyn_cast<ast::Binary>(&expr)) return readOperation(*binary);
    const auto* unary = dyn_cast<ast::Unary>(&expr);
    if (!unary || (unary->op.op != Operator::Add && unary->op.op != Operator::Subtract))
      return readConstant(expr);
    const Result operand = read(*unary->operand);
    if (!operand || unary->op.op == Operator::Add) return operand;
    return multiply(*operand, constantFormula(-1), false, expr.range);
  }

  Result readString(StringRef text, Range range, llvm::function_ref<Range(size_t, size_t)> locate) {
    reportUnitExtension(context, range, "a unit string");
    Formula formula = unitFormula(readUnitString(context, text, locate), true);
    formula.isString = true;
    if (const Word* word = formula.unit->word()) formula.name = word->name;
    return formula;
  }

  bool isDeclaredInTime(const ast::Name& name) {
    const Symbol* symbol = defined ? defined->owner->names.lookup(name.text) : nullptr;
    if (!symbol || symbol->owner != defined->owner) return true;
    const auto& order = context.units->declarationOrder;
    if (symbol == defined)
      context.report(name.range, selfReference, name);
    else if (order.lookup(symbol) > order.lookup(defined))
      context.report(name.range, forwardReference, name).note(symbol->range, declaredHere, symbol->spelling);
    else
      return true;
    return false;
  }

  void reportUnknown(const ast::Name& name) {
    const DiagnosticBuilder diagnostic = context.report(name.range, unknownUnit, name);
    const unsigned distance = name.text.size() > 4 ? 2 : 1;
    for (const UnitName& known : accessibleUnits(context.scope))
      if (name.text.size() > 2 &&
          name.text.edit_distance_insensitive(known.name, true, distance) <= distance) {
        diagnostic.note(didYouMean, known.name).fixIt(name.range, known.name.str());
        return;
      }
    if (units::findUnit(name.spelling, units::Vocabulary::Everyday)) diagnostic.note(quoteIt, name.spelling);
    diagnostic.note(declareIt, name.spelling);
  }

  Result readName(const ast::NameRef& reference) {
    const ast::Name& name = reference.name;
    if (!isDeclaredInTime(name)) return std::nullopt;
    const Symbol* symbol = lookup(context, name);
    if (symbol && symbol->kind == SymbolKind::Error) return std::nullopt;
    if (symbol && symbol->kind == SymbolKind::NamedConstant) return readConstant(reference);
    if (symbol && symbol->kind != SymbolKind::Unit) {
      const DiagnosticBuilder diagnostic = context.report(name.range, notAUnit, name);
      diagnostic.note(symbol->range, declaredHere, symbol->spelling);
      if (units::findUnit(name.spelling, units::Vocabulary::Everyday))
        diagnostic.note(quoteIt, name.spelling);
      return std::nullopt;
    }
    if (!symbol && name.text != "radian") {
      reportUnknown(name);
      return std::nullopt;
    }
    if (symbol && !symbol->unit) return fail(name.range, selfReference, name);
    Formula formula = unitFormula(symbol ? symbol->unit : measures.radian(), true);
    formula.name = symbol ? symbol->spelling : "radian";
    return formula;
  }

  Result readReference(const ast::Apply& apply) {
    const auto* callee = dyn_cast<ast::NameRef>(apply.base);
    if (callee && callee->name.text == "unit_of" && !lookup(context, callee->name)) return readUnitOf(apply);
    for (const ast::Argument& argument : apply.arguments)
      if (const auto* name = dyn_cast<ast::NameRef>(argument.value)) {
        if (!isDeclaredInTime(name->name)) return std::nullopt;
        const Symbol* symbol = lookup(context, name->name);
        if (symbol && symbol->kind == SymbolKind::Unit) return fail(apply.range, notLinear);
      }
    return readConstant(apply);
  }

  Result readUnitOf(const ast::Apply& apply) {
    if (apply.arguments.size() != 1) return fail(apply.range, unitOfArguments);
    const typed::Expr* operand = checkOperand(context, *apply.arguments[0].value);
    if (operand->isError()) return std::nullopt;
    if (!operand->type.isNumeric() || typed::isProcedure(*operand)) return fail(apply.range, unitOfArguments);
    reportUnitExtension(context, apply.range, "UNIT_OF");
    const Measure* unit = relyOnUnit(context, *operand, "UNIT_OF");
    return unitFormula(unit->isFlexible() ? measures.unitless() : unit, false);
  }

  Result readConstant(const ast::Expr& expr) {
    const typed::Expr* constant = checkExpr(context, expr);
    if (constant->isError()) return std::nullopt;
    const typed::Constant* value = requireConstant(context, *constant, "a factor in a unit");
    if (!value) return std::nullopt;
    if (constant->isScalar() && constant->type.isCharacter() && constant->type.kind == 1)
      return readString(value->text().rtrim(), expr.range, [&](size_t, size_t) { return expr.range; });
    if (!constant->isScalar() || !(constant->type.isInteger() || constant->type.isReal()))
      return fail(expr.range, wrongType, describe(*constant));
    const Measure* unit = relyOnUnit(context, *constant, "a constant in a unit");
    const auto subject = [] { return "a constant in a unit"; };
    if (unit->isError() ||
        !loudChecker().require({Reason::Place, {measures.unitless()}, {unit, constant}, subject}))
      return std::nullopt;
    return constantFormula(exactValue(context, *constant));
  }

  Result readOperation(const ast::Binary& binary) {
    const Operator op = binary.op.op;
    if (op > Operator::Subtract) return fail(binary.range, notLinear);
    const Result left = read(*binary.left);
    const Result right = left ? read(*binary.right) : std::nullopt;
    if (!right) return std::nullopt;
    if (op == Operator::Power) return raise(*left, *right, binary);
    if (op == Operator::Multiply || op == Operator::Divide)
      return multiply(*left, *right, op == Operator::Divide, binary.range);

    if (left->unit && right->unit && left->unit->unit != right->unit->unit)
      return fail(binary.range, notLinear);
    const Number sign = op == Operator::Add ? 1 : -1;
    Formula sum = left->unit ? *left : *right;
    sum.conversion = {left->conversion.scale + sign * right->conversion.scale,
                      left->conversion.offset + sign * right->conversion.offset};
    if (sum.unit) sum.phrasing = Phrasing::Other;
    return sum;
  }

  Result multiply(const Formula& left, const Formula& right, bool isQuotient, Range range) {
    const int exponent = isQuotient ? -1 : 1;
    const auto scaled = [](Formula formula, const Number& factor) {
      formula.conversion = {formula.conversion.scale * factor, formula.conversion.offset * factor};
      return formula;
    };
    Formula product;
    if (!right.unit) {
      product = scaled(left, pow(right.conversion.offset, exponent));
    } else if (!left.unit && !isQuotient) {
      product = scaled(right, left.conversion.offset);
    } else {
      if (right.conversion.hasOffset() || (left.unit && left.conversion.hasOffset()))
        return fail(range, notLinear);
      product.unit = measures.product(left.unit ? left.unit : measures.unitless(), right.unit, exponent);
      product.conversion.scale = left.conversion(1) * pow(right.conversion.scale, exponent);
    }
    if (product.unit) product.phrasing = phrasingOfProduct(left, right, isQuotient);
    return product;
  }

  Result raise(const Formula& base, const Formula& power, const ast::Binary& binary) {
    if (power.unit) return fail(binary.range, notLinear);
    if (!base.unit) return constantFormula(pow(base.conversion.offset, power.conversion.offset));
    const std::optional<units::Rational> exponent = power.conversion.offset.toRational();
    if (!exponent) return fail(binary.right->range, badExponent);
    if (base.conversion.hasOffset()) return *exponent == 1 ? Result(base) : fail(binary.range, notLinear);
    if (!exponent->isWhole()) reportUnitExtension(context, binary.right->range, "a fractional exponent");
    return Formula{.unit = measures.power(base.unit, *exponent),
                   .conversion = {pow(base.conversion.scale, *exponent), 0},
                   .phrasing = base.phrasing == Phrasing::Units ? Phrasing::Units : Phrasing::Other};
  }

  Context& context;
  Measures& measures;
  const Symbol* defined;
  std::optional<UnitChecker> checker;
};

} // namespace

std::optional<Formula> readFormula(Context& context, const ast::Expr& expr, const Symbol* defined) {
  context.units->usesUnits = true;
  return FormulaReader(context, defined).read(expr);
}

const Measure* readComposite(Context& context, const ast::Expr& expr) {
  Measures& measures = context.units->measures;
  const Result formula = readFormula(context, expr, nullptr);
  if (!formula) return measures.error();
  if (formula->phrasing == Phrasing::Units) return measures.declared(formula->unit);
  if (!formula->unit && formula->conversion.offset == 1) return measures.unitless();
  const DiagnosticBuilder diagnostic = context.report(expr.range, notComposite);
  if (formula->unit) diagnostic.note(nameConversion);
  return measures.error();
}

const Measure* readUnitString(Context& context, StringRef text,
                              llvm::function_ref<Range(size_t, size_t)> locate) {
  context.units->usesUnits = true;
  const units::Result<const Measure*> unit = context.units->measures.parse(text);
  if (const std::optional<units::TextError> pitfall = unit ? units::findPitfall(text) : std::nullopt)
    context.report(locate(pitfall->begin, pitfall->end), otherMeaning, pitfall->message);
  if (unit) return *unit;
  const units::TextError& error = unit.error();
  const Range range = locate(error.begin, error.end);
  const DiagnosticBuilder diagnostic = context.report(range, badString, error.message);
  if (!error.replacement.empty() && context.sources.text(range) == text.slice(error.begin, error.end))
    diagnostic.fixIt(range, error.replacement);
  return context.units->measures.error();
}

} // namespace ufort::sema
