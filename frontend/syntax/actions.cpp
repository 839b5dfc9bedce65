// Executable statements that are complete in one line.
#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<> notCallable{"syntax", "CALL takes the name of a subroutine, and one list of arguments"};
constexpr Error<> threeLabels{"syntax", "an arithmetic IF has three labels: for negative, zero and positive"};
constexpr Error<std::string> onlyAssignment{"syntax", "a one-line {0} can hold only an assignment"};
constexpr Error<std::string, llvm::StringRef> unknownOption{"syntax", "{0} has no option '{1}='"};
constexpr Error<std::string> repeatedOption{"syntax", "{0}= is given twice"};
constexpr Error<std::string> objectsFirst{"syntax", "{0} lists its objects first, and then any options"};

const ast::Expr* buildTarget(Builder& builder, const P::DesignatorContext& designator) {
  return buildDesignator(builder, designator.base, designator.selectors);
}

ast::Stmt* buildAssignment(Builder& builder, const P::ActionContext& action) {
  if (typeOf(action.equals) == P::Arrow) {
    auto* assignment = builder.make<ast::PointerAssignment>();
    assignment->pointer = buildTarget(builder, *action.target);
    assignment->target = buildExpression(builder, action.value);
    return assignment;
  }
  auto* assignment = builder.make<ast::Assignment>();
  assignment->target = buildTarget(builder, *action.target);
  assignment->value = buildExpression(builder, action.value);
  assignment->equals = rangeOf(action.equals);
  return assignment;
}

llvm::ArrayRef<ast::Label> buildLabels(Builder& builder, const P::LabelListContext* list) {
  if (!list) return {};
  return builder.map(list->labels, [&](const antlr4::Token* label) { return builder.label(label); });
}

ast::Block buildBody(Builder& builder, const P::ActionContext& outer) {
  const P::ActionContext& action = *outer.body;
  ast::Stmt* statement = buildAction(builder, action);
  static_cast<ast::Line&>(*statement) = buildLine(builder, tokenOf(action.start), tokenOf(action.stop));
  if (typeOf(outer.start) != P::If && !action.equals)
    builder.reporter.error(statement->range, onlyAssignment, tokenOf(outer.start).text.upper());
  return builder.arena.copy<const ast::Stmt*>({statement});
}

/// A one-line IF or WHERE.
template <typename Node> ast::Stmt* buildGuarded(Builder& builder, const P::ActionContext& action) {
  auto* statement = builder.make<Node>();
  ast::Branch branch{buildLine(builder, tokenOf(action.start), tokenOf(action.stop)),
                     buildExpression(builder, action.value), buildBody(builder, action)};
  statement->branches = builder.arena.copy({branch});
  return statement;
}

ast::Stmt* buildArithmeticIf(Builder& builder, const P::ActionContext& action) {
  auto* statement = builder.make<ast::ArithmeticIf>();
  statement->value = buildExpression(builder, action.value);
  llvm::ArrayRef<ast::Label> labels = buildLabels(builder, action.targets);
  if (labels.size() != 3) {
    builder.reporter.error(action.targets->range(), threeLabels);
    return statement;
  }
  statement->negative = labels[0];
  statement->zero = labels[1];
  statement->positive = labels[2];
  return statement;
}

const ast::NameRef* buildVariable(Builder& builder, const antlr4::Token* name) {
  return llvm::cast<ast::NameRef>(buildPrimary(builder, tokenOf(name)));
}

ast::Stmt* buildGoto(Builder& builder, const P::ActionContext& action) {
  if (action.label) {
    auto* jump = builder.make<ast::Goto>();
    jump->target = builder.label(action.label);
    return jump;
  }
  if (action.name) {
    auto* jump = builder.make<ast::AssignedGoto>();
    jump->variable = buildVariable(builder, action.name);
    jump->targets = buildLabels(builder, action.targets);
    return jump;
  }
  auto* jump = builder.make<ast::ComputedGoto>();
  jump->targets = buildLabels(builder, action.targets);
  jump->selector = buildExpression(builder, action.value);
  return jump;
}

struct Option {
  llvm::StringRef name;
  const ast::Expr** value;
};

void setOption(Builder& builder, const P::ActionContext& action, llvm::ArrayRef<Option> options,
               const ast::Name& name, const ast::Expr* value) {
  const Option* option = llvm::find_if(options, [&](const Option& each) { return each.name == name.text; });
  if (option == options.end()) {
    std::vector<std::string> names;
    for (const Option& each : options) names.push_back(each.name.str());
    suggest(
        builder.reporter.error(name.range, unknownOption, tokenOf(action.start).text.upper(), name.spelling),
        name.range, name.spelling, names);
    return;
  }
  if (*option->value) builder.reporter.error(name.range, repeatedOption, name.text.upper());
  *option->value = value;
}

/// The objects of an ALLOCATE, DEALLOCATE or NULLIFY statement.
ast::ExprList buildObjects(Builder& builder, const P::ActionContext& action, llvm::ArrayRef<Option> options) {
  llvm::SmallVector<const ast::Expr*> objects;
  for (auto [index, item] : llvm::enumerate(action.header->items)) {
    ast::Argument argument = buildArgument(builder, item, {.keyword = true});
    if (argument.keyword ? index == 0 : index != objects.size())
      builder.reporter.error(argument.range, objectsFirst, tokenOf(action.start).text.upper());
    if (argument.keyword)
      setOption(builder, action, options, argument.keyword, argument.value);
    else
      objects.push_back(argument.value);
  }
  return builder.arena.copy(objects);
}

ast::Stmt* buildAllocation(Builder& builder, const P::ActionContext& action) {
  if (typeOf(action.start) == P::Allocate) {
    auto* node = builder.make<ast::Allocate>();
    node->type = buildType(builder, action.header->type);
    node->objects = buildObjects(
        builder, action,
        {{"stat", &node->stat}, {"errmsg", &node->errmsg}, {"source", &node->source}, {"mold", &node->mold}});
    return node;
  }
  if (typeOf(action.start) == P::Deallocate) {
    auto* node = builder.make<ast::Deallocate>();
    node->objects = buildObjects(builder, action, {{"stat", &node->stat}, {"errmsg", &node->errmsg}});
    return node;
  }
  auto* node = builder.make<ast::Nullify>();
  node->pointers = buildObjects(builder, action, {});
  return node;
}

ast::Stmt* buildStop(Builder& builder, const P::ActionContext& action) {
  auto* stop = builder.make<ast::Stop>();
  stop->isError = typeOf(action.start) == P::ErrorStop;
  stop->code = buildExpression(builder, action.value);
  if (action.quiet)
    setOption(builder, action, {{"quiet", &stop->quiet}}, nameOf(action.name),
              buildExpression(builder, action.quiet));
  return stop;
}

/// A statement that has one part.
template <typename Node, typename Part>
ast::Stmt* buildWith(Builder& builder, Part Node::* member, Part part) {
  auto* statement = builder.make<Node>();
  statement->*member = part;
  return statement;
}

} // namespace

ast::Stmt* buildCall(Builder& builder, const P::DesignatorContext& target) {
  auto* call = builder.make<ast::Call>();
  llvm::ArrayRef<P::SelectorContext*> selectors = target.selectors;
  if (!selectors.empty() && !selectors.back()->component && !selectors.back()->image)
    call->arguments = builder.map(selectors.consume_back()->items, [&](const P::ArgumentContext* argument) {
      return buildArgument(builder, argument, {.keyword = true, .label = true});
    });
  call->callee = buildDesignator(builder, target.base, selectors);
  if (llvm::isa<ast::Apply, ast::Coindexed>(call->callee))
    builder.reporter.error(target.range(), notCallable);
  return call;
}

ast::ImageControl* buildImageControl(Builder& builder, ast::ImageVerb verb, const P::ArgumentsContext* list) {
  auto* statement = builder.make<ast::ImageControl>();
  statement->verb = verb;
  if (list)
    statement->arguments = builder.map(list->items, [&](const P::ArgumentContext* argument) {
      return buildArgument(builder, argument, {.keyword = true, .star = verb == ast::ImageVerb::SyncImages});
    });
  return statement;
}

ast::Stmt* buildAction(Builder& builder, const P::ActionContext& action) {
  switch (typeOf(action.start)) {
  case P::Name: return buildAssignment(builder, action);
  case P::Call: return buildCall(builder, *action.target);
  case P::If:
    return action.body ? buildGuarded<ast::If>(builder, action) : buildArithmeticIf(builder, action);
  case P::Where: return buildGuarded<ast::Where>(builder, action);
  case P::Forall: {
    auto* forall = builder.make<ast::Forall>();
    forall->header = buildConcurrentHeader(builder, *action.header);
    forall->body = buildBody(builder, action);
    return forall;
  }
  case P::Allocate:
  case P::Deallocate:
  case P::Nullify: return buildAllocation(builder, action);
  case P::Exit: return buildWith(builder, &ast::Exit::construct, nameOf(action.name));
  case P::Cycle: return buildWith(builder, &ast::Cycle::construct, nameOf(action.name));
  case P::GoTo: return buildGoto(builder, action);
  case P::Assign: {
    auto* assign = builder.make<ast::AssignLabel>();
    assign->target = builder.label(action.label);
    assign->variable = buildVariable(builder, action.name);
    return assign;
  }
  case P::Return: return buildWith(builder, &ast::Return::alternate, buildExpression(builder, action.value));
  case P::Pause: return buildWith(builder, &ast::Pause::code, buildExpression(builder, action.value));
  case P::Stop:
  case P::ErrorStop: return buildStop(builder, action);
  case P::ImageControl:
    return buildImageControl(builder, tokenOf(action.start).keyword->as<ast::ImageVerb>(), action.list);
  case P::IoVerb: return buildIo(builder, *action.io);
  default: return builder.make<ast::Continue>();
  }
}

} // namespace ufort::syntax
