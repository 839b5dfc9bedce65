#include "runtime/program/process_state.h"

// The dynamic linker binds every use of a unique symbol to one definition, even between libraries that were
// opened with RTLD_LOCAL. C++ has no way to ask for one.
static_assert(sizeof(ufort::runtime::ProcessState) <= 512);
asm(".pushsection .bss\n"
    ".balign 64\n"
    ".type " UFORT_PROCESS_SYMBOL ", @gnu_unique_object\n"
    ".size " UFORT_PROCESS_SYMBOL ", 512\n" UFORT_PROCESS_SYMBOL ": .zero 512\n"
    ".popsection\n");
