#include "driver/compile.h"

#include "checking/compilation.h"
#include "checking/module_files.h"
#include "codegen/backend/backend.h"
#include "codegen/backend/coverage.h"
#include "driver/dependencies.h"
#include "driver/installation.h"
#include "driver/link.h"
#include "driver/link_survey.h"
#include "driver/messages.h"
#include "driver/preprocess.h"
#include "driver/reports.h"
#include "driver/scratch.h"
#include "frontend/ast/print.h"
#include "frontend/verify.h"
#include "sema/modules/module_file.h"
#include "sema/units/link/link.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/BuryPointer.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::driver {
namespace {

constexpr Error<llvm::StringRef, llvm::StringRef> cannotRead{"file", "cannot read '{0}': {1}"};
constexpr Error<std::string, std::string> cannotWriteModule{"module-file",
                                                            "cannot write the module file '{0}': {1}"};

/// What the phases of one file share.
struct Compilation {
  const Input& input;
  const Options& options;
  SourceManager sources = {};
  Diagnostics diagnostics{sources, options.policy};
  Arena arena = {};
  std::unique_ptr<codegen::Backend> backend = nullptr;
  std::vector<std::string> moduleFiles = {};
};

bool needsPreprocessing(const Input& input, llvm::StringRef text, const Options& options) {
  if (options.alreadyPreprocessed) return false;
  const bool showsNeed = options.preprocessesOnSight && (!options.preprocessorOptions.empty() ||
                                                         text.starts_with("#") || text.contains("\n#"));
  return options.preprocess.value_or(input.language.preprocessed || options.stage() == Stage::Preprocess ||
                                     showsNeed);
}

const SourceFile* readSource(Compilation& compilation) {
  const std::string& path = compilation.input.text;
  const auto bytes = llvm::MemoryBuffer::getFileOrSTDIN(path);
  if (!bytes) {
    compilation.diagnostics.report({}, cannotRead, path, bytes.getError().message());
    return nullptr;
  }
  const std::string name = path == "-" ? "<stdin>" : path;
  if (!needsPreprocessing(compilation.input, (*bytes)->getBuffer(), compilation.options))
    return &compilation.sources.addBuffer(name, (*bytes)->getBuffer());

  SourceManager originals;
  const std::optional<std::string> text = preprocess(originals.addBuffer(name, (*bytes)->getBuffer()),
                                                     compilation.options, compilation.diagnostics);
  return text ? &compilation.sources.addBuffer(name, *text) : nullptr;
}

ParseOptions parseOptions(const Input& input, const Options& options) {
  ParseOptions parsing = options.parsing;
  parsing.includeDirectories.push_back(intrinsicModuleDirectory());
  parsing.form = options.form.value_or(input.language.form);
  parsing.mayFallBackToFreeForm = !options.form && parsing.form == ast::SourceForm::Fixed;
  return parsing;
}

/// Modules are sought in gfortran's order: here, beside the source, in -I, and in -J.
std::vector<std::string> moduleFolders(const Input& input, const Options& options) {
  std::vector<std::string> folders = options.modulePaths;
  folders.emplace_back(".");
  if (const llvm::StringRef folder = llvm::sys::path::parent_path(input.text); !folder.empty())
    folders.emplace_back(folder);
  llvm::append_range(folders, options.parsing.includeDirectories);
  if (!llvm::is_contained(folders, options.moduleDirectory)) folders.push_back(options.moduleDirectory);
  return folders;
}

/// A file that would not change is left alone, so that make does not rebuild the module's users.
bool writeModuleFile(Compilation& compilation, const std::string& path, llvm::StringRef text) {
  compilation.moduleFiles.push_back(path);
  if (llvm::sys::fs::is_regular_file(path))
    if (const auto old = llvm::MemoryBuffer::getFile(path); old && (*old)->getBuffer() == text) return true;
  const std::error_code problem = replaceContents(path, text);
  if (problem) compilation.diagnostics.report({}, cannotWriteModule, path, problem.message());
  return !problem;
}

void writeModuleFiles(Compilation& compilation, const checking::Compiled& compiled) {
  const std::string& folder = compilation.options.moduleDirectory;
  for (const auto& [name, text, isAncestor] : compiled.modules) {
    if (!writeModuleFile(compilation, sema::moduleFilePath(folder, name), text)) return;
    if (isAncestor && !writeModuleFile(compilation, sema::ancestorFilePath(folder, name), text)) return;
  }
}

codegen::OutputFormat outputFormat(const Options& options) {
  if (options.stage() != Stage::Assembly) return codegen::OutputFormat::Object;
  return options.emitIr ? codegen::OutputFormat::Ir : codegen::OutputFormat::Assembly;
}

/// As GCC names them: after the object, or if that is temporary after the program and the source.
std::string coverageFile(const Input& input, const Options& options, llvm::StringRef suffix) {
  const llvm::StringRef stem = llvm::sys::path::stem(input.text);
  llvm::SmallString<128> path(options.output.empty() || options.run ? stem : llvm::StringRef(options.output));
  if (options.stage() != Stage::Link && !options.output.empty())
    llvm::sys::path::replace_extension(path, "");
  else if (options.stage() == Stage::Link && !options.run &&
           (options.output.empty() || llvm::sys::path::filename(path) != stem))
    path = ((options.output.empty() ? "a" : options.output) + "-" + stem).str();
  std::ignore = llvm::sys::fs::make_absolute(path);
  return (path + suffix).str();
}

std::string generate(Compilation& compilation, const CheckedFile& checked) {
  const Options& options = compilation.options;
  const codegen::OutputFormat format = outputFormat(options);
  codegen::BackendOptions backend = options.backend;
  if (backend.vectorMath) backend.vectorLibrary = vectorMathLibrary();
  compilation.backend = std::make_unique<codegen::Backend>(checked.source.path, backend, format);
  codegen::lower(checked.program, compilation.diagnostics, options.lowering, compilation.backend->module());
  if (compilation.diagnostics.hasErrors()) return {};
  if (options.coverage)
    writeOutput(coverageFile(compilation.input, options, ".gcno"),
                codegen::addCoverage(compilation.backend->module(),
                                     coverageFile(compilation.input, options, ".gcda")),
                compilation.diagnostics);
  if (const std::string record = sema::unitRecord(checked.context, checked.program); !record.empty())
    compilation.backend->embed(unitSection, record);
  return compilation.backend->emit();
}

/// Returns what belongs in the output file, if anything does.
std::optional<std::string> runPhases(Compilation& compilation) {
  const Options& options = compilation.options;
  Diagnostics& diagnostics = compilation.diagnostics;
  const SourceFile* source = readSource(compilation);
  if (!source) return std::nullopt;
  if (options.stage() == Stage::Preprocess)
    return options.lineMarkers ? source->text : withoutLineMarkers(source->text);

  const ast::File syntax = parse(compilation.sources, *source, parseOptions(compilation.input, options),
                                 compilation.arena, diagnostics);
  if (options.stage() == Stage::Parse) {
    ast::print(syntax, llvm::outs());
    return std::nullopt;
  }

  checking::ModuleFiles modules(compilation.sources, moduleFolders(compilation.input, options),
                                intrinsicModuleDirectory());
  sema::Context context{compilation.sources, compilation.arena, diagnostics, options.checking};
  context.options.version = "ufort " + version().str();
  const checking::Compiled compiled = checking::checkFile(context, modules, syntax, options.parsing);
  writeModuleFiles(compilation, compiled);
  if (diagnostics.hasErrors()) return std::nullopt;
  const CheckedFile checked{*source, syntax, compiled.program, context, options};
  const std::string reports = makeReports(options.reports, checked);
  if (diagnostics.hasErrors()) return std::nullopt;
  if (options.stage() == Stage::Check) return options.reports.empty() ? std::nullopt : std::optional(reports);
  llvm::outs() << reports;
  return generate(compilation, checked);
}

std::string withSuffix(const Input& input, llvm::StringRef suffix) {
  return (llvm::sys::path::stem(input.text) + suffix).str();
}

/// The file that a make rule for this compilation is about.
std::string ruleTarget(const Input& input, const Options& options) {
  const bool named = options.stage() >= Stage::Assembly && !options.output.empty() && !options.run;
  return named ? options.output : withSuffix(input, ".o");
}

} // namespace

bool compile(const Input& input, const std::string& output, const Options& options) {
  auto compilation = std::make_unique<Compilation>(input, options);
  Diagnostics& diagnostics = compilation->diagnostics;
  const std::optional<std::string> result = runPhases(*compilation);
  if (options.dependencies.wanted && !diagnostics.hasErrors())
    writeDependencies(options, ruleTarget(input, options), compilation->moduleFiles, compilation->sources,
                      diagnostics);
  if (result && !diagnostics.hasErrors()) writeOutput(output, *result, diagnostics);
  const bool succeeded =
      options.verify ? verifyDiagnostics(diagnostics, llvm::errs()) : showDiagnostics(diagnostics, options);

  // Freeing takes time, and is only worth it if another file is to come.
  const auto isSource = [](const Input& other) { return other.kind == Input::Kind::Source; };
  if (std::none_of(&input + 1, options.inputs.data() + options.inputs.size(), isSource))
    llvm::BuryPointer(std::move(compilation));
  return succeeded;
}

std::string outputPath(const Input& input, const Options& options) {
  if (!options.output.empty()) return options.output;
  if (options.stage() < Stage::Assembly) return "-";
  switch (outputFormat(options)) {
  case codegen::OutputFormat::Object: return withSuffix(input, ".o");
  case codegen::OutputFormat::Assembly: return withSuffix(input, ".s");
  case codegen::OutputFormat::Ir: return withSuffix(input, ".ll");
  }
  llvm_unreachable("unknown output format");
}

} // namespace ufort::driver
