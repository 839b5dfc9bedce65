// Makes a module of a file that gfortran wrote. Its entities are written out as Fortran, a piece of text for
// each module that they come from, which is read as ufort's own module files are. An entity that several
// files repeat is declared once.
#pragma once

#include "sema/modules/modules.h"

#include <llvm/Support/Error.h>

namespace ufort::sema {

bool isGfortranModuleFile(llvm::StringRef bytes);

/// An error completes "cannot use 'm.mod': ".
llvm::Error importGfortranModule(Context& context, Module& module, const std::string& path,
                                 llvm::StringRef bytes);

/// Reports a use of something of gfortran's that ufort cannot share with it.
bool requireShareable(Context& context, const typed::Symbol& symbol, Range use);

} // namespace ufort::sema
