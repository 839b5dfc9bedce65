// IF, WHERE, ASSOCIATE and BLOCK.
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;

constexpr Error<std::string> badMask{"type-mismatch", "a WHERE mask must be a logical array, not {0}"};
constexpr Error<> notMaskable{"invalid-where", "only array assignments and WHERE can be inside WHERE"};
constexpr Error<> maskedPolymorphic{"invalid-where",
                                    "a polymorphic array can only be assigned whole, and not under a mask"};
constexpr Error<> untypedSelector{"invalid-expression", "a BOZ literal has no type, so it cannot be named"};

const typed::Expr* checkMask(Context& context, const ast::Expr* expr) {
  if (!expr) return nullptr;
  const typed::Expr* mask = checkExpr(context, *expr);
  if (mask->isError() || (mask->type.isLogical() && !mask->isScalar())) return mask;
  if (!mask->type.isLogical() || !dependsOnError(*mask))
    context.report(expr->range, badMask, describe(*mask));
  return invalidate(context, mask);
}

/// The array that a statement inside WHERE ranges over; null if it may not be there.
const typed::Expr* maskedArray(const typed::Stmt& statement) {
  if (const auto* assign = dyn_cast<typed::Assign>(&statement)) return assign->target;
  if (const auto* where = dyn_cast<typed::Where>(&statement)) return where->branches[0].condition;
  const auto* defined = dyn_cast<typed::CallStmt>(&statement);
  const auto* call = defined ? dyn_cast<typed::Call>(defined->call) : nullptr;
  return call && call->generic && call->generic->name == ast::assignmentGenericName ? call : nullptr;
}

void checkMasked(Context& context, const typed::Expr& mask, typed::Block body) {
  if (context.body->isBroken) return;
  for (const typed::Stmt* statement : body) {
    if (llvm::isa<typed::LabelStmt, typed::InvalidStmt>(statement)) continue;
    const typed::Expr* array = maskedArray(*statement);
    if (!array || (array->isScalar() && !dependsOnError(*array)))
      context.report(statement->range, notMaskable);
    else if (array->type.isPolymorphic)
      context.report(statement->range, maskedPolymorphic);
    else if (!anyError({&mask, array}))
      conform(context, {&mask, array});
  }
}

} // namespace

void declareAssociation(Context& context, const ast::Name& name, const typed::Expr* selector,
                        typed::Type type) {
  if (selector->isError()) type = typed::Type::error();
  typed::Symbol& symbol = declareConstructName(context, name, type);
  symbol.kind = type.isError() ? typed::SymbolKind::Error : typed::SymbolKind::Association;
  symbol.details = typed::AssociationDetails{selector};
  // The bounds are the selector's, and not those of a declaration.
  symbol.shape = selector->isScalar() ? typed::ShapeKind::Scalar : typed::ShapeKind::Deferred;
  symbol.bounds = context.arena.copy(llvm::SmallVector<typed::Bounds, 4>(selector->rank()));
}

const typed::Stmt* checkIf(Context& context, const ast::If& construct) {
  auto* node = context.make<typed::If>(construct.range);
  llvm::SmallVector<typed::Branch, 2> branches;
  for (const ast::Branch& branch : construct.branches)
    branches.push_back({checkScalar(context, branch.condition, typed::Category::Logical, "a condition"),
                        checkBlock(context, {&construct, node}, branch.body)});
  node->branches = context.arena.copy(branches);
  return node;
}

const typed::Stmt* checkWhere(Context& context, const ast::Where& construct) {
  auto* node = context.make<typed::Where>(construct.range);
  llvm::SmallVector<typed::Branch, 2> branches;
  for (const ast::Branch& branch : construct.branches) {
    const typed::Expr* mask = checkMask(context, branch.condition);
    branches.push_back({mask, checkBlock(context, {&construct, node}, branch.body)});
    const typed::Expr& first = *branches[0].condition;
    if (!anyError({&first, mask})) conform(context, {&first, mask});
    checkMasked(context, first, branches.back().body);
  }
  node->branches = context.arena.copy(branches);
  return node;
}

const typed::Stmt* checkAssociate(Context& context, const ast::Associate& construct) {
  // No selector can see the names that the statement gives.
  llvm::SmallVector<const typed::Expr*, 4> selectors;
  for (const auto& association : construct.associations) {
    const typed::Expr* selector = checkExpr(context, *association.selector);
    selectors.push_back(selector->type.isBoz() ? context.reject(selector->range, untypedSelector) : selector);
  }
  NestedScope scope(context, typed::ScopeKind::Construct, construct.range);
  for (auto [association, selector] : llvm::zip(construct.associations, selectors))
    declareAssociation(context, association.name, selector, selector->type);
  auto* node = context.make<typed::Associate>(construct.range);
  node->scope = scope.get();
  node->body = checkBlock(context, {&construct, node}, construct.body);
  return node;
}

const typed::Stmt* checkBlockConstruct(Context& context, const ast::BlockConstruct& construct) {
  NestedScope scope(context, typed::ScopeKind::Block, construct.range);
  auto* node = context.make<typed::BlockConstruct>(construct.range);
  node->scope = scope.get();
  node->body = checkBlock(context, {&construct, node}, construct.body,
                          checkBlockDeclarations(context, construct.body));
  return node;
}

} // namespace ufort::sema
