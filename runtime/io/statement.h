// An I/O statement in progress: what the program has said about it, and how it has gone so far.
#pragma once

#include "runtime/format/format.h"
#include "runtime/io/connection.h"
#include "runtime/io/items.h"
#include "runtime/io/parent.h"
#include "runtime/io/specifiers.h"
#include "runtime/io/status.h"
#include "runtime/io/unit_claim.h"

namespace ufort::runtime {

struct InternalFile {
  char* base;
  int64_t length;
  int64_t count;
  int64_t stride;
};

struct Format {
  std::string_view text;
  const Edit* edits;
};

// An object or a component. Those of a group are listed as ufort_io_namelist describes.
struct NamelistEntry {
  const char* name;
  char* address;  // of an object
  int64_t offset; // of a component, in its parent
  int64_t size;
  ItemType type;
  int32_t depth;
  size_t firstAxis;
  size_t rank;
  ItemUnit unit;
  uint8_t specialKind = 0;
  DefinedBy defined{};

  Item at(char* place) const { return {place, type, size, specialKind}; }
};

// Starts afresh with each statement.
struct StatementState {
  IoVerb verb;
  IoStyle style;
  uint8_t handlers;
  IoStatus status = IoStatus::Success;
  int64_t unit;
  const char* where;
  Settings settings{};              // once a transfer starts, with the connection's filled in
  uint64_t givenValues = 0;         // a bit for each specifier
  uint64_t givenResults = 0;        // likewise
  Connection* connection = nullptr; // null for an internal file
  bool holdsConnection = false;     // it is this statement that makes it busy
  bool isInternal = false;
  bool isWideInternal = false;   // `internal` is then a copy in bytes of `wideInternal`
  Parent* parent = nullptr;      // of a child statement
  std::string_view dataRecord{}; // the latest that formatted input has reached
  int64_t itemCount = 0;         // those already transferred
  ItemUnit itemUnit{};
  const char* itemName = nullptr;
  HeaderTable* (*makeTable)(Statement&) = nullptr;
};

// These are reused, with their buffers, so that a statement allocates nothing.
class Statement : public StatementState {
public:
  UnitClaim claim;
  InternalFile internal{};
  InternalFile wideInternal{};
  Format format{};
  const char* namelistName = nullptr;
  Vector<NamelistEntry> namelist;
  Vector<Axis> axes;
  Text parsedText;    // the latest format that was not constant
  Vector<Edit> edits; // its parsed form
  Text scratch;
  Text token;      // the value being read, where it has to be rewritten or spans records
  Text objectName; // the namelist designator being read or written
  Text oldValues;  // of the items that are being read with units
  Text message;
  Text wideCopy; // these three serve transfer/wide_text.h
  Text encoded;
  Vector<char32_t> waitingCodes;

  bool has(Specifier specifier) const { return (givenValues & mask(specifier)) != 0; }
  int64_t integer(Specifier specifier) const { return values[index(specifier)].integer; }
  std::string_view text(Specifier specifier) const { return values[index(specifier)].text; }
  void setInteger(Specifier specifier, int64_t value);
  void setText(Specifier specifier, std::string_view text);
  void setKeyword(Specifier specifier, uint8_t setting) {
    givenValues |= mask(specifier);
    settings[specifier] = setting;
  }

  bool wants(Specifier specifier) const { return (givenResults & mask(specifier)) != 0; }
  void setResultVariable(Specifier specifier, void* address, int64_t size);
  // Each of these does nothing unless the statement has the specifier. Logicals are integers here.
  void defineResult(Specifier specifier, int64_t value);
  void defineResult(Specifier specifier, std::string_view text);

  bool hasFailed() const { return status != IoStatus::Success; }
  // Records the first failure, with a message as printf takes one. These return false, for the caller to pass
  // on.
  __attribute__((cold, format(printf, 3, 4))) bool fail(IoStatus failure, const char* pattern, ...);
  // For the reason in errno: "cannot ACTION 'NAME': REASON".
  __attribute__((cold)) bool failInSystem(const char* action, const char* name = nullptr);

  // Ends the program unless the statement handles its failure.
  void reportUnlessHandled();

private:
  struct Value {
    int64_t integer;
    std::string_view text;
  };
  struct Variable {
    void* address;
    int64_t size;
  };
  Value values[specifierCount]{};
  Variable results[specifierCount]{};

  static size_t index(Specifier specifier) { return static_cast<size_t>(specifier); }
  static uint64_t mask(Specifier specifier) { return uint64_t{1} << index(specifier); }
};

// Data for a message, shortened and with its control characters replaced.
class Excerpt {
public:
  explicit Excerpt(std::string_view data, size_t longest = 40);
  const char* text() const { return characters; }

private:
  char characters[128];
};

} // namespace ufort::runtime
