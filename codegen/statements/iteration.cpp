#include "codegen/statements/iteration.h"

#include "codegen/core/descriptors.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/storage/derived.h"

namespace ufort::codegen {
namespace {

constexpr int64_t wordSize = 8;

/// What a piece of a type may have to skip, since the buffer is filled in words.
int64_t slackFor(const typed::Type& type) {
  return type.isPolymorphic || alignmentOf(type) > wordSize ? wordSize : 0;
}

llvm::Value* roomFor(Context& context, const Variable& piece) {
  return context.builder.CreateAnd(
      add(context, sizeInBytes(context, piece), context.index(slackFor(piece.type) + wordSize - 1)),
      context.index(-wordSize));
}

llvm::Value* alignedFor(Context& context, const typed::Type& type, llvm::Value* address) {
  if (slackFor(type) == 0) return address;
  llvm::Value* number = context.builder.CreatePtrToInt(address, context.builder.getInt64Ty());
  return offsetBy(context, address, context.builder.CreateAnd(number, slackFor(type)));
}

llvm::Value* capacityFor(Context& context, llvm::Value* count, llvm::ArrayRef<const typed::Expr*> contents) {
  int64_t bytes = 0;
  for (const typed::Expr* expr : contents) {
    if (!count || !expr->isScalar() || hasLengthWord(expr->type)) return nullptr;
    bytes += static_cast<int64_t>(llvm::alignTo(sizeOf(expr->type), wordSize)) + slackFor(expr->type);
  }
  return multiply(context, count, context.index(bytes));
}

llvm::Value* holderSize(Context& context, const typed::Symbol& pointer) {
  return context.index(*storageSize(pointer));
}

} // namespace

Sides sidesOf(const typed::Stmt& assignment) {
  if (const auto* intrinsic = llvm::dyn_cast<typed::Assign>(&assignment))
    return {intrinsic->target, intrinsic->value};
  if (const auto* pointer = llvm::dyn_cast<typed::PointerAssign>(&assignment))
    return {pointer->pointer, pointer->target};
  const auto& call = llvm::cast<typed::Call>(*llvm::cast<typed::CallStmt>(assignment).call);
  return {call.arguments[0], call.arguments[1]};
}

Recording::Recording(Context& context, llvm::Value* count, llvm::ArrayRef<const typed::Expr*> contents)
    : context(context), buffer(context, capacityFor(context, count, contents)) {}

// A piece is its extents, its lower bounds, then its length word, and then its elements.
Variable Recording::reserve(const typed::Type& type, llvm::Value* length,
                            llvm::ArrayRef<llvm::Value*> extents,
                            llvm::ArrayRef<llvm::Value*> lowerBounds) const {
  Extents header(extents);
  llvm::append_range(header, lowerBounds);
  header.resize(2 * extents.size(), context.index(1));
  if (hasLengthWord(type)) header.push_back(length);
  for (llvm::Value* word : header) context.builder.CreateStore(word, buffer.append(context.index(wordSize)));
  Variable piece = contiguousVariable(context, type, nullptr, length, extents);
  llvm::Value* bytes = sizeInBytes(context, piece);
  piece.address = alignedFor(context, type, buffer.append(roomFor(context, piece)));
  if (ownsAllocations(type))
    context.builder.CreateMemSet(piece.address, context.builder.getInt8(0), bytes, {});
  return piece;
}

void Recording::record(const ArrayValue& value) const {
  // An allocatable that is assigned a whole array takes its bounds.
  Extents lowerBounds;
  if (value.storage)
    for (const Dimension& dimension : value.storage->dimensions) lowerBounds.push_back(dimension.lower);
  const Variable piece = reserve(value.type, value.length, value.extents, lowerBounds);
  storeElements(context, piece, value);
  duplicateAllocations(context, piece);
}

Variable Recording::replay(const typed::Type& type, int rank) const {
  const auto nextWord = [&] {
    return context.builder.CreateLoad(context.builder.getInt64Ty(), buffer.next(context.index(wordSize)));
  };
  Extents extents;
  for (int i = 0; i < rank; ++i) extents.push_back(nextWord());
  Extents lowerBounds;
  for (int i = 0; i < rank; ++i) lowerBounds.push_back(nextWord());
  Variable piece =
      contiguousVariable(context, type, nullptr, hasLengthWord(type) ? nextWord() : nullptr, extents);
  piece.address = alignedFor(context, type, buffer.next(roomFor(context, piece)));
  for (auto [dimension, lower] : llvm::zip(piece.dimensions, lowerBounds)) dimension.lower = lower;
  piece.isTemporary = true;
  freeAllocationsLater(context, piece);
  return piece;
}

void Recording::recordPlace(const typed::Symbol& pointer, const Variable& target) const {
  hold(context, {&pointer, buffer.append(holderSize(context, pointer))}, target);
}

Variable Recording::replayPlace(const typed::Symbol& pointer) const {
  return heldData(context, {&pointer, buffer.next(holderSize(context, pointer))});
}

} // namespace ufort::codegen
