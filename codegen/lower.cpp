#include "codegen/lower.h"

#include "codegen/debug/debug_info.h"
#include "codegen/objects/tables.h"
#include "codegen/openmp/openmp.h"
#include "codegen/procedures/definitions.h"
#include "codegen/procedures/ieee_scope.h"
#include "codegen/procedures/linkage.h"
#include "codegen/storage/statics.h"

namespace ufort::codegen {

void lower(const typed::Program& program, Diagnostics& diagnostics, const LowerOptions& options,
           llvm::Module& module) {
  FileContext file(module, diagnostics, options);
  std::vector<const typed::Procedure*> procedures;
  for (const typed::Scope* scope : program.modules) llvm::append_range(procedures, scope->contained);
  llvm::append_range(procedures, program.procedures);

  for (const typed::Procedure* procedure : procedures) declareProcedure(file, *procedure);
  defineGlobalData(file, program);
  defineTables(file, program);
  withDebugInfo(file, program, [&] {
    for (const typed::Procedure* procedure : procedures) defineProcedure(file, *procedure);
  });
  if (options.threads && options.optimize) allowForOtherThreads(module);
  pinArithmetic(file);
  embedLinkNotes(file);
}

} // namespace ufort::codegen
