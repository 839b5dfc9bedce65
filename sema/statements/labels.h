// The statement labels of one procedure, and which statements may jump to which.
#pragma once

#include "frontend/ast/executable.h"
#include "sema/context.h"
#include "sema/typed/stmt.h"

namespace ufort::sema {

class Labels {
public:
  /// Finds every label before any statement is checked, since jumps go forwards too.
  void collect(Context& context, ast::Block statements, const ast::Line& end);

  /// Null, reported, if there is no such label or it cannot be used in that way.
  const typed::Label* target(Context& context, const ast::Label& use);
  const typed::Label* format(Context& context, const ast::Label& use);
  const typed::Label* targetOrFormat(Context& context, const ast::Label& use);
  /// The label that a statement defines, now known to be in the current scope. Null for a second definition.
  const typed::Label* reach(const Context& context, const ast::Label& definition);

  llvm::ArrayRef<const typed::Label*> assigned() const { return assignedLabels; }
  /// Those of them that the current statement could jump to.
  llvm::ArrayRef<const typed::Label*> assignedTargets(Context& context) const;

  /// The block that the current statement is in, as the address of its statements; null for the outermost.
  const ast::Stmt* const* currentBlock = nullptr;

private:
  using BlockId = const ast::Stmt* const*;

  struct Definition {
    typed::Label* label;
    BlockId block;
    bool isTarget;
    /// Its statement could not be read.
    bool isUnknown = false;
  };
  struct Nesting {
    BlockId parent;
    const ast::Construct* construct;
  };

  void collect(Context& context, ast::Block statements, BlockId block);
  void collectNested(Context& context, const ast::Construct& construct, BlockId outer);
  void define(Context& context, const ast::Label& label, BlockId block, bool isTarget);
  const Definition* find(Context& context, const ast::Label& use) const;
  bool encloses(BlockId outer, BlockId inner) const;
  /// A construct that a jump from the current statement to a block would enter, and may not.
  const ast::Construct* sealedOnWayTo(BlockId block) const;

  llvm::DenseMap<uint32_t, Definition> definitions;
  llvm::DenseMap<BlockId, Nesting> nesting;
  std::vector<uint32_t> assignedNumbers;
  std::vector<const typed::Label*> assignedLabels;
};

} // namespace ufort::sema
