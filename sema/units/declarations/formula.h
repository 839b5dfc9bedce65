// Reads the expressions that define and name units, as `scale * unit + offset`.
#pragma once

#include "frontend/ast/expr.h"
#include "sema/context.h"
#include "sema/units/algebra/measure.h"
#include "units/conversion.h"

namespace ufort::sema {

/// How a formula is written, which decides its variety and which way it may have been meant.
enum class Phrasing : uint8_t {
  Constant,
  /// Units, and no constant but 1.
  Units,
  /// `constant * V`
  ConstantFirst,
  Other,
};

struct Formula {
  /// V. Null for a constant, whose value is then the offset.
  const Measure* unit = nullptr;
  units::Conversion conversion = {0, 0};
  Phrasing phrasing = Phrasing::Constant;
  /// Whether V is written as one name or string, with no power and not as a divisor.
  bool isSingle = false;
  bool isString = false;
  /// What a single V is called, for looking it up in the catalogue.
  llvm::StringRef name = {};
};

/// Nothing, reported, if the expression is not linear in one unit. `defined` is the unit that it defines,
/// if any, which may only refer to those before it.
std::optional<Formula> readFormula(Context& context, const ast::Expr& expr, const typed::Symbol* defined);

/// A composite: an entity's unit, or one side of a relation. After a mistake it is the error measure.
const Measure* readComposite(Context& context, const ast::Expr& expr);

/// A unit string. `locate` gives the place of a stretch of its bytes.
const Measure* readUnitString(Context& context, llvm::StringRef text,
                              llvm::function_ref<Range(size_t, size_t)> locate);

/// Reads a definition with no offset the way round that the catalogue says it was meant, or warns.
units::Conversion settleDirection(Context& context, const typed::Symbol& unit, const ast::Expr& definition,
                                  const Formula& formula);

} // namespace ufort::sema
