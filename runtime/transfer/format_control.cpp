#include "runtime/transfer/format_control.h"
#include "runtime/program/process_state.h"

#include <cinttypes>
#include <utility>

namespace ufort::runtime {
namespace {

constexpr size_t longestShownFormat = 100;

void* cachedFormat(void* const* cache) {
  const Lock lock(process.formatsMutex);
  return *cache;
}

} // namespace

void FormatControl::setMode(const Edit& edit) {
  Settings& settings = statement.settings;
  if (edit.kind == EditKind::Scale)
    scale = edit.value;
  else if (edit.kind == EditKind::BlankMode)
    settings.blank = static_cast<Blank>(edit.value);
  else if (edit.kind == EditKind::DecimalMode)
    settings.decimal = static_cast<DecimalMode>(edit.value);
  else if (edit.kind == EditKind::RoundMode)
    settings.round = static_cast<Round>(edit.value);
  else
    settings.sign = static_cast<Sign>(edit.value);
}

bool FormatControl::revert(const Edit& end) {
  if (end.value == absent) return fail("there are more items than data edit descriptors");
  next = statement.format.edits + end.value;
  return true;
}

bool FormatControl::fail(const char* problem) {
  return statement.fail(IoStatus::BadFormat, "%s, in the format %s", problem,
                        Excerpt(statement.format.text, longestShownFormat).text());
}

bool FormatControl::failMismatch(const Edit& edit, const Item& item) {
  char problem[100];
  std::snprintf(problem, sizeof problem, "item %" PRId64 " is %s, which %s cannot edit",
                statement.itemCount + 1, typeName(item.type), descriptorName(edit.kind));
  return fail(problem);
}

void setFormat(Statement& statement, std::string_view text, void** cache) {
  void* known = cache ? cachedFormat(cache) : nullptr;
  statement.format = {text, static_cast<const Edit*>(known)};
  if (known) return;
  text = {text.data(), static_cast<size_t>(ufort_len_trim(text.data(), std::ssize(text)))};
  statement.format.edits = statement.edits.data();
  if (!cache && !text.empty() && text == statement.parsedText.view()) return;
  statement.parsedText.clear();
  statement.edits.resize(maximumEdits(text));
  ParsedFormat parsed = parseFormat(text, statement.edits.data());
  statement.format.edits = parsed.edits.data();
  if (parsed.error) {
    statement.fail(IoStatus::BadFormat, "%s, at character %zu of the format '%s'", parsed.error,
                   parsed.length + 1, Excerpt(text, longestShownFormat).text());
  } else if (cache) {
    void* kept = ufort_allocate(static_cast<int64_t>(parsed.edits.size_bytes()), statement.where);
    std::memcpy(kept, parsed.edits.data(), parsed.edits.size_bytes());
    const Lock lock(process.formatsMutex);
    // Another thread may have parsed it meanwhile.
    if (!*cache) *cache = std::exchange(kept, nullptr);
    std::free(kept);
  } else {
    statement.parsedText.assign(text);
  }
}

} // namespace ufort::runtime
