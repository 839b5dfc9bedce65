// The clauses that are not lists of variables.
#include "sema/expressions/expressions.h"
#include "sema/openmp/parts.h"

namespace ufort::sema {
namespace {

using ast::Clause;
using ast::ClauseKind;
using llvm::StringRef;
using typed::Directive;
using Kind = typed::DirectiveKind;

constexpr Error<ast::Name, Clause> unsupportedModifier{"unsupported",
                                                       "ufort does not support '{0}' in OpenMP's {1} clause"};
constexpr Error<Clause, std::string> unknownWord{"openmp-clause", "{0} takes one of these words: {1}"};
constexpr Error<Clause> notPositive{"openmp-clause", "the value of {0} must be positive"};
constexpr Error<ast::Name> noSuchLeaf{"openmp-clause",
                                      "no part of this directive that takes IF is named '{0}'"};
constexpr Error<StringRef> needlessChunk{"openmp-clause", "the schedule {0} takes no chunk size"};
constexpr Error<StringRef> badDependence{"openmp-clause", "DEPEND here takes {0}"};
constexpr Error<> badEvent{"openmp-clause", "DETACH takes an integer variable of kind OMP_EVENT_HANDLE_KIND"};
constexpr Error<> badDependObject{"openmp-clause",
                                  "a depend object is an integer variable of kind OMP_DEPEND_KIND"};
constexpr Error<> grainAndCount{"openmp-clause", "a TASKLOOP cannot have both GRAINSIZE and NUM_TASKS"};

/// The position of its first item among the words.
std::optional<size_t> checkWord(Context& context, const Clause& clause, llvm::ArrayRef<StringRef> words) {
  const auto* name = llvm::dyn_cast<ast::NameRef>(clause.items[0]);
  if (const auto* found = llvm::find(words, name ? name->name.text : ""); found != words.end())
    return found - words.begin();
  context.report(clause.items[0]->range, unknownWord, clause, StringRef(llvm::join(words, ", ")).upper());
  return std::nullopt;
}

const typed::Expr* checkNumber(Context& context, const Clause& clause) {
  return checkInteger(context, clause.items.back(), "the value of " + toText(clause));
}

const typed::Expr* checkPositive(Context& context, const Clause& clause) {
  const typed::Expr* number = checkNumber(context, clause);
  if (typed::constantInteger(number).value_or(1) < 1) context.report(number->range, notPositive, clause);
  return number;
}

size_t checkCount(Context& context, const Clause& clause) {
  const int64_t count =
      checkConstantInteger(context, *clause.items[0], "the value of " + toText(clause)).value_or(1);
  if (count < 1) context.report(clause.items[0]->range, notPositive, clause);
  return std::max<int64_t>(count, 1);
}

const typed::Expr* checkCondition(Context& context, const Clause& clause) {
  return checkScalar(context, clause.items[0], typed::Category::Logical, "a condition");
}

void checkIfClause(Context& context, Parts parts, const Clause& clause) {
  const typed::Expr* condition = checkCondition(context, clause);
  bool isTaken = false;
  for (const Part& part : parts)
    for (const ast::Leaf leaf : part.leaves) {
      std::string name = StringRef(toText(leaf)).lower();
      std::erase(name, ' ');
      if (!clause.rule->suits(leaf) || (!clause.modifiers.empty() && clause.modifiers[0].text != name))
        continue;
      isTaken = true;
      // A loop that might have to run in order is left to what can be proved of it.
      if (leaf != ast::Leaf::Simd) part.node->condition = condition;
    }
  if (!isTaken) context.report(clause.modifiers[0].range, noSuchLeaf, clause.modifiers[0]);
}

void checkSchedule(Context& context, typed::LoopNest& nest, const Clause& clause) {
  requireModifiers(context, clause, {"monotonic", "nonmonotonic", "simd"});
  nest.isMonotonic =
      llvm::none_of(clause.modifiers, [](const ast::Name& name) { return name.text == "nonmonotonic"; });
  nest.schedule = static_cast<typed::Schedule>(
      checkWord(context, clause, {"static", "dynamic", "guided", "runtime", "auto"}).value_or(0));
  if (clause.items.size() == 1) return;
  nest.chunk = checkPositive(context, clause);
  if (nest.schedule >= typed::Schedule::Runtime)
    context.report(nest.chunk->range, needlessChunk,
                   nest.schedule == typed::Schedule::Auto ? "AUTO" : "RUNTIME");
}

void checkIterationDependence(Context& context, Directive& directive, const Clause& clause) {
  const auto* word = llvm::dyn_cast<ast::NameRef>(clause.items[0]);
  if (clause.modifiers.empty() && clause.items.size() == 1 && word && word->name.text == "source") return;
  if (clause.modifiers.size() != 1 || clause.modifiers[0].text != "sink") {
    context.report(clause.range, badDependence, "SOURCE, or SINK: and an iteration");
    return;
  }
  llvm::SmallVector<const typed::Expr*, 4> positions;
  for (const ast::Expr* item : clause.items) positions.push_back(checkInteger(context, item, "an iteration"));
  directive.sinks.push_back(context.arena.copy(positions));
}

void checkDependence(Context& context, Directive& directive, const Clause& clause) {
  if (directive.what == Kind::Doacross) return checkIterationDependence(context, directive, clause);
  // Tasks that run in order also exclude one another.
  if (!requireModifiers(context, clause, {"in", "out", "inout", "mutexinoutset", "depobj"})) return;
  const StringRef kind = clause.modifiers.size() == 1 ? clause.modifiers[0].text : "";
  for (const ast::Expr* item : clause.items) {
    const typed::Expr* variable =
        kind == "depobj" ? checkDependObject(context, *item) : checkOperand(context, *item);
    if (variable->isError()) continue;
    if (kind.empty() || !typed::isVariable(*variable) || typed::hasVectorSubscript(*variable)) {
      context.report(clause.range, badDependence, "IN:, OUT: or INOUT:, and variables or sections");
      return;
    }
    directive.dependences.push_back(kind == "depobj" ? typed::Dependence{variable, std::nullopt, true}
                                                     : typed::Dependence{variable, kind != "in"});
  }
}

void checkUpdate(Context& context, Directive& directive, const Clause& clause) {
  if (directive.what != Kind::DependObject) return;
  const size_t word = checkWord(context, clause, {"in", "out", "inout", "mutexinoutset"}).value_or(0);
  directive.dependences.push_back({directive.object, word != 0, true});
}

/// The host's storage is the device's, so every way of mapping shares a variable.
void checkDefaultMap(Context& context, Directive& directive, const Clause& clause) {
  using enum typed::DefaultSharing;
  constexpr StringRef ways[] = {"default", "firstprivate", "none", "alloc", "to", "from", "tofrom"};
  constexpr typed::DefaultSharing meanings[] = {Unspecified, FirstPrivate, None, Shared};
  const auto meaningOf = [&](size_t way) { return meanings[std::min(way, std::size(meanings) - 1)]; };
  if (clause.modifiers.empty()) {
    directive.mapping.fill(meaningOf(checkWord(context, clause, ways).value_or(0)));
  } else if (requireModifiers(context, clause, ways)) {
    if (const auto category = checkWord(context, clause, {"scalar", "aggregate", "allocatable", "pointer"}))
      directive.mapping[*category] = meaningOf(llvm::find(ways, clause.modifiers[0].text) - ways);
  }
}

void checkDetach(Context& context, Directive& directive, const Clause& clause) {
  const typed::Expr* event = checkVariable(context, *clause.items[0], "put an event in");
  if (event->isError()) return;
  const auto* name = llvm::dyn_cast<typed::Name>(event);
  if (!name || !name->isScalar() || !sameType(name->type, typed::Type::integer(8))) {
    context.report(event->range, badEvent);
    return;
  }
  directive.object = event;
  if (!directive.copyOf(*name->symbol)) addCopy(context, directive, *name).copiesIn = true;
}

void checkDefault(Context& context, Parts parts, const Clause& clause) {
  const std::optional<size_t> word =
      checkWord(context, clause, {"shared", "private", "firstprivate", "none"});
  for (const Part& part : parts)
    if (word && part.takes(clause)) part.node->sharing = static_cast<typed::DefaultSharing>(*word + 1);
}

void checkTaskSize(Context& context, Directive& directive, const Clause& clause) {
  requireModifiers(context, clause, {"strict"});
  directive.nest.isStrict = !clause.modifiers.empty();
  (clause.kind() == ClauseKind::GrainSize ? directive.nest.chunk : directive.number) =
      checkPositive(context, clause);
  if (directive.nest.chunk && directive.number) context.report(clause.range, grainAndCount);
}

} // namespace

const typed::Expr* checkDependObject(Context& context, const ast::Expr& item) {
  const typed::Expr* object = checkOperand(context, item);
  if (object->isError() ||
      (typed::isVariable(*object) && object->isScalar() && sameType(object->type, typed::Type::integer(8))))
    return object;
  return context.reject(item.range, badDependObject);
}

bool requireModifiers(Context& context, const Clause& clause, llvm::ArrayRef<StringRef> known) {
  const auto* other = llvm::find_if(
      clause.modifiers, [&](const ast::Name& name) { return !llvm::is_contained(known, name.text); });
  if (other != clause.modifiers.end()) context.report(other->range, unsupportedModifier, *other, clause);
  return other == clause.modifiers.end();
}

void checkClause(Context& context, Parts parts, const Clause& clause) {
  Directive& directive = innermostTaking(parts, clause);
  switch (clause.kind()) {
  case ClauseKind::Private:
  case ClauseKind::FirstPrivate:
  case ClauseKind::LastPrivate:
  case ClauseKind::Shared:
  case ClauseKind::Reduction:
  case ClauseKind::TaskReduction:
  case ClauseKind::Linear:
  case ClauseKind::CopyIn:
  case ClauseKind::CopyPrivate:
  case ClauseKind::Map:
  case ClauseKind::Mention: return checkDataClause(context, parts, clause);
  case ClauseKind::Depend: return checkDependence(context, directive, clause);
  case ClauseKind::Detach: return checkDetach(context, directive, clause);
  case ClauseKind::Default: return checkDefault(context, parts, clause);
  case ClauseKind::DefaultMap: return checkDefaultMap(context, directive, clause);
  case ClauseKind::Schedule: return checkSchedule(context, directive.nest, clause);
  case ClauseKind::DistSchedule:
    if (checkWord(context, clause, {"static"}) && clause.items.size() > 1) checkPositive(context, clause);
    return;
  case ClauseKind::ProcBind:
    if (const auto word = checkWord(context, clause, {"primary", "master", "close", "spread"}))
      directive.binding = static_cast<typed::ThreadBinding>(std::max<size_t>(*word, 1));
    return;
  case ClauseKind::Bind: checkWord(context, clause, {"teams", "parallel", "thread"}); return;
  case ClauseKind::Order:
    if (requireModifiers(context, clause, {"reproducible", "unconstrained"}))
      checkWord(context, clause, {"concurrent"});
    return;
  case ClauseKind::If: return checkIfClause(context, parts, clause);
  case ClauseKind::Final: directive.isFinal = checkCondition(context, clause); return;
  case ClauseKind::NumThreads:
  case ClauseKind::ThreadLimit: directive.number = checkPositive(context, clause); return;
  case ClauseKind::Priority: directive.priority = checkNumber(context, clause); return;
  case ClauseKind::GrainSize:
  case ClauseKind::NumTasks: return checkTaskSize(context, directive, clause);
  case ClauseKind::Filter: directive.number = checkNumber(context, clause); return;
  case ClauseKind::Collapse: directive.nest.collapsed = checkCount(context, clause); return;
  case ClauseKind::SafeLength: checkPositive(context, clause); return;
  case ClauseKind::Advice: checkNumber(context, clause); return;
  case ClauseKind::Ordered:
    directive.nest.isOrdered = clause.items.empty();
    directive.nest.isDoacross = !clause.items.empty();
    return;
  case ClauseKind::NoWait:
  case ClauseKind::NoGroup: directive.waits = false; return;
  case ClauseKind::Ordering: directive.atomic.isSequential = true; return;
  case ClauseKind::Update: return checkUpdate(context, directive, clause);
  // The check of the directive itself looks for these.
  case ClauseKind::Threads:
  case ClauseKind::Simd:
  case ClauseKind::Read:
  case ClauseKind::Write:
  case ClauseKind::Destroy:
  case ClauseKind::Capture:
  case ClauseKind::Cancelled:
  case ClauseKind::Permission:
  case ClauseKind::Unsupported: return;
  }
}

} // namespace ufort::sema
