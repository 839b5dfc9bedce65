#include "sema/units/functions/functions.h"

#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"
#include "sema/typed/intrinsic.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/weights.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::BinaryOp;
using typed::Expr;
using typed::Intrinsic;

constexpr Warning<Measure, Measure> coercion{
    "unit-coercion", "{0} does not convert to {1}, so this keeps the number and only changes its unit"};
constexpr Error<Measure, Measure> inexactForWideInteger{
    "unsupported", "converting an integer(16) from {0} to {1} is not supported, as the factor is no fraction "
                   "of up to 18 digits; convert a real(16)"};
constexpr Note<StringRef, StringRef> coerceOnPurpose{"if that is meant, write: {0}(unitless({1}))"};
constexpr Warning<StringRef, Measure> angleCoercion{
    "unit-coercion", "{0} gives a unitless number of radians, which this calls {1} without converting it"};
constexpr Note<StringRef, StringRef> convertAngle{"to convert it, write: {0}(radian({1}))"};
constexpr Warning<Measure, StringRef> scaledLabel{
    "scaled-ratio", "1 {0} is {1}, and this does not say whether the number is already in {0}"};
constexpr Note<StringRef, Measure> labelOrConvert{
    "write quantity({0}, \"{1}\") to keep the number, or unit_convert({0}, \"{1}\") to convert it"};
constexpr Note<StringRef, StringRef> labelOrScale{"to keep the number, write {0}(1.0)*{1}"};
constexpr Warning<Measure, Measure> offsetOnDifference{
    "temperature",
    "this converts a difference from {0} to {1} with an offset, which is wrong for a difference"};
constexpr Error<Measure> differenceToReading{"temperature",
                                             "cannot convert a difference to {0}, which is a reading"};
constexpr Error<Measure, Measure> readingToDifference{
    "temperature", "cannot convert a reading in {0} to {1}, which is a difference"};
constexpr Error<Measure, Measure> offsetInProduct{
    "temperature", "cannot convert {0} to {1}: a factor of this product would need an offset"};
constexpr Note<> sayDifference{"to convert by scale alone, give the conversion difference=.true."};
constexpr Warning<Measure, StringRef, Measure> lossy{"lossy-conversion",
                                                     "1 {0} is {1} {2}, so the integer result is rounded"};
constexpr Error<Measure, Measure> factorOutOfRange{
    "limit", "the conversion from {0} to {1} has a factor beyond the range of real(8)"};

/// Whether the value is the distance between two points of a scale, as opposed to one of its points.
bool isDifference(UnitChecker& checker, const Expr& whole) {
  const Expr& expr = withoutSign(whole);
  const Measure* unit = checker.unitOf(expr);
  if (!unit->isUnit() || unit->isPoint()) return false;
  if (const std::optional<bool> verdict = isDifferenceByWeight(checker, whole)) return *verdict;
  if (const auto* binary = llvm::dyn_cast<typed::Binary>(&expr)) {
    const Expr& left = *binary->left;
    const Expr& right = *binary->right;
    const auto isPlain = [&](const Expr& side) { return checker.unitOf(side)->terms.empty(); };
    if (binary->op == BinaryOp::Add) return isDifference(checker, right) && isDifference(checker, left);
    if (binary->op == BinaryOp::Subtract)
      return (!isPlain(left) && !isPlain(right) && !isDifference(checker, right)) ||
             isDifference(checker, left);
    if (binary->op != BinaryOp::Power && isPlain(right)) return isDifference(checker, left);
    if (binary->op == BinaryOp::Multiply && isPlain(left)) return isDifference(checker, right);
  }
  const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(&expr);
  if (call && llvm::is_contained({Intrinsic::Abs, Intrinsic::Real, Intrinsic::Maxval, Intrinsic::Minval},
                                 call->intrinsic))
    return isDifference(checker, *call->arguments[0]);
  return unit->isDifference() || unit->holdsDifference;
}

void suggestDifference(Context& context, DiagnosticBuilder diagnostic, const ConversionRequest& request) {
  diagnostic.note(sayDifference);
  const Location close = request.range.end + -1;
  if (!request.difference && request.range != request.operand->range &&
      context.sources.text({close, request.range.end}) == ")")
    diagnostic.fixIt({close, close}, ", difference=.true.");
}

/// The rules for a conversion that keeps its offset. False if it cannot be made.
bool checkOffset(Context& context, const ConversionRequest& request, const Route& route,
                 bool convertsDifference) {
  const Measure& from = *request.operand->unit;
  const Measure& to = *request.target;
  const auto refuse = [&](const auto& kind, const auto&... arguments) {
    suggestDifference(context, context.report(request.range, kind, arguments...), request);
    return false;
  };
  if (route.crossesOffset) return refuse(offsetInProduct, from, to);
  if (from.isReading() && to.isDifference()) return refuse(readingToDifference, from, to);
  if (!convertsDifference) return true;
  if (to.isReading() && (!request.difference || from.isDifference())) return refuse(differenceToReading, to);
  if (route.conversion.hasOffset() && !request.difference)
    suggestDifference(context, context.report(request.range, offsetOnDifference, from, to), request);
  return true;
}

bool isProductOfConversions(const Measures& measures, const Measure& unit) {
  const auto powers = unit.unit->powers();
  return (powers.size() != 1 || powers[0].exponent != 1) &&
         llvm::any_of(powers, [&](const units::Power& power) {
           return power.factor.kind == units::Factor::Kind::Declared &&
                  measures.wordOf(power.factor).kind == WordKind::Converting;
         });
}

typed::UnitFunction* makeNode(Context& context, Range range, const Expr* operand, const Measure* unit) {
  context.units->usesUnits = true;
  auto* node = context.make<typed::UnitFunction>(range, operand->type, operand->extents);
  node->operand = operand;
  node->unit = unit;
  return node;
}

const typed::IntrinsicCall* asInverseTrigonometric(const Expr& expr) {
  const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(&withoutSign(expr));
  constexpr std::array inverses{Intrinsic::Asin, Intrinsic::Acos, Intrinsic::Atan, Intrinsic::Atan2};
  return call && llvm::is_contained(inverses, call->intrinsic) ? call : nullptr;
}

/// Warns where the number that is given a unit may have been meant to be converted to it.
void checkLabel(Context& context, const ConversionRequest& request, StringRef name) {
  UnitState& state = *context.units;
  const Expr& operand = *request.operand;
  const Measure* target = request.target;
  if (const typed::IntrinsicCall* call = asInverseTrigonometric(operand)) {
    const std::optional<Route> route = state.families.route(state.measures.radian(), target);
    if (route && !route->conversion.isIdentity())
      context.report(request.range, angleCoercion, call->name.upper(), *target)
          .note(convertAngle, name, quote(context, operand.range))
          .fixIt(operand.range, "radian(" + context.sources.text(operand.range).str() + ")");
  }
  const std::optional<units::Number> factor =
      operand.value ? std::nullopt : state.families.hiddenFactor(target);
  if (!factor) return;
  const DiagnosticBuilder diagnostic = context.report(request.range, scaledLabel, *target, factor->text(6));
  if (state.measures.isCatalogue(target))
    diagnostic.note(labelOrConvert, quote(context, operand.range), *target);
  else
    diagnostic.note(labelOrScale, name, "(" + quote(context, operand.range) + ")");
}

} // namespace

const Expr* relabel(Context& context, Range range, const Expr* operand, const Measure* unit) {
  declaredUnit(context, *operand);
  return folded(context, makeNode(context, range, operand, unit));
}

const Expr* convertAlong(Context& context, const ConversionRequest& request, Route route) {
  UnitState& state = *context.units;
  const Measure* from = declaredUnit(context, *request.operand);
  const Measure* to = request.target;
  const bool convertsDifference = isDifference(state.checker, *request.operand);
  const bool byScale = request.difference.value_or(false);
  if (byScale)
    route.conversion = route.conversion.withoutOffset();
  else if (!checkOffset(context, request, route, convertsDifference))
    return relabel(context, request.range, request.operand, state.measures.error());

  const bool staysDifference = byScale || (convertsDifference && !route.conversion.hasOffset());
  typed::UnitFunction* node = makeNode(context, request.range, request.operand,
                                       staysDifference ? state.measures.asDifference(to) : to);
  if (route.conversion.isIdentity()) return folded(context, node);
  if (isProductOfConversions(state.measures, *from) || isProductOfConversions(state.measures, *to))
    reportUnitExtension(context, request.range, "converting the factors of a composite");

  const units::ConversionStep*& step = state.steps[{from->unit, to->unit, byScale}];
  if (!step) {
    const std::optional<units::ConversionStep> made = units::makeStep(route.conversion);
    if (!made) return context.reject(request.range, factorOutOfRange, *from, *to);
    step = context.arena.make<units::ConversionStep>(*made);
  }
  if (node->type.isInteger() && node->type.kind > 8 && !step->integer.isExact)
    return context.reject(request.range, inexactForWideInteger, *from, *to);
  node->step = step;
  if (node->type.isInteger() && step->integer.isLossy())
    context.report(request.range, lossy, *from, route.conversion(1).text(6), *to);
  return folded(context, node);
}

const Expr* applyUnitFunction(Context& context, const ConversionRequest& request, StringRef name) {
  UnitState& state = *context.units;
  const Expr& operand = *request.operand;
  const Measure* target = request.target;
  const bool isPlain = declaredUnit(context, operand)->isUnitless();
  const Measure* from = relyOnUnit(context, operand, "a unit function", isPlain ? target : nullptr);
  if (target->isError() || from->isError()) return relabel(context, request.range, &operand, target);

  if (isPlain) {
    checkLabel(context, request, name);
    const bool byScale = request.difference.value_or(false);
    return relabel(context, request.range, &operand, byScale ? state.measures.asDifference(target) : target);
  }
  if (const std::optional<Route> route = state.families.route(from, target))
    return convertAlong(context, request, *route);
  if (const Expr* converted = convertLevel(context, request)) return converted;

  const DiagnosticBuilder diagnostic = context.report(request.range, coercion, *from, *target);
  noteDeclarations(diagnostic.label(operand.range, toText(*from)),
                   {Reason::Place, {target}, {from, &operand}});
  diagnostic.note(coerceOnPurpose, name, quote(context, operand.range));
  return relabel(context, request.range, &operand, target);
}

} // namespace ufort::sema
