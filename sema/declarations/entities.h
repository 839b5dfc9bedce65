// Resolves variables, named constants and components: their types, shapes, units and lifetimes.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

void resolveObject(Context& context, typed::Symbol& symbol);

/// Gives a symbol the type and the unit that its declaration states, if it states them.
void resolveDeclaredType(Context& context, typed::Symbol& symbol, const Declaration& declaration);
void resolveDeclaredUnit(Context& context, typed::Symbol& symbol, const Declaration& declaration);
void setType(typed::Symbol& symbol, const DeclaredType& declared);

/// Makes a variable or procedure pointer static if its module or a bare SAVE says so.
void chooseLifetime(Context& context, typed::Symbol& symbol);

/// Whether its size depends on values known only at run time.
bool isAutomatic(const typed::Symbol& symbol);

/// The most bytes in one variable or derived type.
constexpr int64_t largestObject = int64_t{1} << 46;
/// Reports a size above that, or one that overflowed.
bool requireStorable(Context& context, const typed::Symbol& symbol, std::optional<int64_t> size);

} // namespace ufort::sema
