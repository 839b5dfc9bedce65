#include "sema/declarations/initial_values.h"

#include "sema/constants/fold.h"
#include "sema/declarations/data.h"
#include "sema/declarations/places.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/statements.h"
#include "sema/trail.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Constant;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef> valueMissing{"initial-value", "the named constant '{0}' needs a value"};
constexpr Error<StringRef, StringRef> wrongSign{"initial-value", "'{0}' is {1}"};
constexpr Error<StringRef, std::string, std::string> wrongShape{"shape-mismatch",
                                                                "'{0}' is {1}, but its value is {2}"};
constexpr Error<> badTarget{
    "initial-value",
    "a pointer can start out associated only with a saved variable or a non-internal procedure"};
constexpr Warning<StringRef> implicitSave{
    "implicit-save", "'{0}' gets this value once, and not at each call; if that is meant, add SAVE",
    Enabled::OnRequest};
constexpr Error<StringRef> enumeratorTooLarge{"overflow", "the enumerator '{0}' does not fit in a C int"};

std::string shapePhrase(llvm::ArrayRef<int64_t> extents) {
  return extents.empty() ? "a scalar" : "an array of shape " + shapeText(extents);
}

std::string valueOf(const Symbol& symbol) { return "the value of '" + symbol.spelling.str() + "'"; }

/// `a(*)` takes its extents from its value.
void takeShape(Context& context, Symbol& symbol, const Constant& value) {
  llvm::SmallVector<typed::Bounds, 4> bounds(symbol.bounds);
  for (int dimension = 0; dimension < symbol.rank(); ++dimension) {
    const int64_t upper = *constantLowerBound(symbol, dimension) + value.extents[dimension] - 1;
    bounds[dimension].upper = makeLiteral(context, symbol.range, typed::Type::integer(8), upper);
  }
  symbol.shape = typed::ShapeKind::Explicit;
  symbol.bounds = context.arena.copy(bounds);
}

const Constant* shapedValue(Context& context, Symbol& symbol, const ast::Expr& initializer) {
  const Constant* value = initialConstant(context, symbol, symbol.type, checkExpr(context, initializer));
  if (!value || hasUnknownSize(symbol)) return nullptr;
  if (symbol.lengthKind == typed::LengthKind::Assumed) {
    symbol.type.length = value->type.length;
    symbol.lengthKind = typed::LengthKind::Explicit;
  }
  const bool isImplied = symbol.shape == typed::ShapeKind::AssumedSize;
  if (isImplied && value->extents.size() == symbol.bounds.size()) takeShape(context, symbol, *value);
  const llvm::ArrayRef<int64_t> extents = declaredExtents(context, symbol);
  if (extents == value->extents) return value;
  if (value->extents.empty() && !isImplied) return broadcast(context, *value, extents);
  context.report(initializer.range, wrongShape, symbol.spelling, shapePhrase(extents),
                 shapePhrase(value->extents));
  return nullptr;
}

void resolveConstant(Context& context, Symbol& symbol, const ast::Entity* entity) {
  if (!entity || !entity->initializer) {
    context.report(symbol.range, valueMissing, symbol.spelling);
    return poison(symbol);
  }
  // Until it has a value it can be asked about, as in `eps = epsilon(eps)`, but is not a constant.
  symbol.kind = SymbolKind::Variable;
  symbol.value = shapedValue(context, symbol, *entity->initializer);
  symbol.kind = SymbolKind::NamedConstant;
  if (symbol.value || symbol.shape != typed::ShapeKind::AssumedSize) return;
  // Its value would have given its extents.
  llvm::SmallVector<typed::Bounds, 4> bounds(symbol.bounds);
  for (typed::Bounds& dimension : bounds) dimension.upper = context.errorExpr(entity->initializer->range);
  symbol.shape = typed::ShapeKind::Explicit;
  symbol.bounds = context.arena.copy(bounds);
}

bool hasFixedAddress(Context& context, const typed::Expr& target) {
  const Symbol* base = baseSymbol(target);
  if (!base || base->isDummy() || base->isPointer() || base->isAllocatable()) return false;
  if (base->isProcedure())
    return !base->procedure() || base->procedure()->origin != typed::ProcedureOrigin::Internal;
  const typed::Procedure* owner = base->owner->procedure;
  if (!base->has(Attribute::Save) && owner && owner->kind != typed::ProcedureKind::Program) return false;
  return findPlaces(context, target).has_value();
}

} // namespace

const Constant* initialConstant(Context& context, const Symbol& entity, typed::Type type,
                                const typed::Expr* value) {
  const typed::Expr* converted =
      convertForAssignment(context, value, type, "'" + entity.spelling.str() + "'");
  if (dependsOnError(*converted)) return nullptr;
  const bool mayHaveUnit = (value->type.isNumeric() && sameType(type, entity.type)) || type.isDerived();
  converted = mayHaveUnit ? convertInitialValue(context, entity, value) : convert(context, converted, type);
  if (converted->isError()) return nullptr;
  if (!llvm::isa<typed::Literal>(value)) trailOf(context).initialValues.push_back({context.scope, converted});
  return converted->value ? converted->value : requireConstant(context, *converted, valueOf(entity));
}

const typed::Expr* checkInitialTarget(Context& context, const Symbol& pointer, const ast::Expr& target) {
  const typed::Expr* checked = checkOperand(context, target);
  if (dependsOnError(*checked) || !requirePointerTarget(context, pointer, *checked) ||
      llvm::isa<typed::Null>(checked))
    return nullptr;
  const unsigned errors = context.diagnostics.errorCount();
  if (hasFixedAddress(context, *checked)) return checked;
  if (context.diagnostics.errorCount() == errors) context.report(target.range, badTarget);
  return nullptr;
}

void resolveInitialValue(Context& context, Symbol& symbol, const ast::Entity* entity) {
  if (symbol.kind == SymbolKind::NamedConstant) return resolveConstant(context, symbol, entity);
  if (!entity) return;
  if (symbol.owner && symbol.owner->procedure && !symbol.has(Attribute::Save) &&
      symbol.owner->procedure->kind != typed::ProcedureKind::Program)
    context.report(entity->range, implicitSave, symbol.spelling);
  if (symbol.owner) symbol.attributes.add(Attribute::Save);
  // An imported variable's contents are in its own module's object.
  if (symbol.owner && symbol.owner->isImported) return;
  if (!entity->initializer && symbol.owner) return checkSlashedValues(context, symbol, *entity);
  if (!entity->initializer) {
    context.report(entity->range, wrongSign, symbol.spelling, "a component, so its default follows '='");
  } else if (entity->initializesPointer != symbol.isPointer()) {
    context.report(entity->range, wrongSign, symbol.spelling,
                   symbol.isPointer() ? "a pointer, so it is initialized with '=>'"
                                      : "not a pointer, so it cannot be initialized with '=>'");
  } else if (symbol.isPointer()) {
    if (const typed::Expr* target = checkInitialTarget(context, symbol, *entity->initializer))
      symbol.initializers.push_back({.target = target});
  } else if (const Constant* value = shapedValue(context, symbol, *entity->initializer)) {
    if (symbol.owner)
      symbol.initializers.push_back({.value = value});
    else
      symbol.value = value;
  }
}

void resolveEnumerator(Context& context, Symbol& symbol) {
  const Declaration& declaration = *symbol.pending;
  std::optional<int64_t> value = 0;
  if (const ast::Expr* given = declaration.initialized->initializer) {
    value = checkConstantInteger(context, *given, valueOf(symbol));
  } else if (declaration.previous) {
    const Constant* previous = resolve(context, *declaration.previous, symbol.range).value;
    value = previous ? std::optional(previous->integer() + 1) : std::nullopt;
  }
  if (value && !llvm::isInt<32>(*value)) context.report(symbol.range, enumeratorTooLarge, symbol.spelling);
  symbol.type = typed::Type::integer();
  if (value && llvm::isInt<32>(*value)) symbol.value = makeConstant(context, symbol.type, *value);
}

} // namespace ufort::sema
