#include "sema/typed/expr.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MathExtras.h>

namespace ufort::typed {
namespace {

using llvm::cast;
using llvm::dyn_cast;

const Symbol* resultOf(const Expr& expr) {
  const auto* call = dyn_cast<Call>(&expr);
  return call && call->interface ? call->interface->result : nullptr;
}

bool isContiguousArray(const Symbol& symbol) {
  if (symbol.shape == ShapeKind::AssumedSize || symbol.isAllocatable()) return true;
  if (symbol.kind == SymbolKind::Association)
    return !isVariable(*symbol.selector()) || isSimplyContiguous(*symbol.selector());
  return symbol.has(Attribute::Contiguous) ||
         (!symbol.isPointer() && symbol.shape != ShapeKind::AssumedShape && !symbol.isAssumedRank());
}

// F2018 9.5.4: whole dimensions, then at most one partial one without a stride, then only subscripts.
bool selectsContiguously(llvm::ArrayRef<Subscript> subscripts) {
  bool wholeSoFar = true;
  for (const Subscript& subscript : subscripts) {
    if (subscript.isVector()) return false;
    if (subscript.isTriplet()) {
      if (!wholeSoFar || (subscript.stride && constantInteger(subscript.stride) != 1)) return false;
      wholeSoFar = !subscript.lower && !subscript.upper;
    } else {
      wholeSoFar = false;
    }
  }
  return true;
}

} // namespace

const Expr* parentOf(const Expr& expr) {
  if (const auto* component = dyn_cast<Component>(&expr)) return component->base;
  if (const auto* reference = dyn_cast<ArrayRef>(&expr)) return reference->base;
  if (const auto* substring = dyn_cast<Substring>(&expr)) return substring->base;
  if (const auto* part = dyn_cast<ComplexPart>(&expr)) return part->base;
  return nullptr;
}

const Symbol* baseSymbol(const Expr& expr) {
  const Expr* base = &expr;
  while (const Expr* parent = parentOf(*base)) base = parent;
  const auto* name = dyn_cast<Name>(base);
  return name ? name->symbol : nullptr;
}

const Symbol* wholeSymbol(const Expr& expr) {
  if (const auto* name = dyn_cast<Name>(&expr)) return name->symbol;
  const auto* component = dyn_cast<Component>(&expr);
  return component ? component->component : nullptr;
}

const Symbol* lastSymbol(const Expr& expr) {
  for (const Expr* part = &expr; part; part = parentOf(*part))
    if (const Symbol* symbol = wholeSymbol(*part)) return symbol;
  return nullptr;
}

bool isVariable(const Expr& expr) {
  if (isProcedure(expr)) return false;
  if (const Symbol* result = resultOf(expr)) return result->isPointer();
  const Symbol* base = baseSymbol(expr);
  return base && (base->kind == SymbolKind::Variable || base->kind == SymbolKind::Association);
}

bool isProcedure(const Expr& expr) {
  const Symbol* symbol = wholeSymbol(expr);
  if (!symbol) symbol = resultOf(expr);
  return symbol && symbol->isProcedure();
}

bool isPointer(const Expr& expr) {
  const Symbol* symbol = wholeSymbol(expr);
  if (!symbol) symbol = resultOf(expr);
  return symbol ? symbol->isPointer() : llvm::isa<Null>(expr);
}

bool isAllocatable(const Expr& expr) {
  const Symbol* symbol = wholeSymbol(expr);
  return symbol && symbol->isAllocatable();
}

bool isAssumedRank(const Expr& expr) {
  const auto* name = dyn_cast<Name>(&expr);
  return name && name->symbol->isAssumedRank();
}

bool hasVectorSubscript(const Expr& expr) {
  for (const Expr* part = &expr; part; part = parentOf(*part))
    if (const auto* reference = dyn_cast<ArrayRef>(part))
      if (llvm::any_of(reference->subscripts, [](const Subscript& s) { return s.isVector(); })) return true;
  return false;
}

bool isSimplyContiguous(const Expr& expr) {
  if (expr.isScalar()) return true;
  if (const auto* name = dyn_cast<Name>(&expr)) return isContiguousArray(*name->symbol);
  if (const auto* component = dyn_cast<Component>(&expr))
    return component->base->isScalar() && isContiguousArray(*component->component);
  if (const auto* reference = dyn_cast<ArrayRef>(&expr))
    return isSimplyContiguous(*reference->base) && selectsContiguously(reference->subscripts);
  const Symbol* result = resultOf(expr);
  return result && result->isPointer() && result->has(Attribute::Contiguous);
}

std::optional<int64_t> constantInteger(const Expr* expr) {
  if (!expr || !expr->value || !expr->type.isInteger() || !expr->isScalar()) return std::nullopt;
  return expr->value->integer();
}

std::optional<int64_t> constantSize(const Expr& expr) {
  int64_t size = 1;
  for (int64_t extent : expr.extents)
    if (extent == unknown || llvm::MulOverflow(size, extent, size)) return std::nullopt;
  return size;
}

const Expr* coarrayOf(const Expr& expr) {
  for (const Expr* part = &expr; part; part = parentOf(*part)) {
    const Symbol* symbol = wholeSymbol(*part);
    if (!symbol) continue;
    if (symbol->coshape()) return part;
    if (symbol->selector()) return coarrayOf(*symbol->selector());
    if (isIndirect(*symbol)) break;
  }
  return nullptr;
}

void forEachChild(const Expr& expr, llvm::function_ref<void(const Expr&)> visit) {
  auto each = [&](llvm::ArrayRef<const Expr*> children) {
    for (const Expr* child : children)
      if (child) visit(*child);
  };
  switch (expr.kind) {
  case ExprKind::Error: return each(cast<ErrorExpr>(expr).operands);
  case ExprKind::Literal:
  case ExprKind::Null: return;
  case ExprKind::Name: return each({cast<Name>(expr).image});
  case ExprKind::Component: return each({parentOf(expr), cast<Component>(expr).image});
  case ExprKind::ComplexPart: return visit(*parentOf(expr));
  case ExprKind::ArrayRef:
    visit(*parentOf(expr));
    for (const Subscript& s : cast<ArrayRef>(expr).subscripts) each({s.index, s.lower, s.upper, s.stride});
    return;
  case ExprKind::Substring: {
    const auto& substring = cast<Substring>(expr);
    return each({substring.base, substring.first, substring.last});
  }
  case ExprKind::Unary: return visit(*cast<Unary>(expr).operand);
  case ExprKind::Binary: return each({cast<Binary>(expr).left, cast<Binary>(expr).right});
  case ExprKind::Cast: return visit(*cast<Cast>(expr).operand);
  case ExprKind::ImpliedDo: {
    const auto& loop = cast<ImpliedDo>(expr);
    each({loop.control.variable, loop.control.start, loop.control.end, loop.control.step});
    return each(loop.items);
  }
  case ExprKind::ArrayConstructor:
    each({cast<ArrayConstructor>(expr).length});
    return each(cast<ArrayConstructor>(expr).items);
  case ExprKind::StructureConstructor:
    each({cast<StructureConstructor>(expr).parent});
    return each(cast<StructureConstructor>(expr).components);
  case ExprKind::Call: {
    const auto& call = cast<Call>(expr);
    each({call.callee,
          call.bound.binding && !call.bound.binding->object.isPassed ? call.bound.object : nullptr});
    return each(call.arguments);
  }
  case ExprKind::IntrinsicCall: return each(cast<IntrinsicCall>(expr).arguments);
  case ExprKind::UnitFunction: return visit(*cast<UnitFunction>(expr).operand);
  }
}

bool anyPart(const Expr& expr, llvm::function_ref<bool(const Expr&)> test) {
  if (expr.value) return false;
  bool found = test(expr);
  forEachChild(expr, [&](const Expr& child) { found = found || anyPart(child, test); });
  return found;
}

} // namespace ufort::typed
