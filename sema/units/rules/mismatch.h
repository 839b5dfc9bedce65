// The message for two units that differ: what they are, and where they come from.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

/// Reports a requirement that failed. `explain` adds the notes on where the units come from; advice follows.
void reportMismatch(UnitChecker& checker, const Requirement& requirement,
                    llvm::function_ref<void(DiagnosticBuilder)> explain);
/// The message alone, with its labels, for units that are already resolved.
DiagnosticBuilder describeMismatch(Context& context, const Requirement& requirement);
/// Points at the declarations that give the two sides their units.
void noteDeclarations(DiagnosticBuilder diagnostic, const Requirement& requirement);
/// Visits the entities whose units make up that of the operand, in order of appearance.
void forEachSource(const Operand& operand, llvm::function_ref<void(const typed::Symbol&)> visit);

/// "in m/s" or "unitless".
std::string inUnit(const Measure& unit);
/// The same for two units that differ, even if their names do not.
std::pair<std::string, std::string> inUnits(const Measure& first, const Measure& second);

struct UnitName {
  /// As the scope knows it, which may be through a renaming.
  llvm::StringRef name;
  const typed::Symbol* symbol;
};

/// The units that are accessible in a scope: those of inner scopes first, and each scope's in order.
std::vector<UnitName> accessibleUnits(const typed::Scope* scope);

} // namespace ufort::sema
