#include "codegen/backend/kept_ir.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>
#include <llvm/Object/ObjectFile.h>
#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/xxhash.h>
#include <llvm/Target/TargetMachine.h>

namespace ufort::codegen {
namespace {

using llvm::expectedToOptional;
using llvm::StringRef;
using llvm::object::SymbolRef;

// The section is five lines, and then the bitcode: the seal with `+` if -flto asked and `-` if not, the
// maker, the settings, and the small and the hot names. The maker's number changes whenever alias tags or
// link facts change their meaning.
constexpr StringRef maker = "ufort IR 1, LLVM " LLVM_VERSION_STRING;
constexpr size_t sealLength = 16;

std::string sealOf(const llvm::object::ObjectFile& object) {
  uint64_t sum = 0;
  for (const SymbolRef& symbol : object.symbols())
    if (const uint32_t flags = expectedToOptional(symbol.getFlags()).value_or(0);
        flags & SymbolRef::SF_Global)
      sum += llvm::xxh3_64bits(
          (expectedToOptional(symbol.getName()).value_or("") + " " + llvm::Twine(flags)).str());
  return llvm::utohexstr(sum, /*LowerCase=*/true, sealLength);
}

StringRef sectionOf(const llvm::object::ObjectFile& object) {
  for (const llvm::object::SectionRef& section : object.sections())
    if (expectedToOptional(section.getName()) == keptIrSection)
      return expectedToOptional(section.getContents()).value_or("");
  return "";
}

bool addGuard(llvm::Module& module) {
  const auto values = module.global_values();
  const auto defined = llvm::find_if(values, [](const llvm::GlobalValue& value) {
    return value.hasExternalLinkage() && !value.isDeclaration();
  });
  if (defined == values.end()) return false;
  llvm::Constant* zero = llvm::ConstantInt::getFalse(module.getContext());
  auto* guard =
      new llvm::GlobalVariable(module, zero->getType(), /*isConstant=*/true,
                               llvm::GlobalValue::ExternalLinkage, zero, defined->getName() + guardSuffix);
  guard->setVisibility(llvm::GlobalValue::HiddenVisibility);
  return true;
}

void writeNames(llvm::Module& module, llvm::raw_ostream& out) {
  constexpr unsigned mostUnoptimizedInstructions = 200;
  llvm::SetVector<StringRef> hot;
  for (llvm::Function& function : module) {
    if (function.isDeclaration()) continue;
    if (function.hasExternalLinkage() && function.getInstructionCount() <= mostUnoptimizedInstructions)
      out << function.getName() << ' ';
    const llvm::LoopInfo loops((llvm::DominatorTree(function)));
    for (const llvm::Instruction& instruction : llvm::instructions(function)) {
      const auto* call = llvm::dyn_cast<llvm::CallBase>(&instruction);
      const auto* callee = call ? llvm::dyn_cast<llvm::Function>(call->getCalledOperand()) : nullptr;
      if (callee && callee->isDeclaration() && loops.getLoopFor(call->getParent()))
        hot.insert(callee->getName());
    }
  }
  out << '\n' << llvm::join(hot, " ") << '\n';
}

std::vector<std::string> namesIn(StringRef line) {
  llvm::SmallVector<StringRef> names;
  llvm::SplitString(line, names);
  return {names.begin(), names.end()};
}

} // namespace

std::string keepIr(llvm::Module& module, const llvm::TargetMachine& machine, const BackendOptions& options) {
  // Such a procedure is most likely a table, and is slow to compile twice.
  const bool hasGiant = llvm::any_of(module, [](const llvm::Function& function) {
    constexpr unsigned mostInstructions = 100'000;
    return function.getInstructionCount() > mostInstructions;
  });
  if ((hasGiant && options.acrossFiles != AcrossFiles::AskedFor) || !addGuard(module)) return "";
  std::string contents(sealLength, '0');
  llvm::raw_string_ostream out(contents);
  out << (options.acrossFiles == AcrossFiles::AskedFor ? '+' : '-') << '\n' << maker << '\n';
  out << llvm::formatv("{0} {1} {2} {3} {4}\n", static_cast<int>(options.level), int(options.vectorize),
                       int(options.vectorMath), machine.getTargetCPU(), machine.getTargetFeatureString());
  writeNames(module, out);
  llvm::WriteBitcodeToFile(module, out);
  return contents;
}

void sealKeptIr(std::string& object) {
  const auto file = llvm::cantFail(llvm::object::ObjectFile::createObjectFile({object, ""}));
  if (const StringRef section = sectionOf(*file); !section.empty())
    llvm::copy(sealOf(*file), object.begin() + (section.data() - object.data()));
}

std::optional<KeptIr> keptIrOf(const llvm::object::ObjectFile& object) {
  llvm::SmallVector<StringRef, 6> parts;
  sectionOf(object).split(parts, '\n', 5);
  if (parts.size() != 6 || parts[1] != maker || !parts[0].starts_with(sealOf(object))) return std::nullopt;
  return KeptIr{parts[2].str(), parts[0].ends_with("+"), namesIn(parts[3]), namesIn(parts[4]),
                parts[5].str()};
}

void applySettings(StringRef settings, BackendOptions& options) {
  llvm::SmallVector<StringRef, 5> words;
  settings.split(words, ' ');
  words.resize(5);
  options.level = OptimizationLevel::Aggressive;
  for (const auto level : {OptimizationLevel::Less, OptimizationLevel::Default, OptimizationLevel::Size})
    if (words[0] == std::to_string(static_cast<int>(level))) options.level = level;
  options.vectorize = words[1] == "1";
  options.vectorMath = words[2] == "1";
  options.cpu = words[3].str();
  options.features = {words[4].str()};
}

} // namespace ufort::codegen
