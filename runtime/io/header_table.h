// What a connection needs for UNITS='HEADER'. The work is in runtime/tables/, which only a program that has
// such a specifier links.
#pragma once

namespace ufort::runtime {

class Statement;
struct Items;

// Each list-directed statement transfers one row. A failure is recorded in the statement.
class HeaderTable {
public:
  virtual void begin(Statement& statement) = 0;
  virtual void transfer(Statement& statement, const Items& items) = 0;
  virtual void finish(Statement& statement) = 0;
  // It has an allocator of its own.
  virtual void destroy() = 0;

protected:
  ~HeaderTable() = default;
};

// One statement's use of its connection's table.
class RowTransfer {
public:
  RowTransfer(Statement& statement, HeaderTable& table) : statement(statement), table(table) {
    table.begin(statement);
  }
  void transfer(const Items& items) { table.transfer(statement, items); }
  void finish() { table.finish(statement); }

private:
  Statement& statement;
  HeaderTable& table;
};

} // namespace ufort::runtime

// For the statement's connection, at its present position.
extern "C" ufort::runtime::HeaderTable* ufort_unit_table(ufort::runtime::Statement& statement);
