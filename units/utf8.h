// UTF-8 in its first form, with up to six bytes, since a character of kind 4 may be any 31-bit code.
#pragma once

#include <bit>
#include <cstdint>

namespace ufort::units {

/// Hands each byte to `put`. A code beyond 31 bits becomes a question mark.
template <typename Put> void encodeUtf8(char32_t code, Put put) {
  if (code < 0x80 || code > INT32_MAX) return put(code < 0x80 ? static_cast<char>(code) : '?');
  int trailing = (static_cast<int>(std::bit_width(uint32_t{code})) - 2) / 5;
  put(static_cast<char>(0xFF80 >> trailing | code >> 6 * trailing));
  while (trailing-- > 0) put(static_cast<char>(0x80 | (code >> 6 * trailing & 0x3F)));
}

/// Moves `next` past one character. A byte that starts none is taken for Latin-1.
inline char32_t decodeUtf8(const char*& next, const char* end) {
  const auto lead = static_cast<unsigned char>(*next++);
  const int trailing = std::countl_one(lead) - 1;
  if (lead < 0xC2 || trailing > 5 || end - next < trailing) return lead;
  char32_t code = lead & 0x3F >> trailing;
  for (int index = 0; index < trailing; ++index) {
    if ((next[index] & 0xC0) != 0x80) return lead;
    code = code << 6 | (next[index] & 0x3F);
  }
  next += trailing;
  return code;
}

} // namespace ufort::units
