// Locks that cost a program nothing until it starts a second thread.
#pragma once

#include <pthread.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#else
// The glibc that a program runs with may be new enough to have it, though this one is not.
extern "C" [[gnu::weak]] char __libc_single_threaded;
#endif

namespace ufort::runtime {

inline bool hasThreads() {
  const char* const isAlone = &__libc_single_threaded;
  return !isAlone || *isAlone == 0;
}

// Holds a mutex for as long as it lasts. A mutex of all zeros is ready for use.
class Lock {
public:
  explicit Lock(pthread_mutex_t& mutex) : held(hasThreads() ? &mutex : nullptr) {
    if (held) [[unlikely]]
      pthread_mutex_lock(held);
  }
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock() {
    if (held) [[unlikely]]
      pthread_mutex_unlock(held);
  }

private:
  pthread_mutex_t* held;
};

} // namespace ufort::runtime
