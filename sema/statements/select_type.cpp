// SELECT TYPE.
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Type;

constexpr Error<std::string, Type> notPolymorphic{
    "select-type", "the selector of SELECT TYPE must be declared with CLASS, but '{0}' is {1}"};
constexpr Error<Type, std::string> badGuard{"select-type", "{0} cannot be selected here: {1}"};
constexpr Error<> repeatedGuard{"select-type", "an earlier guard of this construct is the same"};
constexpr Note<> earlierGuard{"this is the earlier one"};

std::string guardProblem(const DeclaredType& guard, const Type& selector) {
  const Type& type = guard.type;
  if (type.isCharacter() && guard.lengthKind != typed::LengthKind::Assumed)
    return "a guard takes any length, so write 'character(len=*)'";
  if (type.isUnlimited()) return "CLASS DEFAULT stands for any type";
  if (type.isDerived() && !type.derived->isExtensible()) return "it is a SEQUENCE or BIND(C) type";
  if (type.isDerived() && type.derived->isAbstract && !type.isPolymorphic)
    return "it is abstract, so no value has exactly that type; write CLASS IS";
  if (selector.isError() || isCompatible(selector, type)) return "";
  return "it does not extend the selector's " + toText(selector);
}

/// No type for CLASS DEFAULT.
Type checkGuard(Context& context, const ast::SelectType::Guard& guard, const Type& selector) {
  if (!guard.type) return {};
  const DeclaredType declared = checkTypeSpec(context, *guard.type);
  const std::string problem = declared.type.isError() ? "" : guardProblem(declared, selector);
  if (!problem.empty()) context.report(guard.type->range, badGuard, declared.type, problem);
  return declared.type;
}

bool isSameGuard(const Type& a, const Type& b) {
  return !a.isError() && !a.hasUnknownKind && !b.hasUnknownKind && sameType(a, b) &&
         a.isPolymorphic == b.isPolymorphic;
}

} // namespace

const typed::Stmt* checkSelectType(Context& context, const ast::SelectType& construct) {
  const typed::Expr* selector = checkOperand(context, *construct.selector);
  if (!isWholeAssumedSize(*selector)) selector = requireValue(context, selector);
  if (!selector->isError() && !selector->type.isPolymorphic) {
    context.report(selector->range, notPolymorphic, quote(context, selector->range), selector->type);
    selector = invalidate(context, selector);
  }
  auto* node = context.make<typed::SelectType>(construct.range);
  node->selector = selector;
  llvm::SmallVector<typed::TypeGuard, 4> guards;
  for (const ast::SelectType::Guard& guard : construct.guards) {
    const Type type = checkGuard(context, guard, selector->type);
    for (const typed::TypeGuard& earlier : guards)
      if (isSameGuard(earlier.type, type))
        context.report(guard.range, repeatedGuard).note(earlier.block->range, earlierGuard);
    NestedScope scope(context, typed::ScopeKind::Construct, guard.range);
    declareAssociation(context, construct.associateName, selector, type.isNone() ? selector->type : type);
    auto* block = context.make<typed::Associate>(guard.range);
    block->scope = scope.get();
    block->body = checkBlock(context, {&construct, node}, guard.body);
    guards.push_back({type, block});
  }
  node->guards = context.arena.copy(guards);
  return node;
}

} // namespace ufort::sema
