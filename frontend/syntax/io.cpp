#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::syntax {
namespace {

using ast::IoKeyword;
using ast::IoVerb;

constexpr Error<llvm::StringRef> unknownSpecifier{"syntax", "there is no input or output specifier '{0}='"};
constexpr Error<IoKeyword> repeatedSpecifier{"syntax", "the specifier {0}= is given twice"};
constexpr Error<> specifierNeedsName{
    "syntax", "only the unit and the format, first in the list, can go without a name"};
constexpr Error<IoKeyword> labelExpected{"syntax", "{0}= takes the label of a statement"};
constexpr Error<IoVerb> controlListExpected{"syntax", "{0} needs its unit and specifiers in parentheses"};
constexpr Error<IoVerb> takesNoItems{"syntax", "{0} takes no list of items"};

/// Makes a label of a plain number, where the specifier can take one.
ast::IoSpecifier specifier(Builder& builder, IoKeyword keyword, const ast::Argument& argument) {
  ast::IoSpecifier result{keyword, !argument.keyword, argument.value, argument.range};
  bool isBranch = keyword == IoKeyword::End || keyword == IoKeyword::Eor || keyword == IoKeyword::Err;
  const auto* number = llvm::dyn_cast<ast::IntegerLiteral>(argument.value);
  if (number && !number->kindParameter && (isBranch || keyword == IoKeyword::Fmt)) {
    auto* reference = builder.make<ast::LabelRef>(number->range);
    reference->label = makeLabel(number->digits, number->range, builder.reporter);
    result.value = reference;
  } else if (isBranch) {
    builder.reporter.error(argument.value->range, labelExpected, keyword);
  }
  return result;
}

IoKeyword keywordOf(Builder& builder, const ast::Name& name) {
  if (std::optional<IoKeyword> keyword = ast::findIoKeyword(name.text)) return *keyword;
  std::vector<std::string> names;
  for (size_t i = 0; i <= static_cast<size_t>(IoKeyword::Write); ++i)
    names.push_back(toText(static_cast<IoKeyword>(i)));
  suggest(builder.reporter.error(name.range, unknownSpecifier, name.spelling), name.range, name.spelling,
          names);
  return IoKeyword::Unit;
}

llvm::ArrayRef<ast::IoSpecifier> buildControlList(Builder& builder,
                                                  llvm::ArrayRef<P::ArgumentContext*> items) {
  llvm::SmallVector<ast::IoSpecifier, 8> list;
  for (const P::ArgumentContext* item : items) {
    ast::Argument argument = buildArgument(builder, item, {.keyword = true, .star = true});
    IoKeyword keyword = list.empty() ? IoKeyword::Unit : IoKeyword::Fmt;
    if (argument.keyword)
      keyword = keywordOf(builder, argument.keyword);
    else if (list.size() > 1 || (list.size() == 1 && list[0].keyword != IoKeyword::Unit))
      builder.reporter.error(argument.range, specifierNeedsName);
    const auto* earlier =
        llvm::find_if(list, [&](const ast::IoSpecifier& each) { return each.keyword == keyword; });
    if (earlier == list.end())
      list.push_back(specifier(builder, keyword, argument));
    else
      builder.reporter.error(argument.range, repeatedSpecifier, keyword).label(earlier->range);
  }
  return builder.arena.copy(list);
}

} // namespace

ast::Stmt* buildIo(Builder& builder, const P::IoStatementContext& io) {
  auto* statement = builder.make<ast::Io>();
  IoVerb verb = statement->verb = tokenOf(io.verb).keyword->as<IoVerb>();
  statement->items =
      builder.map(io.items, [&](const P::ExpressionContext* item) { return buildItem(builder, item); });
  if (!io.specifiers.empty()) {
    statement->specifiers = buildControlList(builder, io.specifiers);
    return statement;
  }

  const ast::Expr* value =
      io.star ? builder.make<ast::Star>(rangeOf(io.star)) : buildExpression(builder, io.only);
  bool isFormat = verb == IoVerb::Read || verb == IoVerb::Print;
  if (!isFormat &&
      !llvm::is_contained({IoVerb::Backspace, IoVerb::Rewind, IoVerb::Endfile, IoVerb::Flush}, verb))
    builder.reporter.error(value->range, controlListExpected, verb);
  if (!isFormat && !io.items.empty()) builder.reporter.error(io.items[0]->range(), takesNoItems, verb);
  statement->specifiers = builder.arena.copy(
      {specifier(builder, isFormat ? IoKeyword::Fmt : IoKeyword::Unit, {{}, value, value->range})});
  return statement;
}

} // namespace ufort::syntax
