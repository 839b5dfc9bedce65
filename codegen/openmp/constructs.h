// The lowering of each family of constructs.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/directive.h"

namespace ufort::codegen {

// constructs.cpp
/// The body with its private copies, on the thread that has reached it.
void lowerRegion(Context& context, const typed::Directive& directive);

// teams.cpp
void lowerParallel(Context& context, const typed::Directive& directive);
/// TEAMS or TARGET.
void lowerLimitedRegion(Context& context, const typed::Directive& directive);
/// CANCEL or CANCELLATION POINT.
void lowerCancellation(Context& context, const typed::Directive& directive);

// worksharing.cpp
void lowerSharedLoop(Context& context, const typed::Directive& directive);
void lowerSerialLoop(Context& context, const typed::Directive& directive);
void lowerSections(Context& context, const typed::Directive& directive);
void lowerSingle(Context& context, const typed::Directive& directive);

// tasks.cpp
void lowerTask(Context& context, const typed::Directive& directive);
void lowerTaskLoop(Context& context, const typed::Directive& directive);
void lowerDependObject(Context& context, const typed::Directive& directive);
/// Waits for the earlier tasks that its DEPEND clauses name.
void awaitDependences(Context& context, const typed::Directive& directive);

// atomic.cpp
void lowerAtomic(Context& context, const typed::AtomicAccess& access);

} // namespace ufort::codegen
