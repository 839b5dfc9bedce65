#include "frontend/syntax/nest.h"

#include "frontend/limits.h"
#include "frontend/syntax/nest_directives.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/TypeSwitch.h>

namespace ufort::syntax {
namespace {

using ast::StmtKind;

constexpr Error<Scope> endExpected{"nesting", "expected END {0} before this statement"};
constexpr Error<Scope> endMissing{"nesting", "the file ends before the END {0} for this"};
constexpr Error<uint32_t> terminalMissing{
    "nesting", "this loop ends at label {0}, but no statement in it has that label"};
constexpr Error<Scope> nothingToEnd{"nesting", "there is no {0} for this statement to end"};
constexpr Error<Scope, Scope> wrongEnd{"nesting", "expected END {0}, not END {1}"};
constexpr Error<Scope> armOutside{"nesting", "this statement belongs in {0} ... END {0}, and none is open"};
constexpr Error<> armAfterElse{"nesting", "no branch can follow the one that has no condition"};
constexpr Error<llvm::StringRef> misplaced{"nesting", "this statement cannot be {0}"};
constexpr Error<> containsMissing{"nesting", "expected CONTAINS or END before this procedure"};
constexpr Error<> secondMainProgram{"nesting",
                                    "this starts a second main program; is there an END too many above?"};
constexpr Error<llvm::StringRef, Scope, llvm::StringRef> wrongName{
    "nesting", "'{0}' is not the name of this {1}, which is '{2}'"};
constexpr Error<llvm::StringRef, Scope> unexpectedName{"nesting",
                                                       "'{0}' is not the name of this {1}, which has none"};
constexpr Error<Scope, llvm::StringRef> nameMissing{"nesting",
                                                    "END {0} must repeat the construct's name, '{1}'"};
constexpr Error<unsigned> nestedTooDeep{"limit", "constructs and procedures are nested more than {0} deep"};
constexpr Note<Scope> startsHere{"the {0} starts here"};

Scope scopeOf(ast::ProgramUnitKind kind) {
  switch (kind) {
  case ast::ProgramUnitKind::MainProgram: return Scope::Program;
  case ast::ProgramUnitKind::Module: return Scope::Module;
  case ast::ProgramUnitKind::BlockData: return Scope::BlockData;
  case ast::ProgramUnitKind::Subroutine: return Scope::Subroutine;
  case ast::ProgramUnitKind::Function: return Scope::Function;
  case ast::ProgramUnitKind::Submodule: return Scope::Submodule;
  case ast::ProgramUnitKind::SeparateProcedure: return Scope::Procedure;
  }
  llvm_unreachable("unknown kind of program unit");
}

bool isConstruct(Scope scope) { return scope >= Scope::If; }
bool isProcedure(Scope scope) { return scope >= Scope::Procedure && scope <= Scope::Function; }

} // namespace

ast::Name Nester::Frame::name() const {
  if (unit) return unit->name();
  if (const auto* type = llvm::dyn_cast<ast::DerivedType>(statement)) return type->name;
  if (const auto* interface = llvm::dyn_cast<ast::Interface>(statement)) return interface->generic.name;
  return isConstruct(scope) ? static_cast<const ast::Construct*>(statement)->name : ast::Name{};
}

ast::Label Nester::Frame::terminal() const {
  if (scope != Scope::Do) return {};
  const auto* loop = llvm::dyn_cast<ast::Do>(statement);
  return loop ? loop->terminal : llvm::cast<ast::DoConcurrent>(statement)->terminal;
}

bool Nester::Frame::isClosedBy(Scope end) const {
  return end == scope || (end == Scope::AnyUnit && unit) || (isLost && isHeadless() && isProcedure(end));
}

bool Nester::Frame::isSpurious() const { return isHeadless() && isInDoubt && !hasContent; }

// Sema checks the finer rules of order.
llvm::StringRef Nester::Frame::obstacle(StmtKind kind) const {
  auto isOneOf = [&](std::initializer_list<StmtKind> kinds) { return llvm::is_contained(kinds, kind); };
  if (isPastContains()) return "after CONTAINS, where only procedures go";
  if (scope == Scope::Interface)
    return kind == StmtKind::InterfaceProcedures ? ""
                                                 : "directly in an INTERFACE block, where only procedures go";
  if (scope == Scope::Enum) return "in an ENUM, where only ENUMERATOR statements go";
  if (scope == Scope::Type && isOneOf({StmtKind::Access, StmtKind::Invalid})) return "";
  if (typeContains.isValid())
    return isOneOf({StmtKind::SpecificBinding, StmtKind::Generic, StmtKind::Final})
               ? ""
               : "after a type's CONTAINS, where only bindings go; is END TYPE missing?";
  if (scope == Scope::Type)
    return isOneOf({StmtKind::TypeDeclaration, StmtKind::ProcedureDeclaration, StmtKind::Sequence})
               ? ""
               : "in a derived type, where only components go; is END TYPE missing?";
  if (scope == Scope::Select && arms.empty()) return "between SELECT CASE and its first CASE";
  if (kind == StmtKind::InterfaceProcedures) return "outside an INTERFACE block";
  return isOneOf({StmtKind::Sequence, StmtKind::Final}) ? "outside a derived type" : "";
}

Place Nester::place() const {
  if (frames.empty() || (frames.size() == 1 && frames.back().isSpurious())) return Place::File;
  if (frames.back().scope == Scope::Interface) return Place::Interface;
  if (frames.back().scope == Scope::Enum) return Place::Enum;
  if (frames.back().typeContains.isValid()) return Place::Bindings;
  return frames.back().isPastContains() ? Place::AfterContains : Place::Body;
}

Nester::Frame* Nester::innermostUnit() {
  auto found = llvm::find_if(llvm::reverse(frames), [](const Frame& frame) { return frame.unit; });
  return found == frames.rend() ? nullptr : &*found;
}

bool& Nester::doubt() {
  Frame* unit = innermostUnit();
  return unit ? unit->isInDoubt : isTopLevelInDoubt;
}

void Nester::add(const ast::Line& line, const Parsed& parsed) {
  if (!std::holds_alternative<Heading>(parsed)) {
    const auto* simple = std::get_if<Simple>(&parsed);
    if (frames.empty()) startMainProgram(line.range, simple && simple->isUnknown);
    frames.back().hasContent |= !simple || !llvm::isa<ast::Invalid>(simple->statement);
  }
  std::visit([&](const auto& each) { take(line, each); }, parsed);
  if (line.label && !std::holds_alternative<Opening>(parsed)) closeLoopsEndingAt(line);
}

ast::Invalid* Nester::makeGap(Range range) {
  auto* gap = arena.make<ast::Invalid>();
  gap->range = range;
  gap->mayBringNames = gap->isGap = true;
  return gap;
}

void Nester::addGap(Range range) {
  followsHeader |= frames.empty();
  if (frames.empty()) return;
  doubt() = true;
  if (frames.back().obstacle(StmtKind::Invalid).empty())
    frames.back().statements.push_back(makeGap(range));
  else
    loseDeclarations(range);
}

void Nester::loseDeclarations(Range range) {
  if (Frame* unit = innermostUnit()) unit->gap = range;
}

void Nester::prependGap(ast::ProgramUnit& unit, Range range) {
  llvm::SmallVector<const ast::Stmt*> statements{makeGap(range)};
  llvm::append_range(statements, unit.statements);
  unit.statements = arena.copy(statements);
}

void Nester::addComment(const ast::UnitComment* comment) {
  if (place() == Place::Enum ||
      (!frames.empty() && frames.back().scope == Scope::Select && frames.back().arms.empty()))
    strayComments.push_back(comment);
  else if (place() == Place::Body)
    frames.back().statements.push_back(comment);
  else
    pendingComments.push_back(comment);
}

void Nester::finish(ast::File& file) {
  reporter.beginStatement();
  while (!frames.empty()) {
    reportUnclosed({}, frames.back());
    close({});
  }
  llvm::append_range(strayComments, pendingComments);
  file.units = arena.copy(std::vector<const ast::ProgramUnit*>(units.begin(), units.end()));
  file.strayComments = arena.copy(strayComments);
}

void Nester::push(Frame frame, Range range) {
  frame.hasError = reporter.statementFailed();
  frame.start = range;
  if (frames.size() < limits::constructNesting) return frames.push_back(std::move(frame));
  reporter.error(range, nestedTooDeep, limits::constructNesting);
  reporter.doubtFile();
  isOverflowed = true;
}

void Nester::checkMainProgram(Range range) {
  if (mainProgram.isValid())
    structureError(range, secondMainProgram).note(mainProgram, startsHere, Scope::Program);
  mainProgram = range;
}

/// For a main program that has no PROGRAM statement. A first line that is unknown may have been any heading.
void Nester::startMainProgram(Range range, bool isUnknown) {
  const bool isStray = mainProgram.isValid() || isTopLevelInDoubt;
  if (!isUnknown) checkMainProgram(range);
  frames.push_back({.scope = Scope::Program,
                    .unit = arena.make<ast::ProgramUnit>(),
                    .isLost = isStray,
                    .isInDoubt = isStray,
                    .start = range});
  frames.back().unit->hasInvalidHeader = isUnknown;
  llvm::append_range(frames.back().statements, std::exchange(pendingComments, {}));
}

/// For statements after CONTAINS, which most likely belong to a procedure whose heading is missing.
void Nester::startLostProcedure(Range range) {
  frames.push_back({.scope = Scope::Subroutine,
                    .unit = arena.make<ast::ProgramUnit>(),
                    .isLost = true,
                    .isInDoubt = true,
                    .start = range});
}

/// Reports a statement that is out of place, and returns whether it can be kept.
bool Nester::makeRoomFor(const ast::Stmt& statement, bool opens) {
  for (;;) {
    Frame& frame = frames.back();
    llvm::StringRef where = frame.obstacle(statement.kind);
    if (where.empty()) return true;
    structureError(statement.range, misplaced, where);
    if (!statement.isExecutable() || frame.scope != Scope::Select) loseDeclarations(statement.range);
    if (frame.scope == Scope::Type) frame.statements.push_back(makeGap(statement.range));
    if (frame.isPastContains())
      startLostProcedure(statement.range);
    else if (frame.isDefinition() && (opens || statement.isExecutable()))
      close({});
    else
      return false;
  }
}

void Nester::take(const ast::Line& line, const Simple& simple) {
  static_cast<ast::Line&>(*simple.statement) = line;
  if (simple.isUnknown) doubt() = true;
  if (!makeRoomFor(*simple.statement, false)) return;
  frames.back().statements.push_back(simple.statement);
}

void Nester::take(const ast::Line& line, const Opening& opening) {
  static_cast<ast::Line&>(*opening.statement) = line;
  Frame frame{.scope = opening.scope,
              .statement = opening.statement,
              .isLost = !makeRoomFor(*opening.statement, true)};
  if (opening.condition)
    frame.arms.push_back({{line.range, {}, line.text}, {opening.scope, opening.condition}, 0});
  push(std::move(frame), line.range);
}

void Nester::take(const ast::Line& line, const Arm& arm) {
  auto takesIt = [&](const Frame& frame) {
    return frame.scope == arm.scope && (frame.hasError || reporter.statementFailed() ||
                                        llvm::isa<ast::SelectType>(frame.statement) == arm.guard.has_value());
  };
  if (!unwindTo(line, takesIt)) {
    structureError(line.range, armOutside, arm.scope);
    return;
  }
  Frame& frame = frames.back();
  if (arm.scope != Scope::Select && !frame.arms.back().arm.condition)
    structureError(line.range, armAfterElse).label(frame.arms.back().line.range);
  checkName(line, arm.name, false);
  frame.arms.push_back({line, arm, frame.statements.size()});
}

/// For a heading in a unit's body. Returns whether that unit was ended, though it may have been the host.
bool Nester::makeRoomForProcedure(const ast::Line& heading) {
  if (frames.back().unit) structureError(heading.range, containsMissing);
  unwindTo(heading, [](const Frame& frame) { return frame.unit != nullptr; });
  Frame& frame = frames.back();
  const bool isReal = !frame.isLost && !frame.isSpurious();
  if (isReal) frame.gap = heading.range;
  if (isReal && frame.scope < Scope::BlockData) {
    frame.unit->contains = heading;
    return false;
  }
  close({});
  return isReal;
}

void Nester::take(const ast::Line& line, const Heading& heading) {
  Frame frame{.scope = scopeOf(heading.unit->kind), .unit = heading.unit};
  if (!isProcedure(frame.scope)) {
    while (!frames.empty()) {
      reportUnclosed(line.range, frames.back());
      close({});
    }
  } else if (!frames.empty() && place() != Place::AfterContains && place() != Place::Interface) {
    if (makeRoomForProcedure(line)) frame.gap = line.range;
  }
  if (frame.scope == Scope::Program) checkMainProgram(line.range);
  heading.unit->header = line;
  heading.unit->leadingComments = arena.copy(std::exchange(pendingComments, {}));
  if (heading.invalid) frame.statements.push_back(heading.invalid);
  push(std::move(frame), line.range);
}

void Nester::take(const ast::Line& line, const Ending& ending) {
  llvm::append_range(strayComments, std::exchange(pendingComments, {}));
  // It ends an interface body whose heading was lost.
  if (place() == Place::Interface && doubt() && (isProcedure(ending.scope) || ending.scope == Scope::AnyUnit))
    return;
  if (!unwindTo(line, [&](const Frame& frame) { return frame.isClosedBy(ending.scope); }))
    return endWrongly(line, ending);
  Frame& frame = frames.back();
  if (frame.terminal() && frame.terminal().value != line.label.value) reportUnclosed(line.range, frame);
  if (frame.scope == Scope::Module && !frame.name()) frame.unit->signature.name = ending.name;
  if (!frame.isLost && !(frame.isHeadless() && frame.isInDoubt))
    checkName(line, ending.name, isConstruct(frame.scope));
  close(line);
}

/// For an END of a kind that nothing open has.
void Nester::endWrongly(const ast::Line& line, const Ending& ending) {
  Frame& frame = frames.back();
  const bool endsUnit = ending.scope <= Scope::Function;
  if (endsUnit == (frame.unit != nullptr) && !frame.isHeadless()) {
    structureError(line.range, wrongEnd, frame.scope, ending.scope)
        .note(frame.start, startsHere, frame.scope);
    // More procedures may follow.
    if (!frame.isPastContains() || isProcedure(frame.scope) || !isProcedure(ending.scope)) close(line);
    return;
  }
  structureError(line.range, nothingToEnd, ending.scope);
  if (endsUnit && innermostUnit()->isHeadless()) return endHeadless(line, ending);
  if (!llvm::is_contained({Scope::If, Scope::Do, Scope::Where}, ending.scope)) loseDeclarations(line.range);
}

/// What looked like a main program was a unit whose heading is missing. Only a module can do without.
void Nester::endHeadless(const ast::Line& line, const Ending& ending) {
  unwindTo(line, [](const Frame& frame) { return frame.unit != nullptr; });
  Frame& frame = frames.back();
  auto same = llvm::find_if(units, [&](const ast::ProgramUnit* unit) {
    return ending.name && unit->name().text == ending.name.text;
  });
  // An END too many has cut it short, and has parted it from the procedures that follow.
  for (ast::ProgramUnit* unit : llvm::make_range(same, units.end())) prependGap(*unit, line.range);
  frame.isLost = ending.scope != Scope::Module || same != units.end() || frames.size() > 1;
  frame.unit->kind = ast::ProgramUnitKind::Module;
  frame.unit->signature.name = ending.name;
  if (mainProgram == frame.start) mainProgram = {};
  close(line);
}

void Nester::take(const ast::Line& line, const Contains&) {
  if (Frame& type = frames.back(); type.scope == Scope::Type && !type.typeContains.isValid()) {
    type.typeContains = line.range;
    type.componentCount = type.statements.size();
    return;
  }
  unwindTo(line, [](const Frame& frame) { return frame.unit != nullptr; });
  // The procedures that follow are worth more than their lost host.
  if (frames.back().isLost && frames.size() > 1) return close({});
  Frame& frame = frames.back();
  if (frame.isPastContains() || frame.scope == Scope::BlockData)
    structureError(line.range, misplaced, frame.isPastContains() ? "given twice" : "in a BLOCK DATA unit");
  frame.unit->contains = line;
}

void Nester::take(const ast::Line& line, const Enumerators& enumerators) {
  if (frames.back().scope == Scope::Enum)
    return frames.back().enumerators.push_back({line, enumerators.entities});
  structureError(line.range, armOutside, Scope::Enum);
  loseDeclarations(line.range);
}

/// Closes what lacks its END, up to the wanted frame, if the innermost program unit has one.
bool Nester::unwindTo(const ast::Line& line, llvm::function_ref<bool(const Frame&)> isWanted) {
  auto wanted =
      llvm::find_if(llvm::reverse(frames), [&](const Frame& frame) { return isWanted(frame) || frame.unit; });
  // A procedure's missing END shows when its host's comes.
  if (!isWanted(*wanted) && wanted + 1 != frames.rend() && wanted[1].isPastContains() && isWanted(wanted[1]))
    ++wanted;
  if (!isWanted(*wanted)) return false;
  for (auto count = wanted - frames.rbegin(); count > 0; --count) {
    reportUnclosed(line.range, frames.back());
    close({});
  }
  return true;
}

/// `where` is the statement that shows the END to be missing, and is invalid at the end of the file.
void Nester::reportUnclosed(Range where, const Frame& frame) {
  if (frame.hasError) doubt() = true;
  if (frame.isDefinition()) loseDeclarations(frame.start);
  if (frame.terminal())
    structureError(frame.terminal().range, terminalMissing, frame.terminal().value);
  else if (where.isValid())
    structureError(where, endExpected, frame.scope).note(frame.start, startsHere, frame.scope);
  else
    structureError(frame.start, endMissing, frame.scope);
}

void Nester::checkName(const ast::Line& line, const ast::Name& given, bool isRequired) {
  const Frame& frame = frames.back();
  ast::Name name = frame.name();
  if (given.text == name.text || frame.hasError || (!given && !isRequired)) return;
  Location end = line.range.end;
  if (!given)
    reporter.error(line.range, nameMissing, frame.scope, name.spelling).fixIt({end, end}, " " + toText(name));
  else if (name)
    reporter.error(given.range, wrongName, given.spelling, frame.scope, name.spelling)
        .fixIt(given.range, toText(name));
  else
    reporter.error(given.range, unexpectedName, given.spelling, frame.scope);
}

void Nester::closeLoopsEndingAt(const ast::Line& line) {
  auto endsHere = [&](const Frame& frame) { return frame.terminal().value == line.label.value; };
  while (!frames.empty() && unwindTo(line, endsHere)) close({});
}

void Nester::close(const ast::Line& end) {
  Frame frame = std::move(frames.back());
  frames.pop_back();
  if (!frame.unit) {
    if (frame.isLost) return;
    fill(frame, end);
    return frames.back().statements.push_back(frame.statement);
  }
  // What the missing END was to close may have been the host.
  if (!end.range.isValid() && !frame.isSpurious()) doubt() = true;
  const bool needsName = frame.unit->kind != ast::ProgramUnitKind::MainProgram &&
                         frame.unit->kind != ast::ProgramUnitKind::BlockData;
  if (frame.isLost || frame.isSpurious() || (needsName && !frame.name()))
    return loseDeclarations(frame.start);
  fill(frame, end);
  frame.unit->hasBrokenStructure = frame.isInDoubt || reporter.isFileInDoubt();
  if (frame.gap.isValid() || reporter.isFileInDoubt() || (followsHeader && frames.empty()))
    prependGap(*frame.unit, frame.start);
  if (frames.empty())
    units.push_back(frame.unit);
  else
    frames.back().procedures.push_back(frame.unit);
}

/// Gives a node the contents that its frame has collected.
void Nester::fill(Frame& frame, const ast::Line& end) {
  ast::Block all = arena.copy(frame.statements);
  if (frame.unit) {
    frame.unit->statements = nestDirectives(arena, reporter, all);
    frame.unit->procedures = arena.copy(frame.procedures);
    frame.unit->end = end;
    return;
  }
  if (isConstruct(frame.scope)) static_cast<ast::Construct*>(frame.statement)->end = end;

  auto mapArms = [&](auto make) {
    llvm::SmallVector<decltype(make(frame.arms[0], all)), 4> made;
    for (const OpenArm& arm : frame.arms)
      made.push_back(
          make(arm, nestDirectives(arena, reporter,
                                   all.take_front(&arm == &frame.arms.back() ? all.size() : (&arm)[1].first)
                                       .drop_front(arm.first))));
    return arena.copy(made);
  };
  llvm::TypeSwitch<ast::Stmt*>(frame.statement)
      .Case<ast::If, ast::Where>([&](auto* node) {
        node->branches = mapArms([](const OpenArm& arm, ast::Block body) {
          return ast::Branch{arm.line, arm.arm.condition, body};
        });
      })
      .Case([&](ast::SelectCase* node) {
        node->cases = mapArms([](const OpenArm& arm, ast::Block body) {
          return ast::SelectCase::Case{arm.line, arm.arm.values, body};
        });
      })
      .Case([&](ast::SelectType* node) {
        node->guards = mapArms([](const OpenArm& arm, ast::Block body) {
          const ast::SelectType::Guard guard = arm.arm.guard.value_or(ast::SelectType::Guard{});
          return ast::SelectType::Guard{arm.line, guard.type, guard.rank, body};
        });
      })
      .Case<ast::Do, ast::DoConcurrent, ast::Forall, ast::Associate, ast::BlockConstruct>([&](auto* node) {
        // Recovery may have left an Invalid there.
        if (!node->body.empty())
          all = arena.copy(llvm::to_vector(llvm::concat<const ast::Stmt* const>(node->body, all)));
        node->body = nestDirectives(arena, reporter, all);
      })
      .Case([&](ast::DerivedType* node) {
        node->body = frame.typeContains.isValid() ? all.take_front(frame.componentCount) : all;
        node->bindings = all.drop_front(node->body.size());
        node->end = end;
      })
      .Case([&](ast::Enum* node) {
        node->lines = arena.copy(frame.enumerators);
        node->end = end;
      })
      .Case([&](ast::Interface* node) {
        node->bodies = arena.copy(frame.procedures);
        node->procedures = arena.copy(llvm::to_vector(llvm::map_range(
            all, [](const ast::Stmt* each) { return llvm::cast<ast::InterfaceProcedures>(each); })));
        node->end = end;
      });
}

} // namespace ufort::syntax
