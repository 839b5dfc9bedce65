// One evaluation of a constant expression, and the parts of it that the files of this folder share.
#pragma once

#include "sema/constants/fold.h"

namespace ufort::sema {

using Scalars = llvm::SmallVector<typed::Scalar, 1>;
/// Null where an optional argument is left out.
using Operands = llvm::ArrayRef<const typed::Constant*>;

/// The operands of an elemental operation, at one position.
struct Elements {
  Operands operands;
  int64_t index = 0;

  bool has(size_t operand) const { return operand < operands.size() && operands[operand]; }
  const typed::Type& type(size_t operand) const { return operands[operand]->type; }
  const typed::Scalar& operator[](size_t operand) const { return operands[operand]->at(index); }
  int64_t integer(size_t operand) const { return operands[operand]->integer(index); }
  typed::WideInteger wideInteger(size_t operand) const { return operands[operand]->wideInteger(index); }
  llvm::APFloat real(size_t operand) const { return operands[operand]->real(index); }
  const typed::ComplexValue& complex(size_t operand) const { return operands[operand]->complex(index); }
  bool logical(size_t operand) const { return operands[operand]->logical(index); }
  llvm::StringRef text(size_t operand) const { return operands[operand]->text(index); }
};

/// Whatever gives a Constant gives null if there is none: because a part is not constant, because it is
/// too large, or because a mistake has been reported. Whatever gives a Scalar gives an arbitrary one after a
/// mistake.
class Folder {
public:
  /// An optional evaluation trusts the values that operands already have, and builds only small arrays.
  enum class Need : uint8_t { Optional, Required };
  Folder(Context& context, Need need, Bindings bindings = Bindings());

  Context& context;
  /// Holds the constants that are made.
  Arena* arena;
  Bindings bindings;
  bool hasFailed = false;
  /// The innermost part that is not constant, or that is too large.
  const typed::Expr* obstacle = nullptr;
  bool isTooLarge = false;

  const typed::Constant* evaluate(const typed::Expr& expr);
  /// Null expressions give null constants.
  std::optional<llvm::SmallVector<const typed::Constant*, 4>>
  evaluate(llvm::ArrayRef<const typed::Expr*> exprs);
  std::optional<int64_t> evaluateInteger(const typed::Expr* expr, int64_t ifAbsent = 0);

  /// Whether so many elements or characters may be made out of fewer.
  bool mayGrowTo(int64_t count);
  /// Whether so many elements may be visited.
  bool mayVisit(int64_t count);

  /// Characters take their length from the elements, if there are any.
  const typed::Constant* make(typed::Type type, llvm::ArrayRef<int64_t> extents,
                              llvm::ArrayRef<typed::Scalar> elements);
  const typed::Constant* makeScalar(typed::Type type, const typed::Scalar& value) {
    return make(type, {}, value);
  }
  const typed::Constant* map(typed::Type type, Operands operands,
                             llvm::function_ref<typed::Scalar(const Elements&)> operation);
  /// An array whose elements are computed from their positions in array element order.
  const typed::Constant* generate(typed::Type type, llvm::ArrayRef<int64_t> extents,
                                  llvm::function_ref<typed::Scalar(int64_t)> element);

  /// Reports the first mistake, at the expression being evaluated.
  template <typename Kind, typename... Arguments> void fail(const Kind& kind, const Arguments&... arguments) {
    if (!std::exchange(hasFailed, true)) context.report(current->range, kind, arguments...);
  }

private:
  const typed::Constant* evaluateNode(const typed::Expr& expr);

  Need need;
  const typed::Expr* current = nullptr;
};

/// The number of elements, or the largest integer if that overflows.
int64_t sizeOfShape(llvm::ArrayRef<int64_t> extents);

const typed::Constant* foldUnary(Folder& folder, const typed::Unary& unary);
const typed::Constant* foldBinary(Folder& folder, const typed::Binary& binary);
const typed::Constant* foldCast(Folder& folder, const typed::Cast& cast);
const typed::Constant* foldUnitFunction(Folder& folder, const typed::UnitFunction& function);

const typed::Constant* foldComponent(Folder& folder, const typed::Component& component);
const typed::Constant* foldArrayRef(Folder& folder, const typed::ArrayRef& reference);
const typed::Constant* foldSubstring(Folder& folder, const typed::Substring& substring);
const typed::Constant* foldComplexPart(Folder& folder, const typed::ComplexPart& part);

const typed::Constant* foldArrayConstructor(Folder& folder, const typed::ArrayConstructor& constructor);
const typed::Constant* foldStructureConstructor(Folder& folder,
                                                const typed::StructureConstructor& constructor);

const typed::Constant* foldIntrinsic(Folder& folder, const typed::IntrinsicCall& call);

} // namespace ufort::sema
