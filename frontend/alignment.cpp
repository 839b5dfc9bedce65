#include "frontend/alignment.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <vector>

namespace ufort {
namespace {

using llvm::StringRef;
using Words = std::vector<StringRef>;
/// A word of the expanded line, and the same word in the written one.
using Match = std::pair<StringRef, StringRef>;

constexpr size_t mostComparisons = 1 << 20;

/// Names and numbers, and each other character but a blank.
Words wordsOf(StringRef line) {
  const auto isNamePart = [](char c) { return llvm::isAlnum(c) || c == '_' || !llvm::isASCII(c); };
  Words words;
  while (!(line = line.ltrim()).empty()) {
    words.push_back(isNamePart(line.front()) ? line.take_while(isNamePart) : line.take_front());
    line = line.drop_front(words.back().size());
  }
  return words;
}

/// A longest common subsequence, or for very long lines only the common start.
std::vector<Match> match(const Words& left, const Words& right) {
  std::vector<Match> matches;
  if (left.size() * right.size() > mostComparisons) {
    for (const auto [a, b] : llvm::zip(left, right)) {
      if (a != b) break;
      matches.emplace_back(a, b);
    }
    return matches;
  }
  std::vector<unsigned> lengths((left.size() + 1) * (right.size() + 1));
  const auto from = [&](size_t i, size_t j) -> unsigned& { return lengths[i * (right.size() + 1) + j]; };
  for (size_t i = left.size(); i-- > 0;)
    for (size_t j = right.size(); j-- > 0;)
      from(i, j) = left[i] == right[j] ? from(i + 1, j + 1) + 1 : std::max(from(i + 1, j), from(i, j + 1));
  for (size_t i = 0, j = 0; i < left.size() && j < right.size();) {
    if (left[i] == right[j])
      matches.emplace_back(left[i++], right[j++]);
    else if (from(i + 1, j) >= from(i, j + 1))
      ++i;
    else
      ++j;
  }
  return matches;
}

} // namespace

size_t alignOffset(StringRef expanded, StringRef written, size_t offset, Edge edge) {
  offset = std::min(offset, expanded.size());
  if (expanded == written) return offset;
  const char* byte = expanded.begin() + offset - (edge == Edge::End && offset > 0 ? 1 : 0);
  // The written text between the matches on either side of the byte.
  const char* gapBegin = written.begin();
  const char* gapEnd = written.end();
  for (const auto& [word, original] : match(wordsOf(expanded), wordsOf(written))) {
    if (byte < word.begin()) {
      gapEnd = original.begin();
      break;
    }
    if (byte < word.end())
      return original.begin() - written.begin() + (expanded.begin() + offset - word.begin());
    gapBegin = original.end();
  }
  const StringRef gap = StringRef(gapBegin, gapEnd - gapBegin).trim();
  return (edge == Edge::Begin ? gap.begin() : gap.end()) - written.begin();
}

} // namespace ufort
