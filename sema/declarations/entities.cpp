#include "sema/declarations/entities.h"

#include "runtime/abi/descriptor.h"
#include "sema/calls/assumed.h"
#include "sema/coarrays/coarrays.h"
#include "sema/constants/fold.h"
#include "sema/declarations/cray_pointers.h"
#include "sema/declarations/initial_values.h"
#include "sema/declarations/link_names.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/type_spec.h"
#include "sema/expressions/expressions.h"
#include "sema/typed/intrinsic.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::isa_and_nonnull;
using llvm::StringRef;
using typed::Attribute;
using typed::LengthKind;
using typed::ScopeKind;
using typed::ShapeKind;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef, StringRef> badShape{"array-bounds", "the bounds of '{0}' are not valid: {1}"};
constexpr Error<StringRef, StringRef> badLength{"character-length", "the length of '{0}' is not valid: {1}"};
constexpr Error<StringRef, StringRef, StringRef> unavailable{
    "specification-expression", "the size of '{0}' cannot depend on the value of '{1}', which is {2}"};
constexpr Error<StringRef, StringRef> badObject{"attribute", "'{0}' cannot be {1}"};
constexpr Error<StringRef, typed::Type, StringRef> badClass{"class", "'{0}' cannot be {1}: {2}"};
constexpr Error<StringRef> tooLarge{"limit", "'{0}' is too large: the limit is 2**46 bytes"};

bool isStar(const ast::Dimension& dimension) { return isa_and_nonnull<ast::Star>(dimension.upper); }
bool isOpen(const ast::Dimension& dimension) { return !dimension.upper; }

ShapeKind classify(const Symbol& symbol, ast::Shape shape) {
  if (shape.front().isAssumedRank) return ShapeKind::AssumedRank;
  if (isOpen(shape.back())) return isIndirect(symbol) ? ShapeKind::Deferred : ShapeKind::AssumedShape;
  return isStar(shape.back()) ? ShapeKind::AssumedSize : ShapeKind::Explicit;
}

StringRef shapeProblem(const Symbol& symbol, ast::Shape shape) {
  if (shape.front().isAssumedRank)
    return symbol.isDummy() ? "" : "only a dummy argument can have assumed rank";
  if (shape.size() > runtime::maximumRank) return "an array has at most 15 dimensions";
  if (isIndirect(symbol))
    return llvm::all_of(shape, [](const ast::Dimension& d) { return !d.lower && !d.upper; })
               ? ""
               : "each dimension of a POINTER or ALLOCATABLE array must be a bare ':'";
  if (llvm::any_of(shape, isOpen)) {
    if (!symbol.isDummy())
      return "only a dummy argument, a POINTER or an ALLOCATABLE can have ':' for a dimension";
    return llvm::all_of(shape, isOpen) ? "" : "if one dimension has no upper bound, none may have";
  }
  if (llvm::none_of(shape, isStar)) return "";
  if (symbol.kind == SymbolKind::NamedConstant)
    return llvm::all_of(shape, isStar) ? "" : "if one dimension of a constant is '*', all must be";
  if (llvm::any_of(shape.drop_back(), isStar)) return "only the last dimension can be '*'";
  return symbol.isDummy() || symbol.crayPointer()
             ? ""
             : "only a dummy argument or a named constant can have '*' for a dimension";
}

const typed::Expr* checkBound(Context& context, const ast::Expr* bound) {
  const typed::Expr* checked = checkInteger(context, bound, "an array bound");
  return checked && dependsOnError(*checked) ? invalidate(context, checked) : checked;
}

bool resolveShape(Context& context, Symbol& symbol, ast::Shape shape) {
  if (shape.empty()) return true;
  if (const StringRef problem = shapeProblem(symbol, shape); !problem.empty()) {
    if (!mayLackDeclarations(symbol))
      context.report(join(shape.front().range, shape.back().range), badShape, symbol.spelling, problem);
    return false;
  }
  llvm::SmallVector<typed::Bounds, 4> bounds;
  for (const ast::Dimension& dimension : shape)
    bounds.push_back({checkBound(context, dimension.lower),
                      isStar(dimension) ? nullptr : checkBound(context, dimension.upper)});
  symbol.shape = classify(symbol, shape);
  symbol.bounds = context.arena.copy(bounds);
  return true;
}

StringRef lengthProblem(const Symbol& symbol) {
  if (symbol.lengthKind == LengthKind::Deferred && !isIndirect(symbol))
    return "only a POINTER or ALLOCATABLE can have length ':'";
  if (symbol.lengthKind != LengthKind::Assumed || symbol.isDummy() ||
      symbol.kind == SymbolKind::NamedConstant)
    return "";
  if (!symbol.has(Attribute::Result)) return "only a dummy argument or a named constant can have length '*'";
  if (symbol.rank() != 0 || isIndirect(symbol))
    return "a result of length '*' cannot be an array, a POINTER or ALLOCATABLE";
  const typed::ProcedureOrigin origin = symbol.owner->procedure->origin;
  return origin == typed::ProcedureOrigin::Module || origin == typed::ProcedureOrigin::Internal
             ? "only an external function can have length '*'; use 'character(:), allocatable'"
             : "";
}

/// Why a variable has no value yet when the scope is entered, if it has none.
StringRef whyUndefined(const Symbol& variable, const typed::Scope* scope) {
  if (variable.kind != SymbolKind::Variable || variable.owner != scope || mayLackDeclarations(variable))
    return "";
  if (variable.isDummy()) {
    if (variable.has(Attribute::Optional)) return "OPTIONAL";
    return variable.intent == typed::Intent::Out ? "INTENT(OUT)" : "";
  }
  const auto holds = [&](const auto& entry) { return llvm::is_contained(entry.second.members, &variable); };
  if (llvm::any_of(scope->state->commonBlocks, holds)) return "";
  return "a local variable; make that a PARAMETER or a dummy argument, or use ALLOCATABLE";
}

/// F2018 10.1.11: a bound or a length may ask about a local variable, but not use its value.
bool requireAvailable(Context& context, const Symbol& symbol, const typed::Expr& expr) {
  if (expr.value) return true;
  if (const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(&expr))
    if (llvm::is_contained({typed::IntrinsicFamily::Inquiry, typed::IntrinsicFamily::Image},
                           familyOf(call->intrinsic)))
      return true;
  if (const auto* name = llvm::dyn_cast<typed::Name>(&expr)) {
    const StringRef reason = whyUndefined(*name->symbol, context.scope);
    if (!reason.empty())
      context.report(expr.range, unavailable, symbol.spelling, name->symbol->spelling, reason);
    return reason.empty();
  }
  // Only the type of an object that is not passed matters.
  const auto* call = llvm::dyn_cast<typed::Call>(&expr);
  const typed::Expr* unread =
      call && call->bound.binding && !call->bound.binding->object.isPassed ? call->bound.object : nullptr;
  bool isAvailable = true;
  forEachChild(expr, [&](const typed::Expr& child) {
    isAvailable = isAvailable && (&child == unread || requireAvailable(context, symbol, child));
  });
  return isAvailable;
}

bool needsConstantSize(const Context& context, const Symbol& symbol, const Declaration& declaration) {
  if (symbol.kind != SymbolKind::Variable || symbol.has(Attribute::Save)) return true;
  if (declaration.has(Role::Initialized) || declaration.has(Role::InCommon) ||
      declaration.has(Role::Equivalenced))
    return true;
  if (context.scope->kind == ScopeKind::Block) return false;
  const typed::Procedure* procedure = context.procedure();
  return !procedure || procedure->kind == typed::ProcedureKind::Program ||
         procedure->kind == typed::ProcedureKind::BlockData;
}

/// Invalidates the first bound or length that may not stand, and those after it that are not constant.
bool checkSize(Context& context, Symbol& symbol, const Declaration& declaration) {
  bool isValid = true;
  const auto check = [&](const typed::Expr*& expr) {
    if (!expr || expr->value || expr->isError()) return;
    if (isValid && !needsConstantSize(context, symbol, declaration)) {
      isValid = requireAvailable(context, symbol, *expr);
    } else if (isValid) {
      requireConstant(context, *expr, "the size of '" + symbol.spelling.str() + "'");
      isValid = false;
    }
    if (!isValid) expr = invalidate(context, expr);
  };
  check(symbol.length);
  llvm::SmallVector<typed::Bounds, 4> bounds(symbol.bounds);
  for (typed::Bounds& dimension : bounds) {
    check(dimension.lower);
    check(dimension.upper);
  }
  if (!isValid) symbol.bounds = context.arena.copy(bounds);
  const bool isFixed = (symbol.shape == ShapeKind::Explicit || symbol.shape == ShapeKind::Scalar) &&
                       symbol.lengthKind == LengthKind::Explicit && !isAutomatic(symbol);
  return !isFixed || symbol.isDummy() || requireStorable(context, symbol, storageSize(symbol));
}

/// Completes "'x' cannot be ...", if its attributes do not suit its shape or its place.
StringRef attributeProblem(const Context& context, const Symbol& symbol, const Declaration& declaration) {
  if (const StringRef problem = assumedProblem(symbol); !problem.empty()) return problem;
  if (symbol.has(Attribute::Contiguous) && !symbol.isAssumedRank() &&
      symbol.shape != ShapeKind::AssumedShape && symbol.shape != ShapeKind::Deferred)
    return "CONTIGUOUS, which is for array pointers and assumed-shape arrays";
  if (symbol.has(Attribute::Value)) {
    if (symbol.intent == typed::Intent::Out || symbol.intent == typed::Intent::InOut)
      return "both VALUE and INTENT(OUT) or INTENT(INOUT)";
    if (symbol.rank() > 0) return "an array with the VALUE attribute, which is not supported";
  }
  if (symbol.has(Attribute::BindC) && context.scope->kind != ScopeKind::Module)
    return "BIND(C), since it is not a module's variable";
  const typed::Procedure* procedure = context.procedure();
  if (procedure && procedure->isPure && symbol.kind == SymbolKind::Variable &&
      (symbol.has(Attribute::Save) || declaration.has(Role::Initialized)))
    return "saved, or given an initial value, in a pure procedure";
  return "";
}

// F2018 C705 to C708.
bool checkClass(Context& context, const Symbol& symbol, const Declaration& declaration) {
  const typed::Type& type = symbol.type;
  if (!type.isDerived() || (symbol.owner && mayLackDeclarations(symbol))) return true;
  const StringRef problem =
      !type.isPolymorphic ? (type.derived->isAbstract ? "the type is abstract; declare it with CLASS" : "")
      : !type.derived->isExtensible() ? "a SEQUENCE or BIND(C) type has no extensions; declare it with TYPE"
      : !symbol.isDummy() && !isIndirect(symbol)
          ? "only a dummy argument, a POINTER or an ALLOCATABLE can be polymorphic"
      : declaration.has(Role::InCommon)           ? "a variable in COMMON cannot be polymorphic"
      : declaration.has(ast::AttributeKind::Bind) ? "a BIND(C) variable cannot be polymorphic"
                                                  : "";
  if (!problem.empty()) context.report(symbol.range, badClass, symbol.spelling, type, problem);
  return problem.empty();
}

bool checkObject(Context& context, Symbol& symbol, const Declaration& declaration) {
  if (!checkClass(context, symbol, declaration)) return false;
  if (const StringRef problem = lengthProblem(symbol); !problem.empty()) {
    context.report(symbol.range, badLength, symbol.spelling, problem);
    return false;
  }
  if (const StringRef problem = attributeProblem(context, symbol, declaration); !problem.empty())
    context.report(symbol.range, badObject, symbol.spelling, problem);
  return checkSize(context, symbol, declaration);
}

DeclaredType declaredType(Context& context, const Symbol& symbol, const ast::TypeSpec& spec) {
  if (spec.keyword == ast::TypeKeyword::Derived && !symbol.owner && isIndirect(symbol))
    return checkIndirectTypeSpec(context, spec);
  DeclarationState& state = *context.declarations;
  if (state.lastSpec != &spec) {
    state.lastType = checkTypeSpec(context, spec);
    state.lastSpec = &spec;
  }
  return state.lastType;
}

} // namespace

void setType(Symbol& symbol, const DeclaredType& declared) {
  symbol.type = declared.type;
  symbol.lengthKind = declared.lengthKind;
  symbol.length = declared.length;
}

void resolveDeclaredType(Context& context, Symbol& symbol, const Declaration& declaration) {
  if (!declaration.type) return;
  const DeclaredType declared = declaredType(context, symbol, *declaration.type);
  const ast::Expr* suffix = declaration.typed ? declaration.typed->suffix : nullptr;
  setType(symbol, suffix ? withSuffix(context, declared, *suffix) : declared);
}

void resolveDeclaredUnit(Context& context, Symbol& symbol, const Declaration& declaration) {
  const ast::Expr* suffix = declaration.typed ? declaration.typed->suffix : nullptr;
  const ast::Expr* unit = suffix && isUnitSuffix(*suffix, symbol.type) ? suffix : declaration.unit;
  if (!unit) return;
  requireType(context, symbol, symbol.range);
  if (!symbol.type.isError()) attachUnit(context, symbol, *unit);
}

void resolveObject(Context& context, Symbol& symbol) {
  const Declaration& declaration = *symbol.pending;
  if (isa_and_nonnull<ast::Enum>(declaration.definition)) return resolveEnumerator(context, symbol);
  resolveDeclaredType(context, symbol, declaration);
  if (declaration.has(Role::CrayPointer)) resolveCrayPointer(context, symbol);
  requireType(context, symbol, symbol.range);
  if (symbol.type.isError() || !resolveShape(context, symbol, declaration.shape) ||
      !resolveCoshape(context, symbol, declaration) || !checkObject(context, symbol, declaration))
    return poison(symbol);
  resolveDeclaredUnit(context, symbol, declaration);
  symbol.pending = nullptr;

  if (declaration.has(Role::InCommon) || declaration.has(Role::Equivalenced))
    symbol.attributes.add(Attribute::UsedAsVariable);
  if (symbol.kind == SymbolKind::Variable && !declaration.has(Role::InCommon) && !symbol.crayPointer()) {
    chooseLifetime(context, symbol);
    if (symbol.has(Attribute::BindC))
      if (const StringRef label = bindingLabel(context, symbol.name, declaration.bindName); !label.empty())
        symbol.linkName = label;
  }
  resolveInitialValue(context, symbol, declaration.initialized);
}

void chooseLifetime(Context& context, Symbol& symbol) {
  if (symbol.owner->kind == ScopeKind::Module) {
    symbol.attributes.add(Attribute::Save);
    symbol.linkName = moduleLinkName(context, symbol);
  } else if (symbol.owner->state->savesAll && !symbol.isDummy() && !symbol.has(Attribute::Result) &&
             !isAutomatic(symbol)) {
    symbol.attributes.add(Attribute::Save);
  }
}

bool isAutomatic(const Symbol& symbol) {
  return symbol.length || llvm::any_of(symbol.bounds, [](const typed::Bounds& bounds) {
           return (bounds.lower && !bounds.lower->value) || (bounds.upper && !bounds.upper->value);
         });
}

bool requireStorable(Context& context, const Symbol& symbol, std::optional<int64_t> size) {
  if (size && *size <= largestObject) return true;
  context.report(symbol.range, tooLarge, symbol.spelling);
  return false;
}

} // namespace ufort::sema
