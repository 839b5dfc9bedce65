#include "codegen/procedures/definitions.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/images.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/bridge.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/procedures/host_frame.h"
#include "codegen/procedures/ieee_scope.h"
#include "codegen/procedures/linkage.h"
#include "codegen/procedures/signature.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/presets.h"
#include "codegen/storage/statics.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/program.h"

#include <deque>

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Procedure;
using typed::ProcedureKind;
using typed::Symbol;

constexpr Error<size_t, int64_t> tooManyEntries{
    "limit", "each of these {0} ENTRY points needs a copy of the procedure, which comes to more than {1} "
             "operations in all; split the procedure"};

/// Its statements and the nodes of their expressions.
int64_t sizeOf(typed::Block block) {
  auto size = static_cast<int64_t>(block.size());
  const auto count = [&](const typed::Expr&) { return ++size == 0; };
  for (const typed::Stmt* statement : block)
    forEachChild(
        *statement, [&](const typed::Expr& expr) { anyPart(expr, count); },
        [&](typed::Block nested) { size += sizeOf(nested); });
  return size;
}

bool requireFewCopies(FileContext& file, const Procedure& procedure) {
  constexpr int64_t mostCopied = 8'000'000;
  const size_t copies = procedure.entries.size();
  if (copies == 0 || copies * (sizeOf(procedure.body) + procedure.scope->symbols.size()) <= mostCopied)
    return true;
  file.diagnostics.report(procedure.symbol->range, tooManyEntries, copies, mostCopied);
  return false;
}

llvm::Function* declareFunction(FileContext& file, const Procedure& procedure, const llvm::Twine& name,
                                llvm::GlobalValue::LinkageTypes linkage) {
  const Signature signature = signatureOf(file.module, procedure, takesFrame(procedure));
  auto* function = llvm::Function::Create(signature.type, linkage, name, file.module);
  function->setAttributes(signature.attributes);
  // Inlining one that is given bodies makes its calls of them direct, and drops those across the bridge.
  if (procedure.isElemental || (procedure.isPure && procedure.result) || takesBodies(procedure))
    function->addFnAttr(llvm::Attribute::InlineHint);
  for (auto [dummy, parameter] : llvm::zip(procedure.dummies, signature.parameters))
    if (dummy) function->getArg(parameter.position)->setName(dummy->name);
  return file.functions[&procedure] = function;
}

/// Of an external or module procedure.
void declareNamed(FileContext& file, const Procedure& procedure) {
  const Symbol& symbol = *procedure.symbol;
  const auto linkage = file.exportedLinkage(procedure.isBindC);
  file.externals[symbol.linkName] = &procedure;
  noteNamedUse(file, symbol, procedure);
  if (conventionOf(symbol) == Convention::Own || !conventionsDiffer(procedure)) {
    llvm::Function* function = declareFunction(file, procedure, symbol.linkName, linkage);
    if (conventionOf(symbol) != Convention::Own) function->addFnAttr(argumentTypesOf(file, procedure));
    return;
  }
  llvm::Function* body =
      declareFunction(file, procedure, "__" + symbol.linkName + ".body", llvm::Function::InternalLinkage);
  file.bridges[&procedure] = defineBridge(file, procedure, body, symbol.linkName, linkage);
}

/// Sets up what a function receives and returns. An ENTRY point has a whole copy of its procedure's body.
class FunctionBuilder {
public:
  FunctionBuilder(Context& context, const Procedure& entry)
      : context(context), entry(entry), holder(entry.container ? *entry.container : entry),
        signature(signatureOf(context.file.module, entry, takesFrame(entry))) {
    for (llvm::Argument& argument : context.function.args()) values.push_back(&argument);
  }

  void declare(const Symbol& symbol) {
    // The debugger takes code without a line for the prologue.
    if (symbol.owner) context.location = symbol.range.begin;
    declareCobounds(context, symbol);
    const auto* dummy = llvm::find(entry.dummies, &symbol);
    if (dummy != entry.dummies.end())
      declareDummy(symbol, signature.parameters[dummy - entry.dummies.begin()]);
    else if (symbol.isDummy())
      declareDummyOfOtherEntry(symbol);
    else if (&symbol == entry.result || symbol.has(Attribute::Result))
      declareResult(symbol);
    else
      declareLocal(context, symbol);
  }

  void reserveLabelNumber() {
    if (signature.returning != Returning::LabelNumber) return;
    context.alternateReturn = stackSlot(context, context.builder.getInt32Ty(), "alternate");
    context.builder.CreateStore(context.builder.getInt32(0), context.alternateReturn);
  }

  /// Null if nothing is returned in registers.
  llvm::Value* returnedValue() {
    switch (signature.returning) {
    case Returning::Nothing:
    case Returning::Memory: return nullptr;
    case Returning::LabelNumber:
      return context.builder.CreateLoad(context.builder.getInt32Ty(), context.alternateReturn);
    case Returning::Address: return heldAddress(context, holderOf(context, *entry.result));
    case Returning::Registers: return toRegisters(context, load(context, storageOf(context, *entry.result)));
    }
    llvm_unreachable("unknown way of returning");
  }

private:
  void declareDummy(const Symbol& dummy, const Parameter& parameter) {
    const Variable storage = receiveDummy(context, dummy, parameter, values);
    context.variables[&dummy] = storage;
    if (parameter.body) context.bodies[&dummy] = values[*parameter.body];
    if (dummy.intent != typed::Intent::Out || dummy.isPointer() ||
        dummy.shape == typed::ShapeKind::AssumedSize)
      return;
    if (!dummy.isAllocatable() && !needsInitialization(dummy.type) && !needsFinalization(dummy.type)) return;
    ifThen(context, dummy.has(Attribute::Optional) ? isPresent(context, dummy) : context.builder.getTrue(),
           [&] {
             if (dummy.isAllocatable() && dummy.isAssumedRank()) {
               deallocateDescribed(context, dummy);
             } else if (dummy.isAllocatable()) {
               destroyHeld(context, holderOf(context, dummy));
               nullify(context, holderOf(context, dummy));
             } else {
               const CleanupScope scope(context);
               if (!dummy.isAssumedRank()) destroy(context, storage);
               initialize(context, dummy.isAssumedRank() ? destroyDescribed(context, dummy) : storage);
             }
           });
  }

  /// The statements that use it are not run, but are lowered all the same, and so are bounds that name it.
  void declareDummyOfOtherEntry(const Symbol& dummy) {
    const bool isSized =
        isIndirect(dummy) || (dummy.rank() == 0 && !dummy.isProcedure() && !hasLengthWord(dummy.type));
    llvm::Value* address = llvm::ConstantPointerNull::get(context.builder.getPtrTy());
    if (isSized) address = zeroedSlot(*storageSize(dummy));
    const bool hasLength = dummy.type.isPolymorphic
                               ? !isIndirect(dummy)
                               : dummy.type.isCharacter() && dummy.lengthKind != typed::LengthKind::Deferred;
    Variable storage = contiguousVariable(context, dummy.type, address, context.index(0),
                                          Extents(isIndirect(dummy) ? 0 : dummy.rank(), context.index(0)));
    if (!hasLength) storage.length = nullptr;
    storage.isContiguous = dummy.shape != typed::ShapeKind::AssumedShape;
    storage.hasByteStrides = hasByteStrides(dummy);
    context.variables[&dummy] = storage;
  }

  llvm::Value* zeroedSlot(int64_t bytes) {
    llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(context.builder.getInt8Ty(), bytes));
    context.builder.CreateMemSet(slot, context.builder.getInt8(0), bytes, {});
    return slot;
  }

  llvm::Value* reserveResult(const Symbol& result) {
    if (signature.returning == Returning::Memory) return values[0];
    // The results of a function's ENTRY points may differ in type, and the largest is a complex(16).
    if (isIndirect(result) || isInMemory(result.type) || !holder.entries.empty()) return zeroedSlot(32);
    llvm::Type* type = memoryType(context.llvm(), result.type);
    llvm::Value* slot = stackSlot(context, type, result.name);
    store(context, {result.type, slot},
          {result.type, llvm::Constant::getNullValue(valueType(context.llvm(), result.type))});
    return slot;
  }

  void declareResult(const Symbol& result) {
    if (!resultAddress) resultAddress = reserveResult(result);
    const bool takesLength = result.type.isCharacter() && result.lengthKind == typed::LengthKind::Assumed;
    Variable storage =
        declaredAt(context, result, resultAddress, takesLength ? values[1] : declaredLength(context, result));
    if (!holder.entries.empty()) storage.access.aliasTag = nullptr;
    context.variables[&result] = storage;
    if (isIndirect(result))
      nullify(context, holderOf(context, result));
    else
      initialize(context, storage);
    if (&result == entry.result) applyPresets(context, result, storage);
  }

  Context& context;
  const Procedure& entry;
  const Procedure& holder;
  const Signature signature;
  llvm::SmallVector<llvm::Value*, 16> values;
  llvm::Value* resultAddress = nullptr;
};

void emitReturn(Context& context, llvm::Value* value) {
  if (value)
    context.builder.CreateRet(value);
  else
    context.builder.CreateRetVoid();
}

/// Stops the program if a procedure that is not RECURSIVE is entered while it is running.
void checkRecursion(Context& context, const Procedure& procedure) {
  const LowerOptions& options = context.options();
  if (!options.checkRecursion || options.allRecursive || procedure.isRecursive ||
      procedure.kind == ProcedureKind::Program || procedure.kind == ProcedureKind::BlockData)
    return;
  auto& builder = context.builder;
  llvm::GlobalVariable*& flag = context.file.runningFlags[&procedure];
  if (!flag)
    flag = new llvm::GlobalVariable(context.file.module, builder.getInt1Ty(), /*isConstant=*/false,
                                    llvm::GlobalValue::PrivateLinkage, builder.getFalse(), "ufort.running");
  context.location = procedure.symbol->range.begin;
  failIf(context, builder.CreateLoad(builder.getInt1Ty(), flag),
         "'" + toText(*procedure.symbol) + "' is called while it is running, but is not RECURSIVE");
  builder.CreateStore(builder.getTrue(), flag);
  addCleanup(context, [&builder, flag = flag] { builder.CreateStore(builder.getFalse(), flag); });
}

/// Lowers `context.procedure`, as it runs when it is called through `entry`.
HostFrame::Activation lowerBody(Context& context, const Procedure& entry) {
  const Procedure& procedure = *context.procedure;
  HostFrame::Activation activation{&context};
  describeFunction(context, entry);
  FunctionBuilder function(context, entry);
  llvm::Value* returned = nullptr;
  {
    const CleanupScope scope(context);
    checkRecursion(context, procedure);
    openIeeeScope(context);
    for (const Symbol* symbol : procedure.scope->symbols) function.declare(*symbol);
    describeVariables(context, entry);
    function.reserveLabelNumber();
    context.scopeDepths[procedure.scope] = context.cleanups.size();
    context.returnTarget = newTarget(context, "return");

    llvm::BasicBlock* body = newBlock(context, "body");
    if (entry.container) context.entryStart = newBlock(context, entry.symbol->name);
    activation.entered = context.builder.CreateBr(entry.container ? context.entryStart : body);
    continueAt(context, body);
    lowerBlock(context, procedure.body);
    continueAt(context, context.returnTarget.block);
    setLocation(context, procedure.end.begin);
    returned = function.returnedValue();
  }
  emitReturn(context, returned);
  activation.leaving = context.builder.GetInsertBlock()->getTerminator();
  return activation;
}

void defineInternalProcedures(FileContext& file, const Procedure& host, HostFrame* frame) {
  for (const Procedure* internal : host.scope->contained) {
    llvm::Function& function = *file.functions.lookup(internal);
    Context context(file, function, internal);
    context.frame = frame;
    if (frame) context.frameAddress = function.getArg(function.arg_size() - 1);
    lowerBody(context, *internal);
    finishFunction(context);
  }
}

void defineMain(FileContext& file, llvm::Function& program) {
  llvm::LLVMContext& llvm = file.module.getContext();
  auto* main = llvm::Function::Create(RuntimeSignature<int(int, char**)>::get(llvm),
                                      llvm::Function::ExternalLinkage, "main", file.module);
  main->setDoesNotRecurse();
  Context context(file, *main, nullptr);
  CALL_RUNTIME(context, ufort_start, main->getArg(0), main->getArg(1));
  const ProcessSettings& settings = file.options.process;
  if (settings.swapsBytes) CALL_RUNTIME(context, ufort_swap_bytes);
  if (settings.tracesFaults) CALL_RUNTIME(context, ufort_trace_faults);
  if (settings.traps != 0) CALL_RUNTIME(context, ufort_trap, context.index(settings.traps));
  // `main` has no lines, and would lose those of what is inlined into it.
  llvm::CallInst* call = context.builder.CreateCall(&program);
  if (file.options.debugInfo) call->setIsNoInline();
  CALL_RUNTIME(context, ufort_finish);
  context.builder.CreateRet(context.builder.getInt32(0));
}

void defineMainProgram(FileContext& file, const Procedure& program) {
  defineInternalProcedures(file, program, nullptr);
  Context context(file, *file.functions.lookup(&program), &program);
  context.function.setDoesNotRecurse();
  lowerBody(context, program);
  finishFunction(context);
  defineMain(file, context.function);
}

} // namespace

void declareProcedure(FileContext& file, const Procedure& procedure) {
  if (procedure.kind == ProcedureKind::Program) {
    declareFunction(file, procedure, "MAIN__", llvm::Function::InternalLinkage);
  } else if (procedure.origin == typed::ProcedureOrigin::Internal) {
    declareFunction(file, procedure, localLinkName(*procedure.scope->parent, procedure.symbol->name),
                    llvm::Function::InternalLinkage);
  } else if (procedure.symbol && !procedure.symbol->linkName.empty()) {
    declareNamed(file, procedure);
  }
  if (procedure.container) return;
  for (const Procedure* entry : procedure.entries) declareProcedure(file, *entry);
  for (const Procedure* internal : procedure.scope->contained) declareProcedure(file, *internal);
}

void defineProcedure(FileContext& file, const Procedure& procedure) {
  if (procedure.kind == ProcedureKind::Program) return defineMainProgram(file, procedure);
  // BLOCK DATA has a function only if it has a name, by which EXTERNAL can pull it out of a library.
  if (!file.functions.contains(&procedure) || !requireFewCopies(file, procedure)) return;

  HostFrame frame;
  std::deque<Context> contexts;
  llvm::SmallVector<const Procedure*, 1> entries{&procedure};
  llvm::append_range(entries, procedure.entries);
  const bool isHost = !procedure.scope->contained.empty();
  for (const Procedure* entry : entries) {
    Context& context = contexts.emplace_back(file, *file.functions.lookup(entry), &procedure);
    if (isHost)
      context.frameAddress =
          stackSlot(context, llvm::ArrayType::get(context.builder.getInt64Ty(), 0), "frame");
    context.frame = isHost ? &frame : nullptr;
    frame.activations.push_back(lowerBody(context, *entry));
  }
  if (isHost) {
    defineInternalProcedures(file, procedure, &frame);
    fillFrame(frame);
  }
  for (Context& context : contexts) finishFunction(context);
}

llvm::Function* defineStatementFunction(FileContext& file, const Procedure& procedure) {
  if (llvm::Function* known = file.functions.lookup(&procedure)) return known;
  llvm::Function* function = declareFunction(file, procedure, procedure.symbol->name + ".statement",
                                             llvm::Function::InternalLinkage);
  Context context(file, *function, nullptr);
  FunctionBuilder builder(context, procedure);
  llvm::Value* returned = nullptr;
  {
    const CleanupScope scope(context);
    for (const Symbol* dummy : procedure.dummies) builder.declare(*dummy);
    builder.declare(*procedure.result);
    store(context, storageOf(context, *procedure.result), lowerScalar(context, *procedure.expression));
    returned = builder.returnedValue();
  }
  emitReturn(context, returned);
  finishFunction(context);
  return function;
}

} // namespace ufort::codegen
