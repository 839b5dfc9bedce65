// Follows a statement's items through its format, as far as that is known at compile time, to find the items
// that meet the wrong descriptor and those that may be transferred with a physical unit.
#include "runtime/format/format.h"
#include "sema/expressions/expressions.h"
#include "sema/io/parts.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using runtime::Edit;
using runtime::EditKind;

constexpr Warning<std::string, std::string, StringRef, StringRef> formatMismatch{
    "format-mismatch", "'{0}' is {1}, and meets the edit descriptor {2}; use {3}"};
constexpr Warning<std::string> formatExhausted{"format-mismatch",
                                               "the format has no edit descriptor for '{0}'"};

enum class WithUnit : uint8_t { Never, Maybe, Always };

/// Gives a constant format's data edit descriptors in the order in which items meet them.
class FormatCursor {
public:
  explicit FormatCursor(StringRef text) : edits(runtime::maximumEdits(text)) {
    const runtime::ParsedFormat parsed = runtime::parseFormat(text, edits.data());
    edits.resize(parsed.error ? 0 : parsed.edits.size());
    if (parsed.error) lose();
  }

  /// Whether the next item's descriptor is known.
  bool isKnown() const { return stepsLeft > 0; }
  void lose() { stepsLeft = 0; }

  /// Null if there is none, or if it is not known.
  const Edit* next() {
    for (; isKnown(); --stepsLeft) {
      const Edit& edit = edits[position];
      if (edit.isData() && used++ < edit.repeat) return --stepsLeft, &edit;
      used = 0;
      if (edit.kind == EditKind::End && edit.value == runtime::absent) return nullptr;
      position = successor(edit);
    }
    return nullptr;
  }

  /// What can be said of a number that may meet any of the descriptors.
  WithUnit anywhere() const {
    auto hasUnit = [](const Edit& edit) { return edit.unitWidth != runtime::absent; };
    auto isBare = [&](const Edit& edit) { return edit.kind <= EditKind::G && !hasUnit(edit); };
    if (llvm::none_of(edits, hasUnit)) return WithUnit::Never;
    return llvm::any_of(edits, isBare) ? WithUnit::Maybe : WithUnit::Always;
  }

private:
  size_t successor(const Edit& edit) {
    if (edit.kind == EditKind::End) return edit.value;
    if (edit.kind == EditKind::GroupStart) repeatsLeft.push_back(edit.repeat);
    if (edit.kind == EditKind::GroupEnd) {
      // An unlimited count is negative, and never reaches zero.
      if (--repeatsLeft.back() != 0) return edit.value + 1;
      repeatsLeft.pop_back();
    }
    return position + 1;
  }

  std::vector<Edit> edits;
  llvm::SmallVector<int32_t> repeatsLeft;
  size_t position = 0;
  int32_t used = 0;
  /// Bounds the time spent on a large array.
  int stepsLeft = 1000;
};

/// The descriptors that suit a type, or nothing if this one does. As in old code, A transfers any type.
StringRef betterDescriptors(EditKind kind, const typed::Type& type) {
  const bool takesAny = kind == EditKind::A || kind == EditKind::G || kind == EditKind::B ||
                        kind == EditKind::O || kind == EditKind::Z;
  if (takesAny) return {};
  if (kind == EditKind::DT) return "G, or another that is not for derived types";
  if (type.isInteger()) return kind == EditKind::I || kind == EditKind::L ? "" : "I or G";
  if (type.isLogical()) return kind == EditKind::L || kind == EditKind::I ? "" : "L or G";
  if (type.isCharacter()) return "A or G";
  return kind == EditKind::I || kind == EditKind::L ? "F, E, ES or G" : "";
}

WithUnit listDirectedUnits(const ast::Io& statement, const typed::Io& io) {
  if (const std::optional<std::string> mode = constantKeyword(io, runtime::Specifier::Units))
    return *mode == "NO" ? WithUnit::Never : WithUnit::Always;
  // Otherwise the OPEN statement decides, which an internal file does not have.
  return io.isInternal() && !statement.find(ast::IoKeyword::Units) ? WithUnit::Never : WithUnit::Maybe;
}

class Editing {
public:
  Editing(Context& context, const ast::Io& statement, const typed::Io& io)
      : context(context), io(io), isInput(io.verb == runtime::IoVerb::Read),
        warns(!statement.find(ast::IoKeyword::Iostat) && !io.onError) {
    if (io.constantFormat) cursor.emplace(*io.constantFormat);
    if (io.style != runtime::IoStyle::Formatted)
      byDefault = listDirectedUnits(statement, io);
    else if (cursor)
      byDefault = cursor->anywhere();
  }

  void follow(llvm::ArrayRef<const typed::Expr*> items) {
    for (const typed::Expr* item : items) {
      const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item);
      const std::optional<int64_t> count = typed::constantSize(*item);
      if (cursor && (loop || !count || item->type.isDerived())) cursor->lose();
      if (loop)
        follow(loop->items);
      else
        addTables(*item, meetDescriptors(*item, count.value_or(0) * (item->type.isComplex() ? 2 : 1)));
    }
  }

  typed::IoUnitTables tables;

private:
  WithUnit meetDescriptors(const typed::Expr& item, int64_t count) {
    bool hasUnit = false;
    for (; cursor && cursor->isKnown() && count > 0; --count) {
      const Edit* edit = cursor->next();
      if (cursor->isKnown() && !suits(edit, item)) cursor->lose();
      hasUnit |= edit && edit->unitWidth != runtime::absent;
    }
    if (hasUnit) return WithUnit::Always;
    return cursor && cursor->isKnown() ? WithUnit::Never : byDefault;
  }

  bool suits(const Edit* edit, const typed::Expr& item) {
    const StringRef better = edit ? betterDescriptors(edit->kind, item.type) : "";
    if (edit && better.empty()) return true;
    if (warns && edit)
      context.report(item.range, formatMismatch, quote(context, item.range), toText(item.type),
                     runtime::descriptorName(edit->kind), better);
    else if (warns)
      context.report(item.range, formatExhausted, quote(context, item.range));
    return false;
  }

  void addTables(const typed::Expr& item, WithUnit withUnit) {
    if (withUnit == WithUnit::Never) return;
    const bool certain = withUnit == WithUnit::Always;
    if (item.type.isDerived()) return addTables(*item.type.derived, item.range, certain);
    if (!item.type.isNumeric()) return;
    if (const StringRef table = unitTable(context, item, isInput, certain); !table.empty())
      tables.items[&item] = table;
  }

  void addTables(const typed::DerivedType& type, Range use, bool certain) {
    if (const typed::DefinedTransfer* defined = io.definedTransfers.lookup(&type)) {
      if (!defined->mayExpand) return;
      certain = false;
    }
    for (const typed::Symbol* component : type.components) {
      if (component->type.isDerived()) addTables(*component->type.derived, use, certain);
      if (!component->type.isNumeric() || tables.components.contains(component)) continue;
      if (const StringRef table = unitTable(context, *component, use, isInput, certain); !table.empty())
        tables.components[component] = table;
    }
  }

  Context& context;
  const typed::Io& io;
  bool isInput;
  /// A statement that handles errors may be making one on purpose.
  bool warns;
  std::optional<FormatCursor> cursor;
  WithUnit byDefault = WithUnit::Maybe;
};

} // namespace

void checkEditing(Context& context, const ast::Io& statement, typed::Io& io) {
  if (io.style == runtime::IoStyle::Unformatted) return;
  Editing editing(context, statement, io);
  editing.follow(io.items);
  if (!editing.tables.items.empty() || !editing.tables.components.empty())
    io.unitTables = context.arena.make<typed::IoUnitTables>(std::move(editing.tables));
}

} // namespace ufort::sema
