#include "frontend/syntax/builder.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<llvm::StringRef> nameAfterBareEnd{
    "syntax", "END must say what it ends before '{0}' can follow, as in END DO or END SUBROUTINE"};

Ending buildEnding(Builder& builder, const P::EndContext& end) {
  Ending ending{tokenOf(end.start).keyword->as<Scope>()};
  if (end.name) ending.name = buildGenericSpec(builder, end.name).name;
  if (ending.name && ending.scope == Scope::AnyUnit) {
    DiagnosticBuilder diagnostic =
        builder.reporter.error(ending.name.range, nameAfterBareEnd, ending.name.spelling);
    std::vector<std::string> words;
    for (llvm::StringRef keyword : keywordSpellings())
      if (keyword.consume_front("end ")) words.push_back(keyword.str());
    suggest(diagnostic, ending.name.range, ending.name.spelling, words);
  }
  return ending;
}

/// Puts back the blanks that fixed form dropped and free form needs.
llvm::StringRef respace(const Builder& builder, const Token& first, const Token& last) {
  llvm::SmallString<128> text;
  for (const Token* token = &first; token <= &last; ++token) {
    if (token->text.empty()) continue;
    if (!text.empty() && isNameCharacter(llvm::toLower(text.back())) && isNameCharacter(token->text[0]))
      text += ' ';
    text +=
        token->keyword && token->keyword->spelling.contains(' ') ? token->keyword->spelling : token->spelling;
  }
  return builder.arena.save(text);
}

} // namespace

Parsed buildStatement(Builder& builder, const P::StatementContext& statement) {
  if (statement.asAction) return Simple{buildAction(builder, *statement.asAction)};
  if (statement.asSpecification) return buildSpecification(builder, *statement.asSpecification);
  if (statement.asConstruct) return buildConstruct(builder, *statement.asConstruct);
  if (statement.asBranch) return buildArm(builder, *statement.asBranch);
  if (statement.asHeading) return buildHeading(builder, *statement.asHeading);
  if (statement.asEnd) return buildEnding(builder, *statement.asEnd);
  return Contains{};
}

ast::Line buildLine(const Builder& builder, const Token& first, const Token& last) {
  llvm::StringRef text(first.spelling.data(),
                       static_cast<size_t>(last.spelling.end() - first.spelling.begin()));
  if (builder.options.form == ast::SourceForm::Fixed) text = respace(builder, first, last);
  return {.range = join(first.range, last.range), .text = text};
}

} // namespace ufort::syntax
