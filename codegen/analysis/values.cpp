#include "codegen/analysis/values.h"

#include "codegen/intrinsics/intrinsics.h"
#include "sema/typed/intrinsic.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace ufort::codegen {
namespace {

using llvm::cast;
using llvm::dyn_cast;
using typed::Expr;

/// `seen` has the statement functions that have been looked into.
bool isImpureCall(const Expr& expr, llvm::SmallPtrSetImpl<const typed::Procedure*>& seen) {
  if (const auto* intrinsic = dyn_cast<typed::IntrinsicCall>(&expr)) return asksOutside(intrinsic->intrinsic);
  const auto* call = dyn_cast<typed::Call>(&expr);
  if (!call) return false;
  if (!call->interface || !call->interface->expression) return !call->interface || !call->interface->isPure;
  return seen.insert(call->interface).second &&
         anyPart(*call->interface->expression, [&](const Expr& part) { return isImpureCall(part, seen); });
}

bool areSame(const Expr* a, const Expr* b) { return a && b ? isSameValue(*a, *b) : a == b; }

bool areSameSubscripts(const typed::Subscript& a, const typed::Subscript& b) {
  return areSame(a.index, b.index) && areSame(a.lower, b.lower) && areSame(a.upper, b.upper) &&
         areSame(a.stride, b.stride);
}

template <typename Node> std::pair<const Node&, const Node&> both(const Expr& a, const Expr& b) {
  return {cast<Node>(a), cast<Node>(b)};
}

/// An integer expression as a constant added to the rest, which is null if there is none.
struct Offset {
  const Expr* rest;
  int64_t constant;
};

Offset splitOffset(const Expr& expr) {
  // Small enough that sums of them cannot overflow.
  const auto small = [](const Expr* part) {
    const auto value = constantInteger(part);
    return value && llvm::isInt<32>(*value) ? value : std::nullopt;
  };
  if (const auto value = small(&expr)) return {nullptr, *value};
  if (const auto* unary = dyn_cast<typed::Unary>(&expr); unary && unary->op == typed::UnaryOp::Parentheses)
    return splitOffset(*unary->operand);
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  if (!binary || (binary->op != typed::BinaryOp::Add && binary->op != typed::BinaryOp::Subtract))
    return {&expr, 0};
  const bool isSum = binary->op == typed::BinaryOp::Add;
  const auto right = small(binary->right);
  const auto left = isSum ? small(binary->left) : std::nullopt;
  if (!right && !left) return {&expr, 0};
  Offset offset = splitOffset(right ? *binary->left : *binary->right);
  offset.constant += right ? (isSum ? *right : -*right) : *left;
  return offset;
}

} // namespace

bool hasSideEffects(const Expr& expr) {
  llvm::SmallPtrSet<const typed::Procedure*, 4> seen;
  return anyPart(expr, [&](const Expr& part) { return isImpureCall(part, seen); });
}

bool isSameValue(const Expr& a, const Expr& b) {
  if (const auto value = constantInteger(&a)) return value == constantInteger(&b);
  if (a.kind != b.kind || !sameType(a.type, b.type)) return false;
  if (const auto* name = dyn_cast<typed::Name>(&a))
    return name->symbol == cast<typed::Name>(b).symbol && !name->symbol->has(typed::Attribute::Volatile);
  if (llvm::isa<typed::Component>(a)) {
    const auto [x, y] = both<typed::Component>(a, b);
    return x.component == y.component && isSameValue(*x.base, *y.base);
  }
  if (llvm::isa<typed::ArrayRef>(a)) {
    const auto [x, y] = both<typed::ArrayRef>(a, b);
    return isSameValue(*x.base, *y.base) && llvm::equal(x.subscripts, y.subscripts, areSameSubscripts);
  }
  if (llvm::isa<typed::Unary>(a)) {
    const auto [x, y] = both<typed::Unary>(a, b);
    return x.op == y.op && isSameValue(*x.operand, *y.operand);
  }
  if (llvm::isa<typed::Binary>(a)) {
    const auto [x, y] = both<typed::Binary>(a, b);
    return x.op == y.op && isSameValue(*x.left, *y.left) && isSameValue(*x.right, *y.right);
  }
  if (llvm::isa<typed::IntrinsicCall>(a)) {
    const auto [x, y] = both<typed::IntrinsicCall>(a, b);
    return x.intrinsic == y.intrinsic && !asksOutside(x.intrinsic) &&
           llvm::equal(x.arguments, y.arguments, areSame);
  }
  return llvm::isa<typed::Cast>(a) &&
         isSameValue(*cast<typed::Cast>(a).operand, *cast<typed::Cast>(b).operand);
}

std::optional<int64_t> constantDifference(const Expr& a, const Expr& b) {
  const Offset x = splitOffset(a);
  const Offset y = splitOffset(b);
  return areSame(x.rest, y.rest) ? std::optional(x.constant - y.constant) : std::nullopt;
}

bool makesNewValue(const Expr& expr) {
  if (expr.value) return false;
  if (const auto* call = dyn_cast<typed::Call>(&expr))
    return !isPointer(expr) && (expr.isScalar() || !call->interface->isElemental);
  return llvm::isa<typed::ArrayConstructor, typed::StructureConstructor>(expr) ||
         (expr.isScalar() && llvm::isa<typed::Unary, typed::Binary>(expr));
}

bool isElementwise(const Expr& expr) {
  if (const auto* call = dyn_cast<typed::Call>(&expr)) return call->interface && call->interface->isElemental;
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr)) return isElemental(*call);
  return llvm::isa<typed::Unary, typed::Binary, typed::Cast, typed::UnitFunction>(expr);
}

llvm::SmallVector<Part, 4> partsOf(const Expr& designator) {
  llvm::SmallVector<Part, 4> parts;
  llvm::ArrayRef<typed::Subscript> subscripts;
  for (const Expr* expr = &designator; expr; expr = parentOf(*expr)) {
    if (const auto* reference = dyn_cast<typed::ArrayRef>(expr)) subscripts = reference->subscripts;
    // A parent component is only another way to those that are inherited.
    else if (const typed::Symbol* symbol = wholeSymbol(*expr);
             symbol && !symbol->has(typed::Attribute::Parent))
      parts.push_back({symbol, std::exchange(subscripts, {})});
  }
  std::reverse(parts.begin(), parts.end());
  return parts;
}

bool hasPointer(llvm::ArrayRef<Part> parts) {
  return llvm::any_of(parts, [](const Part& part) { return part.symbol->isPointer(); });
}

llvm::SmallVector<const typed::Expr*, 4> selectorsOf(const typed::Expr& designator) {
  llvm::SmallVector<const typed::Expr*, 4> selectors;
  for (const typed::Expr* part = &designator; parentOf(*part); part = parentOf(*part))
    forEachChild(*part, [&](const typed::Expr& child) {
      if (&child != parentOf(*part)) selectors.push_back(&child);
    });
  return selectors;
}

} // namespace ufort::codegen
