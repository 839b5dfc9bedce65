#include "codegen/analysis/overlap.h"
#include "codegen/analysis/values.h"
#include "codegen/core/bindings.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/elemental.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/assignment.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/iteration.h"
#include "codegen/statements/masked.h"
#include "codegen/storage/derived.h"
#include "sema/typed/intrinsic.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Expr;

/// Does the work of a statement for one element.
using Action = std::function<void(Index)>;

/// Evaluates the scalar and transformational parts of an assignment, which no mask applies to.
Action prepareAssignment(Context& context, const typed::Stmt& stmt, const Extents& extents) {
  if (const auto* call = dyn_cast<typed::CallStmt>(&stmt))
    return [calls = lowerElementalProcedure(context, *call->call)](Index index) { calls.element(index); };
  const Sides sides = sidesOf(stmt);
  ArrayValue value = lowerArray(context, *sides.value);
  Elements target = lowerElements(context, *sides.target);
  checkConformance(context, extents, target.extents);
  checkConformance(context, extents, value.extents);
  return [&context, value = std::move(value), target = std::move(target)](Index index) {
    const Value element = value.element(index);
    if (isAssignedAsObject(target.type)) return assignObject(context, target.at(index), element);
    assign(context, target.at(index), element);
  };
}

/// Whether it has a scalar operation that may stop the program, such as `1/n`. Scalars are evaluated ahead of
/// the elements, but F2018 10.2.3.2 has such an operation done only where the mask is true.
bool mayTrapAhead(const Expr& expr) {
  if (expr.value || !isElementwise(expr)) return false;
  const Expr* divisor = nullptr;
  if (const auto* binary = dyn_cast<typed::Binary>(&expr); binary && binary->op == typed::BinaryOp::Divide)
    divisor = binary->right;
  const auto* call = dyn_cast<typed::IntrinsicCall>(&expr);
  if (call && (call->intrinsic == typed::Intrinsic::Mod || call->intrinsic == typed::Intrinsic::Modulo))
    divisor = call->arguments[1];
  const bool mayDivideByZero = divisor && divisor->type.isInteger() && constantInteger(divisor) <= 0;
  bool found = expr.isScalar() && (mayDivideByZero || llvm::isa<typed::Call>(expr));
  forEachChild(expr, [&](const Expr& operand) { found = found || mayTrapAhead(operand); });
  return found;
}

// In one loop, where no element depends on another.

struct Contents {
  llvm::SmallVector<const Expr*> targets;
  llvm::SmallVector<const Expr*> reads;
  bool hasCalls = false;

  void add(const typed::Where& stmt) {
    for (const typed::Branch& branch : stmt.branches) {
      if (branch.condition) reads.push_back(branch.condition);
      for (const typed::Stmt* inner : branch.body) {
        if (const auto* nested = dyn_cast<typed::Where>(inner)) {
          add(*nested);
        } else if (!llvm::isa<typed::LabelStmt>(inner)) {
          targets.push_back(sidesOf(*inner).target);
          reads.append({sidesOf(*inner).target, sidesOf(*inner).value});
          // A defined assignment's value is evaluated in full, whatever the mask.
          hasCalls |= llvm::isa<typed::CallStmt>(inner);
        }
      }
    }
  }
};

bool isElementByElement(const typed::Where& stmt, Indices indices) {
  Contents contents;
  contents.add(stmt);
  // A function that is called ahead of the loop might change what an earlier statement has yet to read.
  const auto mustWait = [](const Expr* read) { return hasSideEffects(*read) || mayTrapAhead(*read); };
  if (contents.hasCalls || llvm::any_of(llvm::drop_begin(contents.reads), mustWait)) return false;
  return llvm::all_of(contents.targets, [&](const Expr* target) {
    return llvm::none_of(contents.reads,
                         [&](const Expr* read) { return seesOtherIterations(*target, *read, indices); });
  });
}

struct Arm {
  std::optional<ArrayValue> mask;
  std::vector<Action> actions;
};

void runArms(Context& context, llvm::ArrayRef<Arm> arms, Index index) {
  if (arms.empty()) return;
  const auto run = [&] {
    for (const Action& action : arms.front().actions) action(index);
  };
  if (!arms.front().mask) return run();
  ifThenElse(context, arms.front().mask->element(index).ir, run,
             [&] { runArms(context, arms.drop_front(), index); });
}

/// Sets the extents, if they are empty, to those of the first mask.
Action prepareWhere(Context& context, const typed::Where& stmt, Extents& extents) {
  std::vector<Arm> arms;
  for (const typed::Branch& branch : stmt.branches) {
    Arm& arm = arms.emplace_back();
    if (branch.condition) {
      arm.mask = lowerArray(context, *branch.condition);
      extents = commonExtents(context, extents, arm.mask->extents);
    }
    for (const typed::Stmt* inner : branch.body) {
      setLocation(context, inner->range.begin);
      if (const auto* nested = dyn_cast<typed::Where>(inner))
        arm.actions.push_back(prepareWhere(context, *nested, extents));
      else if (!llvm::isa<typed::LabelStmt>(inner))
        arm.actions.push_back(prepareAssignment(context, *inner, extents));
    }
  }
  return [&context, arms = std::move(arms)](Index index) { runArms(context, arms, index); };
}

// A statement at a time, with the masks kept in memory.

/// The elements that a statement applies to: those whose recorded state is `wanted`. An element's state is
/// the number of the branch that took it, from 1; or `pending`; or `excluded` by an enclosing WHERE.
struct Control {
  static constexpr int pending = 0;
  static constexpr int excluded = -1;
  static typed::Type stateType() { return typed::Type::integer(2); }

  const Recording& states;
  int rank;
  int wanted;

  Variable replay() const { return states.replay(stateType(), rank); }
  llvm::Value* selects(Context& context, const Variable& all, Index index) const {
    return context.builder.CreateICmpEQ(load(context, elementAt(context, all, index)).ir,
                                        state(context, wanted).ir);
  }
  void forEachSelected(Context& context, const Variable& all, const Action& action) const {
    forEachIndex(context, all.extents(),
                 [&](Index index) { ifThen(context, selects(context, all, index), [&] { action(index); }); });
  }
  /// Emits what evaluates `expr`, and has it skipped if that might trap though no element is selected.
  void guard(Context& context, const Variable& all, const Expr& expr, Emit emit) const {
    if (!mayTrapAhead(expr)) return emit();
    auto& builder = context.builder;
    llvm::Value* isAny = stackSlot(context, builder.getInt1Ty(), "any");
    builder.CreateStore(builder.getFalse(), isAny);
    forEachSelected(context, all, [&](Index) { builder.CreateStore(builder.getTrue(), isAny); });
    ifThen(context, builder.CreateLoad(builder.getInt1Ty(), isAny), [&] {
      const CleanupScope scope(context);
      emit();
    });
  }

  static Value state(Context& context, int number) {
    return {stateType(), llvm::ConstantInt::getSigned(context.builder.getInt16Ty(), number)};
  }
};

void assignUnder(Context& context, const Iterations& iterations, const Control& control,
                 const typed::Stmt& stmt) {
  const Sides sides = sidesOf(stmt);
  llvm::SmallVector<const Expr*, 4> saved = selectorsOf(*sides.target);
  llvm::erase_if(saved, [&](const Expr* selector) { return !mayRead(*sides.target, *selector); });
  const bool savesValue =
      llvm::isa<typed::CallStmt>(stmt) || readsAcrossIterations(*sides.target, *sides.value);
  std::optional<Recording> recording;
  if (savesValue || !saved.empty()) {
    recording.emplace(context);
    control.states.rewind();
    iterations.forEach([&] {
      const Variable states = control.replay();
      control.guard(context, states, *sides.value, [&] {
        for (const Expr* selector : saved) recording->record(lowerArray(context, *selector));
        if (!savesValue) return;
        const ArrayValue value = lowerArray(context, *sides.value);
        if (value.rank() == 0) return recording->record(value);
        checkConformance(context, states.extents(), value.extents);
        const Variable copy = recording->reserve(value.type, value.length, states.extents());
        control.forEachSelected(context, states, [&](Index index) {
          assign(context, elementAt(context, copy, index), value.element(index));
        });
      });
    });
    recording->rewind();
    if (savesValue) saved.push_back(sides.value);
  }
  control.states.rewind();
  iterations.forEach([&] {
    const Variable states = control.replay();
    control.guard(context, states, *sides.value, [&] {
      Bindings bindings(context.evaluated);
      for (const Expr* expr : saved) bindings.bind(*expr, recording->replay(expr->type, expr->rank()));
      control.forEachSelected(context, states, prepareAssignment(context, stmt, states.extents()));
    });
  });
}

/// Gives the elements that `pending` selects, and for which the condition holds, to a branch.
void takeElements(Context& context, const Control& pending, const Variable& all, const Expr& condition,
                  int branch) {
  pending.guard(context, all, condition, [&] {
    const ArrayValue mask = lowerArray(context, condition);
    checkConformance(context, all.extents(), mask.extents);
    pending.forEachSelected(context, all, [&](Index index) {
      ifThen(context, mask.element(index).ir,
             [&] { store(context, elementAt(context, all, index), Control::state(context, branch)); });
    });
  });
}

void recordFirstMask(Context& context, const Recording& states, const Expr& condition) {
  const ArrayValue mask = lowerArray(context, condition);
  const Variable all = states.reserve(Control::stateType(), nullptr, mask.extents);
  forEachIndex(context, all.extents(), [&](Index index) {
    llvm::Value* state = context.builder.CreateZExt(mask.element(index).ir, context.builder.getInt16Ty());
    store(context, elementAt(context, all, index), {all.type, state});
  });
}

void recordNestedMask(Context& context, const Recording& states, const Expr& condition,
                      const Control& parent) {
  const Variable outer = parent.replay();
  const Variable all = states.reserve(Control::stateType(), nullptr, outer.extents());
  forEachIndex(context, all.extents(), [&](Index index) {
    llvm::Value* state = context.builder.CreateSelect(parent.selects(context, outer, index),
                                                      Control::state(context, Control::pending).ir,
                                                      Control::state(context, Control::excluded).ir);
    store(context, elementAt(context, all, index), {all.type, state});
  });
  takeElements(context, {states, parent.rank, Control::pending}, all, condition, 1);
}

void lowerStepByStep(Context& context, const Iterations& iterations, const typed::Where& stmt,
                     const Control* parent) {
  const Expr& first = *stmt.branches.front().condition;
  const Recording states(context);
  if (parent) parent->states.rewind();
  iterations.forEach([&] {
    if (parent)
      recordNestedMask(context, states, first, *parent);
    else
      recordFirstMask(context, states, first);
  });

  const Control pending{states, first.rank(), Control::pending};
  for (size_t i = 0; i < stmt.branches.size(); ++i) {
    const typed::Branch& branch = stmt.branches[i];
    const Control control{states, first.rank(),
                          branch.condition ? static_cast<int>(i) + 1 : Control::pending};
    if (i > 0 && branch.condition) {
      states.rewind();
      iterations.forEach(
          [&] { takeElements(context, pending, pending.replay(), *branch.condition, control.wanted); });
    }
    for (const typed::Stmt* inner : branch.body) {
      const CleanupScope scope(context);
      setLocation(context, inner->range.begin);
      if (const auto* nested = dyn_cast<typed::Where>(inner))
        lowerStepByStep(context, iterations, *nested, &control);
      else if (!llvm::isa<typed::LabelStmt>(inner))
        assignUnder(context, iterations, control, *inner);
    }
  }
}

} // namespace

void lowerWhereOver(Context& context, const Iterations& iterations, const typed::Where& stmt) {
  if (!isElementByElement(stmt, iterations.indices))
    return lowerStepByStep(context, iterations, stmt, nullptr);
  iterations.forEach([&] {
    Extents extents;
    const Action action = prepareWhere(context, stmt, extents);
    forEachIndex(context, extents, action);
  });
}

void lowerWhere(Context& context, const typed::Where& stmt) { lowerWhereOver(context, {}, stmt); }

} // namespace ufort::codegen
