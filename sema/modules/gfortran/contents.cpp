#include "sema/modules/gfortran/contents.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/xxhash.h>

#include <map>

namespace ufort::sema::gfortran {
namespace {

using llvm::StringRef;

/// The file's lists, in order.
enum Section : uint8_t { Operators, DefinedOperators, Generics, Commons, Equivalences, Reductions };

/// In the order of the file's first list. `=` is assignment, and the last entry is never used.
constexpr StringRef operatorNames[] = {"+",    "-",     "+",      "-",  "*",  "/",  "**",    "//", ".and.",
                                       ".or.", ".eqv.", ".neqv.", "==", "/=", ">",  ">=",    "<",  "<=",
                                       "==",   "/=",    ">",      ">=", "<",  "<=", ".not.", "=",  "()"};

constexpr size_t fixedAttributes = 7;

bool isAttributeList(Node node) { return node.items().size() >= fixedAttributes && !node[0].text().empty(); }

bool isTypeSpec(Node node) { return node.items().size() >= 7 && !node[0].text().empty(); }

bool isShape(Node node) {
  const Shape shape{node};
  return node.isEmpty() ||
         (shape.rank() <= 15 && node.items().size() == 3 + 2 * (shape.rank() + node[1].number()));
}

} // namespace

bool isFortranName(StringRef name) {
  return !name.empty() && llvm::isAlpha(name.front()) &&
         llvm::all_of(name, [](char c) { return llvm::isAlnum(c) || c == '_' || c == '$'; });
}

bool Entity::has(StringRef attribute) const {
  return Node(attributes.items().drop_front(fixedAttributes)).has(attribute);
}

llvm::Expected<std::unique_ptr<Contents>> Contents::read(StringRef bytes) {
  auto contents = std::make_unique<Contents>();
  if (llvm::Error error = unpack(bytes).moveInto(contents->text)) return error;
  contents->checksum = llvm::xxh3_64bits(contents->text);
  Node file;
  if (llvm::Error error = parseLists(contents->text, contents->allocator).moveInto(file)) return error;
  // The symbols and the public names come last, after whatever lists OpenMP has in that version.
  const size_t count = file.items().size();
  if (count < Reductions + 3) return llvm::createStringError("it is truncated");
  if (!contents->readSymbols(file[count - 2]) ||
      !contents->readGenerics(file[Operators], file[DefinedOperators], file[Generics]) ||
      !contents->readStorage(file[Commons], file[Equivalences]) ||
      !contents->readPublicNames(file[count - 1]))
    return llvm::createStringError("it is damaged");
  // A generic is only a name here, and a type has one beside it.
  std::erase_if(contents->declared,
                [](const Entity* entity) { return entity->has("GENERIC") && !entity->isSpecific; });
  for (const Entity& entity : contents->entities)
    if (entity.has("DUMMY")) ++contents->names[entity.name];
  for (const Entity* entity : contents->declared) {
    ++contents->names[entity->name];
    if (!entity->has("INTRINSIC")) contents->hiding.insert(entity->name);
  }
  return contents;
}

const Entity& Contents::resultOf(const Entity& function) const {
  const Entity* result = find(function.result);
  return result ? *result : function;
}

// gfortran makes up a nameless one for `procedure(real)`.
const Entity* Contents::interfaceNamedBy(const Entity& procedure) const {
  const Entity* interface = find(procedure.type.interface());
  return interface && !interface->name.empty() ? interface : nullptr;
}

/// The name of a type has a capital, which sets it apart from its constructor's.
StringRef Contents::lowered(Node name) {
  const StringRef written = name.text();
  return llvm::any_of(written, llvm::isUpper) ? StringRef(written.lower()).copy(allocator) : written;
}

// Each has six items: its number, name, module, label, namespace and record.
bool Contents::readSymbols(Node list) {
  constexpr size_t width = 6;
  if (list.items().size() % width != 0) return false;
  std::map<std::pair<StringRef, StringRef>, Entity*> known;
  for (size_t at = 0; at < list.items().size(); at += width) {
    Entity& entity = entities.emplace_back();
    entity.name = lowered(list[at + 1]);
    entity.module = list[at + 2].text();
    entity.label = list[at + 3].text();
    if (!list[at].number() || !readSymbol(entity, list[at + 5])) return false;
    Entity* first = &entity;
    // A procedure's own constant is said to be of the module too, but is not in the first namespace.
    const bool isLocal = entity.is("PARAMETER") && !list[at + 4].is("1");
    if (isLocal) entity.name = entity.name.ltrim('_');
    // An intrinsic module's name may start with underscores.
    const bool isDeclared = !isLocal && isFortranName(entity.module.ltrim('_')) &&
                            isFortranName(entity.name) && !entity.is("MODULE") && !entity.has("DUMMY") &&
                            !entity.has("RESULT");
    // One that came by two ways may be there twice.
    if (isDeclared) first = known.try_emplace({entity.module, list[at + 1].text()}, &entity).first->second;
    if (isDeclared && first == &entity) declared.push_back(first);
    if (!isDeclared) entity.module = {};
    if (!numbered.try_emplace(list[at].number(), first).second) return false;
  }
  return true;
}

bool Contents::readSymbol(Entity& entity, Node record) {
  size_t at = 0;
  const auto next = [&] { return record[at++]; };
  entity.attributes = next();
  if (!isAttributeList(entity.attributes)) return false;
  const Node components = next();
  for (const Node& component : components.items())
    if (!readComponent(entity, component)) return false;
  if (!components.isEmpty()) next(); // their default access
  entity.type = {next()};
  next(); // the namespace of its dummies
  entity.nextInCommon = next().number();
  entity.dummies = next();
  if (entity.is("PARAMETER")) entity.value = next();
  entity.shape = {next()};
  entity.result = next().number();
  if (entity.has("CRAY_POINTEE")) next();
  // Final procedures, and three kinds of binding.
  entity.hasBindings = llvm::any_of(next().items(), [](const Node& list) { return !list.isEmpty(); });
  next(); // its type's parameters
  entity.variables = next();
  return at < record.items().size() && isTypeSpec(entity.type.node) && isShape(entity.shape.node);
}

// `(number name type shape kind parameters attributes access default binding)`
bool Contents::readComponent(Entity& type, Node record) {
  if (!isTypeSpec(record[2]) || !isShape(record[3]) || !isAttributeList(record[6])) return false;
  Entity& component = entities.emplace_back();
  component.name = lowered(record[1]);
  component.type = {record[2]};
  component.shape = {record[3]};
  component.attributes = record[6];
  component.isPrivateComponent = record[7].is("PRIVATE");
  component.value = record[8];
  component.takesPassedObject = record[9].has("PASS");
  type.components.push_back(&component);
  return numbered.try_emplace(record[0].number(), &component).second && record[0].number();
}

bool Contents::addGeneric(const std::string& name, llvm::ArrayRef<Node> members) {
  if (members.empty()) return true;
  // Only an operator is listed twice, and they come first.
  auto generic = name.ends_with(")")
                     ? llvm::find_if(generics, [&](const Generic& g) { return g.name == name; })
                     : generics.end();
  if (generic == generics.end()) generic = generics.insert(generic, {name, {}});
  for (const Node& number : members) {
    Entity* member = numbered.lookup(number.number());
    if (!member) return false;
    member->isSpecific = true;
    generic->members.push_back(member);
  }
  return true;
}

bool Contents::readGenerics(Node operators, Node definedOperators, Node named) {
  if (operators.items().size() != std::size(operatorNames)) return false;
  bool isIntact = true;
  for (const auto [name, members] : llvm::zip(operatorNames, operators.items()))
    isIntact &= addGeneric(name == "=" ? "assignment(=)" : "operator(" + name.str() + ")", members.items());
  // `(name module member...)`
  for (const Node& entry : definedOperators.items())
    isIntact &= entry[1].isString() &&
                addGeneric("operator(." + entry[0].text().str() + ".)", entry.items().drop_front(2));
  for (const Node& entry : named.items())
    if (isFortranName(entry[0].text()))
      isIntact &= entry[1].isString() && addGeneric(entry[0].text().lower(), entry.items().drop_front(2));
  return isIntact;
}

bool Contents::readStorage(Node blocks, Node equivalences) {
  constexpr uint32_t threadPrivate = 2;
  // `(name first flags isBindC label)`
  for (const Node& entry : blocks.items()) {
    CommonBlock& block = commonBlocks.emplace_back();
    if (entry[0].text() != "__BLNK__") block.name = entry[0].text();
    if (!block.name.empty() && !isFortranName(block.name)) return false;
    block.isThreadPrivate = (entry[2].number() & threadPrivate) != 0;
    if (entry[3].number() != 0) block.label = entry[4].text();
    for (uint32_t number = entry[1].number(); number != 0; number = block.members.back()->nextInCommon) {
      if (!find(number) || block.members.size() > entities.size()) return false;
      block.members.push_back(find(number));
    }
    if (block.members.empty()) return false;
  }
  // `(name variable name variable...)`
  for (const Node& set : equivalences.items())
    for (const Node& item : set.items())
      if (Entity* variable = numbered.lookup(item[3].number())) variable->isEquivalenced = true;
  return true;
}

// Each has three items: the name, whether it is ambiguous, and a number.
bool Contents::readPublicNames(Node list) {
  if (list.items().size() % 3 != 0) return false;
  for (size_t at = 0; at < list.items().size(); at += 3) {
    const Entity* entity = find(list[at + 2].number());
    if (!entity) return false;
    if (isFortranName(list[at].text()))
      publicNames.push_back({lowered(list[at]), entity, list[at + 1].number() != 0});
  }
  return true;
}

} // namespace ufort::sema::gfortran
