// The `ufort-check` command: checks the units of a source tree, and reports in the forms that are asked for.

#include "checking/annotation/annotate.h"
#include "checking/reports/baseline.h"
#include "checking/reports/page.h"
#include "driver/big_stack.h"
#include "driver/check/host.h"
#include "driver/check/setup.h"
#include "driver/heap.h"
#include "driver/installation.h"
#include "driver/messages.h"
#include "driver/scratch.h"
#include "driver/warning_options.h"
#include "frontend/render.h"
#include "frontend/verify.h"
#include "sema/units/inference/report.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Signals.h>

#include <unistd.h>

namespace ufort::driver {
namespace {

using checking::counted;
using llvm::StringRef;

constexpr StringRef tool = "ufort-check";

constexpr Error<> nothingRead{"file", "none of the files could be read"};
constexpr Error<std::string, std::string> cannotAnnotate{"file", "cannot write '{0}': {1}"};
constexpr Error<std::string> cannotPrint{"file", "cannot write to standard output: {0}"};

enum Status : uint8_t { Clean, HasFindings, CouldNotRun };

/// Collects what goes to standard error, as text or as one SARIF document.
class Messages {
public:
  Messages(const SourceManager& sources, const Options& options) : sources(sources), options(options) {}

  void add(Diagnostic diagnostic, StringRef fingerprint = {}) {
    // Scripts count findings by these words, which a note may quote from the source.
    for (size_t at = 0; diagnostic.severity == Severity::Note &&
                        (at = diagnostic.message.find(": warning: ")) != std::string::npos;)
      diagnostic.message[at] = ',';
    llvm::raw_string_ostream out(text);
    switch (options.diagnosticFormat) {
    case DiagnosticFormat::Text: return renderText(sources, diagnostic, out, usesColor(options), tool);
    case DiagnosticFormat::Sarif: return log.add(sources, diagnostic, fingerprint);
    }
  }

  void write() {
    if (options.diagnosticFormat == DiagnosticFormat::Sarif) log.write(llvm::errs(), tool, version());
    llvm::errs() << std::exchange(text, {});
  }

private:
  const SourceManager& sources;
  const Options& options;
  std::string text;
  SarifLog log;
};

/// One run, from the command line to what it prints.
class Run {
public:
  Status go(llvm::ArrayRef<const char*> arguments) {
    applyCommandLine(arguments, setup.options, errors);
    if (options.query == Query::Help) printCheckHelp(out);
    if (options.query == Query::Version) out << tool << ' ' << version() << '\n';
    if (!options.query && !errors.hasErrors()) setup = setUp(options, arguments, sources, errors);
    if (!options.query && !errors.hasErrors()) check();

    const bool isText = options.diagnosticFormat == DiagnosticFormat::Text;
    // On a terminal the summary comes last. A SARIF document must wait for any failure to print it.
    if (isText) messages.write();
    print();
    for (const Diagnostic* error : errors.sorted()) messages.add(*error);
    messages.write();
    logForCoverage(errors);
    if (errors.hasErrors() || (analysis && !analysis->errors.empty())) return CouldNotRun;
    return newFindings.empty() ? Clean : HasFindings;
  }

private:
  void check() {
    requireSources(setup, errors);
    checking::Baseline known;
    if (const SourceFile* file =
            options.baseline.empty() ? nullptr : loadFile(options.baseline, sources, errors))
      known = checking::parseBaseline(*file, errors);
    if (errors.hasErrors()) return;

    analysis = checking::analyze(sources, setup.project, host);
    const checking::Summary summary = checking::summarize(*analysis);
    clearProgress();
    logForCoverage(analysis->diagnostics);
    if (errors.hasErrors()) return;
    for (const Diagnostic& error : analysis->errors) messages.add(error);
    // Findings that rest on wrong settings would mislead.
    if (llvm::any_of(analysis->errors, [](const Diagnostic& error) { return error.name == "settings"; }))
      return;
    showGaps(summary);
    if (analysis->files.empty()) {
      errors.report({}, nothingRead);
      return;
    }

    const checking::Baseline today = checking::baselineOf(*analysis, setup.root);
    const std::vector<bool> isKnown = checking::findKnown(today, known);
    for (const auto& [finding, old, fingerprint] :
         llvm::zip(analysis->findings, isKnown, checking::fingerprints(today))) {
      if (old) continue;
      messages.add(finding, fingerprint);
      newFindings.push_back(&finding);
    }
    for (const Report report : options.reports)
      if (report == Report::Units)
        sema::printUnits(sources, *analysis->solution, out, options.verbose);
      else
        sema::suggestUnits(sources, *analysis->solution, out);
    printSummary(summary, known.size());
    if (analysis->errors.empty()) writeFiles(summary, today);
  }

  void showGaps(const checking::Summary& summary) {
    if (options.policy.suppressWarnings) return;
    // They are notes, so that every warning is a finding.
    Diagnostics remarks(sources);
    reportUnknownWarnings(options.policy, analysis->diagnostics, remarks);
    for (Diagnostic remark : remarks.all()) {
      remark.severity = Severity::Note;
      messages.add(remark);
    }
    for (const Diagnostic& note : options.verbose ? analysis->gaps : checking::condenseGaps(*analysis))
      messages.add(note);
    if (options.verbose)
      for (const Diagnostic& note : summary.unreadUnits) messages.add(note);
  }

  void printSummary(const checking::Summary& summary, size_t baselineSize) {
    const checking::Coverage& total = summary.total;
    out << "Checked " << counted(summary.files.size(), "file") << ", " << counted(total.lines, "line")
        << ".\n";
    if (!setup.skipped.empty()) out << "Folders passed over: " << llvm::join(setup.skipped, ", ") << ".\n";
    if (const std::vector<std::string> gaps = checking::describeGaps(*analysis, summary); !gaps.empty())
      out << "Could not read: " << llvm::join(gaps, ", ") << (options.verbose ? ".\n" : "; -v lists them.\n");
    if (total.variables != 0)
      out << "Units are known for " << counted(total.known) << " of "
          << counted(total.variables, "REAL variable") << " (" << total.percent() << "%).\n";
    const size_t newCount = newFindings.size();
    const StringRef noun = options.baseline.empty() ? "finding" : "new finding";
    out << (newCount == 0 ? "No " + noun.str() + "s" : counted(newCount, noun));
    const size_t oldCount = analysis->findings.size() - newCount;
    if (!options.baseline.empty()) out << ", " << counted(oldCount) << " in the baseline";
    if (baselineSize > oldCount) out << ", " << counted(baselineSize - oldCount) << " gone from it";
    out << ".\n";
  }

  void writeFiles(const checking::Summary& summary, const checking::Baseline& today) {
    if (!options.newBaseline.empty() &&
        writeOutput(options.newBaseline, checking::formatBaseline(today), errors))
      out << "Recorded " << counted(today.size(), "finding") << " in " << options.newBaseline << ".\n";
    if (!options.page.empty()) {
      showProgress("Writing the page", 0, 0);
      writeOutput(options.page, checking::renderPage(*analysis, summary, newFindings, setup.root), errors);
    }
    if (options.writesUnits) writeUnits();
    clearProgress();
  }

  void writeUnits() {
    const checking::Annotated annotated = checking::annotate(*analysis, host);
    // Replacing a file needs leave to write only to its folder.
    for (const auto& [path, bytes] : annotated.files)
      if (const std::error_code problem = llvm::sys::fs::access(path, llvm::sys::fs::AccessMode::Write))
        errors.report({}, cannotAnnotate, path, problem.message());
    for (const auto& [path, bytes] : annotated.files)
      if (const std::error_code problem =
              errors.hasErrors() ? std::error_code() : replaceContents(path, bytes))
        errors.report({}, cannotAnnotate, path, problem.message());
    if (errors.hasErrors()) return;
    out << "Wrote " << counted(annotated.count, "unit") << " into " << counted(annotated.files.size(), "file")
        << ".\n";
    if (annotated.withheld != 0)
      out << "Left out " << counted(annotated.withheld, "unit")
          << ", with which the findings would change.\n";
  }

  void print() {
    llvm::outs() << printed;
    llvm::outs().flush();
    if (llvm::outs().has_error()) errors.report({}, cannotPrint, llvm::outs().error().message());
  }

  SourceManager sources;
  /// What keeps the command from doing its job.
  Diagnostics errors{sources};
  Setup setup;
  const CheckOptions& options = setup.options;
  Messages messages{sources, options};
  std::string printed;
  llvm::raw_string_ostream out{printed};
  std::unique_ptr<checking::Analysis> analysis;
  const checking::Host host{[this](StringRef text) { return expandWithCpp(text, errors); }, showProgress};
  std::vector<const Diagnostic*> newFindings;
};

} // namespace
} // namespace ufort::driver

int main(int count, const char** arguments) {
  using namespace ufort::driver;
  prepareHeap();
  removeScratchOnSignal();
  llvm::sys::AddSignalHandler(
      [](void*) { llvm::errs() << "ufort-check: internal error; please report it, with the source\n"; },
      nullptr);
  llvm::sys::PrintStackTraceOnErrorSignal(arguments[0]);
  auto run = std::make_unique<Run>();
  Status status = CouldNotRun;
  runOnBigStack([&] { status = run->go({arguments + 1, arguments + count}); });
  removeScratch();
  // Freeing the trees takes time, and serves nothing.
  _exit(status);
}
