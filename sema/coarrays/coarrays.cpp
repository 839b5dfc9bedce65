#include "sema/coarrays/coarrays.h"

#include "sema/declarations/entities.h"
#include "sema/declarations/scopes.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Expr;
using typed::Symbol;

constexpr Error<StringRef, StringRef> badCoshape{"coarray", "the cobounds of '{0}' are not valid: {1}"};
constexpr Note<> arraysTakeParentheses{"brackets declare a coarray; an array's bounds go in parentheses"};
constexpr Error<StringRef, StringRef> misplacedCoarray{"coarray", "the coarray '{0}' must be {1}"};
constexpr Error<std::string> bracketsForSubscripts{
    "syntax", "subscripts go in parentheses, not in brackets; '{0}' is not a coarray"};
constexpr Error<StringRef, int, size_t> wrongCount{
    "coarray", "'{0}' has corank {1}, but the number of codimensions here is {2}"};
constexpr Error<> notACosubscript{"coarray", "a cosubscript is one integer"};
constexpr Error<std::string> coboundsMissing{"coarray",
                                             "'{0}' is a coarray, so it needs cobounds, as in [*]"};
constexpr Error<std::string> impureControl{"impure", "{0} cannot be in a pure procedure or in DO CONCURRENT"};
constexpr Error<> failWithArguments{"syntax", "FAIL IMAGE takes no arguments"};

bool isStar(const ast::Dimension& dimension) { return llvm::isa_and_nonnull<ast::Star>(dimension.upper); }

bool isExplicit(ast::Shape coshape) {
  return isStar(coshape.back()) && llvm::all_of(coshape.drop_back(), [](const ast::Dimension& dimension) {
           return dimension.upper && !isStar(dimension);
         });
}

constexpr StringRef explicitForm = "the last upper cobound must be '*', and the others given";

StringRef coshapeProblem(const Symbol& symbol, ast::Shape coshape) {
  if (symbol.rank() + coshape.size() > 15) return "rank and corank may come to at most 15";
  if (!symbol.isAllocatable()) return isExplicit(coshape) ? "" : explicitForm;
  return llvm::all_of(coshape, [](const ast::Dimension& each) { return !each.lower && !each.upper; })
             ? ""
             : "each codimension of an ALLOCATABLE coarray must be a bare ':'";
}

// F2018 C746 and C826.
StringRef unmetDemand(const Symbol& symbol, const Declaration& declaration) {
  if (symbol.isAllocatable() || symbol.isDummy()) return "";
  if (!symbol.owner) return "ALLOCATABLE, because it is a component";
  const typed::Procedure* procedure = symbol.owner->procedure;
  const bool isSaved = !procedure || procedure->kind == typed::ProcedureKind::Program ||
                       symbol.has(typed::Attribute::Save) || symbol.owner->state->savesAll ||
                       declaration.has(Role::Initialized);
  return isSaved ? "" : "ALLOCATABLE, saved or a dummy argument";
}

const Expr* checkCobound(Context& context, const ast::Expr* bound) {
  return llvm::isa_and_nonnull<ast::Star>(bound) ? nullptr : checkInteger(context, bound, "a cobound");
}

const Expr* makeVector(Context& context, Range range, llvm::ArrayRef<const Expr*> integers) {
  const typed::Type type = typed::Type::integer(8);
  llvm::SmallVector<const Expr*, 4> items;
  for (const Expr* integer : integers) items.push_back(convert(context, integer, type));
  auto* vector =
      context.make<typed::ArrayConstructor>(range, type, context.arena.copy<int64_t>({std::ssize(items)}));
  vector->items = context.arena.copy(items);
  return vector;
}

/// The coarray that the brackets follow: `a` in `a(i)[j]`. Null, reported, if there is none to fit them.
const Expr* findCoarray(Context& context, const Expr& base, const ast::Coindexed& reference) {
  const Expr* whole = llvm::isa<typed::ArrayRef>(base) ? parentOf(base) : &base;
  const Symbol* symbol = wholeSymbol(*whole);
  const int corank = symbol && (symbol->coshape() || symbol->selector()) ? corankOf(*whole) : 0;
  if (corank == std::ssize(reference.cosubscripts)) return whole;
  if (corank == 0)
    context.report({reference.base->range.end, reference.range.end}, bracketsForSubscripts,
                   quote(context, whole->range));
  else
    context.report(reference.range, wrongCount, symbol->spelling, corank, reference.cosubscripts.size());
  return nullptr;
}

template <typename Node> const Expr* onImage(Context& context, const Node& coarray, const Expr* image) {
  auto* copy = context.arena.make<Node>(coarray);
  copy->image = image;
  return copy;
}

const typed::Stmt* makeCall(Context& context, Range range, StringRef name, Actuals actuals) {
  const Expr* call = checkIntrinsicSubroutine(context, range, name, actuals);
  if (const auto* error = dyn_cast<typed::ErrorExpr>(call))
    return makeInvalid(context, range, error->operands);
  auto* node = context.make<typed::CallStmt>(range);
  node->call = call;
  return node;
}

/// The call that tells the runtime each lower and upper cobound but the last, which is always the lower one.
const typed::Stmt* checkCobounds(Context& context, const Expr& object, const ast::Coindexed& item,
                                 const Expr* status) {
  if (!findCoarray(context, object, item)) return nullptr;
  if (!isExplicit(item.cosubscripts)) {
    context.report(item.range, badCoshape, wholeSymbol(object)->spelling, explicitForm);
    return nullptr;
  }
  llvm::SmallVector<const Expr*, 4> bounds;
  for (const ast::Dimension& dimension : item.cosubscripts) {
    bounds.push_back(dimension.lower
                         ? checkCobound(context, dimension.lower)
                         : makeLiteral(context, dimension.range, typed::Type::integer(8), int64_t{1}));
    if (!isStar(dimension)) bounds.push_back(checkCobound(context, dimension.upper));
  }
  if (anyError(bounds) || anyError({status})) return makeInvalid(context, item.range, bounds);
  llvm::SmallVector<Actual, 3> actuals{{{}, &object, object.range},
                                       {{}, makeVector(context, item.range, bounds), item.range}};
  if (status) actuals.push_back({{}, status, status->range});
  return makeCall(context, item.range, "allocate", actuals);
}

} // namespace

bool resolveCoshape(Context& context, Symbol& symbol, const Declaration& declaration) {
  const ast::Shape coshape = declaration.coshape;
  if (coshape.empty()) return true;
  if (const StringRef problem = coshapeProblem(symbol, coshape); !problem.empty()) {
    const auto report = context.report(join(coshape.front().range, coshape.back().range), badCoshape,
                                       symbol.spelling, problem);
    if (symbol.rank() == 0 && !isStar(coshape.back())) report.note(arraysTakeParentheses);
    return false;
  }
  if (const StringRef demand = unmetDemand(symbol, declaration); !demand.empty())
    context.report(symbol.range, misplacedCoarray, symbol.spelling, demand);
  llvm::SmallVector<typed::Bounds, 2> bounds;
  for (const ast::Dimension& dimension : coshape)
    bounds.push_back({checkCobound(context, dimension.lower), checkCobound(context, dimension.upper)});
  auto* array = context.arena.make<Symbol>();
  array->type = typed::Type::logical(1);
  array->shape = symbol.isAllocatable() ? typed::ShapeKind::Deferred : typed::ShapeKind::AssumedSize;
  array->bounds = context.arena.copy(bounds);
  symbol.details = typed::CoarrayDetails{array};
  const typed::Procedure* procedure = symbol.owner ? symbol.owner->procedure : nullptr;
  if (isAutomatic(*array) && (!procedure || procedure->kind == typed::ProcedureKind::Program))
    context.report(symbol.range, badCoshape, symbol.spelling, "outside a procedure they must be constants");
  return true;
}

int corankOf(const Expr& expr) {
  const Expr* coarray = coarrayOf(expr);
  return coarray ? wholeSymbol(*coarray)->coshape()->rank() : 0;
}

const Expr* checkCoindexed(Context& context, const ast::Coindexed& reference) {
  const Expr* base = checkOperand(context, *reference.base);
  llvm::SmallVector<const Expr*, 4> cosubscripts;
  for (const ast::Dimension& each : reference.cosubscripts)
    cosubscripts.push_back(each.lower || !each.upper || isStar(each)
                               ? context.reject(each.range, notACosubscript)
                               : checkInteger(context, each.upper, "a cosubscript"));
  const Expr* coarray = base->isError() ? nullptr : findCoarray(context, *base, reference);
  if (!coarray || anyError(cosubscripts)) return context.errorExpr(reference.range, {base});

  const Expr* image =
      checkIntrinsicFunction(context, reference.range, "image_index",
                             {{{}, coarray, coarray->range},
                              {{}, makeVector(context, reference.range, cosubscripts), reference.range}});
  const auto* name = dyn_cast<typed::Name>(coarray);
  const Expr* remote =
      name ? onImage(context, *name, image) : onImage(context, *llvm::cast<typed::Component>(coarray), image);
  if (coarray == base) return remote;
  auto* part = context.arena.make<typed::ArrayRef>(*llvm::cast<typed::ArrayRef>(base));
  part->base = remote;
  return part;
}

const typed::Stmt* checkImageControl(Context& context, const ast::ImageControl& statement) {
  const StringRef name = spelling(statement.verb);
  if (requiresPurity(context)) {
    context.report(statement.range, impureControl, name.upper());
    return makeInvalid(context, statement.range);
  }
  if (statement.verb == ast::ImageVerb::FailImage) {
    if (!statement.arguments.empty()) context.report(statement.range, failWithArguments);
    return context.make<typed::Stop>(statement.range);
  }
  llvm::ArrayRef<ast::Argument> arguments = statement.arguments;
  const bool isWithAll = !arguments.empty() && llvm::isa<ast::Star>(arguments.front().value);
  if (isWithAll) arguments.consume_front();
  return makeCall(context, statement.range, isWithAll ? spelling(ast::ImageVerb::SyncAll) : name,
                  checkActuals(context, arguments));
}

// With no other image to keep out, it only groups its statements.
void checkCritical(Context& context, const ast::BlockConstruct& construct, Statements& out) {
  out.push_back(checkImageControl(context, *construct.critical));
  const NestedScope scope(context, typed::ScopeKind::Construct, construct.range);
  auto* node = context.make<typed::Associate>(construct.range);
  node->scope = scope.get();
  node->body = checkBlock(context, {&construct, node}, construct.body);
  out.push_back(node);
}

void checkAllocateWithCobounds(Context& context, const ast::Allocate& allocate, Statements& out) {
  llvm::SmallVector<const ast::Expr*, 4> objects(allocate.objects);
  for (const ast::Expr*& object : objects)
    if (const auto* coindexed = dyn_cast<ast::Coindexed>(object)) object = coindexed->base;
  ast::Allocate local = allocate;
  local.objects = objects;
  out.push_back(checkAllocate(context, local));
  const auto* checked = dyn_cast<typed::Allocate>(out.back());
  if (!checked) return;
  for (const auto [item, allocation] : llvm::zip(allocate.objects, checked->allocations)) {
    if (allocation.object->isError()) continue;
    if (const auto* coindexed = dyn_cast<ast::Coindexed>(item)) {
      if (const typed::Stmt* call = checkCobounds(context, *allocation.object, *coindexed, checked->status))
        out.push_back(call);
    } else if (wholeSymbol(*allocation.object)->coshape()) {
      context.report(item->range, coboundsMissing, quote(context, allocation.object->range));
    }
  }
}

} // namespace ufort::sema
