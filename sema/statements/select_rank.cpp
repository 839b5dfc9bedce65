// SELECT RANK. It becomes a SELECT CASE on the rank, each of whose blocks is an ASSOCIATE of the selector.
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/statements/body.h"

#include "runtime/abi/descriptor.h"

namespace ufort::sema {
namespace {

using typed::Attribute;
using typed::Expr;
using typed::ShapeKind;
using Guard = ast::SelectType::Guard;

constexpr Error<std::string> notAssumedRank{
    "select-rank", "SELECT RANK needs a dummy argument that is declared with (..), and '{0}' is not one"};
constexpr Error<llvm::StringRef> badGuard{"select-rank", "this block can never be chosen: {0}"};
constexpr Error<> repeatedGuard{"select-rank", "this SELECT RANK already has such a block"};
constexpr Note<> otherGuard{"the other is here"};

/// What RANK(*) and RANK DEFAULT have for a number.
constexpr int64_t assumedSize = -1;
constexpr int64_t anyOther = -2;

const Expr* integer(Context& context, Range range, int64_t value) {
  return makeLiteral(context, range, typed::Type::integer(), value);
}

/// `merge(-1, rank(x), any(shape(x) < 0))`, since an assumed-size array matches no numbered rank.
const Expr* rankToSelect(Context& context, const Expr& selector) {
  const Range range = selector.range;
  const auto call = [&](llvm::StringRef name, llvm::ArrayRef<const Expr*> arguments) {
    llvm::SmallVector<Actual, 3> actuals;
    for (const Expr* argument : arguments) actuals.push_back({{}, argument, range});
    return checkIntrinsicFunction(context, range, name, actuals);
  };
  const Expr* rank = call("rank", {&selector});
  if (isIndirect(*typed::wholeSymbol(selector))) return rank;
  const Expr* extents = call("shape", {&selector, integer(context, range, 8)});
  const Expr* isOpen = makeBinary(context, typed::BinaryOp::Less, range, extents, integer(context, range, 0));
  return convert(context,
                 call("merge", {convert(context, integer(context, range, assumedSize), rank->type), rank,
                                call("any", {isOpen})}),
                 typed::Type::integer());
}

/// Nothing after a report.
std::optional<int64_t> checkGuard(Context& context, const Guard& guard, const typed::Symbol& selector) {
  const auto refuse = [&](llvm::StringRef reason) {
    context.report(guard.range, badGuard, reason);
    return std::optional<int64_t>();
  };
  if (guard.type) return refuse("SELECT RANK chooses by RANK, and not by type");
  if (!guard.rank) return anyOther;
  if (llvm::isa<ast::Star>(guard.rank))
    return isIndirect(selector) ? refuse("a POINTER or ALLOCATABLE is not of assumed size") : assumedSize;
  const std::optional<int64_t> rank = checkConstantInteger(context, *guard.rank, "a rank");
  return rank && (*rank < 0 || *rank > runtime::maximumRank) ? refuse("a rank is from 0 to 15") : rank;
}

/// F2018 11.1.10.3: unlike other associate names, it is a pointer or allocatable if its selector is.
void associate(Context& context, const ast::Name& name, const typed::Name& selector, int64_t selected) {
  const typed::Symbol& whole = *selector.symbol;
  const int rank = selected < 0 ? 1 : static_cast<int>(selected);
  auto* ranked = context.arena.make<typed::Name>(selector);
  ranked->extents = unknownExtents(rank);

  typed::Symbol& symbol = declareConstructName(context, name, whole.type);
  symbol.kind = typed::SymbolKind::Association;
  symbol.details = typed::AssociationDetails{ranked};
  symbol.lengthKind = whole.lengthKind;
  symbol.bounds = context.arena.copy(llvm::SmallVector<typed::Bounds, 4>(rank));
  symbol.shape = selected == anyOther      ? ShapeKind::AssumedRank
                 : selected == assumedSize ? ShapeKind::AssumedSize
                 : selected == 0           ? ShapeKind::Scalar
                                           : ShapeKind::Deferred;
  if (whole.intent == typed::Intent::In) symbol.intent = whole.intent;
  for (const Attribute attribute : {Attribute::Allocatable, Attribute::Asynchronous, Attribute::Contiguous,
                                    Attribute::Pointer, Attribute::Target, Attribute::Volatile})
    if (whole.has(attribute)) symbol.attributes.add(attribute);
}

const Expr* checkSelector(Context& context, const ast::Expr& expr) {
  const Expr* selector = checkOperand(context, expr);
  if (selector->isError()) return selector;
  if (!isAssumedRank(*selector))
    return context.reject(expr.range, notAssumedRank, quote(context, expr.range));
  return selector->type.isAssumed() ? requireValue(context, selector) : selector;
}

} // namespace

const typed::Stmt* checkSelectRank(Context& context, const ast::SelectType& construct) {
  const Expr* selector = checkSelector(context, *construct.selector);
  const auto* name = llvm::dyn_cast<typed::Name>(selector->isError() ? context.errorExpr() : selector);
  auto* node = context.make<typed::Select>(construct.range);
  node->selector = name ? rankToSelect(context, *name) : selector;

  llvm::SmallDenseMap<int64_t, Range> seen;
  llvm::SmallVector<typed::Case, 8> cases;
  for (const Guard& guard : construct.guards) {
    const std::optional<int64_t> rank = name ? checkGuard(context, guard, *name->symbol) : std::nullopt;
    if (rank && !seen.try_emplace(*rank, guard.range).second)
      context.report(guard.range, repeatedGuard).note(seen[*rank], otherGuard);
    const NestedScope scope(context, typed::ScopeKind::Construct, guard.range);
    if (rank)
      associate(context, construct.associateName, *name, *rank);
    else
      declareConstructName(context, construct.associateName, typed::Type::error()).kind =
          typed::SymbolKind::Error;
    auto* block = context.make<typed::Associate>(guard.range);
    block->scope = scope.get();
    block->body = checkBlock(context, {&construct, node}, guard.body);

    typed::Case& one = cases.emplace_back(typed::Case{{}, context.arena.copy<const typed::Stmt*>({block})});
    const Expr* value = rank ? integer(context, guard.range, *rank) : context.errorExpr(guard.range);
    if (rank != anyOther) one.ranges = context.arena.copy<typed::CaseRange>({{value, value}});
  }
  node->cases = context.arena.copy(cases);
  return node;
}

} // namespace ufort::sema
