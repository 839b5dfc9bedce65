#include "runtime/io/statement.h"

#include "runtime/support/memory.h"

#include <cerrno>
#include <cinttypes>
#include <cstdarg>

namespace ufort::runtime {
namespace {

constexpr size_t longestMessage = 4096;
constexpr size_t longestShownRecord = 120;

uint8_t handlersFor(IoStatus status) {
  if (status == IoStatus::EndOfFile) return HandlesEnd;
  if (status == IoStatus::EndOfRecord) return HandlesEndOfRecord;
  return status > IoStatus::Success ? HandlesError : HandlesAll;
}

} // namespace

void Statement::setInteger(Specifier specifier, int64_t value) {
  givenValues |= mask(specifier);
  values[index(specifier)].integer = value;
}

void Statement::setText(Specifier specifier, std::string_view text) {
  givenValues |= mask(specifier);
  values[index(specifier)].text = trimEnd(text);
  if (index(specifier) >= settingCount) return;
  settings[specifier] = findKeyword(verb, specifier, text);
  if (settings[specifier] != 0) return;
  scratch.clear();
  for (const char* keyword : ruleOf(specifier).keywords) {
    if (!keyword || !allowsKeyword(verb, keyword)) continue;
    scratch.add(scratch.empty() ? "" : ", ");
    scratch.add(keyword);
  }
  fail(IoStatus::BadSpecifier, "%s= cannot be '%s'; it is one of %s", ruleOf(specifier).name,
       Excerpt(text).text(), scratch.terminated());
}

void Statement::setResultVariable(Specifier specifier, void* address, int64_t size) {
  givenResults |= mask(specifier);
  results[index(specifier)] = {address, size};
}

void Statement::defineResult(Specifier specifier, int64_t value) {
  if (!wants(specifier)) return;
  auto [address, size] = results[index(specifier)];
  storeInteger(address, size, value);
  if (loadInteger(address, size) != value)
    fail(IoStatus::Overflow, "%" PRId64 " does not fit in the %s= variable; give that a larger kind", value,
         ruleOf(specifier).name);
}

void Statement::defineResult(Specifier specifier, std::string_view text) {
  if (!wants(specifier)) return;
  auto [address, size] = results[index(specifier)];
  ufort_assign_string(static_cast<char*>(address), size, text.data(), static_cast<int64_t>(text.size()));
}

bool Statement::fail(IoStatus failure, const char* pattern, ...) {
  if (hasFailed()) return false;
  status = failure;
  message.resize(longestMessage);
  va_list arguments;
  va_start(arguments, pattern);
  std::vsnprintf(message.data(), message.size(), pattern, arguments);
  va_end(arguments);
  message.resize(std::strlen(message.data()));
  return false;
}

bool Statement::failInSystem(const char* action, const char* name) {
  int error = errno;
  return fail(IoStatus{error}, "cannot %s '%s': %s", action, name ? name : connection->displayName(),
              std::strerror(error));
}

void Statement::reportUnlessHandled() {
  if ((handlers & handlersFor(status)) == handlersFor(status)) return;
  const char* text = message.terminated();
  if (verb != IoVerb::Read || (!connection && !isInternal)) ufort_error(where, "%s", text);
  Excerpt data(dataRecord, longestShownRecord);
  if (isInternal) ufort_error(where, "%s\nnote: the internal file holds '%s'", text, data.text());
  const char* name = connection->displayName();
  int64_t line = connection->nextRecord;
  if (line == 0 || !connection->isFormatted()) ufort_error(where, "%s\nnote: reading '%s'", text, name);
  if (dataRecord.empty()) ufort_error(where, "%s\n%s:%" PRId64 ": note: reading here", text, name, line);
  ufort_error(where, "%s\n%s:%" PRId64 ": note: reading this line\n%5" PRId64 " | %s", text, name, line, line,
              data.text());
}

Excerpt::Excerpt(std::string_view data, size_t longest) {
  data = trimEnd(data);
  size_t length = std::min({data.size(), longest, sizeof characters - sizeof "..."});
  std::transform(data.begin(), data.begin() + length, characters,
                 [](char c) { return c == '\t' ? ' ' : (isAscii(c) && c < ' ' ? '?' : c); });
  std::string_view ending = length < data.size() ? "..." : "";
  std::memcpy(characters + length, ending.data(), ending.size() + 1);
}

} // namespace ufort::runtime
