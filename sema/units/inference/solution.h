// Unit analysis as its clients see it: what it is told besides the program, and what it finds. Findings go
// to the context's diagnostics.
#pragma once

#include "sema/context.h"

#include <optional>

namespace ufort::sema {

/// What a project says of its own conventions.
struct Conventions {
  /// A unit string, with the place that an error in it is reported at.
  struct Text {
    std::string text;
    Range range;
  };

  /// Whether a variable's own comment gives it a unit. The program is then taken to be whole, so that a long
  /// procedure is checked with the units that its calls give it.
  bool readsDocumentation = false;
  /// The text of each unit that a CCPP `.meta` file gives.
  llvm::DenseMap<const typed::Symbol*, Range> metadata{};
  /// Variables that stand for plain numbers, in lower case.
  std::vector<std::string> numbers = {};
  /// Pairs that count as one unit, each as `kg m-2 = mm`.
  std::vector<Text> same = {};
  /// Words that documentation uses, each with the unit that it means.
  std::vector<std::pair<std::string, Text>> spellings = {};
};

enum class UnitOrigin : uint8_t {
  Unknown,
  /// By the UNIT attribute and its like, or by a `!= unit` comment.
  Declared,
  Metadata,
  Documented,
  Inferred,
  /// Its procedure serves any unit, and its calls agree on one.
  Called,
  /// Its procedure serves any unit.
  General,
};

/// What is known of the unit of a variable, a named constant or a component.
struct EntityUnit {
  const typed::Symbol* entity = nullptr;
  UnitOrigin origin = UnitOrigin::Unknown;
  /// `m/s`, `'a^2`, or `?`.
  std::string text = {};
  /// The declaration, comment or statement that decides it; invalid if none does.
  Range reason = {};
  /// What to put in `!= unit(...)` to declare an inferred unit. Empty unless that is certain to be right.
  std::string annotation = {};
  /// A part of its comment that looks like a unit but could not be read, if there is one.
  Range unread = {};

  bool isKnown() const { return origin != UnitOrigin::Unknown && origin != UnitOrigin::General; }
};

class Solution {
public:
  Solution() = default;
  Solution(const Solution&) = delete;
  Solution& operator=(const Solution&) = delete;
  virtual ~Solution() = default;

  /// Each REAL or COMPLEX entity, and each other that has a unit, in the order of the source.
  virtual std::vector<EntityUnit> entities() = 0;
  /// Of any numeric variable, named constant or component.
  virtual EntityUnit unitOf(const typed::Symbol& entity) = 0;
  /// A smallest set of entities whose units would decide the rest.
  virtual std::vector<const typed::Symbol*> suggestions() = 0;
  /// The unit that an expression has where it stands, which for a scratch variable is not always the same.
  virtual std::optional<std::string> unitOf(const typed::Expr& expr) = 0;
};

/// Infers and checks the units of a whole program, which the context has checked with `inferUnits`. The
/// solution lives in the context's arena.
Solution& analyzeUnits(Context& context, const typed::Program& program, const Conventions& conventions = {});
/// The solution that analysis has given.
Solution& solutionOf(Context& context);

} // namespace ufort::sema
