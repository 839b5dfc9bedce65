// The front end's entry points: source text in, syntax tree out.
#pragma once

#include "frontend/arena.h"
#include "frontend/ast/program.h"
#include "frontend/diagnostics.h"

#include <string>
#include <vector>

namespace ufort {

struct ParseOptions {
  ast::SourceForm form = ast::SourceForm::Free;
  /// Fixed form was only guessed from the file's suffix: read it as free form if it cannot be fixed form.
  bool mayFallBackToFreeForm = false;
  unsigned fixedLineLength = 72;  ///< 0 is no limit.
  unsigned freeLineLength = 0;    ///< Likewise.
  bool openMp = false;            ///< Otherwise directives are comments.
  bool openMpSimd = false;        ///< Only the directives about SIMD count.
  bool debugLinesAreCode = false; ///< Fixed-form lines with D in column 1; otherwise they are comments.
  bool backslashEscapes = false;  ///< -fbackslash
  bool keepUnitComments = false;  ///< CamFort's `!= unit`.
  /// Searched for INCLUDE files, after the folder of the file that includes them.
  std::vector<std::string> includeDirectories = {};

  /// Whether lines that start with `!$` are code, and those with `!$omp` may be.
  bool readsSentinels() const { return openMp || openMpSimd; }
};

/// A statement with a syntax error becomes an ast::Invalid, and the rest is kept. At worst a procedure whose
/// heading is missing is lost. An unsupported feature is reported once, and parsed if the grammar has it.
ast::File parse(SourceManager& sources, const SourceFile& file, const ParseOptions& options, Arena& arena,
                Diagnostics& diagnostics);

} // namespace ufort
