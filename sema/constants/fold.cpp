#include "sema/constants/fold.h"

#include "sema/constants/folder.h"
#include "sema/expressions/expressions.h"

#include <llvm/Support/MathExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::cast;
using llvm::StringRef;
using typed::Constant;
using typed::Expr;
using typed::ExprKind;
using typed::Scalar;

constexpr Error<StringRef, std::string> notConstant{"not-constant", "{0} must be a constant, but {1}"};
constexpr Error<StringRef, int64_t> constantTooLarge{
    "constant-too-large", "{0} needs a constant of more than {1} elements; compute it at run time instead"};

/// Beyond this a loop at run time is smaller than the data, and quicker to compile.
constexpr int64_t largestOptionalConstant = 4096;
constexpr int64_t largestConstant = 10'000'000;

std::string whyNotConstant(const Context& context, const Expr& obstacle) {
  const std::string text = "'" + quote(context, obstacle.range) + "'";
  if (isProcedure(obstacle)) return text + " is a procedure";
  if (llvm::isa<typed::Name>(obstacle))
    return text + " is a variable; a constant has the PARAMETER attribute";
  if (llvm::isa<typed::Call>(obstacle)) return text + " calls a function that is not intrinsic";
  return text + " is known only at run time";
}

const Constant* foldName(Folder& folder, const typed::Name& name) {
  if (name.symbol->kind == typed::SymbolKind::NamedConstant) return name.symbol->value;
  const auto bound = folder.bindings.find(name.symbol);
  return bound == folder.bindings.end() ? nullptr : folder.makeScalar(name.type, bound->second);
}

} // namespace

Folder::Folder(Context& context, Need need, Bindings bindings)
    : context(context), arena(&context.arena), bindings(std::move(bindings)), need(need) {}

const Constant* Folder::evaluate(const Expr& expr) {
  if (expr.value) return expr.value;
  hasFailed |= expr.isError() && need == Need::Required;
  // An operand was folded when it was made, and only a binding can make it constant since.
  if (hasFailed || (current && need == Need::Optional && bindings.empty())) return nullptr;
  const llvm::SaveAndRestore evaluating(current, &expr);
  const Constant* value = evaluateNode(expr);
  if (value)
    obstacle = nullptr;
  else if (!obstacle)
    obstacle = &expr;
  return hasFailed ? nullptr : value;
}

const Constant* Folder::evaluateNode(const Expr& expr) {
  switch (expr.kind) {
  case ExprKind::Error:
  case ExprKind::Literal:
  case ExprKind::Null:
  case ExprKind::ImpliedDo:
  case ExprKind::Call: return nullptr;
  case ExprKind::Name: return foldName(*this, cast<typed::Name>(expr));
  case ExprKind::Component: return foldComponent(*this, cast<typed::Component>(expr));
  case ExprKind::ArrayRef: return foldArrayRef(*this, cast<typed::ArrayRef>(expr));
  case ExprKind::Substring: return foldSubstring(*this, cast<typed::Substring>(expr));
  case ExprKind::ComplexPart: return foldComplexPart(*this, cast<typed::ComplexPart>(expr));
  case ExprKind::Unary: return foldUnary(*this, cast<typed::Unary>(expr));
  case ExprKind::Binary: return foldBinary(*this, cast<typed::Binary>(expr));
  case ExprKind::Cast: return foldCast(*this, cast<typed::Cast>(expr));
  case ExprKind::ArrayConstructor: return foldArrayConstructor(*this, cast<typed::ArrayConstructor>(expr));
  case ExprKind::StructureConstructor:
    return foldStructureConstructor(*this, cast<typed::StructureConstructor>(expr));
  case ExprKind::IntrinsicCall: return foldIntrinsic(*this, cast<typed::IntrinsicCall>(expr));
  case ExprKind::UnitFunction: return foldUnitFunction(*this, cast<typed::UnitFunction>(expr));
  }
  llvm_unreachable("unknown expression");
}

std::optional<llvm::SmallVector<const Constant*, 4>> Folder::evaluate(llvm::ArrayRef<const Expr*> exprs) {
  llvm::SmallVector<const Constant*, 4> values;
  for (const Expr* expr : exprs) {
    values.push_back(expr ? evaluate(*expr) : nullptr);
    if (expr && !values.back()) return std::nullopt;
  }
  return values;
}

std::optional<int64_t> Folder::evaluateInteger(const Expr* expr, int64_t ifAbsent) {
  if (!expr) return ifAbsent;
  const Constant* value = evaluate(*expr);
  return value ? std::optional(value->integer()) : std::nullopt;
}

bool Folder::mayGrowTo(int64_t count) {
  return (need == Need::Required || count <= largestOptionalConstant) && mayVisit(count);
}

bool Folder::mayVisit(int64_t count) {
  isTooLarge |= count > largestConstant;
  return count <= largestConstant;
}

const Constant* Folder::make(typed::Type type, llvm::ArrayRef<int64_t> extents,
                             llvm::ArrayRef<Scalar> elements) {
  if (hasFailed) return nullptr;
  if (type.isCharacter())
    type.length = elements.empty()
                      ? std::max<int64_t>(type.length, 0)
                      : static_cast<int64_t>(std::get<StringRef>(elements[0]).size()) / type.kind;
  return arena->make<Constant>(type, arena->copy(extents), arena->copy(elements));
}

const Constant* Folder::map(typed::Type type, Operands operands,
                            llvm::function_ref<Scalar(const Elements&)> operation) {
  llvm::ArrayRef<int64_t> extents;
  size_t count = 1;
  for (const Constant* operand : operands) {
    if (!operand || operand->extents.empty()) continue;
    if (!extents.empty() && extents != operand->extents) return nullptr;
    extents = operand->extents;
    count = operand->size() == 0 ? 0 : std::max(count, operand->elements.size());
  }
  Scalars elements;
  elements.reserve(count);
  for (Elements at{operands}; elements.size() < count && !hasFailed; ++at.index)
    elements.push_back(operation(at));
  return make(type, extents, elements);
}

const Constant* Folder::generate(typed::Type type, llvm::ArrayRef<int64_t> extents,
                                 llvm::function_ref<Scalar(int64_t)> element) {
  const int64_t count = sizeOfShape(extents);
  if (!mayVisit(count)) return nullptr;
  Scalars elements;
  elements.reserve(count);
  for (int64_t index = 0; index < count && !hasFailed; ++index) elements.push_back(element(index));
  return make(type, extents, elements);
}

int64_t sizeOfShape(llvm::ArrayRef<int64_t> extents) {
  int64_t size = 1;
  for (const int64_t extent : extents)
    if (llvm::MulOverflow(size, extent, size)) size = std::numeric_limits<int64_t>::max();
  return size;
}

const Expr* folded(Context& context, Expr* node) {
  Folder folder(context, Folder::Need::Optional);
  const Constant* value = folder.evaluate(*node);
  if (folder.hasFailed) return invalidate(context, node);
  if (!value) return node;
  node->value = value;
  node->extents = value->extents;
  node->type.length = value->type.length;
  return node;
}

const Constant* requireConstant(Context& context, const Expr& expr, StringRef what) {
  Folder folder(context, Folder::Need::Required);
  const Constant* value = folder.evaluate(expr);
  if (value || folder.hasFailed || dependsOnError(expr)) return value;
  if (folder.isTooLarge)
    context.report(folder.obstacle->range, constantTooLarge, what, largestConstant);
  else
    context.report(folder.obstacle->range, notConstant, what, whyNotConstant(context, *folder.obstacle));
  return nullptr;
}

const Constant* evaluate(Context& context, const Expr& expr, const Bindings& bindings) {
  return expr.value ? expr.value : Folder(context, Folder::Need::Required, bindings).evaluate(expr);
}

const Constant* makeConstant(Context& context, typed::Type type, Scalar value) {
  return Folder(context, Folder::Need::Required).makeScalar(type, value);
}

const Constant* broadcast(Context& context, const Constant& scalar, llvm::ArrayRef<int64_t> extents) {
  return context.arena.make<Constant>(scalar.type, context.arena.copy(extents),
                                      scalar.elements.take_front(sizeOfShape(extents) == 0 ? 0 : 1));
}

} // namespace ufort::sema
