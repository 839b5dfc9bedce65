// Modules and submodules, whether this file defines them, a module file holds them, or they are intrinsic.
#pragma once

#include "frontend/ast/program.h"
#include "sema/context.h"

namespace ufort::sema {

struct Module {
  /// Of a submodule, `ancestor@name`.
  llvm::StringRef name;
  /// Null if it could not be loaded, which has been reported.
  typed::Scope* scope = nullptr;
  /// Its public names.
  typed::NameTable exports;
  /// That of its module file, once that has been read or written.
  uint64_t checksum = 0;
  /// Of one of gfortran's that was found by an absolute path, that path. Its users' users need not know it.
  llvm::StringRef installedAt;
  bool isIntrinsic = false;
  /// False while its specification part is checked.
  bool isComplete = false;
};

/// The name of a program unit; of a submodule, `ancestor@name`.
llvm::StringRef globalNameOf(Context& context, const ast::ProgramUnit& unit);

/// Checks the specification part of a module or submodule of this file, and makes it available to others.
Module& defineModule(Context& context, const ast::ProgramUnit& unit);

/// Finds, and if need be loads, the module that a USE names. Null, reported, if it cannot.
const Module* findModule(Context& context, const ast::Use& use);

/// Null, and not reported, if there is no such module.
const Module* findIntrinsicModule(Context& context, llvm::StringRef name);

using VisibleName = std::pair<llvm::StringRef, typed::Symbol*>;
/// Reads text that was made from a module file of gfortran's, and that has some names as if by USE. Returns
/// whether it has no errors.
bool importForeign(Context& context, Module& module, const SourceFile& source,
                   llvm::ArrayRef<VisibleName> visible);

/// A type that an intrinsic procedure returns, such as iso_c_binding's c_ptr.
const typed::DerivedType* intrinsicModuleType(Context& context, llvm::StringRef module, llvm::StringRef name);

} // namespace ufort::sema
