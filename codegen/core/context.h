// What is known while a file, and one function in it, are being lowered.
#pragma once

#include "codegen/core/value.h"
#include "codegen/lower.h"
#include "frontend/diagnostics.h"
#include "sema/typed/stmt.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>
#include <set>

namespace ufort::codegen {

class DebugInfo;
struct HostFrame;

/// What a statement function comes to, with those that it refers to written out.
struct Expansion {
  int64_t size = 0;
  /// Whether it needs nothing of its host's, so that it can be a function of its own.
  bool isClosed = true;
};

struct FileContext {
  FileContext(llvm::Module& module, Diagnostics& diagnostics, const LowerOptions& options)
      : module(module), diagnostics(diagnostics), sources(diagnostics.sources()), options(options) {}

  llvm::Module& module;
  /// For the limits on what can be compiled.
  Diagnostics& diagnostics;
  const SourceManager& sources;
  const LowerOptions& options;
  /// Null without -g.
  DebugInfo* debug = nullptr;
  /// Read-only data, by its contents.
  llvm::DenseMap<llvm::Constant*, llvm::GlobalVariable*> constants;
  /// The address of each static variable or shared storage, of each array or structure constant, and of each
  /// type's table.
  llvm::DenseMap<const void*, llvm::Constant*> addresses;
  llvm::DenseMap<const typed::Procedure*, llvm::Function*> functions;
  /// Those that follow gfortran's convention, for the procedures whose bodies follow another.
  llvm::DenseMap<const typed::Procedure*, llvm::Function*> bridges;
  /// The lines that link_notes.h describes.
  std::set<std::string> linkNotes;
  /// The external procedures that the file defines, by their linker's name.
  llvm::StringMap<const typed::Procedure*> externals;
  /// Every declaration of each COMMON block.
  llvm::StringMap<llvm::SmallVector<const typed::SharedStorage*, 1>> commons;
  /// The COMMON blocks whose declarations do not all agree on what lies where.
  llvm::StringSet<> punnedCommons;
  /// The functions of each derived type, by their TableEntry.
  llvm::DenseMap<std::pair<const typed::DerivedType*, int>, llvm::Function*> typeHelpers;
  llvm::StringMap<llvm::MDNode*> aliasTags;
  /// Under -fcheck=recursion, whether each procedure is running.
  llvm::DenseMap<const typed::Procedure*, llvm::GlobalVariable*> runningFlags;
  llvm::DenseMap<const typed::Procedure*, Expansion> expansions;
  /// The bytes of the initial values so far, but for those that are all zero.
  int64_t imageBytes = 0;

  /// Of a definition that other objects may name. A whole program hides those that only Fortran can: the
  /// optimizer then knows every use, passes constant shapes into procedures, and drops what it has inlined.
  llvm::GlobalValue::LinkageTypes exportedLinkage(bool isBindC) const {
    return options.isWholeProgram && !isBindC ? llvm::GlobalValue::InternalLinkage
                                              : llvm::GlobalValue::ExternalLinkage;
  }
};

/// Something to emit on every way out of a statement, construct or procedure.
struct Cleanup {
  std::function<void()> emit;
  /// If it was registered in conditional code, the i1 slot that says whether that code ran.
  llvm::Value* isActive = nullptr;
};

/// Where a jump lands, and how many of the pending cleanups stay pending there.
struct JumpTarget {
  llvm::BasicBlock* block = nullptr;
  size_t cleanupDepth = 0;
};

struct Context {
  Context(FileContext& file, llvm::Function& function, const typed::Procedure* procedure);

  FileContext& file;
  llvm::Function& function;
  /// Null in a helper that the compiler makes up.
  const typed::Procedure* procedure;
  /// Carries the fast-math flags that the options allow.
  llvm::IRBuilder<> builder;
  /// The end of the first block, which holds the stack slots.
  llvm::Instruction* prologue = nullptr;
  /// The statement being lowered.
  Location location;

  /// Where each symbol is. For a pointer or allocatable, `address` is that of its address or descriptor.
  llvm::DenseMap<const typed::Symbol*, Variable> variables;
  /// For a dummy procedure that comes with its body, that; it may be null at run time.
  llvm::DenseMap<const typed::Symbol*, llvm::Value*> bodies;
  /// Expressions that have been evaluated already, such as an elemental call's arguments at one index.
  llvm::DenseMap<const typed::Expr*, Variable> evaluated;
  /// The array expressions of this statement whose values are complete in a temporary.
  llvm::DenseSet<const typed::Expr*> materialized;
  /// What the internal procedures of this procedure, or of its host, use of the host; and its address.
  HostFrame* frame = nullptr;
  llvm::Value* frameAddress = nullptr;

  std::vector<Cleanup> cleanups;
  /// Whether code has branched since the innermost CleanupScope opened.
  bool isConditional = false;
  bool hasConditionalCleanups = false;

  llvm::DenseMap<const typed::Label*, llvm::BasicBlock*> labels;
  /// How many cleanups are pending among the statements of each open scope.
  llvm::DenseMap<const typed::Scope*, size_t> scopeDepths;
  llvm::DenseMap<const typed::Stmt*, JumpTarget> exits;
  llvm::DenseMap<const typed::Stmt*, JumpTarget> cycles;
  JumpTarget returnTarget;
  /// The i32 slot for the number in an alternate RETURN.
  llvm::Value* alternateReturn = nullptr;
  /// In a parallel region that CANCEL may end, the address of the team's i32 that says whether it has.
  llvm::Value* isCancelled = nullptr;
  /// Where this function starts, if it is an ENTRY.
  llvm::BasicBlock* entryStart = nullptr;

  const LowerOptions& options() const { return file.options; }
  llvm::LLVMContext& llvm() const { return file.module.getContext(); }
  llvm::ConstantInt* index(int64_t value) { return builder.getInt64(value); }
};

} // namespace ufort::codegen
