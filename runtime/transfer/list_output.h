// List-directed output, which is compact: one blank between items, and reals in the fewest digits.
#pragma once

#include "runtime/transfer/output_record.h"

namespace ufort::runtime {

// An integer, real or complex value, with no unit.
void appendNumber(Text& word, const Item& item, const Settings& modes);

class ListWriter {
public:
  explicit ListWriter(Statement& statement) : statement(statement), record(statement) {}
  void transfer(const Items& items);
  void finish() { record.finish(false); }

  // These serve namelist output too. A word goes after a blank, or on a new record if this one is full.
  bool writeWord(std::string_view word);
  // The value and its unit are one word, with `before` and `after` them.
  bool writeValue(const Item& item, const ItemUnit& unit, std::string_view before = "",
                  std::string_view after = "");
  bool writeDefined(void* item, const DefinedBy& by, std::string_view before = "");
  OutputRecord& output() { return record; }

private:
  Statement& statement;
  OutputRecord record;
  bool followsBareString = false;

  // What goes before a value.
  std::string_view gap() const;
  bool writeBareString(std::string_view text);
  bool writeAcrossRecords(std::string_view text, std::string_view indent);
};

} // namespace ufort::runtime
