// What a file, or the whole project, declares.
#include "lsp/features/describe.h"
#include "lsp/features/features.h"
#include "sema/syntax_of.h"

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Symbol;

struct Entry {
  StringRef name;
  protocol::SymbolKind kind;
  Range nameRange;
  Range range;
  /// Null for a module.
  const Symbol* symbol = nullptr;
  std::vector<Entry> children = {};
};

Entry entryFor(const Symbol& symbol, const ast::ProgramUnit& unit) {
  Entry entry{symbol.spelling, kindsOf(symbol).first, symbol.range, symbol.range, &symbol};
  if (symbol.kind != typed::SymbolKind::DerivedType || !symbol.derived()) return entry;
  for (const ast::Stmt* statement : unit.statements) {
    const auto* definition = llvm::dyn_cast<ast::DerivedType>(statement);
    if (!definition || definition->name.text != symbol.name) continue;
    entry.range = join(definition->range, definition->end.range);
    for (const Symbol* component : symbol.derived()->components)
      if (entry.range.begin < component->range.begin && component->range.end < entry.range.end)
        entry.children.push_back(entryFor(*component, unit));
    for (const ast::Stmt* binding : definition->bindings)
      if (const auto* specific = llvm::dyn_cast<ast::SpecificBinding>(binding))
        for (const ast::SpecificBinding::Item& item : specific->items)
          entry.children.push_back(
              {item.name.spelling, protocol::SymbolKind::Method, item.name.range, item.name.range});
  }
  return entry;
}

/// The variables of procedures are left out, as too many to help.
void addUnit(Snapshot& snapshot, const ast::ProgramUnit& unit, std::vector<Entry>& entries) {
  const typed::Scope* scope = snapshot.scopeOf(unit);
  if (!scope) return;
  const bool isProgram = unit.kind == ast::ProgramUnitKind::MainProgram;
  const bool isTopLevel = !scope->procedure || isProgram;
  Entry entry{unit.name().spelling,
              isTopLevel ? protocol::SymbolKind::Module : protocol::SymbolKind::Function, unit.name().range,
              scope->range, isTopLevel ? nullptr : scope->procedure->symbol};
  for (const Symbol* symbol : scope->symbols) {
    const bool isListed = symbol->kind == typed::SymbolKind::DerivedType ||
                          symbol->kind == typed::SymbolKind::Generic ||
                          (isTopLevel && symbol->kind != typed::SymbolKind::Error && !symbol->isProcedure());
    const bool isInterface = symbol->isProcedure() && symbol->procedure() &&
                             symbol->procedure()->origin == typed::ProcedureOrigin::InterfaceBody;
    if ((isListed || isInterface) && symbol->range.isValid())
      entry.children.push_back(entryFor(*symbol, unit));
  }
  for (const ast::ProgramUnit* procedure : unit.procedures) addUnit(snapshot, *procedure, entry.children);
  std::ranges::sort(entry.children, {}, &Entry::nameRange);
  // A main program need not have a name.
  if (unit.name())
    entries.push_back(std::move(entry));
  else
    llvm::append_range(entries, entry.children);
}

std::vector<Entry> entriesOf(Snapshot& snapshot, const checking::ParsedFile& file) {
  std::vector<Entry> entries;
  for (const ast::ProgramUnit* unit : file.syntax.units) addUnit(snapshot, *unit, entries);
  return entries;
}

std::vector<protocol::DocumentSymbol> nested(Snapshot& snapshot, const Source& source,
                                             llvm::ArrayRef<Entry> entries) {
  std::vector<protocol::DocumentSymbol> symbols;
  for (const Entry& entry : entries) {
    const std::optional<Span> name = snapshot.spanOf(entry.nameRange);
    if (!name || name->source != &source) continue;
    const Span whole = snapshot.spanOf(entry.range).value_or(*name);
    protocol::Range range = whole.range().contains(name->range()) ? whole.range() : name->range();
    std::vector<protocol::DocumentSymbol> children = nested(snapshot, source, entry.children);
    // Its END may not have been typed yet.
    if (!children.empty()) range.end = std::max(range.end, children.back().range.end);
    protocol::DocumentSymbol& symbol = symbols.emplace_back(entry.name, entry.kind, range, name->range());
    symbol.children = std::move(children);
    if (entry.symbol) symbol.detail = declarationWithUnit(snapshot, *entry.symbol);
  }
  return symbols;
}

/// Each entry with the name of the one that holds it.
using Flat = std::vector<std::pair<const Entry*, StringRef>>;

void flatten(llvm::ArrayRef<Entry> entries, StringRef container, Flat& flat) {
  for (const Entry& entry : entries) {
    if (entry.nameRange.isValid()) flat.emplace_back(&entry, container);
    flatten(entry.children, entry.name, flat);
  }
}

/// `only` is null for all files.
json::Array listed(Snapshot& snapshot, const Flat& flat, const Source* only) {
  json::Array list;
  for (const auto& [entry, container] : flat)
    if (const Span span = *snapshot.spanOf(entry->nameRange); !only || span.source == only)
      list.push_back(json::Object{{"name", entry->name.str()},
                                  {"kind", static_cast<int>(entry->kind)},
                                  {"location", span.location()},
                                  {"containerName", container.str()}});
  return list;
}

} // namespace

Answer documentSymbols(const Request& request) {
  Snapshot& snapshot = request.snapshot;
  if (!request.source->parsed) return json::Array();
  const std::vector<Entry> entries = entriesOf(snapshot, *request.source->parsed);
  if (snapshot.abilities.nestedSymbols) return json::Array(nested(snapshot, *request.source, entries));
  Flat flat;
  flatten(entries, {}, flat);
  return listed(snapshot, flat, request.source);
}

Answer workspaceSymbols(const Request& request) {
  constexpr size_t mostSymbols = 500;
  const StringRef query = at(request.parameters, {"query"}).getAsString().value_or("");
  std::vector<Entry> entries;
  for (const checking::ParsedFile& file : request.snapshot.analysis.files)
    llvm::append_range(entries, entriesOf(request.snapshot, file));
  Flat flat;
  flatten(entries, {}, flat);
  llvm::erase_if(flat, [&](const auto& each) { return !each.first->name.contains_insensitive(query); });
  std::ranges::sort(flat, {}, [&](const auto& each) {
    return std::tuple(!each.first->name.starts_with_insensitive(query), each.first->name.size(),
                      each.first->nameRange);
  });
  flat.resize(std::min(flat.size(), mostSymbols));
  return listed(request.snapshot, flat, nullptr);
}

} // namespace ufort::lsp
