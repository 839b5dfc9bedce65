// A reference to an intrinsic while it is being checked, and the steps of that check, in order.
#pragma once

#include "sema/calls/actual.h"
#include "sema/intrinsics/table.h"

namespace ufort::sema {

struct IntrinsicReference {
  Context& context;
  Range range;
  /// As it was called.
  llvm::StringRef name;
  const IntrinsicRow& row;
  /// In the row's order, null where absent.
  llvm::SmallVector<const typed::Expr*, 8> arguments = {};

  const typed::Expr* operator[](size_t index) const {
    return index < arguments.size() ? arguments[index] : nullptr;
  }
  /// The KIND or the DIM argument, if the row has one and it is given.
  const typed::Expr* find(Match match) const {
    for (size_t index = 0; index < arguments.size(); ++index)
      if (row.dummy(index).match == match) return arguments[index];
    return nullptr;
  }
  /// Names an argument in a message: "argument 'dim' of 'sum'".
  std::string subject(size_t index) const;

  /// Reports an error and gives false.
  template <typename Kind, typename... Arguments>
  bool reject(Range where, const Kind& kind, const Arguments&... values) const {
    context.report(where, kind, values...);
    return false;
  }
  /// Reports "argument 'x' of 'f' must be `requirement`", then ", not `found`" if given, and gives false.
  bool demand(size_t index, llvm::StringRef requirement, llvm::StringRef found = {}) const;
};

/// Matches the actuals with the row's dummies.
bool associateArguments(IntrinsicReference& call, Actuals actuals);
/// Whether an error keeps it from being checked. An unknown KIND argument does not.
bool hasUnknownOperand(const IntrinsicReference& call);
/// Checks what the row says of each argument, and casts those whose kinds may differ.
bool checkArguments(IntrinsicReference& call);
/// Whether the actuals are of the types and ranks that the row wants. It reports nothing.
bool fitsRow(const IntrinsicRow& row, Actuals actuals);
/// Checks what a row cannot say: values, attributes, and the shapes that arguments must share.
bool checkRules(IntrinsicReference& call);
/// The same for the family of coarrays.
bool checkImageRules(const IntrinsicReference& call);
typed::Type resultType(IntrinsicReference& call);
/// Nothing after a report.
std::optional<llvm::ArrayRef<int64_t>> resultExtents(const IntrinsicReference& call, const typed::Type& type);

/// Whether it names all of an assumed-size array, whose last extent is not known.
bool isAssumedSize(const typed::Expr& expr);

} // namespace ufort::sema
