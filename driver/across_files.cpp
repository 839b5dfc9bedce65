#include "driver/across_files.h"

#include "codegen/backend/backend.h"
#include "driver/installation.h"
#include "driver/link.h"
#include "driver/scratch.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/Object/ELFObjectFile.h>
#include <llvm/Support/BuryPointer.h>

namespace ufort::driver {
namespace {

using codegen::AcrossFiles;
using llvm::StringRef;
using Group = llvm::SmallVector<const ObjectWithIr*, 8>;

/// Without -flto, a program with more IR than this is left as it is, since each link would take minutes.
constexpr size_t mostBytesByDefault = 24 << 20;

/// With these, the linker may bind a name to something else than its one definition.
bool rebindsNames(const Input& input) {
  constexpr StringRef options[] = {"-wrap",   "-defsym", "muldefs", "-allow-multiple-definition",
                                   "-script", "-T"};
  return input.kind == Input::Kind::LinkerOption &&
         llvm::any_of(options, [&](StringRef option) { return StringRef(input.text).contains(option); });
}

bool isWanted(const Options& options, const LinkSurvey& survey) {
  const std::optional<bool> said = options.linkTimeOptimization;
  if (survey.objectsWithIr.empty() || said == false || llvm::any_of(options.inputs, rebindsNames))
    return false;
  size_t bytes = 0;
  for (const ObjectWithIr& object : survey.objectsWithIr)
    bytes += object.ir.wasAskedFor ? 0 : object.ir.bitcode.size();
  return said == true || bytes <= mostBytesByDefault;
}

/// The names that the program shares with its shared libraries. Nothing if it is no program or library.
std::optional<llvm::StringSet<>> dynamicNames(StringRef path) {
  const auto file = llvm::expectedToOptional(llvm::object::ObjectFile::createObjectFile(path));
  const auto* program = file ? llvm::dyn_cast<llvm::object::ELFObjectFileBase>(file->getBinary()) : nullptr;
  if (!program || program->isRelocatableObject()) return std::nullopt;
  llvm::StringSet<> names;
  for (const llvm::object::ELFSymbolRef& symbol : program->getDynamicSymbolIterators())
    names.insert(llvm::expectedToOptional(symbol.getName()).value_or(""));
  return names;
}

/// Returns the path of the object.
std::optional<std::string> compileGroup(const Options& options, const Group& group,
                                        const llvm::StringSet<>& named, Diagnostics& diagnostics) {
  codegen::BackendOptions settings;
  codegen::applySettings(group.front()->ir.settings, settings);
  settings.relocation = hasLinkerOption(options, "-shared") ? codegen::Relocation::SharedLibrary
                                                            : codegen::Relocation::Executable;
  if (settings.vectorMath) settings.vectorLibrary = vectorMathLibrary();
  llvm::SmallVector<StringRef> bitcodes;
  for (const ObjectWithIr* object : group) bitcodes.push_back(object->ir.bitcode);

  auto backend = std::make_unique<codegen::Backend>("joined", settings, codegen::OutputFormat::Object);
  const std::optional<std::string> code =
      backend->emitJoined(bitcodes, [&](StringRef name) { return named.contains(name); });
  llvm::BuryPointer(std::move(backend));
  std::optional<std::string> path = code ? scratchPath("joined.o", diagnostics) : std::nullopt;
  if (!path) return std::nullopt;
  // Not through writeOutput, since the program itself is being replaced meanwhile.
  std::error_code problem;
  llvm::raw_fd_ostream out(*path, problem);
  out << *code;
  out.close();
  const bool isWritten = !problem && !out.has_error();
  out.clear_error();
  return isWritten ? path : std::nullopt;
}

/// The options with joined objects in place of those that kept IR.
std::optional<Options> withJoinedObjects(const Options& options, const LinkSurvey& survey,
                                         const llvm::StringSet<>& namedByOthers, Diagnostics& diagnostics) {
  llvm::MapVector<StringRef, Group> groups;
  for (const ObjectWithIr& object : survey.objectsWithIr) groups[object.ir.settings].push_back(&object);
  Options result = options;
  llvm::erase_if(result.inputs, [&](const Input& input) {
    return input.kind == Input::Kind::File &&
           llvm::any_of(survey.objectsWithIr,
                        [&](const ObjectWithIr& object) { return object.name == input.text; });
  });
  for (const auto& [settings, group] : groups) {
    llvm::StringSet<> named = namedByOthers;
    for (const ObjectWithIr& object : survey.objectsWithIr)
      if (object.ir.settings != settings) named.insert_range(object.symbols.keys());
    const std::optional<std::string> path = compileGroup(options, group, named, diagnostics);
    if (!path) return std::nullopt;
    result.inputs.insert(result.inputs.begin(), {Input::Kind::File, *path});
  }
  return result;
}

/// The joined objects come first, so an archive may now answer a need that a later one answered before.
bool takesSameMembers(const Options& joined, const LinkSurvey& before, Diagnostics& diagnostics) {
  const LinkSurvey after = surveyLink(linkedFiles(joined, diagnostics));
  return after.objectsWithIr.empty() && llvm::all_of(after.plainMembers.keys(), [&](StringRef member) {
           return before.plainMembers.contains(member);
         });
}

} // namespace

bool optimizeAcrossFiles(const Options& options, const LinkSurvey& survey, StringRef path,
                         LinkCommand command, Diagnostics& diagnostics) {
  if (!isWanted(options, survey)) return true;
  std::optional<llvm::StringSet<>> named = dynamicNames(path);
  if (!named) return true;
  named->insert("main");
  named->insert_range(survey.namedByPlainObjects.keys());
  named->insert_range(surveyLink(LinkedFile{libraryDirectory() + "/libufort_runtime.a", true}).undefined);
  const std::optional<Options> joined = withJoinedObjects(options, survey, *named, diagnostics);
  if (!joined || !takesSameMembers(*joined, survey, diagnostics)) return true;
  return tryTool(command(*joined)) || runTool(command(options), options, diagnostics);
}

} // namespace ufort::driver
