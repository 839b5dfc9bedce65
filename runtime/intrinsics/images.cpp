#include "runtime/abi/images.h"
#include "runtime/support/lock.h"
#include "runtime/support/vector.h"

using namespace ufort::runtime;

namespace {

// Only cobounds other than 1 are kept, so that for `[*]` the table stays empty.
struct Cobound {
  const void* data;
  int64_t index;
  int64_t value;
};

pthread_mutex_t tableMutex;

Vector<Cobound>& table() {
  static Vector<Cobound>* kept = nullptr;
  return *(kept = kept ? kept : create<Vector<Cobound>>());
}

} // namespace

void ufort_set_cobounds(const void* data, const int64_t* cobounds, int64_t count) {
  const Lock lock(tableMutex);
  Vector<Cobound>& entries = table();
  // A coarray that has been deallocated may have had this address.
  const auto isStale = [&](const Cobound& entry) { return entry.data == data; };
  entries.resize(std::remove_if(entries.begin(), entries.end(), isStale) - entries.begin());
  for (int64_t index = 0; index < count; ++index)
    if (cobounds[index] != 1) entries.push({data, index, cobounds[index]});
}

int64_t ufort_cobound(const void* data, int64_t index) {
  const Lock lock(tableMutex);
  for (const Cobound& entry : table())
    if (entry.data == data && entry.index == index) return entry.value;
  return 1;
}
