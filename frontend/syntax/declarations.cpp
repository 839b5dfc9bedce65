#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::syntax {
namespace {

using ast::AttributeKind;

constexpr Error<> initializerNeedsColons{"syntax",
                                         "a declaration with an initial value needs '::' before its names"};
constexpr Error<std::string, llvm::StringRef> notInStatement{"syntax", "{0} statements cannot have {1}"};
constexpr Error<std::string> namesMissing{"syntax", "expected the names that {0} applies to"};
constexpr Error<llvm::StringRef> boundsMissing{"syntax",
                                               "DIMENSION needs the bounds of '{0}', as in {0}(10)"};
constexpr Error<> badGenericSpec{"syntax",
                                 "expected a name, operator(...) with an operator, or assignment(=)"};
constexpr Error<llvm::StringRef, llvm::StringRef> expectedWord{"syntax", "expected {0}, not '{1}'"};
constexpr Error<> renameExpected{"syntax",
                                 "without ONLY:, each item of a USE is a renaming, 'local => original'"};
constexpr Error<> badLetters{"syntax",
                             "IMPLICIT takes single letters, and ranges in alphabetical order such as a-h"};
constexpr Error<> groupNameMissing{"syntax",
                                   "a namelist group starts with its name in slashes, as in /name/"};
constexpr Error<> equivalenceOfOne{"syntax",
                                   "EQUIVALENCE needs at least two objects in each pair of parentheses"};
constexpr Error<> formatWithoutLabel{"syntax", "a FORMAT statement needs a label"};

llvm::ArrayRef<ast::DataValue> buildDataValues(Builder& builder, const P::DataValuesContext* values) {
  if (!values) return {};
  return builder.map(values->items, [&](const P::DataValueContext* item) {
    const ast::Expr* first = buildOperand(builder, item->first);
    return item->second ? ast::DataValue{first, buildOperand(builder, item->second)}
                        : ast::DataValue{nullptr, first};
  });
}

ast::Entity buildEntity(Builder& builder, const P::EntityContext& context) {
  ast::Entity entity{.name = nameOf(context.commonBlock ? context.commonBlock : context.name),
                     .range = context.range(),
                     .shape = buildShape(builder, context.shape),
                     .coshape = buildCoshape(builder, context.cobounds),
                     .initializer = buildExpression(builder, context.initializer),
                     .initializesPointer = context.equals && typeOf(context.equals) == P::Arrow,
                     .isCommonBlock = context.commonBlock != nullptr,
                     .dataValues = buildDataValues(builder, context.values)};
  if (context.star) {
    entity.suffix = context.suffix ? buildPrimary(builder, tokenOf(context.suffix))
                                   : buildLength(builder, *context.length);
    entity.suffixRange =
        join(rangeOf(context.star), context.suffix ? rangeOf(context.suffix) : context.length->range());
  }
  return entity;
}

/// What an entity may have, other than its name.
struct EntityForms {
  bool shape = false;
  bool suffix = false;
  bool initializer = false;
  bool target = false;
  bool commonBlock = false;
};

ast::Entities buildEntities(Builder& builder, const P::EntityListContext* list, llvm::StringRef statement,
                            EntityForms allowed) {
  if (!list) return {};
  return builder.map(list->items, [&](const P::EntityContext* item) {
    ast::Entity entity = buildEntity(builder, *item);
    auto refuse = [&](llvm::StringRef what) {
      builder.reporter.error(entity.range, notInStatement, statement.upper(), what);
    };
    if ((item->shape || item->cobounds) && !allowed.shape) refuse("bounds");
    if ((item->star || item->values) && !allowed.suffix)
      refuse(item->star ? "a '*' suffix" : "values in slashes");
    if (entity.initializesPointer && !allowed.target) refuse("'=>'");
    if (item->equals && !entity.initializesPointer && !allowed.initializer) refuse("an initial value");
    if (entity.isCommonBlock && !allowed.commonBlock) refuse("the name of a COMMON block");
    return entity;
  });
}

ast::Attributes buildAttributes(Builder& builder, const P::AttributeListContext* list) {
  if (!list) return {};
  return builder.map(list->items,
                     [&](const P::AttributeContext* item) { return buildAttribute(builder, item); });
}

ast::Stmt* buildTypeDeclaration(Builder& builder, const P::TypeDeclarationContext& context) {
  auto* statement = builder.make<ast::TypeDeclaration>();
  statement->type = buildType(builder, context.type);
  statement->attributes = buildAttributes(builder, context.attributes);
  statement->entities = buildEntities(builder, context.entities, "type declaration",
                                      {.shape = true, .suffix = true, .initializer = true, .target = true});
  const auto* initialized =
      llvm::find_if(statement->entities, [](const ast::Entity& each) { return each.initializer; });
  if (!context.attributes && initialized != statement->entities.end()) {
    Location names = context.entities->range().begin;
    builder.reporter.error(initialized->range, initializerNeedsColons).fixIt({names, names}, ":: ");
  }
  return statement;
}

ast::Stmt* buildProcedureDeclaration(Builder& builder, const P::ProcedureDeclarationContext& context) {
  auto* statement = builder.make<ast::ProcedureDeclaration>();
  statement->interface = nameOf(context.interfaceName);
  statement->type = buildType(builder, context.type);
  statement->attributes = buildAttributes(builder, context.attributes);
  statement->entities = buildEntities(builder, context.entities, "procedure", {.target = true});
  return statement;
}

ast::Stmt* buildAttributeStatement(Builder& builder, const P::AttributeStatementContext& context) {
  const Token& word = tokenOf(context.keyword);
  auto kind = word.keyword->as<AttributeKind>();
  if (kind == AttributeKind::Dimension && context.list)
    builder.reporter.error(context.list->range(), notInStatement, "DIMENSION", "bounds before the names");
  auto* statement = builder.make<ast::AttributeStmt>();
  statement->attribute = buildAttribute(builder, kind, word, context.list);
  bool takesShape =
      llvm::is_contained({AttributeKind::Dimension, AttributeKind::Allocatable, AttributeKind::Pointer,
                          AttributeKind::Target, AttributeKind::Codimension},
                         kind);
  bool takesBlock = kind == AttributeKind::Save || kind == AttributeKind::Bind;
  statement->entities =
      buildEntities(builder, context.entities, word.text, {.shape = takesShape, .commonBlock = takesBlock});
  if (!context.entities && kind != AttributeKind::Save)
    builder.reporter.error(statement->attribute.range, namesMissing, word.text.upper());
  for (const ast::Entity& entity : statement->entities)
    if (kind == AttributeKind::Dimension && entity.shape.empty())
      builder.reporter.error(entity.range, boundsMissing, entity.name.spelling);
  return statement;
}

/// Whether the token is the first word rather than the second. It must be one of them.
bool isFirstWord(Builder& builder, const antlr4::Token* token, llvm::StringRef first,
                 llvm::StringRef second) {
  ast::Name word = nameOf(token);
  if (word.text != first && word.text != second)
    builder.reporter.error(word.range, expectedWord, first.upper() + " or " + second.upper(), word.spelling);
  return word.text == first;
}

ast::Stmt* buildUse(Builder& builder, const P::UseStatementContext& context) {
  auto* use = builder.make<ast::Use>();
  use->module = nameOf(context.module);
  if (context.nature)
    use->nature = isFirstWord(builder, context.nature, "intrinsic", "non_intrinsic")
                      ? ast::Use::Nature::Intrinsic
                      : ast::Use::Nature::NonIntrinsic;
  use->hasOnly = context.only != nullptr;
  use->items = builder.map(context.items, [&](const P::UseItemContext* item) {
    if (!use->hasOnly && !item->remote) builder.reporter.error(item->range(), renameExpected);
    ast::GenericSpec local = buildGenericSpec(builder, item->local);
    return ast::Use::Item{local, item->remote ? buildGenericSpec(builder, item->remote) : local,
                          item->remote != nullptr, item->range()};
  });
  return use;
}

ast::Stmt* buildImport(Builder& builder, const P::ImportStatementContext& context) {
  using Form = ast::Import::Form;
  auto* import = builder.make<ast::Import>();
  import->names = builder.names(context.names);
  if (context.names)
    import->form = context.only ? Form::Only : Form::Names;
  else
    import->form =
        !context.form || isFirstWord(builder, context.form, "all", "none") ? Form::All : Form::None;
  return import;
}

ast::Stmt* buildImplicit(Builder& builder, const P::ImplicitStatementContext& context) {
  auto* implicit = builder.make<ast::Implicit>();
  implicit->noneType = context.rules.empty() && !context.what;
  if (context.what)
    for (const antlr4::Token* word : context.what->names)
      (isFirstWord(builder, word, "type", "external") ? implicit->noneType : implicit->noneExternal) = true;

  auto buildLetters = [&](const P::LetterRangeContext* range) {
    llvm::StringRef first = tokenOf(range->first).text;
    llvm::StringRef last = range->last ? tokenOf(range->last).text : first;
    if (first.size() != 1 || last.size() != 1 || last < first)
      builder.reporter.error(range->range(), badLetters);
    return ast::Implicit::Letters{first[0], last[0], range->range()};
  };
  implicit->rules = builder.map(context.rules, [&](const P::ImplicitRuleContext* rule) {
    return ast::Implicit::Rule{buildType(builder, rule->type), builder.map(rule->ranges, buildLetters)};
  });
  return implicit;
}

ast::Stmt* buildAccess(Builder& builder, const P::AccessStatementContext& context) {
  auto* access = builder.make<ast::Access>();
  access->isPublic = tokenOf(context.keyword).keyword->as<AttributeKind>() == AttributeKind::Public;
  access->items = builder.map(
      context.items, [&](const P::GenericSpecContext* item) { return buildGenericSpec(builder, item); });
  return access;
}

ast::Stmt* buildParameter(Builder& builder, const P::ParameterStatementContext& context) {
  auto* parameter = builder.make<ast::Parameter>();
  parameter->entities = builder.map(llvm::zip(context.names, context.values), [&](const auto& definition) {
    const auto& [name, value] = definition;
    return ast::Entity{.name = nameOf(name),
                       .range = join(rangeOf(name), value->range()),
                       .initializer = buildExpression(builder, value)};
  });
  return parameter;
}

/// Cuts the list of a COMMON or NAMELIST statement before each name in slashes.
llvm::SmallVector<llvm::ArrayRef<P::CommonItemContext*>>
splitGroups(llvm::ArrayRef<P::CommonItemContext*> items) {
  llvm::SmallVector<llvm::ArrayRef<P::CommonItemContext*>> groups;
  while (!items.empty()) {
    size_t size =
        1 +
        items.drop_front().take_until([](const P::CommonItemContext* item) { return item->slash; }).size();
    groups.push_back(items.take_front(size));
    items = items.drop_front(size);
  }
  return groups;
}

ast::Stmt* buildCommon(Builder& builder, const P::CommonStatementContext& context) {
  auto buildMember = [&](const P::CommonItemContext* item) {
    return ast::Entity{.name = nameOf(item->name),
                       .range = join(rangeOf(item->name), item->range()),
                       .shape = buildShape(builder, item->shape)};
  };
  auto* common = builder.make<ast::Common>();
  common->groups = builder.map(splitGroups(context.items), [&](llvm::ArrayRef<P::CommonItemContext*> group) {
    return ast::Common::Group{nameOf(group[0]->block), builder.map(group, buildMember)};
  });
  return common;
}

ast::Stmt* buildNamelist(Builder& builder, const P::NamelistStatementContext& context) {
  auto buildMember = [&](const P::CommonItemContext* item) {
    if (item->shape) builder.reporter.error(item->shape->range(), notInStatement, "NAMELIST", "subscripts");
    return nameOf(item->name);
  };
  auto* namelist = builder.make<ast::Namelist>();
  namelist->groups =
      builder.map(splitGroups(context.items), [&](llvm::ArrayRef<P::CommonItemContext*> group) {
        if (!group[0]->block) builder.reporter.error(group[0]->range(), groupNameMissing);
        return ast::Namelist::Group{nameOf(group[0]->block), builder.map(group, buildMember)};
      });
  return namelist;
}

ast::Stmt* buildEquivalence(Builder& builder, const P::EquivalenceStatementContext& context) {
  auto* equivalence = builder.make<ast::Equivalence>();
  equivalence->sets = builder.map(context.sets, [&](const P::ArgumentsContext* set) {
    if (set->items.size() < 2) builder.reporter.error(set->range(), equivalenceOfOne);
    return builder.map(
        set->items, [&](const P::ArgumentContext* item) { return buildArgument(builder, item, {}).value; });
  });
  return equivalence;
}

ast::Stmt* buildCrayPointer(Builder& builder, llvm::ArrayRef<P::CrayPairContext*> pairs) {
  auto* statement = builder.make<ast::CrayPointer>();
  statement->pairs = builder.map(pairs, [&](const P::CrayPairContext* pair) {
    return ast::CrayPointer::Pair{nameOf(pair->pointer),
                                  {.name = nameOf(pair->pointee),
                                   .range = rangeOf(pair->pointee),
                                   .shape = buildShape(builder, pair->shape)}};
  });
  return statement;
}

ast::Stmt* buildData(Builder& builder, const P::DataStatementContext& context) {
  auto buildObject = [&](const P::OperandContext* object) { return buildDataObject(builder, object); };
  auto* data = builder.make<ast::Data>();
  data->sets = builder.map(context.sets, [&](const P::DataSetContext* set) {
    return ast::Data::Set{builder.map(set->objects, buildObject), buildDataValues(builder, set->values),
                          set->range()};
  });
  return data;
}

ast::Stmt* buildUnit(Builder& builder, const P::UnitStatementContext& context) {
  auto* unit = builder.make<ast::UnitDeclaration>();
  unit->attributes = buildAttributes(builder, context.attributes);
  unit->isAbstract = ast::find(unit->attributes, AttributeKind::Abstract) != nullptr;
  unit->entities = buildEntities(builder, context.entities, "unit", {.initializer = true});
  return unit;
}

ast::Stmt* buildRelation(Builder& builder, const P::RelationStatementContext& context) {
  auto* relation = builder.make<ast::UnitRelation>();
  relation->equations = builder.map(llvm::zip(context.left, context.right), [&](const auto& equation) {
    const auto& [left, right] = equation;
    return ast::UnitRelation::Equation{buildExpression(builder, left), buildExpression(builder, right),
                                       join(left->range(), right->range())};
  });
  return relation;
}

Opening buildTypeDefinition(Builder& builder, const P::TypeDefinitionContext& context) {
  auto* type = builder.make<ast::DerivedType>();
  type->name = nameOf(context.name);
  type->attributes = buildAttributes(builder, context.attributes);
  if (context.parameters) builder.reporter.refuse(context.parameters->range(), Feature::ParameterizedTypes);
  return {Scope::Type, type};
}

ast::Stmt* buildBinding(Builder& builder, const P::SpecificBindingContext& context) {
  auto* binding = builder.make<ast::SpecificBinding>();
  binding->interface = nameOf(context.interfaceName);
  binding->attributes = buildAttributes(builder, context.attributes);
  binding->items = builder.map(context.items, [](const P::BindingItemContext* item) {
    return ast::SpecificBinding::Item{nameOf(item->name), nameOf(item->procedure)};
  });
  return binding;
}

ast::Stmt* buildGeneric(Builder& builder, const P::GenericStatementContext& context) {
  auto* generic = builder.make<ast::Generic>();
  generic->attributes = buildAttributes(builder, context.attributes);
  generic->generic = buildGenericSpec(builder, context.generic);
  generic->specifics = builder.names(context.specifics);
  return generic;
}

Opening buildInterface(Builder& builder, const P::InterfaceStatementContext& context) {
  auto* interface = builder.make<ast::Interface>();
  interface->isAbstract = typeOf(context.start) == P::AbstractInterface;
  if (context.generic) interface->generic = buildGenericSpec(builder, context.generic);
  return {Scope::Interface, interface};
}

Opening buildEnum(Builder& builder, const P::AttributeContext& binding) {
  ast::Attribute attribute = buildAttribute(builder, &binding);
  if (attribute.kind != AttributeKind::Bind)
    builder.reporter.error(attribute.range, expectedWord, "BIND(C)", tokenOf(binding.name).spelling);
  return {Scope::Enum, builder.make<ast::Enum>()};
}

ast::Stmt* buildSimple(Builder& builder, const P::SpecificationContext& context) {
  if (context.asTypeDeclaration) return buildTypeDeclaration(builder, *context.asTypeDeclaration);
  if (context.asProcedureDeclaration)
    return buildProcedureDeclaration(builder, *context.asProcedureDeclaration);
  if (context.asAttribute) return buildAttributeStatement(builder, *context.asAttribute);
  if (context.asUse) return buildUse(builder, *context.asUse);
  if (context.asImport) return buildImport(builder, *context.asImport);
  if (context.asImplicit) return buildImplicit(builder, *context.asImplicit);
  if (context.asAccess) return buildAccess(builder, *context.asAccess);
  if (context.asParameter) return buildParameter(builder, *context.asParameter);
  if (context.asCommon) return buildCommon(builder, *context.asCommon);
  if (context.asEquivalence) return buildEquivalence(builder, *context.asEquivalence);
  if (context.asNamelist) return buildNamelist(builder, *context.asNamelist);
  if (!context.crayPairs.empty()) return buildCrayPointer(builder, context.crayPairs);
  if (context.asData) return buildData(builder, *context.asData);
  if (context.asUnit) return buildUnit(builder, *context.asUnit);
  if (context.asRelation) return buildRelation(builder, *context.asRelation);
  if (context.asBinding) return buildBinding(builder, *context.asBinding);
  if (context.asGeneric) return buildGeneric(builder, *context.asGeneric);
  if (context.finalizers) {
    auto* statement = builder.make<ast::Final>();
    statement->procedures = builder.names(context.finalizers);
    return statement;
  }
  if (context.procedures) {
    auto* procedures = builder.make<ast::InterfaceProcedures>();
    procedures->hasModuleKeyword = tokenOf(context.start).text.starts_with("module");
    procedures->names = builder.names(context.procedures);
    return procedures;
  }
  if (context.entry) {
    auto* entry = builder.make<ast::Entry>();
    entry->signature = buildSignature(builder, *context.entry, {});
    return entry;
  }
  if (context.format) {
    if (!builder.source.label) builder.reporter.error(rangeOf(context.start), formatWithoutLabel);
    auto* format = builder.make<ast::Format>();
    format->specification = buildFormatText(builder, tokenOf(context.format));
    return format;
  }
  return builder.make<ast::Sequence>();
}

} // namespace

ast::GenericSpec buildGenericSpec(Builder& builder, const P::GenericSpecContext* generic) {
  ast::Name name = nameOf(generic->name);
  if (!generic->symbol) return {.name = name};
  const Token& symbol = tokenOf(generic->symbol);
  Range range = generic->range();
  llvm::StringRef spelling = builder.arena.save(name.spelling.str() + "(" + symbol.spelling.str() + ")");
  if (name.text == "assignment" && symbol.type == P::Equals)
    return {.kind = ast::GenericSpec::Kind::Assignment,
            .name = {ast::assignmentGenericName, spelling, range}};
  if (name.text == "read" || name.text == "write") {
    if (!symbol.spelling.equals_insensitive("formatted") &&
        !symbol.spelling.equals_insensitive("unformatted"))
      builder.reporter.error(range, badGenericSpec);
    return {.kind = ast::GenericSpec::Kind::DefinedIo,
            .name = {builder.arena.save(spelling.lower()), spelling, range}};
  }
  if (name.text != "operator" || symbol.type == P::Equals || symbol.type == P::Name)
    builder.reporter.error(range, badGenericSpec);
  ast::OperatorUse op = buildOperator(builder, symbol);
  return {ast::GenericSpec::Kind::Operator, op.op, {op.genericName, spelling, range}};
}

Parsed buildSpecification(Builder& builder, const P::SpecificationContext& specification) {
  if (specification.asTypeDefinition) return buildTypeDefinition(builder, *specification.asTypeDefinition);
  if (specification.asInterface) return buildInterface(builder, *specification.asInterface);
  if (specification.binding) return buildEnum(builder, *specification.binding);
  if (specification.enumerators)
    return Enumerators{
        buildEntities(builder, specification.enumerators, "enumerator", {.initializer = true})};
  return Simple{buildSimple(builder, specification)};
}

} // namespace ufort::syntax
