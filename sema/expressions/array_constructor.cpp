#include "sema/constants/fold.h"
#include "sema/declarations/names.h"
#include "sema/expressions/constructors.h"

#include <llvm/Support/MathExtras.h>

namespace ufort::sema {
namespace {

using typed::Type;
using typed::unknown;

constexpr Error<> emptyConstructor{"array-constructor",
                                   "an empty array constructor needs a type, as in [integer ::]"};
constexpr Error<> openLength{"array-constructor", "an array constructor's length cannot be * or :"};
constexpr Error<> untypedItem{"array-constructor",
                              "a BOZ literal has no type here; write INT(...) around it"};
constexpr Error<> unlimitedItem{"array-constructor", "an item of an array constructor cannot be CLASS(*)"};
constexpr Error<Type> abstractItem{"abstract-type",
                                   "an array constructor has its items' declared type, and {0} is abstract"};
constexpr Error<Type, Type> mixedItems{"type-mismatch", "this item is {0}, but the first one is {1}"};
constexpr Note<std::string> nameTheType{"to convert them all, start the constructor with '{0} ::'"};

/// Checks the items of one constructor, those in implied DOs included, against its type or first item.
class Items {
public:
  Items(Context& context, std::optional<Type> declared)
      : context(context), type(declared), isTyped(declared) {}

  /// A list of checked items with its number of elements, or `unknown`.
  struct List {
    llvm::ArrayRef<const typed::Expr*> items;
    int64_t size = 0;
  };

  List check(ast::ExprList items) {
    llvm::SmallVector<const typed::Expr*, 16> checked;
    int64_t size = 0;
    for (const ast::Expr* item : items) {
      const auto* loop = llvm::dyn_cast<ast::ImpliedDo>(item);
      checked.push_back(loop ? checkLoop(*loop) : checkValue(*item));
      failed |= checked.back()->isError();
      auto count = typed::constantSize(*checked.back());
      if (size == unknown || !count || llvm::AddOverflow(size, *count, size)) size = unknown;
    }
    return {context.arena.copy(checked), size};
  }

  /// Nothing if an item had an error.
  std::optional<Type> elementType() const { return failed ? std::nullopt : type; }

private:
  const typed::Expr* checkLoop(const ast::ImpliedDo& loop) {
    typed::LoopControl bounds = checkLoopBounds(context, loop.control);
    NestedScope scope(context, typed::ScopeKind::Construct, loop.range);
    typed::Symbol& index = declareIndex(context, loop.control.variable, loop.type);
    typed::LoopControl control =
        bindLoopVariable(context, bounds, makeName(context, loop.control.variable.range, index));
    List body = check(loop.items);
    if (failed || !control.variable) return context.errorExpr(loop.range, body.items);

    int64_t size = tripCount(control.start, control.end, control.step);
    if (size != 0 && (size == unknown || body.size == unknown || llvm::MulOverflow(size, body.size, size)))
      size = unknown;
    auto* node = context.make<typed::ImpliedDo>(loop.range, *type, context.arena.copy({size}));
    node->control = control;
    node->items = body.items;
    return node;
  }

  const typed::Expr* checkValue(const ast::Expr& item) {
    const typed::Expr* value = checkExpr(context, item);
    if (value->isError()) return value;
    if (value->type.isUnlimited()) return context.reject(item.range, unlimitedItem);
    if (isTyped) return convertForAssignment(context, value, *type, "an element of this constructor");
    if (value->type.isBoz()) return context.reject(item.range, untypedItem);
    if (!type) {
      type = value->type.declared();
      if (type->isDerived() && type->derived->isAbstract)
        return context.reject(item.range, abstractItem, *type);
      first = item.range;
    }
    Type given = value->type;
    if (sameType(given, *type) &&
        (given.length == type->length || given.length == unknown || type->length == unknown))
      return value;
    if (!failed) reportMixture(item.range, given);
    return invalidate(context, value);
  }

  void reportMixture(Range range, Type given) {
    auto report = context.report(range, mixedItems, given, *type).label(first, toText(*type));
    if (given.isCharacter() && type->isCharacter())
      report.note(nameTheType, toText(Type::character(std::max(given.length, type->length),
                                                      std::max(given.kind, type->kind))));
    else if (given.isNumeric() && type->isNumeric())
      report.note(nameTheType,
                  toText(std::pair(given.category, given.kind) > std::pair(type->category, type->kind)
                             ? given
                             : *type));
  }

  Context& context;
  std::optional<Type> type;
  bool isTyped;
  bool failed = false;
  Range first;
};

} // namespace

const typed::Expr* checkArrayConstructor(Context& context, const ast::ArrayConstructor& constructor) {
  std::optional<Type> type;
  const typed::Expr* length = nullptr;
  if (constructor.type) {
    DeclaredType declared = checkTypeSpec(context, *constructor.type);
    if (declared.type.isError()) return context.errorExpr(constructor.range);
    if (declared.lengthKind != typed::LengthKind::Explicit)
      return context.reject(constructor.type->range, openLength);
    type = declared.type;
    length = declared.length;
  } else if (constructor.items.empty()) {
    return context.reject(constructor.range, emptyConstructor);
  }
  Items items(context, type);
  Items::List list = items.check(constructor.items);
  type = items.elementType();
  if (!type) return context.errorExpr(constructor.range, list.items);

  auto* node =
      context.make<typed::ArrayConstructor>(constructor.range, *type, context.arena.copy({list.size}));
  node->items = list.items;
  node->length = length;
  return folded(context, node);
}

} // namespace ufort::sema
