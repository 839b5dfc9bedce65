// What inference needs to know of a program's variables before it meets them in order.
#pragma once

#include "sema/typed/stmt.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::sema {

/// A variable, or the elements of an array that one named index or constant picks.
struct Slot {
  /// Null if the expression is no variable.
  const typed::Symbol* symbol = nullptr;
  /// Such as `1=i_temp,`, with a part for each dimension that is picked; empty for the rest of the array.
  llvm::StringRef key = {};

  std::pair<const typed::Symbol*, const char*> identity() const {
    return {symbol, key.empty() ? nullptr : key.data()};
  }
};

/// The variable itself, or what an ASSOCIATE name stands for if that is one.
const typed::Expr& throughAssociation(const typed::Expr& expr);

class Survey {
public:
  /// What its procedure does to a variable, in the text after a place that may define it.
  struct Later {
    bool isAssigned = false;
    /// Assigned a value that is computed from its own, in a way that can change its unit.
    bool isRescaled = false;
    /// Whether the place itself is such an assignment.
    bool rescalesHere = false;
    /// Whether the next assignment adds to it, and one after that replaces it.
    bool startsSum = false;
  };

  /// How a procedure is used, and what it mostly does.
  struct Profile {
    /// Statements and arguments.
    size_t size = 0;
    size_t assignments = 0;
    /// Those to a scalar of a module.
    size_t settings = 0;
  };

  Survey(const typed::Program& program, llvm::ArrayRef<const typed::Scope*> scopes) { add(program, scopes); }
  /// `allCalls` then gives those of these program units alone.
  void add(const typed::Program& program, llvm::ArrayRef<const typed::Scope*> scopes);

  /// Whether it is an integer that serves as a subscript, a bound or a counter.
  bool isCount(const typed::Symbol& symbol) const { return counts.contains(&symbol); }
  /// The same, for a named constant.
  bool isIndex(const typed::Symbol& constant) const { return indices.contains(&constant); }
  /// Whether the first thing that its procedure does with the dummy is to assign it.
  bool isDefinedFirst(const typed::Symbol& dummy) const { return firstUses.lookup(&dummy); }
  Later after(const typed::Expr& target) const { return laters.lookup(&target); }
  Profile profileOf(const typed::Procedure& procedure) const { return profiles.lookup(&procedure); }
  llvm::ArrayRef<const typed::Call*> allCalls() const { return calls; }
  /// Whether several names pick its elements, as those of tracers, so that the whole has no one unit.
  bool isMixed(const typed::Symbol& array) const { return mixed.contains(&array); }
  /// The one constant that is ever assigned to a real scalar, if nothing else is.
  std::optional<double> onlyValueOf(const typed::Symbol& variable) const {
    return onlyValues.lookup(&variable);
  }
  /// Whether the program asks if it is 1, as it does of a factor that may be left out.
  bool isTestedForOne(const typed::Symbol& variable) const { return testedForOne.contains(&variable); }
  /// Whether the program compares it with a number between any weather's degC and its K, to tell which it
  /// has.
  bool isTestedForScale(const typed::Symbol& variable) const { return testedForScale.contains(&variable); }
  /// Whether the slot is picked by a name of its own, and not by a constant, a bound or a position.
  bool isNamed(const Slot& slot) const { return !slot.key.empty() && keys.lookup(slot.key); }
  Slot slotOf(const typed::Expr& designator);
  /// The constant or the name that picks elements, if there is one, and whether it is beyond doubt.
  std::pair<std::string, bool> indexOf(const typed::Subscript& subscript) const;

private:
  struct Write {
    const typed::Expr* target;
    const typed::Symbol* symbol;
    Later is;
    /// Whether it is as `x = x + y`.
    bool adds = false;
  };

  void add(const typed::Procedure& procedure);
  void add(typed::Block block);
  void add(const typed::Stmt& statement);
  void add(const typed::Expr& expr);
  void addAssignment(const typed::Assign& assignment);
  void addLoop(const typed::LoopControl& control);
  void addCounts(const typed::Expr* expr);
  void addLimit(const typed::Expr* expr);
  bool isLabel(const typed::Subscript& subscript) const;
  const typed::Symbol* namedIndexIn(const typed::Expr& index) const;

  llvm::DenseSet<const typed::Symbol*> counts;
  llvm::DenseSet<const typed::Symbol*> indices;
  /// The integers that their own procedure assigns, or that control a loop.
  llvm::DenseSet<const typed::Symbol*> running;
  llvm::DenseMap<const typed::Symbol*, bool> firstUses;
  llvm::DenseMap<const typed::Expr*, Later> laters;
  std::vector<Write> writes;
  std::vector<const typed::ArrayRef*> elements;
  /// For each dimension of an array, the one name that picks elements; empty once there are several.
  llvm::DenseMap<std::pair<const typed::Symbol*, size_t>, std::string> pickers;
  /// With whether a name picks the slot.
  llvm::StringMap<bool> keys;
  /// The names of bounds and of loops' limits and variables.
  llvm::StringSet<> limits;
  llvm::DenseSet<const typed::Symbol*> mixed;
  llvm::DenseSet<const typed::Symbol*> testedForOne;
  llvm::DenseSet<const typed::Symbol*> testedForScale;
  llvm::DenseMap<const typed::Symbol*, std::optional<double>> onlyValues;
  /// The integers that have last been set to a constant or from a table, with the number of that assignment;
  /// and the same for each subscript that is just such an integer.
  llvm::DenseMap<const typed::Symbol*, size_t> lookups;
  llvm::DenseMap<const typed::Expr*, size_t> lookedUp;
  Profile profile;
  llvm::DenseMap<const typed::Procedure*, Profile> profiles;
  std::vector<const typed::Call*> calls;
};

} // namespace ufort::sema
