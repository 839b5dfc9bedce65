// Inference: the rules of units, with an unknown for each thing that has none declared, and with the leniency
// that code which was written without units needs. A procedure is inferred before its first call, so that
// each call can take a copy of what it leaves free. Conflicts are collected, and blamed at the end.
#pragma once

#include "sema/units/documentation/documentation.h"
#include "sema/units/inference/bare_numbers.h"
#include "sema/units/inference/equations.h"
#include "sema/units/inference/temperatures.h"
#include "sema/units/inference/unknowns.h"
#include "sema/units/inference/variables.h"
#include "sema/units/link/findings.h"
#include "sema/units/link/signature.h"

namespace ufort::sema {

/// A requirement that failed.
struct Conflict {
  enum class Kind : uint8_t { Units, Zeros, ShiftedTwice };

  Kind kind;
  Equation equation;
  std::string subject;
  Range statement;
  const typed::Scope* scope;
  /// The variable that the statement scales in place, if it does.
  const typed::Symbol* scaled;
  /// For an assignment, a later one that works on its value and might have mended the unit.
  Range sequel = {};
};

using Symbols = llvm::DenseSet<const typed::Symbol*>;

/// The numeric variables, constants and components that the program itself declares, in the order of the
/// source.
std::vector<const typed::Symbol*> numericEntitiesOf(const Context& context);

class Inference final : public UnitChecker {
public:
  /// `containers` are variables that hold things of many kinds, so that each use of one stands alone.
  Inference(Context& context, const typed::Program& program, const Conventions& conventions,
            Documentation& documentation, Survey& survey, Symbols containers = {});

  void run();
  void report();
  /// Takes in further program units, for `run` and `report` to deal with in place of the earlier ones.
  void turnTo(const typed::Program& more, const Conventions& conventions);

  /// What a module's file carries.
  std::string linesFor(const typed::Scope& module);
  /// What the file says of units that outlive every call, for the check at link time.
  std::vector<Finding> sharedFindings();
  std::vector<Signature> externalCalls();
  /// Null for a temperature whose zero is not known.
  const Measure* published(const Operand& operand) override;

  const Measure* unitOf(const typed::Expr& expr) override;
  const Measure* unitOf(const typed::Symbol& entity) override;
  const Measure* unitOf(const Callee& callee, int position) override;
  const Measure* unitOfLiteral(bool isZero) override { return isZero ? measures.zero() : measures.any(); }
  bool require(const Requirement& requirement) override;
  bool requireEither(const Requirement& requirement, const Measure* alternative) override;
  Operand actual(const Callee& callee, int position, const typed::Expr& argument) override;
  Callee calleeOf(const typed::Symbol& procedure) override;
  const Measure* finishCall(const typed::Call& call, Instance& instance) override;
  void check(const typed::Stmt& checked) override;
  void visit(const typed::Procedure& procedure) override;
  void enter(const typed::Scope& entered) override;
  void leave(const typed::Scope& left) override;

  /// Whether the requirement holds already, or could be made to. Neither decides anything.
  bool isCertain(const Requirement& requirement);
  bool isPossible(const Requirement& requirement);
  /// Makes two units the same if nothing speaks against it, and says whether they are.
  bool suggest(const Measure* wanted, const Measure* given);
  /// Whether a resolved ratio would balance if a variable that is written in it were the other way up.
  bool balancesIfInverted(const Measure* ratio, const Term& written);
  /// Of a ratio as it is written, and resolved.
  bool hasFactorUpsideDown(const Measure* written, const Measure* ratio);
  void addConflict(Conflict::Kind kind, const Requirement& requirement);

  /// Null if it has not been worked out.
  const Measure* knownUnitOf(const typed::Expr& expr) const { return memo.lookup(&expr); }
  void remember(const typed::Expr& expr, const Measure* unit) { memo[&expr] = unit; }
  /// Null unless documentation gives it a unit.
  const Documented* documentationOf(const typed::Symbol& entity) const;
  /// The same, if the unknown is the entity's own.
  const Documented* documentationOf(const Word* unknown) const { return documentedWords.lookup(unknown); }
  /// Whether its documentation says that it may be in any unit.
  bool isArbitrary(const typed::Symbol& entity) const;
  /// Whether it has a unit by its declaration or documentation, or is a count.
  bool hasGivenUnit(const typed::Symbol& entity) const;
  /// Whether a call gives the dummy a value, and takes none from it.
  bool definesDummy(const typed::Symbol& dummy) const;
  /// Whether `!= unit ignore` covers the text.
  bool isIgnored(Range range) const;
  /// In the words that the program's own comments use for it, or else in few.
  const Measure* familiar(const Measure* unit);
  bool isFamiliar(const Measure* unit) const { return documentation.spellingOf(*unit) != nullptr; }
  /// A unit that nothing has decided yet.
  const Measure* fresh() { return measures.newUnknown(UnknownRole::Temporary).alone; }

  typed::Program program;
  Documentation& documentation;
  Survey& survey;
  const Symbols containers;
  const bool isWholeProgram;
  Unknowns unknowns;
  Equations equations;
  Leeways leeways;
  Numbers numbers;
  Temperatures temperatures;
  Variables variables;

  std::vector<Conflict> conflicts;
  /// The unknowns that a conflict may come from.
  llvm::DenseSet<const Word*> doubted;
  /// Units that are plain unless something says otherwise, as that of `f` in `1 - f`.
  std::vector<const Measure*> likelyPlain;
  /// What each general unknown is at the calls of its procedure.
  llvm::DenseMap<const Word*, llvm::SmallVector<const Measure*, 2>> instances;
  /// What has been decided by other compilations.
  Findings adopted;

  /// The statement that is being checked, and whether it is under a WHERE.
  Range statement;
  bool isMasked = false;

private:
  // inference.cpp
  void allowSameUnits(const Conventions::Text& pair);
  const Measure* document(const typed::Symbol& entity, const Documented& documented);
  bool solve(const Requirement& requirement);
  bool isExcused(const Requirement& requirement, const Measure* ratio);
  bool isScaleOfFunction(const Requirement& requirement, const Measure* written);
  bool lacksScaling(const Requirement& requirement);
  void checkReliance(const struct Reliance& reliance);

  // calls.cpp
  Callee findCallee(const typed::Symbol& procedure);
  void groupCalls();
  bool waitsForCall(const typed::Procedure& procedure);
  bool callsAgree(const typed::Procedure& procedure, size_t position);
  bool keepsNames(const typed::Procedure& procedure);
  const typed::Symbol* namesakeOf(const typed::Procedure& procedure, size_t position);
  void inferAtCall(const typed::Call& call);
  void infer(const typed::Procedure& procedure,
             llvm::ArrayRef<std::pair<const typed::Symbol*, Operand>> arguments);

  // operations.cpp
  const Measure* compute(const typed::Expr& expr);
  const Measure* declaredSlot(const typed::Expr& variable);
  bool isFollowed(const typed::Expr& expr);
  void checkSubscripts(const typed::Expr& variable);
  const Measure* read(const typed::Expr& variable);
  bool isStateVector(const typed::ArrayConstructor& array);
  const Measure* unitOfSum(const typed::Binary& sum);
  bool requirePlainBesideOne(const typed::Binary& sum, const Operand& one, const Operand& other);
  const Measure* unitOfPower(const typed::Binary& power);
  const Measure* unitOfExponential(const typed::Expr& exponent, llvm::function_ref<std::string()> subject);
  const Measure* underLogarithm(const typed::Expr& expr);
  const Measure* unitOfMathematical(const typed::IntrinsicCall& call);

  // flow.cpp
  void checkAssignment(const typed::Expr& target, const typed::Expr& value, Reason reason);
  void checkBranches(llvm::ArrayRef<typed::Branch> branches);
  void allowFactorsOfOne(const typed::Expr& condition, bool isTrue);
  void checkCases(const typed::Select& select);
  void defineItem(const typed::Expr& item);
  void checkUnknownCall(const typed::Expr& call, llvm::ArrayRef<const typed::Expr*> arguments);

  // module_lines.cpp
  void adoptModuleLines();
  std::optional<Finding> findingOf(const Equation& equation, bool namesLine);

  llvm::StringMap<const typed::Procedure*> definitions;
  llvm::DenseSet<const typed::Scope*> visited;
  /// In a whole program, the calls of each procedure, and those that are put off until they are called.
  llvm::DenseMap<const typed::Procedure*, llvm::SmallVector<const typed::Call*, 2>> callsOf;
  std::vector<const typed::Procedure*> waiting;
  /// Those whose dummies are named after what their calls pass.
  llvm::DenseSet<const typed::Procedure*> keepingNames;
  /// The unit that a dummy is left in, if its procedure scales it in place.
  llvm::DenseMap<const typed::Symbol*, const Measure*> exits;
  llvm::DenseMap<const typed::Expr*, const Measure*> memo;
  llvm::DenseMap<const Word*, const Documented*> documentedWords;
  /// For a variable that holds a logarithm, the unit of what it is the logarithm of.
  llvm::DenseMap<const Word*, const Measure*> logarithms;
  /// Variable powers whose bases were still open, each with its own unit.
  std::vector<std::pair<const Measure*, const Measure*>> openPowers;
  /// The lines that `!= unit ignore` covers: the end of each, by its start.
  std::map<Location, Location> ignored;
  bool hasReportedLimit = false;

  std::vector<Signature> callsOut;
  /// The equations of each module, by their positions in the list.
  llvm::DenseMap<const typed::Scope*, std::pair<size_t, size_t>> moduleEquations;
};

} // namespace ufort::sema
