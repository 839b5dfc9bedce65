// Puts a file's statements together into constructs, procedures and program units.
#pragma once

#include "frontend/arena.h"
#include "frontend/prescan/lexer.h"
#include "frontend/syntax/parsed.h"

#include <vector>

namespace ufort::syntax {

class Nester {
public:
  Nester(Arena& arena, Reporter& reporter) : arena(arena), reporter(reporter) {}

  /// Where the next statement will stand.
  Place place() const;
  void add(const ast::Line& line, const Parsed& parsed);
  void addComment(const ast::UnitComment* comment);
  /// Gives the file its units and stray comments.
  void finish(ast::File& file);

private:
  /// An arm of an IF, WHERE or SELECT CASE, and where its statements start in the frame's.
  struct OpenArm {
    ast::Line line;
    Arm arm;
    size_t first;
  };

  /// Something whose END has not come yet. It has either a statement or a unit.
  struct Frame {
    Scope scope;
    ast::Stmt* statement = nullptr;
    ast::ProgramUnit* unit = nullptr;
    bool hasError = false; ///< In its opening statement, so its name and its extent are in doubt.
    llvm::SmallVector<const ast::Stmt*, 8> statements = {};
    llvm::SmallVector<OpenArm, 2> arms = {};
    std::vector<const ast::ProgramUnit*> procedures = {};
    std::vector<ast::Enum::Enumerators> enumerators = {};

    const ast::Line& opening() const { return unit ? unit->header : *statement; }
    ast::Name name() const;
    ast::Label terminal() const;
    bool isPastContains() const { return unit && unit->contains.range.isValid(); }
    bool isClosedBy(Scope end) const { return end == scope || (end == Scope::AnyUnit && unit); }
  };

  void take(const ast::Line& line, const Simple& simple);
  void take(const ast::Line& line, const Opening& opening);
  void take(const ast::Line& line, const Arm& arm);
  void take(const ast::Line& line, const Heading& heading);
  void take(const ast::Line& line, const Ending& ending);
  void take(const ast::Line& line, const Contains& contains);
  void take(const ast::Line& line, const Enumerators& enumerators);

  void push(Frame frame, Range range);
  void startMainProgram(Range range);
  void checkMainProgram(Range range);
  bool admits(const ast::Stmt& statement);
  bool unwindTo(const ast::Line& line, llvm::function_ref<bool(const Frame&)> isWanted);
  void reportUnclosed(Range where, const Frame& frame);
  void checkName(const ast::Line& line, const ast::Name& given, bool isRequired);
  void closeLoopsEndingAt(const ast::Line& line);
  void close(const ast::Line& end);
  void fill(Frame& frame, const ast::Line& end);

  /// One mistake in the structure makes more, so only the first in a program unit is reported.
  template <typename... Arguments>
  DiagnosticBuilder structureError(Range range, const Error<Arguments...>& kind,
                                   const std::type_identity_t<Arguments>&... arguments) {
    if (isInDoubt) reporter.abandon();
    isInDoubt = true;
    return reporter.error(range, kind, arguments...);
  }

  Arena& arena;
  Reporter& reporter;
  std::vector<Frame> frames;
  std::vector<const ast::ProgramUnit*> units;
  std::vector<const ast::UnitComment*> pendingComments; ///< They belong to the heading that comes next.
  std::vector<const ast::UnitComment*> strayComments;
  Range mainProgram;
  bool isInDoubt = false;
};

} // namespace ufort::syntax
