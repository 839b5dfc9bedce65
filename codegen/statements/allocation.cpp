#include "codegen/statements/allocation.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/derived.h"
#include "runtime/abi/program.h"

namespace ufort::codegen {
namespace {

// The values of STAT= are gfortran's.
constexpr int allocationFailed = 5014;
constexpr int deallocationFailed = 1;

/// Sends a statement's failures to STAT= and ERRMSG=, or without those stops the program.
class Failures {
public:
  Failures(Context& context, const typed::Expr* status, const typed::Expr* message)
      : context(context), status(status), message(message) {
    if (status) done = newTarget(context, "allocated");
  }

  void check(llvm::Value* failed, int code, const std::string& text) const {
    if (!status) return failIf(context, failed, text);
    ifThen(context, failed, [&] {
      assignInteger(context, *status, context.index(code));
      if (message)
        assign(context, *message,
               {typed::Type::character(), constantText(context, text),
                context.index(static_cast<int64_t>(text.size()))});
      jump(context, done);
    });
  }

  /// What the statement has evaluated since this was made must have been released.
  void finish() const {
    if (!status) return;
    assignInteger(context, *status, context.index(0));
    continueAt(context, done.block);
  }

private:
  Context& context;
  const typed::Expr* status;
  const typed::Expr* message;
  JumpTarget done;
};

/// The size in bytes, or -1 if that overflows.
llvm::Value* checkedSize(Context& context, llvm::Value* bytes, llvm::ArrayRef<llvm::Value*> extents) {
  auto& builder = context.builder;
  llvm::Value* overflows = builder.getFalse();
  for (llvm::Value* extent : extents) {
    llvm::Value* product = builder.CreateBinaryIntrinsic(llvm::Intrinsic::smul_with_overflow, bytes, extent);
    bytes = builder.CreateExtractValue(product, 0);
    overflows = builder.CreateOr(builder.CreateExtractValue(product, 1), overflows);
  }
  return builder.CreateSelect(overflows, context.index(-1), bytes);
}

/// What SOURCE= or MOLD= gives to each object.
struct Model {
  std::optional<ArrayValue> array;
  Extents lowerBounds;
};

Model lowerModel(Context& context, const typed::Expr* expr) {
  if (!expr) return {};
  if (expr->isScalar() || !wholeSymbol(*expr)) {
    ArrayValue array = lowerArray(context, *expr);
    return {array, Extents(array.rank(), context.index(1))};
  }
  const Variable whole = lowerVariable(context, *expr);
  Model model{arrayOf(context, whole)};
  for (const Dimension& dimension : whole.dimensions) model.lowerBounds.push_back(dimension.lower);
  return model;
}

/// A polymorphic scalar without data gives its declared type.
Model lowerMold(Context& context, const typed::Expr& mold) {
  if (!mold.type.isPolymorphic || !mold.isScalar()) return lowerModel(context, &mold);
  return {ArrayValue{mold.type, {}, lowerTypeWord(context, mold)}};
}

void allocateObject(Context& context, const typed::Allocate& stmt, const typed::Allocation& allocation,
                    llvm::Value* length, const Model& model, const Failures& failures) {
  const Holder holder = lowerHolder(context, *allocation.object);
  const typed::Symbol& symbol = *holder.symbol;
  Extents lowerBounds;
  Extents extents;
  for (const typed::Bounds& bounds : allocation.bounds) {
    lowerBounds.push_back(bounds.lower ? lowerIndex(context, *bounds.lower) : context.index(1));
    extents.push_back(extentBetween(context, lowerBounds.back(), lowerIndex(context, *bounds.upper)));
  }
  if (extents.empty() && symbol.rank() > 0) {
    lowerBounds = model.lowerBounds;
    extents = model.array->extents;
  }
  if (symbol.isAllocatable())
    failures.check(context.builder.CreateIsNotNull(heldAddress(context, holder)), allocationFailed,
                   "'" + toText(symbol) + "' is already allocated");

  const typed::Type type = !symbol.type.isPolymorphic ? symbol.type
                           : model.array              ? model.array->type
                           : stmt.type.isNone()       ? symbol.type.declared()
                                                      : stmt.type;
  if (holder.length || !hasLengthWord(type)) length = holder.length;
  llvm::Value* bytes = checkedSize(context, elementBytes(context, type, length), extents);
  llvm::Value* address = nullptr;
  if (stmt.status) {
    address = CALL_RUNTIME(context, ufort_try_allocate, bytes);
    failures.check(context.builder.CreateIsNull(address), allocationFailed,
                   "not enough memory to allocate '" + toText(symbol) + "'");
  } else {
    address = allocateBytes(context, bytes);
  }
  Variable data = contiguousVariable(context, type, address, length, extents);
  data.access = holder.access;
  for (auto [dimension, lower] : llvm::zip(data.dimensions, lowerBounds)) dimension.lower = lower;

  if (stmt.source) {
    checkConformance(context, extents, model.array->extents);
    storeElements(context, data, *model.array);
    duplicateAllocations(context, data);
  } else {
    initialize(context, data);
  }
  hold(context, holder, data);
}

} // namespace

void lowerAllocate(Context& context, const typed::Allocate& stmt) {
  const Model model = stmt.mold ? lowerMold(context, *stmt.mold) : lowerModel(context, stmt.source);
  llvm::Value* length = model.array ? model.array->length : nullptr;
  if (stmt.length) length = maximum(context, lowerIndex(context, *stmt.length), context.index(0));
  const Failures failures(context, stmt.status, stmt.message);
  for (const typed::Allocation& allocation : stmt.allocations) {
    const CleanupScope scope(context);
    allocateObject(context, stmt, allocation, length, model, failures);
  }
  failures.finish();
}

void lowerDeallocate(Context& context, const typed::Deallocate& stmt) {
  const Failures failures(context, stmt.status, stmt.message);
  for (const typed::Expr* object : stmt.objects) {
    const CleanupScope scope(context);
    const Holder holder = lowerHolder(context, *object);
    failures.check(context.builder.CreateIsNull(heldAddress(context, holder)), deallocationFailed,
                   "cannot deallocate '" + toText(*holder.symbol) + "', which is not " +
                       (holder.symbol->isPointer() ? "associated" : "allocated"));
    const Variable data = heldData(context, holder);
    finalize(context, data);
    // The pointer may lie within what it points at, so it is cleared before that is freed.
    nullify(context, holder);
    freeAllocations(context, data);
    freeBytes(context, data.address);
  }
  failures.finish();
}

void moveAllocation(Context& context, const Holder& from, const Holder& to) {
  // FROM may be a component of what TO holds.
  const Variable data = heldData(context, from);
  nullify(context, from);
  destroyHeld(context, to);
  hold(context, to, data);
  renameStorage(context, data.address);
}

} // namespace ufort::codegen
