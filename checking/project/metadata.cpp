#include "checking/project/metadata.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSwitch.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using typed::Symbol;
using Kind = MetadataTable::Kind;

constexpr Error<StringRef, std::string> unreadable{"metadata", "cannot read '{0}': {1}"};
constexpr Error<> notProperty{"metadata", "expected 'name = value' or a heading in brackets"};
constexpr Error<> badHeading{"metadata", "a heading is a variable's name in brackets"};
constexpr Error<> outsideTable{"metadata", "this is not in a [ccpp-arg-table]"};
constexpr Error<> unnamedTable{"metadata", "this table has no name"};
constexpr Error<StringRef> unknownKind{"metadata",
                                       "a table's type is scheme, module, ddt or host, not '{0}'"};
constexpr Error<> unitsTwice{"metadata", "this variable already has units"};

bool isNamePart(char character) { return llvm::isAlnum(character) || character == '_'; }

/// A comment starts a line, or follows a blank.
StringRef withoutComment(StringRef line) {
  for (size_t at = line.find_first_of("#;"); at != StringRef::npos; at = line.find_first_of("#;", at + 1))
    if (line.take_front(at).trim().empty() || (line[at] == '#' && llvm::isSpace(line[at - 1])))
      return line.take_front(at).trim();
  return line.trim();
}

class Parser {
public:
  Parser(const SourceFile& file, Diagnostics& diagnostics) : file(file), diagnostics(diagnostics) {}

  std::vector<MetadataTable> parse() {
    bool isContinued = false;
    for (const StringRef whole : llvm::split(file.text, '\n')) {
      StringRef line = withoutComment(whole);
      const bool continues = std::exchange(isContinued, line.consume_back("\\"));
      if (line.empty() || continues) continue;
      if (!(line.starts_with("[") ? readHeading(line) : readProperties(line))) return std::move(tables);
    }
    closeTable();
    return std::move(tables);
  }

private:
  enum class Section : uint8_t { None, Properties, Table, Variable };

  Range rangeOf(StringRef part) const {
    const Location begin = file.locationAt(part.data() - file.text.data());
    return {begin, begin + static_cast<int64_t>(part.size())};
  }

  template <typename... Arguments> bool fail(StringRef part, const Arguments&... arguments) {
    diagnostics.report(rangeOf(part), arguments...);
    return false;
  }

  bool closeTable() {
    if (!table) return true;
    if (table->name.empty()) return fail(heading, unnamedTable);
    tables.push_back(*std::exchange(table, std::nullopt));
    return true;
  }

  bool readHeading(StringRef line) {
    if (!line.ends_with("]")) return fail(line, badHeading);
    const StringRef inner = line.drop_front().drop_back().trim();
    const bool opensTable = inner.equals_insensitive("ccpp-arg-table");
    if (opensTable || inner.equals_insensitive("ccpp-table-properties")) {
      if (!closeTable()) return false;
      if (opensTable) table.emplace();
      section = opensTable ? Section::Table : Section::Properties;
      heading = line;
      return true;
    }
    const StringRef name = inner.take_while(isNamePart);
    const StringRef rest = inner.drop_front(name.size()).ltrim();
    if (name.empty() || !(rest.empty() || rest.starts_with("(") || rest.starts_with("%")))
      return fail(line, badHeading);
    if (!table) return fail(line, outsideTable);
    // A component's units are for its type's own table to give.
    table->entries.push_back({rest.contains('%') ? "" : name.lower(), {}, llvm::any_of(rest, isNamePart)});
    section = Section::Variable;
    return true;
  }

  bool readProperties(StringRef line) {
    if (section == Section::None) return fail(line, outsideTable);
    for (const StringRef property : llvm::split(line, '|')) {
      // A long name may have bars of its own.
      if (!property.contains('=') && property.data() != line.data()) continue;
      const auto [key, value] = property.split('=');
      if (!property.contains('=') || key.trim().empty()) return fail(line, notProperty);
      if (!readProperty(key.trim(), value.trim())) return false;
    }
    return true;
  }

  bool readProperty(StringRef key, StringRef value) {
    if (section == Section::Variable && key.equals_insensitive("units") && !value.empty()) {
      Range& units = table->entries.back().units;
      if (units.isValid()) return fail(key, unitsTwice);
      units = rangeOf(value);
    }
    if (section != Section::Table) return true;
    if (key.equals_insensitive("name")) table->name = value.lower();
    if (!key.equals_insensitive("type")) return true;
    const auto kind = llvm::StringSwitch<std::optional<Kind>>(value)
                          .CaseLower("scheme", Kind::Scheme)
                          .CaseLower("module", Kind::Module)
                          .CaseLower("ddt", Kind::Type)
                          .CaseLower("host", Kind::Host)
                          .Default(std::nullopt);
    if (!kind) return fail(value.empty() ? key : value, unknownKind, value);
    table->kind = *kind;
    return true;
  }

  const SourceFile& file;
  Diagnostics& diagnostics;
  std::vector<MetadataTable> tables;
  std::optional<MetadataTable> table;
  StringRef heading;
  Section section = Section::None;
};

/// The modules and procedures of one file.
using Scopes = std::vector<const typed::Scope*>;

const Symbol* findEntity(const MetadataTable& table, const typed::Scope& scope, StringRef name) {
  if (table.kind != Kind::Type) {
    const Symbol* symbol = scope.name == table.name ? scope.names.lookup(name) : nullptr;
    return symbol && symbol->owner == &scope ? symbol : nullptr;
  }
  const Symbol* type = scope.names.lookup(table.name);
  if (!type || !type->derived() || type->owner != &scope) return nullptr;
  const auto found =
      llvm::find_if(type->derived()->components, [&](const Symbol* each) { return each->name == name; });
  return found == type->derived()->components.end() ? nullptr : *found;
}

/// An array whose parts differ, such as one of tracers, has no unit as a whole.
void addUnits(const MetadataTable& table, const Scopes& scopes, const SourceManager& sources,
              llvm::DenseMap<const Symbol*, Range>& units) {
  llvm::StringMap<llvm::SmallVector<StringRef, 1>> texts;
  for (const MetadataTable::Entry& entry : table.entries)
    if (entry.units.isValid()) texts[entry.name].push_back(sources.text(entry.units));
  for (const MetadataTable::Entry& entry : table.entries) {
    if (!entry.units.isValid() || entry.isPart || !llvm::all_equal(texts[entry.name])) continue;
    for (const typed::Scope* scope : scopes)
      if (const Symbol* entity = findEntity(table, *scope, entry.name))
        units.try_emplace(entity, entry.units);
  }
}

} // namespace

std::vector<MetadataTable> parseMetadata(const SourceFile& file, Diagnostics& diagnostics) {
  return Parser(file, diagnostics).parse();
}

llvm::DenseMap<const Symbol*, Range> metadataUnits(sema::Context& context, const typed::Program& program,
                                                   llvm::ArrayRef<const ast::File*> files) {
  SourceManager& sources = context.sources;
  llvm::DenseMap<const SourceFile*, Scopes> scopes;
  const auto add = [&](const typed::Scope& scope) {
    if (scope.range.isValid()) scopes[&sources.fileOf(scope.range.begin)].push_back(&scope);
  };
  for (const typed::Procedure* procedure : program.procedures) add(*procedure->scope);
  for (const typed::Scope* module : program.modules) {
    add(*module);
    for (const typed::Procedure* procedure : module->contained) add(*procedure->scope);
  }

  llvm::DenseMap<const Symbol*, Range> units;
  for (const ast::File* file : files) {
    llvm::SmallString<128> path(file->source->path);
    llvm::sys::path::replace_extension(path, "meta");
    if (const auto status = sources.fileSystem().status(path); !status || !status->isRegularFile()) continue;
    const llvm::ErrorOr<const SourceFile*> text = sources.load(path);
    if (!text) {
      context.report({}, unreadable, path.str(), text.getError().message());
      continue;
    }
    for (const MetadataTable& table : parseMetadata(**text, context.diagnostics))
      addUnits(table, scopes[file->source], sources, units);
  }
  return units;
}

} // namespace ufort::checking
