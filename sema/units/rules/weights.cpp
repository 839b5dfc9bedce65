#include "sema/units/rules/weights.h"

#include "sema/typed/intrinsic.h"
#include "sema/units/rules/forms.h"
#include "sema/units/state.h"

#include <cmath>
#include <map>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Expr;
using typed::Intrinsic;

/// A constant plus multiples of variables, so that the weights of `(1 + w)*a - w*b` come to 1.
struct Weight {
  double constant = 0;
  std::map<const typed::Symbol*, double> multiples = {};
  /// The size of what has gone into it, against which rounding is judged.
  double magnitude = std::abs(constant);
  /// That of the points that it weighs, if there are any.
  const Measure* scale = nullptr;
  bool isScaled = false;

  bool isNear(double value, double tolerance) const {
    const auto isSmall = [&](double error) { return std::abs(error) <= tolerance; };
    return isSmall(constant - value) && llvm::all_of(llvm::make_second_range(multiples), isSmall);
  }
  bool isZero() const { return isNear(0, 1e-6 * magnitude); }
  /// People write 1.333 and 0.3333.
  bool isOne() const { return !isZero() && isNear(1, 2e-3); }
};

using MaybeWeight = std::optional<Weight>;

MaybeWeight sum(MaybeWeight left, const MaybeWeight& right, double sign) {
  if (!left || !right) return std::nullopt;
  left->constant += sign * right->constant;
  for (const auto& [variable, multiple] : right->multiples) left->multiples[variable] += sign * multiple;
  left->magnitude += right->magnitude;
  left->isScaled |= right->isScaled;
  if (!left->scale) left->scale = right->scale;
  return left;
}

MaybeWeight product(const MaybeWeight& left, const MaybeWeight& right) {
  // No multiple of a difference has any weight.
  if (left && left->magnitude == 0) return left;
  if (!left || !right || (!left->multiples.empty() && !right->multiples.empty())) return std::nullopt;
  Weight result{left->constant * right->constant, {}, left->magnitude * right->magnitude, left->scale, true};
  for (const auto& [variable, multiple] : left->multiples)
    result.multiples[variable] = multiple * right->constant;
  for (const auto& [variable, multiple] : right->multiples)
    result.multiples[variable] = multiple * left->constant;
  return result;
}

double signOf(BinaryOp op) { return op == BinaryOp::Add ? 1 : -1; }

const typed::Binary* asSum(const Expr& expr) {
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  return isSum(binary) ? binary : nullptr;
}

const typed::IntrinsicCall* asCallOf(const Expr& expr, Intrinsic intrinsic) {
  const auto* call = dyn_cast<typed::IntrinsicCall>(&expr);
  return call && call->intrinsic == intrinsic ? call : nullptr;
}

MaybeWeight valueOf(const Expr& whole) {
  if (const typed::Constant* value = whole.value; value && whole.isScalar()) {
    if (value->type.isInteger()) return Weight{value->approximate()};
    return value->type.isReal() ? MaybeWeight(Weight{value->approximate()}) : std::nullopt;
  }
  const Expr& expr = unwrapped(whole);
  if (const auto* name = dyn_cast<typed::Name>(&expr)) return Weight{0, {{name->symbol, 1}}, 1};
  if (const auto* unary = dyn_cast<typed::Unary>(&expr))
    return sum(Weight{}, valueOf(*unary->operand), unary->op == typed::UnaryOp::Negate ? -1 : 1);
  if (const typed::Binary* terms = asSum(expr))
    return sum(valueOf(*terms->left), valueOf(*terms->right), signOf(terms->op));
  const auto* factors = dyn_cast<typed::Binary>(&expr);
  return factors && factors->op == BinaryOp::Multiply
             ? product(valueOf(*factors->left), valueOf(*factors->right))
             : std::nullopt;
}

/// What has a weight of 1.
enum class Points : uint8_t {
  Readings,
  /// Any variable that is not declared a difference, on a scale such as K.
  Values,
};

class Weigher {
public:
  Weigher(UnitChecker& checker, Points points) : declared(checker.context.units->checker), points(points) {}

  MaybeWeight weigh(const Expr& whole) {
    const Expr& expr = unwrapped(whole);
    if (const auto* unary = dyn_cast<typed::Unary>(&expr))
      return sum(Weight{}, weigh(*unary->operand), unary->op == typed::UnaryOp::Negate ? -1 : 1);
    if (const typed::Binary* terms = asSum(expr))
      return weighSum(*terms->left, *terms->right, signOf(terms->op));
    if (const auto* binary = dyn_cast<typed::Binary>(&expr)) return weighProduct(*binary);
    if (const auto* call = asCallOf(expr, Intrinsic::Dim))
      return weighSum(*call->arguments[0], *call->arguments[1], -1);
    if (const auto* call = asCallOf(expr, Intrinsic::Real)) return weigh(*call->arguments[0]);
    if (const auto* call = asCallOf(expr, Intrinsic::Sum)) {
      const std::optional<int64_t> count = typed::constantSize(*call->arguments[0]);
      const bool addsAll = count && llvm::count(call->arguments, nullptr) + 1 == std::ssize(call->arguments);
      return product(weigh(*call->arguments[0]),
                     addsAll ? MaybeWeight(Weight{static_cast<double>(*count)}) : std::nullopt);
    }
    const Measure* unit = declared.unitOf(expr);
    if (!unit->isUnit()) return unit->isFlexible() ? MaybeWeight(Weight{}) : std::nullopt;
    if (unit->isPoint()) return Weight{.constant = 1, .scale = unit};
    if (points == Points::Readings || unit->isDifference() || unit->holdsDifference) return Weight{};
    return typed::lastSymbol(expr) ? MaybeWeight(Weight{.constant = 1, .scale = unit}) : std::nullopt;
  }

private:
  MaybeWeight weighSum(const Expr& left, const Expr& right, double sign) {
    const MaybeWeight first = weigh(left);
    return first ? sum(first, weigh(right), sign) : std::nullopt;
  }

  MaybeWeight weighProduct(const typed::Binary& binary) {
    const auto isPlain = [&](const Expr* side) { return declared.unitOf(*side)->terms.empty(); };
    if (binary.op == BinaryOp::Multiply && isPlain(binary.right))
      return product(weigh(*binary.left), valueOf(*binary.right));
    if (binary.op == BinaryOp::Multiply && isPlain(binary.left))
      return product(weigh(*binary.right), valueOf(*binary.left));
    if (binary.op == BinaryOp::Divide && isPlain(binary.right)) {
      const MaybeWeight divisor = valueOf(*binary.right);
      const bool isConstant = divisor && divisor->multiples.empty() && divisor->constant != 0;
      return product(weigh(*binary.left),
                     isConstant ? MaybeWeight(Weight{1 / divisor->constant}) : std::nullopt);
    }
    // `rate*time` is a difference beside a reading, and may be anything beside a value in K.
    return points == Points::Readings && !declared.unitOf(binary)->isPoint() ? MaybeWeight(Weight{})
                                                                             : std::nullopt;
  }

  UnitChecker& declared;
  const Points points;
};

MaybeWeight weightOfReadings(UnitChecker& checker, const Expr& expr) {
  const MaybeWeight weight = Weigher(checker, Points::Readings).weigh(expr);
  return weight && weight->scale && weight->magnitude > 0 ? weight : std::nullopt;
}

/// Whether its weight comes from its operands' in a way that their units do not show.
bool isWeighed(UnitChecker& checker, const Expr& expr, const Measure& unit) {
  if (asSum(expr) || asCallOf(expr, Intrinsic::Dim)) return true;
  if (unit.isPoint()) return false;
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  if (!binary) return llvm::isa<typed::Unary>(expr);
  const auto isPlain = [&](const Expr* side) { return checker.unitOf(*side)->terms.empty(); };
  return (binary->op == BinaryOp::Multiply && (isPlain(binary->left) || isPlain(binary->right))) ||
         (binary->op == BinaryOp::Divide && isPlain(binary->right));
}

} // namespace

const Measure* weighReadings(UnitChecker& checker, const Expr& expr, const Measure* unit) {
  if (!(unit->isPoint() || unit->isDifference() || unit->holdsDifference) || !isWeighed(checker, expr, *unit))
    return unit;
  const MaybeWeight weight = weightOfReadings(checker, expr);
  if (weight && weight->isOne()) return unit->isPoint() ? unit : weight->scale;
  const bool isDifference = asCallOf(expr, Intrinsic::Dim) || (weight && weight->isZero());
  return isDifference && unit->isPoint() ? checker.measures.differenceOf(unit) : unit;
}

bool maySubtractReading(UnitChecker& checker, const typed::Binary& difference) {
  const MaybeWeight weight = weightOfReadings(checker, *difference.left);
  return weight && !weight->isZero();
}

void anticipateSum(UnitChecker& checker, const typed::Binary& sum) {
  UnitChecker& declared = checker.context.units->checker;
  const typed::Binary* inner = asSum(unwrapped(*sum.left));
  if (sum.op != BinaryOp::Add || !inner || inner->op != BinaryOp::Subtract || inner->unit) return;
  const Measure* difference = declared.unitOf(*inner->left);
  const Measure* reading = declared.unitOf(*inner->right);
  if (!reading->isPoint() || difference->unit != declared.measures.differenceOf(reading)->unit) return;
  const MaybeWeight weight = weightOfReadings(checker, sum);
  if (weight && (weight->isZero() || weight->isOne())) inner->unit = reading;
}

std::optional<bool> isDifferenceByWeight(UnitChecker& checker, const Expr& sum) {
  if (const MaybeWeight weight = weightOfReadings(checker, sum); weight && weight->isZero()) return true;
  const MaybeWeight weight = Weigher(checker, Points::Values).weigh(sum);
  if (!weight || weight->magnitude == 0) return std::nullopt;
  if (weight->isZero()) return true;
  // In `k1 + k2 - k0`, one of the three may be a difference that is declared in K.
  return weight->isOne() && weight->isScaled ? std::optional(false) : std::nullopt;
}

} // namespace ufort::sema
