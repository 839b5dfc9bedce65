// ALLOCATE and DEALLOCATE.
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Category;

constexpr Error<StringRef, std::string> notAllocatable{
    "not-allocatable", "cannot {0} '{1}': it is neither ALLOCATABLE nor a POINTER"};
constexpr Error<std::string, std::string> badAllocation{"invalid-allocate", "cannot allocate '{0}': {1}"};
constexpr Error<> badBounds{"invalid-allocate", "write each dimension as 'upper' or 'lower:upper'"};
constexpr Error<> severalModels{"invalid-allocate", "ALLOCATE takes only one of a type, SOURCE and MOLD"};

const typed::Expr* checkObject(Context& context, const ast::Expr& expr, StringRef action) {
  const typed::Expr* object = checkExpr(context, expr);
  if (object->isError()) return object;
  const typed::Symbol* symbol = typed::wholeSymbol(*object);
  if (!symbol || (!symbol->isPointer() && !symbol->isAllocatable())) {
    auto report = context.report(expr.range, notAllocatable, action, quote(context, expr.range));
    if (symbol) report.note(symbol->range, declaredHere, symbol->spelling);
    return context.errorExpr(expr.range);
  }
  bool mayChange = symbol->isPointer() ? requireAssociable(context, *object, action)
                                       : requireDefinable(context, *object, action);
  return mayChange ? object : context.errorExpr(expr.range);
}

const typed::Expr* checkOutcome(Context& context, const ast::Expr* expr, Category category, StringRef what) {
  return expr ? requireScalar(context, checkVariable(context, *expr, "set"), category, what) : nullptr;
}

typed::Allocation checkAllocation(Context& context, const ast::Expr& item) {
  const auto* apply = dyn_cast<ast::Apply>(&item);
  const typed::Expr* object = checkObject(context, apply ? *apply->base : item, "allocate");
  if (object->isError())
    return {apply ? checkUnknownReference(context, item.range, object, apply->arguments) : object};
  llvm::SmallVector<typed::Bounds, 4> bounds;
  for (const ast::Argument& argument : apply ? apply->arguments : llvm::ArrayRef<ast::Argument>()) {
    const auto* range = dyn_cast<ast::Triplet>(argument.value);
    if (argument.keyword || (range && (!range->lower || !range->upper || range->stride))) {
      context.report(argument.range, badBounds);
      return {invalidate(context, object)};
    }
    bounds.push_back({checkInteger(context, range ? range->lower : nullptr, "a bound"),
                      checkInteger(context, range ? range->upper : argument.value, "a bound")});
  }
  return {object, context.arena.copy(bounds)};
}

/// What the statement says of every object, from its type, SOURCE or MOLD.
struct Model {
  typed::Type type;
  const typed::Expr* value = nullptr;
};

std::string obstacle(const typed::Allocation& allocation, const Model& model) {
  const typed::Expr& object = *allocation.object;
  int rank = object.rank();
  int modelRank = model.value ? model.value->rank() : 0;
  if (!allocation.bounds.empty() && allocation.bounds.size() != object.extents.size())
    return "its rank is " + std::to_string(rank) + ", but the number of dimensions here is " +
           std::to_string(allocation.bounds.size());
  if (modelRank != 0 && modelRank != rank)
    return "its rank is " + std::to_string(rank) + ", but the source's is " + std::to_string(modelRank);
  if (allocation.bounds.empty() && modelRank != rank) return "it is an array, so it needs bounds";
  const typed::Type type = model.type.isNone() ? object.type.declared() : model.type;
  if (model.type.isNone() && object.type.isUnlimited())
    return "it is CLASS(*), so it needs a type before '::', SOURCE or MOLD";
  if (type.isDerived() && type.derived->isAbstract && !type.isPolymorphic)
    return toText(type) + " is abstract; give an extension of it before '::', or SOURCE or MOLD";
  if (model.type.isNone()) {
    bool isDeferred = typed::wholeSymbol(object)->lengthKind == typed::LengthKind::Deferred;
    return isDeferred ? "its length is deferred, so it needs 'character(len=...) ::', SOURCE or MOLD" : "";
  }
  if (!isCompatible(object.type, model.type) || (!model.value && lengthsDiffer(object.type, model.type)))
    return "it is " + toText(object.type) + ", not " + toText(model.type);
  if (modelRank == 0 || allocation.bounds.empty()) return {};
  for (auto [bounds, extent] : llvm::zip(allocation.bounds, model.value->extents)) {
    auto lower = bounds.lower ? typed::constantInteger(bounds.lower) : 1;
    auto upper = typed::constantInteger(bounds.upper);
    if (lower && upper && extent > 0 &&
        static_cast<uint64_t>(*upper) - *lower + 1 != static_cast<uint64_t>(extent))
      return "these bounds do not fit the source, whose shape is " + shapeText(model.value->extents);
  }
  return {};
}

/// Its type is the error type after an error.
Model checkModel(Context& context, const ast::Allocate& allocate, typed::Allocate& node) {
  if (!!allocate.type + !!allocate.source + !!allocate.mold > 1)
    return {context.reject(allocate.range, severalModels)->type};
  if (allocate.source) node.source = checkExpr(context, *allocate.source);
  if (allocate.mold) node.mold = checkExpr(context, *allocate.mold);
  if (const typed::Expr* value = node.source ? node.source : node.mold) return {value->type, value};
  if (!allocate.type) return {};
  DeclaredType declared = checkTypeSpec(context, *allocate.type);
  if (declared.lengthKind == typed::LengthKind::Explicit) node.type = declared.type;
  node.length = declared.length;
  if (declared.type.isCharacter() && declared.type.length != typed::unknown)
    node.length = makeLiteral(context, allocate.type->range, typed::Type::integer(8), declared.type.length);
  // `character(len=*) ::` and `character(len=:) ::` give no length.
  return {declared.lengthKind == typed::LengthKind::Explicit ? declared.type : typed::Type{}};
}

} // namespace

const typed::Stmt* checkAllocate(Context& context, const ast::Allocate& allocate) {
  auto* node = context.make<typed::Allocate>(allocate.range);
  Model model = checkModel(context, allocate, *node);
  llvm::SmallVector<typed::Allocation, 4> allocations;
  for (const ast::Expr* item : allocate.objects) {
    typed::Allocation& allocation = allocations.emplace_back(checkAllocation(context, *item));
    if (allocation.object->isError() || model.type.isError()) continue;
    const std::string reason = obstacle(allocation, model);
    if (reason.empty() || (model.value && dependsOnError(*model.value))) continue;
    context.report(item->range, badAllocation, quote(context, allocation.object->range), reason);
    allocation.object = invalidate(context, allocation.object);
  }
  node->allocations = context.arena.copy(allocations);
  node->status = checkOutcome(context, allocate.stat, Category::Integer, "STAT");
  node->message = checkOutcome(context, allocate.errmsg, Category::Character, "ERRMSG");
  return node;
}

const typed::Stmt* checkDeallocate(Context& context, const ast::Deallocate& deallocate) {
  llvm::SmallVector<const typed::Expr*, 4> objects;
  for (const ast::Expr* item : deallocate.objects)
    objects.push_back(checkObject(context, *item, "deallocate"));
  auto* node = context.make<typed::Deallocate>(deallocate.range);
  node->objects = context.arena.copy(objects);
  node->status = checkOutcome(context, deallocate.stat, Category::Integer, "STAT");
  node->message = checkOutcome(context, deallocate.errmsg, Category::Character, "ERRMSG");
  return node;
}

} // namespace ufort::sema
