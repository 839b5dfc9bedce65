#include "codegen/backend/optimize.h"

#include "codegen/backend/complex_lanes.h"
#include "codegen/backend/constant_powers.h"
#include "codegen/backend/fixed_shapes.h"
#include "codegen/backend/guarded_sums.h"
#include "codegen/backend/long_blocks.h"
#include "codegen/backend/masked_math.h"
#include "codegen/backend/rolled_loops.h"
#include "codegen/backend/unfused_sums.h"
#include "codegen/backend/wide_rows.h"
#include "codegen/backend/wrapping.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>

namespace ufort::codegen {
namespace {

llvm::OptimizationLevel pipelineLevel(OptimizationLevel level) {
  switch (level) {
  case OptimizationLevel::None: return llvm::OptimizationLevel::O0;
  case OptimizationLevel::Less: return llvm::OptimizationLevel::O1;
  case OptimizationLevel::Default: return llvm::OptimizationLevel::O2;
  case OptimizationLevel::Aggressive: return llvm::OptimizationLevel::O3;
  case OptimizationLevel::Size: return llvm::OptimizationLevel::Os;
  }
  llvm_unreachable("unknown optimization level");
}

llvm::PipelineTuningOptions tuning(const BackendOptions& options) {
  const bool forSpeed =
      options.level == OptimizationLevel::Default || options.level == OptimizationLevel::Aggressive;
  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = forSpeed && options.vectorize;
  tuning.SLPVectorization = forSpeed && options.vectorize;
  tuning.LoopInterleaving = forSpeed;
  tuning.LoopUnrolling = forSpeed;
  tuning.CallGraphProfile = false;
  return tuning;
}

void addOwnPasses(llvm::PassBuilder& builder, const BackendOptions& options) {
  const bool vectorizes = tuning(options).LoopVectorization;
  const bool mayApproximate = options.vectorMath;
  builder.registerPipelineEarlySimplificationEPCallback([](llvm::ModulePassManager& passes, auto...) {
    passes.addPass(FixedShapesPass());
    passes.addPass(llvm::createModuleToFunctionPassAdaptor(WrappingPass()));
  });
  builder.registerLateLoopOptimizationsEPCallback(
      [](llvm::LoopPassManager& passes, llvm::OptimizationLevel) { passes.addPass(RolledLoopsPass()); });
  builder.registerVectorizerStartEPCallback([=](llvm::FunctionPassManager& passes, llvm::OptimizationLevel) {
    passes.addPass(LongBlocksPass());
    if (mayApproximate) passes.addPass(ConstantPowersPass());
    if (vectorizes) passes.addPass(GuardedSumsPass());
    if (vectorizes) passes.addPass(WideRowsPass());
    passes.addPass(UnfusedSumsPass());
  });
  builder.registerVectorizerEndEPCallback([=](llvm::FunctionPassManager& passes, llvm::OptimizationLevel) {
    if (vectorizes) passes.addPass(ComplexLanesPass());
  });
  // Again, because a long chain of arithmetic sinks back into one block.
  builder.registerOptimizerLastEPCallback([=](llvm::ModulePassManager& passes, auto...) {
    passes.addPass(llvm::createModuleToFunctionPassAdaptor(LongBlocksPass()));
    // Any earlier, and its branches would be flattened again.
    if (vectorizes && mayApproximate)
      passes.addPass(llvm::createModuleToFunctionPassAdaptor(MaskedMathPass()));
  });
}

/// Inlining takes time in proportion to the size of the caller, for each call. Those in loops are still worth
/// it.
void limitInlining(llvm::Function& caller) {
  constexpr size_t mostInlinedCalls = 1000;
  llvm::SmallVector<llvm::CallInst*> calls;
  for (llvm::Instruction& instruction : llvm::instructions(caller))
    if (auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction))
      if (call->getCalledFunction() && !call->getCalledFunction()->isDeclaration()) calls.push_back(call);
  if (calls.size() <= mostInlinedCalls) return;
  const llvm::DominatorTree dominators(caller);
  const llvm::LoopInfo loops(dominators);
  for (llvm::CallInst* call : calls)
    if (!loops.getLoopFor(call->getParent())) call->setIsNoInline();
}

/// LLVM would shrink an integer that is set to one constant to a flag. A loop up to `n + 1` then ends on a
/// function of that flag, from which it can no longer count the trips.
void keepIntegerWhole(llvm::GlobalVariable& variable) {
  if (variable.hasLocalLinkage() && variable.getValueType()->isIntegerTy() &&
      llvm::any_of(variable.users(), llvm::IsaPred<llvm::StoreInst>))
    variable.setExternallyInitialized(true);
}

} // namespace

void optimize(llvm::Module& module, llvm::TargetMachine& machine, const llvm::TargetLibraryInfoImpl& library,
              const BackendOptions& options) {
  // Lowering emits nothing that needs a pass, so -O0 does not even set one up.
  if (options.level == OptimizationLevel::None) return;

  for (llvm::Function& function : module) limitInlining(function);
  for (llvm::GlobalVariable& variable : module.globals()) keepIntegerWhole(variable);

  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipping(/*DebugLogging=*/false);
  if (llvm::any_of(module, [](const llvm::Function& function) { return function.hasOptNone(); }))
    skipping.registerCallbacks(callbacks);

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraph;
  llvm::ModuleAnalysisManager modules;
  llvm::PassBuilder builder(&machine, tuning(options), std::nullopt, &callbacks);
  addOwnPasses(builder, options);
  // The first registration wins, so this must come before the defaults.
  functions.registerPass([&] { return llvm::TargetLibraryAnalysis(library); });
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(callGraph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, callGraph, modules);
  builder.buildPerModuleDefaultPipeline(pipelineLevel(options.level)).run(module, modules);
}

} // namespace ufort::codegen
