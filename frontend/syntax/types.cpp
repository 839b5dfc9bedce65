// Types, shapes and attributes.
#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace ufort::syntax {
namespace {

using ast::AttributeKind;

constexpr Error<std::string, llvm::StringRef> badTypeParameters{"syntax", "{0} takes {1}"};
constexpr Error<> badLength{"syntax", "after '*', the parentheses hold one expression, '*' or ':'"};
constexpr Error<> badBounds{"syntax",
                            "the bounds of a dimension are written upper, lower:upper, lower:, ':' or '*'"};
constexpr Error<llvm::StringRef> unknownAttribute{"syntax", "'{0}' is not an attribute"};
constexpr Error<AttributeKind, llvm::StringRef> malformedAttribute{"syntax", "{0} is written {1}"};

/// An expression, `*` or `:`.
ast::Argument buildLengthArgument(Builder& builder, const P::ArgumentContext* argument, bool mayHaveKeyword) {
  bool isColon = argument->section && !argument->value && argument->section->start == argument->section->stop;
  return buildArgument(builder, argument, {.keyword = mayHaveKeyword, .triplet = isColon, .star = true});
}

/// Returns whether the parameters are ones that the type has.
bool setTypeParameters(Builder& builder, ast::TypeSpec& type, const P::ArgumentsContext& parameters) {
  bool isCharacter = type.keyword == ast::TypeKeyword::Character;
  for (auto [index, item] : llvm::enumerate(parameters.items)) {
    llvm::StringRef name = item->key ? tokenOf(item->key).text : isCharacter && index == 0 ? "len" : "kind";
    if (name == "len" && isCharacter && !type.length)
      type.length = buildLengthArgument(builder, item, true).value;
    else if (name == "kind" && !type.kind)
      type.kind = buildArgument(builder, item, {.keyword = true}).value;
    else
      return false;
  }
  return !parameters.items.empty();
}

void setIntrinsicType(Builder& builder, ast::TypeSpec& type, const P::TypeSpecContext& context) {
  const Keyword& keyword = *tokenOf(context.keyword).keyword;
  type.keyword = keyword.as<ast::TypeKeyword>();
  bool isCharacter = type.keyword == ast::TypeKeyword::Character;
  bool hasFixedKind = keyword.spelling == "byte" || keyword.spelling.starts_with("double");
  if (keyword.spelling == "byte") type.byteSize = 1;

  bool isValid = !hasFixedKind || context.start == context.stop;
  if (context.parameters)
    isValid &= setTypeParameters(builder, type, *context.parameters);
  else if (isCharacter && context.length)
    type.length = buildLength(builder, *context.length);
  else if (isCharacter && context.size)
    type.length = buildPrimary(builder, tokenOf(context.size));
  else if (context.size)
    isValid &= !tokenOf(context.size).text.getAsInteger(10, type.byteSize) && type.byteSize != 0;
  else if (context.length)
    isValid = false;
  if (isValid) return;
  builder.reporter.error(type.range, badTypeParameters, keyword.spelling.upper(),
                         hasFixedKind  ? "no kind"
                         : isCharacter ? "a length and a kind, as in (len=8, kind=1)"
                                       : "only a kind, as in (kind=8) or *8");
}

/// The name that is the whole of an argument, in lower case, or nothing.
llvm::StringRef wordOf(const P::ArgumentContext* argument) {
  return argument->start == argument->stop && typeOf(argument->start) == P::Name
             ? tokenOf(argument->start).text
             : "";
}

/// Returns how the attribute is written, if the list is not what it takes.
llvm::StringRef setAttributeValue(Builder& builder, ast::Attribute& attribute,
                                  const P::ArgumentsContext* list) {
  llvm::ArrayRef<P::ArgumentContext*> items;
  if (list) items = list->items;
  switch (attribute.kind) {
  case AttributeKind::Dimension: attribute.shape = buildShape(builder, list); return "";
  case AttributeKind::Intent: {
    auto intent = llvm::StringSwitch<std::optional<ast::Intent>>(items.size() == 1 ? wordOf(items[0]) : "")
                      .Case("in", ast::Intent::In)
                      .Case("out", ast::Intent::Out)
                      .Cases({"inout", "in out"}, ast::Intent::InOut)
                      .Default(std::nullopt);
    attribute.intent = intent.value_or(ast::Intent::InOut);
    return intent ? "" : "intent(in), intent(out) or intent(inout)";
  }
  case AttributeKind::Bind: {
    bool hasName = items.size() == 2 && nameOf(items[1]->key).text == "name";
    if (items.size() != (hasName ? 2 : 1) || wordOf(items[0]) != "c")
      return R"(bind(c) or bind(c, name="symbol"))";
    if (hasName) attribute.value = buildArgument(builder, items[1], {.keyword = true}).value;
    return "";
  }
  case AttributeKind::Unit:
    if (items.size() != 1) return R"(with one unit, as in unit(metre) or unit("m/s"))";
    attribute.value = buildArgument(builder, items[0], {}).value;
    return "";
  case AttributeKind::Pass:
    if (!list) return "";
    if (items.size() != 1 || wordOf(items[0]).empty()) return "pass or pass(argument)";
    attribute.value = buildArgument(builder, items[0], {}).value;
    return "";
  case AttributeKind::Extends:
    if (items.size() != 1 || wordOf(items[0]).empty()) return "extends(parent)";
    attribute.value = buildArgument(builder, items[0], {}).value;
    return "";
  default: return list ? "without parentheses" : "";
  }
}

/// In lower case, in the order of AttributeKind, without the prefixes of procedures.
std::vector<std::string> listAttributeNames() {
  std::vector<std::string> names;
  for (size_t kind = 0; kind < static_cast<size_t>(AttributeKind::Elemental); ++kind)
    names.push_back(llvm::StringRef(ast::toText(static_cast<AttributeKind>(kind))).lower());
  return names;
}

ast::Dimension buildDimension(Builder& builder, const P::ArgumentContext* item, bool isAlone) {
  const P::SectionTailContext* section = item->section;
  ast::Dimension dimension{.range = item->range()};
  if (item->assumedRank && !item->key && isAlone) {
    dimension.isAssumedRank = true;
    return dimension;
  }
  if (!section) {
    dimension.upper = buildArgument(builder, item, {.star = true}).value;
    return dimension;
  }
  dimension.lower = buildExpression(builder, item->value);
  dimension.upper = section->star ? builder.make<ast::Star>(rangeOf(section->star))
                                  : buildExpression(builder, section->upper);
  if (item->key || section->stride || (dimension.upper && !dimension.lower))
    builder.reporter.error(dimension.range, badBounds);
  return dimension;
}

} // namespace

const ast::TypeSpec* buildType(Builder& builder, const P::TypeSpecContext* type) {
  if (!type) return nullptr;
  bool isPolymorphic = typeOf(type->start) == P::Class;
  if (type->inner) return buildType(builder, type->inner);
  auto* result = builder.make<ast::TypeSpec>(type->range());
  if (type->keyword) {
    setIntrinsicType(builder, *result, *type);
    return result;
  }
  result->keyword = ast::TypeKeyword::Derived;
  result->derived = nameOf(type->name);
  result->isPolymorphic = isPolymorphic;
  if (type->parameters) builder.reporter.unsupported(type->parameters->range(), Feature::ParameterizedTypes);
  return result;
}

const ast::Expr* buildLength(Builder& builder, const P::ArgumentsContext& length) {
  auto* paren = builder.make<ast::Paren>(length.range());
  if (length.items.size() != 1) {
    builder.reporter.error(length.range(), badLength);
    return paren;
  }
  paren->inner = buildLengthArgument(builder, length.items[0], false).value;
  return llvm::isa<ast::Star, ast::Triplet>(paren->inner) ? paren->inner : paren;
}

ast::Shape buildShape(Builder& builder, const P::ArgumentsContext* bounds) {
  if (!bounds) return {};
  if (bounds->items.empty()) builder.reporter.error(bounds->range(), badBounds);
  return builder.map(bounds->items, [&](const P::ArgumentContext* item) {
    return buildDimension(builder, item, bounds->items.size() == 1);
  });
}

ast::Shape buildCoshape(Builder& builder, const P::ImageSelectorContext* cobounds) {
  if (!cobounds) return {};
  return builder.map(cobounds->items, [&](const P::ArgumentContext* item) {
    if (item->key) builder.reporter.refuse(item->range(), Feature::Teams);
    return buildDimension(builder, item, false);
  });
}

ast::Attribute buildAttribute(Builder& builder, AttributeKind kind, const Token& word,
                              const P::ArgumentsContext* list) {
  ast::Attribute attribute{.kind = kind, .range = join(word.range, list ? list->range() : Range{})};
  llvm::StringRef form = setAttributeValue(builder, attribute, list);
  if (!form.empty()) builder.reporter.error(attribute.range, malformedAttribute, kind, form);
  return attribute;
}

ast::Attribute buildAttribute(Builder& builder, const P::AttributeContext* attribute) {
  static const std::vector<std::string> names = listAttributeNames();
  const Token& word = tokenOf(attribute->name);
  auto found = llvm::find(names, word.text);
  if (found != names.end()) {
    auto kind = static_cast<AttributeKind>(found - names.begin());
    if (kind == AttributeKind::Dimension && !attribute->list)
      builder.reporter.error(word.range, malformedAttribute, kind, "with its bounds, as in dimension(3)");
    if ((kind == AttributeKind::Codimension) != (attribute->cobounds != nullptr))
      builder.reporter.error(word.range, malformedAttribute, kind,
                             attribute->cobounds ? "without brackets"
                                                 : "with its cobounds, as in codimension[*]");
    ast::Attribute result = buildAttribute(builder, kind, word, attribute->list);
    if (attribute->cobounds) {
      result.shape = buildCoshape(builder, attribute->cobounds);
      result.range = attribute->range();
    }
    return result;
  }
  if ((word.text == "kind" || word.text == "len") && !attribute->list)
    builder.reporter.refuse(word.range, Feature::ParameterizedTypes);
  suggest(builder.reporter.error(word.range, unknownAttribute, word.spelling), word.range, word.spelling,
          names);
  return {};
}

} // namespace ufort::syntax
