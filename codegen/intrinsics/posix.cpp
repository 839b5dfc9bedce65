// gfortran's intrinsics for system calls. Their rows say all that is needed to pass their arguments.
#include "runtime/abi/posix.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "codegen/procedures/calls.h"
#include "codegen/statements/assignment.h"
#include "runtime/abi/program.h"
#include "sema/intrinsics/table.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::IntrinsicCall;
using typed::Type;

void copyOut(Context& context, const IntrinsicCall& call, const Variable& values, const Expr& argument) {
  const Elements target = lowerElements(context, argument);
  llvm::Value* size = values.dimensions[0].extent;
  failIf(context, context.builder.CreateICmpSLT(target.extents[0], size),
         "'" + call.name + "' needs an array of at least %ld elements, not %ld", {size, target.extents[0]});
  forEachIndex(context, values.extents(), [&](Index at) {
    assign(context, target.at(at), load(context, elementAt(context, values, at)));
  });
}

/// `valueCount` is the size of the array that it fills, if it fills one.
Value callRuntime(Context& context, const IntrinsicCall& call, llvm::StringRef name, llvm::FunctionType* type,
                  int64_t valueCount) {
  llvm::SmallVector<llvm::Value*, 4> passed;
  Value text;
  Variable values;
  const Expr* array = nullptr;
  const Expr* status = nullptr;
  for (const auto [dummy, argument] : llvm::zip(sema::rowOf(call.intrinsic).dummies(), call.arguments)) {
    if (dummy.categories == sema::only(typed::Category::Character)) {
      // A function's result takes the place of the subroutine's last argument.
      text = argument ? lowerScalar(context, *argument)
                      : load(context, temporary(context, call.type, context.index(call.type.length)));
      passed.append({text.ir, text.length});
    } else if (dummy.ranks == sema::Ranks::Vector) {
      array = argument;
      values = temporary(context, Type::integer(8), nullptr, context.index(valueCount));
      passed.push_back(values.address);
    } else if (dummy.use == sema::Use::Changed) {
      status = argument;
    } else {
      passed.push_back(isProcedure(*argument)
                           ? context.builder.CreatePtrToInt(lowerProcedureAddress(context, *argument),
                                                            context.builder.getInt64Ty())
                           : lowerIndex(context, *argument));
    }
  }
  llvm::Value* result = callExternal(context, name, type, passed);
  if (array)
    ifThen(context,
           result->getType()->isVoidTy() ? context.builder.getTrue() : context.builder.CreateIsNull(result),
           [&] { copyOut(context, call, values, *array); });
  ifPresent(context, status, [&] { assignInteger(context, *status, result); });
  if (call.type.isLogical()) return {call.type, context.builder.CreateIsNotNull(result)};
  return call.type.isInteger() ? resized(context, result, call.type) : text;
}

#define FILLING(function, count)                                                                             \
  callRuntime(context, call, #function, RuntimeSignature<decltype(function)>::get(context.llvm()), count)
#define CALLING(function) FILLING(function, 0)

} // namespace

Value lowerPosixCall(Context& context, const IntrinsicCall& call) {
  using enum typed::PosixIntrinsic;
  switch (asPosix(call.intrinsic)) {
  case Alarm: return CALLING(ufort_alarm);
  case Backtrace: return CALLING(ufort_backtrace);
  case Chmod: return CALLING(ufort_chmod);
  case Ctime: return CALLING(ufort_ctime);
  case Fget: return CALLING(ufort_fget);
  case Fgetc: return CALLING(ufort_fgetc);
  case Fnum: return CALLING(ufort_fnum);
  case Fput: return CALLING(ufort_fput);
  case Fputc: return CALLING(ufort_fputc);
  case Free: return CALLING(ufort_free);
  case Fseek: return CALLING(ufort_fseek);
  case Fstat: return FILLING(ufort_fstat, runtime::fileStatusSize);
  case Ftell: return CALLING(ufort_ftell);
  case Gerror: return CALLING(ufort_gerror);
  case Getgid: return CALLING(ufort_getgid);
  case Getlog: return CALLING(ufort_getlog);
  case Getuid: return CALLING(ufort_getuid);
  case Gmtime: return FILLING(ufort_gmtime, runtime::calendarSize);
  case Ierrno: return CALLING(ufort_ierrno);
  case Isatty: return CALLING(ufort_isatty);
  case Kill: return CALLING(ufort_kill);
  case Link: return CALLING(ufort_link);
  case Lstat: return FILLING(ufort_lstat, runtime::fileStatusSize);
  case Ltime: return FILLING(ufort_ltime, runtime::calendarSize);
  case Malloc: return CALLING(ufort_malloc);
  case Perror: return CALLING(ufort_perror);
  case Signal: return CALLING(ufort_signal);
  case Stat: return FILLING(ufort_stat, runtime::fileStatusSize);
  case Symlnk: return CALLING(ufort_symlnk);
  case Ttynam: return CALLING(ufort_ttynam);
  case Umask: return CALLING(ufort_umask);
  }
  llvm_unreachable("not an intrinsic for a system call");
}

} // namespace ufort::codegen
