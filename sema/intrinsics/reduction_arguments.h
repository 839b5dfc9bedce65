// Names the arguments of a reduction, whose order differs from one to another.
#pragma once

#include "sema/typed/intrinsic.h"

#include <llvm/ADT/ArrayRef.h>

namespace ufort::sema {

/// Expressions or their values. Null where the intrinsic has no such argument, or the call leaves it out.
template <typename Argument> struct ReductionArguments {
  const Argument* array = nullptr;
  const Argument* dimension = nullptr;
  const Argument* mask = nullptr;
  const Argument* back = nullptr;
  /// What FINDLOC looks for.
  const Argument* value = nullptr;
};

/// For any reduction but DOT_PRODUCT.
template <typename Argument>
ReductionArguments<Argument> reductionArguments(typed::Intrinsic intrinsic,
                                                llvm::ArrayRef<const Argument*> all) {
  using enum typed::Intrinsic;
  switch (intrinsic) {
  case Findloc: return {all[0], all[2], all[3], all[5], all[1]};
  case Maxloc:
  case Minloc: return {all[0], all[1], all[2], all[4]};
  case All:
  case Any:
  case Count:
  case Norm2:
  case Parity: return {all[0], all[1]};
  default: return {all[0], all[1], all[2]};
  }
}

} // namespace ufort::sema
