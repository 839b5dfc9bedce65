#include "driver/messages.h"

#include "driver/installation.h"
#include "frontend/render.h"
#include "frontend/verify.h"

#include <llvm/Support/raw_ostream.h>

#include <cstdlib>

namespace ufort::driver {

bool showDiagnostics(const Diagnostics& diagnostics, const Options& options) {
  // One write for all, so that parallel compilations do not mix their lines.
  std::string text;
  llvm::raw_string_ostream out(text);
  const bool color = options.color.value_or(llvm::errs().has_colors() && !std::getenv("NO_COLOR"));
  out.enable_colors(color);
  switch (options.diagnosticFormat) {
  case DiagnosticFormat::Text: renderText(diagnostics, out, color); break;
  case DiagnosticFormat::Sarif: renderSarif(diagnostics, out, version()); break;
  }
  llvm::errs() << text;
  logForCoverage(diagnostics);
  return !diagnostics.hasErrors();
}

} // namespace ufort::driver
