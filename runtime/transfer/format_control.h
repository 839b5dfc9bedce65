// Walks a format: repeats, groups, reversion, and the descriptors that only change modes.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

class FormatControl {
public:
  explicit FormatControl(Statement& statement) : statement(statement), next(statement.format.edits) {}

  int32_t scale = 0;

  // Finds the data edit for the next item, after passing each literal, tab, slash, dollar and reversion on
  // the way to `apply`, which returns whether to go on. Null on failure. Without an item, goes only as far as
  // a format does when its list is used up.
  template <typename Apply> const Edit* nextDataEdit(bool hasItem, const Apply& apply) {
    if (repeatsLeft > 0) {
      --repeatsLeft;
      return next - 1;
    }
    for (;;) {
      const Edit& edit = *next++;
      if (edit.isData()) {
        repeatsLeft = edit.repeat - 1;
        return &edit;
      }
      switch (edit.kind) {
      case EditKind::GroupStart: groupRepeats[depth++] = edit.repeat; break;
      case EditKind::GroupEnd:
        if (groupRepeats[depth - 1] != unlimitedRepeat && --groupRepeats[depth - 1] == 0)
          --depth;
        else
          next = statement.format.edits + edit.value + 1;
        break;
      case EditKind::Colon:
        if (!hasItem) return nullptr;
        break;
      case EditKind::End:
        if (!hasItem || !revert(edit) || !apply(edit)) return nullptr;
        break;
      default:
        if (edit.isMode())
          setMode(edit);
        else if (!apply(edit))
          return nullptr;
      }
    }
  }

  // Has the latest data edit serve the next item too.
  void putBack() { ++repeatsLeft; }

  // Fails the statement with `problem`, and shows the format.
  bool fail(const char* problem);
  bool failMismatch(const Edit& edit, const Item& item);

private:
  Statement& statement;
  const Edit* next;
  int32_t repeatsLeft = 0;
  int depth = 0;
  int32_t groupRepeats[maximumFormatDepth];

  void setMode(const Edit& edit);
  bool revert(const Edit& end);
};

// Gives the statement its format. `cache` is as for ufort_io_format.
void setFormat(Statement& statement, std::string_view text, void** cache);

// The descriptor that edits an item of this type: G stands for another unless the item is real.
// There is none if the two do not go together.
inline std::optional<EditKind> effectiveKind(EditKind kind, ItemType type) {
  bool isRealEdit = kind >= EditKind::F && kind <= EditKind::G;
  if (type == ItemType::Real && isRealEdit) return kind;
  if (kind == EditKind::G)
    return type == ItemType::Integer ? EditKind::I : type == ItemType::Logical ? EditKind::L : EditKind::A;
  // As in older Fortran, A, B, O and Z take the bytes of any item.
  if (isRealEdit || kind == EditKind::DT || (kind == EditKind::I && type != ItemType::Integer)) return {};
  if (kind == EditKind::L && type != ItemType::Logical && type != ItemType::Integer) return {};
  return kind;
}

} // namespace ufort::runtime
