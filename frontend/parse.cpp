#include "frontend/parse.h"

#include "frontend/prescan/directives.h"
#include "frontend/syntax/builder.h"
#include "frontend/syntax/nest.h"

namespace ufort {
namespace {

using namespace syntax;

Parsed parseStatement(FortranParser& parser, Builder& builder, std::span<Token> tokens) {
  if (builder.reporter.statementFailed()) return recover(builder, tokens);
  try {
    parser.begin(tokens);
    Parsed parsed = buildStatement(builder, *parser.statement());
    if (!builder.reporter.statementFailed()) return parsed;
  } catch (const SyntaxError& error) {
    reportSyntaxError(builder.reporter, tokens, error);
  }
  return recover(builder, tokens);
}

void addDirective(FortranParser& parser, Builder& builder, std::span<Token> tokens, Nester& nester) {
  ast::Stmt* directive = nullptr;
  try {
    parser.begin(tokens);
    if (!builder.reporter.statementFailed()) directive = buildDirective(builder, *parser.directive());
  } catch (const SyntaxError& error) {
    reportSyntaxError(builder.reporter, tokens, error);
  }
  if (builder.reporter.statementFailed()) directive = recoverDirective(builder, tokens);
  if (!directive) return;
  ast::Line line = buildLine(builder, tokens.front(), tokens.back());
  line.text = builder.arena.save("!$omp " + line.text.str());
  nester.add(line, Simple{directive});
}

} // namespace

ast::File parse(SourceManager& sources, const SourceFile& file, const ParseOptions& requested, Arena& arena,
                Diagnostics& diagnostics) {
  ParseOptions options = requested;
  if (options.mayFallBackToFreeForm && mustBeFreeForm(file)) options.form = ast::SourceForm::Free;

  Reporter reporter(diagnostics);
  StatementReader reader(sources, file, options, arena, reporter);
  Lexer lexer(options.form == ast::SourceForm::Fixed, reporter);
  TokenCursor cursor;
  FortranParser parser(&cursor);
  Nester nester(arena, reporter);
  while (std::optional<StatementText> statement = reader.next()) {
    if (nester.isFull()) break;
    if (statement->gap.isValid()) {
      reporter.expectMacros();
      nester.addGap(statement->gap);
      continue;
    }
    Builder builder{arena, reporter, options, *statement};
    if (statement->unitComment.isValid()) {
      auto* comment = builder.make<ast::UnitComment>(statement->unitComment);
      comment->text = statement->text;
      nester.addComment(comment);
      continue;
    }
    if (statement->isDirective) {
      if (const auto tokens = tokenizeDirective(lexer, *statement, options))
        addDirective(parser, builder, *tokens, nester);
      continue;
    }
    std::span<Token> tokens = tokenize(lexer, *statement, nester.place());
    ast::Line line = buildLine(builder, tokens.front(), tokens.back());
    line.label = statement->label;
    nester.add(line, parseStatement(parser, builder, tokens));
  }

  ast::File result{.source = &file, .form = options.form};
  nester.finish(result);
  return result;
}

} // namespace ufort
