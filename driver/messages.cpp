#include "driver/messages.h"

#include "driver/installation.h"
#include "frontend/render.h"
#include "frontend/verify.h"

#include <llvm/Support/raw_ostream.h>

#include <cstdlib>

namespace ufort::driver {

namespace {

std::optional<SarifLog> pendingLog;

} // namespace

bool usesColor(const Options& options) {
  return options.color.value_or(llvm::errs().has_colors() && !std::getenv("NO_COLOR"));
}

bool showDiagnostics(const Diagnostics& diagnostics, const Options& options) {
  switch (options.diagnosticFormat) {
  case DiagnosticFormat::Text: renderText(diagnostics, llvm::errs(), usesColor(options)); break;
  case DiagnosticFormat::Sarif:
    if (!pendingLog) pendingLog.emplace();
    for (const Diagnostic* diagnostic : diagnostics.sorted())
      pendingLog->add(diagnostics.sources(), *diagnostic);
    break;
  }
  logForCoverage(diagnostics);
  return !diagnostics.hasErrors();
}

void holdRemark(std::string text) {
  if (!pendingLog) pendingLog.emplace();
  pendingLog->add(SourceManager(), {Severity::Note, "tool", "", {}, std::move(text)});
}

void finishDiagnostics() {
  if (pendingLog) pendingLog->write(llvm::errs(), "ufort", version());
  pendingLog.reset();
}

} // namespace ufort::driver
