#include "driver/reports.h"

#include "erasure/erase.h"
#include "sema/typed/print.h"
#include "sema/units/index/index.h"
#include "sema/units/inference/report.h"

#include <llvm/Support/raw_ostream.h>

namespace ufort::driver {
namespace {

sema::UnitIndex indexOf(const CheckedFile& file) {
  return indexUnits(file.context, file.source, file.program);
}

void print(Report report, const CheckedFile& file, llvm::raw_ostream& out) {
  switch (report) {
  case Report::TypedTree: typed::print(file.program, file.context.sources, out); break;
  case Report::IndexText: printText(indexOf(file), out); break;
  case Report::IndexJson: printJson(indexOf(file), out); break;
  case Report::IndexHtml: printHtml(indexOf(file), out); break;
  case Report::Units: printUnits(file.context.sources, solutionOf(file.context), out); break;
  case Report::SuggestedUnits: suggestUnits(file.context.sources, solutionOf(file.context), out); break;
  case Report::Fortran:
    out << erasure::eraseUnits(file.context, file.syntax, file.options.parsing.fixedLineLength);
    break;
  }
}

} // namespace

std::string makeReports(llvm::ArrayRef<Report> reports, const CheckedFile& file) {
  std::string text;
  llvm::raw_string_ostream out(text);
  for (const Report report : reports) print(report, file, out);
  return text;
}

} // namespace ufort::driver
