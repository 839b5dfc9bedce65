#include "frontend/syntax/nest.h"

#include "frontend/limits.h"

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
  }
  llvm_unreachable("unknown kind of program unit");
}

bool isConstruct(Scope scope) { return scope >= Scope::If; }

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

Place Nester::place() const {
  if (frames.empty()) return Place::File;
  if (frames.back().scope == Scope::Interface) return Place::Interface;
  if (frames.back().scope == Scope::Enum) return Place::Enum;
  return frames.back().isPastContains() ? Place::AfterContains : Place::Body;
}

void Nester::add(const ast::Line& line, const Parsed& parsed) {
  if (frames.empty() && !std::holds_alternative<Heading>(parsed)) startMainProgram(line.range);
  std::visit([&](const auto& each) { take(line, each); }, parsed);
  if (line.label && !std::holds_alternative<Opening>(parsed)) closeLoopsEndingAt(line);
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
  if (reporter.isAbandoned()) return;
  llvm::append_range(strayComments, pendingComments);
  file.units = arena.copy(units);
  file.strayComments = arena.copy(strayComments);
}

void Nester::push(Frame frame, Range range) {
  if (frames.size() < limits::constructNesting) {
    frame.hasError = reporter.statementFailed();
    frames.push_back(std::move(frame));
    return;
  }
  reporter.error(range, nestedTooDeep, limits::constructNesting);
  reporter.abandon();
}

void Nester::checkMainProgram(Range range) {
  if (mainProgram.isValid()) {
    structureError(range, secondMainProgram).note(mainProgram, startsHere, Scope::Program);
    reporter.abandon();
  }
  mainProgram = range;
}

/// For a main program that has no PROGRAM statement.
void Nester::startMainProgram(Range range) {
  checkMainProgram(range);
  frames.push_back({.scope = Scope::Program, .unit = arena.make<ast::ProgramUnit>()});
  llvm::append_range(frames.back().statements, std::exchange(pendingComments, {}));
}

/// Whether the statement can stand in the innermost frame. Sema checks the finer rules of order.
bool Nester::admits(const ast::Stmt& statement) {
  const Frame& frame = frames.back();
  StmtKind kind = statement.kind;
  bool isComponent = llvm::is_contained({StmtKind::TypeDeclaration, StmtKind::ProcedureDeclaration,
                                         StmtKind::Access, StmtKind::Sequence, StmtKind::Invalid},
                                        kind);
  llvm::StringRef where;
  if (frame.isPastContains())
    where = "after CONTAINS, where only procedures go";
  else if (frame.scope == Scope::Interface && kind != StmtKind::InterfaceProcedures)
    where = "directly in an INTERFACE block, where only procedures go";
  else if (frame.scope == Scope::Enum)
    where = "in an ENUM, where only ENUMERATOR statements go";
  else if (frame.scope == Scope::Type && !isComponent)
    where = "in a derived type, where only components go; is END TYPE missing?";
  else if (frame.scope == Scope::Select && frame.arms.empty())
    where = "between SELECT CASE and its first CASE";
  else if (frame.scope != Scope::Interface && kind == StmtKind::InterfaceProcedures)
    where = "outside an INTERFACE block";
  else if (frame.scope != Scope::Type && kind == StmtKind::Sequence)
    where = "outside a derived type";
  if (where.empty()) return true;
  // What it declared is lost, and so is whatever a missing END was to close.
  structureError(statement.range, misplaced, where);
  reporter.abandon();
  return false;
}

void Nester::take(const ast::Line& line, const Simple& simple) {
  static_cast<ast::Line&>(*simple.statement) = line;
  isInDoubt |= simple.isUnknown;
  if (admits(*simple.statement)) frames.back().statements.push_back(simple.statement);
}

void Nester::take(const ast::Line& line, const Opening& opening) {
  static_cast<ast::Line&>(*opening.statement) = line;
  admits(*opening.statement);
  Frame frame{.scope = opening.scope, .statement = opening.statement};
  if (opening.condition)
    frame.arms.push_back({{line.range, {}, line.text}, {opening.scope, opening.condition}, 0});
  push(std::move(frame), line.range);
}

void Nester::take(const ast::Line& line, const Arm& arm) {
  if (!unwindTo(line, [&](const Frame& frame) { return frame.scope == arm.scope; })) {
    structureError(line.range, armOutside, arm.scope);
    return;
  }
  Frame& frame = frames.back();
  if (arm.scope != Scope::Select && !frame.arms.back().arm.condition)
    reporter.error(line.range, armAfterElse).label(frame.arms.back().line.range);
  checkName(line, arm.name, false);
  frame.arms.push_back({line, arm, frame.statements.size()});
}

void Nester::take(const ast::Line& line, const Heading& heading) {
  Frame frame{.scope = scopeOf(heading.unit->kind), .unit = heading.unit};
  bool isProcedure = frame.scope == Scope::Subroutine || frame.scope == Scope::Function;
  if (!frames.empty() && (!isProcedure || place() == Place::Body || place() == Place::Enum)) {
    if (isProcedure && frames.back().unit)
      structureError(line.range, containsMissing);
    else
      reportUnclosed(line.range, frames.back());
    reporter.abandon();
  }
  if (frame.scope == Scope::Program) checkMainProgram(line.range);
  heading.unit->header = line;
  heading.unit->leadingComments = arena.copy(std::exchange(pendingComments, {}));
  if (heading.invalid) frame.statements.push_back(heading.invalid);
  push(std::move(frame), line.range);
}

void Nester::take(const ast::Line& line, const Ending& ending) {
  llvm::append_range(strayComments, std::exchange(pendingComments, {}));
  if (unwindTo(line, [&](const Frame& frame) { return frame.isClosedBy(ending.scope); })) {
    const Frame& frame = frames.back();
    if (frame.terminal() && frame.terminal().value != line.label.value) reportUnclosed(line.range, frame);
    checkName(line, ending.name, isConstruct(frame.scope));
    return close(line);
  }
  Frame& frame = frames.back();
  bool endsUnit = ending.scope <= Scope::Function;
  if (endsUnit != (frame.unit != nullptr) || !frame.opening().range.isValid()) {
    structureError(line.range, nothingToEnd, ending.scope);
    if (endsUnit) reporter.abandon();
    return;
  }
  structureError(line.range, wrongEnd, frame.scope, ending.scope)
      .note(frame.opening().range, startsHere, frame.scope);
  close(line);
}

void Nester::take(const ast::Line& line, const Contains&) {
  if (frames.back().scope == Scope::Type)
    return reporter.unsupported(line.range, Feature::TypeBoundProcedures);
  unwindTo(line, [](const Frame& frame) { return frame.unit != nullptr; });
  Frame& frame = frames.back();
  if (frame.isPastContains() || frame.scope == Scope::BlockData)
    structureError(line.range, misplaced, frame.isPastContains() ? "given twice" : "in a BLOCK DATA unit");
  frame.unit->contains = line;
}

void Nester::take(const ast::Line& line, const Enumerators& enumerators) {
  if (frames.back().scope == Scope::Enum)
    frames.back().enumerators.push_back({line, enumerators.entities});
  else
    structureError(line.range, armOutside, Scope::Enum);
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
  isInDoubt |= frame.hasError;
  Range opening = frame.opening().range.isValid() ? frame.opening().range : mainProgram;
  if (frame.terminal())
    structureError(frame.terminal().range, terminalMissing, frame.terminal().value);
  else if (where.isValid())
    structureError(where, endExpected, frame.scope).note(opening, startsHere, frame.scope);
  else
    structureError(opening, endMissing, frame.scope);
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
  Frame& frame = frames.back();
  // In an abandoned file, a frame may hold what it does not admit.
  if (!reporter.isAbandoned()) fill(frame, end);
  Frame* parent = frames.size() > 1 ? &frame - 1 : nullptr;
  if (!frame.unit)
    parent->statements.push_back(frame.statement);
  else
    (parent ? parent->procedures : units).push_back(frame.unit);
  if (frame.unit && end.range.isValid()) isInDoubt = false;
  frames.pop_back();
}

/// Gives a node the contents that its frame has collected.
void Nester::fill(Frame& frame, const ast::Line& end) {
  ast::Block all = arena.copy(frame.statements);
  if (frame.unit) {
    frame.unit->statements = all;
    frame.unit->procedures = arena.copy(frame.procedures);
    frame.unit->end = end;
    return;
  }
  if (isConstruct(frame.scope)) static_cast<ast::Construct*>(frame.statement)->end = end;

  auto mapArms = [&](auto make) {
    llvm::SmallVector<decltype(make(frame.arms[0], all)), 4> made;
    for (const OpenArm& arm : frame.arms)
      made.push_back(make(
          arm,
          all.take_front(&arm == &frame.arms.back() ? all.size() : (&arm)[1].first).drop_front(arm.first)));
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
      .Case<ast::Do, ast::DoConcurrent, ast::Forall, ast::Associate, ast::BlockConstruct>([&](auto* node) {
        // Recovery may have left an Invalid there.
        if (!node->body.empty())
          all = arena.copy(llvm::to_vector(llvm::concat<const ast::Stmt* const>(node->body, all)));
        node->body = all;
      })
      .Case([&](ast::DerivedType* node) {
        node->body = all;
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
