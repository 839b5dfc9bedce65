// Statements that transfer control: EXIT, CYCLE, every GOTO, RETURN and STOP.
#include "sema/expressions/expressions.h"
#include "sema/spelling.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> notInLoop{"invalid-branch", "{0} must be inside a DO loop"};
constexpr Error<ast::Name> noSuchConstruct{"invalid-branch",
                                           "this statement is not inside a construct named '{0}'"};
constexpr Error<ast::Name> notALoop{"invalid-branch", "'{0}' is not a DO loop, so it cannot be cycled"};
constexpr Error<StringRef> leavesConcurrent{"invalid-branch", "{0} cannot leave a DO CONCURRENT loop"};
constexpr Error<StringRef> leavesDirective{"invalid-branch", "{0} cannot leave an OpenMP construct"};
constexpr Error<std::string> badArithmeticIf{"type-mismatch",
                                             "an arithmetic IF needs an integer or real scalar, not {0}"};
constexpr Error<> alternateInFunction{"invalid-branch", "only a subroutine can have an alternate RETURN"};
constexpr Error<std::string> badStopCode{"type-mismatch",
                                         "a stop code must be an integer or character scalar, not {0}"};
constexpr Error<> impureStop{"impure", "a pure procedure cannot STOP or PAUSE; it can ERROR STOP"};

bool isLoop(const OpenConstruct& open) { return llvm::isa<ast::Do, ast::DoConcurrent>(open.source); }
bool isConcurrent(const OpenConstruct& open) { return llvm::isa<ast::DoConcurrent>(open.source); }

bool isDirective(const OpenConstruct& open) { return open.source->kind == ast::StmtKind::Directive; }

/// The named construct, or without a name the innermost loop. Null, reported, if it cannot be reached.
const OpenConstruct* findConstruct(Context& context, Range range, StringRef keyword, const ast::Name& name) {
  Speller speller(name.text);
  bool crossesConcurrent = false;
  bool crossesDirective = false;
  for (const OpenConstruct& open : llvm::reverse(context.body->constructs)) {
    if (name ? open.source->name.text == name.text : isLoop(open)) {
      if (!crossesConcurrent && !crossesDirective) return &open;
      context.report(range, crossesConcurrent ? leavesConcurrent : leavesDirective, keyword);
      return nullptr;
    }
    crossesConcurrent |= isConcurrent(open);
    crossesDirective |= isDirective(open);
    if (name && open.source->name) speller.consider(open.source->name.spelling);
  }
  if (context.body->isBroken) return nullptr;
  if (name)
    speller.suggest(context.report(name.range, noSuchConstruct, name), name.range);
  else
    context.report(range, notInLoop, keyword);
  return nullptr;
}

/// Nothing if one of them is wrong.
std::optional<llvm::ArrayRef<const typed::Label*>> branchTargets(Context& context,
                                                                 llvm::ArrayRef<ast::Label> labels) {
  llvm::SmallVector<const typed::Label*, 8> targets;
  for (const ast::Label& label : labels) targets.push_back(branchTarget(context, label));
  if (llvm::is_contained(targets, nullptr)) return std::nullopt;
  return context.arena.copy(targets);
}

} // namespace

const typed::Stmt* checkExit(Context& context, const ast::Exit& exit) {
  const OpenConstruct* open = findConstruct(context, exit.range, "EXIT", exit.construct);
  if (!open) return nullptr;
  if (isConcurrent(*open)) {
    context.report(exit.range, leavesConcurrent, "EXIT");
    return nullptr;
  }
  auto* node = context.make<typed::Exit>(exit.range);
  node->construct = open->checked;
  return node;
}

const typed::Stmt* checkCycle(Context& context, const ast::Cycle& cycle) {
  const OpenConstruct* open = findConstruct(context, cycle.range, "CYCLE", cycle.construct);
  if (!open) return nullptr;
  if (!isLoop(*open)) {
    context.report(cycle.construct.range, notALoop, cycle.construct);
    return nullptr;
  }
  auto* node = context.make<typed::Cycle>(cycle.range);
  node->loop = open->checked;
  return node;
}

const typed::Stmt* checkGoto(Context& context, const ast::Goto& jump) {
  auto* node = context.make<typed::Goto>(jump.range);
  node->label = branchTarget(context, jump.target);
  return node->label ? node : nullptr;
}

const typed::Stmt* checkComputedGoto(Context& context, const ast::ComputedGoto& jump) {
  auto targets = branchTargets(context, jump.targets);
  const typed::Expr* selector = checkInteger(context, jump.selector, "the selector of a computed GO TO");
  if (!targets) return makeInvalid(context, jump.range, {selector});
  auto* node = context.make<typed::ComputedGoto>(jump.range);
  node->selector = selector;
  node->labels = *targets;
  return node;
}

const typed::Stmt* checkAssignedGoto(Context& context, const ast::AssignedGoto& jump) {
  auto targets = branchTargets(context, jump.targets);
  const typed::Expr* variable = checkInteger(context, jump.variable, "the variable of an assigned GO TO");
  if (!targets || variable->isError()) return nullptr;
  auto* node = context.make<typed::AssignedGoto>(jump.range);
  node->variable = variable;
  node->labels = targets->empty() ? context.body->labels.assignedTargets(context) : *targets;
  return node;
}

const typed::Stmt* checkAssignLabel(Context& context, const ast::AssignLabel& assign) {
  auto* node = context.make<typed::AssignLabel>(assign.range);
  node->label = context.body->labels.targetOrFormat(context, assign.target);
  node->variable = requireScalar(context, checkVariable(context, *assign.variable, "assign a label to"),
                                 typed::Category::Integer, "the variable of an ASSIGN");
  return node->label && !node->variable->isError() ? node : nullptr;
}

const typed::Stmt* checkArithmeticIf(Context& context, const ast::ArithmeticIf& jump) {
  const typed::Expr* value = checkExpr(context, *jump.value);
  if (!value->isError() && (!value->isScalar() || value->type.isWideCharacter() ||
                            !(value->type.isInteger() || value->type.isReal())))
    value = context.reject(value->range, badArithmeticIf, describe(*value));
  auto targets = branchTargets(context, {jump.negative, jump.zero, jump.positive});
  if (!targets) return makeInvalid(context, jump.range, {value});
  auto* node = context.make<typed::ArithmeticIf>(jump.range);
  node->value = value;
  node->negative = (*targets)[0];
  node->zero = (*targets)[1];
  node->positive = (*targets)[2];
  return node;
}

const typed::Stmt* checkReturn(Context& context, const ast::Return& statement) {
  if (llvm::any_of(context.body->constructs, isConcurrent)) {
    context.report(statement.range, leavesConcurrent, "RETURN");
    return nullptr;
  }
  if (llvm::any_of(context.body->constructs, isDirective)) {
    context.report(statement.range, leavesDirective, "RETURN");
    return nullptr;
  }
  auto* node = context.make<typed::Return>(statement.range);
  node->alternate = checkInteger(context, statement.alternate, "an alternate return");
  if (node->alternate && context.procedure()->kind != typed::ProcedureKind::Subroutine)
    node->alternate = context.reject(statement.alternate->range, alternateInFunction);
  return node;
}

const typed::Stmt* checkStop(Context& context, Range range, typed::StopKind how, const ast::Expr* code,
                             const ast::Expr* quiet) {
  if (how != typed::StopKind::ErrorStop && context.procedure()->isPure) context.report(range, impureStop);
  auto* node = context.make<typed::Stop>(range);
  node->how = how;
  node->quiet = checkScalar(context, quiet, typed::Category::Logical, "QUIET");
  const typed::Expr* value = code ? checkExpr(context, *code) : nullptr;
  if (value && !value->isError() &&
      (!value->isScalar() || value->type.isWideCharacter() ||
       !(value->type.isInteger() || value->type.isCharacter())))
    value = context.reject(code->range, badStopCode, describe(*value));
  node->code = value;
  return node;
}

} // namespace ufort::sema
