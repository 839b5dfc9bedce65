#include "frontend/ast/directive.h"
#include "frontend/ast/io.h"
#include "sema/coarrays/coarrays.h"
#include "sema/declarations/state.h"
#include "sema/io/io.h"
#include "sema/openmp/openmp.h"
#include "sema/statements/body.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::cast;

constexpr Error<> lateDeclaration{"statement-order",
                                  "a declaration must come before the first executable statement"};
constexpr Error<> nestedEntry{"statement-order", "ENTRY cannot be inside a construct"};

const typed::Stmt* checkEntry(Context& context, const ast::Entry& statement) {
  if (!context.body->constructs.empty()) {
    context.report(statement.range, nestedEntry);
    return nullptr;
  }
  for (const typed::Procedure* entry : context.procedure()->entries) {
    if (entry->symbol->name != statement.signature.name.text) continue;
    auto* node = context.make<typed::Entry>(statement.range);
    node->entry = entry;
    return node;
  }
  return nullptr;
}

const typed::Stmt* checkStop(Context& context, const ast::Stop& stop) {
  auto how = stop.isError ? typed::StopKind::ErrorStop : typed::StopKind::Stop;
  return checkStop(context, stop.range, how, stop.code, stop.quiet);
}

/// The statement that it becomes. Null if it becomes none, or several, which are added to `out`.
const typed::Stmt* translate(Context& context, const ast::Stmt& statement, Statements& out) {
  using Kind = ast::StmtKind;
  switch (statement.kind) {
  case Kind::Use:
  case Kind::Import:
  case Kind::Implicit:
  case Kind::TypeDeclaration:
  case Kind::ProcedureDeclaration:
  case Kind::AttributeStmt:
  case Kind::Access:
  case Kind::Parameter:
  case Kind::Common:
  case Kind::Equivalence:
  case Kind::Namelist:
  case Kind::CrayPointer:
  case Kind::DerivedType:
  case Kind::Sequence:
  case Kind::SpecificBinding:
  case Kind::Generic:
  case Kind::Final:
  case Kind::Enum:
  case Kind::Interface:
  case Kind::InterfaceProcedures:
  case Kind::UnitDeclaration:
  case Kind::DeclarativeDirective:
  case Kind::UnitRelation:
    if (!context.body->isBroken) context.report(statement.range, lateDeclaration);
    return nullptr;
  case Kind::Invalid: return makeInvalid(context, statement.range);
  case Kind::UnitComment:
  case Kind::Continue: return nullptr;
  case Kind::Data: checkData(context, cast<ast::Data>(statement)); return nullptr;
  case Kind::Format: checkFormat(context, cast<ast::Format>(statement)); return nullptr;
  case Kind::Nullify: checkNullify(context, cast<ast::Nullify>(statement), out); return nullptr;
  case Kind::Entry: return checkEntry(context, cast<ast::Entry>(statement));
  case Kind::Assignment: return checkAssignment(context, cast<ast::Assignment>(statement));
  case Kind::PointerAssignment:
    return checkPointerAssignment(context, cast<ast::PointerAssignment>(statement));
  case Kind::Call: return checkCall(context, cast<ast::Call>(statement));
  case Kind::If: return checkIf(context, cast<ast::If>(statement));
  case Kind::Do: return checkDo(context, cast<ast::Do>(statement));
  case Kind::DoConcurrent: return checkDoConcurrent(context, cast<ast::DoConcurrent>(statement));
  case Kind::SelectCase: return checkSelect(context, cast<ast::SelectCase>(statement));
  case Kind::SelectType: {
    const auto& select = cast<ast::SelectType>(statement);
    return select.selectsRank ? checkSelectRank(context, select) : checkSelectType(context, select);
  }
  case Kind::Where: return checkWhere(context, cast<ast::Where>(statement));
  case Kind::Forall: return checkForall(context, cast<ast::Forall>(statement));
  case Kind::Associate: return checkAssociate(context, cast<ast::Associate>(statement));
  case Kind::BlockConstruct: {
    const auto& block = cast<ast::BlockConstruct>(statement);
    if (!block.critical) return checkBlockConstruct(context, block);
    checkCritical(context, block, out);
    return nullptr;
  }
  case Kind::ImageControl: return checkImageControl(context, cast<ast::ImageControl>(statement));
  case Kind::Exit: return checkExit(context, cast<ast::Exit>(statement));
  case Kind::Cycle: return checkCycle(context, cast<ast::Cycle>(statement));
  case Kind::Goto: return checkGoto(context, cast<ast::Goto>(statement));
  case Kind::ComputedGoto: return checkComputedGoto(context, cast<ast::ComputedGoto>(statement));
  case Kind::AssignedGoto: return checkAssignedGoto(context, cast<ast::AssignedGoto>(statement));
  case Kind::AssignLabel: return checkAssignLabel(context, cast<ast::AssignLabel>(statement));
  case Kind::ArithmeticIf: return checkArithmeticIf(context, cast<ast::ArithmeticIf>(statement));
  case Kind::Return: return checkReturn(context, cast<ast::Return>(statement));
  case Kind::Stop: return checkStop(context, cast<ast::Stop>(statement));
  case Kind::Pause:
    return checkStop(context, statement.range, typed::StopKind::Pause, cast<ast::Pause>(statement).code,
                     nullptr);
  case Kind::Allocate:
    checkAllocateWithCobounds(context, cast<ast::Allocate>(statement), out);
    return nullptr;
  case Kind::Deallocate: return checkDeallocate(context, cast<ast::Deallocate>(statement));
  case Kind::Directive: return checkDirective(context, cast<ast::Directive>(statement));
  case Kind::Io: return checkIo(context, cast<ast::Io>(statement));
  }
  llvm_unreachable("unknown statement");
}

void addLabel(Context& context, const typed::Label* label, Statements& out) {
  if (!label) return;
  auto* node = context.make<typed::LabelStmt>(label->range);
  node->label = label;
  out.push_back(node);
}

void placeLabel(Context& context, const ast::Label& label, Statements& out) {
  if (label) addLabel(context, context.body->labels.reach(context, label), out);
}

void checkStatement(Context& context, const ast::Stmt& statement, Statements& out) {
  placeLabel(context, statement.label, out);
  if (const typed::Stmt* checked = translate(context, statement, out)) out.push_back(checked);
  if (llvm::isa<ast::If, ast::Where, ast::Forall, ast::SelectCase, ast::SelectType, ast::Associate,
                ast::BlockConstruct>(statement))
    placeLabel(context, static_cast<const ast::Construct&>(statement).end.label, out);
}

void checkStatements(Context& context, ast::Block statements, size_t specificationCount, Statements& out) {
  for (const ast::Stmt* statement : statements.take_front(specificationCount))
    if (llvm::isa<ast::Format, ast::Entry, ast::Invalid>(statement)) checkStatement(context, *statement, out);
  for (const ast::Stmt* statement : statements.drop_front(specificationCount)) {
    if (context.diagnostics.limitReached()) return;
    checkStatement(context, *statement, out);
  }
}

} // namespace

typed::InvalidStmt* makeInvalid(Context& context, Range range, llvm::ArrayRef<const typed::Expr*> operands) {
  auto* node = context.make<typed::InvalidStmt>(range);
  node->operands = context.present(operands);
  return node;
}

const typed::Stmt* invalidate(Context& context, const typed::Stmt& statement) {
  llvm::SmallVector<const typed::Expr*, 8> operands;
  llvm::SmallVector<typed::Block, 2> blocks;
  typed::forEachChild(
      statement, [&](const typed::Expr& operand) { operands.push_back(&operand); },
      [&](typed::Block block) { blocks.push_back(block); });
  typed::InvalidStmt* node = makeInvalid(context, statement.range, operands);
  node->blocks = context.arena.copy(blocks);
  return node;
}

typed::Block checkBlock(Context& context, OpenConstruct construct, ast::Block statements,
                        size_t specificationCount) {
  BodyState& body = *context.body;
  llvm::SaveAndRestore block(body.labels.currentBlock,
                             statements.empty() ? body.labels.currentBlock : statements.data());
  body.constructs.push_back(construct);
  Statements checked;
  checkStatements(context, statements, specificationCount, checked);
  if (llvm::isa<ast::Do, ast::DoConcurrent>(construct.source))
    placeLabel(context, construct.source->end.label, checked);
  addLabel(context, body.constructs.back().iterationEnd, checked);
  body.constructs.pop_back();
  return context.arena.copy(checked);
}

void checkBody(Context& context, typed::Procedure& procedure, ast::Block statements,
               size_t specificationCount, const ast::Line& end) {
  BodyState state;
  state.isBroken = procedure.scope->state->unit->hasBrokenStructure;
  llvm::SaveAndRestore body(context.body, &state);
  state.labels.collect(context, statements, end);
  Statements checked;
  checkStatements(context, statements, specificationCount, checked);
  placeLabel(context, end.label, checked);
  procedure.body = context.arena.copy(checked);
}

bool requiresPurity(const Context& context) {
  const typed::Procedure* procedure = context.procedure();
  return (procedure && procedure->isPure) || (context.body && context.body->concurrentDepth > 0);
}

bool controlsLoop(const Context& context, const typed::Symbol& variable) {
  if (!context.body || context.body->isBroken) return false;
  for (const OpenConstruct& open : context.body->constructs)
    for (const typed::LoopControl& control : open.controls)
      if (control.variable && control.variable->symbol == &variable) return true;
  return false;
}

} // namespace ufort::sema
