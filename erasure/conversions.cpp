// A unit function that keeps the number leaves only its operand. One that converts becomes a formula where
// that is short, and otherwise its value if it is a constant, or a function of the support module.
#include "erasure/formulas.h"
#include "erasure/passes.h"

#include <llvm/ADT/StringExtras.h>

#include <set>

namespace ufort::erasure {
namespace {

using llvm::StringRef;
using typed::Expr;
using typed::UnitFunction;

constexpr Error<> sharedValue{
    "emit-fortran",
    "this value converts differently for each thing that it initializes; write it once for each"};

constexpr Error<> hiddenLogarithm{
    "emit-fortran", "converting to a level needs LOG10, and that name means something else here"};

/// Where text stands, which decides whether it needs parentheses.
enum class Place : uint8_t {
  Alone,
  Operand,
  /// An actual argument or a selector: a procedure gets a copy of `metre(x)`, but could change `x`.
  Argument,
};

bool isOperation(const Expr& expr) {
  if (const auto* unary = llvm::dyn_cast<typed::Unary>(&expr))
    return unary->op != typed::UnaryOp::Parentheses;
  const auto* call = llvm::dyn_cast<typed::Call>(&expr);
  return llvm::isa<typed::Binary>(expr) || (call && call->generic && call->generic->name.contains('('));
}

/// Whether an array shows more of itself than an expression of its value would: other lower bounds than 1.
bool showsBounds(const Expr& expr) {
  if (expr.isScalar()) return false;
  const typed::Symbol* array = typed::wholeSymbol(expr);
  if (!array) return typed::isPointer(expr);
  for (int dimension = 0; dimension < expr.rank(); ++dimension)
    if (array->selector() || dimension >= array->rank() || typed::constantLowerBound(*array, dimension) != 1)
      return true;
  return false;
}

class Conversions {
public:
  explicit Conversions(Eraser& eraser) : eraser(eraser) {
    eraser.forEachStatement([&](const typed::Stmt& statement) {
      const bool associates = llvm::isa<typed::Associate>(statement);
      typed::forEachChild(
          statement, [&](const Expr& expr) { findArguments(expr, associates); }, [](typed::Block) {});
    });
  }

  void rewriteInitialValue(const typed::Scope& scope, const Expr& value) {
    const bool isFolded = value.value && !value.type.isDerived() && needsFolding(scope, value);
    const std::string text = isFolded ? eraser.literals.constant(*value.value) : "";
    const auto [entry, isNew] = initialValues.try_emplace(value.range, text);
    if (entry->second != text) eraser.context.report(value.range, sharedValue);
    if (isNew && isFolded) eraser.replace(value.range, text);
  }

  /// Outer references come before those inside them.
  void rewriteReference(const typed::Scope& scope, const Expr& reference) {
    if (isInFoldedValue(reference.range) || !rewritten.insert(reference.range).second) return;
    const auto* function = llvm::dyn_cast<UnitFunction>(&reference);
    if (!function) return replaceByValue(reference);
    if (const auto level = eraser.trail.levels.find(function); level != eraser.trail.levels.end())
      return writeOutLevel(scope, *function, level->second);
    const Place place = placeOf(reference);
    if (!function->step) return wrap(*function, "", "", place);
    if (const std::optional<Formula> formula = formulaAt(scope, *function)) {
      if (formula->widens) return wrap(*function, formula->before, formula->after, Place::Alone);
      if (place != Place::Operand) return wrap(*function, formula->before, formula->after, Place::Operand);
      return wrap(*function, "(" + formula->before, formula->after + ")", Place::Operand);
    }
    if (function->value) return replaceByValue(reference);
    const std::string& name = functionFor(*function);
    eraser.import(scope, eraser.support.name, name);
    wrap(*function, name + "(", ")", Place::Alone);
  }

private:
  void findArguments(const Expr& expr, bool isArgument) {
    if (isArgument && llvm::isa<UnitFunction>(expr)) places[expr.range] = Place::Argument;
    const auto* call = llvm::dyn_cast<typed::Call>(&expr);
    const bool isPureFunction = call && call->interface && call->interface->isPure && call->interface->result;
    const bool isOperator = call && call->generic && call->generic->name.contains('(');
    typed::forEachChild(
        expr, [&](const Expr& child) { findArguments(child, call && !isPureFunction && !isOperator); });
  }

  std::optional<Formula> formulaAt(const typed::Scope& scope, const UnitFunction& function) const {
    if (!function.type.isReal()) return std::nullopt;
    const int kind = function.type.kind;
    std::optional<Formula> formula = formulaFor(function.step->real(kind), kind, eraser.literals);
    if (formula && formula->widens && (meaningOf(scope, "real") || meaningOf(scope, "dble")))
      return std::nullopt;
    return formula;
  }

  /// Whether it converts without saying so, or by a function, which a constant expression cannot call.
  bool needsFolding(const typed::Scope& scope, const Expr& expr) const {
    const auto* function = llvm::dyn_cast<UnitFunction>(&expr);
    bool found =
        function && function->step &&
        (function->range == function->operand->range || (!function->value && !formulaAt(scope, *function)));
    typed::forEachChild(expr, [&](const Expr& child) { found = found || needsFolding(scope, child); });
    return found;
  }

  bool isInFoldedValue(Range range) const {
    const auto after = initialValues.upper_bound({range.begin, Location{UINT32_MAX}});
    if (after == initialValues.begin()) return false;
    const auto& [value, text] = *std::prev(after);
    return !text.empty() && range.end <= value.end;
  }

  Place placeOf(const Expr& expr) {
    if (const auto known = places.find(expr.range); known != places.end()) return known->second;
    const EditedFile& text = eraser.textAt(expr.range);
    const char before = text.codeBefore(expr.range.begin);
    const char after = text.codeFrom(expr.range.end);
    return StringRef("(,=[").contains(before) && StringRef("),;]").contains(after) ? Place::Alone
                                                                                   : Place::Operand;
  }

  /// Keeps the operand's own text, which then stands in `place`.
  void wrap(const UnitFunction& function, const std::string& before, const std::string& after, Place place) {
    const Expr& operand = *function.operand;
    places[operand.range] = place;
    const bool isEnclosed = place == Place::Operand
                                ? isOperation(operand)
                                : (!function.step && showsBounds(operand)) ||
                                      (place == Place::Argument && typed::isVariable(operand));
    eraser.replace({function.range.begin, operand.range.begin}, before + (isEnclosed ? "(" : ""));
    eraser.replace({operand.range.end, function.range.end}, (isEnclosed ? ")" : "") + after);
  }

  void writeOutLevel(const typed::Scope& scope, const UnitFunction& function,
                     const sema::Trail::LevelConversion& level) {
    if (level.isToLevel && meaningOf(scope, "log10")) eraser.context.report(function.range, hiddenLogarithm);
    const std::string perDecade = eraser.literals.constant(*level.perDecade);
    const std::string shift = "(" + eraser.literals.constant(*level.shift) + ")";
    const Range operand = level.operand->range;
    places[operand] = Place::Alone;
    eraser.replace({function.range.begin, operand.begin},
                   level.isToLevel ? "(" + perDecade + "*log10(" : "(10**((");
    eraser.replace({operand.end, function.range.end},
                   level.isToLevel ? ") - " + shift + ")" : " + " + shift + ")/" + perDecade + "))");
  }

  void replaceByValue(const Expr& expr) {
    const std::string text = eraser.literals.constant(*expr.value);
    eraser.replace(expr.range, text.starts_with("-") ? "(" + text + ")" : text);
  }

  const std::string& functionFor(const UnitFunction& function) {
    std::string& name = functions[{function.step, function.type.category, function.type.kind}];
    if (!name.empty()) return name;
    const StringRef written = eraser.context.sources.text(function.range).take_while([](char character) {
      return llvm::isAlnum(character) || character == '_';
    });
    name =
        eraser.freshName(written.equals_insensitive("unit_convert") ? "converted" : "to_" + written.lower());
    std::string& text = eraser.support.procedures;
    text += (text.empty() ? "" : "\n") + ("elemental function " + name + "(x) result(y)\n");
    const std::string body = functionBody(*function.step, function.type, eraser.literals);
    for (const StringRef line : llvm::split(StringRef(body).rtrim(), '\n')) text += "  " + line.str() + "\n";
    text += "end function\n";
    return name;
  }

  Eraser& eraser;
  /// What replaces each; empty if it stays.
  std::map<Range, std::string> initialValues;
  std::set<Range> rewritten;
  std::map<std::tuple<const units::ConversionStep*, typed::Category, int>, std::string> functions;
  /// Where the text around a reference does not tell.
  std::map<Range, Place> places;
};

} // namespace

void writeOutConversions(Eraser& eraser) {
  Conversions conversions(eraser);
  for (const auto& [scope, value] : eraser.trail.initialValues)
    if (isOwn(*scope)) conversions.rewriteInitialValue(*scope, *value);
  // Outer references were checked last.
  for (const auto& [scope, reference] : llvm::reverse(eraser.trail.unitFunctions))
    if (isOwn(*scope)) conversions.rewriteReference(*scope, *reference);
}

} // namespace ufort::erasure
