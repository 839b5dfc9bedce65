#include "sema/modules/writer.h"

#include "sema/declarations/state.h"
#include "sema/modules/interface_text.h"
#include "sema/modules/module_file.h"
#include "sema/units/units.h"

namespace ufort::sema {

WrittenModule writeModule(Context& context, const typed::Scope& module, const ParseOptions& parsing) {
  const InterfaceText interface = interfaceText(context, module);
  ModuleFile file{.defaultRealKind = context.options.defaultRealKind,
                  .defaultIntegerKind = context.options.defaultIntegerKind,
                  .backslashEscapes = parsing.backslashEscapes,
                  .inferred = inferredUnits(context, module)};
  for (const Module* used : interface.uses)
    file.dependencies.push_back({used->name, used->checksum, used->installedAt});
  std::string text = formatModuleFile(file, interface.source);
  Module& defined = *context.declarations->definedBy.lookup(module.state->unit);
  defined.checksum = file.checksum;
  return {defined.name, std::move(text), !module.isSubmodule() && !module.state->separateProcedures.empty()};
}

} // namespace ufort::sema
