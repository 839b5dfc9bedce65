#include "driver/check/setup.h"

#include "checking/project/settings.h"
#include "checking/project/tree.h"
#include "driver/check/database.h"
#include "driver/installation.h"
#include "driver/preprocess.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::driver {
namespace {

using checking::absolutePath;
using checking::pathWithin;
using checking::Settings;
using llvm::StringRef;

constexpr Error<StringRef, std::string> cannotRead{"file", "cannot read '{0}': {1}"};
constexpr Error<std::string> noSources{"command-line", "there is no Fortran source in '{0}'"};
constexpr Error<StringRef> notFortran{
    "command-line", "'{0}' does not have a Fortran suffix; -x, -ffree-form or -ffixed-form reads it anyway"};
constexpr Error<std::string> badOption{"settings", "{0}"};
constexpr Error<StringRef> notForSettings{"settings", "'{0}' is only for the command line"};

/// The absolute folder that is, or holds, the first thing to be checked.
std::string startingFolder(llvm::vfs::FileSystem& files, const CheckOptions& options) {
  const std::string first = absolutePath(files, options.paths.empty() ? "." : options.paths.front());
  const auto status = files.status(first);
  return status && !status->isDirectory() ? llvm::sys::path::parent_path(first).str() : first;
}

std::optional<std::string> findSettings(llvm::vfs::FileSystem& files, const CheckOptions& options) {
  if (!options.settings.empty()) return options.settings;
  for (const std::string& start : {startingFolder(files, options), absolutePath(files, ".")})
    if (const auto folder = checking::folderWith(files, checking::settingsName, start))
      return checking::shownPath(files, *folder + "/" + checking::settingsName.str());
  return std::nullopt;
}

/// The folder of the settings, or else the repository, if the sources lie in it.
std::optional<std::string> findRoot(llvm::vfs::FileSystem& files, const CheckOptions& options,
                                    const std::optional<std::string>& settings) {
  const std::string start = startingFolder(files, options);
  if (settings)
    if (const std::string folder = absolutePath(files, *settings + "/.."); pathWithin(folder, start))
      return folder;
  return checking::folderWith(files, ".git", start);
}

void applySettings(const Settings& settings, Setup& setup, llvm::vfs::FileSystem& files,
                   Diagnostics& diagnostics) {
  CheckOptions& options = setup.options;
  for (const auto& [text, range] : settings.options) {
    Diagnostics problems(diagnostics.sources());
    CheckOptions alone;
    applyCommandLine({text.c_str()}, alone, problems);
    if (problems.hasErrors())
      diagnostics.report(range, badOption, problems.all().front().message);
    else if (!alone.paths.empty() || (text.starts_with("--") && text != "--strict") || text.starts_with("-p"))
      diagnostics.report(range, notForSettings, text);
    else
      applyCommandLine({text.c_str()}, options, problems);
  }
  for (const Settings::Text& macro : settings.defines)
    options.preprocessorOptions.push_back("-D" + macro.text);
  const auto fromRoot = [&](const std::string& path) {
    return checking::shownPath(files, llvm::sys::path::is_absolute(path) ? path : setup.root + "/" + path);
  };
  for (const auto& [folder, range] : settings.include)
    options.parsing.includeDirectories.push_back(fromRoot(folder));
  if (!settings.baseline.text.empty()) options.baseline = fromRoot(settings.baseline.text);
}

/// What the user says of all files has the last word over what the build says of one.
CheckOptions withBuildOptions(const CheckOptions& options, llvm::ArrayRef<std::string> words,
                              const SourceManager& sources) {
  CheckOptions result = options;
  result.preprocessorOptions.clear();
  Diagnostics ignored(sources);
  for (const std::string& word : words) applyCommandLine({word.c_str()}, result, ignored);
  llvm::append_range(result.preprocessorOptions, options.preprocessorOptions);
  if (options.form) result.form = options.form;
  if (options.preprocess) result.preprocess = options.preprocess;
  return result;
}

std::vector<std::string> findSources(Setup& setup, const Settings& settings, const Database& database,
                                     llvm::vfs::FileSystem& files) {
  const auto isExcluded = [&](StringRef path) {
    const std::string absolute = absolutePath(files, path);
    const std::optional<StringRef> relative = pathWithin(setup.root, absolute);
    return relative && llvm::any_of(settings.exclude, [&](const Settings::Text& pattern) {
             return checking::fitsPattern(pattern.text, *relative);
           });
  };
  std::vector<std::string> paths = setup.options.paths;
  if (paths.empty() && setup.options.database.empty()) paths = {"."};
  if (paths.empty())
    for (const auto& [path, words] : database)
      if (!isExcluded(path)) paths.push_back(path);
  // What is asked for by name is checked, even if the settings exclude it.
  checking::Tree tree = checking::findFiles(
      files, paths, [](StringRef path) { return checking::languageOf(path).has_value(); },
      [&](StringRef path, StringRef start) {
        return isExcluded(path) && (start == "." || !isExcluded(start));
      });
  setup.skipped = std::move(tree.buildFolders);
  llvm::append_range(setup.skipped, tree.unreadableFolders);
  return std::move(tree.files);
}

void checkPaths(const CheckOptions& options, llvm::vfs::FileSystem& files, Diagnostics& diagnostics) {
  for (const std::string& path : options.paths) {
    const auto status = files.status(path);
    if (!status)
      diagnostics.report({}, cannotRead, path, status.getError().message());
    else if (!status->isDirectory() && !checking::languageOf(path) && !options.nextLanguage && !options.form)
      diagnostics.report({}, notFortran, path);
  }
}

} // namespace

checking::Input inputFor(const std::string& path, const CheckOptions& options) {
  const Language language = options.nextLanguage.value_or(
      checking::languageOf(path).value_or(Language{ast::SourceForm::Free, false}));
  checking::Input input{path, options.parsing};
  input.parsing.form = options.form.value_or(language.form);
  input.parsing.mayFallBackToFreeForm = !options.form && input.parsing.form == ast::SourceForm::Fixed;
  if (options.alreadyPreprocessed || options.preprocess == false)
    input.preprocessing = checking::Preprocessing::Never;
  else if (options.preprocess.value_or(language.preprocessed))
    input.preprocessing = checking::Preprocessing::Always;
  input.macros = predefinedMacroOptions();
  for (const std::string& option : options.preprocessorOptions) {
    if (option.starts_with("-D") || option.starts_with("-U")) input.macros.push_back(option);
    if (option.starts_with("-I")) input.parsing.includeDirectories.push_back(option.substr(2));
  }
  if (options.parsing.openMp) input.macros.emplace_back(openMpMacroOption);
  input.parsing.includeDirectories.push_back(intrinsicModuleDirectory());
  return input;
}

const SourceFile* loadFile(StringRef path, SourceManager& sources, Diagnostics& diagnostics) {
  const llvm::ErrorOr<const SourceFile*> file = sources.load(path);
  if (!file) diagnostics.report({}, cannotRead, path, file.getError().message());
  return file ? *file : nullptr;
}

Setup setUp(const CheckOptions& given, llvm::ArrayRef<const char*> arguments, SourceManager& sources,
            Diagnostics& diagnostics) {
  llvm::vfs::FileSystem& files = sources.fileSystem();
  Setup setup;
  const std::optional<std::string> settingsPath = findSettings(files, given);
  const std::optional<std::string> root = findRoot(files, given, settingsPath);
  setup.root = root.value_or(startingFolder(files, given));
  Settings settings;
  if (const SourceFile* file = settingsPath ? loadFile(*settingsPath, sources, diagnostics) : nullptr)
    settings = checking::parseSettings(*file, diagnostics);
  // The run that makes the baseline cannot need it.
  if (!given.newBaseline.empty()) settings.baseline = {};
  applySettings(settings, setup, files, diagnostics);
  CheckOptions& options = setup.options;
  applyCommandLine(arguments, options, diagnostics);
  checkPaths(options, files, diagnostics);
  const Database database =
      options.database.empty() ? Database() : readDatabase(options.database, sources, diagnostics);
  if (diagnostics.hasErrors()) return setup;

  checking::Project& project = setup.project;
  project.options = options.checking;
  for (const std::string& path : findSources(setup, settings, database, files)) {
    const auto entry = database.find(absolutePath(files, path));
    const CheckOptions own =
        entry == database.end() ? options : withBuildOptions(options, entry->second, sources);
    project.inputs.push_back(inputFor(path, own));
    // The files call one another, so they must agree.
    project.options.defaultRealKind = std::max(project.options.defaultRealKind, own.checking.defaultRealKind);
    project.options.defaultIntegerKind =
        std::max(project.options.defaultIntegerKind, own.checking.defaultIntegerKind);
  }

  project.roots = options.paths.empty() ? std::vector<std::string>{"."} : options.paths;
  if (root) project.roots.push_back(*root);
  project.intrinsicModules = intrinsicModuleDirectory();
  project.conventions = std::move(settings.conventions);
  project.conventions.readsDocumentation = true;
  project.policy = options.policy;
  return setup;
}

void requireSources(const Setup& setup, Diagnostics& diagnostics) {
  const CheckOptions& options = setup.options;
  const std::vector<std::string> searched =
      !options.paths.empty() ? options.paths : std::vector{options.database.empty() ? "." : options.database};
  if (setup.project.inputs.empty()) diagnostics.report({}, noSources, llvm::join(searched, "', '"));
}

} // namespace ufort::driver
