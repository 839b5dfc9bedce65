#include "codegen/procedures/calls.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/procedures/arguments.h"
#include "codegen/procedures/bridge.h"
#include "codegen/procedures/c_abi.h"
#include "codegen/procedures/definitions.h"
#include "codegen/procedures/host_frame.h"
#include "codegen/procedures/linkage.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/descriptor.h"
#include "sema/typed/bindings.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Expr;
using typed::Procedure;
using typed::Symbol;

constexpr Error<typed::Symbol, int64_t> expandsTooFar{
    "limit", "the statement function '{0}' comes to more than {1} operations; make it an internal function"};

constexpr int64_t largestInlineExpansion = 1000;
constexpr int64_t largestExpansion = 1'000'000;

/// The interface that a call implies when none is declared. Its dummies promise nothing.
class ImpliedInterface {
public:
  explicit ImpliedInterface(const typed::Call& call) : symbols(call.arguments.size()) {
    for (auto [dummy, actual] : llvm::zip(symbols, call.arguments)) {
      dummies.push_back(actual ? &dummy : nullptr);
      if (!actual) continue;
      if (isProcedure(*actual)) dummy.kind = typed::SymbolKind::Procedure;
      const auto* literal = llvm::dyn_cast<typed::Literal>(actual);
      if (!literal || !literal->isHollerith) dummy.type = actual->type.declared();
      dummy.bounds = anySize;
      dummy.attributes.add(Attribute::Target);
    }
    procedure.dummies = dummies;
    if (call.type.isNone()) return;
    const Symbol& callee = *wholeSymbol(*call.callee);
    result.type = call.type;
    result.length = callee.length;
    procedure.result = &result;
  }
  ImpliedInterface(const ImpliedInterface&) = delete;
  ImpliedInterface& operator=(const ImpliedInterface&) = delete;

  Procedure procedure;

private:
  typed::Bounds anySize;
  Symbol result;
  std::vector<Symbol> symbols;
  std::vector<Symbol*> dummies;
};

/// The procedure that a name stands for, if this file has its code.
const Procedure* definitionOf(const FileContext& file, const Symbol& symbol) {
  if (symbol.isDummy() || symbol.isPointer()) return nullptr;
  const Procedure* own = symbol.procedure();
  if (own && own->symbol == &symbol && (own->expression || file.functions.contains(own))) return own;
  return file.externals.lookup(symbol.linkName);
}

/// Old programs pass storage of one type for another. Within the callee that is harmless, but if it were
/// inlined the alias tags of the two types would contradict each other.
bool passesOtherTypes(const typed::Call& call, const Procedure& definition) {
  const auto family = [](const typed::Type& type) {
    return std::pair(type.isReal() || type.isComplex(), type.kind);
  };
  return llvm::any_of(llvm::zip(call.arguments, definition.dummies), [&](const auto& pair) {
    const auto [actual, dummy] = pair;
    return actual && dummy && !dummy->isProcedure() &&
           (family(actual->type) != family(dummy->type) ||
            (dummy->type.isDerived() && !sameType(actual->type, dummy->type)));
  });
}

bool dependsOnArguments(const Symbol& result) {
  const auto varies = [](const Expr* expr) { return expr && !expr->value; };
  return varies(result.length) || llvm::any_of(result.bounds, [&](const typed::Bounds& bounds) {
           return varies(bounds.lower) || varies(bounds.upper);
         });
}

/// The result's length and shape, without its address. They are expressions in terms of the dummies.
Variable describeResult(Context& context, const typed::Call& call, const Procedure& interface,
                        const Signature& signature, llvm::ArrayRef<llvm::Value*> values) {
  const Symbol& result = *interface.result;
  Bindings dummies(context.variables);
  if (call.interface && dependsOnArguments(result)) {
    for (const Symbol* symbol : interface.scope->symbols) {
      const auto* dummy = llvm::find(interface.dummies, symbol);
      if (dummy != interface.dummies.end())
        dummies.bind(*symbol, receiveDummy(context, *symbol,
                                           signature.parameters[dummy - interface.dummies.begin()], values));
    }
  }
  llvm::Value* length = declaredLength(context, result);
  if (!length && result.type.isCharacter() && result.lengthKind != typed::LengthKind::Deferred) {
    const Symbol& callee = *wholeSymbol(*call.callee);
    length = callee.isDummy() ? storageOf(context, callee).length
                              : context.index(std::max<int64_t>(call.type.length, 0));
  }
  if (isIndirect(result)) return {result.type, nullptr, length};
  return contiguousVariable(context, result.type, nullptr, length,
                            explicitShape(context, result, nullptr, length).extents());
}

struct Outcome {
  /// What came back in registers.
  Value value;
  /// Otherwise the result's data, or for a pointer or allocatable its holder.
  Variable storage;
};

void reserveResult(Context& context, const Symbol& result, Variable& storage, const Variable* destination) {
  if (isIndirect(result)) {
    storage.address = stackSlot(context, holderType(context.llvm(), result), "result");
  } else if (destination) {
    checkConformance(context, destination->extents(), storage.extents());
    storage = *destination;
  } else {
    storage = temporary(context, result.type, storage.length, storage.extents());
  }
}

/// What the linker's name for a procedure stands for.
llvm::Value* declaredCode(FileContext& file, const Symbol& symbol) {
  // Each call has a type of its own, so the one that is declared matters little.
  llvm::FunctionType* type = llvm::FunctionType::get(llvm::Type::getVoidTy(file.module.getContext()), false);
  if (symbol.procedure())
    type = signatureOf(file.module, *symbol.procedure(), false, conventionOf(symbol)).type;
  return file.module.getOrInsertFunction(symbol.linkName, type).getCallee();
}

/// The code that a call goes to, which this file does not define.
llvm::Value* lowerOutsideCallee(Context& context, const typed::Call& call) {
  const Symbol& symbol = *wholeSymbol(*call.callee);
  const bool isIndirect = symbol.isDummy() || symbol.isPointer();
  if (call.interface) (isIndirect ? noteIndirectUse : noteNamedUse)(context.file, symbol, *call.interface);
  if (!isIndirect) return declaredCode(context.file, symbol);
  llvm::Value* code = lowerProcedureAddress(context, *call.callee);
  if (symbol.isPointer()) checkHasData(context, symbol, code);
  return code;
}

/// The code in ufort's own convention for a procedure that is passed as an argument; null if none is known.
llvm::Value* bodyOf(Context& context, const Expr& actual) {
  const Symbol* symbol = wholeSymbol(actual);
  if (!symbol || symbol->isPointer()) return nullptr;
  if (symbol->isDummy()) return context.bodies.lookup(symbol);
  const Procedure* definition = definitionOf(context.file, *symbol);
  if (!definition)
    return conventionOf(*symbol) == Convention::Own ? declaredCode(context.file, *symbol) : nullptr;
  return definition->expression || takesFrame(*definition) ? nullptr
                                                           : context.file.functions.lookup(definition);
}

/// gfortran's procedures leave it to their callers to deallocate what they have as INTENT(OUT).
void deallocateOutputs(Context& context, const Procedure& interface, const Signature& signature,
                       llvm::ArrayRef<llvm::Value*> values) {
  for (auto [dummy, parameter] : llvm::zip(interface.dummies, signature.parameters)) {
    if (parameter.passing != Passing::Holder || !dummy->isAllocatable() ||
        dummy->intent != typed::Intent::Out)
      continue;
    const Holder holder{dummy, values[parameter.position]};
    ifThen(context, context.builder.CreateIsNotNull(holder.address), [&] {
      destroyHeld(context, holder);
      nullify(context, holder);
    });
  }
}

/// Whatever a binding's interface is, the code in a table takes what a module procedure would.
Signature boundSignature(const llvm::Module& module, Procedure interface) {
  interface.origin = typed::ProcedureOrigin::Module;
  return signatureOf(module, interface, false);
}

llvm::Value* dispatch(Context& context, const typed::Call& call, const Signature& signature,
                      llvm::ArrayRef<llvm::Value*> values) {
  const typed::Binding& binding = *call.bound.binding;
  const auto position = passedPosition(binding.object, *call.interface);
  const typed::Expr& object = *call.bound.object;
  if (!position) return loadBinding(context, lowerTypeWord(context, object), binding);
  return loadBinding(context, values[*signature.parameters[*position].length], binding);
}

Outcome emitCall(Context& context, const typed::Call& call, const Procedure& interface,
                 const Variable* destination) {
  const bool isDispatched = call.bound.isDispatched();
  const Procedure* definition =
      isDispatched ? nullptr : definitionOf(context.file, *wholeSymbol(*call.callee));
  const bool withFrame = definition && takesFrame(*definition);
  const Signature signature = isDispatched ? boundSignature(context.file.module, interface)
                                           : signatureOf(context.file.module, interface, withFrame);
  // The object of a procedure component may be an argument too, and is evaluated once.
  Bindings object(context.evaluated);
  if (const Expr* base = parentOf(*call.callee); base && llvm::is_contained(call.arguments, base))
    object.bind(*base, lowerVariable(context, *base));
  llvm::SmallVector<llvm::Value*, 16> values;
  for (llvm::Type* type : signature.type->params()) values.push_back(llvm::Constant::getNullValue(type));
  for (auto [dummy, parameter, actual] : llvm::zip(interface.dummies, signature.parameters, call.arguments)) {
    if (dummy) passArgument(context, interface, *dummy, parameter, actual, values);
    if (llvm::Value* body = parameter.body && actual ? bodyOf(context, *actual) : nullptr)
      values[*parameter.body] = body;
  }
  shareSelectedRanks(context);
  if (withFrame) values.back() = context.frameAddress;

  Outcome outcome;
  if (signature.returning == Returning::Memory || signature.returning == Returning::Address) {
    outcome.storage = describeResult(context, call, interface, signature, values);
    reserveResult(context, *interface.result, outcome.storage, destination);
  }
  if (signature.returning == Returning::Memory) {
    values[0] = outcome.storage.address;
    if (outcome.storage.length) values[1] = outcome.storage.length;
  }

  llvm::Value* code = isDispatched ? dispatch(context, call, signature, values)
                      : definition ? context.file.functions.lookup(definition)
                                   : lowerOutsideCallee(context, call);
  const bool isForeign =
      !definition && !isDispatched && conventionOf(*wholeSymbol(*call.callee)) == Convention::Gfortran;
  if (isForeign) deallocateOutputs(context, interface, signature, values);
  const auto take = [&](llvm::CallInst* instruction) -> llvm::Value* {
    const bool isVoid = instruction->getType()->isVoidTy();
    if (signature.returning == Returning::Address && !isVoid)
      context.builder.CreateStore(instruction, outcome.storage.address);
    return isVoid || signature.returning == Returning::Address ? context.index(0)
                                                               : static_cast<llvm::Value*>(instruction);
  };
  const auto callOwn = [&](llvm::Value* body) {
    llvm::CallInst* instruction = context.builder.CreateCall(signature.type, body, values);
    instruction->setAttributes(signature.attributes);
    if (definition && definition != &interface && passesOtherTypes(call, *definition))
      instruction->setIsNoInline();
    if (isForeign && context.options().optimize)
      instruction->addFnAttr(argumentTypesOf(context.file, interface));
    return take(instruction);
  };
  const auto callForeign = [&] {
    return take(callAcrossBridge(context, interface, signature, values, outcome.storage, code));
  };

  llvm::Value* returned = nullptr;
  if (!isForeign || !conventionsDiffer(interface))
    returned = callOwn(code);
  else if (llvm::Value* body = context.bodies.lookup(wholeSymbol(*call.callee)))
    returned =
        choose(context, context.builder.CreateIsNotNull(body), [&] { return callOwn(body); }, callForeign);
  else
    returned = callForeign();
  if (signature.returning == Returning::LabelNumber) outcome.value = {typed::Type::integer(), returned};
  if (signature.returning == Returning::Registers)
    outcome.value = fromRegisters(context, interface.result->type, returned);
  return outcome;
}

bool isCalled(const Expansion& expansion) {
  return expansion.isClosed && expansion.size > largestInlineExpansion;
}

Expansion expansionOf(FileContext& file, const Procedure& function) {
  if (const auto known = file.expansions.find(&function); known != file.expansions.end())
    return known->second;
  const auto isPlain = [](const Symbol* symbol) { return !isInMemory(symbol->type); };
  Expansion expansion{0, llvm::all_of(function.dummies, isPlain) && isPlain(function.result)};
  anyPart(*function.expression, [&](const Expr& part) {
    ++expansion.size;
    const auto* name = llvm::dyn_cast<typed::Name>(&part);
    if (!name || llvm::is_contained(function.dummies, name->symbol)) return false;
    const Procedure* inner = name->symbol->procedure();
    const Expansion nested = inner && inner->expression ? expansionOf(file, *inner) : Expansion{0, false};
    if (!isCalled(nested)) expansion.size = std::min(expansion.size + nested.size, 2 * largestExpansion);
    expansion.isClosed &= nested.isClosed;
    return false;
  });
  return file.expansions[&function] = expansion;
}

Value expandStatementFunction(Context& context, const typed::Call& call) {
  const Procedure& function = *call.interface;
  const Expansion expansion = expansionOf(context.file, function);
  if (isCalled(expansion)) {
    defineStatementFunction(context.file, function);
    return emitCall(context, call, function, nullptr).value;
  }
  if (expansion.size > largestExpansion) {
    context.file.diagnostics.report(call.range, expandsTooFar, *function.symbol, largestExpansion);
    return load(context,
                temporary(context, call.type, call.type.isCharacter() ? context.index(0) : nullptr, {}));
  }
  // All are evaluated before any is bound, since an argument may refer to this function too.
  llvm::SmallVector<Variable, 4> arguments;
  for (auto [dummy, actual] : llvm::zip(function.dummies, call.arguments))
    arguments.push_back(inMemory(context, applyCast(context, lowerScalar(context, *actual), dummy->type)));
  Bindings dummies(context.variables);
  for (auto [dummy, argument] : llvm::zip(function.dummies, arguments)) dummies.bind(*dummy, argument);
  const Value result = applyCast(context, lowerScalar(context, *function.expression), call.type);
  return isInMemory(result.type)
             ? load(context, cloneToTemporary(context, arrayOf(context, inMemory(context, result))))
             : result;
}

} // namespace

Holder lowerHeldResult(Context& context, const typed::Call& call) {
  const Symbol& result = *call.interface->result;
  const Variable storage = emitCall(context, call, *call.interface, nullptr).storage;
  const Holder holder{&result, storage.address, storage.length,
                      result.isProcedure() ? Access{} : accessOf(context.file, result)};
  if (!result.isAllocatable()) return holder;
  if (context.options().checkBounds) checkHasData(context, result, heldAddress(context, holder));
  addCleanup(context, [&context, holder] { destroyHeld(context, holder); });
  return holder;
}

Variable lowerCallInMemory(Context& context, const typed::Call& call) {
  const Symbol& result = *call.interface->result;
  if (!isIndirect(result)) {
    Variable storage = emitCall(context, call, *call.interface, nullptr).storage;
    destroyLater(context, storage);
    return storage;
  }
  Variable data = heldData(context, lowerHeldResult(context, call));
  data.isTemporary = result.isAllocatable();
  for (Dimension& dimension : data.dimensions) dimension.lower = context.index(1);
  return data;
}

void lowerCallInto(Context& context, const typed::Call& call, const Variable& destination) {
  emitCall(context, call, *call.interface, &destination);
}

Value lowerScalarCall(Context& context, const typed::Call& call) {
  const Procedure* interface = call.interface;
  if (interface && interface->expression) return expandStatementFunction(context, call);
  if (interface && interface->result && isIndirect(*interface->result))
    return load(context, lowerCallInMemory(context, call));
  const Value value = lowerUnownedCall(context, call);
  destroyLater(context, {value.type, value.ir});
  return value;
}

Value lowerUnownedCall(Context& context, const typed::Call& call) {
  if (call.interface && call.interface->expression) return expandStatementFunction(context, call);
  const Outcome outcome = call.interface ? emitCall(context, call, *call.interface, nullptr)
                                         : emitCall(context, call, ImpliedInterface(call).procedure, nullptr);
  return outcome.storage.address ? load(context, outcome.storage) : outcome.value;
}

void callWith(Context& context, const Symbol& subroutine, llvm::ArrayRef<Variable> arguments,
              const typed::Binding* binding) {
  if (subroutine.procedure()->isElemental && arguments[0].rank() > 0)
    return forEachIndex(context, arguments[0].extents(), [&](Index index) {
      const auto elements = llvm::map_to_vector(
          arguments, [&](const Variable& array) { return elementAt(context, array, index); });
      callWith(context, subroutine, elements, binding);
    });

  // Each is given a name, so that it is passed as any other variable is.
  const std::array<typed::Bounds, runtime::maximumRank> bounds{};
  const std::vector<int64_t> extents(runtime::maximumRank, typed::unknown);
  std::vector<Symbol> symbols(arguments.size());
  std::vector<typed::Name> names(arguments.size());
  llvm::SmallVector<const Expr*, 8> actuals;
  Bindings variables(context.variables);
  for (auto [argument, symbol, name] : llvm::zip(arguments, symbols, names)) {
    name.symbol = &symbol;
    name.type = symbol.type = argument.type;
    name.extents = llvm::ArrayRef(extents).take_front(argument.rank());
    symbol.bounds = llvm::ArrayRef(bounds).take_front(argument.rank());
    if (argument.rank() > 0) symbol.shape = typed::ShapeKind::AssumedShape;
    variables.bind(symbol, argument);
    actuals.push_back(&name);
  }
  typed::Name callee;
  callee.symbol = &subroutine;
  typed::Call call;
  call.callee = &callee;
  call.interface = subroutine.procedure();
  call.arguments = actuals;
  if (binding) call.bound = {binding, actuals[*passedPosition(binding->object, *call.interface)]};
  const CleanupScope scope(context);
  emitCall(context, call, *call.interface, nullptr);
}

llvm::Constant* boundCode(FileContext& file, const Symbol& procedure) {
  if (const Procedure* definition = definitionOf(file, procedure)) return file.functions.lookup(definition);
  const Procedure& interface = *procedure.procedure();
  auto* code = llvm::cast<llvm::Constant>(declaredCode(file, procedure));
  if (conventionOf(procedure) == Convention::Own || !conventionsDiffer(interface)) return code;

  // An external procedure's name stands for gfortran's convention.
  const Signature signature = boundSignature(file.module, interface);
  auto* function = llvm::Function::Create(signature.type, llvm::Function::InternalLinkage,
                                          procedure.linkName + ".bound", file.module);
  function->setAttributes(signature.attributes);
  Context context(file, *function, nullptr);
  const auto values = llvm::to_vector_of<llvm::Value*>(llvm::make_pointer_range(function->args()));
  Variable result;
  if (hasDescribedResult(interface)) {
    typed::Name callee;
    callee.symbol = &procedure;
    typed::Call call;
    call.callee = &callee;
    call.interface = &interface;
    result = describeResult(context, call, interface, signature, values);
    result.address =
        signature.returning == Returning::Memory ? values[0] : stackSlot(context, context.builder.getPtrTy());
  }
  llvm::Value* returned = callAcrossBridge(context, interface, signature, values, result, code);
  if (signature.returning == Returning::Address && result.address)
    returned = context.builder.CreateLoad(context.builder.getPtrTy(), result.address);
  context.builder.CreateRet(function->getReturnType()->isVoidTy() ? nullptr : returned);
  finishFunction(context);
  return function;
}

llvm::Value* lowerProcedureAddress(Context& context, const Expr& expr) {
  if (llvm::isa<typed::Null>(expr)) return llvm::ConstantPointerNull::get(context.builder.getPtrTy());
  if (isPointer(expr)) return heldAddress(context, lowerHolder(context, expr));
  const Symbol& symbol = *wholeSymbol(expr);
  if (symbol.isDummy()) return storageOf(context, symbol).address;
  if (const Procedure* definition = definitionOf(context.file, symbol)) {
    if (definition->expression) return defineStatementFunction(context.file, *definition);
    return takesFrame(*definition)
               ? trampolineTo(context, *definition)
               : addressOf(context.file, *definition, context.file.functions.lookup(definition));
  }
  llvm::Value* code = declaredCode(context.file, symbol);
  if (conventionOf(symbol) == Convention::Own) return addressOf(context.file, *symbol.procedure(), code);
  if (symbol.procedure()) noteNamedUse(context.file, symbol, *symbol.procedure());
  return code;
}

} // namespace ufort::codegen
