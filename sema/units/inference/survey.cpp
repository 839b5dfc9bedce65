#include "sema/units/inference/survey.h"

#include "sema/typed/intrinsic.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/numbers.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Expr;
using typed::Symbol;

const Symbol* variableOf(const Expr& expr) { return typed::lastSymbol(throughAssociation(expr)); }

/// A sum, MAX or MIN has the unit of each operand, unless it moves the zero of a temperature.
bool keepsUnit(const Expr& expr) {
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr))
    return call->intrinsic == typed::Intrinsic::Max || call->intrinsic == typed::Intrinsic::Min;
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  if (!isSum(binary)) return llvm::isa<typed::Unary, typed::Cast>(expr);
  const Symbol* added = variableOf(unwrapped(*binary->right));
  const typed::Constant* initial =
      added && added->initializers.size() == 1 ? added->initializers[0].value : nullptr;
  if (initial && initial->type.isReal() && isFreezingPoint(initial->approximate())) return false;
  return !isFreezingPoint(constantNumber(*binary->right).value_or(0));
}

bool rescales(const Expr& value, const Symbol& variable, bool isInFactor) {
  if (const Symbol* symbol = variableOf(value)) return symbol == &variable && isInFactor;
  isInFactor |= !keepsUnit(value);
  bool found = false;
  typed::forEachChild(value,
                      [&](const Expr& child) { found = found || rescales(child, variable, isInFactor); });
  return found;
}

} // namespace

const Expr& throughAssociation(const Expr& expr) {
  const auto* name = dyn_cast<typed::Name>(&expr);
  if (const auto* element = dyn_cast<typed::ArrayRef>(&expr)) name = dyn_cast<typed::Name>(element->base);
  const Expr* selector = name ? name->symbol->selector() : nullptr;
  return selector && typed::lastSymbol(*selector) ? throughAssociation(*selector) : expr;
}

void Survey::add(const typed::Program& program, llvm::ArrayRef<const typed::Scope*> scopes) {
  calls.clear();
  for (const typed::Scope* scope : scopes)
    for (const Symbol* symbol : scope->symbols)
      for (const typed::Bounds& bounds : symbol->bounds) {
        addLimit(bounds.lower);
        addLimit(bounds.upper);
      }
  for (const typed::Scope* module : program.modules)
    for (const typed::Procedure* procedure : module->contained) add(*procedure);
  for (const typed::Procedure* procedure : program.procedures) add(*procedure);

  llvm::DenseMap<std::pair<const Symbol*, size_t>, std::string> labels;
  for (const typed::ArrayRef* element : elements)
    for (const auto [dimension, subscript] : llvm::enumerate(element->subscripts)) {
      const std::string index = indexOf(subscript).first;
      if (index.empty()) continue;
      const std::pair place(variableOf(*element), dimension);
      if (std::string& only = pickers.try_emplace(place, index).first->second; only != index) only.clear();
      if (isLabel(subscript) && labels.try_emplace(place, index).first->second != index)
        mixed.insert(place.first);
    }
  elements = {};
}

void Survey::add(const typed::Procedure& procedure) {
  add(procedure.body);
  profiles[&procedure] = std::exchange(profile, {});
  lookups.clear();
  llvm::DenseMap<const Symbol*, Later> sofar;
  llvm::DenseSet<const Symbol*> replaced;
  for (const Write& write : llvm::reverse(writes)) {
    Later& later = sofar[write.symbol];
    if (later.isAssigned || write.is.isRescaled)
      laters[write.target] = {later.isAssigned, later.isRescaled, write.is.isRescaled, later.startsSum};
    later = {later.isAssigned || write.is.isAssigned, later.isRescaled || write.is.isRescaled, false,
             write.adds && replaced.contains(write.symbol)};
    if (write.is.isAssigned && !write.adds) replaced.insert(write.symbol);
  }
  writes.clear();
  if (procedure.scope)
    for (const typed::Procedure* contained : procedure.scope->contained) add(*contained);
}

void Survey::add(typed::Block block) {
  for (const typed::Stmt* statement : block) add(*statement);
}

void Survey::add(const typed::Stmt& statement) {
  ++profile.size;
  if (const auto* assignment = dyn_cast<typed::Assign>(&statement)) return addAssignment(*assignment);
  if (const auto* loop = dyn_cast<typed::Do>(&statement)) addLoop(loop->control);
  if (const auto* loop = dyn_cast<typed::DoConcurrent>(&statement))
    for (const typed::LoopControl& index : loop->space.indices) addLoop(index);
  if (const auto* loop = dyn_cast<typed::Forall>(&statement))
    for (const typed::LoopControl& index : loop->space.indices) addLoop(index);
  if (const auto* allocate = dyn_cast<typed::Allocate>(&statement))
    for (const typed::Allocation& allocation : allocate->allocations)
      for (const typed::Bounds& bounds : allocation.bounds) addLimit(bounds.upper);
  typed::forEachChild(
      statement, [&](const Expr& expr) { add(expr); }, [&](typed::Block block) { add(block); });
}

void Survey::addAssignment(const typed::Assign& assignment) {
  add(*assignment.value);
  const Symbol* variable = variableOf(*assignment.target);
  if (variable && variable->isDummy()) firstUses.try_emplace(variable, true);
  add(*assignment.target);
  if (!variable || !variable->type.isNumeric()) return;
  const auto* sum = dyn_cast<typed::Binary>(assignment.value);
  const bool adds = isSum(sum) && variableOf(*sum->left) == variable;
  writes.push_back(
      {assignment.target, variable, {true, rescales(*assignment.value, *variable, false)}, adds});
  const bool isLocal = variable->owner && variable->owner->procedure;
  if (variable->type.isReal() && variable->rank() == 0) {
    const std::optional<double> value = constantNumber(*assignment.value);
    if (std::optional<double>& only = onlyValues.try_emplace(variable, value).first->second; only != value)
      only.reset();
  }
  ++profile.assignments;
  profile.settings += variable->owner && !isLocal && variable->rank() == 0;
  if (!variable->type.isInteger()) return;
  if (isLocal) running.insert(variable);
  if (isLocal && (assignment.value->value || llvm::isa<typed::ArrayRef>(assignment.value)))
    lookups[variable] = profile.size;
  else
    lookups.erase(variable);
  if (adds && typed::constantInteger(sum->right) == 1) counts.insert(variable);
}

void Survey::add(const Expr& expr) {
  if (const auto* name = dyn_cast<typed::Name>(&expr)) {
    if (name->symbol->isDummy() && name->symbol->type.isReal()) firstUses.try_emplace(name->symbol, false);
    return;
  }
  if (const auto* element = dyn_cast<typed::ArrayRef>(&expr)) {
    if (expr.type.isNumeric()) elements.push_back(element);
    for (const typed::Subscript& subscript : element->subscripts) {
      for (const Expr* part : {subscript.index, subscript.lower, subscript.upper, subscript.stride})
        addCounts(part);
      // `start + k` lies in the stretch that `start` has been set to.
      const auto* sum = llvm::dyn_cast_or_null<typed::Binary>(subscript.index);
      const bool isOffset = sum && sum->op == BinaryOp::Add && !sum->right->value;
      const auto* name = llvm::dyn_cast_or_null<typed::Name>(isOffset ? sum->left : subscript.index);
      if (const size_t lookup = name ? lookups.lookup(name->symbol) : 0) lookedUp[subscript.index] = lookup;
    }
  } else if (const auto* test = dyn_cast<typed::Binary>(&expr)) {
    if ((test->op == BinaryOp::Equal || test->op == BinaryOp::NotEqual) && test->left->type.isReal() &&
        constantNumber(*test->right) == 1.0)
      if (const Symbol* variable = typed::wholeSymbol(unwrapped(*test->left))) testedForOne.insert(variable);
    const double limit = test->type.isLogical() ? constantNumber(*test->right).value_or(0) : 0;
    if (const Symbol* variable = limit >= 70 && limit <= 200 ? variableOf(unwrapped(*test->left)) : nullptr)
      testedForScale.insert(variable);
  } else if (const auto* loop = dyn_cast<typed::ImpliedDo>(&expr)) {
    addLoop(loop->control);
  } else if (const auto* call = dyn_cast<typed::Call>(&expr)) {
    calls.push_back(call);
    profile.size += call->arguments.size() / 2;
    for (const Expr* argument : call->arguments)
      if (const Symbol* variable = argument && argument->type.isReal() ? variableOf(*argument) : nullptr)
        writes.push_back({argument, variable, {}});
  }
  typed::forEachChild(expr, [&](const Expr& child) { add(child); });
}

void Survey::addLoop(const typed::LoopControl& control) {
  if (!control.variable) return;
  running.insert(control.variable->symbol);
  lookups.erase(control.variable->symbol);
  // A loop over declared seconds makes its limits seconds.
  if (control.variable->symbol->unit) return;
  for (const Expr* part :
       {static_cast<const Expr*>(control.variable), control.start, control.end, control.step})
    addLimit(part);
}

void Survey::addLimit(const Expr* expr) {
  addCounts(expr);
  const Expr* first = expr ? &withoutSign(*expr) : nullptr;
  while (first && isSum(dyn_cast<typed::Binary>(first)) && llvm::cast<typed::Binary>(first)->right->value)
    first = llvm::cast<typed::Binary>(first)->left;
  if (const Symbol* symbol = first ? variableOf(*first) : nullptr) limits.insert(symbol->name);
}

bool Survey::isLabel(const typed::Subscript& subscript) const {
  const Expr* first = subscript.index ? subscript.index : subscript.lower;
  const Symbol* name = first ? namedIndexIn(*first) : nullptr;
  return name && !limits.contains(name->name);
}

/// A quotient of two integers may be a count though they are not.
void Survey::addCounts(const Expr* expr) {
  if (!expr || !expr->type.isInteger()) return;
  const Expr& inner = withoutSign(*expr);
  if (expr->value) {
    // The comment on an index describes the elements that it picks.
    if (const Symbol* constant = typed::wholeSymbol(inner)) indices.insert(constant);
    return;
  }
  if (llvm::isa<typed::IntrinsicCall>(inner) && keepsUnit(inner))
    return typed::forEachChild(inner, [&](const Expr& argument) { addCounts(&argument); });
  if (const Symbol* symbol = variableOf(inner)) {
    if (symbol->type.isInteger()) counts.insert(symbol);
  } else if (const auto* binary = dyn_cast<typed::Binary>(&inner)) {
    if (!isSum(binary) && !binary->left->value && !binary->right->value) return;
    addCounts(binary->left);
    addCounts(binary->right);
  }
}

/// `i_temp` in `i_temp + k - 1`.
const Symbol* Survey::namedIndexIn(const Expr& index) const {
  const Expr& inner = unwrapped(index);
  if (const auto* sum = dyn_cast<typed::Binary>(&inner); isSum(sum)) {
    const Symbol* left = namedIndexIn(*sum->left);
    return left || sum->op == BinaryOp::Subtract ? left : namedIndexIn(*sum->right);
  }
  const Symbol* symbol = llvm::isa<typed::ArrayRef>(inner) && !inner.isScalar() ? nullptr : variableOf(inner);
  if (!symbol || running.contains(symbol)) return nullptr;
  // A table of indices names slots only if it belongs to the whole program.
  return symbol->rank() == 0 || !symbol->owner || !symbol->owner->procedure ? symbol : nullptr;
}

std::pair<std::string, bool> Survey::indexOf(const typed::Subscript& subscript) const {
  const Expr* first = subscript.index ? subscript.index : subscript.lower;
  if (!first) return {};
  const std::optional<int64_t> constant = typed::constantInteger(first);
  if (subscript.isTriplet() && constant) {
    // `1:3` and `4:6` are parts of a state vector, but `1:n` is all of an array.
    const auto* last = subscript.upper ? dyn_cast<typed::Literal>(subscript.upper) : nullptr;
    const bool isNamed = !llvm::isa<typed::Literal>(withoutSign(*first)) && *constant > 2;
    if (!last && !isNamed) return {};
    return {std::to_string(*constant), false};
  }
  if (constant) return {std::to_string(*constant), true};
  if (const size_t lookup = lookedUp.lookup(first)) return {'#' + std::to_string(lookup), true};
  const Symbol* name = namedIndexIn(*first);
  if (!name) return {};
  const bool isGlobal = !name->owner || !name->owner->procedure;
  return {name->name.str(), isGlobal && !subscript.isTriplet()};
}

Slot Survey::slotOf(const Expr& designator) {
  const Expr& variable = throughAssociation(designator);
  const Symbol* symbol = typed::lastSymbol(variable);
  const auto* element = dyn_cast<typed::ArrayRef>(&variable);
  if (!element || !symbol) return {symbol};
  std::string key;
  bool isNamed = false;
  for (const auto [dimension, subscript] : llvm::enumerate(element->subscripts)) {
    const auto [index, isCertain] = indexOf(subscript);
    if (index.empty() || (!isCertain && !pickers.lookup({symbol, dimension}).empty())) continue;
    // A tracer is the same in every layer.
    if (isLabel(subscript) && !std::exchange(isNamed, true)) key.clear();
    if (isLabel(subscript) == isNamed) key += std::to_string(dimension + 1) + '=' + index + ',';
  }
  return {symbol, key.empty() ? llvm::StringRef() : keys.try_emplace(key, isNamed).first->getKey()};
}

} // namespace ufort::sema
