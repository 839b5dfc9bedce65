#include "lsp/features/enclosing.h"

#include "sema/syntax_of.h"
#include "sema/typed/stmt.h"

namespace ufort::lsp {
namespace {

using ast::ProgramUnit;
using typed::Scope;
using typed::ScopeKind;
using Statements = llvm::SmallVector<const typed::Stmt*, 8>;

bool holds(Range range, Location location) {
  return range.isValid() && range.begin <= location && location <= range.end;
}

/// A unit that has no heading starts where the one before it ends, and one that has no END never ends.
const ProgramUnit* unitAt(llvm::ArrayRef<const ProgramUnit*> units, const SourceFile& buffer,
                          Location location) {
  const ProgramUnit* found = nullptr;
  for (const ProgramUnit* unit : units) {
    const Location begin =
        (unit->leadingComments.empty() ? unit->header : *unit->leadingComments[0]).range.begin;
    const Location end = unit->end.range.end;
    if (begin.isValid() && (!buffer.contains(begin) || begin > location)) continue;
    if (!buffer.contains(end) || location <= end) found = unit;
    if (buffer.contains(end) && location <= end) break;
  }
  if (!found) return nullptr;
  for (const ast::Stmt* statement : found->statements)
    if (const auto* interface = llvm::dyn_cast<ast::Interface>(statement))
      if (const ProgramUnit* body = unitAt(interface->bodies, buffer, location)) return body;
  const ProgramUnit* inner = unitAt(found->procedures, buffer, location);
  return inner ? inner : found;
}

const Scope* programUnitAt(Snapshot& snapshot, const Source& source, Location location) {
  if (!source.buffer) return nullptr;
  for (const checking::ParsedFile& file : snapshot.analysis.files) {
    if (file.syntax.source != source.buffer) continue;
    const ProgramUnit* unit = unitAt(file.syntax.units, *source.buffer, location);
    return unit ? snapshot.scopeOf(*unit) : nullptr;
  }
  // What an INCLUDE file declares shows where it was first read.
  for (const typed::Mention& mention : source.mentions)
    if (mention.symbol->range == mention.range && mention.symbol->owner) return mention.symbol->owner;
  return nullptr;
}

/// The last statement to start before a place, and likewise in its blocks, from the outside in.
Statements statementsAt(const Scope& scope, const SourceFile& buffer, Location location) {
  Statements path;
  const typed::Stmt* last = nullptr;
  const auto consider = [&](typed::Block block) {
    for (const typed::Stmt* statement : block)
      if (const Location begin = statement->range.begin;
          buffer.contains(begin) && begin <= location && (!last || begin >= last->range.begin))
        last = statement;
  };
  if (scope.procedure) consider(scope.procedure->body);
  while (last) {
    path.push_back(std::exchange(last, nullptr));
    typed::forEachChild(*path.back(), [](const typed::Expr&) {}, consider);
  }
  return path;
}

/// A construct's scope knows only the statement that opens it, or that opens one of its blocks.
bool reaches(const Scope& construct, const Statements& around, const Scope& unit, const SourceFile& buffer) {
  const Location begin = construct.range.begin;
  const Statements atStart = statementsAt(unit, buffer, begin);
  if (atStart.empty()) return false;
  const typed::Stmt* opening = atStart.back();
  if (holds(opening->range, begin))
    return opening->range.begin == begin && llvm::is_contained(around, opening);
  return llvm::is_contained(around, atStart[atStart.size() == 1 ? 0 : atStart.size() - 2]);
}

} // namespace

const Scope* scopeAt(Snapshot& snapshot, const Source& source, Location location) {
  const Scope* unit = programUnitAt(snapshot, source, location);
  if (!unit || !unit->procedure) return unit;
  const Statements around = statementsAt(*unit, *source.buffer, location);
  for (const auto& [range, symbol] : llvm::reverse(source.mentionsIn({source.buffer->start, location}))) {
    if (around.empty() || range.begin < around.front()->range.begin) break;
    const Scope* owner = symbol->owner;
    if (owner && (owner->kind == ScopeKind::Block || owner->kind == ScopeKind::Construct) &&
        (holds(owner->range, location) || reaches(*owner, around, *unit, *source.buffer)))
      return owner;
  }
  return unit;
}

llvm::SmallVector<const typed::Expr*, 8> expressionsAt(Snapshot& snapshot, const Source& source,
                                                       Location location) {
  llvm::SmallVector<const typed::Expr*, 8> path;
  const Scope* unit = programUnitAt(snapshot, source, location);
  if (!unit) return path;
  const typed::Expr* found = nullptr;
  const auto consider = [&](const typed::Expr& expr) {
    if (holds(expr.range, location) && location != expr.range.end) found = &expr;
  };
  for (const typed::Stmt* statement : statementsAt(*unit, *source.buffer, location))
    typed::forEachChild(*statement, consider, [](typed::Block) {});
  while (found) {
    path.push_back(std::exchange(found, nullptr));
    typed::forEachChild(*path.back(), consider);
  }
  return path;
}

const ast::DerivedType* typeDefinitionAt(const Scope& scope, Location location) {
  const ProgramUnit* unit = sema::programUnitSyntax(scope);
  for (const ast::Stmt* statement : unit ? unit->statements : ast::Block())
    if (const auto* type = llvm::dyn_cast<ast::DerivedType>(statement))
      if (holds(join(type->range, type->end.range), location)) return type;
  return nullptr;
}

const typed::Symbol* lookup(const Scope* scope, llvm::StringRef name) {
  const std::string lower = name.lower();
  for (; scope; scope = scope->parent)
    if (const typed::Symbol* symbol = scope->names.lookup(lower))
      return symbol->kind == typed::SymbolKind::Error ? nullptr : symbol;
  return nullptr;
}

} // namespace ufort::lsp
