// Fortran reserves no words, and fixed form ignores blanks: `do 10 i = 1.5` is an assignment, and
// `do 10 i = 1,5` a loop. A look at the statement's shape settles which words are keywords.
#include "frontend/ast/io.h"
#include "frontend/prescan/lexer.h"

#include <FortranParser.h>

#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

using P = FortranParser;

constexpr Error<> nestedAction{"syntax",
                               "this statement cannot be the body of a one-line IF, WHERE or FORALL"};

/// What follows the `=` or `=>`, if the code starts with a designator and one of those.
std::optional<llvm::StringRef> assignedValue(llvm::StringRef code) {
  if (!isLetter(firstOf(code))) return std::nullopt;
  code = skipName(code);
  while (firstOf(code) == '(' || firstOf(code) == '[' || firstOf(code) == '%')
    code = code[0] == '%' ? skipName(skipBlank(code.drop_front())) : skipGroup(code);
  if (!code.consume_front("=")) return std::nullopt;
  return code;
}

bool isType(const Keyword& keyword) {
  return keyword.type == P::IntrinsicType || keyword.type == P::Type || keyword.type == P::Class;
}

/// Whether the code is `word (`.
bool startsGroupAfter(llvm::StringRef code, llvm::StringRef word) {
  return code.consume_front(word) && firstOf(skipBlank(code)) == '(';
}

class Classifier {
public:
  Classifier(Lexer& lexer, Place place) : lexer(lexer), place(place) {}

  void statement() {
    llvm::StringRef afterName = skipName(lexer.rest());
    if (isLetter(firstOf(lexer.rest())) && afterName.starts_with(":") && !afterName.starts_with("::")) {
      lexer.emit(P::ConstructName, nameLength(lexer.rest()));
      lexer.token();
    }
    body();
  }

private:
  void body() {
    llvm::StringRef code = lexer.rest();
    if (std::optional<llvm::StringRef> value = assignedValue(code); value && place != Place::Enum) {
      if (lexer.ignoresBlanks && code.starts_with("do") && hasAtTopLevel(*value, ",")) loop();
      return;
    }
    KeywordMatch match = lexer.peekKeyword(code);
    if (!match) return;
    if (isHeading(match)) return heading();
    keywordStatement(match);
  }

  void emitAs(size_t type, const KeywordMatch& match) { lexer.emit(type, match.length, match.keyword); }

  void emitWord(size_t type, llvm::StringRef word) {
    llvm::StringRef code = lexer.rest();
    if (code.starts_with(word) && (lexer.ignoresBlanks || nameLength(code) == word.size()))
      lexer.emit(type, word.size());
  }

  void refuse(const KeywordMatch& match, Feature feature) {
    lexer.reporter.refuse(lexer.rangeOfNext(match.length), feature);
    emitAs(unsupportedKeyword, match);
  }

  void typeGuard(size_t type, size_t length, const Keyword* keyword) {
    lexer.emit(type, length, keyword);
    lexer.typeInParentheses();
  }

  void keywordStatement(const KeywordMatch& match) {
    bool hasGroup = firstOf(match.rest) == '(';
    switch (match.keyword->type) {
    case unsupportedKeyword: return refuse(match, match.keyword->as<Feature>());
    case P::IntrinsicType:
    case P::Class: return typeDeclaration();
    case P::Type:
      if (hasGroup) return typeDeclaration();
      if (!startsGroupAfter(match.rest, "is")) return emitAs(P::TypeDefinition, match);
      return typeGuard(P::TypeIs, lexer.rest().size() - match.rest.drop_front(2).size(), match.keyword);
    case P::ClassIs: return typeGuard(P::ClassIs, match.length, match.keyword);
    case P::Procedure:
      if (place == Place::Bindings) return emitAs(P::SpecificBinding, match);
      return hasGroup ? typeDeclaration() : emitAs(P::InterfaceProcedure, match);
    case P::InterfaceProcedure:
      if (place == Place::File) return lexer.emit(P::Module, llvm::StringRef("module").size());
      return emitAs(place == Place::AfterContains ? P::ModuleProcedure : P::InterfaceProcedure, match);
    case P::Unit:
      return emitAs(hasGroup                 ? P::AttributeKeyword
                    : isRelation(match.rest) ? P::UnitRelation
                                             : P::Unit,
                    match);
    case P::Implicit: return implicit(match);
    case P::Format:
      lexer.emit(match);
      if (hasGroup) lexer.emit(P::FormatText, lexer.rest().size());
      return;
    case P::If: return ifStatement(match);
    case P::ElseIf:
      // Without its condition, this is ELSE and a construct name.
      if (!hasGroup && lexer.ignoresBlanks) return lexer.emit(P::Else, llvm::StringRef("else").size());
      lexer.emit(match);
      lexer.group(P::LeftParen);
      return emitWord(P::Then, "then");
    case P::Where: return maskedStatement(match, P::BlockWhere);
    case P::Forall: return maskedStatement(match, P::BlockForall);
    case P::Do: return loop();
    case P::Assign:
      lexer.emit(match);
      lexer.digits();
      return emitWord(P::To, "to");
    case P::Allocate: lexer.emit(match); return lexer.typedGroup();
    case P::IoVerb: return io(match);
    case P::AttributeKeyword:
      if (hasGroup && match.keyword->spelling == "pointer") return emitAs(P::CrayPointer, match);
      return lexer.emit(match);
    default: return lexer.emit(match);
    }
  }

  /// Whether prefixes lead up to FUNCTION or SUBROUTINE.
  bool isHeading(KeywordMatch match) const {
    bool startsWithType = isType(*match.keyword);
    for (bool isFirst = true; match; isFirst = false) {
      size_t type = match.keyword->type;
      if (type == P::Function || type == P::Subroutine) {
        if (!startsWithType || !lexer.ignoresBlanks) return isFirst || isLetter(firstOf(match.rest));
        // `real functions(n)` declares an array, unless a procedure can start here.
        llvm::StringRef dummies = skipName(match.rest);
        return place != Place::Body && isLetter(firstOf(match.rest)) && dummies.consume_front("(") &&
               !llvm::isDigit(firstOf(dummies));
      }
      if (type == P::Prefix && isFirst) return true;
      bool isModulePrefix = type == P::Module && place != Place::File;
      if (type != P::Prefix && type != P::Unit && !isModulePrefix && !isType(*match.keyword)) return false;
      match = lexer.peekKeyword(skipTypeParameters(match.rest));
    }
    return false;
  }

  void heading() {
    lexer.emit(P::HeadingStart, 0);
    while (KeywordMatch match = lexer.peekKeyword(lexer.rest())) {
      size_t type = match.keyword->type;
      if (type == P::Function || type == P::Subroutine) return lexer.emit(match);
      if (type == P::Prefix || type == P::Unit || type == P::Module) {
        emitAs(P::Prefix, match);
        lexer.group(P::LeftParen);
      } else if (!lexer.typeSpec()) {
        return;
      }
    }
  }

  void typeDeclaration() {
    bool hasStar = firstOf(lexer.peekKeyword(lexer.rest()).rest) == '*';
    lexer.typeSpec();
    // The comma of `character*8, name` means nothing.
    if (hasStar && firstOf(lexer.rest()) == ',' && !hasAtTopLevel(lexer.rest(), "::")) lexer.skip(1);
  }

  static bool isRelation(llvm::StringRef code) {
    if (!code.consume_front(",")) return false;
    code = skipBlank(code);
    return code.take_front(nameLength(code)) == "relation";
  }

  /// Of `real(8) (a-h)` and `real (a-h)`, the last parentheses hold the letters.
  void implicit(const KeywordMatch& match) {
    lexer.emit(match);
    while (KeywordMatch type = lexer.peekKeyword(lexer.rest())) {
      lexer.typeSpec(firstOf(skipTypeParameters(type.rest)) == '(');
      lexer.group(P::ListOpen);
      if (firstOf(lexer.rest()) != ',') return;
      lexer.token();
    }
  }

  void ifStatement(const KeywordMatch& match) {
    llvm::StringRef after = skipGroup(match.rest);
    // A statement that lacks only THEN or a parenthesis still opens a block.
    bool opensBlock =
        after == "then" || after.empty() || (firstOf(match.rest) != '(' && after.ends_with("then"));
    emitAs(opensBlock ? P::BlockIf : P::If, match);
    lexer.group(P::LeftParen);
    if (opensBlock)
      emitWord(P::Then, "then");
    else
      nested(P::If);
  }

  void maskedStatement(const KeywordMatch& match, size_t blockType) {
    bool opensBlock = skipGroup(match.rest).empty();
    emitAs(opensBlock ? blockType : match.keyword->type, match);
    lexer.typedGroup();
    if (!opensBlock) nested(match.keyword->type);
  }

  /// The rest of a one-line IF, WHERE or FORALL.
  void nested(size_t type) {
    // Only an IF can hold one of the three, which bounds this recursion.
    if (isNested && (type == P::If || !isWithinIf)) {
      if (type != P::If || !llvm::isDigit(firstOf(lexer.rest()))) lexer.reporter.error(start, nestedAction);
      return;
    }
    isNested = true;
    isWithinIf = type == P::If;
    start = lexer.rangeOfNext(lexer.rest().size());
    body();
  }

  void loop() {
    lexer.emit(P::Do, llvm::StringRef("do").size());
    lexer.digits();
    if (firstOf(lexer.rest()) == ',') lexer.token();
    if (startsGroupAfter(lexer.rest(), "while")) return emitWord(P::While, "while");
    if (!startsGroupAfter(lexer.rest(), "concurrent")) return;
    emitWord(P::Concurrent, "concurrent");
    lexer.typedGroup();
    while (!lexer.rest().empty()) {
      bool isReduction = startsGroupAfter(lexer.rest(), "reduce");
      lexer.token();
      if (!isReduction) continue;
      lexer.token();
      size_t colon = lexer.rest().find_first_of(":)");
      if (colon != llvm::StringRef::npos && colon != 0 && lexer.rest()[colon] == ':')
        lexer.emit(P::ReduceOperation, colon);
    }
  }

  /// Parentheses hold a control list, except in `print (a)//b, x` and `rewind (n) + 1`.
  void io(const KeywordMatch& match) {
    lexer.emit(match);
    auto verb = match.keyword->as<ast::IoVerb>();
    bool takesItems = verb == ast::IoVerb::Read || verb == ast::IoVerb::Write || verb == ast::IoVerb::Inquire;
    llvm::StringRef after = skipGroup(match.rest);
    if (verb != ast::IoVerb::Print && (after.empty() || (takesItems && !after.starts_with("//"))))
      lexer.group(P::ListOpen);
  }

  Lexer& lexer;
  Place place;
  bool isNested = false;
  bool isWithinIf = false;
  Range start; ///< Of the nested statement.
};

} // namespace

std::span<Token> tokenize(Lexer& lexer, const StatementText& statement, Place place) {
  lexer.begin(statement);
  Classifier(lexer, place).statement();
  return lexer.finish();
}

} // namespace ufort::syntax
