// Errors, warnings and notes. Each is a typed constant, declared beside the check that reports it:
//
//   constexpr Error<Unit, Unit> cannotAdd{"unit-mismatch", "cannot add {0} to {1}"};
//   constexpr Note<llvm::StringRef> declaredHere{"'{0}' is declared here"};
//   diagnostics.report(range, cannotAdd, right, left).note(declaration, declaredHere, name);
//
// An argument is a string, an integer, or anything with a `std::string toText(const T&)` in its namespace.
// Reports are collected, because later passes make them out of order; `render.h` prints them.
#pragma once

#include "frontend/source.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace ufort {

enum class Severity : uint8_t { Note, Warning, Error };

/// Whether a warning is given when no option names it. `-Wall` turns on those that are `WithAll`.
enum class Enabled : uint8_t { ByDefault, WithAll, OnRequest };

template <typename... Arguments> struct Error {
  const char* name;
  const char* format;
};

template <typename... Arguments> struct Warning {
  const char* name;
  const char* format;
  Enabled enabled = Enabled::ByDefault;
};

template <typename... Arguments> struct Note {
  const char* format;
};

/// A range to underline, with optional text beside it.
struct DiagnosticLabel {
  Range range;
  std::string text;
};

struct DiagnosticNote {
  Range range; ///< Invalid for a note about no particular place.
  const char* format;
  std::string message;
};

struct FixIt {
  Range range; ///< Empty for an insertion.
  std::string replacement;
};

struct Diagnostic {
  Severity severity;
  llvm::StringRef name;
  const char* format;
  Range range;
  std::string message;
  std::vector<DiagnosticLabel> labels;
  std::vector<DiagnosticNote> notes;
  std::vector<FixIt> fixIts;
};

namespace detail {

template <typename T> std::string argumentText(const T& argument) {
  if constexpr (std::is_convertible_v<const T&, std::string_view>)
    return std::string(std::string_view(argument));
  else if constexpr (std::is_same_v<T, char>)
    return std::string(1, argument);
  else if constexpr (std::is_integral_v<T>)
    return std::to_string(argument);
  else
    return toText(argument);
}

/// Replaces each `{N}` by that argument. Any other brace stands for itself.
std::string substitute(llvm::StringRef format, llvm::ArrayRef<std::string> arguments);

template <typename... Arguments> std::string message(const char* format, const Arguments&... arguments) {
  const std::string texts[] = {argumentText(arguments)..., {}};
  return substitute(format, llvm::ArrayRef(texts, sizeof...(Arguments)));
}

} // namespace detail

/// Adds detail to a diagnostic that has been reported. It does nothing if that was suppressed.
class DiagnosticBuilder {
public:
  explicit DiagnosticBuilder(Diagnostic* diagnostic = nullptr) : diagnostic(diagnostic) {}

  /// Underlines another operand. Given the diagnostic's own range, it labels that.
  DiagnosticBuilder label(Range range, std::string text = {}) const;
  DiagnosticBuilder fixIt(Range range, std::string replacement) const;

  template <typename... Arguments>
  DiagnosticBuilder note(Range range, const Note<Arguments...>& kind,
                         const std::type_identity_t<Arguments>&... arguments) const {
    return diagnostic ? addNote(range, kind.format, detail::message(kind.format, arguments...)) : *this;
  }

  template <typename... Arguments>
  DiagnosticBuilder note(const Note<Arguments...>& kind,
                         const std::type_identity_t<Arguments>&... arguments) const {
    return note(Range{}, kind, arguments...);
  }

private:
  DiagnosticBuilder addNote(Range range, const char* format, std::string message) const;

  Diagnostic* diagnostic;
};

/// What the command line asks of warnings and errors.
struct DiagnosticPolicy {
  bool suppressWarnings = false;                          ///< -w
  bool allWarnings = false;                               ///< -Wall
  bool warningsAreErrors = false;                         ///< -Werror
  std::map<std::string, bool, std::less<>> enabled = {};  ///< -WNAME, -Wno-NAME
  std::map<std::string, bool, std::less<>> asErrors = {}; ///< -Werror=NAME, -Wno-error=NAME
  unsigned errorLimit = 100;                              ///< -fmax-errors=N; 0 is no limit

  /// Takes in one of the `-w` and `-W` options above. Returns false for any other text.
  bool applyOption(llvm::StringRef option);
};

class Diagnostics {
public:
  explicit Diagnostics(const SourceManager& sources, DiagnosticPolicy policy = {});
  Diagnostics(const Diagnostics&) = delete;
  Diagnostics& operator=(const Diagnostics&) = delete;
  ~Diagnostics();

  /// The range may be invalid, for a message about no particular place.
  template <typename... Arguments>
  DiagnosticBuilder report(Range range, const Error<Arguments...>& kind,
                           const std::type_identity_t<Arguments>&... arguments) {
    return add(Severity::Error, kind.name, kind.format, range, detail::message(kind.format, arguments...));
  }

  template <typename... Arguments>
  DiagnosticBuilder report(Range range, const Warning<Arguments...>& kind,
                           const std::type_identity_t<Arguments>&... arguments) {
    if (!isEnabled(kind)) return DiagnosticBuilder();
    return add(Severity::Warning, kind.name, kind.format, range, detail::message(kind.format, arguments...));
  }

  template <typename... Arguments> bool isEnabled(const Warning<Arguments...>& kind) const {
    return isEnabled(kind.name, kind.enabled);
  }

  /// For a module file, whose warnings were given when its source was compiled.
  void ignoreWarningsIn(const SourceFile& file) { quietFiles.push_back(&file); }

  /// From here on, `-Wno-error=NAME` makes warnings of the errors of this name. The caller knows that they
  /// leave the typed tree whole.
  void allowAsWarning(llvm::StringRef name) { tolerable.push_back(name); }

  /// Counts warnings that were made errors too, and errors past the limit.
  unsigned errorCount() const { return errors; }
  bool hasErrors() const { return errors != 0; }
  /// Whether further reports are dropped, so that a phase may as well stop.
  bool limitReached() const { return policy.errorLimit != 0 && errors >= policy.errorLimit; }

  /// What has been reported, by position and without exact duplicates.
  std::vector<const Diagnostic*> sorted() const;
  /// The same in the order of reporting, duplicates too.
  const std::deque<Diagnostic>& all() const { return reported; }
  const SourceManager& sources() const { return sourceManager; }

private:
  bool isEnabled(llvm::StringRef name, Enabled enabled) const;
  DiagnosticBuilder add(Severity severity, const char* name, const char* format, Range range,
                        std::string message);

  const SourceManager& sourceManager;
  DiagnosticPolicy policy;
  std::deque<Diagnostic> reported;
  std::vector<const SourceFile*> quietFiles;
  std::vector<llvm::StringRef> tolerable;
  unsigned errors = 0;
};

} // namespace ufort
