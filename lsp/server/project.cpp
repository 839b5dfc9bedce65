#include "lsp/server/project.h"

#include "checking/language.h"
#include "checking/revision.h"
#include "driver/check/host.h"
#include "lsp/features/describe.h"
#include "lsp/features/diagnostics.h"

#include <llvm/ADT/StringSet.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;

/// The open files and those beside them. Whatever lies below may be a whole home folder.
std::vector<std::string> filesBeside(Overlay& files) {
  std::vector<std::string> paths;
  for (const auto& [path, document] : files.documents) {
    if (checking::languageOf(path)) paths.push_back(path);
    std::error_code problem;
    for (auto entry = files.dir_begin(llvm::sys::path::parent_path(path), problem);
         !problem && entry != llvm::vfs::directory_iterator(); entry.increment(problem))
      if (checking::languageOf(entry->path()) && files.exists(entry->path()))
        paths.push_back(entry->path().str());
  }
  return paths;
}

} // namespace

Project::Project(const Workspace& workspace, const Documents& documents)
    : files(documents, workspace.folders),
      host{[this](StringRef text) { return driver::expandWithCpp(text, errors); }},
      abilities(workspace.abilities) {
  if (!workspace.folders.empty()) std::ignore = llvm::sys::fs::set_current_path(workspace.folders.front());
  setUp(workspace);

  // An open file is checked even if it is excluded, lies elsewhere, or has never been saved.
  llvm::StringSet<> known;
  for (const checking::Input& input : inputs()) known.insert(realPath(input.path));
  for (const auto& [path, document] : documents)
    if (!known.contains(path) && checking::languageOf(path))
      inputs().push_back(driver::inputFor(checking::shownPath(files, path), setup.options));
}

void Project::setUp(const Workspace& workspace) {
  std::vector<const char*> arguments;
  driver::CheckOptions given;
  const auto add = [&](llvm::ArrayRef<std::string> words) {
    for (const std::string& word : words) arguments.push_back(word.c_str());
    given = {};
    driver::applyCommandLine(arguments, given, errors);
  };
  add(workspace.arguments);
  const std::vector<std::string> paths = workspace.folders.empty() ? filesBeside(files) : workspace.folders;
  const bool namesFiles = !given.paths.empty() || !given.database.empty();
  if (!namesFiles && workspace.folders.size() != 1) add(paths);
  // With nothing to go by, the folder that the server happens to run in would be searched.
  const std::vector<std::string> nothing{"-ffree-form", "/dev/null"};
  if (!namesFiles && paths.empty()) add(nothing);
  setup = driver::setUp(given, arguments, sources, errors);
  if (!errors.hasErrors()) return;

  // Names can be looked up whatever is wrong with the settings.
  Diagnostics ignored(sources);
  arguments = {"--settings", "/dev/null"};
  add(paths.empty() ? nothing : paths);
  setup = driver::setUp(given, arguments, sources, ignored);
}

void Project::check() {
  const bool isSetUp = !errors.hasErrors();
  analysis = checking::analyze(sources, setup.project, host);
  for (const auto& [index, file] : llvm::enumerate(analysis->files))
    fileIndexes[realPath(file.input->path)] = index;
  // Findings that rest on wrong settings would mislead.
  if (!isSetUp ||
      llvm::any_of(analysis->errors, [](const Diagnostic& error) { return error.name == "settings"; })) {
    analysis->findings.clear();
    fileIndexes.clear();
  }
  dropKnownFindings();
  view.emplace(sources, files, *analysis, abilities);
  for (const auto& [path, document] : files.documents) prepare(path);
}

void Project::dropKnownFindings() {
  const SourceFile* file =
      setup.options.baseline.empty() ? nullptr : driver::loadFile(setup.options.baseline, sources, errors);
  if (!file) return;
  const std::vector<bool> isKnown = checking::findKnown(checking::baselineOf(*analysis, setup.root),
                                                        checking::parseBaseline(*file, errors));
  std::vector<Diagnostic> all = std::exchange(analysis->findings, {});
  for (const auto& [index, finding] : llvm::enumerate(all))
    if (!isKnown[index]) analysis->findings.push_back(std::move(finding));
}

const checking::ParsedFile* Project::find(StringRef realPath) const {
  const auto found = fileIndexes.find(realPath);
  return found == fileIndexes.end() ? nullptr : &analysis->files[found->second];
}

std::string Project::control(const checking::ParsedFile& file) {
  return checking::formatBaseline(checking::reviseUnchanged(*analysis, file, host));
}

bool Project::revise(const checking::ParsedFile& file, Document document, StringRef control) {
  // The old text is read now, since the keys of its diagnostics are made from that.
  std::ignore = sources.writtenLines(file.input->path);
  files.documents[realPath(file.input->path)] = std::move(document);
  Diagnostics ignored(sources);
  if (!checking::revise(*analysis, file,
                        checking::parseBaseline(sources.addBuffer("control", control), ignored), host))
    return false;
  isRevised = true;
  view->forget(analysis->files.back().input->path);
  prepare(analysis->files.back().input->path);
  return true;
}

void Project::prepare(StringRef path) {
  // The first unit that is asked for settles those that are only likely.
  for (const typed::Mention& mention : view->indexed(path).mentions)
    if (unitOf(*view, *mention.symbol)) return;
}

Report Project::report() {
  Report report;
  const auto add = [&](const Diagnostic& diagnostic, std::vector<std::string>& placeless) {
    const std::optional<Span> span = view->spanOf(diagnostic.range);
    if (!span) return placeless.push_back(diagnostic.message);
    json::Value& list = report.diagnostics.try_emplace(span->source->uri, json::Array()).first->second;
    list.getAsArray()->push_back(toProtocol(*view, diagnostic));
  };
  for (const Diagnostic& each : llvm::concat<const Diagnostic>(analysis->gaps, analysis->findings))
    add(each, report.remarks);
  if (isRevised) return report;

  for (const Diagnostic& error : analysis->errors) add(error, report.problems);
  for (const Diagnostic* error : errors.sorted()) {
    add(*error, report.problems);
    // The file may not be open, and without it nothing says why there are no findings.
    if (const Position at = sources.position(error->range.begin); at.line != 0)
      report.problems.push_back((at.path + ":" + llvm::Twine(at.line) + ": " + error->message).str());
  }
  for (const auto& [path, text] : files.read) report.digests[path] = digestOfSaved(files.uriFor(path), text);
  for (const auto& [path, document] : files.documents) report.digests[path] = document.digest;
  return report;
}

} // namespace ufort::lsp
