// What the rest of sema asks of units. Expressions are typed first; their units are worked out from the
// typed tree, on demand where they decide a value or a call, and for the whole file by checkUnits.
#pragma once

#include "frontend/ast/declaration.h"
#include "sema/calls/actual.h"

namespace ufort::sema {

/// Creates `context.units`.
void beginUnits(Context& context);

/// Tells of the current scope's UNIT, RELATION and comment statements, once its names are declared and before
/// any of its units is defined: a relation holds throughout its scoping unit.
void openUnitScope(Context& context, ast::Block statements);
/// Gives a symbol of kind Unit its meaning.
void defineUnit(Context& context, typed::Symbol& symbol, const ast::UnitDeclaration& statement,
                const ast::Entity& entity);
/// Gives an entity whose type is known the unit of a UNIT attribute, prefix, statement or `*` suffix.
void attachUnit(Context& context, typed::Symbol& entity, const ast::Expr& unit);
/// Tells that the current scope's declarations are complete.
void closeUnitScope(Context& context);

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
void checkUnits(Context& context, typed::Program& program);

} // namespace ufort::sema
