#include "sema/statements/labels.h"

#include "frontend/ast/declaration.h"
#include "frontend/ast/directive.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;

constexpr Error<uint32_t> duplicate{"duplicate-label", "label {0} is already defined"};
constexpr Note<uint32_t> labelHere{"label {0} is here"};
constexpr Error<uint32_t> undefined{"undefined-label", "no statement of this procedure has the label {0}"};
constexpr Error<uint32_t> notATarget{"invalid-branch",
                                     "label {0} is not on a statement that can be jumped to"};
constexpr Error<uint32_t> notAFormat{"invalid-format", "label {0} is not on a FORMAT statement"};
constexpr Error<StringRef, StringRef> crossesConstruct{"invalid-branch", "cannot jump {0} {1} construct"};
constexpr Warning<uint32_t> entersBlock{"jump-into-block",
                                        "label {0} is inside a block that this statement is outside of"};

/// The name of a construct that has its own scope or masks, so that it must be entered at its top.
StringRef sealedName(const ast::Construct& construct) {
  if (llvm::isa<ast::BlockConstruct>(construct)) return "a BLOCK";
  if (llvm::isa<ast::Directive>(construct)) return "an OpenMP";
  if (llvm::isa<ast::Associate>(construct)) return "an ASSOCIATE";
  if (const auto* select = dyn_cast<ast::SelectType>(&construct))
    return select->selectsRank ? "a SELECT RANK" : "a SELECT TYPE";
  if (llvm::isa<ast::DoConcurrent>(construct)) return "a DO CONCURRENT";
  if (llvm::isa<ast::Forall>(construct)) return "a FORALL";
  return llvm::isa<ast::Where>(construct) ? "a WHERE" : "";
}

bool isConstruct(const ast::Stmt& statement) {
  return llvm::isa<ast::If, ast::Where, ast::Do, ast::DoConcurrent, ast::Forall, ast::SelectCase,
                   ast::SelectType, ast::Associate, ast::BlockConstruct, ast::Directive>(statement);
}

/// Whether the loop ends on the same statement as the last loop within it.
bool sharesTerminal(const ast::Stmt& statement, uint32_t label) {
  const auto* loop = dyn_cast<ast::Do>(&statement);
  if (!loop || loop->terminal.value != label || loop->body.empty()) return false;
  const auto* inner = dyn_cast<ast::Do>(loop->body.back());
  return inner && inner->terminal.value == label;
}

} // namespace

void Labels::collect(Context& context, ast::Block statements, const ast::Line& end) {
  collect(context, statements, nullptr);
  define(context, end.label, nullptr, true);
  for (uint32_t number : assignedNumbers) {
    auto found = definitions.find(number);
    if (found != definitions.end() && !llvm::is_contained(assignedLabels, found->second.label))
      assignedLabels.push_back(found->second.label);
  }
}

void Labels::collect(Context& context, ast::Block statements, BlockId block) {
  for (const ast::Stmt* statement : statements) {
    define(context, statement->label, block, statement->isExecutable() || llvm::isa<ast::Invalid>(statement));
    if (statement->label && llvm::isa<ast::Invalid>(statement))
      definitions.find(statement->label.value)->second.isUnknown = true;
    const auto* format = dyn_cast<ast::Format>(statement);
    if (format && format->label) {
      typed::Label& label = *definitions.find(format->label.value)->second.label;
      label.isFormat = true;
      label.format = format->specification.text;
    } else if (const auto* assign = dyn_cast<ast::AssignLabel>(statement)) {
      assignedNumbers.push_back(assign->target.value);
    } else if (isConstruct(*statement)) {
      collectNested(context, static_cast<const ast::Construct&>(*statement), block);
    }
  }
}

void Labels::collectNested(Context& context, const ast::Construct& construct, BlockId outer) {
  auto nest = [&](ast::Block body) {
    if (body.empty()) return outer;
    nesting[body.data()] = {outer, &construct};
    collect(context, body, body.data());
    return body.data();
  };
  auto nestEach = [&](auto arms) {
    for (const auto& arm : arms) {
      define(context, arm.label, outer, false);
      nest(arm.body);
    }
  };
  // A jump to END DO goes on with the next iteration. Any other END is as good as the statement after it.
  BlockId end = outer;
  if (const auto* loop = dyn_cast<ast::Do>(&construct)) end = nest(loop->body);
  if (const auto* loop = dyn_cast<ast::DoConcurrent>(&construct)) end = nest(loop->body);
  if (const auto* choice = dyn_cast<ast::If>(&construct)) nestEach(choice->branches);
  if (const auto* where = dyn_cast<ast::Where>(&construct)) nestEach(where->branches);
  if (const auto* select = dyn_cast<ast::SelectCase>(&construct)) nestEach(select->cases);
  if (const auto* select = dyn_cast<ast::SelectType>(&construct)) nestEach(select->guards);
  if (const auto* forall = dyn_cast<ast::Forall>(&construct)) nest(forall->body);
  if (const auto* associate = dyn_cast<ast::Associate>(&construct)) nest(associate->body);
  if (const auto* block = dyn_cast<ast::BlockConstruct>(&construct)) nest(block->body);
  if (const auto* directive = dyn_cast<ast::Directive>(&construct)) nest(directive->body);
  bool isEmptyConcurrent = end == outer && llvm::isa<ast::DoConcurrent>(construct);
  define(context, construct.end.label, end, !isEmptyConcurrent);
}

void Labels::define(Context& context, const ast::Label& label, BlockId block, bool isTarget) {
  if (!label) return;
  auto [entry, isNew] = definitions.try_emplace(label.value, Definition{nullptr, block, isTarget});
  if (isNew)
    entry->second.label =
        context.arena.make<typed::Label>(static_cast<int>(label.value), label.range, context.scope);
  else
    context.report(label.range, duplicate, label.value)
        .note(entry->second.label->range, labelHere, label.value);
}

const Labels::Definition* Labels::find(Context& context, const ast::Label& use) const {
  auto found = definitions.find(use.value);
  if (found != definitions.end()) return &found->second;
  if (!context.body->isBroken) context.report(use.range, undefined, use.value);
  return nullptr;
}

bool Labels::encloses(BlockId outer, BlockId inner) const {
  while (inner && inner != outer) inner = nesting.lookup(inner).parent;
  return inner == outer;
}

const ast::Construct* Labels::sealedOnWayTo(BlockId block) const {
  for (; !encloses(block, currentBlock); block = nesting.lookup(block).parent)
    if (const ast::Construct* construct = nesting.lookup(block).construct; !sealedName(*construct).empty())
      return construct;
  return nullptr;
}

llvm::ArrayRef<const typed::Label*> Labels::assignedTargets(Context& context) const {
  llvm::SmallVector<const typed::Label*, 8> targets;
  for (const typed::Label* label : assignedLabels) {
    const Definition& definition = definitions.find(label->number)->second;
    if (!definition.isTarget || sealedOnWayTo(definition.block)) continue;
    definition.label->isEnteredFromOutside |= !encloses(definition.block, currentBlock);
    targets.push_back(label);
  }
  return context.arena.copy(targets);
}

const typed::Label* Labels::target(Context& context, const ast::Label& use) {
  const Definition* definition = find(context, use);
  if (!definition) return nullptr;
  Range place = definition->label->range;
  auto refuse = [&](DiagnosticBuilder report) {
    report.note(place, labelHere, use.value);
    return nullptr;
  };
  if (!definition->isTarget) return refuse(context.report(use.range, notATarget, use.value));

  if (const ast::Construct* sealed = sealedOnWayTo(definition->block))
    return refuse(context.report(use.range, crossesConstruct, "into", sealedName(*sealed)));
  for (BlockId block = currentBlock; !encloses(block, definition->block);
       block = nesting.lookup(block).parent)
    if (const ast::Construct* left = nesting.lookup(block).construct;
        llvm::isa<ast::DoConcurrent, ast::Directive>(left))
      return refuse(context.report(use.range, crossesConstruct, "out of", sealedName(*left)));
  if (encloses(definition->block, currentBlock)) return definition->label;

  context.report(use.range, entersBlock, use.value).note(place, labelHere, use.value);
  // From outside the inner of two loops that share a terminal CONTINUE, old code means the outer one's end.
  for (OpenConstruct& open : llvm::reverse(context.body->constructs)) {
    if (!sharesTerminal(*open.source, use.value)) continue;
    if (!open.iterationEnd) open.iterationEnd = context.arena.make<typed::Label>(0, place, context.scope);
    return open.iterationEnd;
  }
  definition->label->isEnteredFromOutside = true;
  return definition->label;
}

const typed::Label* Labels::format(Context& context, const ast::Label& use) {
  const Definition* definition = find(context, use);
  if (!definition || definition->label->isFormat) return definition ? definition->label : nullptr;
  if (definition->isUnknown) return nullptr;
  context.report(use.range, notAFormat, use.value).note(definition->label->range, labelHere, use.value);
  return nullptr;
}

const typed::Label* Labels::targetOrFormat(Context& context, const ast::Label& use) {
  const Definition* definition = find(context, use);
  if (!definition) return nullptr;
  if (definition->label->isFormat || definition->isTarget) return definition->label;
  return target(context, use);
}

const typed::Label* Labels::reach(const Context& context, const ast::Label& definition) {
  const Definition& found = definitions.find(definition.value)->second;
  if (found.label->range != definition.range || !found.isTarget) return nullptr;
  found.label->scope = context.scope;
  return found.label;
}

const typed::Label* branchTarget(Context& context, const ast::Label& label) {
  return context.body->labels.target(context, label);
}

const typed::Label* formatLabel(Context& context, const ast::Label& label) {
  return context.body->labels.format(context, label);
}

llvm::ArrayRef<const typed::Label*> assignedLabels(Context& context) {
  return context.arena.copy(context.body->labels.assigned());
}

} // namespace ufort::sema
