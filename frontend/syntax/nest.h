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
  /// Notes that statements are missing here.
  void addGap(Range range);
  /// Whether the nesting has passed its limit, so that no more can be added.
  bool isFull() const { return isOverflowed; }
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
    bool hasError = false;  ///< In its opening statement, so its name and its extent are in doubt.
    bool isLost = false;    ///< It has no place in the tree, and is read only to find its end.
    bool isInDoubt = false; ///< Of a unit: a mistake may have changed its structure.
    Range gap = {};         ///< Of a unit: a place where declarations of it were lost.
    Range start = {};
    bool hasContent = false; ///< A statement in it could be read.
    Range typeContains = {};
    size_t componentCount = 0; ///< Of a type with CONTAINS: the statements before that.
    llvm::SmallVector<const ast::Stmt*, 8> statements = {};
    llvm::SmallVector<OpenArm, 2> arms = {};
    std::vector<const ast::ProgramUnit*> procedures = {};
    std::vector<ast::Enum::Enumerators> enumerators = {};

    bool isHeadless() const { return unit && !unit->header.range.isValid(); }
    bool isDefinition() const {
      return scope == Scope::Type || scope == Scope::Enum || scope == Scope::Interface;
    }
    /// Whether it is a main program only because of lines that could not be read.
    bool isSpurious() const;
    /// Where it is, if a statement of this kind cannot stand there.
    llvm::StringRef obstacle(ast::StmtKind kind) const;
    ast::Name name() const;
    ast::Label terminal() const;
    bool isPastContains() const { return unit && unit->contains.range.isValid(); }
    bool isClosedBy(Scope end) const;
  };

  void take(const ast::Line& line, const Simple& simple);
  void take(const ast::Line& line, const Opening& opening);
  void take(const ast::Line& line, const Arm& arm);
  void take(const ast::Line& line, const Heading& heading);
  void take(const ast::Line& line, const Ending& ending);
  void take(const ast::Line& line, const Contains& contains);
  void take(const ast::Line& line, const Enumerators& enumerators);

  void push(Frame frame, Range range);
  void startMainProgram(Range range, bool isUnknown);
  void startLostProcedure(Range range);
  void checkMainProgram(Range range);
  bool makeRoomFor(const ast::Stmt& statement, bool opens);
  bool makeRoomForProcedure(const ast::Line& heading);
  void endWrongly(const ast::Line& line, const Ending& ending);
  void endHeadless(const ast::Line& line, const Ending& ending);
  ast::Invalid* makeGap(Range range);
  void loseDeclarations(Range range);
  Frame* innermostUnit();
  bool& doubt();
  bool unwindTo(const ast::Line& line, llvm::function_ref<bool(const Frame&)> isWanted);
  void reportUnclosed(Range where, const Frame& frame);
  void checkName(const ast::Line& line, const ast::Name& given, bool isRequired);
  void closeLoopsEndingAt(const ast::Line& line);
  void close(const ast::Line& end);
  void fill(Frame& frame, const ast::Line& end);
  void prependGap(ast::ProgramUnit& unit, Range range);

  /// One mistake in the structure makes more, so only the first in a program unit is reported.
  template <typename... Arguments>
  DiagnosticBuilder structureError(Range range, const Error<Arguments...>& kind,
                                   const std::type_identity_t<Arguments>&... arguments) {
    return std::exchange(doubt(), true) ? DiagnosticBuilder() : reporter.error(range, kind, arguments...);
  }

  Arena& arena;
  Reporter& reporter;
  std::vector<Frame> frames;
  std::vector<ast::ProgramUnit*> units;
  std::vector<const ast::UnitComment*> pendingComments; ///< They belong to the heading that comes next.
  std::vector<const ast::UnitComment*> strayComments;
  Range mainProgram;
  bool isTopLevelInDoubt = false;
  /// A file that was to be included outside any unit is missing, so any name may be one of its macros.
  bool followsHeader = false;
  bool isOverflowed = false;
};

} // namespace ufort::syntax
