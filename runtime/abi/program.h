// What every compiled program may call: starting and stopping, run-time errors, memory and strings.
//
// The headers in this folder are the whole interface between compiled code and the runtime. They use only
// scalars and pointers, so that codegen derives each function's LLVM type from its declaration.
// A `where` is a source position such as "orbit.f90:12", or null.
#pragma once

#include <cstdint>

namespace ufort::runtime {

// The floating-point exceptions that may stop a program.
enum Trap : int32_t {
  TrapInvalid = 1,
  TrapDenormal = 2,
  TrapZero = 4,
  TrapOverflow = 8,
  TrapUnderflow = 16,
  TrapInexact = 32,
};

} // namespace ufort::runtime

extern "C" {

// The main program calls these first and last. Neither is needed when it is written in another language.
void ufort_start(int32_t argumentCount, char** arguments);
void ufort_finish();

// What the main program's options ask for. Unformatted files are big-endian, unless OPEN says otherwise.
void ufort_swap_bytes();
// Takes bits of Trap.
void ufort_trap(int32_t traps);
// A fault names its line, and the calls that led there.
void ufort_trace_faults();

// Prints the calls that led to the caller.
void ufort_backtrace();

// STOP, or ERROR STOP if `isError` is not zero. A `quiet` one prints nothing.
[[noreturn]] void ufort_stop(int32_t isError, int32_t quiet);
[[noreturn]] void ufort_stop_integer(int32_t code, int32_t isError, int32_t quiet);
[[noreturn]] void ufort_stop_text(const char* text, int64_t length, int32_t isError, int32_t quiet);

// PAUSE. One without a code passes an empty text.
void ufort_pause_integer(int32_t code);
void ufort_pause_text(const char* text, int64_t length);

// Flushes what the program wrote, prints a message as printf does, and exits with status 2.
[[noreturn]] __attribute__((format(printf, 2, 3))) void ufort_error(const char* where, const char* format,
                                                                    ...);

// As malloc and realloc, but never null, even for no bytes. The memory is released with free.
void* ufort_allocate(int64_t bytes, const char* where);
void* ufort_reallocate(void* memory, int64_t bytes, const char* where);
// As ufort_allocate, but null if there is no memory or `bytes` is negative.
void* ufort_try_allocate(int64_t bytes);

// An address that can be called as `code` is, and that passes it `frame` in the static chain register.
void* ufort_make_trampoline(void* code, void* frame);
void ufort_free_trampoline(void* trampoline);

// Compares as if the shorter string were padded with blanks, giving -1, 0 or 1.
int32_t ufort_compare_strings(const char* left, int64_t leftLength, const char* right, int64_t rightLength);
int64_t ufort_len_trim(const char* text, int64_t length);
// Character assignment: truncates or pads with blanks. The strings may overlap.
void ufort_assign_string(char* target, int64_t targetLength, const char* source, int64_t sourceLength);
}
