// References to unit functions, and to UNITLESS, QUANTITY and the UNIT_ functions.
#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"
#include "sema/units/declarations/formula.h"
#include "sema/units/functions/functions.h"
#include "sema/units/rules/advice.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/units.h"
#include "units/catalogue.h"
#include "units/cf_text.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Expr;

constexpr Error<StringRef, StringRef> missingArgument{"unit-function", "{0} needs its argument '{1}'"};
constexpr Error<StringRef, StringRef, StringRef, StringRef> wrongArgument{
    "unit-function", "argument '{0}' of {1} must be {2}, not {3}"};
constexpr Error<Measure, Measure> unrelated{"unit-mismatch", "cannot convert {0} to {1}"};
constexpr Note<Measure> differBy{"they differ by a factor of {0}"};
constexpr Note<> useQuantity{"to give a bare number a unit, use QUANTITY"};
constexpr Error<Measure> alreadyHasUnit{
    "unit-mismatch", "QUANTITY gives a unit to a unitless value, but this is in {0}; UNIT_CONVERT converts"};
constexpr Warning<Measure, StringRef> hiddenFactor{
    "scaled-ratio", "this ratio is in {0}, which hides a factor of {1}; UNITLESS drops that factor"};
constexpr Note<StringRef> convertRatio{"for the true ratio, write: unit_convert({0}, \"1\")"};
constexpr Error<StringRef, Measure> abstractInquiry{
    "abstract-unit", "{0} cannot answer for the abstract unit {1}, which each call decides"};
constexpr Error<Measure> declaredDimension{
    "unit-function", "{0} has no SI dimension, because it is made of a unit that the program declares"};
constexpr Error<Measure> fractionalDimension{"unit-function",
                                             "the dimension of {0} has a fractional exponent"};

constexpr Error<StringRef> unknownStyle{"unit-function",
                                        "the style of UNIT_NAME is 'plain' or 'cf', not '{0}'"};
constexpr Error<Measure, StringRef> noCfText{"unit-function", "{0} cannot be written for UDUNITS: {1}"};

/// A reference whose arguments have been matched and checked.
struct Reference {
  Range range;
  std::string name;
  const Expr* x = nullptr;
  const Expr* y = nullptr;
  const Measure* unit = nullptr;
  std::optional<bool> difference = std::nullopt;
  bool isCfStyle = false;
};

const Measure* readStringArgument(Context& context, const Expr& argument, StringRef text) {
  const StringRef written = context.sources.text(argument.range);
  const bool isVerbatim = written.size() >= 2 && written.drop_front().drop_back() == text;
  return readUnitString(context, text.rtrim(), [&](size_t begin, size_t end) {
    const Location first = argument.range.begin + 1;
    return isVerbatim ? Range{first + static_cast<int64_t>(begin), first + static_cast<int64_t>(end)}
                      : argument.range;
  });
}

bool takeArgument(Context& context, Reference& reference, StringRef dummy, const Expr& argument) {
  const auto refuse = [&](StringRef wanted) {
    context.report(argument.range, wrongArgument, dummy, reference.name, wanted, describe(argument));
    return false;
  };
  if (dummy == "x" || dummy == "y") {
    (dummy == "x" ? reference.x : reference.y) = &argument;
    return (argument.type.isNumeric() && !typed::isProcedure(argument)) || refuse("a number");
  }
  if (dummy == "unit" && !(argument.type.isCharacter() && argument.type.kind == 1 && argument.isScalar()))
    return refuse("a unit string");
  if (dummy == "style" && !(argument.type.isCharacter() && argument.isScalar())) return refuse("a string");
  if (dummy == "difference" && !(argument.type.isLogical() && argument.isScalar()))
    return refuse("a logical scalar");
  const typed::Constant* value =
      requireConstant(context, argument, "argument '" + dummy.str() + "' of " + reference.name);
  if (!value) return false;
  if (dummy == "unit") {
    reference.unit = readStringArgument(context, argument, value->text());
    return !reference.unit->isError();
  }
  if (dummy == "style") {
    const StringRef style = value->text().rtrim();
    reference.isCfStyle = style.equals_insensitive("cf");
    if (reference.isCfStyle || style.equals_insensitive("plain")) return true;
    context.report(argument.range, unknownStyle, style);
    return false;
  }
  reference.difference = value->logical();
  reportUnitExtension(context, argument.range, "the DIFFERENCE argument");
  return true;
}

std::optional<Reference> match(Context& context, Reference reference, llvm::ArrayRef<StringRef> dummies,
                               Actuals actuals) {
  const auto arguments = arrangeArguments(context, reference.name, dummies, actuals);
  if (!arguments) return std::nullopt;
  for (const auto [dummy, argument] : llvm::zip(dummies, *arguments)) {
    if (!argument && (dummy == "difference" || dummy == "style")) continue;
    if (!argument) context.report(reference.range, missingArgument, reference.name, dummy);
    if (!argument || !takeArgument(context, reference, dummy, *argument)) return std::nullopt;
  }
  return reference;
}

const Expr* checkRadian(Context& context, const Reference& call) {
  return applyUnitFunction(context, {call.range, call.x, context.units->measures.radian(), call.difference},
                           "radian");
}

const Expr* checkUnitless(Context& context, const Reference& call) {
  UnitState& state = *context.units;
  const Measure* unit = declaredUnit(context, *call.x);
  if (const auto factor = unit->isComputed ? state.families.hiddenFactor(unit) : std::nullopt)
    context.report(call.range, hiddenFactor, *unit, factor->text(6))
        .note(convertRatio, quote(context, call.x->range));
  return relabel(context, call.range, call.x, state.measures.unitless());
}

const Expr* checkQuantity(Context& context, const Reference& call) {
  const Measure* unit = relyOnUnit(context, *call.x, "QUANTITY");
  if (!unit->isUnitless()) context.report(call.x->range, alreadyHasUnit, *unit);
  return relabel(context, call.range, call.x, call.unit);
}

const Expr* checkConvert(Context& context, const Reference& call) {
  UnitState& state = *context.units;
  const Measure* from = relyOnUnit(context, *call.x, "UNIT_CONVERT");
  if (!from->isUnit()) return relabel(context, call.range, call.x, call.unit);
  if (const std::optional<Route> route = state.families.route(from, call.unit))
    return convertAlong(context, {call.range, call.x, call.unit, call.difference}, *route);
  if (const Expr* converted = convertLevel(context, {call.range, call.x, call.unit, call.difference}))
    return converted;

  const DiagnosticBuilder diagnostic = context.report(call.range, unrelated, *from, *call.unit);
  noteDeclarations(diagnostic.label(call.x->range, toText(*from)),
                   {Reason::Place, {call.unit}, {from, call.x}});
  if (from->isUnitless())
    diagnostic.note(useQuantity);
  else if (!noteNamesakes(diagnostic, state.measures, *call.unit, *from))
    diagnostic.note(differBy, *state.measures.quotient(call.unit, from));
  return relabel(context, call.range, call.x, call.unit);
}

/// A name that the program has made up comes before an SI symbol, and that before a name for a string.
const Measure* simplified(Context& context, const Measure* unit) {
  Measures& measures = context.units->measures;
  if (!unit->isUnit() || unit->isUnitless() || (unit->word() && unit->word()->symbol)) return unit;
  const Measure* synonym = nullptr;
  for (const UnitName& candidate : accessibleUnits(context.scope)) {
    const Measure* named = candidate.symbol->unit;
    if (named->unit != unit->unit) continue;
    if (named->word() && named->word()->symbol) return named;
    if (!synonym) synonym = named;
  }
  // One name is as simple as it gets, and Bq says more than Hz.
  if (unit->word()) return unit;
  if (const auto symbol = units::siSymbol(*unit->unit)) return *measures.parse(*symbol);
  return synonym ? synonym : unit;
}

const Expr* checkSimplify(Context& context, const Reference& call) {
  return relabel(context, call.range, call.x,
                 simplified(context, relyOnUnit(context, *call.x, "UNIT_SIMPLIFY")));
}

/// Null, reported, if the unit is not known at compile time.
const Measure* inquire(Context& context, const Reference& call, const Expr& argument) {
  const Measure* unit = relyOnUnit(context, argument, context.arena.save(call.name));
  if (unit->isError() && !context.options.inferUnits) return nullptr;
  if (!context.units->measures.isAbstract(unit)) return unit;
  context.report(argument.range, abstractInquiry, call.name, *unit);
  return nullptr;
}

units::Result<std::string> cfTextOf(UnitState& state, const Measure* unit) {
  const Measure* expanded = state.measures.expanded(unit);
  const auto isInCatalogue = [](const Term& term) { return term.word->kind == WordKind::Catalogue; };
  if (llvm::all_of(expanded->terms, isInCatalogue))
    return units::cfText(*unit->unit, spellingOf(*expanded), unit->quantity);
  const units::Reduced reduced = state.families.reduce(*unit->unit);
  if (!reduced.root.siExponents())
    return units::TextError{"it is made of a unit that only the program knows"};
  return units::cfText(reduced);
}

const Expr* checkName(Context& context, const Reference& call) {
  const Measure* unit = inquire(context, call, *call.x);
  if (!unit) return context.errorExpr(call.range);
  const units::Result<std::string> name =
      call.isCfStyle ? cfTextOf(*context.units, unit) : spellingOf(*unit).text();
  if (!name) return context.reject(call.x->range, noCfText, *unit, name.error().message);
  const StringRef text = context.arena.save(*name);
  return makeLiteral(context, call.range, typed::Type::character(std::ssize(text)), text);
}

const Expr* checkCompatible(Context& context, const Reference& call) {
  const Measure* from = inquire(context, call, *call.x);
  const Measure* to = from ? inquire(context, call, *call.y) : nullptr;
  if (!to) return context.errorExpr(call.range);
  return makeLiteral(context, call.range, context.defaultLogical(),
                     context.units->families.route(from, to).has_value());
}

const Expr* checkDimension(Context& context, const Reference& call) {
  const Measure* unit = inquire(context, call, *call.x);
  if (!unit) return context.errorExpr(call.range);
  const auto exponents = context.units->families.reduce(*unit->unit).root.siExponents();
  if (!exponents) return context.reject(call.x->range, declaredDimension, *unit);
  llvm::SmallVector<typed::Scalar, 7> elements;
  for (const units::Rational exponent : *exponents) {
    if (!exponent.isWhole()) return context.reject(call.x->range, fractionalDimension, *unit);
    elements.emplace_back(exponent.numerator());
  }
  const auto* value = context.arena.make<typed::Constant>(typed::Type::integer(),
                                                          context.arena.copy<int64_t>({std::ssize(elements)}),
                                                          context.arena.copy(elements));
  return makeLiteral(context, call.range, value);
}

struct UnitIntrinsic {
  StringRef name;
  std::array<StringRef, 3> dummies;
  const Expr* (*check)(Context&, const Reference&);
  bool isExtension = true;
};

constexpr std::array<UnitIntrinsic, 8> unitIntrinsics{{
    {"radian", {"x", "difference"}, checkRadian, false},
    {"unitless", {"x"}, checkUnitless, false},
    {"quantity", {"x", "unit"}, checkQuantity},
    {"unit_convert", {"x", "unit", "difference"}, checkConvert},
    {"unit_simplify", {"x"}, checkSimplify},
    {"unit_name", {"x", "style"}, checkName},
    {"unit_compatible", {"x", "y"}, checkCompatible},
    {"unit_dimension", {"x"}, checkDimension},
}};

const UnitIntrinsic* findIntrinsic(StringRef name) {
  const auto* found = std::ranges::find(unitIntrinsics, name, &UnitIntrinsic::name);
  return found == unitIntrinsics.end() ? nullptr : found;
}

} // namespace

const Expr* checkUnitFunction(Context& context, Range call, const typed::Symbol& unit, Actuals actuals) {
  const std::optional<Reference> reference =
      match(context, {call, toText(unit)}, {"x", "difference"}, actuals);
  if (!reference) return context.errorExpr(call);
  const Measure* target = unit.unit ? unit.unit : context.units->measures.error();
  const StringRef written = context.sources.text(call).split('(').first.rtrim();
  return applyUnitFunction(context, {call, reference->x, target, reference->difference}, written);
}

bool isUnitIntrinsic(StringRef name) { return findIntrinsic(name) != nullptr; }

const Expr* checkUnitIntrinsic(Context& context, Range call, StringRef name, Actuals actuals) {
  const UnitIntrinsic& intrinsic = *findIntrinsic(name);
  const auto dummies =
      llvm::ArrayRef(intrinsic.dummies).take_while([](StringRef dummy) { return !dummy.empty(); });
  const std::optional<Reference> reference = match(context, {call, name.upper()}, dummies, actuals);
  if (!reference) return context.errorExpr(call);
  if (intrinsic.isExtension) reportUnitExtension(context, call, reference->name);
  return intrinsic.check(context, *reference);
}

} // namespace ufort::sema
