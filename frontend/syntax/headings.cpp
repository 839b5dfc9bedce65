// The statements that start program units and procedures.
#include "frontend/syntax/builder.h"

namespace ufort::syntax {
namespace {

constexpr Error<> functionWithoutParentheses{
    "syntax", "a function needs parentheses after its name, even with no arguments"};
constexpr Error<> typedSubroutine{"syntax", "a subroutine has no result, so it cannot have a type or RESULT"};
constexpr Error<> subroutineWithUnit{"unit-type", "a subroutine has no result, so it cannot have a unit"};
constexpr Error<> secondType{"syntax", "this function's type is already given"};
constexpr Error<> badSuffix{"syntax", "only one RESULT(name) and one BIND(C) can follow the arguments"};

/// Null unless the suffix is `result(name)`.
const antlr4::Token* resultName(const P::AttributeContext& suffix) {
  if (tokenOf(suffix.name).text != "result" || !suffix.list || suffix.list->items.size() != 1) return nullptr;
  const P::ArgumentContext& only = *suffix.list->items[0];
  return only.start == only.stop && typeOf(only.start) == P::Name ? only.start : nullptr;
}

} // namespace

std::optional<ast::ProgramUnitKind> unitKindOf(size_t tokenType) {
  switch (tokenType) {
  case P::Module: return ast::ProgramUnitKind::Module;
  case P::BlockData: return ast::ProgramUnitKind::BlockData;
  case P::Subroutine: return ast::ProgramUnitKind::Subroutine;
  case P::Function: return ast::ProgramUnitKind::Function;
  case P::Submodule: return ast::ProgramUnitKind::Submodule;
  case P::ModuleProcedure: return ast::ProgramUnitKind::SeparateProcedure;
  case P::Program: return ast::ProgramUnitKind::MainProgram;
  default: return std::nullopt;
  }
}

ast::Signature buildSignature(Builder& builder, const P::SignatureContext& signature,
                              llvm::ArrayRef<P::PrefixContext*> prefixes) {
  ast::Signature result{.name = nameOf(signature.name), .dummies = builder.map(signature.dummies, nameOf)};
  llvm::SmallVector<ast::Attribute, 4> attributes;
  for (const P::PrefixContext* prefix : prefixes) {
    if (prefix->keyword) {
      const Token& word = tokenOf(prefix->keyword);
      attributes.push_back(
          buildAttribute(builder, word.keyword->as<ast::AttributeKind>(), word, prefix->list));
      continue;
    }
    if (result.type) builder.reporter.error(prefix->range(), secondType);
    result.type = buildType(builder, prefix->type);
  }
  for (const P::AttributeContext* suffix : signature.suffixes) {
    if (const antlr4::Token* name = resultName(*suffix); name && !result.result)
      result.result = nameOf(name);
    else if (tokenOf(suffix->name).text == "bind" && !ast::find(attributes, ast::AttributeKind::Bind))
      attributes.push_back(buildAttribute(builder, suffix));
    else
      builder.reporter.error(suffix->range(), badSuffix);
  }
  result.attributes = builder.arena.copy(attributes);
  return result;
}

Heading buildHeading(Builder& builder, const P::HeadingContext& heading) {
  auto* unit = builder.arena.make<ast::ProgramUnit>();
  unit->kind = *unitKindOf(typeOf(heading.keyword));
  if (heading.ancestor) {
    auto* ancestor = builder.make<ast::Use>(rangeOf(heading.ancestor));
    ancestor->module = nameOf(heading.ancestor);
    ancestor->nature = ast::Use::Nature::NonIntrinsic;
    unit->ancestor = ancestor;
  }
  unit->parentSubmodule = nameOf(heading.parentSubmodule);
  if (!heading.procedure) {
    unit->signature.name = nameOf(heading.name);
    return {unit};
  }
  const ast::Signature& signature = unit->signature =
      buildSignature(builder, *heading.procedure, heading.prefixes);
  if (unit->kind == ast::ProgramUnitKind::Subroutine && (signature.type || signature.result))
    builder.reporter.error(signature.type ? signature.type->range : signature.result.range, typedSubroutine);
  else if (const ast::Attribute* given = ast::find(signature.attributes, ast::AttributeKind::Unit);
           given && unit->kind == ast::ProgramUnitKind::Subroutine)
    builder.reporter.error(given->range, subroutineWithUnit);
  if (unit->kind == ast::ProgramUnitKind::Function &&
      (&tokenOf(heading.procedure->name))[1].type != P::LeftParen) {
    Range name = signature.name.range;
    builder.reporter.error(name, functionWithoutParentheses).fixIt({name.end, name.end}, "()");
  }
  return {unit};
}

} // namespace ufort::syntax
