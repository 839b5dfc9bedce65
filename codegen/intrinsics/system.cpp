// The intrinsics that ask the world outside: clocks, the command line, the environment and random numbers.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "codegen/statements/assignment.h"
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/io.h"
#include "runtime/abi/program.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::SystemIntrinsic;
using typed::Type;
using Arguments = llvm::ArrayRef<const Expr*>;

/// A character argument, whose address is null if it is absent.
Value textOf(Context& context, const Expr* argument) {
  if (!argument) return {};
  if (!isVariable(*argument)) return lowerScalar(context, *argument);
  const Variable text = lowerVariable(context, *argument);
  return {text.type, text.address, text.length};
}

void give(Context& context, const Expr* argument, const Value& value) {
  ifPresent(context, argument, [&] { assign(context, *argument, value); });
}

void giveInteger(Context& context, const Expr* argument, llvm::Value* integer) {
  give(context, argument, resized(context, integer, Type::integer(8)));
}

/// A vector as the runtime wants it, for an argument that may be of another kind.
struct Buffer {
  Context& context;
  const IntrinsicCall& call;
  Variable elements;

  Buffer(Context& context, const IntrinsicCall& call, const Type& type, int64_t size)
      : context(context), call(call), elements(temporary(context, type, nullptr, context.index(size))) {}

  void requireRoom(llvm::Value* extent) const {
    llvm::Value* size = elements.dimensions[0].extent;
    failIf(context, context.builder.CreateICmpSLT(extent, size),
           "'" + call.name + "' needs an array of at least %ld elements, not %ld", {size, extent});
  }

  void fillFrom(const Expr& argument) const {
    const ArrayValue source = lowerArray(context, argument);
    requireRoom(source.extents[0]);
    forEachIndex(context, elements.extents(), [&](Index at) {
      const Value value = source.element(at);
      assign(context, elementAt(context, elements, at), value);
    });
  }

  void copyTo(const Expr& argument) const {
    const Elements target = lowerElements(context, argument);
    requireRoom(target.extents[0]);
    forEachIndex(context, elements.extents(), [&](Index at) {
      const Value value = load(context, elementAt(context, elements, at));
      assign(context, target.at(at), value);
    });
  }
};

void dateAndTime(Context& context, const IntrinsicCall& call) {
  const Value date = textOf(context, call.arguments[0]);
  const Value time = textOf(context, call.arguments[1]);
  const Value zone = textOf(context, call.arguments[2]);
  const Buffer values(context, call, Type::integer(), 8);
  CALL_RUNTIME(context, ufort_date_and_time, date.ir, date.length, time.ir, time.length, zone.ir, zone.length,
               values.elements.address);
  ifPresent(context, call.arguments[3], [&] { values.copyTo(*call.arguments[3]); });
}

llvm::Value* elapsedTimes(Context& context, const IntrinsicCall& call) {
  const Buffer times(context, call, Type::real(4), 2);
  llvm::Value* total = call.intrinsic == Intrinsic::Etime
                           ? CALL_RUNTIME(context, ufort_etime, times.elements.address)
                           : CALL_RUNTIME(context, ufort_dtime, times.elements.address);
  times.copyTo(*call.arguments[0]);
  give(context, call.arguments[1], {Type::real(4), total});
  return total;
}

/// As in gfortran the narrowest argument decides: nanoseconds for kind 8, milliseconds for kind 4, and below
/// that no clock.
void systemClock(Context& context, Arguments arguments) {
  int kind = 8;
  for (const Expr* argument : arguments)
    if (argument) kind = std::min<int>(kind, argument->type.kind);
  const auto huge = static_cast<int64_t>(hugeInteger(Type::integer(kind)));
  llvm::Value* rate = context.index(kind == 8 ? 1'000'000'000 : kind == 4 ? 1000 : 0);
  llvm::Value* largest = context.index(kind >= 4 ? huge : 0);
  llvm::Value* count = context.index(-huge);
  if (kind >= 4) count = CALL_RUNTIME(context, ufort_system_clock, rate, largest);
  for (auto [argument, value] : llvm::zip_equal(arguments, std::array{count, rate, largest}))
    giveInteger(context, argument, value);
}

/// The arguments are VALUE, LENGTH and STATUS.
void deliverText(Context& context, llvm::Value* found, Arguments arguments, const Expr* errorMessage) {
  const Value value = textOf(context, arguments[0]);
  const Value message = textOf(context, errorMessage);
  llvm::AllocaInst* length = stackSlot(context, context.builder.getInt64Ty());
  llvm::Value* status = CALL_RUNTIME(context, ufort_deliver_text, found, value.ir, value.length, length,
                                     message.ir, message.length);
  giveInteger(context, arguments[1], context.builder.CreateLoad(length->getAllocatedType(), length));
  giveInteger(context, arguments[2], status);
}

void environmentVariable(Context& context, Arguments arguments) {
  const Value name = textOf(context, arguments[0]);
  llvm::Value* found = CALL_RUNTIME(context, ufort_environment_variable, name.ir, name.length,
                                    optionalFlag(context, arguments[4], true));
  deliverText(context, found, arguments.drop_front(), arguments[5]);
}

void executeCommandLine(Context& context, Arguments arguments) {
  llvm::IRBuilder<>& builder = context.builder;
  const Value command = textOf(context, arguments[0]);
  const Value message = textOf(context, arguments[4]);
  llvm::Value* waits = optionalFlag(context, arguments[1], true);
  llvm::Value* hasStatus = isGiven(context, arguments[3]);
  llvm::Value* exitStatus = stackSlot(context, builder.getInt32Ty());
  llvm::Value* status =
      CALL_RUNTIME(context, ufort_execute_command_line, command.ir, command.length, waits, exitStatus,
                   hasStatus, message.ir, message.length, sourcePosition(context));
  ifThen(context, waits,
         [&] { giveInteger(context, arguments[2], builder.CreateLoad(builder.getInt32Ty(), exitStatus)); });
  giveInteger(context, arguments[3], status);
}

void dateOrTime(Context& context, const IntrinsicCall& call) {
  const Buffer values(context, call, Type::integer(), 3);
  if (call.intrinsic == Intrinsic::Idate)
    CALL_RUNTIME(context, ufort_idate, values.elements.address);
  else
    CALL_RUNTIME(context, ufort_itime, values.elements.address);
  values.copyTo(*call.arguments[0]);
}

llvm::Value* dateText(Context& context, const IntrinsicCall& call) {
  const Value date = call.arguments[0]
                         ? textOf(context, call.arguments[0])
                         : load(context, temporary(context, call.type, context.index(call.type.length)));
  CALL_RUNTIME(context, ufort_fdate, date.ir, date.length);
  return date.ir;
}

/// For those that take one or two texts, and give a status as their result or in a last argument.
llvm::Value* callForStatus(Context& context, const IntrinsicCall& call, llvm::StringRef name,
                           llvm::FunctionType* type) {
  llvm::SmallVector<llvm::Value*, 4> texts;
  for (const Expr* argument : call.arguments.take_front(type->getNumParams() / 2)) {
    const Value text = textOf(context, argument);
    texts.append({text.ir, text.length});
  }
  llvm::Value* status = callExternal(context, name, type, texts);
  if (call.type.isNone()) giveInteger(context, call.arguments.back(), status);
  return status;
}

#define CALL_FOR_STATUS(function)                                                                            \
  callForStatus(context, call, #function, RuntimeSignature<decltype(function)>::get(context.llvm()))

void lowerMoveAlloc(Context& context, const IntrinsicCall& call) {
  const Holder from = lowerHolder(context, *call.arguments[0]);
  moveAllocation(context, from, lowerHolder(context, *call.arguments[1]));
  ifPresent(context, call.arguments[2],
            [&] { assignInteger(context, *call.arguments[2], context.index(0)); });
}

void flush(Context& context, const Expr* unit) {
  ifThenElse(
      context, isGiven(context, unit),
      [&] { CALL_RUNTIME(context, ufort_flush, lowerIndex(context, *unit)); },
      [&] { CALL_RUNTIME(context, ufort_flush_all); });
}

} // namespace

llvm::Value* lowerSystemCall(Context& context, const IntrinsicCall& call) {
  const Arguments arguments = call.arguments;
  switch (asSystem(call.intrinsic)) {
  case SystemIntrinsic::CommandArgumentCount: return CALL_RUNTIME(context, ufort_command_argument_count);
  case SystemIntrinsic::Dtime:
  case SystemIntrinsic::Etime: return elapsedTimes(context, call);
  case SystemIntrinsic::Fdate: return dateText(context, call);
  case SystemIntrinsic::Mclock: return CALL_RUNTIME(context, ufort_mclock);
  case SystemIntrinsic::Secnds:
    return CALL_RUNTIME(context, ufort_secnds,
                        convert(context, lowerScalar(context, *call.arguments[0]), call.type).ir);
  case SystemIntrinsic::Access: return CALL_FOR_STATUS(ufort_access);
  case SystemIntrinsic::Chdir: return CALL_FOR_STATUS(ufort_chdir);
  case SystemIntrinsic::Getcwd: return CALL_FOR_STATUS(ufort_getcwd);
  case SystemIntrinsic::Hostnm: return CALL_FOR_STATUS(ufort_hostnm);
  case SystemIntrinsic::Rename: return CALL_FOR_STATUS(ufort_rename);
  case SystemIntrinsic::System: return CALL_FOR_STATUS(ufort_system);
  case SystemIntrinsic::Unlink: return CALL_FOR_STATUS(ufort_unlink);
  case SystemIntrinsic::Getpid: return CALL_RUNTIME(context, ufort_getpid);
  case SystemIntrinsic::Irand:
    return CALL_RUNTIME(context, ufort_irand, optionalIndex(context, call.arguments[0], 0));
  case SystemIntrinsic::Rand:
    return CALL_RUNTIME(context, ufort_rand, optionalIndex(context, call.arguments[0], 0));
  case SystemIntrinsic::Second: return CALL_RUNTIME(context, ufort_cpu_time);
  case SystemIntrinsic::Time: return CALL_RUNTIME(context, ufort_time);
  case SystemIntrinsic::Abort:
    CALL_RUNTIME(context, ufort_abort);
    endUnreachable(context);
    return nullptr;
  case SystemIntrinsic::CpuTime:
    give(context, arguments[0], {Type::real(8), CALL_RUNTIME(context, ufort_cpu_time)});
    return nullptr;
  case SystemIntrinsic::DateAndTime: dateAndTime(context, call); return nullptr;
  case SystemIntrinsic::ExecuteCommandLine: executeCommandLine(context, arguments); return nullptr;
  case SystemIntrinsic::Exit:
    CALL_RUNTIME(context, ufort_stop_integer, optionalIndex(context, arguments[0], 0), /*isError=*/nullptr,
                 /*quiet=*/context.index(1));
    endUnreachable(context);
    return nullptr;
  case SystemIntrinsic::Flush: flush(context, arguments[0]); return nullptr;
  case SystemIntrinsic::GetCommand:
    deliverText(context, CALL_RUNTIME(context, ufort_command), arguments, arguments[3]);
    return nullptr;
  case SystemIntrinsic::GetCommandArgument:
    deliverText(context, CALL_RUNTIME(context, ufort_command_argument, lowerIndex(context, *arguments[0])),
                arguments.drop_front(), arguments[4]);
    return nullptr;
  case SystemIntrinsic::GetEnvironmentVariable: environmentVariable(context, arguments); return nullptr;
  case SystemIntrinsic::Idate:
  case SystemIntrinsic::Itime: dateOrTime(context, call); return nullptr;
  case SystemIntrinsic::RandomInit:
    CALL_RUNTIME(context, ufort_random_init, lowerScalar(context, *arguments[0]).ir);
    return nullptr;
  case SystemIntrinsic::Sleep:
    CALL_RUNTIME(context, ufort_sleep, lowerIndex(context, *arguments[0]));
    return nullptr;
  case SystemIntrinsic::Srand:
    CALL_RUNTIME(context, ufort_srand, lowerIndex(context, *arguments[0]));
    return nullptr;
  case SystemIntrinsic::SystemClock: systemClock(context, arguments); return nullptr;
  case SystemIntrinsic::CFPointer:
  case SystemIntrinsic::CFProcpointer: lowerPointerFromC(context, call); return nullptr;
  case SystemIntrinsic::MoveAlloc: lowerMoveAlloc(context, call); return nullptr;
  case SystemIntrinsic::Mvbits: lowerMvbits(context, call); return nullptr;
  case SystemIntrinsic::RandomNumber: lowerRandomNumber(context, call); return nullptr;
  case SystemIntrinsic::RandomSeed: lowerRandomSeed(context, call); return nullptr;
  case SystemIntrinsic::UnitConvertFrom: lowerUnitConvertFrom(context, call); return nullptr;
  }
  llvm_unreachable("not a system intrinsic");
}

void lowerRandomNumber(Context& context, const IntrinsicCall& call) {
  const Expr& argument = *call.arguments[0];
  const bool isSingle = argument.type.kind == 4;
  const int kind = argument.type.kind;
  if (argument.isScalar() || hasVectorSubscript(argument) || kind > 8) {
    const Elements harvest = lowerElements(context, argument);
    return forEachIndex(context, harvest.extents, [&](Index index) {
      llvm::Value* number = isSingle    ? CALL_RUNTIME(context, ufort_random_real4)
                            : kind == 8 ? CALL_RUNTIME(context, ufort_random_real8)
                                        : CALL_RUNTIME(context, ufort_random_wide,
                                                       context.index(realModel(argument.type).digits));
      store(context, harvest.at(index), resized(context, number, argument.type));
    });
  }
  const Variable harvest = lowerContiguous(context, argument, Transfer::Out);
  llvm::Value* count = elementCount(context, harvest.extents());
  if (isSingle)
    CALL_RUNTIME(context, ufort_random_fill4, harvest.address, count);
  else
    CALL_RUNTIME(context, ufort_random_fill8, harvest.address, count);
}

void lowerRandomSeed(Context& context, const IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const Arguments arguments = call.arguments;
  const Buffer seed(context, call, Type::integer(), runtime::randomSeedSize);
  giveInteger(context, arguments[0], context.index(runtime::randomSeedSize));
  ifPresent(context, arguments[1], [&] {
    seed.fillFrom(*arguments[1]);
    CALL_RUNTIME(context, ufort_random_put, seed.elements.address);
  });
  ifPresent(context, arguments[2], [&] {
    CALL_RUNTIME(context, ufort_random_get, seed.elements.address);
    seed.copyTo(*arguments[2]);
  });
  llvm::Value* hasAny = builder.getFalse();
  for (const Expr* argument : arguments) hasAny = builder.CreateOr(hasAny, isGiven(context, argument));
  ifThen(context, builder.CreateNot(hasAny),
         [&] { CALL_RUNTIME(context, ufort_random_init, /*isRepeatable=*/nullptr); });
}

} // namespace ufort::codegen
