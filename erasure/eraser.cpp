#include "erasure/eraser.h"

#include "sema/syntax_of.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/CRC.h>
#include <llvm/Support/Path.h>

namespace ufort::erasure {
namespace {

using llvm::StringRef;

bool isNameCharacter(char character) {
  return llvm::isAlnum(character) || character == '_' || character == '$';
}

void visitNested(typed::Block block, llvm::function_ref<void(const typed::Stmt&)> visit) {
  for (const typed::Stmt* statement : block) {
    visit(*statement);
    typed::forEachChild(
        *statement, [](const typed::Expr&) {}, [&](typed::Block nested) { visitNested(nested, visit); });
  }
}

std::string indented(StringRef lines) {
  std::string result;
  for (const StringRef line : llvm::split(lines.rtrim('\n'), '\n')) result += "  " + line.str() + "\n";
  return result;
}

} // namespace

Eraser::Eraser(sema::Context& context, const ast::File& file, Layout layout)
    : context(context), trail(sema::trailOf(context)), literals(context.options.defaultRealKind), file(file),
      layout(layout) {
  llvm::SetVector<const SourceFile*> sources;
  sources.insert(file.source);
  for (const auto& [scope, statements] : trail.scopes) {
    if (!isOwn(*scope)) continue;
    statementsOfScope[scope] = statements;
    for (const ast::Stmt* statement : statements)
      sources.insert(&context.sources.fileOf(statement->range.begin));
  }
  for (const SourceFile* source : sources)
    for (const editing::SourceLine& line : splitLines(source->text, layout)) {
      if (!line.isContinuation && !line.code.empty()) code += ';';
      for (const char character : line.code)
        if (!llvm::isSpace(character)) code += llvm::toLower(character);
    }

  // No other file of the program can define the same first unit, so none has the same support module.
  const StringRef first = file.units.empty() ? "" : file.units.front()->name().text;
  support.name = freshName((first.empty() ? "main" : first).str() + "_unit_support");
}

void Eraser::forEachStatement(llvm::function_ref<void(const typed::Stmt&)> visit) const {
  for (const auto& [scope, statements] : statementsOfScope)
    if (scope->kind == typed::ScopeKind::Procedure) visitNested(scope->procedure->body, visit);
}

EditedFile& Eraser::textAt(Range range) {
  const SourceFile& source = context.sources.fileOf(range.begin);
  std::unique_ptr<EditedFile>& text = texts[&source];
  if (!text) text = std::make_unique<EditedFile>(source, layout);
  return *text;
}

void Eraser::removeItems(llvm::ArrayRef<Range> items, llvm::function_ref<bool(size_t)> goes) {
  size_t last = items.size() - 1;
  while (goes(last)) --last;
  for (size_t index = 0; index < last; ++index)
    if (goes(index)) replace({items[index].begin, items[index + 1].begin}, "");
  if (last + 1 < items.size()) replace({items[last].end, items.back().end}, "");
}

void Eraser::addToModule(const typed::Scope& module, StringRef statements) {
  const ast::ProgramUnit& unit = *sema::programUnitSyntax(module);
  const ast::Line& next = unit.contains.range.isValid() ? unit.contains : unit.end;
  textAt(next.range).addBefore(next, statements);
}

bool Eraser::mentions(StringRef name) const {
  // Without blanks a keyword may run into the start of a name, but nothing runs on from its end.
  for (size_t at = code.find(name); at != std::string::npos; at = code.find(name, at + 1))
    if (!isNameCharacter(code[at + name.size()])) return true;
  return false;
}

bool Eraser::reserveName(StringRef name, const typed::Symbol* meaning) {
  const auto meansOther = [&](const typed::Scope* scope) {
    const typed::Symbol* symbol = scope->names.lookup(name);
    return symbol && symbol != meaning;
  };
  return llvm::none_of(llvm::make_first_range(statementsOfScope), meansOther) &&
         reservedNames.insert(name).second;
}

std::string Eraser::freshName(StringRef wanted) {
  std::string name = withinNameLimit(wanted);
  for (int number = 2; mentions(name) || !reserveName(name, nullptr); ++number)
    name = withinNameLimit(wanted.str() + "_" + std::to_string(number));
  return name;
}

void Eraser::import(const typed::Scope& scope, StringRef module, const std::string& item) {
  const typed::Scope* holder = &scope;
  while (!statementsOfScope.contains(holder)) holder = holder->parent;
  std::vector<std::string>& items = imports[holder][module.str()];
  if (!llvm::is_contained(items, item)) items.push_back(item);
}

void Eraser::writeImports() {
  for (const auto& [scope, modules] : imports)
    for (const auto& [module, items] : modules) {
      const std::string use = "use " + module + ", only: " + llvm::join(items, ", ");
      const ast::ProgramUnit* unit = sema::programUnitSyntax(*scope);
      if (unit && unit->header.range.isValid()) {
        textAt(unit->header.range).addAfter(unit->header, use);
      } else {
        const ast::Stmt& first = *statementsOfScope[scope].front();
        textAt(first.range).addBefore(first, use);
      }
    }
}

/// An included file that has changed takes the place of its INCLUDE line.
std::string Eraser::expand(const SourceFile& source) {
  return textAt({source.start, source.start}).text([&](StringRef name) -> std::optional<std::string> {
    name = llvm::sys::path::remove_leading_dotslash(name);
    for (size_t index = 0; index < context.sources.fileCount(); ++index) {
      const SourceFile& included = context.sources.file(index);
      if (included.start <= source.start || !("/" + included.path).ends_with("/" + name.ltrim('/').str()))
        continue;
      const std::string text = expand(included);
      return StringRef(text).rtrim() == StringRef(included.text).rtrim() ? std::nullopt : std::optional(text);
    }
    return std::nullopt;
  });
}

std::string Eraser::finish() {
  writeImports();
  const std::string text = expand(*file.source);
  if (support.declarations.empty() && support.procedures.empty()) return text;
  std::string module = "! Written by ufort, in place of this file's units.\nmodule " + support.name + "\n" +
                       indented("implicit none\n" + support.declarations);
  if (!support.procedures.empty()) module += "contains\n" + indented(support.procedures);
  return layOut(module + "end module\n", "", layout, StringRef(text).ends_with("\r\n") ? "\r\n" : "\n") +
         text;
}

bool isOwn(const typed::Scope& scope) {
  return !scope.isImported &&
         (scope.kind == typed::ScopeKind::Module || !scope.parent || isOwn(*scope.parent));
}

const typed::Symbol* meaningOf(const typed::Scope& scope, StringRef name) {
  if (const typed::Symbol* symbol = scope.names.lookup(name)) return symbol;
  return scope.parent ? meaningOf(*scope.parent, name) : nullptr;
}

std::string withinNameLimit(StringRef name) {
  constexpr size_t limit = 63;
  if (name.size() <= limit) return name.str();
  const std::string digest =
      llvm::utohexstr(llvm::crc32(llvm::arrayRefFromStringRef(name)), /*LowerCase=*/true);
  return name.take_front(limit - digest.size()).str() + digest;
}

} // namespace ufort::erasure
