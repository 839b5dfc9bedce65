// What a process has one of, however many copies of the runtime its program and its libraries carry.
#pragma once

#include "runtime/abi/process_symbol.h"
#include "runtime/support/lock.h"

#include <atomic>
#include <cstdint>
#include <span>

namespace ufort::runtime {

struct Connections;
class UnitClaim;

struct RandomState {
  uint64_t seed[4]; // the counter comes first
  uint64_t outerKey;
  uint64_t innerKey;
  bool isSeeded;
};

enum class OnFailure : uint8_t { Stop, GoOn };

// Starts as zeros.
struct ProcessState {
  std::span<char* const> arguments;
  Connections* connections;
  // The I/O library enrols here when it is first used, so that a program without I/O links none of it.
  std::atomic<void (*)(OnFailure)> flushUnits;
  std::atomic<int> standardOutputError; // the errno of a flush that no statement could answer for
  std::atomic<int> threadsDelayingSignals;
  std::atomic<int> delayedSignal;
  std::atomic<pthread_t> endingThread;
  RandomState random;         // of the first thread
  uint64_t randomStreams;     // how many other threads have derived their own from it
  int64_t minimalRandomState; // of RAND and IRAND; 0 before the first use
  UnitClaim* claims;
  bool swapsBytes; // in an unformatted file for which nothing else chooses a byte order

  pthread_mutex_t connectionsMutex; // for the table, and for which file each connection is to
  pthread_mutex_t claimsMutex;
  pthread_mutex_t formatsMutex; // for the variables that keep parsed formats
  pthread_mutex_t randomMutex;
};

extern ProcessState process asm(UFORT_PROCESS_SYMBOL);

} // namespace ufort::runtime
