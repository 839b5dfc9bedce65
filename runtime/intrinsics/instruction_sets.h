// Runs a kernel in the widest vector registers that the processor has, whatever the runtime was compiled for.
//
// A kernel is a class with `template <int VectorBytes> UFORT_INLINE static void run(...)`. It is inlined
// into one function for each instruction set, and so must be whatever it calls on its hot path.
#pragma once

#define UFORT_INLINE inline __attribute__((always_inline))

namespace ufort::runtime {

#ifdef __x86_64__
template <typename Kernel, typename... Arguments>
__attribute__((target("avx512f,avx512dq,avx512vl,avx512bw,avx2,fma"))) void
runWithAvx512(Arguments... arguments) {
  Kernel::template run<64>(arguments...);
}

template <typename Kernel, typename... Arguments>
__attribute__((target("avx2,fma"))) void runWithAvx2(Arguments... arguments) {
  Kernel::template run<32>(arguments...);
}
#endif

template <typename Kernel, typename... Arguments>
__attribute__((noinline)) void runAnywhere(Arguments... arguments) {
  Kernel::template run<16>(arguments...);
}

template <typename Kernel, typename... Arguments> void runVectorized(Arguments... arguments) {
#ifdef __x86_64__
  // Every processor with AVX512BW has the F, DQ and VL subsets too.
  if (__builtin_cpu_supports("avx512bw")) return runWithAvx512<Kernel>(arguments...);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return runWithAvx2<Kernel>(arguments...);
#endif
  runAnywhere<Kernel>(arguments...);
}

template <typename T, int VectorBytes> struct Simd {
  typedef T Lanes __attribute__((vector_size(VectorBytes)));
  typedef T UnalignedLanes __attribute__((vector_size(VectorBytes), aligned(alignof(T)), may_alias));
  static constexpr int width = VectorBytes / sizeof(T);

  UFORT_INLINE static UnalignedLanes& at(T* first) { return *reinterpret_cast<UnalignedLanes*>(first); }
  UFORT_INLINE static const UnalignedLanes& at(const T* first) {
    return *reinterpret_cast<const UnalignedLanes*>(first);
  }
};

} // namespace ufort::runtime
