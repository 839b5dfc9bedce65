// What a program printed just before it crashed is the best clue to why, so it must not stay in a buffer.
#include "runtime/program/program.h"

#include <csignal>
#include <cstdio>
#include <initializer_list>

namespace ufort::runtime {
namespace {

const char* describeFault(int signal) {
  if (signal == SIGFPE) return "arithmetic fault, such as an integer divided by zero";
  if (signal == SIGILL) return "illegal instruction; was the program built for another processor?";
  return "invalid memory reference or stack overflow; compile with -g -fcheck=bounds to find it";
}

void reportFault(int signal) {
  flushAllUnits();
  std::fprintf(stderr, "run-time error: %s\n", describeFault(signal));
  std::raise(signal);
}

} // namespace

void catchFaults() {
  // The program's own stack may be what is full.
  static char memory[64 * 1024];
  stack_t stack{};
  if (sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_DISABLE) != 0) {
    stack = {.ss_sp = memory, .ss_flags = 0, .ss_size = sizeof memory};
    sigaltstack(&stack, nullptr);
  }
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) {
    struct sigaction action{};
    // A library or a sanitizer may have its own.
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = reportFault;
    action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND);
    sigaction(signal, &action, nullptr);
  }
}

} // namespace ufort::runtime
