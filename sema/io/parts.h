// The parts of an I/O statement, each checked into the statement's node. Mistakes are reported, and the
// caller finds out from the error count.
#pragma once

#include "frontend/ast/io.h"
#include "sema/context.h"
#include "sema/typed/io.h"

namespace ufort::sema {

/// Every specifier but UNIT, FMT and NML. The verb is already set.
void checkSpecifiers(Context& context, const ast::Io& statement, typed::Io& io);
/// The rules about which specifiers go together. The unit and the style are already set.
void checkSpecifierCombinations(Context& context, const ast::Io& statement, const typed::Io& io);
/// The upper-case keyword that a specifier is given, if it is given and constant.
std::optional<std::string> constantKeyword(const typed::Io& io, runtime::Specifier name);

/// A format other than `*`.
void checkFormatSpecifier(Context& context, const ast::Expr& format, typed::Io& io);

void checkItems(Context& context, ast::ExprList items, typed::Io& io);
/// Makes the group's objects the statement's items.
void checkNamelist(Context& context, const typed::Symbol& group, Range use, typed::Io& io);

/// For a READ or WRITE without mistakes: compares the items with the edit descriptors that they will meet,
/// and finds the units of those that may be transferred with one.
void checkEditing(Context& context, const ast::Io& statement, typed::Io& io);

} // namespace ufort::sema
