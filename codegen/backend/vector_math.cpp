#include "codegen/backend/vector_math.h"

#include <llvm/ADT/StringSet.h>
#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/StringSaver.h>
#include <llvm/Target/TargetMachine.h>

#include <vector>

namespace ufort::codegen {
namespace {

struct MathFunction {
  const char* name;
  const char* parameters = "v"; ///< A `v` for each, as the vector ABI spells them.
};

// Before glibc 2.35 there are only cos, exp, log, pow and sin.
constexpr MathFunction functions[] = {
    {"acos"},      {"acosh"}, {"asin"},        {"asinh"}, {"atan"},  {"atan2", "vv"}, {"atanh"},
    {"cbrt"},      {"cos"},   {"cosh"},        {"erf"},   {"erfc"},  {"exp"},         {"exp10"},
    {"exp2"},      {"expm1"}, {"hypot", "vv"}, {"log"},   {"log10"}, {"log1p"},       {"log2"},
    {"pow", "vv"}, {"sin"},   {"sinh"},        {"tan"},   {"tanh"},
};

struct Precision {
  unsigned bits;
  const char* suffix;
};

constexpr Precision precisions[] = {{32, "f"}, {64, ""}};

struct InstructionSet {
  const char* letter;
  unsigned bits;
  const char* features;
};

constexpr InstructionSet instructionSets[] = {
    {"b", 128, "+sse2"}, {"d", 256, "+avx2"}, {"e", 512, "+avx512f"}};

/// Maps both the C function and LLVM's intrinsic. A row for an intrinsic that does not exist is harmless.
void describe(const MathFunction& function, const Precision& precision, const InstructionSet& set,
              std::vector<llvm::VecDesc>& rows) {
  // The table keeps only references to its names.
  static llvm::BumpPtrAllocator arena;
  llvm::StringSaver names(arena);

  const unsigned lanes = set.bits / precision.bits;
  const std::string shape = "N" + std::to_string(lanes) + function.parameters;
  const llvm::StringRef scalar = names.save(llvm::Twine(function.name) + precision.suffix);
  const llvm::StringRef intrinsic =
      names.save(llvm::Twine("llvm.") + function.name + ".f" + llvm::Twine(precision.bits));
  const llvm::StringRef vector = names.save(llvm::Twine("_ZGV") + set.letter + shape + "_" + scalar);
  const llvm::StringRef prefix = names.save("_ZGV_LLVM_" + shape);
  for (const llvm::StringRef name : {scalar, intrinsic})
    rows.emplace_back(name, vector, llvm::ElementCount::getFixed(lanes), false, prefix, std::nullopt);
}

/// None if the file cannot be read.
llvm::StringSet<> vectorNamesIn(llvm::StringRef path) {
  llvm::StringSet<> names;
  const auto file = llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
  for (llvm::StringRef rest = file ? (*file)->getBuffer() : "";
       !(rest = rest.substr(rest.find("_ZGV"))).empty(); rest = rest.split('\0').second)
    names.insert(rest.split('\0').first);
  return names;
}

} // namespace

void addVectorMath(llvm::TargetLibraryInfoImpl& library, const llvm::TargetMachine& machine,
                   llvm::StringRef path) {
  if (!machine.getTargetTriple().isX86_64()) return;
  std::vector<llvm::VecDesc> rows;
  for (const InstructionSet& set : instructionSets) {
    if (!machine.getMCSubtargetInfo()->checkFeatures(set.features)) continue;
    for (const MathFunction& function : functions)
      for (const Precision& precision : precisions) describe(function, precision, set, rows);
  }
  const llvm::StringSet<> present = vectorNamesIn(path);
  llvm::erase_if(rows, [&](const llvm::VecDesc& row) { return !present.contains(row.getVectorFnName()); });
  library.addVectorizableFunctions(rows);
}

} // namespace ufort::codegen
