#include "sema/warnings/usage.h"

#include "sema/intrinsics/intrinsics.h"
#include "sema/spelling.h"
#include "sema/warnings/accesses.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Procedure;
using typed::Symbol;

constexpr Warning<Symbol> unusedVariable{"unused-variable", "'{0}' is never used", Enabled::WithAll};
constexpr Warning<Symbol> unusedDummy{"unused-dummy-argument", "the argument '{0}' is never used",
                                      Enabled::WithAll};
constexpr Warning<Symbol, StringRef> usedBeforeSet{"uninitialized", "'{0}' is used before it is {1}",
                                                   Enabled::WithAll};
constexpr Warning<Symbol> outputNotSet{"uninitialized", "'{0}' is INTENT(OUT), but is never given a value",
                                       Enabled::WithAll};
constexpr Warning<Symbol> resultNotSet{"return-type", "the result '{0}' is never given a value",
                                       Enabled::WithAll};
constexpr Note<> outputIsUndefined{"INTENT(OUT) discards the caller's value; INTENT(INOUT) keeps it"};

/// Whether it starts without a value, and only its own procedure's statements can give it one.
bool isTracked(const Symbol& variable, const Procedure& procedure) {
  if (variable.kind != typed::SymbolKind::Variable || variable.owner->procedure != &procedure ||
      variable.owner->kind == typed::ScopeKind::Construct || variable.shared || variable.crayPointer())
    return false;
  if (variable.isDummy() && variable.intent != typed::Intent::Out) return false;
  if (variable.has(Attribute::Result) && !procedure.entries.empty()) return false;
  if (variable.has(Attribute::Save) || variable.has(Attribute::Volatile) || variable.has(Attribute::Captured))
    return false;
  if (isIndirect(variable)) return true;
  const typed::DerivedType* type = variable.type.derived;
  return !variable.has(Attribute::Target) && storageSize(variable) != 0 &&
         !(type && (type->hasDefaults || type->hasAllocatables));
}

void reportRead(Context& context, const Accesses& accesses, const Accesses::Read& read) {
  const Symbol& variable = *read.variable;
  const StringRef state = variable.isPointer()       ? "associated"
                          : variable.isAllocatable() ? "allocated"
                                                     : "given a value";
  const DiagnosticBuilder report = context.report(read.range, usedBeforeSet, variable, state);
  if (variable.isDummy()) {
    report.note(variable.range, outputIsUndefined);
  } else if (variable.range != read.range) {
    report.note(variable.range, declaredHere, variable.spelling);
  } else {
    // Under implicit typing a slip of the finger makes a new variable.
    Speller speller(variable.name);
    for (const auto& [name, other] : variable.owner->names)
      if (other != &variable &&
          (other->isDummy() || other->value || accesses.firstDefinitions.contains(other)))
        speller.consider(name);
    speller.suggest(report, read.range);
  }
}

void warnIfIdle(Context& context, const Symbol& variable, const Procedure& procedure, bool isDefined) {
  const bool isUnset = !isDefined && isTracked(variable, procedure);
  if (variable.has(Attribute::Result)) {
    if (isUnset) context.report(variable.range, resultNotSet, variable);
  } else if (variable.isDummy() && isUnset && !variable.isAllocatable()) {
    context.report(variable.range, outputNotSet, variable);
  } else if (variable.has(Attribute::UsedAsVariable) || variable.kind != typed::SymbolKind::Variable) {
    return;
  } else if (variable.isDummy()) {
    if (variable.intent != typed::Intent::Out) context.report(variable.range, unusedDummy, variable);
  } else if (!isIntrinsicFunction(variable.name)) {
    context.report(variable.range, unusedVariable, variable);
  }
}

void warnIn(Context& context, const Procedure& procedure) {
  const Accesses accesses = findAccesses(procedure);
  llvm::DenseSet<const Symbol*> reported;
  for (const Accesses::Read& read : accesses.reads) {
    const bool mayBeSet = accesses.firstDefinitions.lookup_or(read.variable, SIZE_MAX) < read.horizon;
    if (!mayBeSet && isTracked(*read.variable, procedure) && reported.insert(read.variable).second)
      reportRead(context, accesses, read);
  }
  for (const typed::Scope* scope : accesses.scopes)
    for (const Symbol* symbol : scope->symbols)
      if (!reported.contains(symbol))
        warnIfIdle(context, *symbol, procedure, accesses.firstDefinitions.contains(symbol));
  for (const Procedure* internal : procedure.scope->contained) warnIn(context, *internal);
}

} // namespace

void warnOfUsage(Context& context, const typed::Program& program) {
  const Diagnostics& diagnostics = context.diagnostics;
  if (!diagnostics.isEnabled(unusedVariable) && !diagnostics.isEnabled(unusedDummy) &&
      !diagnostics.isEnabled(usedBeforeSet) && !diagnostics.isEnabled(resultNotSet))
    return;
  for (const typed::Scope* module : program.modules)
    for (const Procedure* procedure : module->contained) warnIn(context, *procedure);
  for (const Procedure* procedure : program.procedures) warnIn(context, *procedure);
}

} // namespace ufort::sema
