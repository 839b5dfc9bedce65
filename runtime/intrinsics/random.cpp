// Random numbers. RANDOM_NUMBER scrambles a counter, as SplitMix64 does, so that no number depends on the one
// before and an array is filled in vector registers. The seed is the counter and the scrambler's keys.
#include "runtime/abi/intrinsics.h"
#include "runtime/intrinsics/instruction_sets.h"
#include "runtime/program/process_state.h"

#include <cstring>
#include <ctime>
#include <limits>
#include <sys/random.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace ufort::runtime {
namespace {

constexpr uint64_t counterStep = 0x9e3779b97f4a7c15; // 2**64 over the golden ratio

static_assert(sizeof(RandomState::seed) == randomSeedSize * sizeof(int32_t));

/// In place, for one word or for a vector of them.
template <typename Words> UFORT_INLINE void scramble(Words& bits, uint64_t key) {
  bits = ((bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9) ^ key;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  bits ^= bits >> 31;
}

void setSeed(RandomState& state, const void* seed) {
  std::memcpy(state.seed, seed, sizeof state.seed);
  uint64_t key = counterStep;
  for (int word = 1; word < 4; ++word) scramble(key += state.seed[word], counterStep);
  state.outerKey = key;
  scramble(key, counterStep);
  state.innerKey = key;
  state.isSeeded = true;
}

void seedByChance(RandomState& state) {
  uint64_t seed[4] = {};
  if (getentropy(seed, sizeof seed) != 0) {
    seed[1] = std::time(nullptr);
    seed[2] = syscall(SYS_gettid);
    seed[3] = state.seed[0] + state.outerKey;
  }
  setSeed(state, seed);
}

/// Each thread has a generator of its own.
RandomState& generator() {
  if (!hasThreads()) [[likely]]
    return process.random;
  static thread_local RandomState own;
  static thread_local RandomState* chosen;
  if (!chosen) chosen = syscall(SYS_gettid) == getpid() ? &process.random : &own;
  return *chosen;
}

/// As with gfortran, a program that sets no seed gets other numbers on each run. A thread that sets none has
/// the first thread's, with another key.
[[gnu::noinline]] void seedOnFirstUse(RandomState& state) {
  const Lock lock(process.randomMutex);
  const RandomState& first = process.random;
  if (!first.isSeeded) return seedByChance(state);
  const uint64_t seed[4] = {0, first.seed[1], first.seed[2],
                            first.seed[3] + ++process.randomStreams * counterStep};
  setSeed(state, seed);
}

UFORT_INLINE RandomState& seeded() {
  RandomState& state = generator();
  if (!state.isSeeded) [[unlikely]]
    seedOnFirstUse(state);
  return state;
}

int64_t minimalSeed(int32_t seed) { return seed != 0 ? static_cast<uint32_t>(seed) : 123459876; }

template <typename Real> constexpr int digits = std::numeric_limits<Real>::digits;
template <typename Real> constexpr Real lastPlace = Real{1} / (uint64_t{1} << digits<Real>);

UFORT_INLINE uint64_t nextBits(RandomState& state) {
  uint64_t bits = (state.seed[0] += counterStep) + state.outerKey;
  scramble(bits, state.innerKey);
  return bits;
}

template <typename Real> UFORT_INLINE Real nextNumber(RandomState& state) {
  return static_cast<Real>(static_cast<int64_t>(nextBits(state) >> (64 - digits<Real>))) * lastPlace<Real>;
}

struct Fill {
  template <int VectorBytes, typename Real> UFORT_INLINE static void run(Real* harvest, int64_t count) {
    RandomState& state = seeded();
    int64_t done = 0;
    // Only AVX-512 multiplies and converts 64-bit lanes.
    if constexpr (VectorBytes == 64) {
      using Words = Simd<uint64_t, VectorBytes>;
      using Reals = Simd<Real, Words::width * sizeof(Real)>;
      const uint64_t key = state.innerKey;
      typename Words::Lanes counters = {1, 2, 3, 4, 5, 6, 7, 8};
      counters = counters * counterStep + (state.seed[0] + state.outerKey);
      for (; done + Words::width <= count; done += Words::width, counters += Words::width * counterStep) {
        auto bits = counters;
        scramble(bits, key);
        Reals::at(harvest + done) =
            __builtin_convertvector(bits >> (64 - digits<Real>), typename Reals::Lanes) * lastPlace<Real>;
      }
      state.seed[0] += done * counterStep;
    }
    for (; done < count; ++done) harvest[done] = nextNumber<Real>(state);
  }
};

} // namespace
} // namespace ufort::runtime

using namespace ufort::runtime;

float ufort_random_real4() { return nextNumber<float>(seeded()); }
double ufort_random_real8() { return nextNumber<double>(seeded()); }
void ufort_random_fill4(float* harvest, int64_t count) { runVectorized<Fill>(harvest, count); }
void ufort_random_fill8(double* harvest, int64_t count) { runVectorized<Fill>(harvest, count); }
void ufort_random_put(const int32_t* seed) {
  const Lock lock(process.randomMutex);
  setSeed(generator(), seed);
}

void ufort_random_get(int32_t* seed) { std::memcpy(seed, seeded().seed, sizeof process.random.seed); }

ufort::units::Quad ufort_random_wide(int32_t digits) {
  unsigned __int128 bits = nextBits(seeded());
  bits = bits << 64 | (digits > 64 ? nextBits(seeded()) : 0);
  return ufort::units::quad::ldexp(static_cast<ufort::units::Quad>(bits >> (128 - digits)), -digits);
}

void ufort_random_init(int32_t isRepeatable) {
  const Lock lock(process.randomMutex);
  const uint64_t zeros[4] = {};
  isRepeatable ? setSeed(generator(), zeros) : seedByChance(generator());
}

void ufort_srand(int32_t seed) {
  const Lock lock(process.randomMutex);
  process.minimalRandomState = minimalSeed(seed);
}

// RAND and IRAND are Park and Miller's minimal standard generator.
int32_t ufort_irand(int32_t flag) {
  const Lock lock(process.randomMutex);
  int64_t& state = process.minimalRandomState;
  if (flag != 0) state = minimalSeed(flag == 1 ? 0 : flag);
  state = (state == 0 ? 1 : state) * 16807 % 2147483647;
  return static_cast<int32_t>(state);
}

float ufort_rand(int32_t flag) { return static_cast<float>((ufort_irand(flag) - 1) >> 9) * 0x1p-22F; }
