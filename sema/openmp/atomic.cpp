// Finds the one variable that the statements of ATOMIC access, and what they do with it.
#include "sema/openmp/parts.h"
#include "sema/typed/intrinsic.h"

namespace ufort::sema {
namespace {

using ast::ClauseKind;
using llvm::dyn_cast;
using typed::Expr;
using Exprs = llvm::SmallVector<const Expr*, 4>;

constexpr Error<llvm::StringRef> wrongForm{"openmp-atomic", "this ATOMIC needs {0}"};
constexpr Error<> notAtomicType{"openmp-atomic", "ATOMIC works on a scalar that is a number or a logical"};
constexpr Error<> severalKinds{"openmp-atomic", "ATOMIC takes only one of READ, WRITE, UPDATE and CAPTURE"};

Exprs childrenOf(const Expr& expr) {
  Exprs children;
  forEachChild(expr, [&](const Expr& child) { children.push_back(&child); });
  return children;
}

bool isSame(const Expr* a, const Expr* b) {
  if (a->kind != b->kind || wholeSymbol(*a) != wholeSymbol(*b) || constantInteger(a) != constantInteger(b))
    return false;
  if (const auto* binary = dyn_cast<typed::Binary>(a);
      binary && binary->op != llvm::cast<typed::Binary>(b)->op)
    return false;
  if (const auto* unary = dyn_cast<typed::Unary>(a); unary && unary->op != llvm::cast<typed::Unary>(b)->op)
    return false;
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(a);
      call && call->intrinsic != llvm::cast<typed::IntrinsicCall>(b)->intrinsic)
    return false;
  return llvm::equal(childrenOf(*a), childrenOf(*b), isSame);
}

const Expr* withoutCast(const Expr* expr) {
  const auto* cast = dyn_cast<typed::Cast>(expr);
  return cast ? cast->operand : expr;
}

bool isOperation(const Expr& expr) {
  using enum typed::Intrinsic;
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr))
    return llvm::is_contained({Max, Min, Iand, Ior, Ieor}, call->intrinsic);
  return llvm::isa<typed::Cast, typed::Unary, typed::Binary>(expr);
}

/// Where a value is made from the variable by operations alone. What else goes into those is added to
/// `operands`.
const Expr* findOperand(const Expr& value, const Expr& variable, Exprs& operands) {
  if (isSame(&value, &variable)) return &value;
  if (!isOperation(value)) return nullptr;
  const Exprs children = childrenOf(value);
  for (const Expr* child : children) {
    const Expr* found = findOperand(*child, variable, operands);
    if (!found) continue;
    llvm::copy_if(children, std::back_inserter(operands), [&](const Expr* other) { return other != child; });
    return found;
  }
  return nullptr;
}

bool mentions(llvm::ArrayRef<const Expr*> exprs, const Expr& variable) {
  return llvm::any_of(exprs, [&](const Expr* expr) {
    return anyPart(*expr, [&](const Expr& part) { return isSame(&part, &variable); });
  });
}

/// Returns whether the value uses the variable at most once, as an operand.
bool setUpdate(Context& context, typed::AtomicAccess& access, const typed::Assign& update) {
  Exprs operands;
  access.update = &update;
  access.variable = update.target;
  access.old = findOperand(*update.value, *update.target, operands);
  if (!access.old) operands.push_back(update.value);
  access.operands = context.arena.copy(operands);
  return !mentions(operands, *update.target);
}

void setCapture(typed::AtomicAccess& access, const typed::Assign& capture) {
  access.capture = &capture;
  access.captured = access.variable = withoutCast(capture.value);
}

/// What it needs, if the statements are not that.
llvm::StringRef analyze(Context& context, typed::AtomicAccess& access, const ast::Directive& source,
                        llvm::ArrayRef<const typed::Assign*> statements) {
  if (source.find(ClauseKind::Read)) {
    setCapture(access, *statements[0]);
    return isVariable(*access.variable) ? "" : "'v = x', where x is a variable";
  }
  if (source.find(ClauseKind::Write))
    return setUpdate(context, access, *statements[0]) && !access.old
               ? ""
               : "'x = value', where the value does not use x";
  if (!source.find(ClauseKind::Capture))
    return setUpdate(context, access, *statements[0]) && access.old
               ? ""
               : "'x = x + value', or the like with another operator or MAX, MIN, IAND, IOR or IEOR, where "
                 "the value does not use x";
  access.capturesOld = isSame(withoutCast(statements[0]->value), statements[1]->target);
  setCapture(access, *statements[access.capturesOld ? 0 : 1]);
  const bool isUpdate = setUpdate(context, access, *statements[access.capturesOld ? 1 : 0]);
  return isUpdate && isSame(access.captured, access.variable) ? ""
                                                              : "'v = x' and an update of x, in either order";
}

} // namespace

void checkAtomic(Context& context, typed::Directive& directive, const ast::Directive& source) {
  const auto isKind = [](const ast::Clause& clause) {
    return clause.kind() >= ClauseKind::Read && clause.kind() <= ClauseKind::Capture;
  };
  if (llvm::count_if(source.clauses, isKind) > 1) {
    context.report(source.range, severalKinds);
    return;
  }
  llvm::SmallVector<const typed::Assign*, 2> statements;
  for (const typed::Stmt* statement : directive.body) {
    const auto* assignment = dyn_cast<typed::Assign>(statement);
    if (llvm::isa<typed::InvalidStmt>(statement) ||
        (assignment && (assignment->target->isError() || assignment->value->isError())))
      return;
    if (assignment) statements.push_back(assignment);
  }
  const auto isAtomicType = [](const typed::Assign* each) {
    return each->target->isScalar() && (each->target->type.isNumeric() || each->target->type.isLogical());
  };
  const Range range = source.body[0]->range;
  if (statements.size() != source.body.size() || !llvm::all_of(statements, isAtomicType))
    context.report(range, notAtomicType);
  else if (const llvm::StringRef needed = analyze(context, directive.atomic, source, statements);
           !needed.empty())
    context.report(range, wrongForm, needed);
}

} // namespace ufort::sema
