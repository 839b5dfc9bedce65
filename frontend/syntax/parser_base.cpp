#include "frontend/syntax/parser_base.h"

#include <FortranParser.h>

namespace ufort::syntax {

ParserBase::ParserBase(antlr4::TokenStream* stream)
    : Parser(stream), _input(static_cast<TokenCursor*>(stream)) {
  setBuildParseTree(false);
  removeErrorListeners();
}

void ParserBase::fail() {
  auto* statement = _ctx;
  while (statement->parent && statement->getRuleIndex() != FortranParser::RuleAction)
    statement = static_cast<antlr4::ParserRuleContext*>(statement->parent);
  SyntaxError error{_input->LT(1), static_cast<const Token*>(statement->start), {}};
  for (ssize_t type : getExpectedTokens().toList()) error.expected.push_back(static_cast<size_t>(type));
  throw error;
}

} // namespace ufort::syntax
