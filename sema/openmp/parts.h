// What the checks of OpenMP's directives share.
#pragma once

#include "frontend/ast/directive.h"
#include "sema/openmp/openmp.h"
#include "sema/typed/directive.h"

namespace ufort::sema {

/// One node of the nest that a directive becomes, and the leaves that it stands for: DO SIMD is one node.
struct Part {
  typed::Directive* node;
  llvm::SmallVector<ast::Leaf, 2> leaves;

  bool takes(const ast::Clause& clause) const {
    return llvm::any_of(leaves, [&](ast::Leaf leaf) { return clause.rule->suits(leaf); });
  }
};

/// Outermost first.
using Parts = llvm::ArrayRef<Part>;

inline typed::Directive& innermostTaking(Parts parts, const ast::Clause& clause) {
  return *llvm::find_if(llvm::reverse(parts), [&](const Part& part) { return part.takes(clause); })->node;
}

// clauses.cpp
void checkClause(Context& context, Parts parts, const ast::Clause& clause);
const typed::Expr* checkDependObject(Context& context, const ast::Expr& item);
/// Reports any modifier but these, and returns whether there was none.
bool requireModifiers(Context& context, const ast::Clause& clause, llvm::ArrayRef<llvm::StringRef> known);

// data_clauses.cpp
/// The variables that a list names, with the members of its COMMON blocks. Other items are reported.
llvm::SmallVector<const typed::Name*, 8> checkVariables(Context& context, const ast::ClauseList& list,
                                                        llvm::StringRef owner);
void checkDataClause(Context& context, Parts parts, const ast::Clause& clause);
/// Why a construct cannot have a copy of it, to follow "it is"; empty if it can.
llvm::StringRef privacyObstacle(const typed::Symbol& variable);
typed::PrivateCopy& addCopy(Context& context, typed::Directive& directive, const typed::Name& name);

// sharing.cpp
bool isDeclaredWithin(const typed::Symbol& symbol, const typed::Scope& scope);
/// Whether it lasts as long as the program, whichever procedure is running.
bool isStaticVariable(const typed::Symbol& variable);
/// Settles what its own clauses and body decide, once those within it have been settled.
void settleSharing(Context& context, typed::Directive& directive);
/// Settles what depends on the enclosing constructs, for an outermost directive and all within it.
void settleNestedSharing(Context& context, const typed::Directive& outermost);

// reductions.cpp
/// Makes the copy a reduction's, or reports that there is none of this name for its type.
void checkReduction(Context& context, typed::PrivateCopy& copy, const ast::Name& identifier);
void checkReductionDeclaration(Context& context, const ast::DeclarativeDirective& declaration);

// loops.cpp
/// Finds the loops in the body of the innermost part, and gives each thread their variables.
void checkLoopNest(Context& context, Parts parts, const ast::Directive& source);

// atomic.cpp
void checkAtomic(Context& context, typed::Directive& directive, const ast::Directive& source);

// nesting.cpp
/// Sees that it may stand where it does, and finds what it cancels.
void checkNesting(Context& context, typed::Directive& directive, const ast::Directive& source);
void checkWorkshareBody(Context& context, ast::Block body);

/// Visits each statement of a block, and then those within it.
void forEachStatement(typed::Block block, llvm::function_ref<void(const typed::Stmt&)> visit);

} // namespace ufort::sema
