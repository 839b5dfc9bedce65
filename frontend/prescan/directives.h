// OpenMP's directives, from their lines in either source form to their tokens.
#pragma once

#include "frontend/ast/directive.h"
#include "frontend/prescan/lexer.h"

namespace ufort::syntax {

/// The directive or clause that some code starts with. The rule is null if there is none.
template <typename Rule> struct RuleMatch {
  const Rule* rule = nullptr;
  size_t length = 0;
};

RuleMatch<ast::DirectiveRule> findDirective(llvm::StringRef code, bool ignoresBlanks);
RuleMatch<ast::ClauseRule> findClause(llvm::StringRef code, bool ignoresBlanks);

/// Nothing if it is a comment under these options, or is unknown or unsupported, which is reported.
std::optional<std::span<Token>> tokenizeDirective(Lexer& lexer, const StatementText& statement,
                                                  const ParseOptions& options);

} // namespace ufort::syntax
