#include "codegen/backend/target.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Module.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Host.h>

namespace ufort::codegen {
namespace {

llvm::Triple hostTriple() { return llvm::Triple(llvm::sys::getDefaultTargetTriple()); }

const llvm::Target& hostTarget() {
  static const llvm::Target* const target = [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
    std::string problem;
    const llvm::Target* found = llvm::TargetRegistry::lookupTarget(hostTriple(), problem);
    if (!found) llvm::reportFatalInternalError(llvm::StringRef(problem));
    return found;
  }();
  return *target;
}

std::unique_ptr<llvm::MCSubtargetInfo> baselineSubtarget() {
  return std::unique_ptr<llvm::MCSubtargetInfo>(hostTarget().createMCSubtargetInfo(hostTriple(), "", ""));
}

std::string processorName(const std::string& option) {
  return option == "native" ? llvm::sys::getHostCPUName().str() : option;
}

std::string targetProcessor(const BackendOptions& options) {
  if (!options.cpu.empty()) return processorName(options.cpu);
  return hostTriple().isX86_64() ? "x86-64" : "generic";
}

std::string targetFeatures(const BackendOptions& options) {
  std::vector<std::string> features;
  // A virtual machine may lack what its processor's model has, so ask for each feature.
  if (options.cpu == "native")
    for (const auto& [name, present] : llvm::sys::getHostCPUFeatures())
      features.push_back((present ? "+" : "-") + name.str());
  llvm::sort(features);
  // AMD's gathers and scatters are microcoded, and far slower than LLVM's model of them.
  if (llvm::StringRef(targetProcessor(options)).starts_with("znver"))
    llvm::append_values(features, "+prefer-no-gather", "+prefer-no-scatter");
  llvm::append_range(features, options.features);
  return llvm::join(features, ",");
}

llvm::CodeGenOptLevel codeGenLevel(OptimizationLevel level) {
  switch (level) {
  case OptimizationLevel::None: return llvm::CodeGenOptLevel::None;
  case OptimizationLevel::Less: return llvm::CodeGenOptLevel::Less;
  case OptimizationLevel::Default:
  case OptimizationLevel::Size: return llvm::CodeGenOptLevel::Default;
  case OptimizationLevel::Aggressive: return llvm::CodeGenOptLevel::Aggressive;
  }
  llvm_unreachable("unknown optimization level");
}

} // namespace

bool isProcessor(llvm::StringRef name) {
  if (name == "native") return true;
  if (!baselineSubtarget()->isCPUStringValid(name)) return false;
  if (!hostTriple().isX86_64()) return true;
  // The table also has the 32-bit processors.
  const std::unique_ptr<llvm::MCSubtargetInfo> subtarget(
      hostTarget().createMCSubtargetInfo(hostTriple(), name, ""));
  return subtarget->checkFeatures("+64bit");
}

bool isProcessorFeature(llvm::StringRef name) {
  return llvm::any_of(baselineSubtarget()->getAllProcessorFeatures(),
                      [&](const llvm::SubtargetFeatureKV& feature) { return name == feature.Key; });
}

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions& options) {
  llvm::TargetOptions targetOptions;
  targetOptions.UseInitArray = true;
  targetOptions.DebuggerTuning = llvm::DebuggerKind::GDB;
  targetOptions.MCOptions.AsmVerbose = true;
  const auto relocation = options.relocation == Relocation::Fixed ? llvm::Reloc::Static : llvm::Reloc::PIC_;
  // Under the medium model only large arrays need 64-bit addresses, and they may then total over 2 GB.
  const auto codeModel = hostTriple().isX86_64() ? llvm::CodeModel::Medium : llvm::CodeModel::Small;
  std::unique_ptr<llvm::TargetMachine> machine(
      hostTarget().createTargetMachine(hostTriple(), targetProcessor(options), targetFeatures(options),
                                       targetOptions, relocation, codeModel, codeGenLevel(options.level)));
  constexpr uint64_t largeDataBytes = 16 << 20;
  machine->setLargeDataThreshold(largeDataBytes);
  return machine;
}

void prepareModule(llvm::Module& module, const llvm::TargetMachine& machine, const BackendOptions& options) {
  module.setTargetTriple(machine.getTargetTriple());
  module.setDataLayout(machine.createDataLayout());
  if (options.relocation != Relocation::Fixed) module.setPICLevel(llvm::PICLevel::BigPIC);
  if (options.relocation == Relocation::Executable) module.setPIELevel(llvm::PIELevel::Large);
  // Calls to libm and memcpy then skip the procedure linkage table's extra jump.
  module.setRtLibUseGOT();
}

void addTargetAttributes(llvm::Module& module, const llvm::TargetMachine& machine,
                         const BackendOptions& options) {
  llvm::AttrBuilder attributes(module.getContext());
  attributes.addAttribute("target-cpu", machine.getTargetCPU());
  if (!machine.getTargetFeatureString().empty())
    attributes.addAttribute("target-features", machine.getTargetFeatureString());
  if (!options.tuneCpu.empty() || options.cpu.empty())
    attributes.addAttribute("tune-cpu", options.tuneCpu.empty() ? "generic" : processorName(options.tuneCpu));
  if (!options.vectorWidth.empty()) attributes.addAttribute("prefer-vector-width", options.vectorWidth);
  if (options.profiles) attributes.addAttribute("instrument-function-entry-inlined", "mcount");
  if (options.keepFramePointer || options.profiles || options.level == OptimizationLevel::None)
    attributes.addAttribute("frame-pointer", "all");
  if (options.level == OptimizationLevel::Size) attributes.addAttribute(llvm::Attribute::OptimizeForSize);
  attributes.addAttribute(llvm::Attribute::NoUnwind);
  attributes.addUWTableAttr(llvm::UWTableKind::Async);

  for (llvm::Function& function : module)
    if (!function.isDeclaration()) function.addFnAttrs(attributes);

  // gprof passes over a name with a period in it.
  for (llvm::Function& function : module) {
    if (!options.profiles || !function.hasLocalLinkage()) continue;
    std::string name = function.getName().str();
    llvm::replace(name, '.', '_');
    function.setName(name);
  }

  for (llvm::GlobalValue& value : module.global_values())
    if (options.visibility != Visibility::Default && !value.isDeclaration() && !value.hasLocalLinkage() &&
        !value.hasAppendingLinkage())
      value.setVisibility(options.visibility == Visibility::Hidden ? llvm::GlobalValue::HiddenVisibility
                                                                   : llvm::GlobalValue::ProtectedVisibility);

  bindDefinitionsLocally(module, options);
}

void bindDefinitionsLocally(llvm::Module& module, const BackendOptions& options) {
  // Nothing can take the place of what an executable defines.
  if (options.relocation == Relocation::SharedLibrary) return;
  for (llvm::GlobalValue& value : module.global_values())
    if (!value.isDeclaration() && !value.hasCommonLinkage()) value.setDSOLocal(true);
}

} // namespace ufort::codegen
