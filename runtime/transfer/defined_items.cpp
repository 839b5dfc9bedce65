// How each kind of statement makes way for the program's procedure, and goes on after it.
#include "runtime/transfer/active_statement.h"
#include "runtime/transfer/children.h"

namespace ufort::runtime {
namespace {

bool callProcedure(Statement& statement, void* item, const DefinedBy& by, RecordPlace& place,
                   std::string_view kind = "", std::span<const int32_t> values = {}) {
  const auto unit = statement.isInternal ? internalUnit : static_cast<int32_t>(statement.unit);
  Parent parent{statement, unit, place, ufort_parent};
  DefinedCall call{item,          by.typeWord,        by.frame, kind.data(), std::ssize(kind),
                   values.data(), std::ssize(values), unit};
  std::memset(call.message, ' ', sizeof call.message);
  ufort_parent = &parent;
  by.procedure(&call);
  ufort_parent = parent.outer;
  ++statement.itemCount;
  if (call.status == 0) return true;
  const std::string_view message = trimEnd({call.message, sizeof call.message});
  if (message.empty())
    return statement.fail(IoStatus{call.status}, "the procedure for defined I/O gave the status %d",
                          call.status);
  return statement.fail(IoStatus{call.status}, "%.*s", static_cast<int>(message.size()), message.data());
}

// With what `DT'name'(1, 2)` says, which the format's parser has checked.
bool callForEdit(Statement& statement, void* item, const DefinedBy& by, RecordPlace& place,
                 const Edit& edit) {
  const char* text = statement.format.text.data();
  Text kind;
  kind.assign("DT");
  for (int32_t at = 0; at < edit.width; ++at) {
    kind.push(text[edit.offset + at]);
    if (edit.value != 0 && text[edit.offset + at] == edit.value) ++at;
  }
  Vector<int32_t> values;
  for (const char* next = text + std::max(edit.digits, 0); edit.digits != absent && *next != ')';) {
    int32_t value = 0;
    bool isNegative = false;
    for (++next; *next != ',' && *next != ')'; ++next) {
      isNegative |= *next == '-';
      if (isDigit(*next)) value = 10 * value + (*next - '0');
    }
    values.push(isNegative ? -value : value);
  }
  return callProcedure(statement, item, by, place, kind.view(), {values.data(), values.size()});
}

// What comes of a descriptor that is missing, or is not DT.
DefinedOutcome decline(FormatControl& control, const Edit* edit, bool mayDecline) {
  if (edit && mayDecline) return control.putBack(), DefinedDeclined;
  if (edit) control.failMismatch(*edit, {nullptr, ItemType::Derived, 0});
  return DefinedFailed;
}

DefinedOutcome outcomeOf(bool succeeded) { return succeeded ? DefinedDone : DefinedFailed; }

std::string_view listKind(const Statement& statement) {
  return statement.style == IoStyle::Namelist ? "NAMELIST" : "LISTDIRECTED";
}

} // namespace

DefinedOutcome FormattedWriter::transferDefined(void* item, const DefinedBy& by, bool mayDecline) {
  const Edit* edit = nextDataEdit(true);
  if (!edit || edit->kind != EditKind::DT) return decline(control, edit, mayDecline);
  RecordPlace place = record.place();
  const bool succeeded = callForEdit(statement, item, by, place, *edit);
  record.resume(place);
  return outcomeOf(succeeded);
}

DefinedOutcome FormattedReader::transferDefined(void* item, const DefinedBy& by, bool mayDecline) {
  const Edit* edit = nextDataEdit(true);
  if (!edit || edit->kind != EditKind::DT) return decline(control, edit, mayDecline);
  RecordPlace place = record.place(position);
  const bool succeeded = callForEdit(statement, item, by, place, *edit);
  position = record.resume(place);
  charactersRead += place.charactersRead;
  return outcomeOf(succeeded);
}

bool ListWriter::writeDefined(void* item, const DefinedBy& by, std::string_view before) {
  if (!record.write(gap()) || !record.write(before)) return false;
  followsBareString = false;
  RecordPlace place = record.place();
  const bool succeeded = callProcedure(statement, item, by, place, listKind(statement));
  record.resume(place);
  return succeeded;
}

bool ListReader::readDefined(void* item, const DefinedBy& by) {
  const ListScanner::Found found = scanner.locate(ItemType::Derived);
  if (found != ListScanner::Found::Value) return found == ListScanner::Found::Null;
  RecordPlace place = scanner.place();
  place.followsValue = false;
  const bool succeeded = callProcedure(statement, item, by, place, listKind(statement));
  place.followsValue = true;
  scanner.resume(place);
  return succeeded;
}

DefinedOutcome transferDefined(ActiveStatement& statement, void* item, const DefinedBy& by, bool mayDecline) {
  auto& transfer = statement.transfer;
  if (auto* writer = std::get_if<FormattedWriter>(&transfer))
    return writer->transferDefined(item, by, mayDecline);
  if (auto* reader = std::get_if<FormattedReader>(&transfer))
    return reader->transferDefined(item, by, mayDecline);
  if (auto* writer = std::get_if<ListWriter>(&transfer)) return outcomeOf(writer->writeDefined(item, by));
  if (auto* reader = std::get_if<ListReader>(&transfer)) return outcomeOf(reader->readDefined(item, by));
  RecordPlace none;
  return outcomeOf(statement.style == IoStyle::Unformatted
                       ? callProcedure(statement, item, by, none)
                       : statement.fail(IoStatus::Conflict, "a table's columns cannot have defined I/O"));
}

} // namespace ufort::runtime
