#include "codegen/expressions/checks.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"

namespace ufort::codegen {

void checkSubscript(Context& context, const typed::Symbol& array, int dimension, const Dimension& bounds,
                    llvm::Value* subscript) {
  if (!context.options().checkBounds) return;
  auto& builder = context.builder;
  const std::string what = array.rank() == 1 ? "subscript %ld of '" + toText(array) + "'"
                                             : "subscript %ld in dimension " + std::to_string(dimension + 1) +
                                                   " of '" + toText(array) + "'";
  if (knownInteger(bounds.extent) == -1)
    return failIf(context, builder.CreateICmpSLT(subscript, bounds.lower),
                  what + " is outside its bounds, %ld:*", {subscript, bounds.lower});
  llvm::Value* isOutside = builder.CreateICmpUGE(builder.CreateSub(subscript, bounds.lower), bounds.extent);
  failIf(context, isOutside, what + " is outside its bounds, %ld:%ld",
         {subscript, bounds.lower, upperBound(context, bounds)});
}

void checkTriplet(Context& context, const typed::Symbol& array, int dimension, const Dimension& bounds,
                  llvm::Value* first, llvm::Value* count, llvm::Value* step) {
  if (!context.options().checkBounds) return;
  ifThen(context, context.builder.CreateICmpSGT(count, context.index(0)), [&] {
    checkSubscript(context, array, dimension, bounds, first);
    checkSubscript(context, array, dimension, bounds,
                   add(context, first, multiply(context, subtract(context, count, context.index(1)), step)));
  });
}

void checkSubstring(Context& context, llvm::Value* length, llvm::Value* first, llvm::Value* last) {
  if (!context.options().checkBounds) return;
  auto& builder = context.builder;
  llvm::Value* isBefore = builder.CreateICmpSLT(first, context.index(1));
  llvm::Value* isOutside = builder.CreateOr(isBefore, builder.CreateICmpSGT(last, length));
  failIf(context, builder.CreateAnd(builder.CreateICmpSLE(first, last), isOutside),
         "substring (%ld:%ld) is outside a string of length %ld", {first, last, length});
}

void checkConformance(Context& context, llvm::ArrayRef<llvm::Value*> left,
                      llvm::ArrayRef<llvm::Value*> right) {
  if (!context.options().checkBounds || left.size() != right.size()) return;
  for (size_t i = 0; i < left.size(); ++i)
    if (left[i] != right[i])
      failIf(context, context.builder.CreateICmpNE(left[i], right[i]),
             "the shapes differ: %ld elements against %ld in dimension " + llvm::Twine(i + 1),
             {left[i], right[i]});
}

void checkHasData(Context& context, const typed::Symbol& symbol, llvm::Value* address) {
  if (!context.options().checkBounds) return;
  failIf(context, context.builder.CreateIsNull(address),
         "'" + toText(symbol) + (symbol.isPointer() ? "' is not associated" : "' is not allocated"));
}

void checkPresence(Context& context, const typed::Expr& expr) {
  const auto* name = llvm::dyn_cast<typed::Name>(&expr);
  if (!context.options().checkBounds || !name || !name->symbol->has(typed::Attribute::Optional)) return;
  const typed::Symbol& symbol = *name->symbol;
  failIf(context, context.builder.CreateNot(isPresent(context, symbol)),
         "'" + toText(symbol) + "' is not present");
}

void checkFillsDummy(Context& context, const typed::Symbol& dummy, llvm::Value* count, llvm::Value* length) {
  if (!context.options().checkBounds) return;
  int64_t wanted = 1;
  for (int dimension = 0; dimension < dummy.rank(); ++dimension) {
    const std::optional<int64_t> extent = constantExtent(dummy, dimension);
    if (!extent) return;
    wanted *= *extent;
  }
  // F2018 15.5.2.11: strings are associated character by character.
  const bool isText = length && dummy.type.isCharacter() && dummy.lengthKind == typed::LengthKind::Explicit;
  if (isText) {
    if (dummy.type.length == typed::unknown) return;
    wanted *= dummy.type.length;
    count = multiply(context, count, length);
  }
  failIf(context, context.builder.CreateICmpSLT(count, context.index(wanted)),
         "dummy argument '" + toText(dummy) + "' needs " + llvm::Twine(wanted) +
             (isText ? " characters" : " elements") + ", but is given %ld",
         count);
}

void checkItemLength(Context& context, llvm::Value* first, llvm::Value* length) {
  if (!context.options().checkBounds || first == length) return;
  failIf(context, context.builder.CreateICmpNE(first, length),
         "the strings of an array constructor have lengths %ld and %ld", {first, length});
}

void checkDivisor(Context& context, llvm::Value* divisor) {
  if (!context.options().checkBounds) return;
  failIf(context, context.builder.CreateIsNull(divisor), "an integer is divided by zero");
}

Extents commonExtents(Context& context, llvm::ArrayRef<llvm::Value*> left,
                      llvm::ArrayRef<llvm::Value*> right) {
  if (left.empty() || right.empty()) return Extents(left.empty() ? right : left);
  checkConformance(context, left, right);
  Extents extents;
  for (auto [a, b] : llvm::zip(left, right)) extents.push_back(knownInteger(b) && !knownInteger(a) ? b : a);
  return extents;
}

} // namespace ufort::codegen
