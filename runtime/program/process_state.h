// What a process has one of, however many copies of the runtime its program and its libraries carry.
#pragma once

#include "runtime/abi/process_symbol.h"

#include <atomic>
#include <cstdint>
#include <span>

namespace ufort::runtime {

struct Connections;

struct RandomState {
  uint64_t seed[4]; // the counter comes first
  uint64_t outerKey;
  uint64_t innerKey;
  bool isSeeded;
  int64_t minimalState; // of RAND and IRAND; 0 before the first use
};

enum class OnFailure : uint8_t { Stop, GoOn };

// Starts as zeros.
struct ProcessState {
  std::span<char* const> arguments;
  Connections* connections;
  // The I/O library enrols here when it is first used, so that a program without I/O links none of it.
  void (*flushUnits)(OnFailure);
  int standardOutputError; // the errno of a flush that no statement could answer for
  std::atomic<bool> delaysSignals;
  std::atomic<int> delayedSignal;
  RandomState random;
};

extern ProcessState process asm(UFORT_PROCESS_SYMBOL);

} // namespace ufort::runtime
