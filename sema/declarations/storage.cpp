#include "sema/declarations/storage.h"

#include "sema/declarations/attributes.h"
#include "sema/declarations/entities.h"
#include "sema/declarations/link_names.h"
#include "sema/declarations/places.h"
#include "sema/declarations/scopes.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::SharedStorage;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<ast::Name> noSuchBlock{"common", "there is no COMMON block /{0}/ in this scope"};
constexpr Error<StringRef> allocatableInside{
    "storage-association", "'{0}' has allocatable components, so it cannot be in COMMON or an EQUIVALENCE"};
constexpr Error<> notEquivalenceObject{"equivalence",
                                       "EQUIVALENCE takes variables, array elements and substrings"};
constexpr Error<StringRef, StringRef> contradiction{
    "equivalence", "this contradicts the places that '{0}' and '{1}' already have in relation to each other"};
constexpr Error<StringRef, StringRef> joinsBlocks{
    "equivalence", "'{0}' and '{1}' are in different COMMON blocks, which cannot overlap"};
constexpr Error<StringRef> extendsBackwards{"equivalence",
                                            "this would make '{0}' start before its COMMON block does"};

const ast::NameRef* baseName(const ast::Expr* object) {
  while (const auto* apply = dyn_cast<ast::Apply>(object)) object = apply->base;
  return dyn_cast<ast::NameRef>(object);
}

bool isShareable(Context& context, const Symbol& symbol) {
  if (symbol.kind == SymbolKind::Error) return false;
  if (symbol.isPointer() || !symbol.type.isDerived() || !symbol.type.derived->hasAllocatables) return true;
  context.report(symbol.range, allocatableInside, symbol.spelling);
  return false;
}

SharedStorage& makeStorage(Context& context, Range range) {
  SharedStorage& storage = *context.arena.make<SharedStorage>();
  storage.range = range;
  context.scope->sharedStorage.push_back(&storage);
  return storage;
}

void add(SharedStorage& storage, Symbol& member, int64_t offset) {
  member.shared = &storage;
  member.offset = offset;
  storage.members.push_back(&member);
}

/// As in gfortran, each member is padded to its own alignment.
void layOutCommon(Context& context, const CommonBlock& block, Range range) {
  SharedStorage& storage = makeStorage(context, range);
  storage.isCommon = true;
  storage.isBindC = block.bind != nullptr;
  if (block.bind) storage.linkName = bindingLabel(context, block.name.text, block.bind->value);
  if (storage.linkName.empty())
    storage.linkName = block.name ? externalLinkName(context, block.name.text) : "__BLNK__";
  int64_t end = 0;
  for (Symbol* member : block.members) {
    if (!isShareable(context, *member)) continue;
    add(storage, *member, static_cast<int64_t>(llvm::alignTo(end, storageAlignment(*member))));
    end = member->offset + storageSize(*member).value_or(0);
    if (!requireStorable(context, *member, end)) return;
  }
}

/// A byte of a variable that an EQUIVALENCE names.
struct Anchor {
  Symbol* variable;
  int64_t offset;
  Range range;

  int64_t inStorage() const { return variable->offset + offset; }
};

std::optional<Anchor> findAnchor(Context& context, const ast::Expr& object) {
  const ast::NameRef* name = baseName(&object);
  Symbol* variable = name ? context.scope->names.lookup(name->name.text) : nullptr;
  if (!variable || variable->kind != SymbolKind::Variable || variable->owner != context.scope ||
      !isShareable(context, *variable))
    return std::nullopt;
  const typed::Expr* designator = checkExpr(context, object);
  if (designator->isError()) return std::nullopt;
  if (!designator->isScalar() && !llvm::isa<typed::Name>(designator)) {
    context.report(object.range, notEquivalenceObject);
    return std::nullopt;
  }
  const std::optional<Places> places = findPlaces(context, *designator);
  if (!places) return std::nullopt;
  if (!variable->shared) add(makeStorage(context, object.range), *variable, 0);
  return Anchor{variable, places->offset, object.range};
}

void join(Context& context, Anchor kept, Anchor moved) {
  const Range range = moved.range;
  if (kept.variable->shared == moved.variable->shared) {
    if (kept.inStorage() != moved.inStorage())
      context.report(range, contradiction, kept.variable->spelling, moved.variable->spelling);
    return;
  }
  if (kept.variable->shared->isCommon && moved.variable->shared->isCommon) {
    context.report(range, joinsBlocks, kept.variable->spelling, moved.variable->spelling);
    return;
  }
  // Moving the smaller set keeps a long chain of equivalences close to linear.
  const auto weight = [](const Anchor& anchor) {
    return std::pair(anchor.variable->shared->isCommon, anchor.variable->shared->members.size());
  };
  if (weight(kept) < weight(moved)) std::swap(kept, moved);
  SharedStorage& storage = *kept.variable->shared;
  const int64_t shift = kept.inStorage() - moved.inStorage();
  for (Symbol* member : std::exchange(moved.variable->shared->members, {})) {
    add(storage, *member, member->offset + shift);
    if (storage.isCommon && member->offset < 0) context.report(range, extendsBackwards, member->spelling);
  }
}

void joinSet(Context& context, ast::ExprList set) {
  std::optional<Anchor> first;
  for (const ast::Expr* object : set) {
    const std::optional<Anchor> anchor = findAnchor(context, *object);
    if (anchor && first) join(context, *first, *anchor);
    if (!first) first = anchor;
  }
}

void measure(SharedStorage& storage) {
  int64_t start = 0;
  bool isSaved = false;
  for (const Symbol* member : storage.members) {
    start = std::min(start, member->offset);
    isSaved |= member->has(typed::Attribute::Save);
  }
  for (Symbol* member : storage.members) {
    member->offset -= start;
    member->linkName = {};
    if (isSaved) member->attributes.add(typed::Attribute::Save);
    storage.size = std::max(storage.size, member->offset + storageSize(*member).value_or(0));
    storage.alignment = std::max(storage.alignment, storageAlignment(*member));
  }
}

} // namespace

void collectCommon(Context& context, const ast::Common& statement) {
  for (const ast::Common::Group& group : statement.groups) {
    CommonBlock& block = context.scope->state->commonBlocks[group.name.text];
    if (block.members.empty()) block.name = group.name;
    for (const ast::Entity& entity : group.entities) {
      Symbol* symbol = declareEntity(context, entity.name);
      if (!symbol) continue;
      addShape(context, *symbol, entity.shape, entity.name.range);
      if (addRole(context, *symbol, Role::InCommon, entity.name.range)) block.members.push_back(symbol);
    }
  }
}

void collectCommonAttribute(Context& context, const ast::Name& block, const ast::Attribute& attribute) {
  // Every COMMON block is static, so SAVE adds nothing.
  if (attribute.kind != ast::AttributeKind::Bind) return;
  auto& blocks = context.scope->state->commonBlocks;
  if (auto* found = blocks.find(block.text); found != blocks.end())
    found->second.bind = &attribute;
  else
    context.report(block.range, noSuchBlock, block);
}

void collectEquivalence(Context& context, const ast::Equivalence& statement) {
  for (const ast::ExprList set : statement.sets) {
    for (const ast::Expr* object : set) {
      const ast::NameRef* name = baseName(object);
      if (!name)
        context.report(object->range, notEquivalenceObject);
      else if (Symbol* symbol = declareEntity(context, name->name))
        addRole(context, *symbol, Role::Equivalenced, name->range);
    }
  }
}

void layOutSharedStorage(Context& context, ast::Block statements) {
  typed::Scope& scope = *context.scope;
  for (const auto& [name, block] : scope.state->commonBlocks)
    if (!block.members.empty())
      layOutCommon(context, block, block.name ? block.name.range : block.members.front()->range);
  for (const ast::Stmt* statement : statements.take_front(scope.state->specificationCount))
    if (const auto* equivalence = dyn_cast<ast::Equivalence>(statement))
      for (const ast::ExprList set : equivalence->sets) joinSet(context, set);

  llvm::erase_if(scope.sharedStorage, [](const SharedStorage* storage) { return storage->members.empty(); });
  int count = 0;
  for (SharedStorage* storage : scope.sharedStorage) {
    measure(*storage);
    if (!storage->isCommon && scope.kind == typed::ScopeKind::Module)
      storage->linkName =
          externalLinkName(context, linkNameOfModule(scope) + ".eq." + std::to_string(count++));
  }
}

} // namespace ufort::sema
