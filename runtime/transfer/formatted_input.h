// A READ statement with an explicit format.
#pragma once

#include "runtime/numbers/scan.h"
#include "runtime/transfer/format_control.h"
#include "runtime/transfer/input_record.h"

namespace ufort::runtime {

class FormattedReader {
public:
  explicit FormattedReader(Statement& statement)
      : statement(statement), control(statement), record(statement) {}
  void transfer(const Items& items);
  DefinedOutcome transferDefined(void* item, const DefinedBy& by, bool mayDecline);
  void finish();

private:
  Statement& statement;
  FormatControl control;
  InputRecord record;
  size_t position = record.origin;  // in bytes; it may be beyond the record's end
  size_t commaAfterUnit = SIZE_MAX; // the position of the comma that ended a U field
  int64_t charactersRead = 0;       // for SIZE=

  void leaveForParent(RecordPlace& place) const;
  const Edit* nextDataEdit(bool hasItem);
  bool apply(const Edit& edit);
  bool nextRecords(int32_t count);
  std::string_view rest() const;
  bool take(size_t width);
  bool readItem(const Item& item, bool isImaginary);
  bool readCharacters(const Edit& edit, const Item& item);
  bool readComplex(const Item& item);
  bool readPlainNumber(const Edit& edit, const Item& item, bool isImaginary);
  void storeQuantity(const Number& number, std::string_view unit, const Item& item, bool isImaginary);
  void readField(const Edit& edit, EditKind kind, const Item& item, bool isImaginary);
  bool scanNumber(const Edit& edit, std::string_view field, const Item& item, Number& number);
  bool storeField(const Edit& edit, EditKind kind, std::string_view field, const Item& item);
  std::string_view takeField(size_t width);
  std::string_view takeUnit(int32_t width);
  std::string_view squeeze(std::string_view field);
  std::string_view squeezeWhole(std::string_view field);
  void applyScaling(const Edit& edit, Number& number) const;
};

} // namespace ufort::runtime
