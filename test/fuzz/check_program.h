// Checks source text as a whole program, with the units that its comments give, as ufort-check does.
#pragma once

#include "checking/reports/baseline.h"
#include "checking/reports/summary.h"
#include "frontend/render.h"
#include "sema/units/inference/report.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::fuzz {

/// Preprocessor directives are left to the parser, as a process for each input would be too slow.
inline void checkProgram(llvm::StringRef text, const ParseOptions& parsing) {
  constexpr const char* path = "/ufort-fuzz/input.f90";
  const auto memory = llvm::makeIntrusiveRefCnt<llvm::vfs::InMemoryFileSystem>();
  llvm::vfs::OverlayFileSystem files(llvm::vfs::getRealFileSystem());
  files.pushOverlay(memory);
  memory->addFile(path, 0, llvm::MemoryBuffer::getMemBufferCopy(text));

  SourceManager sources(files);
  const checking::Project project{.inputs = {{path, parsing, checking::Preprocessing::Never}},
                                  .intrinsicModules = INTRINSIC_MODULES,
                                  .conventions = {.readsDocumentation = true}};
  const auto analysis = checking::analyze(sources, project, {});
  const checking::Summary summary = checking::summarize(*analysis);
  for (const auto& list :
       {analysis->findings, analysis->gaps, checking::condenseGaps(*analysis), summary.unreadUnits})
    for (const Diagnostic& diagnostic : list) renderText(sources, diagnostic, llvm::nulls(), false, "fuzz");
  checking::baselineOf(*analysis, "/");
  sema::printUnits(sources, *analysis->solution, llvm::nulls(), true);
  sema::suggestUnits(sources, *analysis->solution, llvm::nulls());

  for (const sema::EntityUnit& unit : analysis->solution->entities())
    for (const Range range : {unit.reason, unit.unread})
      if (range.isValid() && (range.end < range.begin || !sources.fileOf(range.begin).contains(range.end)))
        std::abort();
}

} // namespace ufort::fuzz
