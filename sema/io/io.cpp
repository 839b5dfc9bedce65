#include "sema/io/io.h"

#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/io/parts.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using ast::IoKeyword;
using llvm::StringRef;
using runtime::IoStyle;
using runtime::IoVerb;

constexpr Error<ast::IoVerb> missingUnit{"io-unit", "{0} needs a unit"};
constexpr Error<ast::IoVerb> starUnit{"io-unit",
                                      "only READ and WRITE take '*' for a unit; give {0} a number"};
constexpr Error<std::string> badUnit{"io-unit",
                                     "a unit must be an integer, '*' or a character variable, not {0}"};
constexpr Error<std::string> internalValue{"io-unit",
                                           "an internal file must be a variable; assign '{0}' to one first"};
constexpr Error<> internalVector{"io-unit", "an internal file cannot have a vector subscript"};
constexpr Error<> internalUnformatted{"io-unit", "an internal file needs a format, '*' or a namelist group"};
constexpr Error<int64_t> negativeUnit{"io-unit", "unit {0} is negative; only NEWUNIT= gives such a number"};
constexpr Error<ast::IoVerb> impureIo{
    "impure", "{0} on an external file is not allowed in a pure procedure; only internal files are"};
constexpr Error<std::string> notNamelist{"io-namelist", "'{0}' is not a namelist group"};
constexpr Error<> namelistWithItems{"io-namelist",
                                    "a statement with a namelist group cannot also have a list of items"};
constexpr Error<ast::IoVerb> unexpectedItems{"io-item", "{0} takes no list of items"};
constexpr Error<> missingLengthItems{"io-item", "INQUIRE with IOLENGTH= needs a list of items to measure"};

IoVerb verbOf(const ast::Io& statement) {
  switch (statement.verb) {
  case ast::IoVerb::Read: return IoVerb::Read;
  case ast::IoVerb::Write:
  case ast::IoVerb::Print: return IoVerb::Write;
  case ast::IoVerb::Open: return IoVerb::Open;
  case ast::IoVerb::Close: return IoVerb::Close;
  case ast::IoVerb::Inquire:
    return statement.find(IoKeyword::Iolength) ? IoVerb::InquireLength : IoVerb::Inquire;
  case ast::IoVerb::Backspace: return IoVerb::Backspace;
  case ast::IoVerb::Rewind: return IoVerb::Rewind;
  case ast::IoVerb::Endfile: return IoVerb::Endfile;
  case ast::IoVerb::Flush: return IoVerb::Flush;
  case ast::IoVerb::Wait: return IoVerb::Wait;
  }
  llvm_unreachable("unknown I/O statement");
}

bool isTransfer(IoVerb verb) { return verb == IoVerb::Read || verb == IoVerb::Write; }

bool mayOmitUnit(const ast::Io& statement, IoVerb verb) {
  if (isTransfer(verb)) {
    // `print f, x` and `read f, x`.
    return statement.specifiers.size() == 1 && statement.specifiers[0].isPositional;
  }
  if (verb == IoVerb::Open) return statement.find(IoKeyword::Newunit) != nullptr;
  if (verb == IoVerb::Inquire) return statement.find(IoKeyword::File) != nullptr;
  return verb == IoVerb::InquireLength;
}

void checkInternalFile(Context& context, const typed::Expr& file, IoVerb verb) {
  if (verb == IoVerb::Write && !requireDefinable(context, file, "write to")) return;
  if (!typed::isVariable(file))
    context.report(file.range, internalValue, quote(context, file.range));
  else if (typed::hasVectorSubscript(file))
    context.report(file.range, internalVector);
}

void checkUnit(Context& context, const ast::Io& statement, typed::Io& io) {
  const ast::IoSpecifier* specifier = statement.find(IoKeyword::Unit);
  if (!specifier) {
    if (!mayOmitUnit(statement, io.verb)) context.report(statement.range, missingUnit, statement.verb);
    return;
  }
  if (llvm::isa<ast::Star>(specifier->value)) {
    if (!isTransfer(io.verb)) context.report(specifier->value->range, starUnit, statement.verb);
    return;
  }
  const typed::Expr* unit = checkExpr(context, *specifier->value);
  if (!isTransfer(io.verb) || unit->type.isInteger())
    unit = requireScalar(context, unit, typed::Category::Integer, "a unit");
  else if (unit->type.isCharacter())
    checkInternalFile(context, *unit, io.verb);
  else if (!unit->isError())
    context.report(unit->range, badUnit, describe(*unit));
  io.unit = unit;

  // With IOSTAT= or ERR= the program may be trying the unit out.
  const bool isHandled = statement.find(IoKeyword::Iostat) || statement.find(IoKeyword::Err);
  const std::optional<int64_t> number = typed::constantInteger(unit);
  if (number && *number < 0 && !isHandled && io.verb != IoVerb::Inquire)
    context.report(unit->range, negativeUnit, *number);
}

const typed::Symbol* findNamelist(Context& context, const ast::Expr& expr) {
  const auto* name = llvm::dyn_cast<ast::NameRef>(&expr);
  const typed::Symbol* symbol = name ? lookup(context, name->name) : nullptr;
  return symbol && symbol->kind == typed::SymbolKind::Namelist ? symbol : nullptr;
}

bool isUnknownName(Context& context, const ast::Expr& expr) {
  const auto* name = llvm::dyn_cast<ast::NameRef>(&expr);
  const typed::Symbol* symbol = name ? lookup(context, name->name) : nullptr;
  return symbol && symbol->kind == typed::SymbolKind::Error;
}

void checkTransfer(Context& context, const ast::Io& statement, typed::Io& io) {
  const ast::IoSpecifier* group = statement.find(IoKeyword::Nml);
  const ast::IoSpecifier* format = statement.find(IoKeyword::Fmt);
  const ast::IoSpecifier* chosen = group ? group : format;
  if (!chosen) {
    io.style = IoStyle::Unformatted;
    if (io.isInternal()) context.report(io.unit->range, internalUnformatted);
  } else if (const typed::Symbol* namelist = findNamelist(context, *chosen->value)) {
    io.style = IoStyle::Namelist;
    if (!statement.items.empty()) context.report(statement.items.front()->range, namelistWithItems);
    return checkNamelist(context, *namelist, chosen->value->range, io);
  } else if (group) {
    io.style = IoStyle::Namelist;
    if (isUnknownName(context, *group->value))
      io.format = context.errorExpr(group->value->range);
    else
      context.report(group->value->range, notNamelist, quote(context, group->value->range));
  } else if (llvm::isa<ast::Star>(format->value)) {
    io.style = IoStyle::ListDirected;
  } else {
    io.style = IoStyle::Formatted;
    checkFormatSpecifier(context, *format->value, io);
  }
  checkItems(context, statement.items, io);
}

} // namespace

const typed::Stmt* checkIo(Context& context, const ast::Io& statement) {
  const unsigned errorsBefore = context.diagnostics.errorCount();
  auto& io = *context.make<typed::Io>(statement.range);
  io.verb = verbOf(statement);
  checkUnit(context, statement, io);
  checkSpecifiers(context, statement, io);

  if (isTransfer(io.verb))
    checkTransfer(context, statement, io);
  else if (io.verb == IoVerb::InquireLength && statement.items.empty())
    context.report(statement.range, missingLengthItems);
  else if (io.verb == IoVerb::InquireLength)
    checkItems(context, statement.items, io);
  else if (!statement.items.empty())
    context.report(statement.items.front()->range, unexpectedItems, statement.verb);

  if (context.diagnostics.errorCount() != errorsBefore) return invalidate(context, io);
  // After an earlier mistake, a part can be wrong without a new report.
  bool isInDoubt = false;
  typed::forEachChild(io, [&](const typed::Expr& part) { isInDoubt |= dependsOnError(part); });
  if (isInDoubt) return &io;

  checkSpecifierCombinations(context, statement, io);
  if (context.procedure()->isPure && !io.isInternal())
    context.report(statement.range, impureIo, statement.verb);
  if (isTransfer(io.verb)) checkEditing(context, statement, io);
  return &io;
}

} // namespace ufort::sema
