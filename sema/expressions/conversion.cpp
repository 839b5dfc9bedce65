// Implicit conversions between types.
#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"
#include "sema/warnings/values.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Type;

constexpr Error<std::string, StringRef, Type> cannotAssign{"type-mismatch",
                                                           "cannot assign {0} to {1}, which is {2}"};
constexpr Note<> useInternalFile{
    "to convert between text and numbers, READ or WRITE with the string as the unit"};
constexpr Note<StringRef> anotherType{"another type named '{0}' is declared here"};
constexpr Warning<StringRef, StringRef> logicalAsInteger{"logical-integer",
                                                         "converting {0} to {1} is an extension"};

bool isHollerith(const typed::Expr& expr) {
  const auto* literal = llvm::dyn_cast<typed::Literal>(&expr);
  return literal && literal->isHollerith;
}

bool mixesLogicalAndInteger(Type a, Type b) {
  return (a.isLogical() && b.isInteger()) || (a.isInteger() && b.isLogical());
}

} // namespace

const typed::Expr* convert(Context& context, const typed::Expr* expr, Type type) {
  if (expr->isError()) return expr;
  if (type.isError()) return invalidate(context, expr);
  if (type.isPolymorphic && isCompatible(type, expr->type)) return expr;
  if (isCompatible(type, expr->type) && type.kind == expr->type.kind &&
      (!type.isCharacter() || type.length == typed::unknown || type.length == expr->type.length))
    return expr;
  warnOfWidening(context, *expr, type);
  auto* node = context.make<typed::Cast>(expr->range, type, expr->extents);
  node->operand = expr;
  return folded(context, node);
}

bool isAssignable(const typed::Expr& value, Type type) {
  if (isCompatible(type, value.type) || (value.type.isNumeric() && type.isNumeric())) return true;
  if ((type.isLogical() || type.isCharacter()) && value.type.category == type.category) return true;
  if (value.type.isBoz()) return type.isInteger() || type.isReal();
  return mixesLogicalAndInteger(value.type, type) ||
         (isHollerith(value) && (type.isNumeric() || type.isLogical()));
}

const typed::Expr* convertForAssignment(Context& context, const typed::Expr* value, Type type,
                                        StringRef target) {
  if (value->isError() || type.isError()) return invalidate(context, value);
  Type given = value->type;
  if (!isAssignable(*value, type)) {
    auto report = context.report(value->range, cannotAssign, toText(given), target, type);
    if ((given.isCharacter() && type.isNumeric()) || (given.isNumeric() && type.isCharacter()))
      report.note(useInternalFile);
    if (given.isDerived() && type.isDerived() && given.derived->symbol->name == type.derived->symbol->name)
      report.note(given.derived->symbol->range, anotherType, given.derived->symbol->spelling);
    return invalidate(context, value);
  }
  if (type.isPolymorphic) return value;
  if (mixesLogicalAndInteger(given, type))
    context.report(value->range, logicalAsInteger, toText(given), toText(type));
  warnOfNarrowing(context, *value, type);
  // Storing a character gives it its length.
  return convert(context, value, type.isCharacter() ? Type::character(given.length, type.kind) : type);
}

} // namespace ufort::sema
