// What the rest of sema asks of units. Expressions are typed first; their units are worked out from the
// typed tree, on demand where they decide a value or a call, and for the whole file by checkUnits.
#pragma once

#include "frontend/ast/declaration.h"
#include "sema/calls/actual.h"

namespace ufort::sema {

/// Creates `context.units`.
void beginUnits(Context& context);

/// Defines the current scope's units and applies its relations and unit comments, once lookup works there.
/// `leading` are the comments before its opening statement.
void openUnitScope(Context& context, ast::Block statements, llvm::ArrayRef<const ast::UnitComment*> leading);
/// The names that a comment with none of its own is for, because it trails their declaration.
llvm::SmallVector<ast::Name, 2> namesTrailedBy(const SourceManager& sources, const ast::Stmt* statement,
                                               const ast::UnitComment& comment);
/// Reports a unit comment that belongs to no scope.
void rejectStrayComment(Context& context, const ast::UnitComment& comment);
/// Gives a symbol of kind Unit its meaning.
void defineUnit(Context& context, typed::Symbol& symbol, const ast::UnitDeclaration& statement,
                const ast::Entity& entity);
/// Gives an entity whose type is known the unit of a UNIT attribute, prefix, statement or `*` suffix.
void attachUnit(Context& context, typed::Symbol& entity, const ast::Expr& unit);

/// The initial value of an entity or of a part of one, from a declaration, PARAMETER or DATA, cast to the
/// entity's type and converted to its unit. `value` is not yet cast; assignment can reach that type.
const typed::Expr* convertInitialValue(Context& context, const typed::Symbol& entity,
                                       const typed::Expr* value);

/// `unit(x)`.
const typed::Expr* checkUnitFunction(Context& context, Range call, const typed::Symbol& unit,
                                     Actuals actuals);
/// RADIAN, UNITLESS, QUANTITY and the UNIT_ functions. They apply only to a name that nothing declares.
bool isUnitIntrinsic(llvm::StringRef name);
const typed::Expr* checkUnitIntrinsic(Context& context, Range call, llvm::StringRef name, Actuals actuals);

/// A specific of a generic that fits by type, kind and rank, with the actuals in its dummies' order.
struct Candidate {
  typed::Symbol* specific = nullptr;
  llvm::SmallVector<const typed::Expr*, 8> arguments;
};

/// Chooses among two or more by their units. Null, reported, if none or several fit.
const Candidate* selectByUnits(Context& context, Range call, const typed::Symbol& generic,
                               llvm::ArrayRef<Candidate> candidates);
/// Whether the candidates declare units, and those keep every one of them from fitting.
bool unitsRuleOut(Context& context, llvm::ArrayRef<Candidate> candidates);
/// Whether no argument can fit both dummies, by their concrete units.
bool unitsDistinguish(Context& context, const typed::Symbol& first, const typed::Symbol& second);

/// The runtime's table for an I/O item, or for a namelist member or a component, in a statement that
/// `isInput` or not. Empty if it is unitless. `certain` says that the statement is known to transfer units.
llvm::StringRef unitTable(Context& context, const typed::Expr& item, bool isInput, bool certain);
llvm::StringRef unitTable(Context& context, const typed::Symbol& item, Range use, bool isInput, bool certain);

/// Reports a kind or a length that has a unit. `what` names the place.
void requireUnitlessConstant(Context& context, const typed::Expr& expr, llvm::StringRef what);
/// Reports, under -Wunit-extension, something that the paper does not have.
void reportUnitExtension(Context& context, Range range, llvm::StringRef what);

/// Checks, or infers, the units of every statement of the file.
void checkUnits(Context& context, const typed::Program& program);

/// What inference found in a module of this file, as lines for its module file.
std::string inferredUnits(const Context& context, const typed::Scope& module);
/// Takes in those lines, for a module that is used.
void adoptInferredUnits(Context& context, llvm::StringRef lines);

} // namespace ufort::sema
