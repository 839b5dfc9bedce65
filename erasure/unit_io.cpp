// Finds unit I/O, which no other compiler's runtime can do.
#include "erasure/passes.h"
#include "runtime/format/format.h"
#include "sema/typed/intrinsic.h"
#include "sema/typed/io.h"

namespace ufort::erasure {
namespace {

constexpr Error<llvm::StringRef> unitIo{"emit-fortran",
                                        "unit I/O cannot be erased, and this statement has {0}"};
constexpr Note<> writeUnitName{
    "to write a unit's text with any compiler, make UNIT_NAME(x) an item; it is erased to a string"};
constexpr Error<> convertFrom{"emit-fortran",
                              "UNIT_CONVERT_FROM cannot be erased, as it reads a unit when the program runs"};
constexpr Warning<> unknownFormat{
    "emit-fortran",
    "this format is not known until the program runs; if it has U, other compilers will refuse it"};

bool hasUnitDescriptor(llvm::StringRef format) {
  std::vector<runtime::Edit> edits(runtime::maximumEdits(format));
  return llvm::any_of(runtime::parseFormat(format, edits.data()).edits,
                      [](const runtime::Edit& edit) { return edit.unitWidth != runtime::absent; });
}

void check(sema::Context& context, const typed::Io& io) {
  const auto isUnits = [](const typed::IoSpecifier& specifier) {
    return specifier.name == runtime::Specifier::Units;
  };
  const auto labelsUnits = [](const typed::Label* label) { return hasUnitDescriptor(label->format); };
  if (llvm::any_of(io.specifiers, isUnits))
    context.report(io.range, unitIo, "UNITS=");
  else if ((io.constantFormat && hasUnitDescriptor(*io.constantFormat)) ||
           llvm::any_of(io.assignedFormats, labelsUnits))
    context.report(io.range, unitIo, "U in its format").note(writeUnitName);
  else if (io.format && !io.constantFormat && io.assignedFormats.empty() && io.unitTables)
    context.report(io.format->range, unknownFormat);
}

} // namespace

void refuseUnitIo(Eraser& eraser) {
  eraser.forEachStatement([&](const typed::Stmt& statement) {
    if (const auto* io = llvm::dyn_cast<typed::Io>(&statement)) check(eraser.context, *io);
    const auto* call = llvm::dyn_cast<typed::CallStmt>(&statement);
    const auto* intrinsic = call ? llvm::dyn_cast<typed::IntrinsicCall>(call->call) : nullptr;
    if (intrinsic && intrinsic->intrinsic == typed::Intrinsic::UnitConvertFrom)
      eraser.context.report(statement.range, convertFrom);
  });
}

} // namespace ufort::erasure
