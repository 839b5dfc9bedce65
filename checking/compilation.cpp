#include "checking/compilation.h"

#include "sema/calls/external_calls.h"
#include "sema/units/units.h"
#include "sema/warnings/usage.h"

namespace ufort::checking {

Compiled checkFile(sema::Context& context, sema::ModuleLoader& loader, const ast::File& file,
                   const ParseOptions& parsing) {
  Compiled result{sema::check(context, loader, {&file}, file.units)};
  Diagnostics& diagnostics = context.diagnostics;
  if (diagnostics.limitReached()) return result;
  sema::checkExternalCalls(context, result.program);
  // Inference only reads the typed tree, so that is whole whatever it finds.
  if (context.options.inferUnits) diagnostics.allowAsWarning("unit-mismatch");
  sema::checkUnits(context, result.program);
  if (!diagnostics.hasErrors()) sema::warnOfUsage(context, result.program);
  if (diagnostics.hasErrors()) return result;
  for (const typed::Scope* module : result.program.modules)
    result.modules.push_back(sema::writeModule(context, *module, parsing));
  return result;
}

} // namespace ufort::checking
