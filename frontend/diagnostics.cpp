#include "frontend/diagnostics.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <set>
#include <tuple>

namespace ufort {

std::string detail::substitute(llvm::StringRef format, llvm::ArrayRef<std::string> arguments) {
  std::string result;
  for (size_t i = 0; i < format.size(); ++i) {
    bool isField =
        format[i] == '{' && i + 2 < format.size() && llvm::isDigit(format[i + 1]) && format[i + 2] == '}';
    size_t index = isField ? static_cast<size_t>(format[i + 1] - '0') : arguments.size();
    if (index < arguments.size()) {
      result += arguments[index];
      i += 2;
    } else {
      result += format[i];
    }
  }
  return result;
}

DiagnosticBuilder DiagnosticBuilder::label(Range range, std::string text) const {
  if (diagnostic && range.isValid()) diagnostic->labels.push_back({range, std::move(text)});
  return *this;
}

DiagnosticBuilder DiagnosticBuilder::fixIt(Range range, std::string replacement) const {
  if (diagnostic && range.isValid()) diagnostic->fixIts.push_back({range, std::move(replacement)});
  return *this;
}

DiagnosticBuilder DiagnosticBuilder::addNote(Range range, const char* format, std::string message) const {
  diagnostic->notes.push_back({range, format, std::move(message)});
  return *this;
}

bool DiagnosticPolicy::applyOption(llvm::StringRef option) {
  if (option == "-w") return suppressWarnings = true;
  // `-Wl,` and its like pass options on to other tools.
  if (!option.consume_front("-W") || option.contains(',')) return false;
  bool on = !option.consume_front("no-");
  if (option == "all") {
    allWarnings = on;
  } else if (option == "error") {
    warningsAreErrors = on;
  } else if (option.consume_front("error=")) {
    asErrors[option.str()] = on;
    if (on) enabled[option.str()] = true;
  } else {
    enabled[option.str()] = on;
  }
  return true;
}

Diagnostics::Diagnostics(const SourceManager& sources, DiagnosticPolicy policy)
    : sourceManager(sources), policy(std::move(policy)) {}

Diagnostics::~Diagnostics() = default;

bool Diagnostics::isEnabled(llvm::StringRef name, Enabled enabled) const {
  if (policy.suppressWarnings) return false;
  auto named = policy.enabled.find(std::string_view(name));
  if (named != policy.enabled.end()) return named->second;
  return enabled == Enabled::ByDefault || (enabled == Enabled::WithAll && policy.allWarnings);
}

DiagnosticBuilder Diagnostics::add(Severity severity, const char* name, const char* format, Range range,
                                   std::string message) {
  auto holdsIt = [&](const SourceFile* file) { return file->contains(range.begin); };
  if (severity == Severity::Warning && llvm::any_of(quietFiles, holdsIt)) return DiagnosticBuilder();
  auto named = policy.asErrors.find(name);
  if (named == policy.asErrors.end() ? policy.warningsAreErrors : named->second) {
    severity = Severity::Error;
  } else if (severity == Severity::Error && named != policy.asErrors.end() &&
             llvm::is_contained(tolerable, name)) {
    if (!isEnabled(name, Enabled::ByDefault)) return DiagnosticBuilder();
    severity = Severity::Warning;
  }
  bool isDropped = limitReached();
  if (severity == Severity::Error) ++errors;
  if (isDropped) return DiagnosticBuilder();
  reported.push_back({severity, name, format, range, std::move(message), {}, {}, {}});
  return DiagnosticBuilder(&reported.back());
}

std::vector<const Diagnostic*> Diagnostics::sorted() const {
  std::set<std::tuple<Location, llvm::StringRef>> seen;
  // Those about no place come last.
  std::multimap<std::pair<bool, Location>, const Diagnostic*> byPlace;
  for (const Diagnostic& diagnostic : reported)
    if (seen.emplace(diagnostic.range.begin, diagnostic.message).second)
      byPlace.emplace(std::pair(!diagnostic.range.isValid(), diagnostic.range.begin), &diagnostic);
  std::vector<const Diagnostic*> result;
  llvm::append_range(result, llvm::make_second_range(byPlace));
  return result;
}

} // namespace ufort
