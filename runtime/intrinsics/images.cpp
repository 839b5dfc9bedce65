#include "runtime/abi/images.h"
#include "runtime/support/vector.h"

#include <pthread.h>

using namespace ufort::runtime;

namespace {

// Only cobounds other than 1 are kept, so that for `[*]` the table stays empty.
struct Cobound {
  const void* data;
  int64_t index;
  int64_t value;
};

class Table {
public:
  Table() { pthread_mutex_lock(&mutex); }
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;
  ~Table() { pthread_mutex_unlock(&mutex); }

  Vector<Cobound>& entries() const { return *(kept = kept ? kept : create<Vector<Cobound>>()); }

private:
  static inline pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  static inline Vector<Cobound>* kept = nullptr;
};

} // namespace

void ufort_set_cobounds(const void* data, const int64_t* cobounds, int64_t count) {
  const Table table;
  Vector<Cobound>& entries = table.entries();
  // A coarray that has been deallocated may have had this address.
  const auto isStale = [&](const Cobound& entry) { return entry.data == data; };
  entries.resize(std::remove_if(entries.begin(), entries.end(), isStale) - entries.begin());
  for (int64_t index = 0; index < count; ++index)
    if (cobounds[index] != 1) entries.push({data, index, cobounds[index]});
}

int64_t ufort_cobound(const void* data, int64_t index) {
  const Table table;
  for (const Cobound& entry : table.entries())
    if (entry.data == data && entry.index == index) return entry.value;
  return 1;
}
