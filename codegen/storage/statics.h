// Variables that have one address for the whole run: saved ones, those of modules, and COMMON blocks.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// The assembler's name for a variable or procedure that no other object refers to.
std::string localLinkName(const typed::Scope& scope, llvm::StringRef name);

bool isOfMainProgram(const typed::Symbol& symbol);
bool isStatic(const FileContext& file, const typed::Symbol& symbol);
/// Defines or declares it the first time.
llvm::Constant* staticAddress(FileContext& file, const typed::Symbol& symbol);

/// Defines the modules' variables and the COMMON blocks. It comes before any procedure is lowered.
void defineGlobalData(FileContext& file, const typed::Program& program);

} // namespace ufort::codegen
