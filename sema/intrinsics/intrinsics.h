// Checks references to intrinsic procedures. Names are in lower case, and include specific ones.
#pragma once

#include "sema/calls/actual.h"

namespace ufort::sema {

bool isIntrinsicFunction(llvm::StringRef name);
bool isIntrinsicSubroutine(llvm::StringRef name);
/// Whether the standard defines it. The file's own external procedure hides one that is an extension.
bool isStandardIntrinsic(llvm::StringRef name);
/// The first standard that has it, or Gnu.
Standard standardOfIntrinsic(llvm::StringRef name);
/// Whether it is a procedure of an intrinsic module, such as C_LOC, which only that module can give a name.
bool isModuleIntrinsic(llvm::StringRef name);
/// Whether it is one of gfortran's names for a system call. Programs have procedures of their own called
/// STAT, LINK or FREE, so such a name means the intrinsic only if the arguments fit that.
bool isPosixExtension(llvm::StringRef name);
bool fitsIntrinsic(llvm::StringRef name, Actuals actuals, bool asSubroutine);

/// The result is folded where it can be. For an inquiry, that needs no constant argument.
const typed::Expr* checkIntrinsicFunction(Context& context, Range call, llvm::StringRef name,
                                          Actuals actuals);
const typed::Expr* checkIntrinsicSubroutine(Context& context, Range call, llvm::StringRef name,
                                            Actuals actuals);

/// An intrinsic that is passed or pointed at, such as DSIN, as a Name for a statement function that calls it.
const typed::Expr* checkIntrinsicAsProcedure(Context& context, Range range, llvm::StringRef name);

} // namespace ufort::sema
