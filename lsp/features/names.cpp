#include "lsp/features/names.h"

#include "lsp/features/enclosing.h"
#include "sema/syntax_of.h"

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::DerivedType;
using typed::Symbol;
using typed::SymbolKind;

const typed::Binding* findBinding(const DerivedType* type, StringRef name) {
  for (; type; type = type->parent)
    for (const typed::Binding* binding : type->bindings)
      if (binding->name.equals_insensitive(name)) return binding;
  return nullptr;
}

const Symbol* findMember(const DerivedType* type, StringRef name) {
  if (!type) return nullptr;
  for (const Member& member : membersOf(*type))
    if (member.name.equals_insensitive(name)) return member.symbol;
  for (const DerivedType* parent = type->parent; parent; parent = parent->parent)
    if (parent->symbol->name.equals_insensitive(name)) return parent->symbol;
  return nullptr;
}

/// For a call through an object, under the name that its type has for the procedure.
void addCallable(StringRef name, const Symbol& procedure, typed::PassedObject object,
                 std::vector<Callable>& callables) {
  if (!procedure.procedure()) return;
  std::vector<const Symbol*> arguments(procedure.procedure()->dummies.begin(),
                                       procedure.procedure()->dummies.end());
  const auto passed = llvm::find_if(arguments, [&](const Symbol* dummy) {
    return dummy && (object.dummy.empty() || dummy->name == object.dummy);
  });
  if (object.isPassed && passed != arguments.end()) arguments.erase(passed);
  callables.push_back({name, &procedure, std::move(arguments)});
}

void addCallables(const Symbol& symbol, std::vector<Callable>& callables) {
  addCallable(symbol.spelling, symbol, symbol.passedObject(), callables);
  if (symbol.kind == SymbolKind::Generic)
    for (const Symbol* specific : symbol.specifics()) addCallables(*specific, callables);
  if (const DerivedType* type = symbol.derived())
    callables.push_back({symbol.spelling, type->symbol, {type->components.begin(), type->components.end()}});
}

void addCallables(const DerivedType& type, const typed::Binding& binding, std::vector<Callable>& callables) {
  for (const typed::Binding* named : binding.specifics)
    if (const typed::Binding* specific = findBinding(&type, named->name); !specific->isGeneric)
      addCallables(type, *specific, callables);
  if (binding.procedure) addCallable(binding.spelling, *binding.procedure, binding.object, callables);
}

bool isProgramUnitWord(StringRef word) {
  return llvm::is_contained(
      {"module", "submodule", "program", "subroutine", "function", "procedure", "type", "interface"}, word);
}

} // namespace

std::vector<Member> membersOf(const DerivedType& type) {
  std::vector<Member> members;
  for (const Symbol* component : type.components)
    members.push_back(
        {component->spelling, component,
         component->has(Attribute::Private) ? &typed::declaringType(type, *component) : nullptr});
  for (const DerivedType* owner = &type; owner; owner = owner->parent)
    for (const typed::Binding* binding : owner->bindings) {
      if (binding->name.contains('(') || findBinding(&type, binding->name) != binding) continue;
      std::vector<Callable> callables;
      addCallables(type, *binding, callables);
      if (!callables.empty())
        members.push_back(
            {binding->spelling, callables.front().procedure, binding->isPrivate ? owner : nullptr});
    }
  return members;
}

Cursor::Cursor(Snapshot& snapshot, const Source& source, const char* place)
    : snapshot(snapshot), source(source), place(place), statement(source.text.statementAt(place)) {}

int Cursor::nameIndex() const {
  const int last = statement.countBefore(place + 1) - 1;
  for (const int index : {last, last - 1})
    if (statement[index].isName() && place <= statement[index].text.end()) return index;
  return -1;
}

const typed::Scope* Cursor::scope() const {
  if (!foundScope) foundScope = scopeAt(snapshot, source, source.locate(place));
  return *foundScope;
}

const Symbol* Cursor::mentionedAt(const Token& token) const {
  const Symbol* found = nullptr;
  for (const auto& [range, symbol] :
       source.mentionsIn(source.lines[source.text.lineOf(token.text.begin())])) {
    // The name in a FUNCTION statement declares the result too.
    if (symbol->kind == SymbolKind::Error || (found && symbol->has(Attribute::Result))) continue;
    // In fixed form a name may have blanks in it, or touch a keyword.
    if (!source.text.layout.isFixed() && !token.is(snapshot.sources.text(range))) continue;
    const Span span = *snapshot.spanOf(range);
    if (span.isExact && span.text.begin() < token.text.end() && token.text.begin() < span.text.end())
      found = symbol;
  }
  return found;
}

Meaning Cursor::meaningOf(int index) const {
  if (!statement[index].isName() || statement.kind == Statement::Kind::Prose) return {};
  const Symbol* symbol = mentionedAt(statement[index]);
  Meaning meaning = symbol ? Meaning{symbol} : lookUp(index);
  if (meaning.symbol && meaning.symbol->kind == SymbolKind::Intrinsic)
    if (const auto rows = intrinsicNamed(meaning.symbol->linkName); !rows.empty())
      return {.intrinsic = rows.data()};
  return meaning;
}

int Cursor::usedModuleIndex() const {
  if (statement.kind != Statement::Kind::Code || !statement[0].is("use") || statement.findOutside("=") >= 0)
    return -1;
  return std::max(statement.findOutside("::"), 0) + 1;
}

const sema::Module* Cursor::moduleNamed(StringRef name) const {
  checking::Analysis& analysis = snapshot.analysis;
  const StringRef lower = analysis.arena.save(name.lower());
  checking::Neighbourhood<const typed::Scope*> namesakes;
  for (const typed::Scope* module : analysis.program.modules)
    if (module->name == lower && sema::moduleOf(analysis.context, *module))
      namesakes.add(snapshot.sources.fileOf(module->range.begin).path, module);
  if (namesakes.size() != 0)
    return sema::moduleOf(analysis.context, *namesakes.nearestTo(source.buffer ? source.buffer->path : ""));
  return sema::findIntrinsicModule(analysis.context, lower);
}

/// The name after END, MODULE or PROGRAM, and those of a USE. Nothing if the token is none of them.
std::optional<Meaning> Cursor::lookUpUnitName(int index) const {
  const StringRef name = statement[index].text;
  if (const int used = usedModuleIndex(); used >= 0) {
    const sema::Module* module = index < used ? nullptr : moduleNamed(statement[used].text);
    if (!module || statement[index + 1].is(":")) return Meaning{};
    if (index == used) return Meaning{.module = module->scope};
    return Meaning{
        module->exports.lookup(statement[statement[index + 1].is("=>") ? index + 2 : index].text.lower())};
  }
  std::string before;
  for (int each = 0; each < index && index <= 2; ++each) before += statement[each].text.lower();
  StringRef word = before;
  const bool isEnd = word.consume_front("end");
  if (statement.kind != Statement::Kind::Code || index + 1 != statement.size() || !isProgramUnitWord(word))
    return std::nullopt;
  const typed::Scope* unit = scope();
  if (unit && unit->name.equals_insensitive(name))
    return unit->procedure ? Meaning{unit->procedure->symbol} : Meaning{.module = unit};
  return isEnd ? std::optional(Meaning{lookup(unit, name)}) : std::nullopt;
}

/// Fortran reserves no words, so only its place tells a name from a keyword, a unit or an edit descriptor.
bool Cursor::mayBeName(int index) const {
  const int colons = statement.findOutside("::");
  const int open = statement.openBefore(index);
  if (statement.kind == Statement::Kind::UnitComment) return colons >= 0 && index > colons;
  if (statement.kind == Statement::Kind::Directive) return open >= 0;
  if (statement[index + 1].kind == Token::Kind::String &&
      statement[index + 1].text.begin() == statement[index].text.end())
    return false;
  if (statement.findOutside("=") >= 0 && colons < 0 && !statement[0].is("do") && !statement[0].is("if"))
    return true;
  if (statement[0].is("format") || statement[0].is("implicit") || statement[open - 1].is("intent"))
    return false;
  if (open >= 0) return true;
  if (index == 0)
    return statement.size() == 1 || statement[1].is("%") || statement[1].is("=>") || statement[1].is("(");
  const bool isBlockName =
      statement[index - 1].is("/") && statement[index + 1].is("/") && !statement[0].is("if");
  return index > colons && !isBlockName && !statement[index - 1].is("end");
}

Meaning Cursor::lookUp(int index) const {
  const StringRef name = statement[index].text;
  if (const std::optional<Meaning> meaning = lookUpUnitName(index)) return *meaning;
  if (!mayBeName(index)) return {};
  if (statement[index - 1].is("%")) return {findMember(typeEndingAt(index - 2), name)};

  const int open = statement.openBefore(index);
  if (statement[index + 1].is("=") && open >= 0 && statement[open - 1].isName()) {
    for (const Callable& callable : callablesAt(open - 1))
      for (const Symbol* argument : callable.arguments)
        if (argument && argument->name.equals_insensitive(name)) return {argument};
    return {};
  }
  const ast::DerivedType* definition =
      scope() && open < 0 ? typeDefinitionAt(*scope(), source.locate(place)) : nullptr;
  if (const Symbol* type = definition ? lookup(scope(), definition->name.text) : nullptr)
    if (const Symbol* member = findMember(type->derived(), name)) return {member};

  const Symbol* symbol = lookup(scope(), name);
  // The word that starts `real(8) :: x` or `write(*, *) x` is a keyword, even if a variable has that name.
  if (index == 0 && statement[1].is("(") && statement.findOutside("=") < 0 &&
      (!symbol || symbol->rank() == 0))
    return {};
  const bool isCalled = statement[index + 1].is("(") || statement[index - 1].is("call");
  return symbol || !isCalled ? Meaning{symbol} : Meaning{.intrinsic = intrinsicNamed(name).data()};
}

const DerivedType* Cursor::typeEndingAt(int index) const {
  while (statement[index].is(")") || statement[index].is("]")) index = statement.openBefore(index) - 1;
  const Symbol* symbol = meaningOf(index).symbol;
  if (!symbol) return nullptr;
  return symbol->kind == SymbolKind::DerivedType ? symbol->derived() : symbol->type.derived;
}

std::vector<Callable> Cursor::callablesAt(int index) const {
  std::vector<Callable> callables;
  const DerivedType* type = statement[index - 1].is("%") ? typeEndingAt(index - 2) : nullptr;
  if (const typed::Binding* binding = findBinding(type, statement[index].text))
    addCallables(*type, *binding, callables);
  else if (const Symbol* symbol = meaningOf(index).symbol)
    addCallables(principal(snapshot, *symbol), callables);
  return callables;
}

llvm::ArrayRef<sema::IntrinsicRow> intrinsicNamed(StringRef name) {
  const auto isNamed = [&](const sema::IntrinsicRow& row) { return name.equals_insensitive(row.name); };
  using enum sema::IntrinsicOrigin;
  for (const sema::IntrinsicOrigin origin : {Standard, Extension, Module})
    if (const auto rows = sema::intrinsicRows(origin).drop_until(isNamed).take_while(isNamed); !rows.empty())
      return rows;
  return {};
}

const Symbol& principal(Snapshot& snapshot, const Symbol& symbol) {
  const typed::Procedure* host = symbol.owner ? symbol.owner->procedure : nullptr;
  if (symbol.has(Attribute::Result) && host && host->symbol->name == symbol.name)
    return principal(snapshot, *host->symbol);
  if (symbol.procedure() && symbol.procedure()->declaration) return *symbol.procedure()->declaration->symbol;
  if (symbol.has(Attribute::Parent) && symbol.type.derived) return *symbol.type.derived->symbol;
  // A generic that has the name of a type adds to its constructor.
  if (symbol.kind == SymbolKind::Generic && symbol.derived()) return *symbol.derived()->symbol;
  if (!symbol.isProcedure() || symbol.linkName.empty() || (symbol.procedure() && symbol.procedure()->hasBody))
    return symbol;
  for (const typed::Procedure* procedure : llvm::reverse(snapshot.analysis.program.procedures)) {
    if (procedure->symbol->linkName == symbol.linkName) return *procedure->symbol;
    for (const typed::Procedure* entry : procedure->entries)
      if (entry->symbol->linkName == symbol.linkName) return *entry->symbol;
  }
  return symbol;
}

Range declarationOf(Snapshot& snapshot, const Meaning& meaning) {
  if (meaning.module) return sema::programUnitSyntax(*meaning.module)->name().range;
  return meaning.symbol ? principal(snapshot, *meaning.symbol).range : Range();
}

} // namespace ufort::lsp
