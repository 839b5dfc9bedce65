#include "sema/warnings/accesses.h"

#include "sema/intrinsics/table.h"
#include "sema/typed/directive.h"
#include "sema/typed/io.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using typed::Intrinsic;
using typed::Symbol;

/// After these the program knows better than we do whether the argument has a value.
bool revealsStatus(Intrinsic intrinsic) {
  return llvm::is_contained({Intrinsic::Allocated, Intrinsic::Associated, Intrinsic::CLoc, Intrinsic::Loc,
                             Intrinsic::CFPointer, Intrinsic::CFProcpointer, Intrinsic::MoveAlloc},
                            intrinsic);
}

class Walker {
public:
  Accesses walk(const typed::Procedure& procedure) {
    found.scopes.push_back(procedure.scope);
    visit(procedure.body);
    return std::move(found);
  }

private:
  void noteRead(const Symbol& variable, Range range) {
    found.reads.push_back({&variable, range, followsLabel ? SIZE_MAX : count});
  }

  /// Reads the subscripts of a designator, but not what it designates.
  void mention(const Expr* expr) {
    if (!expr || expr->value) return;
    if (!baseSymbol(*expr)) return read(expr);
    const Expr* parent = parentOf(*expr);
    forEachChild(*expr, [&](const Expr& child) { &child == parent ? mention(&child) : read(&child); });
  }

  /// Gives a value, or to a whole pointer or allocatable its storage.
  void establish(const Expr* expr) {
    mention(expr);
    if (const Symbol* base = expr ? baseSymbol(*expr) : nullptr)
      found.firstDefinitions.try_emplace(base, count++);
  }

  /// Gives a value, for which a pointer or allocatable must have storage already.
  void store(const Expr* expr) {
    const Symbol* base = expr ? baseSymbol(*expr) : nullptr;
    base&& isIndirect(*base) ? read(expr) : establish(expr);
  }

  void readCall(const typed::Call& call) {
    read(call.callee);
    for (const auto [index, argument] : llvm::enumerate(call.arguments)) {
      const Symbol* dummy = call.interface ? call.interface->dummies[index] : nullptr;
      const Symbol* base = argument ? baseSymbol(*argument) : nullptr;
      const bool isInput =
          dummy && (dummy->intent == typed::Intent::In || dummy->has(typed::Attribute::Value));
      if (dummy &&
          (isIndirect(*dummy) || (base && isIndirect(*base) && dummy->has(typed::Attribute::Optional))))
        establish(argument);
      else if (dummy && base && isIndirect(*base))
        read(argument);
      else if (!isInput)
        establish(argument);
      else // An array or a string may be passed for its size alone.
        dummy->rank() == 0 && dummy->type.isNumeric() ? read(argument) : mention(argument);
    }
  }

  void readIntrinsic(const typed::IntrinsicCall& call) {
    const IntrinsicRow& row = rowOf(call.intrinsic);
    for (const auto [index, argument] : llvm::enumerate(call.arguments)) {
      if (revealsStatus(call.intrinsic))
        establish(argument);
      else if (row.dummy(index).use == Use::Changed)
        store(argument);
      else if (row.dummy(index).use == Use::Inquired || row.dummy(index).isOptional)
        mention(argument);
      else
        read(argument);
    }
  }

  void enter(const typed::LoopControl& control) {
    for (const Expr* bound : {control.start, control.end, control.step}) read(bound);
    store(control.variable);
  }

  void read(const Expr* expr) {
    if (!expr || expr->value) return;
    if (const Symbol* base = baseSymbol(*expr)) {
      mention(expr);
      return noteRead(*base, expr->range);
    }
    if (const auto* call = dyn_cast<typed::Call>(expr)) return readCall(*call);
    if (const auto* call = dyn_cast<typed::IntrinsicCall>(expr)) return readIntrinsic(*call);
    if (const auto* loop = dyn_cast<typed::ImpliedDo>(expr)) enter(loop->control);
    if (const auto* constructor = dyn_cast<typed::StructureConstructor>(expr)) {
      for (const auto [component, value] : llvm::zip(expr->type.derived->components, constructor->components))
        isIndirect(*component) ? establish(value) : read(value);
      return;
    }
    forEachChild(*expr, [&](const Expr& child) { read(&child); });
  }

  void input(const Expr* item) {
    const auto* loop = dyn_cast<typed::ImpliedDo>(item);
    if (!loop) return store(item);
    repeat([&] {
      enter(loop->control);
      for (const Expr* inner : loop->items) input(inner);
    });
  }

  void visitIo(const typed::Io& io) {
    const bool isInput = io.verb == runtime::IoVerb::Read;
    io.isInternal() && !isInput ? store(io.unit) : read(io.unit);
    read(io.format);
    for (const Expr* item : io.items) {
      if (io.namelist || io.verb == runtime::IoVerb::InquireLength)
        establish(item);
      else
        isInput ? input(item) : read(item);
    }
    for (const typed::IoSpecifier& specifier : io.specifiers)
      specifier.isResult ? store(specifier.value) : read(specifier.value);
  }

  void visitAssign(const typed::Assign& assign) {
    const size_t first = found.reads.size();
    read(assign.value);
    const Symbol* base = baseSymbol(*assign.target);
    const auto isOfBase = [&](const Accesses::Read& each) { return each.variable == base; };
    if (llvm::any_of(llvm::drop_begin(found.reads, first), isOfBase)) return mention(assign.target);
    // A scalar gives an array no shape to be allocated with.
    const bool allocates = isAllocatable(*assign.target) && llvm::isa<typed::Name>(assign.target) &&
                           assign.target->rank() == assign.value->rank();
    allocates ? establish(assign.target) : store(assign.target);
  }

  /// Changes where a pointer or allocatable is, which for a component needs its parent to be somewhere.
  void attach(const Expr* object) { llvm::isa<typed::Name>(object) ? establish(object) : store(object); }

  void visitAllocate(const typed::Allocate& allocate) {
    read(allocate.source);
    read(allocate.length);
    for (const typed::Allocation& allocation : allocate.allocations) {
      for (const typed::Bounds& bounds : allocation.bounds)
        for (const Expr* bound : {bounds.lower, bounds.upper}) read(bound);
      attach(allocation.object);
    }
    for (const Expr* outcome : {allocate.status, allocate.message}) store(outcome);
  }

  /// Anything in a loop may run before anything else in it.
  void repeat(llvm::function_ref<void()> body) {
    const size_t first = found.reads.size();
    ++loopDepth;
    body();
    if (--loopDepth > 0) return;
    for (Accesses::Read& each : llvm::drop_begin(found.reads, first))
      each.horizon = std::max(each.horizon, count);
  }

  void visitChildren(const typed::Stmt& statement, void (Walker::*access)(const Expr*)) {
    forEachChild(
        statement, [&](const Expr& expr) { (this->*access)(&expr); },
        [&](typed::Block block) { visit(block); });
  }

  void visit(const typed::Stmt& statement) {
    using Kind = typed::StmtKind;
    using llvm::cast;
    switch (statement.kind) {
    case Kind::Assign: return visitAssign(cast<typed::Assign>(statement));
    case Kind::Allocate: return visitAllocate(cast<typed::Allocate>(statement));
    case Kind::Io: return visitIo(cast<typed::Io>(statement));
    case Kind::PointerAssign:
      establish(cast<typed::PointerAssign>(statement).target);
      return attach(cast<typed::PointerAssign>(statement).pointer);
    case Kind::Deallocate:
    case Kind::AssignLabel:
    case Kind::Associate: return visitChildren(statement, &Walker::establish);
    case Kind::Do:
      enter(cast<typed::Do>(statement).control);
      return repeat([&] { visit(cast<typed::Do>(statement).body); });
    case Kind::DoWhile:
      read(cast<typed::DoWhile>(statement).condition);
      return repeat([&] { visit(cast<typed::DoWhile>(statement).body); });
    case Kind::DoConcurrent: return repeat([&] { visitChildren(statement, &Walker::read); });
    case Kind::Directive:
      forEachClauseExpr(cast<typed::Directive>(statement), [&](const Expr& expr) { mention(&expr); });
      establish(cast<typed::Directive>(statement).object);
      // Other threads may have run any of it already.
      return repeat([&] { visit(cast<typed::Directive>(statement).body); });
    case Kind::Label: followsLabel = true; return;
    case Kind::Block: found.scopes.push_back(cast<typed::BlockConstruct>(statement).scope); [[fallthrough]];
    default: return visitChildren(statement, &Walker::read);
    }
  }

  void visit(typed::Block block) {
    for (const typed::Stmt* statement : block) visit(*statement);
  }

  Accesses found;
  size_t count = 0;
  int loopDepth = 0;
  /// A jump may come back to a label from anywhere.
  bool followsLabel = false;
};

} // namespace

Accesses findAccesses(const typed::Procedure& procedure) { return Walker().walk(procedure); }

} // namespace ufort::sema
