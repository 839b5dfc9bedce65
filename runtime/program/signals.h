// What a program wrote before a signal ended it must not stay in a buffer: it is the best clue to a crash,
// and all that is left of a batch job that ran out of time.
#pragma once

#include "runtime/program/process_state.h"

namespace ufort::runtime {

// Makes the signals that would end the program flush its units first. A fault also says what happened.
void catchSignals();

// Flushes the units, and lets the signal end the program.
[[noreturn]] void endBySignal(int signal);

// Says, for as long as it lasts, whether a signal from outside has to wait because buffers are being changed.
class SignalDelay {
public:
  explicit SignalDelay(bool delays) : delayedBefore(process.delaysSignals.load(std::memory_order_relaxed)) {
    set(delays);
  }
  SignalDelay(const SignalDelay&) = delete;
  SignalDelay& operator=(const SignalDelay&) = delete;
  ~SignalDelay() { set(delayedBefore); }

private:
  bool delayedBefore;

  static void set(bool delays) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    process.delaysSignals.store(delays, std::memory_order_relaxed);
    std::atomic_signal_fence(std::memory_order_seq_cst);
    if (!delays && process.delayedSignal.load(std::memory_order_relaxed) != 0) [[unlikely]]
      endBySignal(process.delayedSignal);
  }
};

} // namespace ufort::runtime
