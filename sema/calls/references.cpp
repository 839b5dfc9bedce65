#include "sema/calls/references.h"

#include "sema/calls/bindings.h"
#include "sema/calls/generics.h"
#include "sema/declarations/implicit.h"
#include "sema/declarations/names.h"
#include "sema/expressions/constructors.h"
#include "sema/expressions/designators.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/trail.h"
#include "sema/units/clock.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::SymbolKind;

constexpr Error<ast::Name, StringRef> notCallable{"not-a-procedure", "'{0}' is {1}, so it cannot be called"};
constexpr Error<StringRef, StringRef> wrongIntrinsicUsage{"wrong-usage", "the intrinsic '{0}' is a {1}"};

struct Reference {
  const ast::Name& name;
  Range range;
  Actuals actuals;
  Usage usage;
};

/// Whether -std= leaves the name to an external procedure. A function that has no type cannot be one.
bool isHiddenByStandard(const Context& context, StringRef name, Usage usage, bool isDeclared) {
  const Options& options = context.options;
  return options.standard != Standard::Gnu && !options.allIntrinsics &&
         standardOfIntrinsic(name) > options.standard &&
         (isDeclared || usage == Usage::Subroutine || hasImplicitType(*context.scope, name));
}

/// Whether a name that nothing declares as a procedure is an intrinsic one.
bool isIntrinsicByDefault(const Context& context, StringRef name, Usage usage, bool isDeclared = false) {
  return isIntrinsic(name, usage) && !isModuleIntrinsic(name) &&
         !isHiddenByStandard(context, name, usage, isDeclared) &&
         (isStandardIntrinsic(name) || !definesExternal(context, name));
}

const typed::Expr* noteUnitFunction(Context& context, const typed::Expr* result) {
  trailOf(context).unitFunctions.push_back({context.scope, result});
  return result;
}

const typed::Expr* callSpecific(Context& context, const Reference& reference, typed::Symbol& procedure) {
  if (reference.usage == Usage::Function && !procedure.procedure())
    requireType(context, procedure, reference.name.range);
  return makeCall(context, makeName(context, reference.name.range, procedure), reference.range,
                  reference.actuals, reference.usage);
}

/// `found` is null, or a variable that may be a procedure.
const typed::Expr* callUndeclared(Context& context, const Reference& reference, typed::Symbol* found) {
  StringRef name = reference.name.text;
  // A type declaration alone does not hide a standard intrinsic.
  bool isHidden = found && (found->isDummy() || (reference.usage == Usage::Subroutine));
  if (!isHidden && isIntrinsicByDefault(context, name, reference.usage, found != nullptr) &&
      (!isPosixExtension(name) ||
       fitsIntrinsic(name, reference.actuals, reference.usage == Usage::Subroutine)))
    return checkIntrinsic(context, reference.range, name, reference.actuals, reference.usage);
  if (!found && reference.usage == Usage::Function && isUnitIntrinsic(name) &&
      !definesExternal(context, name))
    return hasError(reference.actuals)
               ? invalidCall(context, reference.range, reference.actuals)
               : noteUnitFunction(context,
                                  checkUnitIntrinsic(context, reference.range, name, reference.actuals));
  // The statement that made it an array may be among those that are missing.
  if (found && reference.usage == Usage::Function && mayLackDeclarations(*found) &&
      !programDefinesExternal(context, name))
    return invalidCall(context, reference.range, reference.actuals);
  typed::Symbol& procedure = declareCalled(context, reference.name, found);
  if (procedure.kind == SymbolKind::Error) return invalidCall(context, reference.range, reference.actuals);
  return callSpecific(context, reference, procedure);
}

// F2018 15.5.5.2: a generic's specifics come first, then a type or an intrinsic of the same name.
const typed::Expr* callGeneric(Context& context, const Reference& reference, typed::Symbol& generic) {
  const GenericReference call{&generic, reference.range, reference.actuals, reference.usage,
                              reference.name.range};
  if (const typed::Expr* resolved = resolveGeneric(context, call)) return resolved;
  if (generic.derived() && reference.usage == Usage::Function)
    return checkStructureConstructor(context, reference.range, *generic.derived(), reference.actuals);
  for (const typed::Symbol* member : generic.specifics())
    if (member->kind == SymbolKind::Intrinsic && isIntrinsic(member->linkName, reference.usage))
      return checkIntrinsic(context, reference.range, member->linkName, reference.actuals, reference.usage);
  if (isIntrinsicByDefault(context, reference.name.text, reference.usage))
    return checkIntrinsic(context, reference.range, reference.name.text, reference.actuals, reference.usage);
  return rejectGeneric(context, call);
}

const typed::Expr* callSymbol(Context& context, const Reference& reference, typed::Symbol& symbol) {
  auto refuse = [&](StringRef what) {
    context.report(reference.name.range, notCallable, reference.name, what)
        .note(symbol.range, declaredHere, symbol.spelling);
    return invalidCall(context, reference.range, reference.actuals);
  };
  bool isFunction = reference.usage == Usage::Function;
  switch (symbol.kind) {
  case SymbolKind::Error:
  case SymbolKind::Ambiguous: return invalidCall(context, reference.range, reference.actuals);
  case SymbolKind::Procedure: return callSpecific(context, reference, symbol);
  case SymbolKind::Generic: return callGeneric(context, reference, symbol);
  case SymbolKind::Intrinsic:
    return noteIntrinsicName(
        context, symbol,
        checkIntrinsic(context, reference.range, symbol.linkName, reference.actuals, reference.usage));
  case SymbolKind::DerivedType:
    return isFunction
               ? checkStructureConstructor(context, reference.range, *symbol.derived(), reference.actuals)
               : refuse("a type");
  case SymbolKind::Unit:
    if (hasError(reference.actuals)) return invalidCall(context, reference.range, reference.actuals);
    return isFunction ? noteUnitFunction(
                            context, checkUnitFunction(context, reference.range, symbol, reference.actuals))
                      : refuse("a unit");
  case SymbolKind::Variable:
    return mayBeProcedure(symbol) ? callUndeclared(context, reference, &symbol) : refuse("a variable");
  case SymbolKind::Association:
  case SymbolKind::Component: return refuse("a variable");
  case SymbolKind::NamedConstant: return refuse("a named constant");
  case SymbolKind::Namelist: return refuse("a namelist group");
  }
  llvm_unreachable("unknown symbol");
}

/// F2018 10.1.11: an array's bounds may ask about its own type, as in `dimension r(len(r))`.
const typed::Expr* askOfOwnType(Context& context, const Reference& reference,
                                llvm::ArrayRef<ast::Argument> arguments) {
  constexpr StringRef typeInquiries[] = {"bit_size", "digits",       "epsilon",     "huge",      "kind",
                                         "len",      "maxexponent",  "minexponent", "precision", "radix",
                                         "range",    "storage_size", "tiny"};
  const auto* name = arguments.empty() ? nullptr : llvm::dyn_cast<ast::NameRef>(arguments[0].value);
  if (!name || !llvm::is_contained(typeInquiries, reference.name.text)) return nullptr;
  typed::Symbol* symbol = findUnshaped(context, name->name);
  if (!symbol) return nullptr;
  auto actuals = checkActuals(context, arguments.drop_front());
  actuals.insert(actuals.begin(),
                 {arguments[0].keyword, makeName(context, name->range, *symbol), name->range});
  return checkIntrinsic(context, reference.range, reference.name.text, actuals, reference.usage);
}

} // namespace

typed::Symbol* lookupCalled(Context& context, const ast::Name& name, Usage usage) {
  if (typed::Symbol* symbol = lookupDeclared(context, name)) return symbol;
  const bool isKnown =
      (isStandardIntrinsic(name.text) && isIntrinsic(name.text, usage)) ||
      (usage == Usage::Function ? isUnitIntrinsic(name.text) : programDefinesExternal(context, name.text));
  return isKnown ? nullptr : lookup(context, name);
}

bool mayBeProcedure(const typed::Symbol& symbol) {
  if (symbol.kind != SymbolKind::Variable || symbol.rank() > 0 || symbol.type.isAssumed() || symbol.shared ||
      symbol.crayPointer() || symbol.coshape() || !symbol.initializers.empty() ||
      symbol.intent != typed::Intent::Unspecified)
    return false;
  if (symbol.owner->kind == typed::ScopeKind::Module || symbol.owner->kind == typed::ScopeKind::Construct)
    return false;
  for (Attribute attribute :
       {Attribute::UsedAsVariable, Attribute::Result, Attribute::Pointer, Attribute::Allocatable,
        Attribute::Target, Attribute::Value, Attribute::Volatile})
    if (symbol.has(attribute)) return false;
  return true;
}

bool isIntrinsic(StringRef name, Usage usage) {
  return usage == Usage::Function ? isIntrinsicFunction(name) : isIntrinsicSubroutine(name);
}

const typed::Expr* checkIntrinsic(Context& context, Range range, StringRef name, Actuals actuals,
                                  Usage usage) {
  bool isFunction = usage == Usage::Function;
  if (!isIntrinsic(name, usage))
    return context.reject(range, wrongIntrinsicUsage, name,
                          isFunction ? "subroutine; use it in a CALL statement"
                                     : "function, so it cannot be CALLed");
  return isFunction ? checkIntrinsicFunction(context, range, name, actuals)
                    : checkIntrinsicSubroutine(context, range, name, actuals);
}

const typed::Expr* checkReference(Context& context, const ast::Name& name, typed::Symbol* found, Range range,
                                  llvm::ArrayRef<ast::Argument> arguments, Usage usage) {
  if (!context.body && (!found || found->kind == SymbolKind::Intrinsic))
    if (const typed::Expr* answer = askOfOwnType(context, {name, range, {}, usage}, arguments)) return answer;
  const auto actuals = checkActuals(context, arguments);
  const Reference reference{name, range, actuals, usage};
  return found ? callSymbol(context, reference, *found) : callUndeclared(context, reference, nullptr);
}

const typed::Expr* checkCallOf(Context& context, const typed::Expr* callee, Range range,
                               llvm::ArrayRef<ast::Argument> arguments, Usage usage) {
  auto actuals = checkActuals(context, arguments);
  if (const auto* part = llvm::dyn_cast<typed::Component>(callee))
    actuals = withObject(part->component->passedObject(), part->component->procedure(), part->base, actuals);
  return makeCall(context, callee, range, actuals, usage);
}

} // namespace ufort::sema
