// The functions by which other objects, and procedure pointers, reach a procedure; and the notes for the
// link.
#pragma once

#include "codegen/procedures/signature.h"

namespace ufort::codegen {

/// That of the code which a procedure's name stands for, wherever that is defined.
Convention conventionOf(const typed::Symbol& symbol);

/// The address of a procedure that this file defines, or of a module procedure, given its body.
llvm::Value* addressOf(FileContext& file, const typed::Procedure& procedure, llvm::Value* body);

/// Notes that this object defines or calls the procedure by its name.
void noteNamedUse(FileContext& file, const typed::Symbol& symbol, const typed::Procedure& interface);
/// Notes that it takes the address of such a procedure, or calls through one.
void noteIndirectUse(FileContext& file, const typed::Symbol& symbol, const typed::Procedure& interface);
/// Once all has been lowered.
/// As link_facts.h describes it.
llvm::Attribute argumentTypesOf(FileContext& file, const typed::Procedure& interface);
void embedLinkNotes(FileContext& file);

} // namespace ufort::codegen
