#include "sema/trail.h"

#include "sema/declarations/state.h"

namespace ufort::sema {

Trail& trailOf(Context& context) { return context.declarations->trail; }

} // namespace ufort::sema
