// Checked input and output statements, in the runtime's own terms.
#pragma once

#include "runtime/abi/io.h"
#include "sema/typed/stmt.h"

namespace ufort::typed {

/// Any specifier but the unit, the format, the namelist group and the labels.
struct IoSpecifier {
  runtime::Specifier name{};
  const Expr* value = nullptr;
  /// The value is a variable that the statement sets.
  bool isResult = false;
};

/// In place of a table: the unit is abstract, so it is a run-time error if the statement transfers it.
constexpr llvm::StringLiteral abstractUnitTable = "?";

/// The runtime's tables for what a statement transfers with a physical unit. Unitless things have none.
struct IoUnitTables {
  llvm::DenseMap<const Expr*, llvm::StringRef> items;
  llvm::DenseMap<const Symbol*, llvm::StringRef> components;
};

/// The procedure that transfers a derived type.
struct DefinedTransfer {
  const Symbol* procedure = nullptr;
  /// If the type binds it.
  const Binding* binding = nullptr;
  /// Whether the components are transferred instead, where a format has another descriptor than DT.
  bool mayExpand = false;
};

struct Io : StmtNode<StmtKind::Io> {
  /// PRINT is a Write.
  runtime::IoVerb verb{};
  runtime::IoStyle style{};
  /// An integer, or the character variable that is an internal file. Null for `*`, and where there is none.
  const Expr* unit = nullptr;

  /// The text of a FORMAT statement, or of a format that is a constant.
  std::optional<llvm::StringRef> constantFormat;
  /// A character expression, an array that holds Hollerith data, or an ASSIGNed integer. Null for a label.
  const Expr* format = nullptr;
  /// The FORMAT statements that an ASSIGNed integer can stand for.
  llvm::ArrayRef<const Label*> assignedFormats;
  const Symbol* namelist = nullptr;

  llvm::ArrayRef<IoSpecifier> specifiers;
  const Label* onError = nullptr;
  const Label* onEnd = nullptr;
  const Label* onEndOfRecord = nullptr;

  /// The input or output list, of expressions and ImpliedDo nodes; or the Name of each namelist object.
  llvm::ArrayRef<const Expr*> items;
  /// Null if the statement transfers no physical units.
  const IoUnitTables* unitTables = nullptr;

  /// By the declared types of the items and of their components.
  llvm::DenseMap<const DerivedType*, const DefinedTransfer*> definedTransfers;

  bool isInternal() const { return unit != nullptr && unit->type.isCharacter(); }
};

/// Visits the unit, the format, the specifiers' values and the items.
void forEachChild(const Io& io, llvm::function_ref<void(const Expr&)> visit);

} // namespace ufort::typed
