// Factoring, which gives each exact size one representation.
#pragma once

#include <cstdint>
#include <vector>

namespace ufort::units {

/// The primes whose product is `n`, with repeats, in no particular order. None for 0 or 1.
std::vector<std::uint64_t> primeFactors(std::uint64_t n);

} // namespace ufort::units
