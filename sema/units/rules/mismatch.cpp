#include "sema/units/rules/mismatch.h"

#include "sema/expressions/expressions.h"
#include "sema/units/rules/advice.h"
#include "sema/units/rules/forms.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<StringRef, StringRef> cannotAdd{"unit-mismatch", "cannot add {0} to {1}"};
constexpr Error<StringRef, StringRef> cannotSubtract{"unit-mismatch", "cannot subtract {0} from {1}"};
constexpr Error<StringRef, StringRef> cannotCompare{"unit-mismatch", "cannot compare {1} with {0}"};
constexpr Error<StringRef, StringRef, StringRef> cannotAssign{"unit-mismatch",
                                                              "cannot assign {0} to '{1}', which is {2}"};
constexpr Error<StringRef, StringRef, StringRef> cannotPoint{
    "unit-mismatch", "'{1}' is {2}, and cannot point at a target that is {0}"};
constexpr Error<StringRef, StringRef, StringRef> cannotInitialize{
    "unit-mismatch", "cannot initialize '{1}', which is {2}, with {0}"};
constexpr Error<StringRef, StringRef, StringRef, StringRef> notAlike{"unit-mismatch",
                                                                     "{0} is {1}, but '{2}' is {3}"};
constexpr Error<StringRef, StringRef, StringRef> wrongUnit{"unit-mismatch", "{0} must be {1}, but is {2}"};
constexpr Error<StringRef, StringRef> notAnAngle{"unit-mismatch",
                                                 "{0} must be in RADIAN or unitless, but is {1}"};
constexpr Error<StringRef> variablePower{
    "unit-mismatch",
    "a value {0} can only be raised to a constant integer, or to a constant fraction such as 0.5"};
constexpr Error<StringRef, StringRef, StringRef> procedureDiffers{
    "unit-mismatch", "{0} is {1}, but the interface that it must match has it {2}"};
constexpr Error<StringRef, StringRef, StringRef> resultDiffers{
    "unit-mismatch", "'{0}' is {1} here, but its definition gives a result {2}"};
constexpr Error<StringRef, StringRef> needsDeclaration{
    "unit-mismatch", "{0} needs a declared unit, and this value is only inferred to be {1}"};

constexpr Note<StringRef, StringRef> decidedByArguments{
    "'{0}' is declared in {1}, which the other arguments decide"};

/// The texts of two units, qualified if they would otherwise be the same.
struct Texts {
  Texts(const Measure& wantedUnit, const Measure& givenUnit) {
    const bool same = toText(wantedUnit) == toText(givenUnit);
    wanted = spellingOf(wantedUnit, same).text();
    given = spellingOf(givenUnit, same).text();
  }

  std::string wanted;
  std::string given;
};

std::string asValue(const std::string& text) { return text.empty() ? "a unitless value" : text; }
std::string asState(const std::string& text) { return text.empty() ? "unitless" : "in " + text; }

DiagnosticBuilder reportHeadline(Context& context, const Requirement& requirement, const Texts& texts) {
  const Range at = requirement.place();
  const Operand& target = requirement.wanted;
  const std::string subject = requirement.subject ? requirement.subject() : "";
  const std::string name = target.expr     ? quote(context, target.expr->range)
                           : target.symbol ? toText(*target.symbol)
                                           : "";
  const std::string wanted = asState(texts.wanted);
  const std::string given = asState(texts.given);
  switch (requirement.reason) {
  case Reason::Sum: return context.report(at, cannotAdd, asValue(texts.given), asValue(texts.wanted));
  case Reason::Difference:
    return context.report(at, cannotSubtract, asValue(texts.given), asValue(texts.wanted));
  case Reason::Comparison:
    return context.report(at, cannotCompare, asValue(texts.given), asValue(texts.wanted));
  case Reason::Assignment: return context.report(at, cannotAssign, asValue(texts.given), name, wanted);
  case Reason::PointerAssignment: return context.report(at, cannotPoint, given, name, wanted);
  case Reason::Initialization:
    return context.report(at, cannotInitialize, asValue(texts.given), name, wanted);
  case Reason::Alike: return context.report(at, notAlike, subject, given, name, wanted);
  case Reason::Place: return context.report(at, wrongUnit, subject, wanted, given);
  case Reason::Angle: return context.report(at, notAnAngle, subject, given);
  case Reason::VariablePower: return context.report(at, variablePower, given);
  case Reason::Procedure: return context.report(at, procedureDiffers, subject, given, wanted);
  case Reason::ExternalResult: return context.report(at, resultDiffers, subject, given, wanted);
  case Reason::Undeclared: return context.report(at, needsDeclaration, subject, given);
  }
  llvm_unreachable("unknown reason");
}

void visitSources(const typed::Expr& expr, llvm::function_ref<void(const Symbol&)> visit) {
  if (!expr.type.isNumeric() || llvm::isa<typed::UnitFunction>(expr)) return;
  if (const Symbol* symbol = typed::lastSymbol(expr)) {
    if (symbol->selector()) return visitSources(*symbol->selector(), visit);
    return visit(*symbol);
  }
  const auto* call = llvm::dyn_cast<typed::Call>(&expr);
  if (!call) return typed::forEachChild(expr, [&](const typed::Expr& child) { visitSources(child, visit); });
  visit(call->interface && call->interface->result ? *call->interface->result
                                                   : *typed::lastSymbol(*call->callee));
}

} // namespace

DiagnosticBuilder describeMismatch(Context& context, const Requirement& requirement) {
  const Operand& wanted = requirement.wanted;
  const Operand& given = requirement.given;
  const Texts texts(*wanted.unit, *given.unit);
  const DiagnosticBuilder diagnostic = reportHeadline(context, requirement, texts);
  if (given.expr) diagnostic.label(given.expr->range, texts.given.empty() ? "unitless" : texts.given);
  const bool namesTarget =
      requirement.reason == Reason::Assignment || requirement.reason == Reason::VariablePower;
  if (wanted.expr) diagnostic.label(wanted.expr->range, namesTarget ? "" : texts.wanted);
  return diagnostic;
}

void reportMismatch(UnitChecker& checker, const Requirement& requirement,
                    llvm::function_ref<void(DiagnosticBuilder)> explain) {
  Requirement resolved = requirement;
  Operand& wanted = resolved.wanted;
  Operand& given = resolved.given;
  wanted.unit = checker.solver.readable(wanted.unit);
  given.unit = checker.solver.readable(given.unit);
  const DiagnosticBuilder diagnostic = describeMismatch(checker.context, resolved);
  explain(diagnostic);
  if (requirement.reason == Reason::Place && requirement.wanted.unit->isOpen && wanted.symbol &&
      wanted.symbol->unit)
    diagnostic.note(decidedByArguments, wanted.symbol->spelling, toText(*wanted.symbol->unit));

  advise(checker, diagnostic, requirement.reason, wanted, given);
}

void forEachSource(const Operand& operand, llvm::function_ref<void(const Symbol&)> visit) {
  if (operand.symbol) visit(*operand.symbol);
  if (operand.expr) visitSources(*operand.expr, visit);
}

void noteDeclarations(DiagnosticBuilder diagnostic, const Requirement& requirement) {
  constexpr size_t mostForEachSide = 3;
  llvm::SmallSetVector<const Symbol*, 8> symbols;
  for (const Operand* side : {&requirement.wanted, &requirement.given}) {
    const size_t limit = symbols.size() + mostForEachSide;
    const bool isEntity = side->symbol || (side->expr && typed::lastSymbol(unwrapped(*side->expr)));
    forEachSource(*side, [&](const Symbol& symbol) {
      if ((symbol.unit || isEntity) && symbols.size() < limit) symbols.insert(&symbol);
    });
  }
  for (const Symbol* symbol : symbols) diagnostic.note(symbol->range, declaredHere, symbol->spelling);
}

std::string inUnit(const Measure& unit) { return asState(spellingOf(unit).text()); }

std::pair<std::string, std::string> inUnits(const Measure& first, const Measure& second) {
  const Texts texts(first, second);
  return {asState(texts.wanted), asState(texts.given)};
}

std::vector<UnitName> accessibleUnits(const typed::Scope* scope) {
  std::vector<UnitName> units;
  llvm::SmallVector<const typed::Scope*, 4> inner;
  for (; scope; inner.push_back(scope), scope = scope->parent) {
    const auto first = std::ssize(units);
    for (const auto& entry : scope->names) {
      const Symbol& symbol = *entry.second;
      if (symbol.kind != typed::SymbolKind::Unit || !symbol.unit || !symbol.unit->isUnit()) continue;
      if (llvm::any_of(inner, [&](const typed::Scope* hider) { return hider->names.contains(entry.first); }))
        continue;
      units.push_back({entry.first == symbol.name ? symbol.spelling : entry.first, &symbol});
    }
    std::sort(units.begin() + first, units.end(), [](const UnitName& a, const UnitName& b) {
      return std::pair(a.symbol->range, a.name) < std::pair(b.symbol->range, b.name);
    });
  }
  return units;
}

} // namespace ufort::sema
