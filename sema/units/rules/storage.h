// The bytes of shared storage, and the numbers that lie in them.
#pragma once

#include "sema/typed/symbol.h"

#include <llvm/ADT/STLFunctionalExtras.h>

#include <map>

namespace ufort::sema {

/// A numeric variable, or a numeric component of one.
struct Piece {
  const typed::Symbol* variable;
  const typed::Symbol* number;
  int64_t begin;
  int64_t end;

  /// `x` or `point%x`.
  std::string name() const;
};

/// Of a long array of derived type, only the first and the last elements are visited.
void forEachPiece(const typed::Symbol& variable, llvm::function_ref<void(const Piece&)> visit);

/// The first thing that was seen in each stretch of bytes.
template <typename Thing> class Layout {
public:
  struct Stretch {
    int64_t end;
    Thing thing;
  };

  /// Visits what the bytes already hold, and fills the gaps between.
  void place(int64_t begin, int64_t end, const Thing& thing,
             llvm::function_ref<void(const Thing&)> visitEarlier) {
    auto next = byStart.upper_bound(begin);
    if (next != byStart.begin() && std::prev(next)->second.end > begin) --next;
    for (int64_t at = begin; at < end; ++next) {
      const int64_t gapEnd = next == byStart.end() ? end : std::min(end, next->first);
      if (at < gapEnd) byStart.emplace_hint(next, at, Stretch{gapEnd, thing});
      if (gapEnd == end) break;
      at = next->second.end;
      visitEarlier(next->second.thing);
    }
  }

  const std::map<int64_t, Stretch>& stretches() const { return byStart; }

private:
  std::map<int64_t, Stretch> byStart;
};

} // namespace ufort::sema
