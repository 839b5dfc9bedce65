#include "sema/modules/writer.h"

#include "sema/modules/interface_text.h"
#include "sema/modules/module_file.h"
#include "sema/units/units.h"

#include <llvm/Support/MemoryBuffer.h>

namespace ufort::sema {
namespace {

constexpr Error<std::string, std::string> cannotWrite{"module-file",
                                                      "cannot write the module file '{0}': {1}"};

} // namespace

void writeModuleFile(Context& context, Module& module, const ParseOptions& parsing) {
  const InterfaceText interface = interfaceText(context, *module.scope);
  ModuleFile file{.defaultRealKind = context.options.defaultRealKind,
                  .backslashEscapes = parsing.backslashEscapes,
                  .inferred = inferredUnits(context, *module.scope)};
  for (const Module* used : interface.uses) file.dependencies.push_back({used->name, used->checksum});
  const std::string text = formatModuleFile(file, interface.source);
  module.checksum = file.checksum;

  const std::string path = moduleFilePath(context.options.moduleDirectory, module.name);
  if (const auto old = llvm::MemoryBuffer::getFile(path); old && (*old)->getBuffer() == text) return;
  llvm::Error failure = llvm::writeToOutput(path, [&](llvm::raw_ostream& out) {
    out << text;
    return llvm::Error::success();
  });
  if (failure) context.report({}, cannotWrite, path, errorToErrorCode(std::move(failure)).message());
}

} // namespace ufort::sema
