#include "checking/analysis.h"

#include "checking/project/metadata.h"
#include "sema/check.h"
#include "sema/units/inference/addition.h"
#include "sema/warnings/usage.h"

#include <map>

namespace ufort::checking {
namespace {

using llvm::StringRef;

/// The phases must see everything, and an error must mean that something was not understood.
DiagnosticPolicy forPhases(DiagnosticPolicy policy) {
  policy.errorLimit = 0;
  policy.warningsAreErrors = false;
  policy.asErrors.clear();
  return policy;
}

/// Those that are given while names and types are checked.
bool isAboutUnits(StringRef name) {
  return name.starts_with("unit-") ||
         llvm::is_contained({"unknown-unit", "temperature", "lossy-conversion"}, name);
}

std::vector<std::string> includeFolders(const Project& project) {
  std::vector<std::string> folders;
  for (const Input& input : project.inputs)
    for (const std::string& folder : input.parsing.includeDirectories)
      if (!llvm::is_contained(folders, folder)) folders.push_back(folder);
  return folders;
}

class Triage {
public:
  explicit Triage(Analysis& analysis) : analysis(analysis), policy(analysis.project.policy) {}

  /// Drops all that has been reported so far.
  void startAfresh() {
    taken = analysis.diagnostics.all().size();
    for (auto* list : {&analysis.findings, &analysis.gaps, &analysis.errors}) list->clear();
  }

  /// Sorts out what has been reported since the last call.
  void take(bool isFromUnitAnalysis) {
    const std::deque<Diagnostic>& all = analysis.diagnostics.all();
    for (; taken < all.size(); ++taken) add(all[taken], isFromUnitAnalysis);
  }

  void finish() {
    for (auto* list : {&analysis.findings, &analysis.gaps, &analysis.errors}) putInOrder(*list);
  }

private:
  void add(Diagnostic diagnostic, bool isFromUnitAnalysis) {
    const StringRef name = diagnostic.name;
    if (name == "settings" || name == "metadata") return analysis.errors.push_back(std::move(diagnostic));
    if (name == "module-not-found" && analysis.modules->closesCircle(diagnostic.range)) return;
    const auto named = policy.enabled.find(std::string_view(name));
    if (named != policy.enabled.end() && !named->second) return;

    const bool isUnits =
        isAboutUnits(name) || (isFromUnitAnalysis && name != "limit" && name != "unsupported");
    if (!isUnits && diagnostic.severity == Severity::Error) {
      diagnostic.severity = Severity::Note;
      analysis.gaps.push_back(std::move(diagnostic));
    } else if (!policy.suppressWarnings && (isUnits || policy.allWarnings || named != policy.enabled.end())) {
      const auto promoted = policy.asErrors.find(std::string_view(name));
      const bool isError = promoted == policy.asErrors.end() ? policy.warningsAreErrors : promoted->second;
      diagnostic.severity = isError ? Severity::Error : Severity::Warning;
      analysis.findings.push_back(std::move(diagnostic));
    }
  }

  void putInOrder(std::vector<Diagnostic>& list) const {
    std::map<std::tuple<StringRef, unsigned, unsigned, std::string>, Diagnostic> byPlace;
    for (Diagnostic& diagnostic : list) {
      const Position at = analysis.sources.position(diagnostic.range.begin);
      const auto key = std::tuple(at.path, at.line, at.column, diagnostic.message);
      byPlace.try_emplace(key, std::move(diagnostic));
    }
    list.clear();
    for (auto& entry : byPlace) list.push_back(std::move(entry.second));
  }

  Analysis& analysis;
  const DiagnosticPolicy& policy;
  size_t taken = 0;
};

} // namespace

Analysis::Analysis(SourceManager& sources, const Project& project)
    : sources(sources), project(project), diagnostics(sources, forPhases(project.policy)),
      context{sources, arena, diagnostics, project.options}, includes(sources.fileSystem(), project.roots) {
  context.options.inferUnits = true;
}

std::unique_ptr<Analysis> analyze(SourceManager& sources, const Project& project, const Host& host) {
  auto analysis = std::make_unique<Analysis>(sources, project);
  sema::Context& context = analysis->context;
  llvm::append_range(analysis->files, readInputs(project.inputs, analysis->includes, host, sources,
                                                 analysis->arena, analysis->diagnostics));

  host.progress("Resolving names", 0, 0);
  std::vector<const ast::File*> trees;
  for (const ParsedFile& file : analysis->files) trees.push_back(&file.syntax);
  analysis->modules = std::make_unique<ProgramModules>(sources, trees, includeFolders(project),
                                                       project.intrinsicModules, context.diagnostics);
  analysis->program = sema::check(context, *analysis->modules, trees, analysis->modules->order());
  separateExternals(context, analysis->program);
  // A statement that was lost may be the one that sets or uses a variable.
  if (!context.diagnostics.hasErrors()) sema::warnOfUsage(context, analysis->program);

  sema::Conventions conventions = project.conventions;
  conventions.metadata = metadataUnits(context, analysis->program, trees);
  Triage triage(*analysis);
  triage.take(/*isFromUnitAnalysis=*/false);

  host.progress("Solving units", 0, 0);
  // The solution may go on referring to the conventions.
  analysis->solution = &sema::analyzeUnits(context, analysis->program,
                                           *analysis->arena.make<sema::Conventions>(std::move(conventions)));
  triage.take(/*isFromUnitAnalysis=*/true);
  triage.finish();
  return analysis;
}

bool analyzeMore(Analysis& analysis, const Input& input, const Host& host) {
  sema::Context& context = analysis.context;
  Triage triage(analysis);
  triage.startAfresh();
  const std::vector<ParsedFile> read = readInputs(*analysis.arena.make<Input>(input), analysis.includes, host,
                                                  analysis.sources, analysis.arena, analysis.diagnostics);
  if (read.empty()) return false;
  const ast::File* tree = &analysis.files.emplace_back(read.front()).syntax;

  sema::beginAddition(context);
  const typed::Program more = sema::checkMore(context, tree, analysis.modules->add(*tree));
  llvm::append_range(analysis.program.modules, more.modules);
  llvm::append_range(analysis.program.procedures, more.procedures);
  if (!context.diagnostics.hasErrors()) sema::warnOfUsage(context, more);

  sema::Conventions conventions = analysis.project.conventions;
  conventions.metadata = metadataUnits(context, more, tree);
  triage.take(/*isFromUnitAnalysis=*/false);
  sema::analyzeAddition(context, more, conventions);
  triage.take(/*isFromUnitAnalysis=*/true);
  triage.finish();
  return true;
}

} // namespace ufort::checking
