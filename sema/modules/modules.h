// Modules, whether this file defines them, a module file holds them, or they are intrinsic.
#pragma once

#include "frontend/ast/program.h"
#include "sema/context.h"

namespace ufort::sema {

struct Module {
  llvm::StringRef name;
  /// Null if it could not be loaded, which has been reported.
  typed::Scope* scope = nullptr;
  /// Its public names.
  typed::NameTable exports;
  /// That of its module file, once that has been read or written.
  uint64_t checksum = 0;
  bool isIntrinsic = false;
  /// False while its specification part is checked.
  bool isComplete = false;
};

/// Checks the specification part of a module of this file, and makes it available to USE.
Module& defineModule(Context& context, const ast::ProgramUnit& unit);

/// Finds, and if need be loads, the module that a USE names. Null, reported, if it cannot.
const Module* findModule(Context& context, const ast::Use& use);

/// A type that an intrinsic procedure returns, such as iso_c_binding's c_ptr.
const typed::DerivedType* intrinsicModuleType(Context& context, llvm::StringRef module, llvm::StringRef name);

} // namespace ufort::sema
