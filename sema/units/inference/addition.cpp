#include "sema/units/inference/addition.h"

#include "sema/calls/external_calls.h"
#include "sema/units/declarations/declarations.h"
#include "sema/units/inference/comments.h"
#include "sema/units/inference/inference.h"
#include "sema/units/state.h"

namespace ufort::sema {

void Inference::turnTo(const typed::Program& more, const Conventions& conventions) {
  program = more;
  conflicts.clear();
  documentation.add(context, conventions, numericEntitiesOf(context));
  survey.add(more, context.units->scopes);
  for (const auto& [linkName, definition] : externalDefinitions(more)) definitions[linkName] = definition;
  for (const Range line : context.units->ignoredLines) ignored[line.begin] = line.end;
}

void beginAddition(Context& context) {
  UnitState& state = *context.units;
  state.scopes.clear();
  state.annotations.clear();
  state.abstractEntities.clear();
  state.ignoredLines.clear();
}

void analyzeAddition(Context& context, const typed::Program& more, const Conventions& conventions) {
  finishComments(context);
  checkAbstractEntities(context);
  Inference& inference = *context.units->inference;
  inference.turnTo(more, conventions);
  inference.run();
  inference.report();
}

} // namespace ufort::sema
