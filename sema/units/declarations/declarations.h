// The parts of declaring units that the files of sema/units/ share.
#pragma once

#include "sema/units/state.h"

namespace ufort::sema {

/// Makes the scope's relations hold. `mark` is Measures::count from before its units were defined.
void applyRelations(Context& context, llvm::ArrayRef<const ast::UnitRelation*> statements, size_t mark);

/// Gives an entity a unit, unless it cannot have one. `range` is where the unit is written.
void giveUnit(Context& context, typed::Symbol& entity, const Measure* unit, Range range);

/// Checks where abstract units are used, once every attribute of the entities is known.
void checkAbstractEntities(Context& context);

} // namespace ufort::sema
