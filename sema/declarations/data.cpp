#include "sema/declarations/data.h"

#include "sema/declarations/entities.h"
#include "sema/declarations/initial_values.h"
#include "sema/declarations/places.h"
#include "sema/declarations/scopes.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::Constant;
using typed::Expr;
using typed::Symbol;

constexpr Error<std::string, StringRef> badObject{"data", "DATA cannot initialize '{0}', which is {1}"};
constexpr Error<std::string> tooFewValues{"data", "this DATA statement runs out of values at '{0}'"};
constexpr Warning<> tooManyValues{"data", "this DATA statement has more values than objects"};
constexpr Error<int64_t> negativeRepeat{"data", "a repeat count cannot be negative, but this is {0}"};
constexpr Error<> arrayValue{"data", "a value in DATA must be a scalar; list the elements one by one"};
constexpr Error<> badLoop{"data",
                          "this implied DO has a step of zero, or goes on without initializing anything"};

/// A designator or an implied DO, checked once however often it is visited.
struct Object {
  const Expr* designator = nullptr;
  Symbol* variable = nullptr;
  typed::LoopControl control = {};
  std::vector<Object> items = {};
};

StringRef obstacle(Context& context, const Symbol* variable) {
  if (!variable) return "not a variable";
  if (variable->kind != typed::SymbolKind::Variable && !variable->isPointer())
    return describe(variable->kind);
  if (variable->owner->kind == typed::ScopeKind::Construct) return "an index";
  if (&programUnitOf(*variable->owner) != &programUnitOf(*context.scope)) return "another scope's variable";
  if (variable->isDummy()) return "a dummy argument";
  if (variable->has(Attribute::Result)) return "a function's result";
  if (variable->crayPointer()) return "a Cray pointee";
  if (isAutomatic(*variable)) return "an automatic variable";
  return context.procedure() && context.procedure()->isPure ? "local to a pure procedure" : "";
}

std::optional<Object> checkDesignator(Context& context, const ast::Expr& source) {
  const Expr* designator = checkOperand(context, source);
  if (dependsOnError(*designator)) return std::nullopt;
  const Symbol* variable = baseSymbol(*designator);
  if (const StringRef reason = obstacle(context, variable); !reason.empty()) {
    context.report(source.range, badObject, quote(context, source.range), reason);
    return std::nullopt;
  }
  return Object{designator, findName(context.scope, variable->name)};
}

std::optional<Object> checkObject(Context& context, const ast::Expr& source) {
  const auto* loop = dyn_cast<ast::ImpliedDo>(&source);
  if (!loop) return checkDesignator(context, source);
  const NestedScope scope(context, typed::ScopeKind::Construct, loop->range);
  Symbol& index = declareIndex(context, loop->control.variable, loop->type);
  if (index.type.isError()) return std::nullopt;
  Object object{.control = checkLoopControl(context, loop->control, makeName(context, index.range, index))};
  for (const Expr* part : {object.control.start, object.control.end, object.control.step})
    if (part && part->isError()) return std::nullopt;
  for (const ast::Expr* item : loop->items) {
    std::optional<Object> checked = checkObject(context, *item);
    if (!checked) return std::nullopt;
    object.items.push_back(std::move(*checked));
  }
  return object;
}

/// Old code fills numeric variables with text, and text with BOZ constants.
const Constant* convertValue(Context& context, const Symbol& entity, typed::Type type, const Expr* value) {
  const bool isBits = (value->type.isCharacter() && (type.isNumeric() || type.isLogical())) ||
                      (value->type.isBoz() && type.isLogical());
  if (isBits) value = convert(context, value, type);
  return initialConstant(context, entity, type, value);
}

/// What shares storage with an initialized variable is static too.
void save(Symbol& variable) {
  if (variable.has(Attribute::Save)) return;
  variable.attributes.add(Attribute::Save);
  if (!variable.shared) return;
  for (Symbol* member : variable.shared->members) member->attributes.add(Attribute::Save);
}

/// Deals one list of values out to objects. It stops at the first mistake.
class Dealer {
public:
  Dealer(Context& context, llvm::ArrayRef<ast::DataValue> values) : context(context), values(values) {}

  void deal(llvm::ArrayRef<Object> objects) {
    if (dealAll(objects) && advance() && remaining > 0) context.report(current->range, tooManyValues);
  }

private:
  bool dealAll(llvm::ArrayRef<Object> objects) {
    return llvm::all_of(
        objects, [&](const Object& object) { return object.designator ? fill(object) : iterate(object); });
  }

  bool iterate(const Object& loop) {
    // Passes that use no value, as over empty sections, are not bounded by the length of the source.
    constexpr int64_t mostIdlePasses = 1'000'000;
    const typed::LoopControl& control = loop.control;
    const auto first = boundInteger(context, *control.start, bindings);
    const auto last = first ? boundInteger(context, *control.end, bindings) : std::nullopt;
    if (!last) return false;
    const auto step = control.step ? boundInteger(context, *control.step, bindings) : 1;
    if (!step) return false;
    for (int64_t index = *first; *step == 0 || (*step > 0 ? index <= *last : index >= *last);) {
      if (*step == 0 || ++idlePasses > mostIdlePasses) {
        context.report(control.variable->range, badLoop);
        return false;
      }
      bindings[control.variable->symbol] = index;
      if (!dealAll(loop.items)) return false;
      if (llvm::AddOverflow(index, *step, index)) break;
    }
    return true;
  }

  bool fill(const Object& object) {
    const std::optional<Places> places = findPlaces(context, *object.designator, bindings);
    if (!places) return false;
    save(*object.variable);
    const bool holdsPointer = isPointer(*object.designator);
    const bool isContiguous = !holdsPointer && places->isContiguous();
    for (int64_t done = 0, count = places->count(); done < count;) {
      if (!advance()) return false;
      if (remaining == 0) {
        context.report(object.designator->range, tooFewValues, quote(context, object.designator->range));
        return false;
      }
      const int64_t repeat = isContiguous ? std::min(remaining, count - done) : 1;
      const int64_t offset = places->offsetOf(done);
      if (holdsPointer)
        point(object, offset);
      else if (!store(object, places->type, offset, repeat))
        return false;
      remaining -= repeat;
      done += repeat;
      idlePasses = 0;
    }
    return true;
  }

  void add(Symbol& variable, const typed::Initializer& initializer) {
    variable.initializers.push_back(initializer);
    if (variable.initializers.size() == 2) context.declarations->filledInParts.push_back(&variable);
  }

  void point(const Object& object, int64_t offset) {
    if (const Expr* target = checkInitialTarget(context, *lastSymbol(*object.designator), *current))
      add(*object.variable, {.offset = offset, .target = target});
  }

  bool store(const Object& object, typed::Type type, int64_t offset, int64_t repeat) {
    const Symbol* entity = lastSymbol(*object.designator);
    if (!converted || entity != convertedFor || !sameType(type, converted->type) ||
        type.length != converted->type.length) {
      const Expr* value = checkExpr(context, *current);
      if (!value->isError() && !value->isScalar()) value = context.reject(value->range, arrayValue);
      converted = convertValue(context, *entity, type, value);
      convertedFor = entity;
      if (!converted) return false;
    }
    std::vector<typed::Initializer>& initializers = object.variable->initializers;
    typed::Initializer* last = initializers.empty() ? nullptr : &initializers.back();
    if (last && last->value == converted && last->offset + last->repeat * sizeOf(type) == offset)
      last->repeat += repeat;
    else
      add(*object.variable, {offset, converted, repeat});
    return true;
  }

  /// Moves to the next value if the current one is used up. `remaining` stays zero at the end of the list.
  bool advance() {
    while (remaining == 0 && !values.empty()) {
      const ast::DataValue& next = values.consume_front();
      const auto repeat = next.repeat ? checkConstantInteger(context, *next.repeat, "a repeat count") : 1;
      if (repeat && *repeat < 0) context.report(next.repeat->range, negativeRepeat, *repeat);
      if (!repeat || *repeat < 0) return false;
      remaining = *repeat;
      current = next.value;
      converted = nullptr;
    }
    return true;
  }

  Context& context;
  llvm::ArrayRef<ast::DataValue> values;
  Bindings bindings;
  const ast::Expr* current = nullptr;
  int64_t remaining = 0;
  int64_t idlePasses = 0;
  /// The current value, as the entity that last took it holds it.
  const Constant* converted = nullptr;
  const Symbol* convertedFor = nullptr;
};

} // namespace

void checkData(Context& context, const ast::Data& data) {
  for (const ast::Data::Set& set : data.sets) {
    std::vector<Object> objects;
    for (const ast::Expr* source : set.objects)
      if (std::optional<Object> object = checkObject(context, *source)) objects.push_back(std::move(*object));
    if (objects.size() == set.objects.size()) Dealer(context, set.values).deal(objects);
  }
}

void finishData(Context& context) {
  for (Symbol* variable : std::exchange(context.declarations->filledInParts, {}))
    std::ranges::reverse(variable->initializers);
}

void checkSlashedValues(Context& context, Symbol& symbol, const ast::Entity& entity) {
  Dealer(context, entity.dataValues).deal(Object{makeName(context, entity.name.range, symbol), &symbol});
}

} // namespace ufort::sema
