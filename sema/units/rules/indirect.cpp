#include "sema/units/rules/indirect.h"

#include "sema/calls/external_calls.h"
#include "sema/units/link/flow_graph.h"
#include "sema/units/rules/components.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/rules.h"
#include "sema/units/rules/walk.h"
#include "sema/units/state.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using typed::Symbol;

bool isSlot(const Symbol& symbol) { return symbol.isProcedure() && (symbol.isDummy() || symbol.isPointer()); }

/// The way into a procedure that other files may call.
std::string slotOfArgument(const Symbol& procedure, size_t position) {
  return procedure.linkName.str() + "#" + std::to_string(position + 1);
}

bool isLinked(const Symbol& procedure) {
  return !procedure.linkName.empty() &&
         (!procedure.procedure() || procedure.procedure()->origin != typed::ProcedureOrigin::Internal);
}

class FlowFinder {
public:
  ProcedureFlows find(const typed::Program& program) {
    walk(program, {[&](const typed::Scope& scope) { addScope(scope); },
                   [&](const typed::Stmt& stmt) { addStatement(stmt); },
                   [&](const Expr& expr) { addExpression(expr); }});
    return std::move(found);
  }

private:
  std::string slotOf(const Symbol& symbol) {
    if (componentNames.contains(&symbol)) return componentNames[&symbol];
    if (symbol.owner && symbol.owner->kind == typed::ScopeKind::Module)
      return qualifiedName(symbol.owner, symbol.name);
    return "." + std::to_string(numbers.try_emplace(&symbol, numbers.size()).first->second);
  }

  /// Lets other files know the components of a module's type.
  void nameComponents(const typed::Type& type) {
    const Symbol* name = type.derived ? type.derived->symbol : nullptr;
    if (!name || !name->owner || name->owner->kind != typed::ScopeKind::Module) return;
    for (const Symbol* component : type.derived->components)
      if (component->isProcedure() && !componentNames.contains(component))
        componentNames[component] = qualifiedName(name->owner, name->name) + "%" + component->name.str();
  }

  const Symbol* procedureOf(const Expr& expr) {
    if (const auto* component = dyn_cast<typed::Component>(&expr)) nameComponents(component->base->type);
    const auto* call = dyn_cast<typed::Call>(&expr);
    const Symbol* symbol = call && call->interface ? call->interface->result : typed::lastSymbol(expr);
    return symbol && symbol->isProcedure() ? symbol : nullptr;
  }

  void bind(const std::string& slot, const Expr& given) {
    const Symbol* symbol = procedureOf(given);
    if (symbol && isSlot(*symbol))
      found.flows.push_back({slotOf(*symbol), slot});
    else if (symbol)
      found.targets.push_back({slot, symbol});
  }

  void addInitialTarget(const Symbol& symbol) {
    for (const typed::Initializer& initializer : symbol.initializers)
      if (initializer.target && symbol.isProcedure()) bind(slotOf(symbol), *initializer.target);
  }

  void addEntry(const typed::Procedure& entry) {
    if (!entry.symbol || !isLinked(*entry.symbol)) return;
    for (const auto [position, dummy] : llvm::enumerate(entry.dummies)) {
      if (!dummy || !dummy->isProcedure()) continue;
      const std::string argument = slotOfArgument(*entry.symbol, position);
      found.flows.push_back({argument, slotOf(*dummy)});
      if (dummy->isPointer()) found.flows.push_back({slotOf(*dummy), argument + " out"});
    }
  }

  void addScope(const typed::Scope& scope) {
    for (const Symbol* symbol : scope.symbols) addInitialTarget(*symbol);
    if (scope.kind != typed::ScopeKind::Procedure) return;
    caller = scope.procedure;
    addEntry(*caller);
    for (const typed::Procedure* entry : caller->entries) addEntry(*entry);
  }

  void addStatement(const typed::Stmt& stmt) {
    const auto* assignment = dyn_cast<typed::PointerAssign>(&stmt);
    if (const Symbol* pointer = assignment ? procedureOf(*assignment->pointer) : nullptr)
      bind(slotOf(*pointer), *assignment->target);
  }

  void addArguments(const typed::Call& call, const Symbol& callee) {
    for (const auto [position, argument] : llvm::enumerate(call.arguments)) {
      const Symbol* given = argument && typed::isProcedure(*argument) ? procedureOf(*argument) : nullptr;
      const Symbol* dummy = Callee{&callee, call.interface}.entity(static_cast<int>(position));
      if (!given || (!isLinked(callee) && !dummy)) continue;
      const std::string slot = isLinked(callee) ? slotOfArgument(callee, position) : slotOf(*dummy);
      bind(slot, *argument);
      if (dummy && dummy->isPointer() && given->isPointer())
        found.flows.push_back({isLinked(callee) ? slot + " out" : slot, slotOf(*given)});
    }
  }

  bool knowsUnits(const typed::Call& call) {
    const auto hasUnit = [&](const Expr* part) {
      return part && (hasRedeclarableUnits(part->type) || (part->unit && !part->unit->terms.empty()));
    };
    return hasUnit(&call) || llvm::any_of(call.arguments, hasUnit) ||
           (caller && (caller->kind == typed::ProcedureKind::Program || declaresUnits(*caller)));
  }

  void addExpression(const Expr& expr) {
    if (const auto* structure = dyn_cast<typed::StructureConstructor>(&expr);
        structure && expr.type.derived) {
      nameComponents(expr.type);
      for (const auto [component, value] : llvm::zip(expr.type.derived->components, structure->components))
        if (value && component->isProcedure()) bind(slotOf(*component), *value);
    }
    const auto* call = dyn_cast<typed::Call>(&expr);
    const Symbol* callee = call ? procedureOf(*call->callee) : nullptr;
    if (callee && !isSlot(*callee))
      addArguments(*call, *callee);
    else if (callee && knowsUnits(*call))
      found.calls.push_back({slotOf(*callee), call});
  }

  const typed::Procedure* caller = nullptr;
  llvm::DenseMap<const Symbol*, size_t> numbers;
  llvm::DenseMap<const Symbol*, std::string> componentNames;
  ProcedureFlows found;
};

} // namespace

ProcedureFlows findProcedureFlows(const typed::Program& program) { return FlowFinder().find(program); }

void checkIndirectCalls(UnitChecker& checker, const typed::Program& program) {
  const ProcedureFlows found = findProcedureFlows(program);
  FlowGraph graph;
  for (const auto& [from, to] : found.flows) graph.addFlow(from, to);
  for (const auto [index, target] : llvm::enumerate(found.targets)) graph.addTarget(target.slot, index);
  for (const auto [index, call] : llvm::enumerate(found.calls)) graph.addCall(call.slot, index);

  const auto definitions = externalDefinitions(program);
  const auto compare = [&](FlowGraph::Pair pair) {
    const typed::Call& call = *found.calls[pair.call].call;
    const Symbol* symbol = found.targets[pair.target].procedure;
    const typed::Procedure* definition = isLinked(*symbol) ? definitions.lookup(symbol->linkName) : nullptr;
    const Callee target{symbol, definition ? definition : symbol->procedure()};
    if (!target.interface) return FlowGraph::Fit::Fits;
    if (target.interface->dummies.size() != call.arguments.size()) return FlowGraph::Fit::Unrelated;
    return checkAgainstTarget(checker, call, target) ? FlowGraph::Fit::Fits : FlowGraph::Fit::Differs;
  };
  const auto compareQuietly = [&](FlowGraph::Pair pair) {
    const llvm::SaveAndRestore quiet(checker.isQuiet, true);
    return compare(pair);
  };
  for (const FlowGraph::Pair pair : graph.misfits(compareQuietly)) compare(pair);
}

} // namespace ufort::sema
