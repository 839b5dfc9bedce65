#include "codegen/backend/coverage.h"

#include "runtime/abi/coverage.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/IR/DebugInfoMetadata.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/xxhash.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace ufort::codegen {
namespace {

namespace gcov = runtime::gcov;
using llvm::BasicBlock;
using llvm::StringRef;

class Records {
public:
  void word(uint64_t value) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
  }
  void words(llvm::ArrayRef<uint64_t> values) {
    for (const uint64_t value : values) word(value);
  }
  void text(StringRef value) {
    word(value.size() + 1);
    (bytes += value) += '\0';
  }
  void record(uint32_t tag, llvm::function_ref<void(Records&)> write) {
    Records contents;
    write(contents);
    words({tag, contents.bytes.size()});
    bytes += contents.bytes;
  }

  std::string bytes;
};

using Lines = llvm::DenseMap<const BasicBlock*, const llvm::DILocation*>;

/// Splits blocks until each is of one line, so that a call that never returns leaves later lines uncounted.
Lines splitAtLines(llvm::Function& function) {
  llvm::EliminateUnreachableBlocks(function);
  const llvm::DominatorTree dominators(function);
  llvm::DenseMap<const llvm::DILocation*, const BasicBlock*> starts;
  std::vector<llvm::Instruction*> firsts;
  for (BasicBlock* block : llvm::make_pointer_range(function)) {
    unsigned line = 0;
    for (llvm::Instruction& instruction : *block) {
      const llvm::DILocation* place = instruction.getDebugLoc();
      if (!place || place->getLine() == 0 || place->getLine() == line ||
          llvm::isa<llvm::PHINode>(instruction))
        continue;
      // The code that ends a construct still carries the place of the last statement in it.
      if (!dominators.dominates(starts.try_emplace(place, block).first->second, block)) continue;
      line = place->getLine();
      firsts.push_back(&instruction);
    }
  }
  Lines lines;
  for (llvm::Instruction* first : firsts) {
    BasicBlock* block = first->getParent();
    lines[lines.contains(block) ? block->splitBasicBlock(first) : block] = first->getDebugLoc();
  }
  return lines;
}

struct Arc {
  /// Null for the way into the function, and out of it.
  BasicBlock* from;
  BasicBlock* to;
  /// Of its count in the data file.
  size_t offset = 0;
};

/// Where code runs exactly when the arc is taken.
llvm::Instruction* placeOn(const Arc& arc) {
  if (!arc.from) return arc.to->getTerminator();
  if (!arc.to && llvm::isa<llvm::UnreachableInst>(arc.from->getTerminator()))
    return &*arc.from->getFirstInsertionPt();
  if (!arc.to || arc.from->getUniqueSuccessor()) return arc.from->getTerminator();
  if (arc.to->getUniquePredecessor()) return &*arc.to->getFirstInsertionPt();
  return llvm::SplitCriticalEdge(arc.from, arc.to,
                                 llvm::CriticalEdgeSplittingOptions().setMergeIdenticalEdges())
      ->getTerminator();
}

class Coverage {
public:
  void add(llvm::Function& function) {
    const llvm::DISubprogram& source = *function.getSubprogram();
    Lines lines = splitAtLines(function);
    unsigned lastLine = source.getLine();
    for (const auto& [block, place] : lines)
      if (place->getFile() == source.getFile()) lastLine = std::max(lastLine, place->getLine());
    const uint64_t identity[] = {++functionCount, source.getLine(), function.size()};
    notes.record(gcov::functionTag, [&](Records& out) {
      out.words(identity);
      out.text(function.getName());
      out.word(/*isArtificial=*/0);
      out.text(source.getFilename());
      out.words({source.getLine(), 1, lastLine, 1});
    });
    data.record(gcov::functionTag, [&](Records& out) { out.words(identity); });

    // Blocks 0 and 1 are gcov's own, for the entry and the exit.
    llvm::DenseMap<const BasicBlock*, uint64_t> numbers;
    for (const BasicBlock& block : function) numbers.try_emplace(&block, numbers.size() + 2);
    notes.record(gcov::blocksTag, [&](Records& out) { out.word(numbers.size() + 2); });
    const size_t firstArc = arcs.size();
    addArcs(nullptr, {&function.getEntryBlock()}, numbers);
    for (BasicBlock& block : function) {
      llvm::SmallSetVector<BasicBlock*, 2> successors(llvm::succ_begin(&block), llvm::succ_end(&block));
      if (successors.empty()) successors.insert(nullptr);
      addArcs(&block, successors.getArrayRef(), numbers);
    }
    data.words({gcov::countsTag, 8 * (arcs.size() - firstArc)});
    for (Arc& arc : llvm::drop_begin(arcs, firstArc)) {
      arc.offset = data.bytes.size();
      data.words({0, 0});
    }

    addLine(numbers[&function.getEntryBlock()], source.getFilename(), source.getLine());
    for (const BasicBlock& block : llvm::drop_begin(function))
      if (const llvm::DILocation* place = lines.lookup(&block))
        addLine(numbers[&block], place->getFilename(), place->getLine());
  }

  std::string finish(llvm::Module& module, StringRef folder, StringRef dataPath) {
    // By the stamp, gcov and the runtime tell the data of an earlier compilation.
    const uint64_t stamp = llvm::xxh3_64bits(notes.bytes);
    Records image;
    image.words({gcov::dataMagic, gcov::version, stamp, 0});
    image.record(gcov::summaryTag, [](Records& out) { out.words({1, 0}); });
    const size_t start = image.bytes.size();
    image.bytes += data.bytes;
    image.word(0);
    llvm::Constant* contents = llvm::ConstantDataArray::getString(module.getContext(), image.bytes, false);
    auto* counts = new llvm::GlobalVariable(module, contents->getType(), /*isConstant=*/false,
                                            llvm::GlobalValue::PrivateLinkage, contents, "ufort.coverage");
    counts->setAlignment(llvm::Align(8));
    for (const Arc& arc : arcs) {
      llvm::IRBuilder<> builder(placeOn(arc));
      llvm::Value* address = builder.CreatePtrAdd(counts, builder.getInt64(start + arc.offset));
      llvm::Value* count = builder.CreateAlignedLoad(builder.getInt64Ty(), address, llvm::Align(4));
      builder.CreateAlignedStore(builder.CreateAdd(count, builder.getInt64(1)), address, llvm::Align(4));
    }
    writeAtExit(module, dataPath, counts, image.bytes.size() / 4);

    Records header;
    header.words({gcov::notesMagic, gcov::version, stamp, 0});
    header.text(folder);
    header.word(/*marksUnexecutedBlocks=*/0);
    return header.bytes + notes.bytes;
  }

private:
  void addArcs(BasicBlock* from, llvm::ArrayRef<BasicBlock*> targets,
               const llvm::DenseMap<const BasicBlock*, uint64_t>& numbers) {
    notes.record(gcov::arcsTag, [&](Records& out) {
      out.word(numbers.lookup(from));
      for (BasicBlock* to : targets) {
        out.words({numbers.lookup_or(to, 1), /*flags=*/0});
        arcs.push_back({from, to});
      }
    });
  }

  void addLine(uint64_t block, StringRef file, unsigned line) {
    notes.record(gcov::linesTag, [&](Records& out) {
      out.words({block, 0});
      out.text(file);
      out.words({line, 0, 0});
    });
  }

  static void writeAtExit(llvm::Module& module, StringRef path, llvm::Value* counts, size_t words) {
    llvm::IRBuilder<> builder(module.getContext());
    auto* function = llvm::Function::Create(llvm::FunctionType::get(builder.getVoidTy(), false),
                                            llvm::Function::InternalLinkage, "ufort.write_coverage", module);
    builder.SetInsertPoint(BasicBlock::Create(module.getContext(), "", function));
    builder.CreateCall(module.getOrInsertFunction("ufort_write_coverage", builder.getVoidTy(),
                                                  builder.getPtrTy(), builder.getPtrTy(),
                                                  builder.getInt64Ty()),
                       {builder.CreateGlobalString(path), counts, builder.getInt64(words)});
    builder.CreateRetVoid();
    llvm::appendToGlobalDtors(module, function, /*Priority=*/101);
  }

  Records notes;
  Records data;
  std::vector<Arc> arcs;
  uint64_t functionCount = 0;
};

} // namespace

std::string addCoverage(llvm::Module& module, StringRef dataPath) {
  Coverage coverage;
  for (llvm::Function& function : module)
    if (function.getSubprogram() && !function.isDeclaration()) coverage.add(function);
  return coverage.finish(module, (*module.debug_compile_units_begin())->getDirectory(), dataPath);
}

} // namespace ufort::codegen
