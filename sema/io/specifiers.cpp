// Checks specifiers against the runtime's table of them.
#include "runtime/io/specifiers.h"
#include "sema/expressions/expressions.h"
#include "sema/io/parts.h"
#include "sema/statements/statements.h"
#include "sema/units/units.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using ast::IoKeyword;
using llvm::StringRef;
using runtime::IoStyle;
using runtime::IoVerb;
using runtime::Specifier;

constexpr Error<std::string, IoKeyword> misplacedSpecifier{"io-specifier", "{0} takes no {1}= specifier"};
constexpr Error<StringRef, IoKeyword, std::string> badKeyword{"io-specifier",
                                                              "'{0}' is not a value of {1}=; write {2}"};
constexpr Error<IoKeyword, int64_t> notPositive{"io-specifier", "{0}= must be positive, and is {1}"};
constexpr Error<IoKeyword, StringRef> cannotCombine{"io-specifier", "{0}= cannot be used with {1}"};
constexpr Error<IoKeyword, StringRef> needsOther{"io-specifier", "{0}= needs {1}"};
constexpr Warning<> unitsWithFormat{
    "units-ignored", "UNITS= has no effect with a format; write U after each descriptor, as in F8.2U"};

std::string statementName(const ast::Io& statement, IoVerb verb) {
  return verb == IoVerb::InquireLength ? "INQUIRE with IOLENGTH=" : toText(statement.verb);
}

std::optional<Specifier> findSpecifier(IoKeyword keyword) {
  const std::string name = toText(keyword);
  for (size_t index = 0; index < runtime::specifierCount; ++index)
    if (name == runtime::specifierRules[index].name) return static_cast<Specifier>(index);
  return std::nullopt;
}

runtime::Verbs statementsTaking(IoKeyword keyword) {
  if (const std::optional<Specifier> name = findSpecifier(keyword))
    return runtime::ruleOf(*name).valueIn | runtime::ruleOf(*name).resultIn;
  if (keyword == IoKeyword::End || keyword == IoKeyword::Eor) return runtime::in::read | runtime::in::wait;
  if (keyword == IoKeyword::Fmt || keyword == IoKeyword::Nml) return runtime::in::transfer;
  return runtime::in::any;
}

typed::Category categoryOf(runtime::ItemType type) {
  if (type == runtime::ItemType::Integer) return typed::Category::Integer;
  return type == runtime::ItemType::Logical ? typed::Category::Logical : typed::Category::Character;
}

/// `'READWRITE', 'READ' or 'WRITE'`
std::string listKeywords(IoVerb verb, Specifier name) {
  llvm::SmallVector<std::string> quoted;
  for (const char* keyword : runtime::ruleOf(name).keywords)
    if (keyword && runtime::allowsKeyword(verb, keyword)) quoted.push_back("'" + std::string(keyword) + "'");
  const std::string last = quoted.pop_back_val();
  return llvm::join(quoted, ", ") + " or " + last;
}

void checkConstantValue(Context& context, IoKeyword keyword, IoVerb verb,
                        const typed::IoSpecifier& specifier) {
  const typed::Expr& value = *specifier.value;
  if (runtime::ruleOf(specifier.name).keywords[0]) {
    const StringRef text = value.value->text();
    if (runtime::findKeyword(verb, specifier.name, text) == 0)
      context.report(value.range, badKeyword, text, keyword, listKeywords(verb, specifier.name));
    if (specifier.name == Specifier::Units && text.rtrim().equals_insensitive("latex"))
      reportUnitExtension(context, value.range, "UNITS='LATEX'");
    if (specifier.name == Specifier::Units && text.rtrim().equals_insensitive("header"))
      reportUnitExtension(context, value.range, "UNITS='HEADER'");
  } else if (specifier.name == Specifier::Recl && value.value->integer() <= 0) {
    context.report(value.range, notPositive, keyword, value.value->integer());
  }
}

typed::IoSpecifier checkValue(Context& context, const ast::IoSpecifier& given, Specifier name, IoVerb verb) {
  const runtime::SpecifierRule& rule = runtime::ruleOf(name);
  typed::IoSpecifier specifier{name, nullptr, (rule.resultIn & runtime::bit(verb)) != 0};
  const std::string place = std::string(rule.name) + "=";
  const typed::Expr* value = specifier.isResult
                                 ? checkVariable(context, *given.value, "store " + place + " in")
                                 : checkExpr(context, *given.value);
  specifier.value = requireScalar(context, value, categoryOf(rule.type), place);
  if (!specifier.value->isError() && specifier.value->value)
    checkConstantValue(context, given.keyword, verb, specifier);
  return specifier;
}

/// Reports the first rule about specifiers that go together that the statement breaks.
class Combinations {
public:
  Combinations(Context& context, const ast::Io& statement) : context(context), statement(statement) {}

  bool has(IoKeyword keyword) const { return statement.find(keyword) != nullptr; }
  void forbid(std::initializer_list<IoKeyword> keywords, bool when, StringRef other) {
    if (when) report(keywords, cannotCombine, other);
  }
  void require(std::initializer_list<IoKeyword> keywords, bool holds, StringRef other) {
    if (!holds) report(keywords, needsOther, other);
  }

private:
  void report(std::initializer_list<IoKeyword> keywords, const Error<IoKeyword, StringRef>& error,
              StringRef other) {
    for (const IoKeyword keyword : keywords) {
      if (reported || !has(keyword)) continue;
      context.report(statement.find(keyword)->range, error, keyword, other);
      reported = true;
    }
  }

  Context& context;
  const ast::Io& statement;
  bool reported = false;
};

void checkTransfer(Combinations& rules, const typed::Io& io) {
  using enum IoKeyword;
  const bool isListLike = io.style == IoStyle::ListDirected || io.style == IoStyle::Namelist;
  rules.forbid({Fmt}, rules.has(Nml), "NML=");
  rules.forbid({Rec, Pos, Advance}, io.isInternal(), "an internal file");
  rules.forbid({Rec}, isListLike, "list-directed or namelist input and output");
  rules.forbid({End, Pos, Advance}, rules.has(Rec), "REC=");
  rules.require({Advance}, io.style == IoStyle::Formatted, "an explicit format, such as '(a)'");
  rules.require({Eor}, rules.has(Advance) && constantKeyword(io, Specifier::Advance) != "YES",
                "ADVANCE='NO'");
  rules.require({Blank, Decimal, Pad, Round, Sign, Size, Units}, io.style != IoStyle::Unformatted,
                "a format, '*' or a namelist group");
  rules.require({Delim}, isListLike, "'*' or a namelist group in place of a format");
  rules.require({Id}, constantKeyword(io, Specifier::Asynchronous) == "YES", "ASYNCHRONOUS='YES'");
}

void checkOpen(Combinations& rules, const typed::Io& io) {
  using enum IoKeyword;
  const std::optional<std::string> status = constantKeyword(io, Specifier::Status);
  rules.forbid({Newunit}, rules.has(Unit), "a unit");
  rules.require({Newunit}, rules.has(File) || (rules.has(Status) && status.value_or("SCRATCH") == "SCRATCH"),
                "FILE= or STATUS='SCRATCH'");
  // A program that handles errors may be making one of these on purpose.
  if (rules.has(Iostat) || rules.has(Err)) return;
  rules.forbid({File}, status == "SCRATCH", "STATUS='SCRATCH'");
  rules.forbid({Position}, constantKeyword(io, Specifier::Access) == "DIRECT", "ACCESS='DIRECT'");
  rules.forbid({Blank, Decimal, Delim, Pad, Round, Sign, Units},
               constantKeyword(io, Specifier::Form) == "UNFORMATTED", "FORM='UNFORMATTED'");
}

} // namespace

void checkSpecifiers(Context& context, const ast::Io& statement, typed::Io& io) {
  llvm::SmallVector<typed::IoSpecifier> specifiers;
  for (const ast::IoSpecifier& given : statement.specifiers) {
    if ((statementsTaking(given.keyword) & runtime::bit(io.verb)) == 0) {
      context.report(given.range, misplacedSpecifier, statementName(statement, io.verb), given.keyword);
    } else if (const std::optional<Specifier> name = findSpecifier(given.keyword)) {
      specifiers.push_back(checkValue(context, given, *name, io.verb));
    } else if (const auto* target = llvm::dyn_cast<ast::LabelRef>(given.value)) {
      if (given.keyword == IoKeyword::Err) io.onError = branchTarget(context, target->label);
      if (given.keyword == IoKeyword::End) io.onEnd = branchTarget(context, target->label);
      if (given.keyword == IoKeyword::Eor) io.onEndOfRecord = branchTarget(context, target->label);
    }
  }
  io.specifiers = context.arena.copy(specifiers);
}

void checkSpecifierCombinations(Context& context, const ast::Io& statement, const typed::Io& io) {
  Combinations rules(context, statement);
  if (io.verb == IoVerb::Read || io.verb == IoVerb::Write) checkTransfer(rules, io);
  if (io.style == IoStyle::Formatted && rules.has(IoKeyword::Units) &&
      constantKeyword(io, Specifier::Units) != "NO")
    context.report(statement.find(IoKeyword::Units)->range, unitsWithFormat);
  if (io.verb == IoVerb::Open) checkOpen(rules, io);
  if (io.verb == IoVerb::Inquire) rules.forbid({IoKeyword::File}, rules.has(IoKeyword::Unit), "a unit");
}

std::optional<std::string> constantKeyword(const typed::Io& io, Specifier name) {
  for (const typed::IoSpecifier& specifier : io.specifiers)
    if (specifier.name == name && specifier.value->value)
      return specifier.value->value->text().rtrim().upper();
  return std::nullopt;
}

} // namespace ufort::sema
