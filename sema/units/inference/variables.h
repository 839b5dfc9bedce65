// The unit that a variable has at each place in its procedure. An undocumented local takes a new one whenever
// it is replaced. Any other variable has a unit of its own, but may hold another until it is put back.
#pragma once

#include "sema/units/inference/survey.h"
#include "sema/units/rules/checker.h"

#include <llvm/ADT/MapVector.h>

namespace ufort::sema {

class Inference;

class Variables {
public:
  /// What one definition, or several that meet after a branch, leave in a variable.
  struct Version;
  using Key = std::pair<const typed::Symbol*, const char*>;
  /// What a block leaves in the variables that it defines.
  using Changes = llvm::SmallVector<std::pair<Key, Version*>, 4>;

  explicit Variables(Inference& inference);
  Variables(const Variables&) = delete;
  Variables& operator=(const Variables&) = delete;
  ~Variables();

  /// Around a procedure's body. They nest, since a callee is inferred at its first call.
  void open(const typed::Procedure& procedure);
  /// Gives the unit that each undocumented dummy is left in, if it was scaled in place.
  std::vector<std::pair<const typed::Symbol*, const Measure*>> close();

  /// These three take a numeric variable whose subscripts have been checked.
  const Measure* read(const typed::Expr& variable);
  void assign(const typed::Expr& variable, const typed::Expr& value, Reason reason);
  /// By a callee that scales it in place.
  void rescale(const typed::Expr& variable, const Measure* unit);
  /// By input, or as an argument that the callee defines.
  const Measure* define(const typed::Expr& variable);
  /// After it has been passed to a procedure that is out of sight, which may have defined it.
  void escape(const typed::Expr& variable, bool wasRead);
  /// Whether it has a documented unit, and holds no other.
  bool hasOwnUnitNow(const typed::Expr& variable);
  /// Whether it is an undocumented local that no earlier statement has defined.
  bool isBlank(const typed::Expr& variable);
  bool hasBeenRead(const typed::Expr& variable);

  /// Runs a block that may not run, and takes back what it did.
  Changes branch(llvm::function_ref<void()> block);
  /// Goes on after one of the branches, or after none unless they are exhaustive.
  void join(llvm::ArrayRef<Changes> branches, bool isExhaustive);

  /// Whether the unit is that of a variable which holds a bare number.
  bool holdsNumber(const Measure* unit) const;
  /// The conversion factor that the variable with this unit holds from here on, if it is just that.
  const typed::Expr* conversionIn(const Measure* unit) const;
  /// The variable that the statement scales in place, if it does.
  const typed::Symbol* beingScaled() const;
  /// If the ratio fails only because a variable holds another unit than its own, blames that assignment.
  bool blameAssignment(const Measure* ratio);
  /// The units that a variable and its slots have had, but for its own.
  llvm::ArrayRef<const Measure*> unitsOf(const typed::Symbol& variable) const;
  /// Whether it has held a value that was not at once given its own unit.
  bool hasHeldAnother(const typed::Symbol& variable) const { return holders.contains(&variable); }
  /// Whether the unknown is that of a version.
  bool isVersion(const Word* unknown) const { return versionsByWord.contains(unknown); }

private:
  struct Frame;

  Slot slotOf(const typed::Expr& variable);
  bool hasUnitOfItsOwn(const typed::Symbol& symbol) const;
  bool isScratch(const typed::Symbol& symbol) const;
  const Measure* ownUnit(const Slot& slot);
  Version* current(const Slot& slot);
  Version& newVersion(const Slot& slot, bool isHeld);
  void put(Key key, Version* version);
  Version* choose(Version& merged);
  bool mayLeaveScaled(const typed::Symbol& symbol) const;
  bool hasNoOneUnit(const Slot& slot) const;
  void assignScratch(const Slot& slot, const typed::Expr& variable, const Operand& given, Reason reason);
  void assignOwn(const Slot& slot, const Requirement& requirement, Survey::Later later);
  void conclude(const Requirement& requirement, llvm::ArrayRef<Version*> earlier);
  void conclude(Version& held);
  void settleReplaced(Version* version);

  Inference& inference;
  std::vector<std::unique_ptr<Frame>> frames;
  std::vector<std::unique_ptr<Version>> versions;
  llvm::DenseMap<const Word*, Version*> versionsByWord;
  llvm::DenseMap<Key, const Measure*> slots;
  llvm::DenseSet<const typed::Symbol*> holders;
  llvm::DenseMap<const typed::Symbol*, llvm::SmallVector<const Measure*, 1>> history;
};

} // namespace ufort::sema
