// What sema/units/ remembers about a file while the rest of sema checks it.
#pragma once

#include "frontend/ast/declaration.h"
#include "sema/units/rules/checker.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::sema {

/// An initial value, which the typed tree keeps only as a constant.
struct InitialValue {
  const typed::Symbol* entity;
  const typed::Expr* value;
};

/// A place where the declared unit of an expression decided the generated code, or a constant. Inference
/// must not find another.
struct Reliance {
  const typed::Expr* expr;
  /// Another unit that would have led to the same code, or null.
  const Measure* alternative;
  /// "a unit function"
  llvm::StringRef what;
};

/// What inference has to look at besides the typed tree.
struct ScopeFacts {
  std::vector<InitialValue> initialValues;
  std::vector<Reliance> reliances;
  /// The units that the scope's comments name, in lower case; and its `'a`s.
  llvm::StringMap<const Measure*> commentUnits;
};

/// A comment's unit for one name.
struct Annotation {
  typed::Scope* scope;
  ast::Name name;
  const Measure* unit;
  /// Null until the name is declared, which an implicitly typed one is by its first use.
  typed::Symbol* entity;
  /// The subscripts after the name, if it is for some elements only.
  llvm::StringRef subscripts = {};
};

/// A comment's unit for some elements of an array: `tracer(i_temp, :)`.
struct DeclaredSlot {
  /// For each dimension a name in lower case or a number; empty for `:`.
  std::vector<std::string> indices;
  const Measure* unit;
};

class Inference;
class Solution;

struct UnitState {
  explicit UnitState(Context& context) : checker(context, measures, families) {
    checker.isQuiet = context.options.inferUnits;
  }

  Measures measures;
  Families families;
  /// Works from the declarations alone.
  UnitChecker checker;
  /// While this is false everything is unitless, and nothing needs checking.
  bool usesUnits = false;

  /// Where each unit stands among the declarations of its scope.
  llvm::DenseMap<const typed::Symbol*, size_t> declarationOrder;
  llvm::DenseMap<const ast::Expr*, const Measure*> attributes;
  /// Each with the scope that declares it, or that declares its type.
  std::vector<std::pair<const typed::Symbol*, const typed::Scope*>> abstractEntities;
  /// Real named constants as they were written, for evaluating them in full precision.
  llvm::DenseMap<const typed::Symbol*, const typed::Expr*> constantDefinitions;
  /// By the two units, and by whether the conversion is by scale alone.
  std::map<std::tuple<const units::Unit*, const units::Unit*, bool>, const units::ConversionStep*> steps;
  /// By the unit, and for input by the scope too.
  llvm::DenseMap<std::pair<const Measure*, const typed::Scope*>, llvm::StringRef> tables;

  /// The rest is for inference only.
  std::vector<const typed::Scope*> scopes;
  llvm::DenseMap<const typed::Scope*, ScopeFacts> facts;
  /// The calls of the SYSTEM_CLOCK of clock_units, and that module.
  llvm::DenseMap<const typed::Expr*, const typed::Scope*> clockCalls;
  std::vector<Annotation> annotations;
  llvm::DenseSet<const typed::Symbol*> annotated;
  llvm::DenseMap<const typed::Symbol*, std::vector<DeclaredSlot>> declaredSlots;
  /// The lines that `!= unit ignore` covers.
  std::vector<Range> ignoredLines;
  std::string adoptedLines;
  Inference* inference = nullptr;
  Solution* solution = nullptr;
};

/// The checker that works from declarations, set to the current scope.
UnitChecker& declaredChecker(Context& context);
/// The expression's unit by the declarations.
inline const Measure* declaredUnit(Context& context, const typed::Expr& expr) {
  return declaredChecker(context).unitOf(expr);
}
/// The same, for a decision that inference must not undo; see Reliance.
const Measure* relyOnUnit(Context& context, const typed::Expr& expr, llvm::StringRef what,
                          const Measure* alternative = nullptr);
/// Of the innermost scope that is not a construct's.
ScopeFacts& currentFacts(Context& context);

/// `module::procedure::name`.
std::string qualifiedName(const typed::Scope* scope, llvm::StringRef name);
/// How many subroutines and functions the scope is or lies in.
uint16_t subprogramDepth(const typed::Scope* scope);

} // namespace ufort::sema
