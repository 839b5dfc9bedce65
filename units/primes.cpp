#include "units/primes.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace ufort::units {
namespace {

using Word = std::uint64_t;

// As witnesses in the Miller-Rabin test, these decide every 64-bit number.
constexpr std::array<Word, 12> smallPrimes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

Word multiplyAdd(Word a, Word b, Word addend, Word modulus) {
  return static_cast<Word>((static_cast<unsigned __int128>(a) * b + addend) % modulus);
}

Word power(Word base, Word exponent, Word modulus) {
  Word result = 1;
  for (; exponent != 0; exponent /= 2, base = multiplyAdd(base, base, 0, modulus))
    if (exponent % 2 != 0) result = multiplyAdd(result, base, 0, modulus);
  return result;
}

// `n` has no small prime as a factor.
bool isPrime(Word n) {
  const int twos = std::countr_zero(n - 1);
  return std::ranges::all_of(smallPrimes, [&](Word witness) {
    Word x = power(witness, (n - 1) >> twos, n);
    if (x == 1) return true;
    for (int i = 1; i < twos && x != n - 1; ++i) x = multiplyAdd(x, x, 0, n);
    return x == n - 1;
  });
}

// Pollard's rho method, for a composite `n`.
Word properDivisor(Word n) {
  for (Word increment = 1;; ++increment) {
    const auto next = [&](Word x) { return multiplyAdd(x, x, increment, n); };
    Word divisor = 1;
    for (Word slow = 2, fast = 2; divisor == 1;) {
      slow = next(slow);
      fast = next(next(fast));
      divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), n);
    }
    if (divisor != n) return divisor;
  }
}

void appendLargeFactors(Word n, std::vector<Word>& factors) {
  if (isPrime(n)) return factors.push_back(n);
  const Word divisor = properDivisor(n);
  appendLargeFactors(divisor, factors);
  appendLargeFactors(n / divisor, factors);
}

} // namespace

std::vector<std::uint64_t> primeFactors(std::uint64_t n) {
  std::vector<Word> factors;
  for (const Word prime : smallPrimes)
    for (; n > 1 && n % prime == 0; n /= prime) factors.push_back(prime);
  if (n > 1) appendLargeFactors(n, factors);
  return factors;
}

} // namespace ufort::units
