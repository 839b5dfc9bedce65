#include "driver/link.h"

#include "codegen/link_notes.h"
#include "driver/across_files.h"
#include "driver/installation.h"
#include "driver/link_survey.h"
#include "driver/process.h"
#include "driver/scratch.h"
#include "runtime/abi/process_symbol.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/units/link/link.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Program.h>

namespace ufort::driver {
namespace {

constexpr Error<llvm::StringRef> unfitIntrinsic{
    "intrinsic-argument", "nothing defines '{0}', and the arguments do not fit the intrinsic of that name"};

constexpr Error<llvm::StringRef> hiddenIntrinsic{
    "hidden-intrinsic",
    "nothing defines '{0}'; the standard that -std= names has no such intrinsic, so add -fall-intrinsics"};

constexpr Error<> noMainProgram{"no-main-program",
                                "none of the files has a main program; to compile only, add -c"};

constexpr Error<llvm::StringRef, llvm::StringRef> oldConvention{
    "old-object", "'{0}' was compiled by ufort 0.1.0, which passed the arguments of '{1}' in another way; "
                  "compile it again"};

constexpr Warning<llvm::StringRef, llvm::StringRef> unlikeGfortran{
    "foreign-layout",
    "'{0}' was compiled by gfortran, which does not lay out the arguments of '{1}' as ufort does"};
constexpr Note<> whatIsUnlike{
    "they differ on a component that is an allocatable or pointer array or has a deferred "
    "length, and on VALUE for what gfortran does not pass by value"};

constexpr Error<llvm::StringRef> mixedModuleFiles{
    "stale-object",
    "one object knows '{0}' from gfortran's module file, and another from ufort's; remove the "
    "module file that is left from an earlier build, and compile its users again"};

void checkModuleFiles(const LinkSurvey& survey, Diagnostics& diagnostics) {
  llvm::StringSet<> own;
  for (llvm::StringRef line : llvm::split(survey.notes, '\n'))
    if (line.starts_with(static_cast<char>(codegen::LinkNote::OwnConvention))) own.insert(line.drop_front());
  for (llvm::StringRef line : llvm::split(survey.notes, '\n'))
    if (line.starts_with(static_cast<char>(codegen::LinkNote::GfortranConvention)) &&
        own.erase(line.drop_front()))
      diagnostics.report({}, mixedModuleFiles, line.drop_front());
}

/// Names each object that disagrees with ufort's about a procedure. Returns whether the link can go on.
bool checkConventions(const LinkSurvey& survey, Diagnostics& diagnostics) {
  using codegen::LinkNote;
  checkModuleFiles(survey, diagnostics);
  for (const ForeignObject& object : survey.foreignObjects)
    for (const llvm::StringRef line : llvm::split(survey.notes, '\n')) {
      if (line.empty()) continue;
      const auto note = static_cast<LinkNote>(line.front());
      if (note == LinkNote::OwnConvention || note == LinkNote::GfortranConvention) continue;
      const llvm::StringRef symbol = line.drop_front();
      if (note != LinkNote::ChangedIndirect && !object.symbols.contains(symbol)) continue;
      if ((note == LinkNote::UnlikeGfortran) != (object.maker == ForeignObject::Maker::Gfortran)) continue;
      const llvm::StringRef name = symbol.drop_back(symbol.ends_with("_") ? 1 : 0);
      if (note == LinkNote::UnlikeGfortran)
        diagnostics.report({}, unlikeGfortran, object.name, name).note(whatIsUnlike);
      else
        diagnostics.report({}, oldConvention, object.name, name);
      break;
    }
  return !diagnostics.hasErrors();
}

/// libgfortran.a refers to these weakly, so they are not linked for it, yet calls them all if one is there.
constexpr const char* weakThreadFunctions[] = {
    "cond_broadcast", "cond_destroy", "cond_init",  "cond_wait",     "create",     "getspecific",
    "join",           "key_create",   "key_delete", "mutex_destroy", "mutex_init", "mutex_lock",
    "mutex_trylock",  "mutex_unlock", "self",       "setspecific"};

std::string linkerArgument(const Input& input) {
  return input.kind == Input::Kind::Library ? "-l" + input.text : input.text;
}

bool isOfOpenMpLibrary(llvm::StringRef symbol) { return symbol.starts_with("__kmpc_"); }

Command linkCommand(const Options& options, const LinkSurvey& survey, llvm::StringRef output) {
  Command command = linker(options);
  llvm::append_values(command, "-o", output.str());
  if (options.verbose) command.emplace_back("-v");
  if (options.backend.relocation == codegen::Relocation::Fixed) command.emplace_back("-no-pie");
  if (options.backend.profiles) command.emplace_back("-pg");
  // Objects from C need GCC's library.
  if (options.coverage) command.emplace_back("--coverage");
  command.emplace_back("-Wl,--gc-sections");
  // A library shares the program's units. It stays loaded, as they may hold the addresses of its code.
  command.emplace_back(hasLinkerOption(options, "-shared")
                           ? "-Wl,-z,nodelete"
                           : "-Wl,--export-dynamic-symbol=" UFORT_PROCESS_SYMBOL);
  for (const std::string& directory : options.libraryDirectories) command.push_back("-L" + directory);
  for (const Input& input : options.inputs) command.push_back(linkerArgument(input));

  // CMake reads -L and -l from the output of -v, for programs that it links with another language's compiler.
  llvm::append_values(command, "-L" + libraryDirectory(), "-lufort_runtime");
  // The plain name is only there if gfortran itself is installed.
  if (survey.needsGfortranRuntime && hasLinkerOption(options, "-static")) {
    llvm::append_values(command, "-lgfortran", "-lquadmath");
    for (const char* function : weakThreadFunctions)
      command.push_back(std::string("-Wl,-u,pthread_") + function);
  } else if (survey.needsGfortranRuntime) {
    command.emplace_back("-l:libgfortran.so.5");
  }
  if (options.lowering.threads || llvm::any_of(survey.undefined, isOfOpenMpLibrary))
    command.emplace_back("-lomp");
  command.emplace_back("-lm");
  return command;
}

/// The linker drops the objects' unit sections. A shared library gets one of its own, which is never loaded,
/// so that the programs that use it can be checked. Returns the inputs that bring it in.
std::optional<Command> carryUnitRecords(const Options& options, const LinkSurvey& survey,
                                        Diagnostics& diagnostics) {
  if (!hasLinkerOption(options, "-shared") || survey.unitRecords.empty()) return Command();
  std::string assembly;
  llvm::raw_string_ostream out(assembly);
  out << ".section .note.GNU-stack,\"\",@progbits\n.section " << unitSection << ",\"\",@progbits\n";
  for (const std::string& record : survey.unitRecords) {
    out << ".ascii \"";
    out.write_escaped(record) << "\"\n";
  }
  const std::optional<std::string> path = scratchPath("units.s", diagnostics);
  if (!path || !writeOutput(*path, assembly, diagnostics)) return std::nullopt;
  return Command{*path};
}

} // namespace

bool hasLinkerOption(const Options& options, llvm::StringRef prefix) {
  return llvm::any_of(options.inputs, [&](const Input& input) {
    return input.kind == Input::Kind::LinkerOption && llvm::StringRef(input.text).starts_with(prefix);
  });
}

std::string vectorMathLibrary() {
  const SourceManager sources;
  Diagnostics ignored(sources);
  static const std::string answer = askTool({"cc", "-print-file-name=libmvec.so"}, ignored);
  return llvm::StringRef(answer).rtrim('\n').str();
}

Command linker(const Options& options) {
  // For a small program gold is the quickest: bfd is slower to link, and lld is slower to start.
  if (hasLinkerOption(options, "-fuse-ld=") || !llvm::sys::findProgramByName("ld.gold")) return {"cc"};
  return {"cc", "-fuse-ld=gold"};
}

bool link(const Options& options, llvm::StringRef output, Diagnostics& diagnostics) {
  const LinkSurvey survey = surveyLink(linkedFiles(options, diagnostics));
  if (!checkConventions(survey, diagnostics)) return false;
  // Of two definitions the first counts, and an object's comes before a shared library's.
  std::vector<std::string> records = survey.unitRecords;
  llvm::append_range(records, survey.sharedUnitRecords);
  if (!sema::checkLinkedUnits(records, diagnostics)) return false;
  const std::optional<Command> carriers = carryUnitRecords(options, survey, diagnostics);
  if (!carriers) return false;
  const auto runLinker = [&](llvm::StringRef path) {
    const auto commandFor = [&](const Options& inputs) {
      Command command = linkCommand(inputs, survey, path);
      llvm::append_range(command, *carriers);
      return command;
    };
    return runTool(commandFor(options), options, diagnostics) &&
           optimizeAcrossFiles(options, survey, path, commandFor, diagnostics);
  };
  if (replaceFile(output, runLinker, diagnostics)) return true;
  if (llvm::is_contained(survey.undefined, "main") && !hasLinkerOption(options, "-shared"))
    diagnostics.report({}, noMainProgram);
  for (llvm::StringRef name : survey.undefined) {
    if (!name.consume_back("_")) continue;
    const bool isIntrinsic = sema::isIntrinsicFunction(name) || sema::isIntrinsicSubroutine(name);
    if (isIntrinsic && sema::standardOfIntrinsic(name) > options.checking.standard)
      diagnostics.report({}, hiddenIntrinsic, name);
    else if (sema::isPosixExtension(name))
      diagnostics.report({}, unfitIntrinsic, name);
  }
  return false;
}

} // namespace ufort::driver
