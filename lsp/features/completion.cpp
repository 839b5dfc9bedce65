// What may be typed at a place.
#include "lsp/features/describe.h"
#include "lsp/features/features.h"
#include "sema/syntax_of.h"
#include "units/catalogue_table.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;
using Kind = protocol::CompletionItemKind;
using Filter = llvm::function_ref<bool(const Symbol&)>;

constexpr StringRef statementWords = "allocate associate backspace block call case character class close "
                                     "common complex contains continue cycle "
                                     "deallocate do else elemental end exit external forall function if "
                                     "implicit import inquire integer interface "
                                     "logical module namelist nullify open print private procedure program "
                                     "public pure read real recursive return "
                                     "rewind select stop subroutine type unit use where write";
constexpr StringRef attributeWords =
    "allocatable contiguous dimension external intent optional parameter pointer "
    "private protected public save target unit value volatile";

class Completer {
public:
  explicit Completer(const Cursor& cursor)
      : cursor(cursor), snapshot(cursor.snapshot), statement(cursor.statement) {
    const StringRef line = cursor.source.text.line(cursor.source.text.lineOf(cursor.place));
    const StringRef before = line.take_front(cursor.place - line.begin());
    start = before.take_back(llvm::find_if_not(llvm::reverse(before), isNamePart) -
                             std::make_reverse_iterator(before.end()));
    index = statement.countBefore(start.begin());
  }

  protocol::CompletionList run() {
    choose();
    constexpr size_t mostItems = 300;
    llvm::sort(offers, [](const Offer& a, const Offer& b) { return a.item.sortText < b.item.sortText; });
    protocol::CompletionList list{.isIncomplete = offers.size() > mostItems || hasUnits};
    for (Offer& offer : llvm::MutableArrayRef(offers).take_front(mostItems)) {
      if (offer.symbol) {
        offer.item.detail = declarationWithUnit(snapshot, *offer.symbol);
        if (std::string comment = commentOf(snapshot, {offer.symbol}); !comment.empty())
          offer.item.documentation = {protocol::MarkupKind::PlainText, std::move(comment)};
      }
      list.items.push_back(std::move(offer.item));
    }
    return list;
  }

private:
  struct Offer {
    protocol::CompletionItem item;
    const Symbol* symbol;
  };

  void choose() {
    const Token previous = statement[index - 1];
    const int open = statement.openBefore(index);
    const int colons = statement.findOutside("::");
    const bool isAfterColons = colons >= 0 && index > colons;
    if (statement.kind == Statement::Kind::Prose) return statement[open].is("[") ? addUnits() : void();
    if (statement.kind == Statement::Kind::UnitComment && !isAfterColons)
      return open >= 0 ? addUnits() : void();
    if (isInString(previous)) return isAboutUnits() ? addUnits() : void();
    if (!start.empty() && !llvm::isAlpha(start[0])) return;
    if (previous.is("%")) return addMembers();
    if (const int used = cursor.usedModuleIndex(); used >= 0 && index > 0)
      return index <= used ? addModules() : addExports(statement[used].text);
    if (previous.is("call")) return addNames(mayBeCalled), addIntrinsics(/*areSubroutines=*/true);

    const bool isDeclaration = statement.startsWithType() && (colons >= 0 || statement.findOutside("=") < 0);
    const Token callee = statement[open - 1];
    if (previous.is("(") &&
        (callee.is("type") || callee.is("class") || callee.is("extends") || callee.is("is")))
      return addNames([](const Symbol& symbol) { return symbol.derived() != nullptr; });
    const bool isUnitSuffix = isDeclaration && previous.is("*") && open < 0 && statement.findOutside("=") < 0;
    if (callee.is("unit") || isUnitSuffix)
      return addNames([](const Symbol& symbol) { return symbol.kind == SymbolKind::Unit; });
    if (isDeclaration && open < 0 && previous.is(",") && !isAfterColons) return addWords(attributeWords);

    if (open >= 0 && (previous.is("(") || previous.is(","))) addKeywords(open - 1);
    addNames([](const Symbol&) { return true; });
    if (statement.kind == Statement::Kind::Code)
      index == 0 ? addWords(statementWords) : addIntrinsics(/*areSubroutines=*/false);
  }

  bool isInString(const Token& token) const {
    const bool isClosed = token.text.size() > 1 && token.text.back() == token.text.front();
    return token.kind == Token::Kind::String && (!isClosed || cursor.place < token.text.end());
  }

  bool isAboutUnits() const {
    const Token callee = statement[statement.openBefore(index) - 1];
    return statement[0].is("unit") || callee.is("unit") || callee.is("quantity") ||
           callee.text.starts_with_insensitive("unit_");
  }

  static bool mayBeCalled(const Symbol& symbol) {
    return symbol.isProcedure() ? symbol.type.isNone()
                                : symbol.kind == SymbolKind::Generic || symbol.type.isDerived();
  }

  /// What is offered earlier hides a later namesake, and is listed first.
  void add(StringRef label, Kind kind, const Symbol* symbol = nullptr, StringRef detail = {}) {
    if (label.empty() || !label.starts_with_insensitive(start) || label.contains('(') ||
        !seen.insert(hasUnits ? label.str() : label.lower()).second)
      return;
    protocol::CompletionItem item(label, kind,
                                  std::string(1, static_cast<char>('a' + group)) + label.lower());
    item.detail = detail.str();
    offers.push_back({std::move(item), symbol});
  }

  void addTable(const typed::NameTable& names, Filter isWanted) {
    const Location location = cursor.source.locate(start.begin());
    for (const auto& [name, symbol] : names) {
      // The word that is being typed may have declared itself.
      const bool isThisWord = symbol->range.begin == location;
      if (symbol->kind != SymbolKind::Error && !isThisWord && isWanted(*symbol))
        add(name == symbol->name ? symbol->spelling : name, kindsOf(*symbol).second, symbol);
    }
    group = std::min(group + 1, 20);
  }

  void addNames(Filter isWanted) {
    for (const typed::Scope* scope = cursor.scope(); scope; scope = scope->parent)
      addTable(scope->names, isWanted);
  }

  void addExports(StringRef name) {
    if (statement.findOutside(":") < 0) add("only", Kind::Keyword);
    if (const sema::Module* module = cursor.moduleNamed(name))
      addTable(module->exports, [](const Symbol&) { return true; });
  }

  void addMembers() {
    const typed::DerivedType* type = cursor.typeEndingAt(index - 2);
    if (!type) return;
    for (const auto& [name, symbol, privateTo] : membersOf(*type))
      if (!privateTo || typed::isWithin(cursor.scope(), privateTo->symbol->owner))
        add(name, symbol->isProcedure() ? Kind::Method : Kind::Field, symbol);
  }

  void addKeywords(int callee) {
    for (const Callable& callable : cursor.callablesAt(callee))
      for (const Symbol* argument : callable.arguments)
        if (argument) add(argument->spelling.str() + "=", Kind::Property, argument);
    ++group;
  }

  void addModules() {
    const checking::Analysis& analysis = snapshot.analysis;
    for (const typed::Scope* module : analysis.program.modules)
      if (sema::moduleOf(analysis.context, *module))
        add(sema::programUnitSyntax(*module)->name().spelling, Kind::Module);
    std::error_code problem;
    for (auto entry = snapshot.files.dir_begin(analysis.project.intrinsicModules, problem);
         !problem && entry != llvm::vfs::directory_iterator(); entry.increment(problem))
      add(llvm::sys::path::stem(entry->path()), Kind::Module, nullptr, "intrinsic");
  }

  void addIntrinsics(bool areSubroutines) {
    for (const sema::IntrinsicRow& row : sema::intrinsicRows(sema::IntrinsicOrigin::Standard))
      if (row.isSubroutine() == areSubroutines) add(row.name, Kind::Function, nullptr, declarationText(row));
  }

  void addWords(StringRef words) {
    for (const StringRef word : llvm::split(words, ' ')) add(word, Kind::Keyword);
  }

  /// There are too many with prefixes to list them before a letter has been typed.
  void addUnits() {
    hasUnits = true;
    for (const units::CatalogueRow& row : units::catalogueRows()) {
      const std::vector<std::string> names = row.longNames();
      const std::string name = names.empty() ? "" : names[0];
      group = 0;
      for (const StringRef symbol : llvm::split(row.symbols, ' ')) add(symbol, Kind::Unit, nullptr, name);
      group = 1;
      if (!names.empty()) add(name, Kind::Unit, nullptr, StringRef(row.symbols).split(' ').first);
    }
    group = 2;
    for (const units::PrefixRow& prefix : units::prefixRows()) {
      const StringRef letters = StringRef(prefix.symbols).split(' ').first;
      if (!start.starts_with(letters)) continue;
      for (const units::CatalogueRow& row : units::catalogueRows())
        if (row.family != units::Family::Unprefixed && !row.symbols.empty() && !row.names.empty())
          add((letters + StringRef(row.symbols).split(' ').first).str(), Kind::Unit, nullptr,
              StringRef(prefix.names).split(' ').first.str() + row.longNames()[0]);
    }
  }

  const Cursor& cursor;
  Snapshot& snapshot;
  const Statement& statement;
  /// The start of the word, and how many tokens come before that.
  StringRef start;
  int index = 0;

  std::vector<Offer> offers;
  llvm::StringSet<> seen;
  int group = 0;
  bool hasUnits = false;
};

} // namespace

Answer completion(const Request& request) { return Completer(request.cursor()).run(); }

} // namespace ufort::lsp
