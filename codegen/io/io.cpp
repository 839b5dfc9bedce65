#include "codegen/io/io.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/io/items.h"
#include "codegen/statements/assignment.h"
#include "runtime/io/settings.h"
#include "runtime/io/specifiers.h"

namespace ufort::codegen {
namespace {

using runtime::Specifier;

template <typename Enum> llvm::Value* codeOf(Context& context, Enum value) {
  return context.index(static_cast<int64_t>(value));
}

const typed::Expr* statusVariable(const typed::Io& io) {
  for (const typed::IoSpecifier& specifier : io.specifiers)
    if (specifier.name == Specifier::IoStat) return specifier.value;
  return nullptr;
}

int handlersOf(const typed::Io& io) {
  if (statusVariable(io)) return runtime::HandlesAll;
  return (io.onError ? runtime::HandlesError : 0) | (io.onEnd ? runtime::HandlesEnd : 0) |
         (io.onEndOfRecord ? runtime::HandlesEndOfRecord : 0);
}

llvm::Value* lowerUnitNumber(Context& context, const typed::Io& io) {
  if (io.unit && !io.isInternal()) return lowerIndex(context, *io.unit);
  return context.index(io.verb == runtime::IoVerb::Read ? runtime::inputUnit : runtime::outputUnit);
}

void passInternalFile(Context& context, llvm::Value* handle, const typed::Io& io) {
  Variable file = lowerVariable(context, *io.unit);
  if (file.rank() > 1)
    file = makeContiguous(context, file, io.verb == runtime::IoVerb::Read ? Transfer::In : Transfer::InOut);
  llvm::Value* count = elementCount(context, file.extents());
  llvm::Value* stride = file.rank() == 0 ? sizeInBytes(context, file) : strideInBytes(context, file, 0);
  CALL_FOR_KIND(context, file.type, ufort_io_internal, handle, file.address, file.length, count, stride);
}

/// Equal formats share one cache, in which the runtime keeps the parsed form.
void passConstantFormat(Context& context, llvm::Value* handle, llvm::StringRef format) {
  llvm::Constant* text = constantText(context, format);
  llvm::Constant*& cache = context.file.addresses[text];
  if (!cache) {
    llvm::PointerType* type = context.builder.getPtrTy();
    cache = new llvm::GlobalVariable(context.file.module, type, false, llvm::GlobalValue::PrivateLinkage,
                                     llvm::ConstantPointerNull::get(type), "format.cache");
  }
  CALL_RUNTIME(context, ufort_io_format, handle, text, context.index(static_cast<int64_t>(format.size())),
               cache);
}

void passAssignedFormat(Context& context, llvm::Value* handle, const typed::Io& io) {
  llvm::Value* number = lowerIndex(context, *io.format);
  llvm::Value* found = context.builder.getFalse();
  for (const typed::Label* label : io.assignedFormats) {
    llvm::Value* matches = context.builder.CreateICmpEQ(number, context.index(label->number));
    ifThen(context, matches, [&] { passConstantFormat(context, handle, label->format); });
    found = context.builder.CreateOr(found, matches);
  }
  failIf(context, context.builder.CreateNot(found),
         "'" + typed::baseSymbol(*io.format)->spelling + "' has not been assigned the label of a FORMAT");
}

void passFormat(Context& context, llvm::Value* handle, const typed::Io& io) {
  if (io.constantFormat) return passConstantFormat(context, handle, *io.constantFormat);
  if (!io.assignedFormats.empty()) return passAssignedFormat(context, handle, io);
  const Variable text = lowerContiguous(context, *io.format);
  CALL_RUNTIME(context, ufort_io_format, handle, text.address, sizeInBytes(context, text), nullptr);
}

/// The setting that a constant chooses, or 0.
uint8_t knownKeyword(runtime::IoVerb verb, const typed::IoSpecifier& specifier) {
  const typed::Expr& value = *specifier.value;
  return value.value && value.type.isCharacter()
             ? runtime::findKeyword(verb, specifier.name, value.value->text())
             : 0;
}

void passSpecifier(Context& context, llvm::Value* handle, runtime::IoVerb verb,
                   const typed::IoSpecifier& specifier) {
  llvm::Value* name = codeOf(context, specifier.name);
  if (specifier.name == Specifier::Units && !specifier.isResult) {
    const auto mode = static_cast<runtime::UnitsMode>(knownKeyword(verb, specifier));
    if (mode == runtime::UnitsMode::Header || mode == runtime::UnitsMode::Unset)
      CALL_RUNTIME(context, ufort_io_allow_table, handle);
  }
  if (specifier.isResult) {
    const Variable variable = lowerVariable(context, *specifier.value);
    CALL_RUNTIME(context, ufort_io_set_result, handle, name, variable.address,
                 sizeInBytes(context, variable));
  } else if (const uint8_t setting = knownKeyword(verb, specifier)) {
    CALL_RUNTIME(context, ufort_io_set_keyword, handle, name, context.index(setting));
  } else if (specifier.value->type.isCharacter()) {
    const Value text = lowerScalar(context, *specifier.value);
    CALL_RUNTIME(context, ufort_io_set_text, handle, name, text.ir, text.length);
  } else {
    CALL_RUNTIME(context, ufort_io_set_integer, handle, name, lowerIndex(context, *specifier.value));
  }
}

void actOnStatus(Context& context, const typed::Io& io, llvm::Value* status) {
  if (const typed::Expr* variable = statusVariable(io)) assignInteger(context, *variable, status);
  auto branch = [&](const typed::Label* label, llvm::CmpInst::Predicate predicate, int32_t value) {
    if (!label) return;
    llvm::Value* bound = llvm::ConstantInt::getSigned(status->getType(), value);
    jumpIf(context, context.builder.CreateICmp(predicate, status, bound), targetOf(context, *label));
  };
  branch(io.onError, llvm::CmpInst::ICMP_SGT, 0);
  branch(io.onEnd, llvm::CmpInst::ICMP_EQ, runtime::iostatEnd);
  branch(io.onEndOfRecord, llvm::CmpInst::ICMP_EQ, runtime::iostatEndOfRecord);
}

} // namespace

void lowerIo(Context& context, const typed::Io& io) {
  const int handlers = handlersOf(io);
  OpenStatement statement{io};
  statement.handlesError = (handlers & runtime::HandlesError) != 0;
  statement.handle =
      CALL_RUNTIME(context, ufort_io_begin, codeOf(context, io.verb), codeOf(context, io.style),
                   lowerUnitNumber(context, io), context.index(handlers), sourcePosition(context));
  if (io.isInternal()) passInternalFile(context, statement.handle, io);
  if (io.style == runtime::IoStyle::Formatted) passFormat(context, statement.handle, io);
  for (const typed::IoSpecifier& specifier : io.specifiers)
    if (specifier.name != Specifier::IoStat) passSpecifier(context, statement.handle, io.verb, specifier);

  if (io.namelist) {
    describeNamelist(context, statement);
  } else {
    // What is left of the list may depend on values that were not read.
    if (handlers != 0 && !io.items.empty()) statement.onFailure = newTarget(context, "io.end");
    transferItems(context, statement);
    if (statement.onFailure) continueAt(context, statement.onFailure->block);
  }
  actOnStatus(context, io, CALL_RUNTIME(context, ufort_io_end, statement.handle));
}

} // namespace ufort::codegen
