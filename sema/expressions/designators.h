// Checks names and what selects from them, and tells an array element from a function reference.
#pragma once

#include "sema/expressions/expressions.h"

namespace ufort::sema {

const typed::Expr* checkName(Context& context, const ast::Name& name);
const typed::Expr* checkComponent(Context& context, const ast::Component& component);
/// What stands before a `%`. Unlike a value, it may be of an abstract type.
const typed::Expr* checkObject(Context& context, const ast::Expr& base);
/// A component whose base is already checked.
const typed::Expr* checkComponentOf(Context& context, const typed::Expr* base,
                                    const ast::Component& component);
const typed::Expr* checkApply(Context& context, const ast::Apply& apply);

/// Reports a private component outside its module.
bool requireAccessible(Context& context, const typed::DerivedType& type, const typed::Symbol& component,
                       Range use);
/// Reports `name(...)` where the name is a scalar variable.
const typed::Expr* rejectSubscripts(Context& context, const typed::Symbol& scalar, Range use);
/// Notes that an internal procedure reaches a symbol of its host, if the current procedure does.
void noteUse(const Context& context, typed::Symbol& symbol);

} // namespace ufort::sema
