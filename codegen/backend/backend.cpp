#include "codegen/backend/backend.h"

#include "codegen/backend/kept_ir.h"
#include "codegen/backend/optimize.h"
#include "codegen/backend/target.h"
#include "codegen/backend/tuning.h"
#include "codegen/backend/vector_math.h"
#include "codegen/backend/wrapping.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Support/raw_ostream.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace ufort::codegen {
namespace {

void emitMachineCode(llvm::Module& module, llvm::TargetMachine& machine,
                     const llvm::TargetLibraryInfoImpl& library, llvm::CodeGenFileType type,
                     llvm::raw_pwrite_stream& out) {
  llvm::legacy::PassManager passes;
  passes.add(new llvm::TargetLibraryInfoWrapperPass(library));
  if (machine.addPassesToEmitFile(passes, out, nullptr, type))
    llvm::reportFatalInternalError("LLVM cannot emit code for this machine");
  passes.run(module);
}

} // namespace

Backend::Backend(llvm::StringRef sourcePath, BackendOptions options, OutputFormat format)
    : options(std::move(options)), format(format), machine(createTargetMachine(this->options)),
      context(std::make_unique<llvm::LLVMContext>()),
      ir(std::make_unique<llvm::Module>(sourcePath, *context)) {
  context->setDiscardValueNames(format == OutputFormat::Object);
  prepareModule(*ir, *machine, this->options);
}

Backend::~Backend() = default;

void Backend::embed(llvm::StringRef section, llvm::StringRef bytes) {
  llvm::Constant* contents = llvm::ConstantDataArray::getString(*context, bytes, /*AddNull=*/false);
  auto* variable = new llvm::GlobalVariable(*ir, contents->getType(), /*isConstant=*/true,
                                            llvm::GlobalValue::PrivateLinkage, contents, "embedded");
  variable->setSection(section);
  variable->setAlignment(llvm::Align(1));
  variable->setMetadata(llvm::LLVMContext::MD_exclude, llvm::MDNode::get(*context, {}));
  llvm::appendToCompilerUsed(*ir, {variable});
}

std::string Backend::emit() {
  // LLVM turns malformed IR into wrong code without a word, so always check.
  if (llvm::verifyModule(*ir, &llvm::errs())) llvm::reportFatalInternalError("ufort generated invalid IR");
  addTargetAttributes(*ir, *machine, options);
  if (options.wrapsIntegers) letAllArithmeticWrap(*ir);
  const bool keepsIr = options.acrossFiles != AcrossFiles::No && format == OutputFormat::Object;
  if (const std::string kept = keepsIr ? keepIr(*ir, *machine, options) : ""; !kept.empty())
    embed(keptIrSection, kept);
  std::string bytes = optimizeAndEmit();
  if (keepsIr) sealKeptIr(bytes);
  return bytes;
}

std::optional<std::string> Backend::emitJoined(llvm::ArrayRef<llvm::StringRef> bitcodes,
                                               NameTest isNamedElsewhere) {
  if (!joinIr(*ir, bitcodes, isNamedElsewhere)) return std::nullopt;
  bindDefinitionsLocally(*ir, options);
  return optimizeAndEmit();
}

std::string Backend::optimizeAndEmit() {
  tuneLlvm(*machine);
  llvm::TargetLibraryInfoImpl library(machine->getTargetTriple());
  if (options.vectorMath) addVectorMath(library, *machine, options.vectorLibrary);
  optimize(*ir, *machine, library, options);

  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream out(bytes);
  switch (format) {
  case OutputFormat::Object:
    emitMachineCode(*ir, *machine, library, llvm::CodeGenFileType::ObjectFile, out);
    break;
  case OutputFormat::Assembly:
    emitMachineCode(*ir, *machine, library, llvm::CodeGenFileType::AssemblyFile, out);
    break;
  case OutputFormat::Ir: ir->print(out, nullptr); break;
  }
  return std::string(bytes);
}

} // namespace ufort::codegen
