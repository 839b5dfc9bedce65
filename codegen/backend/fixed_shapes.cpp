#include "codegen/backend/fixed_shapes.h"

#include "codegen/link_facts.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Operator.h>

#include <map>

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;

/// One word of a descriptor.
struct Field {
  llvm::SmallVector<llvm::LoadInst*, 4> loads;
  llvm::SmallPtrSet<llvm::Value*, 2> stored;
};
using Fields = std::map<int64_t, Field>;

/// Returns whether the address is used for nothing but to load and store whole words, and to clear them.
bool collectUses(llvm::Value& address, int64_t offset, const llvm::DataLayout& layout, Fields& fields) {
  const auto isWord = [&](llvm::Type* type) { return offset % 8 == 0 && layout.getTypeStoreSize(type) == 8; };
  return llvm::all_of(address.users(), [&](llvm::User* user) {
    if (auto* load = dyn_cast<llvm::LoadInst>(user)) {
      fields[offset].loads.push_back(load);
      return isWord(load->getType());
    }
    if (auto* store = dyn_cast<llvm::StoreInst>(user)) {
      fields[offset].stored.insert(store->getValueOperand());
      return store->getValueOperand() != &address && isWord(store->getValueOperand()->getType());
    }
    if (auto* part = dyn_cast<llvm::GEPOperator>(user)) {
      llvm::APInt further(layout.getIndexTypeSizeInBits(part->getType()), 0);
      return part->accumulateConstantOffset(layout, further) &&
             collectUses(*part, offset + further.getSExtValue(), layout, fields);
    }
    const auto* clearing = dyn_cast<llvm::MemSetInst>(user);
    const auto* byte = clearing ? dyn_cast<llvm::Constant>(clearing->getValue()) : nullptr;
    return byte && byte->isNullValue();
  });
}

class AddressArithmetic {
public:
  /// Whether all that comes of it is the offset of an element.
  bool covers(const llvm::User& user) {
    if (llvm::isa<llvm::GetElementPtrInst>(user)) return true;
    if (!llvm::isa<llvm::BinaryOperator>(user) || llvm::cast<llvm::Instruction>(user).isIntDivRem())
      return false;
    if (const auto [known, isNew] = verdicts.try_emplace(&user, false); !isNew) return known->second;
    const bool verdict = llvm::all_of(user.users(), [&](const llvm::User* next) { return covers(*next); });
    return verdicts[&user] = verdict;
  }

private:
  llvm::DenseMap<const llvm::User*, bool> verdicts;
};

} // namespace

llvm::PreservedAnalyses FixedShapesPass::run(llvm::Module& module, llvm::ModuleAnalysisManager&) {
  AddressArithmetic arithmetic;
  bool changed = false;
  for (llvm::GlobalVariable& variable : module.globals()) {
    Fields fields;
    if (!variable.hasMetadata(descriptorMetadata) || !variable.hasLocalLinkage() ||
        !variable.getInitializer()->isNullValue() ||
        !collectUses(variable, 0, module.getDataLayout(), fields))
      continue;
    for (const Field& field : llvm::make_second_range(fields)) {
      auto* only = field.stored.size() == 1 ? dyn_cast<llvm::ConstantInt>(*field.stored.begin()) : nullptr;
      for (llvm::LoadInst* load : field.loads) {
        if (!only || load->getType() != only->getType()) continue;
        load->replaceUsesWithIf(only,
                                [&](const llvm::Use& use) { return arithmetic.covers(*use.getUser()); });
        changed = true;
      }
    }
  }
  return changed ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace ufort::codegen
