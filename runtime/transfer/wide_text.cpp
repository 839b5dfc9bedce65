#include "runtime/transfer/wide_text.h"

#include "runtime/support/memory.h"
#include "runtime/transfer/children.h"
#include "units/utf8.h"

namespace ufort::runtime {
namespace {

// In the copy that is written, these bytes stand for a character that the file already has, and for the next
// of the waiting codes.
constexpr unsigned char inPlace = 0xFE;
constexpr unsigned char waiting = 0xFF;

// The statement that has the copy.
Statement& outermost(Statement& statement) {
  return statement.parent ? outermost(statement.parent->statement) : statement;
}

char* characterAt(const InternalFile& file, int64_t record, int64_t column) {
  return file.base + record * file.stride + column * static_cast<int64_t>(sizeof(char32_t));
}

template <typename Put> void encodeRecord(const InternalFile& file, int64_t record, Put put) {
  for (int64_t column = 0; column < file.length; ++column)
    units::encodeUtf8(load<char32_t>(characterAt(file, record, column)), put);
}

// Gives the length of the copy's records, which blanks make equal.
int64_t copyForReading(const InternalFile& file, Text& copy) {
  int64_t longest = file.length;
  for (int64_t record = 0; record < file.count; ++record) {
    int64_t length = 0;
    encodeRecord(file, record, [&](char) { ++length; });
    longest = std::max(longest, length);
  }
  for (int64_t record = 0; record < file.count; ++record) {
    encodeRecord(file, record, [&](char byte) { copy.push(byte); });
    while (std::ssize(copy) < (record + 1) * longest) copy.push(' ');
  }
  return longest;
}

} // namespace

void openWideFile(Statement& statement, const InternalFile& file) {
  statement.isInternal = statement.isWideInternal = true;
  statement.wideInternal = file;
  Text& copy = statement.wideCopy;
  copy.clear();
  int64_t length = file.length;
  if (statement.verb == IoVerb::Read) {
    statement.settings.encoding = Encoding::Utf8;
    length = copyForReading(file, copy);
  } else {
    std::fill_n(copy.extend(file.count * length), file.count * length, static_cast<char>(inPlace));
  }
  statement.internal = {copy.data(), length, file.count, length};
}

void updateWideFile(Statement& writer) {
  Statement& statement = outermost(writer);
  const InternalFile& file = statement.wideInternal;
  const char32_t* next = statement.waitingCodes.begin();
  for (int64_t at = 0; at < std::ssize(statement.wideCopy); ++at) {
    const auto byte = static_cast<unsigned char>(statement.wideCopy[at]);
    if (byte == inPlace) continue;
    const bool isWaiting = byte == waiting && next != statement.waitingCodes.end();
    store<char32_t>(characterAt(file, at / file.length, at % file.length), isWaiting ? *next++ : byte);
    statement.wideCopy[at] = static_cast<char>(inPlace);
  }
  statement.waitingCodes.clear();
}

int utf8Length(const char* next, const char* end) {
  const char* after = next;
  units::decodeUtf8(after, end);
  return static_cast<int>(after - next);
}

std::string_view recode(Statement& statement, const Item& item) {
  Text& text = statement.encoded;
  text.clear();
  for (int64_t at = 0; at < item.length(); ++at) {
    const char32_t code = item.isWideText() ? load<char32_t>(item.address + at * item.specialKind)
                                            : load<uint8_t>(item.address + at);
    if (statement.isWideInternal && code >= inPlace) {
      outermost(statement).waitingCodes.push(code);
      text.push(static_cast<char>(waiting));
    } else if (isUtf8(statement)) {
      units::encodeUtf8(code, [&](char byte) { text.push(byte); });
    } else {
      text.push(code > UINT8_MAX ? '?' : static_cast<char>(code));
    }
  }
  return text.view();
}

void storeText(const Statement& statement, std::string_view text, const Item& item) {
  if (!isRecoded(statement, item))
    return ufort_assign_string(item.address, item.size, text.data(), std::ssize(text));
  const char* next = text.begin();
  for (int64_t at = 0; at < item.length(); ++at) {
    char32_t code = ' ';
    if (next != text.end())
      code = isUtf8(statement) ? units::decodeUtf8(next, text.end()) : load<uint8_t>(next++);
    if (item.isWideText())
      store(item.address + at * item.specialKind, code);
    else
      item.address[at] = code > UINT8_MAX ? '?' : static_cast<char>(code);
  }
}

} // namespace ufort::runtime
