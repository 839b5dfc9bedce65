// DO, DO CONCURRENT and FORALL.
#include "sema/declarations/names.h"
#include "sema/expressions/designators.h"
#include "sema/openmp/openmp.h"
#include "sema/statements/body.h"
#include "sema/warnings/values.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using Locality = ast::DoConcurrent::Locality;

constexpr Error<> notInForall{"invalid-forall", "only assignments, WHERE and FORALL can be inside FORALL"};
constexpr Error<llvm::StringRef> indexInBounds{
    "invalid-forall",
    "the index '{0}' cannot be in the bounds of its own header; nest the loops, or use a mask"};
constexpr Error<ast::Name> badLocal{
    "invalid-locality",
    "'{0}' cannot be LOCAL: it must be a variable of known shape and length, and not ALLOCATABLE"};

/// For a loop that has no variable, because that is in error. Jumps in its body must lead to the stand-in.
typed::InvalidStmt* standInFor(Context& context, Range range, llvm::ArrayRef<typed::LoopControl> controls) {
  if (llvm::all_of(controls, [](const typed::LoopControl& control) { return control.variable; }))
    return nullptr;
  llvm::SmallVector<const typed::Expr*, 8> operands;
  for (const typed::LoopControl& control : controls)
    operands.append({control.start, control.end, control.step});
  return makeInvalid(context, range, operands);
}

const typed::Stmt* either(const typed::InvalidStmt* standIn, const typed::Stmt* loop) {
  return standIn ? standIn : loop;
}

template <typename Loop>
const typed::Stmt* finish(Context& context, typed::InvalidStmt* standIn, Loop* loop, typed::Block body) {
  loop->body = body;
  if (standIn) standIn->blocks = context.arena.copy({body});
  return either(standIn, loop);
}

/// F2018 C1124. Such a name would be the variable outside the construct.
void rejectIndices(Context& context, const ast::ConcurrentHeader& header, const typed::LoopControl& control) {
  const auto reportsIndex = [&](const typed::Expr& part) {
    const auto* name = llvm::dyn_cast<typed::Name>(&part);
    const auto isNamed = [&](const ast::LoopControl& one) { return one.variable.text == name->symbol->name; };
    if (!name || llvm::none_of(header.controls, isNamed)) return false;
    context.report(part.range, indexInBounds, name->symbol->spelling);
    return true;
  };
  for (const typed::Expr* bound : {control.start, control.end, control.step})
    if (bound && anyPart(*bound, reportsIndex)) return;
}

/// Checks the bounds outside the indices' scope, which it then opens in `scope`.
typed::IndexSpace checkHeader(Context& context, const ast::ConcurrentHeader& header, Range range,
                              std::optional<NestedScope>& scope) {
  llvm::SmallVector<typed::LoopControl, 4> indices;
  for (const ast::LoopControl& control : header.controls)
    indices.push_back(checkLoopBounds(context, control));
  for (const typed::LoopControl& index : indices) rejectIndices(context, header, index);
  scope.emplace(context, typed::ScopeKind::Construct, range);
  for (auto [control, index] : llvm::zip(header.controls, indices)) {
    typed::Symbol& symbol = declareIndex(context, control.variable, header.type);
    index = bindLoopVariable(context, index, makeName(context, control.variable.range, symbol));
  }
  llvm::SaveAndRestore depth(context.body->concurrentDepth, context.body->concurrentDepth + 1);
  return {scope->get(), context.arena.copy(indices),
          checkScalar(context, header.mask, typed::Category::Logical, "a mask")};
}

typed::Block checkConcurrentBlock(Context& context, OpenConstruct construct, ast::Block body) {
  llvm::SaveAndRestore depth(context.body->concurrentDepth, context.body->concurrentDepth + 1);
  return checkBlock(context, construct, body);
}

/// Gives each iteration its own variable like `outer`, and returns its name.
const typed::Expr* declareLocal(Context& context, const ast::Name& name, const typed::Expr& outer) {
  const typed::Symbol& model = *typed::wholeSymbol(outer);
  if (model.kind != typed::SymbolKind::Variable || model.isAllocatable() ||
      (!typed::storageSize(model) && !hasUnknownSize(model)))
    return context.reject(name.range, badLocal, name);
  typed::Symbol& local = declareConstructName(context, name, model.type);
  local.lengthKind = model.lengthKind;
  local.shape = model.shape;
  local.bounds = model.bounds;
  local.unit = model.unit;
  for (auto attribute : {typed::Attribute::Pointer, typed::Attribute::Target, typed::Attribute::Contiguous})
    if (model.has(attribute)) local.attributes.add(attribute);
  return makeName(context, name.range, local);
}

const typed::Stmt* initializeLocal(Context& context, const typed::Expr* local, const typed::Expr* outer) {
  if (!typed::isPointer(*local)) return makeAssignment(context, local->range, local, outer);
  auto* node = context.make<typed::PointerAssign>(local->range);
  node->pointer = local;
  node->target = outer;
  return node;
}

/// SHARED and REDUCE ask for nothing while iterations run in order.
Statements checkLocalities(Context& context, llvm::ArrayRef<Locality> localities) {
  Statements initializations;
  for (const Locality& locality : localities) {
    for (const ast::Name& name : locality.names) {
      const typed::Expr* outer = requireValue(context, checkName(context, name));
      bool isLocal = locality.kind == Locality::Kind::Local || locality.kind == Locality::Kind::LocalInit;
      if (outer->isError() || !isLocal) continue;
      const typed::Expr* local = declareLocal(context, name, *outer);
      if (local->isError() || locality.kind == Locality::Kind::Local) continue;
      initializations.push_back(initializeLocal(context, local, outer));
    }
  }
  return initializations;
}

} // namespace

const typed::Stmt* checkDo(Context& context, const ast::Do& loop) {
  if (!loop.control) {
    auto* node = context.make<typed::DoWhile>(loop.range);
    node->condition = checkScalar(context, loop.condition, typed::Category::Logical, "a condition");
    node->body = checkBlock(context, {&loop, node}, loop.body);
    return node;
  }
  const typed::Expr* variable = requireValue(context, checkName(context, loop.control->variable));
  if (!requireDefinable(context, *variable, "count with")) variable = context.errorExpr(variable->range);
  auto* node = context.make<typed::Do>(loop.range);
  node->control = checkLoopControl(context, *loop.control, variable);
  if (isValid(node->control)) warnOfEmptyLoop(context, node->control);
  typed::InvalidStmt* standIn = standInFor(context, loop.range, node->control);
  return finish(context, standIn, node,
                checkBlock(context, {&loop, either(standIn, node), node->control}, loop.body));
}

const typed::Stmt* checkDoConcurrent(Context& context, const ast::DoConcurrent& loop) {
  std::optional<NestedScope> scope;
  auto* node = context.make<typed::DoConcurrent>(loop.range);
  node->space = checkHeader(context, loop.header, loop.range, scope);
  Statements body = checkLocalities(context, loop.localities);
  typed::InvalidStmt* standIn = standInFor(context, loop.range, node->space.indices);
  llvm::append_range(
      body, checkConcurrentBlock(context, {&loop, either(standIn, node), node->space.indices}, loop.body));
  const typed::Stmt* checked = finish(context, standIn, node, context.arena.copy(body));
  scope.reset();
  return context.options.threadsDoConcurrent && !standIn ? divideAmongThreads(context, loop, *node) : checked;
}

const typed::Stmt* checkForall(Context& context, const ast::Forall& construct) {
  for (const ast::Stmt* statement : construct.body)
    if (!llvm::isa<ast::Assignment, ast::PointerAssignment, ast::Where, ast::Forall, ast::Invalid,
                   ast::UnitComment>(statement)) {
      if (!context.body->isBroken) context.report(statement->range, notInForall);
      return makeInvalid(context, construct.range);
    }
  std::optional<NestedScope> scope;
  auto* node = context.make<typed::Forall>(construct.range);
  node->space = checkHeader(context, construct.header, construct.range, scope);
  typed::InvalidStmt* standIn = standInFor(context, construct.range, node->space.indices);
  return finish(context, standIn, node,
                checkConcurrentBlock(context, {&construct, either(standIn, node), node->space.indices},
                                     construct.body));
}

} // namespace ufort::sema
