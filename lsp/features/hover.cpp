// What a name or an expression is, which unit it has, and why.
#include "lsp/features/describe.h"
#include "lsp/features/enclosing.h"
#include "lsp/features/features.h"
#include "sema/declarations/scopes.h"

#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using sema::UnitOrigin;
using typed::Symbol;

/// Paragraphs, in Markdown if the editor shows that.
class Page {
public:
  explicit Page(bool isMarkdown) : isMarkdown(isMarkdown) {}

  void add(const std::string& paragraph) {
    if (!paragraph.empty()) text += (text.empty() ? "" : "\n\n") + paragraph;
  }
  void addCode(const std::string& lines) { add(isMarkdown ? "```fortran\n" + lines + "\n```" : lines); }
  std::string code(StringRef words) const { return isMarkdown ? "`" + words.str() + "`" : words.str(); }

  std::string prose(StringRef words) const {
    std::string escaped;
    for (const char character : words) {
      if (isMarkdown && StringRef("*<`").contains(character)) escaped += '\\';
      escaped += character;
    }
    return escaped;
  }

  json::Value over(protocol::Range range) const {
    protocol::Hover result(range);
    result.contents = {isMarkdown ? protocol::MarkupKind::Markdown : protocol::MarkupKind::PlainText, text};
    return result;
  }

private:
  bool isMarkdown;
  std::string text;
};

std::string unitText(const Page& page, StringRef unit) {
  return unit == "1" ? "none, a plain number" : page.code(unit);
}

std::string placeText(const Page& page, const Span& span) {
  const size_t line = span.source->text.lineOf(span.text.begin());
  return page.prose(llvm::sys::path::filename(span.source->path)) + ":" + std::to_string(line + 1);
}

void addUnit(Page& page, Snapshot& snapshot, const sema::EntityUnit& unit) {
  const std::string start = "Unit: " + unitText(page, unit.text);
  const std::optional<Span> reason = snapshot.spanOf(unit.reason);
  const std::string place = reason ? " at " + placeText(page, *reason) : "";
  switch (unit.origin) {
  case UnitOrigin::Unknown:
    if (!unit.unread.isValid()) return page.add("Unit: not known");
    return page.add("Unit: not known; " + page.code(snapshot.sources.text(unit.unread).split('\n').first) +
                    " could not be read as one");
  case UnitOrigin::Declared: return page.add(start + ", as declared" + place);
  case UnitOrigin::Metadata: return page.add(start + ", from the metadata" + place);
  case UnitOrigin::Documented: return page.add(start + ", from its comment" + place);
  case UnitOrigin::General:
  case UnitOrigin::Called: return page.add(start + ", since its procedure serves any unit");
  case UnitOrigin::Inferred:
    page.add(start + (reason ? ", inferred" + place + " from:" : ", inferred"));
    if (reason)
      page.addCode(
          reason->source->text.parts(reason->source->text.lineOf(reason->text.begin())).code.trim().str());
    break;
  }
}

/// A variable that is reused, or an array of tracers, has the unit of the place.
void addUnitHere(Page& page, const Cursor& cursor, const Token& name, const sema::EntityUnit& unit) {
  for (const typed::Expr* expr :
       expressionsAt(cursor.snapshot, cursor.source, cursor.source.locate(name.text.begin()))) {
    if (typed::lastSymbol(*expr) != unit.entity) continue;
    if (const auto here = cursor.snapshot.analysis.solution->unitOf(*expr); here && *here != unit.text)
      page.add("Here: " + unitText(page, *here));
    return;
  }
}

std::string interfaceText(Snapshot& snapshot, const Symbol& symbol) {
  std::string text = declarationText(snapshot, symbol);
  const auto addLine = [&](const Symbol* part) {
    if (part) text += "\n  " + declarationWithUnit(snapshot, *part);
  };
  if (symbol.isProcedure() && symbol.procedure()) {
    llvm::for_each(symbol.procedure()->dummies, addLine);
    addLine(symbol.procedure()->result);
  } else if (symbol.kind == typed::SymbolKind::DerivedType && symbol.derived()) {
    constexpr size_t mostComponents = 24;
    const llvm::ArrayRef<Symbol*> components = symbol.derived()->components;
    llvm::for_each(components.take_front(mostComponents), addLine);
    if (components.size() > mostComponents)
      text += "\n  ! and " + std::to_string(components.size() - mostComponents) + " more";
  }
  llvm::for_each(symbol.specifics(), addLine);
  llvm::for_each(symbol.variables(), addLine);
  return text;
}

void addSymbol(Page& page, const Cursor& cursor, const Token& name, const Symbol& mentioned) {
  Snapshot& snapshot = cursor.snapshot;
  const Symbol& symbol = mentioned.isProcedure() ? principal(snapshot, mentioned) : mentioned;
  page.addCode(interfaceText(snapshot, symbol));
  std::string comment = commentOf(snapshot, {&symbol});
  if (const std::optional<sema::EntityUnit> unit = unitOf(snapshot, symbol)) {
    if (StringRef(comment).trim("[]() ") == snapshot.sources.text(unit->reason)) comment.clear();
    addUnit(page, snapshot, *unit);
    addUnitHere(page, cursor, name, *unit);
  }
  page.add(page.prose(comment));
  if (symbol.owner && symbol.owner->kind == typed::ScopeKind::Module)
    page.add("In module " + page.code(symbol.owner->name));
}

/// The innermost expression at a place, if it has a type.
const typed::Expr* expressionAt(const Cursor& cursor, const char* place) {
  const auto path = expressionsAt(cursor.snapshot, cursor.source, cursor.source.locate(place));
  return path.empty() || path.back()->isError() || path.back()->type.isNone() ? nullptr : path.back();
}

void addValue(Page& page, Snapshot& snapshot, const typed::Expr& expr, StringRef what) {
  if (const std::optional<std::string> unit = snapshot.analysis.solution->unitOf(expr))
    page.add(what.str() + ": " + unitText(page, *unit));
}

/// For a name that has no unit of its own, such as a function's or one that ASSOCIATE gives.
void addResult(Page& page, const Cursor& cursor, const Token& name) {
  const Location location = cursor.source.locate(name.text.begin());
  const auto path = expressionsAt(cursor.snapshot, cursor.source, location);
  const auto value = llvm::find_if_not(llvm::reverse(path),
                                       [](const typed::Expr* expr) { return typed::isProcedure(*expr); });
  if (value != path.rend() && (*value)->range.begin == location &&
      ((*value)->type.isReal() || (*value)->type.isComplex()))
    addValue(page, cursor.snapshot, **value, "Unit here");
}

/// A statement that cannot be read takes away what was known of its names, but for where they are declared.
bool addDoubted(Page& page, const Cursor& cursor, int index) {
  const Statement& statement = cursor.statement;
  if (index < 0 || statement.kind != Statement::Kind::Code || statement[index - 1].is("%")) return false;
  const Symbol* symbol = sema::findName(cursor.scope(), statement[index].text.lower());
  const bool isDoubted = symbol && symbol->kind == typed::SymbolKind::Error;
  const std::optional<Span> name = isDoubted ? cursor.snapshot.spanOf(symbol->range) : std::nullopt;
  if (!name) return false;
  const Text& text = name->source->text;
  if (!text.statementAt(name->text.begin()).startsWithType()) return false;
  page.addCode(text.line(text.lineOf(name->text.begin())).trim().str());
  page.add("A statement about it has an error, so no more is known.");
  return true;
}

} // namespace

Answer hover(const Request& request) {
  Snapshot& snapshot = request.snapshot;
  const Cursor cursor = request.cursor();
  Page page(snapshot.abilities.markdown);
  const int index = cursor.nameIndex();
  const Token name = cursor.statement[index];
  const Meaning meaning = cursor.meaningOf(index);

  // Just after a name there may be an operator, which is then what is meant.
  const Token mark = cursor.statement[cursor.statement.countBefore(cursor.place + 1) - 1];
  const bool isOnMark =
      cursor.statement.kind == Statement::Kind::Code && cursor.place < mark.text.end() && !mark.isName();
  const bool isOperator = isOnMark && !StringRef("()[],%:").contains(mark.text);
  if (const typed::Expr* expr =
          isOnMark && (isOperator || !meaning) ? expressionAt(cursor, cursor.place) : nullptr) {
    const Span span = *snapshot.spanOf(expr->range);
    std::string shape;
    for (const int64_t extent : expr->extents)
      shape += (shape.empty() ? ", dimension(" : ",") + (extent < 0 ? ":" : std::to_string(extent));
    page.addCode(toText(expr->type) + shape + (shape.empty() ? "" : ")") +
                 " :: " + span.text.split('\n').first.str());
    addValue(page, snapshot, *expr, "Unit");
    return page.over(span.range());
  }

  if (!meaning && !addDoubted(page, cursor, index)) return nullptr;
  if (meaning.symbol) addSymbol(page, cursor, name, *meaning.symbol);
  if (meaning.module) {
    page.addCode("module " + meaning.module->name.str());
    page.add(page.prose(commentOf(snapshot, meaning)));
  }
  if (meaning.intrinsic) page.addCode("intrinsic :: " + declarationText(*meaning.intrinsic));
  if (!meaning.symbol || !unitOf(snapshot, *meaning.symbol)) addResult(page, cursor, name);
  return page.over(cursor.source.text.rangeOf(name.text));
}

Answer inlayHints(const Request& request) {
  const Source& source = *request.source;
  const protocol::Range wanted = request.range();
  const Range range{source.locate(source.text.placeOf(wanted.start)),
                    source.locate(source.text.placeOf(wanted.end))};
  json::Array hints;
  const Symbol* previous = nullptr;
  for (const auto& [name, symbol] : source.mentionsIn(range)) {
    if (symbol->range != name || std::exchange(previous, symbol) == symbol) continue;
    const std::optional<sema::EntityUnit> unit = unitOf(request.snapshot, *symbol);
    if (!unit ||
        !llvm::is_contained({UnitOrigin::Inferred, UnitOrigin::Called, UnitOrigin::General}, unit->origin))
      continue;
    const Span span = *request.snapshot.spanOf(name);
    if (!span.isExact || span.source != &source) continue;
    hints.push_back(json::Object{{"position", span.range().end},
                                 {"label", "[" + unit->text + "]"},
                                 {"kind", static_cast<int>(protocol::InlayHintKind::Type)},
                                 {"paddingLeft", true}});
  }
  return hints;
}

} // namespace ufort::lsp
