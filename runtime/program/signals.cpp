#include "runtime/program/signals.h"

#include <csignal>
#include <cstdio>
#include <ctime>
#include <initializer_list>
#include <sys/syscall.h>
#include <unistd.h>

namespace ufort::runtime {
namespace {

// How long a flush may put off the end, as it does for ever if nothing reads the other end of a pipe.
constexpr time_t secondsOfGrace = 2;

// A child that C code has forked holds copies of the buffers, which are not its to write.
pid_t owner;

[[noreturn]] void die(int signal) {
  std::signal(signal, SIG_DFL);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal);
  sigprocmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(signal);
  _exit(128 + signal);
}

// Returns whether this is the first signal. `timeout` sends two, and flushing to a broken pipe raises more.
bool startToEnd(int signal, const siginfo_t& cause) {
  static std::atomic<int> first;
  if (getpid() != owner) die(signal);
  if (int earlier = 0; !first.compare_exchange_strong(earlier, signal)) {
    if (cause.si_code == SI_TIMER) die(earlier);
    return false;
  }
  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = signal;
  const itimerspec delay{.it_interval = {}, .it_value = {.tv_sec = secondsOfGrace, .tv_nsec = 0}};
  // Before 2.34, glibc has the functions for these calls in a library of their own.
  if (int timer = 0; syscall(SYS_timer_create, CLOCK_MONOTONIC, &event, &timer) == 0)
    syscall(SYS_timer_settime, timer, 0, &delay, nullptr);
  return true;
}

void flushOnce() {
  ++process.threadsDelayingSignals;
  process.delayedSignal = 0;
  if (const auto flush = process.flushUnits.load()) flush(OnFailure::GoOn);
}

void printFault(const char* fault) { std::fprintf(stderr, "run-time error: %s\n", fault); }

void (*reportFault)(const char*) = printFault;

const char* describeArithmetic(int cause) {
  switch (cause) {
  case FPE_FLTDIV: return "floating-point division by zero";
  case FPE_FLTOVF: return "floating-point overflow";
  case FPE_FLTUND: return "floating-point underflow, or a denormal operand";
  case FPE_FLTRES: return "inexact floating-point result";
  case FPE_FLTINV: return "invalid floating-point operation, such as 0/0 or the use of a signaling NaN";
  default: return "arithmetic fault, such as an integer divided by zero";
  }
}

const char* describeFault(int signal, int cause) {
  if (signal == SIGFPE) return describeArithmetic(cause);
  if (signal == SIGILL) return "illegal instruction; was the program built for another processor?";
  if (signal != SIGSEGV && signal != SIGBUS) return nullptr;
  return "invalid memory reference or stack overflow; compile with -g -fcheck=bounds to find it";
}

// The program cannot go on, not even to the end of a statement.
void handleFault(int signal, siginfo_t* cause, void* /*context*/) {
  if (startToEnd(signal, *cause)) flushOnce();
  if (const char* fault = describeFault(signal, cause->si_code)) reportFault(fault);
  die(signal);
}

void handleRequest(int signal, siginfo_t* cause, void* /*context*/) {
  if (!startToEnd(signal, *cause)) return;
  if (process.threadsDelayingSignals == 0) endBySignal(signal);
  process.delayedSignal = signal;
}

void handle(std::initializer_list<int> signals, void (*handler)(int, siginfo_t*, void*)) {
  for (const int signal : signals) {
    struct sigaction action{};
    // A library or a sanitizer may have its own, and `nohup` has the program ignore one.
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_sigaction = handler;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
    sigaction(signal, &action, nullptr);
  }
}

} // namespace

void reportFaultsWith(void (*report)(const char* fault)) { reportFault = report; }

void endBySignal(int signal) {
  flushOnce();
  die(signal);
}

void SignalDelay::endIfLast(bool delays) {
  if (delays || process.threadsDelayingSignals != 0) return;
  if (const int signal = process.delayedSignal.exchange(0)) endBySignal(signal);
}

void catchSignals() {
  owner = getpid();
  // The program's own stack may be what is full.
  static char memory[64 * 1024];
  stack_t stack{};
  if (sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_DISABLE) != 0) {
    stack = {.ss_sp = memory, .ss_flags = 0, .ss_size = sizeof memory};
    sigaltstack(&stack, nullptr);
  }
  handle({SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS}, handleFault);
  handle({SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ},
         handleRequest);
}

} // namespace ufort::runtime
