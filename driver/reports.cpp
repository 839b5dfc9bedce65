#include "driver/reports.h"

#include "sema/typed/print.h"

#include <llvm/Support/raw_ostream.h>

namespace ufort::driver {
namespace {

constexpr Error<> reportMissing{"unsupported", "ufort cannot print this report yet"};

void print(Report report, const CheckedFile& file, llvm::raw_ostream& out) {
  switch (report) {
  case Report::TypedTree: typed::print(file.program, file.context.sources, out); break;
  case Report::Units:
  case Report::SuggestedUnits:
  case Report::IndexText:
  case Report::IndexJson:
  case Report::IndexHtml:
  case Report::Fortran: file.context.report({}, reportMissing); break;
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
