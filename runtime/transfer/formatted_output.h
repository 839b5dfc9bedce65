// A WRITE statement with an explicit format.
#pragma once

#include "runtime/transfer/format_control.h"
#include "runtime/transfer/output_record.h"

namespace ufort::runtime {

class FormattedWriter {
public:
  explicit FormattedWriter(Statement& statement)
      : statement(statement), control(statement), record(statement) {}
  void transfer(const Items& items);
  DefinedOutcome transferDefined(void* item, const DefinedBy& by, bool mayDecline);
  void finish();

private:
  Statement& statement;
  FormatControl control;
  OutputRecord record;
  bool sawDollar = false;
  bool hasUtf8 = false; // from an item of kind 4, so that a column may be several bytes

  const Edit* nextDataEdit(bool hasItem);
  bool apply(const Edit& edit);
  bool writeLiteral(const Edit& edit);
  bool writeItem(const Item& item);
  void writeInteger(const Edit& edit, const Item& item);
  void writeBits(const Edit& edit, const Item& item, int bitsPerDigit);
  char* integerField(const Edit& edit, char sign, int digits);
  void writeRightJustified(int32_t width, std::string_view text);
  void writeRecoded(int32_t width, Item item);
  size_t positionOf(size_t column) const;
  size_t column() const;
  void writeUnit(int32_t width);
};

} // namespace ufort::runtime
