// The `ufort` command: compiles each source file, then links, and under --run runs the result.

#include "driver/big_stack.h"
#include "driver/compile.h"
#include "driver/heap.h"
#include "driver/link.h"
#include "driver/messages.h"
#include "driver/other_languages.h"
#include "driver/process.h"
#include "driver/query.h"
#include "driver/scratch.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>

#include <unistd.h>

namespace ufort::driver {
namespace {

/// Runs a step that belongs to no source file, and shows what it has to say, if anything.
bool runStep(const Options& options, llvm::function_ref<void(Diagnostics&)> step) {
  const SourceManager sources;
  Diagnostics diagnostics(sources, options.policy);
  step(diagnostics);
  return diagnostics.sorted().empty() || showDiagnostics(diagnostics, options);
}

bool compileEach(const Options& options) {
  bool succeeded = true;
  for (const Input& input : options.inputs)
    if (input.kind == Input::Kind::Source) succeeded &= compile(input, outputPath(input, options), options);
  return succeeded;
}

/// Replaces each source file among the inputs by a temporary object.
bool compileForLinking(Options& options, Diagnostics& diagnostics) {
  bool succeeded = true;
  for (Input& input : options.inputs) {
    if (input.kind != Input::Kind::Source) continue;
    const auto object = scratchPath(llvm::sys::path::stem(input.text).str() + ".o", diagnostics);
    if (!object) return false;
    succeeded &= compile(input, *object, options);
    input = {Input::Kind::File, *object};
  }
  return succeeded;
}

bool buildProgram(Options& options, Diagnostics& diagnostics) {
  // Libraries and linker options, -shared among them, are inputs too. A debugger refers to any name.
  options.lowering.isWholeProgram =
      options.inputs.size() == 1 && options.lowering.optimize && !options.lowering.debugInfo;
  if (options.lowering.isWholeProgram) options.backend.acrossFiles = codegen::AcrossFiles::No;
  return compileForLinking(options, diagnostics) &&
         link(options, options.output.empty() ? "a.out" : options.output, diagnostics);
}

/// Leaves nothing behind, not even module files. Returns only on failure.
void buildAndRun(Options& options, Diagnostics& diagnostics) {
  const std::optional<std::string> folder = scratchFolder(diagnostics);
  if (!folder) return;
  const auto first = llvm::find_if(
      options.inputs, [](const Input& input) { return input.kind != Input::Kind::LinkerOption; });
  Command arguments = {llvm::sys::path::stem(first->text).str()};
  llvm::append_range(arguments, options.programArguments);
  // What was just compiled must come before any older module file.
  options.modulePaths = {*folder};
  options.parsing.includeDirectories.push_back(std::exchange(options.moduleDirectory, *folder));
  options.output = *folder + "/program";
  if (!buildProgram(options, diagnostics)) return;
  if (!diagnostics.sorted().empty()) showDiagnostics(diagnostics, options);
  finishDiagnostics();
  becomeProgram(options.output, arguments, diagnostics);
}

bool drive(llvm::ArrayRef<const char*> arguments) {
  Options options;
  if (const std::optional<Command> command = commandForOtherLanguage(arguments))
    return runStep(options, [&](Diagnostics& diagnostics) { runTool(*command, options, diagnostics); });
  if (!runStep(options,
               [&](Diagnostics& diagnostics) { options = parseCommandLine(arguments, diagnostics); }))
    return false;
  if (options.query)
    return runStep(options, [&](Diagnostics& diagnostics) {
      answer(*options.query, options, llvm::outs(), diagnostics);
    });
  if (options.verbose) printVersion(llvm::errs());
  if (options.stage() != Stage::Link) return compileEach(options);

  bool built = false;
  runStep(options, [&](Diagnostics& diagnostics) {
    if (options.checking.inferUnits) diagnostics.allowAsWarning("unit-mismatch");
    if (options.run)
      buildAndRun(options, diagnostics);
    else
      built = buildProgram(options, diagnostics);
  });
  return built;
}

void prepareProcess(const char* name) {
  prepareHeap();
  removeScratchOnSignal();
  llvm::sys::AddSignalHandler(
      [](void*) {
        llvm::errs() << "ufort: internal compiler error; please report it, with the source file\n";
      },
      nullptr);
  llvm::sys::PrintStackTraceOnErrorSignal(name);
}

} // namespace
} // namespace ufort::driver

int main(int count, const char** arguments) {
  using namespace ufort::driver;
  prepareProcess(arguments[0]);
  bool succeeded = false;
  runOnBigStack([&] { succeeded = drive({arguments + 1, arguments + count}); });
  finishDiagnostics();
  removeScratch();
  llvm::outs().flush();
  // Skip the destructors of LLVM's globals.
  _exit(succeeded ? EXIT_SUCCESS : EXIT_FAILURE);
}
