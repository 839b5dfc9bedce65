#include "codegen/intrinsics/images.h"

#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/designators.h"
#include "codegen/intrinsics/support.h"
#include "codegen/procedures/host_frame.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/images.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::ImageIntrinsic;
using typed::IntrinsicCall;
using typed::Type;
using Arguments = llvm::ArrayRef<const Expr*>;

constexpr const char* noSuchImage = "there is no such image: ufort runs a program as one image";

/// The values of ISO_FORTRAN_ENV, and one that it leaves to the processor.
enum Status : uint8_t { Unlocked = 0, Locked = 1, OtherFailure = 3 };

struct Cobounds {
  Extents lower;
  Extents upper;
};

Variable evaluateCoshape(Context& context, const typed::Symbol& coshape) {
  return explicitShape(context, coshape, llvm::ConstantPointerNull::get(context.builder.getPtrTy()), nullptr);
}

Cobounds coboundsOf(Context& context, const Expr& expr) {
  const Expr& coarray = *coarrayOf(expr);
  const typed::Symbol& coshape = *wholeSymbol(coarray)->coshape();
  Cobounds bounds;
  if (coshape.shape == typed::ShapeKind::Deferred) {
    llvm::Value* data = heldAddress(context, lowerHolder(context, coarray));
    for (int index = 0; index < 2 * coshape.rank(); ++index) {
      llvm::CallInst* bound = CALL_RUNTIME(context, ufort_cobound, data, context.index(index));
      bound->setMemoryEffects(llvm::MemoryEffects::inaccessibleMemOnly(llvm::ModRefInfo::Ref));
      bound->addFnAttr(llvm::Attribute::WillReturn);
      bound->addFnAttr(llvm::Attribute::NoUnwind);
      (index % 2 == 0 ? bounds.lower : bounds.upper).push_back(bound);
    }
  } else {
    const auto found = context.variables.find(&coshape);
    const Variable array = found != context.variables.end() ? found->second
                           : isOfHost(context, coshape)     ? hostVariable(context, coshape)
                                                            : evaluateCoshape(context, coshape);
    for (const Dimension& dimension : array.dimensions) {
      bounds.lower.push_back(dimension.lower);
      bounds.upper.push_back(upperBound(context, dimension));
    }
  }
  // The one image is the first.
  bounds.upper.back() = bounds.lower.back();
  return bounds;
}

/// The elements of LCOBOUND, UCOBOUND or COSHAPE.
Extents inquire(Context& context, const IntrinsicCall& call) {
  Cobounds bounds = coboundsOf(context, *call.arguments[0]);
  if (call.intrinsic == typed::Intrinsic::Lcobound) return bounds.lower;
  if (call.intrinsic == typed::Intrinsic::Coshape)
    for (auto [lower, upper] : llvm::zip(bounds.lower, bounds.upper))
      upper = extentBetween(context, lower, upper);
  return bounds.upper;
}

llvm::Value* imageIndex(Context& context, const IntrinsicCall& call) {
  const Extents first = coboundsOf(context, *call.arguments[0]).lower;
  llvm::Value* isFirst = context.builder.getTrue();
  for (auto [given, lower] :
       llvm::zip(leadingIntegers(context, *call.arguments[1], static_cast<int>(first.size())), first))
    isFirst = context.builder.CreateAnd(context.builder.CreateICmpEQ(given, lower), isFirst);
  return context.builder.CreateZExt(isFirst, context.builder.getInt64Ty());
}

/// A statement's STAT= and ERRMSG=.
struct Outcome {
  Context& context;
  const Expr* status;
  const Expr* message = nullptr;

  void succeed() const { give(context.index(0)); }

  /// Without a STAT=, a failure stops the program.
  void failOrDo(llvm::Value* failed, Status code, llvm::StringRef text, Emit otherwise) const {
    failIf(context, context.builder.CreateAnd(failed, context.builder.CreateNot(isGiven(context, status))),
           text);
    ifThenElse(
        context, failed,
        [&] {
          give(context.index(code));
          ifPresent(context, message, [&] {
            assign(context, *message,
                   {Type::character(), constantText(context, text), context.index(std::ssize(text))});
          });
        },
        [&] {
          otherwise();
          succeed();
        });
  }

  void requireOwnImage(const Expr* image) const {
    llvm::Value* isOther = context.builder.CreateICmpNE(optionalIndex(context, image, 1), context.index(1));
    failOrDo(isOther, OtherFailure, noSuchImage, [] {});
  }

  void give(llvm::Value* code) const {
    ifPresent(context, status, [&] { assignInteger(context, *status, code); });
  }
};

/// The one integer of a LOCK_TYPE or an EVENT_TYPE.
struct Counter {
  Counter(Context& context, const Expr& variable)
      : context(context), place{Type::integer(), lowerVariable(context, variable).address},
        value(toIndex(context, load(context, place).ir)) {}

  void set(llvm::Value* number) const { store(context, place, resized(context, number, place.type)); }

  Context& context;
  Variable place;
  llvm::Value* value;
};

void lock(Context& context, Arguments arguments) {
  const Counter lock(context, *arguments[0]);
  llvm::Value* isFree = context.builder.CreateIsNull(lock.value);
  Outcome{context, arguments[2], arguments[3]}.failOrDo(context.builder.CreateNot(isFree), Locked,
                                                        "the lock is already locked",
                                                        [&] { lock.set(context.index(1)); });
  ifPresent(context, arguments[1], [&] { assign(context, *arguments[1], {Type::logical(), isFree}); });
}

void unlock(Context& context, Arguments arguments) {
  const Counter lock(context, *arguments[0]);
  Outcome{context, arguments[1], arguments[2]}.failOrDo(context.builder.CreateIsNull(lock.value), Unlocked,
                                                        "the lock is not locked",
                                                        [&] { lock.set(context.index(0)); });
}

void waitForEvent(Context& context, Arguments arguments) {
  const Counter event(context, *arguments[0]);
  llvm::Value* wanted = maximum(context, optionalIndex(context, arguments[1], 1), context.index(1));
  Outcome{context, arguments[2], arguments[3]}.failOrDo(
      context.builder.CreateICmpSLT(event.value, wanted), OtherFailure,
      "EVENT WAIT would wait for ever, since there is no other image to post",
      [&] { event.set(subtract(context, event.value, wanted)); });
}

void syncImages(Context& context, Arguments arguments) {
  auto& builder = context.builder;
  const ArrayValue images = lowerArray(context, *arguments[0]);
  llvm::Value* anyOther = stackSlot(context, builder.getInt1Ty());
  builder.CreateStore(builder.getFalse(), anyOther);
  forEachIndex(context, images.extents, [&](Index at) {
    ifThen(context, builder.CreateICmpNE(toIndex(context, images.element(at).ir), context.index(1)),
           [&] { builder.CreateStore(builder.getTrue(), anyOther); });
  });
  Outcome{context, arguments[1], arguments[2]}.failOrDo(builder.CreateLoad(builder.getInt1Ty(), anyOther),
                                                        OtherFailure, noSuchImage, [] {});
}

/// The arguments are ATOM, VALUE, perhaps OLD, and STAT.
void update(Context& context, Arguments arguments, llvm::Instruction::BinaryOps op) {
  const Variable atom = lowerVariable(context, *arguments[0]);
  const Value old = load(context, atom);
  store(context, atom,
        {old.type, context.builder.CreateBinOp(op, old.ir, lowerScalar(context, *arguments[1]).ir)});
  if (arguments.size() > 3) assign(context, *arguments[2], old);
  Outcome{context, arguments.back()}.succeed();
}

void compareAndSwap(Context& context, Arguments arguments) {
  const Variable atom = lowerVariable(context, *arguments[0]);
  const Value old = load(context, atom);
  ifThen(context, context.builder.CreateICmpEQ(old.ir, lowerScalar(context, *arguments[2]).ir),
         [&] { store(context, atom, lowerScalar(context, *arguments[3])); });
  assign(context, *arguments[1], old);
  Outcome{context, arguments[4]}.succeed();
}

void setCobounds(Context& context, Arguments arguments) {
  ifThen(context, context.builder.CreateIsNull(optionalIndex(context, arguments[2], 0)), [&] {
    const Variable cobounds = inContiguousMemory(context, lowerArray(context, *arguments[1]));
    CALL_RUNTIME(context, ufort_set_cobounds, heldAddress(context, lowerHolder(context, *arguments[0])),
                 cobounds.address, cobounds.dimensions[0].extent);
  });
}

} // namespace

void declareCobounds(Context& context, const typed::Symbol& symbol) {
  if (const typed::Symbol* coshape = symbol.coshape(); coshape && !symbol.isAllocatable())
    context.variables[coshape] = evaluateCoshape(context, *coshape);
}

void checkImage(Context& context, const Expr& part) {
  const auto* name = llvm::dyn_cast<typed::Name>(&part);
  const Expr* image = name ? name->image : llvm::cast<typed::Component>(part).image;
  if (!image) return;
  // ALLOCATED may ask about a coarray that has no cobounds yet.
  const auto* inquiry = llvm::cast<IntrinsicCall>(image);
  llvm::Value* hasCobounds =
      isAllocatable(part) ? lowerPresence(context, *inquiry->arguments[0]) : context.builder.getTrue();
  ifThen(context, hasCobounds,
         [&] { failIf(context, context.builder.CreateIsNull(lowerIndex(context, *image)), noSuchImage); });
}

Value lowerImageStatus(Context& context, const IntrinsicCall& call, Operands operands) {
  failIf(context, context.builder.CreateICmpNE(toIndex(context, operands.ir(0)), context.index(1)),
         noSuchImage);
  return zeroOf(context, call.type);
}

ArrayValue lowerImageVector(Context& context, const IntrinsicCall& call) {
  return vectorOf(context, call.type,
                  call.intrinsic == typed::Intrinsic::NoImages ? Extents() : inquire(context, call));
}

llvm::Value* lowerImageCall(Context& context, const IntrinsicCall& call) {
  using enum ImageIntrinsic;
  using Op = llvm::Instruction;
  const Arguments arguments = call.arguments;
  switch (asImage(call.intrinsic)) {
  case OneImage: return context.index(1);
  case ImageIndex: return imageIndex(context, call);
  case Lcobound:
  case Ucobound: {
    const Extents all = inquire(context, call);
    return Axis(context, call, arguments[1], static_cast<int>(all.size())).of(all);
  }
  case AtomicAdd:
  case AtomicFetchAdd: update(context, arguments, Op::Add); break;
  case AtomicAnd:
  case AtomicFetchAnd: update(context, arguments, Op::And); break;
  case AtomicOr:
  case AtomicFetchOr: update(context, arguments, Op::Or); break;
  case AtomicXor:
  case AtomicFetchXor: update(context, arguments, Op::Xor); break;
  case AtomicCas: compareAndSwap(context, arguments); break;
  case AtomicDefine:
  case AtomicRef:
    assign(context, *arguments[0], lowerScalar(context, *arguments[1]));
    Outcome{context, arguments[2]}.succeed();
    break;
  // The sum over one image is what it has already.
  case Collective: Outcome{context, arguments[2], arguments[3]}.requireOwnImage(arguments[1]); break;
  case CoReduce: Outcome{context, arguments[3], arguments[4]}.requireOwnImage(arguments[2]); break;
  case EventPost: {
    const Counter event(context, *arguments[0]);
    event.set(add(context, event.value, context.index(1)));
    Outcome{context, arguments[1]}.succeed();
    break;
  }
  case EventQuery:
    assignInteger(context, *arguments[1], Counter(context, *arguments[0]).value);
    Outcome{context, arguments[2]}.succeed();
    break;
  case EventWait: waitForEvent(context, arguments); break;
  case Lock: lock(context, arguments); break;
  case Unlock: unlock(context, arguments); break;
  case SetCobounds: setCobounds(context, arguments); break;
  case Sync: Outcome{context, arguments[0]}.succeed(); break;
  case SyncImages: syncImages(context, arguments); break;
  case Coshape:
  case ImageStatus:
  case NoImages: llvm_unreachable("an intrinsic that is elemental, or gives an array");
  }
  return nullptr;
}

} // namespace ufort::codegen
