// The state of the running program, for the rest of the runtime.
#pragma once

#include <span>

namespace ufort::runtime {

// The command's name and then its arguments.
std::span<char* const> commandLine();

// Writes out every unit's buffered output, as is needed before a message or another process's output.
// Ends the program if that fails.
void flushAllUnits();

// Sets malloc up for a program that allocates and frees large arrays over and over. Only a Fortran main
// program does this: a library has no business changing its host's heap.
void tuneHeap();

} // namespace ufort::runtime
