#include "sema/units/rules/quantity_kinds.h"

#include "sema/expressions/expressions.h"
#include "sema/intrinsics/table.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/walk.h"
#include "sema/units/state.h"
#include "units/scales.h"
#include "units/unit_syntax.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::BinaryOp;
using typed::Expr;
using typed::Symbol;
using units::QuantityKind;

constexpr Warning<std::string, StringRef, std::string, StringRef> otherKind{"quantity-kind",
                                                                            "'{0}' is {1}, and {2} is {3}"};
constexpr Note<> supplyFactor{
    "multiply by the factor that takes one to the other, even if that is 1; a product has no kind"};
constexpr Warning<Measure> sumOfLevels{"quantity-kind",
                                       "adding two levels in {0} multiplies what they stand for"};
constexpr Note<> addLinear{"to add those, convert each to a linear unit first; a gain is in \"dB\""};

struct Declared {
  QuantityKind kind = QuantityKind::None;
  const units::Unit* unit = nullptr;
  const Symbol* symbol = nullptr;
};

class KindChecker {
public:
  KindChecker(Context& context, llvm::function_ref<DocumentedUnit(const Symbol&)> documented)
      : context(context), documented(documented) {}

  void visit(const typed::Stmt& statement) {
    if (const auto* assignment = dyn_cast<typed::Assign>(&statement))
      compare(*assignment->target, *assignment->value);
    if (const auto* assignment = dyn_cast<typed::PointerAssign>(&statement))
      compare(*assignment->pointer, *assignment->target);
  }

  void visit(const Expr& expr) {
    if (const auto* binary = dyn_cast<typed::Binary>(&expr)) {
      if (isSum(binary)) compare(*binary->left, *binary->right);
      checkSumOfLevels(*binary);
    } else if (const auto* call = dyn_cast<typed::Call>(&expr); call && call->interface) {
      for (const auto [dummy, argument] : llvm::zip(call->interface->dummies, call->arguments))
        if (dummy && argument) compare(*dummy, *argument);
    } else if (const auto* structure = dyn_cast<typed::StructureConstructor>(&expr);
               structure && expr.type.derived) {
      for (const auto [component, value] : llvm::zip(expr.type.derived->components, structure->components))
        if (value) compare(*component, *value);
    } else if (const auto* function = dyn_cast<typed::UnitFunction>(&expr); function && function->step) {
      // No factor takes g/kg to ppmv, though the numbers convert.
      const Declared given = declaredOf(*function->operand);
      if (areRivals(expr.unit->quantity, given.kind))
        report(*function->operand, given, "the unit that it is converted to", {expr.unit->quantity});
    }
  }

private:
  Declared declaredOf(const Symbol& symbol) {
    if (symbol.kind == typed::SymbolKind::Association)
      return symbol.selector() ? declaredOf(*symbol.selector()) : Declared{};
    if (symbol.unit) return {symbol.unit->quantity, symbol.unit->unit, &symbol};
    const DocumentedUnit comment = documented ? documented(symbol) : DocumentedUnit{};
    if (!comment.unit) return {};
    const auto [entry, isNew] = commentKinds.try_emplace(&symbol, QuantityKind::None);
    if (isNew)
      if (const auto terms =
              units::readUnitSyntax(context.sources.text(comment.text), {.slashTakesRest = true}))
        entry->second = units::kindOf(*terms);
    return {entry->second, comment.unit->unit, &symbol};
  }

  Declared declaredOf(const Expr& whole) {
    const Expr& expr = withoutSign(whole);
    if (expr.isError() || !expr.type.isNumeric()) return {};
    if (llvm::isa<typed::UnitFunction>(expr)) return {expr.unit->quantity, expr.unit->unit};
    if (const auto* sum = dyn_cast<typed::Binary>(&expr))
      return isSum(sum) ? declaredOf(*sum->left) : Declared{};
    if (const auto* call = dyn_cast<typed::Call>(&expr))
      return call->interface && call->interface->result ? declaredOf(*call->interface->result) : Declared{};
    if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr)) {
      const IntrinsicRow& row = rowOf(call->intrinsic);
      const bool keepsUnit = row.unit == ResultUnit::Alike && row.dummy(0).unit == ArgumentUnit::Alike;
      return keepsUnit && call->arguments[0] ? declaredOf(*call->arguments[0]) : Declared{};
    }
    const Symbol* symbol = typed::lastSymbol(expr);
    return symbol ? declaredOf(*symbol) : Declared{};
  }

  /// Units that are not even equivalent have an error of their own.
  static bool differInKind(const Declared& a, const Declared& b) {
    return areRivals(a.kind, b.kind) && a.unit == b.unit;
  }

  void compare(const Expr& wanted, const Expr& given) {
    const Declared second = declaredOf(given);
    if (second.kind == QuantityKind::None) return;
    if (const Declared first = declaredOf(wanted); differInKind(first, second))
      report(given, second, "'" + quote(context, wanted.range) + "'", first);
  }

  void compare(const Symbol& wanted, const Expr& given) {
    if (const Declared second = declaredOf(given); differInKind(declaredOf(wanted), second))
      report(given, second, "'" + wanted.spelling.str() + "'", declaredOf(wanted));
  }

  bool isIgnored(Range range) const {
    return llvm::any_of(context.units->ignoredLines,
                        [&](Range line) { return line.begin < range.end && range.begin <= line.end; });
  }

  void report(const Expr& expr, const Declared& given, const std::string& subject, const Declared& wanted) {
    if (isIgnored(expr.range)) return;
    const DiagnosticBuilder diagnostic = context.report(expr.range, otherKind, quote(context, expr.range),
                                                        describe(given.kind), subject, describe(wanted.kind));
    for (const Symbol* symbol : {given.symbol, wanted.symbol})
      if (symbol && symbol->range.isValid()) diagnostic.note(symbol->range, declaredHere, symbol->spelling);
    diagnostic.note(supplyFactor);
  }

  /// Within a larger formula it may be part of a mean.
  void checkSumOfLevels(const typed::Binary& binary) {
    const auto levelOf = [](const Expr* operand) -> const Measure* {
      const Symbol* symbol = typed::lastSymbol(unwrapped(*operand));
      return symbol && symbol->unit && units::isLevel(*symbol->unit->unit) ? symbol->unit : nullptr;
    };
    if (!isSum(&binary) && !isProduct(&binary)) return;
    for (const Expr* operand : {binary.left, binary.right})
      if (const typed::Binary* sum = asOperation(*operand, BinaryOp::Add); sum && levelOf(sum->left))
        innerSums.insert(sum);
    const Measure* level = binary.op == BinaryOp::Add ? levelOf(binary.left) : nullptr;
    if (level && levelOf(binary.right) && levelOf(binary.right)->unit == level->unit &&
        !innerSums.contains(&binary) && !isIgnored(binary.range))
      context.report(binary.range, sumOfLevels, *level).note(addLinear);
  }

  Context& context;
  llvm::function_ref<DocumentedUnit(const Symbol&)> documented;
  llvm::DenseMap<const Symbol*, QuantityKind> commentKinds;
  llvm::DenseSet<const Expr*> innerSums;
};

} // namespace

void checkQuantityKinds(Context& context, const typed::Program& program,
                        llvm::function_ref<DocumentedUnit(const typed::Symbol&)> documented) {
  KindChecker checker(context, documented);
  walk(program, {.statement = [&](const typed::Stmt& statement) { checker.visit(statement); },
                 .expression = [&](const Expr& expr) { checker.visit(expr); }});
}

} // namespace ufort::sema
