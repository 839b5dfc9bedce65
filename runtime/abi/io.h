// Input and output. A statement is `ufort_io_begin`, then its specifiers, then its items, then
// `ufort_io_end`. Texts that it is given stay valid until it ends.
#pragma once

#include <cstdint>

namespace ufort::runtime {

enum class IoVerb : uint8_t {
  Read,
  Write,
  Open,
  Close,
  Inquire,
  InquireLength,
  Backspace,
  Rewind,
  Endfile,
  Flush,
  Wait,
};

enum class IoStyle : uint8_t { Unformatted, ListDirected, Formatted, Namelist };

// Bits for the conditions that a statement handles. Any other condition ends the program.
enum IoHandler : uint8_t { HandlesError = 1, HandlesEnd = 2, HandlesEndOfRecord = 4, HandlesAll = 7 };

inline constexpr int32_t iostatEnd = -1;
inline constexpr int32_t iostatEndOfRecord = -2;
inline constexpr int32_t errorUnit = 0;
inline constexpr int32_t inputUnit = 5;
inline constexpr int32_t outputUnit = 6;

enum class ItemType : uint8_t { Integer, Real, Complex, Logical, Character, Derived };
// An item's `type` has its kind above so many bits, where its size does not tell: 10 for a real or a complex,
// and 4 for a character. Otherwise those bits are zero.
inline constexpr int itemKindShift = 8;

// Those whose value is a keyword come first, in the order of the members of `Settings`.
enum class Specifier : uint8_t {
  Access,
  Action,
  Advance,
  Asynchronous,
  Blank,
  Convert,
  Decimal,
  Delim,
  Encoding,
  Form,
  Pad,
  Position,
  Round,
  Sign,
  Status,
  Units,
  Direct,
  Exist,
  File,
  Formatted,
  Id,
  IoLength,
  IoMsg,
  IoStat,
  Name,
  Named,
  NewUnit,
  NextRec,
  Number,
  Opened,
  Pending,
  Pos,
  Read,
  ReadWrite,
  Rec,
  Recl,
  Sequential,
  Size,
  Stream,
  Unformatted,
  Write,
};

} // namespace ufort::runtime

extern "C" {

// Returns the statement's handle. `unit` is ignored if an internal file or FILE= takes its place.
void* ufort_io_begin(int32_t verb, int32_t style, int64_t unit, int32_t handlers, const char* where);
// Returns the IOSTAT value.
int32_t ufort_io_end(void* statement);

// An internal file of `count` records, `stride` bytes apart.
void ufort_io_internal(void* statement, char* base, int64_t length, int64_t count, int64_t stride);
// The same for characters of kind 4, which `length` counts.
void ufort_io_internal4(void* statement, char* base, int64_t length, int64_t count, int64_t stride);
// For a constant format, `cache` is a static variable that starts null and keeps the parsed form.
void ufort_io_format(void* statement, const char* text, int64_t length, void** cache);
void ufort_io_set_text(void* statement, int32_t specifier, const char* text, int64_t length);
// The same for a keyword that is known when compiling, as `findKeyword` numbers it.
void ufort_io_set_keyword(void* statement, int32_t specifier, int32_t setting);
void ufort_io_set_integer(void* statement, int32_t specifier, int64_t value);
// Names the variable, of `size` bytes, that receives a specifier's value when the statement ends.
void ufort_io_set_result(void* statement, int32_t specifier, void* address, int64_t size);

// Transfers a scalar, or `count` elements `stride` bytes apart, of `size` bytes each.
// Returns 0 once the statement has failed.
int32_t ufort_io_scalar(void* statement, void* address, int32_t type, int64_t size);
int32_t ufort_io_vector(void* statement, void* base, int32_t type, int64_t size, int64_t count,
                        int64_t stride);
// Transfers an array, after a call of `ufort_io_dimension` for each of its dimensions. Strides are
// in bytes.
int32_t ufort_io_array(void* statement, void* base, int32_t type, int64_t size);
void ufort_io_dimension(void* statement, int64_t lower, int64_t extent, int64_t stride);

// Each of these gives the physical unit of the next item, namelist object or component; a unitless one has no
// such call. A `table` is as units/io_table.h describes it. Only the second links the catalogue.
void ufort_io_output_unit(void* statement, const char* table);
// `precedesText` says that the item after this one is character or logical.
void ufort_io_input_unit(void* statement, const char* table, int32_t precedesText);
// Transferring the item's unit is then an error.
void ufort_io_abstract_unit(void* statement);

// For a statement whose UNITS= may be 'HEADER'. This links the catalogue too.
void ufort_io_allow_table(void* statement);
// What a table's header would call the next item, if it has a name.
void ufort_io_item_name(void* statement, const char* name);

// A namelist group is its name and then its objects, each after its dimensions and unit. An object of derived
// type is followed by its components, likewise, at a `depth` one greater, where objects are at depth 0. A
// component's `offset` is within its parent. The transfer happens in `ufort_io_end`.
void ufort_io_namelist(void* statement, const char* name);
void ufort_io_namelist_object(void* statement, const char* name, void* base, int32_t type, int64_t size);
void ufort_io_namelist_component(void* statement, const char* name, int32_t depth, int64_t offset,
                                 int32_t type, int64_t size);

// The FLUSH subroutine.
void ufort_flush(int32_t unit);
}
