// The command line of `ufort`, once it has been understood.
#pragma once

#include "checking/language.h"
#include "codegen/backend/options.h"
#include "codegen/lower.h"
#include "frontend/diagnostics.h"
#include "frontend/parse.h"
#include "sema/options.h"

#include <optional>
#include <string>
#include <vector>

namespace ufort::driver {

/// How far to go. Of several that are asked for, the earliest wins.
enum class Stage : uint8_t { Preprocess, Parse, Check, Assembly, Object, Link };

/// What to print about a checked file.
enum class Report : uint8_t { TypedTree, Units, SuggestedUnits, IndexText, IndexJson, IndexHtml, Fortran };

/// What to print in place of doing anything.
enum class Query : uint8_t { Help, Version, VersionNumber, Machine, LinkerVersion, ForCc, FileName };

enum class DiagnosticFormat : uint8_t { Text, Sarif };

using checking::Language;

/// A file or a linker option. The linker needs them in the order given.
struct Input {
  enum class Kind : uint8_t { Source, File, Library, LinkerOption };

  Kind kind;
  std::string text; ///< A path, a library's name, or the option.
  Language language = {};
};

/// -MD and its companions.
struct DependencyOptions {
  bool wanted = false;
  /// -M: the rule is the output.
  bool isOnlyOutput = false;
  bool phonyTargets = false;
  std::string path;
  std::vector<std::string> targets;
};

/// What was said of each freedom in floating-point arithmetic. Where nothing was, the -O level decides.
struct MathOptions {
  bool isOfast = false;
  std::optional<bool> finiteOnly;
  std::optional<bool> associative;
  std::optional<bool> reciprocal;
  std::optional<bool> approximate;
  std::optional<bool> signedZeros;
  std::optional<bool> trapping;
  std::optional<bool> protectParentheses;
  bool rounding = false;
  bool signalingNans = false;
};

struct Options {
  std::vector<Input> inputs;
  std::string output;
  std::optional<Stage> requestedStage;
  std::optional<Query> query;
  /// The file of -print-file-name=, or the option that `cc` answers.
  std::string queried;
  std::vector<Report> reports;
  bool run = false;
  std::vector<std::string> programArguments;
  bool verbose = false;

  std::optional<Language> nextLanguage; ///< -x, for the files that follow it.
  std::optional<ast::SourceForm> form;
  std::optional<bool> preprocess;
  bool alreadyPreprocessed = false;
  /// A file is preprocessed whatever its suffix, if it has a directive or a macro is defined.
  bool preprocessesOnSight = false;
  bool lineMarkers = true;
  bool listsMacros = false; ///< -dM
  std::vector<std::string> preprocessorOptions;
  DependencyOptions dependencies;

  DiagnosticPolicy policy;
  DiagnosticFormat diagnosticFormat = DiagnosticFormat::Text;
  std::optional<bool> color;
  bool verify = false;

  ParseOptions parsing;
  sema::Options checking;
  /// Searched for module files before any other folder.
  std::vector<std::string> modulePaths;
  std::string moduleDirectory = "."; ///< -J
  MathOptions math;
  std::optional<bool> strictAliasing;
  std::optional<bool> linkTimeOptimization; ///< -flto
  codegen::LowerOptions lowering;
  codegen::BackendOptions backend;
  bool emitIr = false;
  bool coverage = false;
  std::vector<std::string> libraryDirectories;

  Stage stage() const { return requestedStage.value_or(reports.empty() ? Stage::Link : Stage::Check); }
};

/// Reads the arguments that follow the command's name, expanding response files.
Options parseCommandLine(llvm::ArrayRef<const char*> arguments, Diagnostics& diagnostics);

} // namespace ufort::driver
