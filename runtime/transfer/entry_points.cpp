// The life of a statement, as runtime/abi/io.h describes it.
#include "runtime/io/file_statements.h"
#include "runtime/program/signals.h"
#include "runtime/transfer/active_statement.h"
#include "runtime/transfer/namelist.h"
#include "runtime/transfer/start.h"
#include "runtime/transfer/wide_text.h"

namespace ufort::runtime {
namespace {

// Statements nest, when a function in an I/O list does I/O itself.
thread_local ActiveStatement* idleStatements;

// Internal files have no buffers to flush, and other threads may use them at any time.
std::optional<SignalDelay> delaySignals(const Statement& statement) {
  return statement.isInternal ? std::nullopt : std::make_optional<SignalDelay>(true);
}

template <typename Reader, typename Writer> void startAs(ActiveStatement& statement) {
  if (statement.verb == IoVerb::Read)
    statement.transfer.emplace<Reader>(statement);
  else
    statement.transfer.emplace<Writer>(statement);
}

bool connect(Statement& statement) {
  if (statement.hasFailed()) return false;
  if (Parent* parent = findParent(statement)) return joinParent(statement, *parent);
  if (!statement.isInternal && !startExternalTransfer(statement)) return false;
  const Settings& modes = statement.settings;
  return modes.units != UnitsMode::Latex || modes.decimal != DecimalMode::Comma ||
         statement.style == IoStyle::Formatted ||
         statement.fail(IoStatus::Conflict, "UNITS='LATEX' cannot be used with DECIMAL='COMMA'");
}

// Gives the connection its table, at the first statement that asks for one.
void provideTable(Statement& statement) {
  Connection* connection = statement.connection;
  if (connection && !connection->table && statement.makeTable &&
      statement.settings.units == UnitsMode::Header)
    connection->table = statement.makeTable(statement);
}

void startRow(ActiveStatement& statement) {
  provideTable(statement);
  if (statement.isInternal)
    statement.fail(IoStatus::Conflict, "UNITS='HEADER' cannot be used with an internal file");
  else
    statement.transfer.emplace<RowTransfer>(statement, *statement.connection->table);
}

void start(ActiveStatement& statement) {
  if (statement.verb == IoVerb::InquireLength)
    statement.transfer.emplace<LengthCounter>(statement);
  else if (!connect(statement))
    return;
  else if (statement.style == IoStyle::Formatted)
    startAs<FormattedReader, FormattedWriter>(statement);
  else if (statement.style == IoStyle::ListDirected && statement.settings.units == UnitsMode::Header)
    startRow(statement);
  else if (statement.style == IoStyle::ListDirected)
    startAs<ListReader, ListWriter>(statement);
  else if (statement.parent)
    statement.transfer.emplace<ForwardedTransfer>(statement);
  else
    startAs<UnformattedReader, UnformattedWriter>(statement);
}

void finishTransfer(ActiveStatement& statement) {
  if (statement.transfer.index() == 0) start(statement);
  std::visit([](auto& transfer) { transfer.finish(); }, statement.transfer);
  statement.transfer.emplace<NotStarted>();
}

bool transferRun(ActiveStatement& statement, const Items& items) {
  if (statement.transfer.index() == 0) start(statement);
  if (!statement.hasFailed())
    std::visit([&](auto& transfer) { transfer.transfer(items); }, statement.transfer);
  return !statement.hasFailed();
}

// A failure that is not handled ends the program at once, before the rest of the list can use an undefined
// item.
int32_t endItem(ActiveStatement& statement) {
  statement.itemUnit = {};
  statement.itemName = nullptr;
  if (!statement.hasFailed()) return 1;
  finishTransfer(statement);
  statement.reportUnlessHandled();
  return 0;
}

void execute(ActiveStatement& statement) {
  switch (statement.verb) {
  case IoVerb::Read:
  case IoVerb::Write:
  case IoVerb::InquireLength:
    if (statement.style != IoStyle::Namelist)
      finishTransfer(statement);
    else if (connect(statement))
      (statement.verb == IoVerb::Read ? readNamelist : writeNamelist)(statement);
    return;
  case IoVerb::Open: openUnit(statement); return provideTable(statement);
  case IoVerb::Close: return closeUnit(statement);
  case IoVerb::Inquire:
    if (!statement.has(Specifier::File) && statement.unit == internalUnit && findParent(statement))
      return (void)statement.fail(IoStatus::InquiryOfInternalUnit,
                                  "INQUIRE cannot ask about an internal file");
    return inquire(statement);
  case IoVerb::Backspace: return backspaceUnit(statement);
  case IoVerb::Rewind: return rewindUnit(statement);
  case IoVerb::Endfile: return endFile(statement);
  case IoVerb::Flush: return flushUnit(statement);
  case IoVerb::Wait: return waitForUnit(statement);
  }
}

// The entry takes the unit and the dimensions that were given since the previous one.
void addNamelistEntry(Statement& statement, const char* name, const Item& item, int32_t depth,
                      int64_t offset) {
  size_t firstAxis = 0;
  if (!statement.namelist.empty())
    firstAxis = statement.namelist.end()[-1].firstAxis + statement.namelist.end()[-1].rank;
  statement.namelist.push({name, item.address, offset, item.size, item.type, depth, firstAxis,
                           statement.axes.size() - firstAxis, statement.itemUnit, item.specialKind});
  statement.itemUnit = {};
}

} // namespace
} // namespace ufort::runtime

using namespace ufort::runtime;

void* ufort_io_begin(int32_t verb, int32_t style, int64_t unit, int32_t handlers, const char* where) {
  ActiveStatement* statement = idleStatements ? idleStatements : create<ActiveStatement>();
  idleStatements = statement->nextIdle;
  static constexpr StatementState fresh{};
  static_cast<StatementState&>(*statement) = fresh;
  statement->verb = static_cast<IoVerb>(verb);
  statement->style = static_cast<IoStyle>(style);
  statement->handlers = static_cast<uint8_t>(handlers);
  statement->unit = unit;
  statement->where = where;
  statement->axes.clear();
  statement->namelist.clear();
  return statement;
}

int32_t ufort_io_end(void* handle) {
  ActiveStatement& statement = statementOf(handle);
  const auto delay = delaySignals(statement);
  if (!statement.hasFailed()) execute(statement);
  if (statement.isWideInternal && statement.verb == IoVerb::Write) updateWideFile(statement);
  if (statement.holdsConnection) statement.connection->isBusy = false;
  if (statement.hasFailed()) {
    statement.reportUnlessHandled();
    statement.defineResult(Specifier::IoMsg, statement.message.view());
  }
  auto status = static_cast<int32_t>(statement.status);
  statement.defineResult(Specifier::IoStat, status);
  statement.claim.release();
  statement.nextIdle = idleStatements;
  idleStatements = &statement;
  return status;
}

void ufort_io_internal(void* statement, char* base, int64_t length, int64_t count, int64_t stride) {
  statementOf(statement).isInternal = true;
  statementOf(statement).internal = {base, length, count, stride};
}

void ufort_io_internal4(void* statement, char* base, int64_t length, int64_t count, int64_t stride) {
  openWideFile(statementOf(statement), {base, length, count, stride});
}

void ufort_io_format(void* statement, const char* text, int64_t length, void** cache) {
  setFormat(statementOf(statement), {text, static_cast<size_t>(length)}, cache);
}

void ufort_io_set_text(void* statement, int32_t specifier, const char* text, int64_t length) {
  statementOf(statement).setText(static_cast<Specifier>(specifier), {text, static_cast<size_t>(length)});
}

void ufort_io_set_keyword(void* statement, int32_t specifier, int32_t setting) {
  statementOf(statement).setKeyword(static_cast<Specifier>(specifier), static_cast<uint8_t>(setting));
}

void ufort_io_set_integer(void* statement, int32_t specifier, int64_t value) {
  statementOf(statement).setInteger(static_cast<Specifier>(specifier), value);
}

void ufort_io_set_result(void* statement, int32_t specifier, void* address, int64_t size) {
  statementOf(statement).setResultVariable(static_cast<Specifier>(specifier), address, size);
}

int32_t ufort_io_scalar(void* statement, void* address, int32_t type, int64_t size) {
  return ufort_io_vector(statement, address, type, size, 1, size);
}

int32_t ufort_io_vector(void* handle, void* base, int32_t type, int64_t size, int64_t count, int64_t stride) {
  ActiveStatement& statement = statementOf(handle);
  const auto delay = delaySignals(statement);
  transferRun(statement, {itemAt(base, type, size), std::max<int64_t>(count, 0), stride});
  return endItem(statement);
}

int32_t ufort_io_array(void* handle, void* base, int32_t type, int64_t size) {
  ActiveStatement& statement = statementOf(handle);
  const auto delay = delaySignals(statement);
  std::span<const Axis> axes(statement.axes.begin(), statement.axes.end());
  auto visit = [&](const Items& run) { return transferRun(statement, run); };
  if (statement.transfer.index() == 0) start(statement);
  // A table may have to put old values back, and so needs the elements themselves.
  if (statement.itemUnit.reader && !std::holds_alternative<RowTransfer>(statement.transfer))
    asOneRun(itemAt(base, type, size), axes, visit);
  else
    forEachRun(itemAt(base, type, size), axes, visit);
  statement.axes.clear();
  return endItem(statement);
}

int32_t ufort_io_defined(void* handle, void* item, DefinedProcedure* procedure, int64_t typeWord, void* frame,
                         int32_t mayDecline) {
  ActiveStatement& statement = statementOf(handle);
  const auto delay = delaySignals(statement);
  if (statement.transfer.index() == 0) start(statement);
  const bool isDeclined =
      !statement.hasFailed() &&
      transferDefined(statement, item, {procedure, typeWord, frame}, mayDecline != 0) == DefinedDeclined;
  return isDeclined ? DefinedDeclined : endItem(statement);
}

void ufort_io_dimension(void* statement, int64_t lower, int64_t extent, int64_t stride) {
  statementOf(statement).axes.push({lower, std::max<int64_t>(extent, 0), stride});
}

void ufort_io_output_unit(void* statement, const char* table) { statementOf(statement).itemUnit = {table}; }

void ufort_io_abstract_unit(void* statement) { statementOf(statement).itemUnit = {.isAbstract = true}; }

void ufort_io_item_name(void* statement, const char* name) { statementOf(statement).itemName = name; }

void ufort_io_namelist(void* statement, const char* name) { statementOf(statement).namelistName = name; }

void ufort_io_namelist_object(void* statement, const char* name, void* base, int32_t type, int64_t size) {
  addNamelistEntry(statementOf(statement), name, itemAt(base, type, size), 0, 0);
}

void ufort_io_namelist_component(void* statement, const char* name, int32_t depth, int64_t offset,
                                 int32_t type, int64_t size) {
  addNamelistEntry(statementOf(statement), name, itemAt(nullptr, type, size), depth, offset);
}

void ufort_io_namelist_procedure(void* statement, DefinedProcedure* procedure, int64_t typeWord,
                                 void* frame) {
  statementOf(statement).namelist.end()[-1].defined = {procedure, typeWord, frame};
}

void ufort_flush(int32_t unit) {
  if (findConnection(unit))
    ufort_io_end(ufort_io_begin(static_cast<int32_t>(IoVerb::Flush), 0, unit, 0, nullptr));
}
