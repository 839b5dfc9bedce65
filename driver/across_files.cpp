#include "driver/across_files.h"

#include "codegen/backend/backend.h"
#include "driver/installation.h"
#include "driver/link.h"
#include "driver/scratch.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/Object/ELFObjectFile.h>
#include <llvm/Support/BuryPointer.h>

namespace ufort::driver {
namespace {

using codegen::AcrossFiles;
using llvm::StringRef;
using Group = llvm::SmallVector<const ObjectWithIr*, 8>;

/// Without -flto, a program with more IR than this is left as it is, since each link would take minutes.
constexpr size_t mostOwnBytes = 16 << 20;
/// Of members that even the smallest program may join.
constexpr size_t spareBytes = 128 << 10;

/// With these, the linker may bind a name to something else than its one definition.
bool rebindsNames(const Input& input) {
  constexpr StringRef options[] = {"-wrap",   "-defsym", "muldefs", "-allow-multiple-definition",
                                   "-script", "-T"};
  return input.kind == Input::Kind::LinkerOption &&
         llvm::any_of(options, [&](StringRef option) { return StringRef(input.text).contains(option); });
}

/// The two ends of a call that is worth inlining.
using Call = std::pair<const ObjectWithIr*, const ObjectWithIr*>;

std::vector<Call> callsWorthInlining(const LinkSurvey& survey) {
  llvm::StringMap<const ObjectWithIr*> owners;
  for (const ObjectWithIr& object : survey.objectsWithIr)
    for (const std::string& name : object.ir.small) owners[name] = &object;
  llvm::SetVector<Call, std::vector<Call>> calls;
  for (const ObjectWithIr& object : survey.objectsWithIr)
    for (const std::string& name : object.ir.hot)
      if (const ObjectWithIr* owner = owners.lookup(name)) calls.insert({&object, owner});
  return calls.takeVector();
}

/// A library may be linked into hundreds of test programs, and must not be compiled whole for each. So unless
/// -flto asks, members of archives are joined only for calls that are worth inlining, the cheapest first,
/// until they weigh as much as the program's own objects.
Group objectsToJoin(const Options& options, const LinkSurvey& survey) {
  const std::optional<bool> said = options.linkTimeOptimization;
  if (said == false || llvm::any_of(options.inputs, rebindsNames)) return {};
  llvm::SmallSetVector<const ObjectWithIr*, 8> chosen;
  size_t ownBytes = 0;
  for (const ObjectWithIr& object : survey.objectsWithIr) {
    const bool isAskedFor = said || object.ir.wasAskedFor;
    if (isAskedFor || !object.isMember) chosen.insert(&object);
    if (!isAskedFor && !object.isMember) ownBytes += object.ir.bitcode.size();
  }
  if (ownBytes > mostOwnBytes) return {};

  const auto bytesOf = [&](const ObjectWithIr* object) {
    return chosen.contains(object) ? 0 : object->ir.bitcode.size();
  };
  const auto costOf = [&](const Call& call) { return bytesOf(call.first) + bytesOf(call.second); };
  std::vector<Call> calls = callsWorthInlining(survey);
  llvm::sort(calls,
             [&](const Call& a, const Call& b) { return std::pair(costOf(a), a) < std::pair(costOf(b), b); });
  size_t allowance = ownBytes + spareBytes;
  for (const Call& call : calls) {
    if (costOf(call) > allowance) continue;
    allowance -= costOf(call);
    chosen.insert_range(std::array{call.first, call.second});
  }
  return chosen.takeVector();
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

/// The options with joined objects in place of the chosen ones.
std::optional<Options> withJoinedObjects(const Options& options, const LinkSurvey& survey,
                                         const Group& chosen, const llvm::StringSet<>& namedByOthers,
                                         Diagnostics& diagnostics) {
  llvm::MapVector<StringRef, Group> groups;
  for (const ObjectWithIr* object : chosen) groups[object->ir.settings].push_back(object);
  Options result = options;
  llvm::erase_if(result.inputs, [&](const Input& input) {
    return input.kind == Input::Kind::File &&
           llvm::any_of(chosen, [&](const ObjectWithIr* object) { return object->name == input.text; });
  });
  for (const auto& [settings, group] : groups) {
    llvm::StringSet<> named = namedByOthers;
    for (const ObjectWithIr& object : survey.objectsWithIr)
      if (!llvm::is_contained(group, &object)) named.insert_range(object.symbols.keys());
    const std::optional<std::string> path = compileGroup(options, group, named, diagnostics);
    if (!path) return std::nullopt;
    result.inputs.insert(result.inputs.begin(), {Input::Kind::File, *path});
  }
  return result;
}

/// The joined objects come first, so an archive may now answer a need that a later one answered before.
bool takesSameMembers(const Options& joined, const LinkSurvey& before, Diagnostics& diagnostics) {
  const LinkSurvey after = surveyLink(linkedFiles(joined, diagnostics));
  return llvm::all_of(after.members.keys(),
                      [&](StringRef member) { return before.members.contains(member); });
}

} // namespace

bool optimizeAcrossFiles(const Options& options, const LinkSurvey& survey, StringRef path,
                         LinkCommand command, Diagnostics& diagnostics) {
  const Group chosen = objectsToJoin(options, survey);
  if (chosen.empty()) return true;
  std::optional<llvm::StringSet<>> named = dynamicNames(path);
  if (!named) return true;
  named->insert("main");
  named->insert_range(survey.namedByPlainObjects.keys());
  named->insert_range(surveyLink(LinkedFile{libraryDirectory() + "/libufort_runtime.a", true}).undefined);
  const std::optional<Options> joined = withJoinedObjects(options, survey, chosen, *named, diagnostics);
  if (!joined || !takesSameMembers(*joined, survey, diagnostics)) return true;
  return tryTool(command(*joined)) || runTool(command(options), options, diagnostics);
}

} // namespace ufort::driver
