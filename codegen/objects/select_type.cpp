#include "codegen/objects/select_type.h"

#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

/// F2018 11.1.11.2: TYPE IS comes first, then the CLASS IS of the most extended type, then the default.
int64_t precedenceOf(const typed::TypeGuard& guard) {
  if (guard.type.isNone()) return 0;
  return guard.type.isPolymorphic ? depthOf(*guard.type.derived) : INT64_MAX;
}

} // namespace

void lowerSelectType(Context& context, const typed::SelectType& stmt) {
  const typed::Expr& selector = *stmt.selector;
  Variable selected =
      wholeSymbol(selector) ? lowerTarget(context, selector) : lowerArgument(context, selector);
  // As in other compilers, one without data is no error.
  if (wholeSymbol(selector) && isIndirect(*wholeSymbol(selector)))
    selected.length = typeWordOrDeclared(context, selected);
  llvm::SmallVector<typed::TypeGuard, 8> guards(stmt.guards);
  std::ranges::sort(guards, std::greater(), precedenceOf);

  llvm::BasicBlock* done = newBlock(context, "select.end");
  for (const typed::TypeGuard& guard : guards) {
    const bool isDefault = guard.type.isNone();
    llvm::Value* matches = isDefault ? context.builder.getTrue()
                                     : matchesGuard(context, selected.type, selected.length, guard.type);
    llvm::BasicBlock* taken = newBlock(context, "guard");
    llvm::BasicBlock* next = newBlock(context, "guard.next");
    context.builder.CreateCondBr(matches, taken, next);
    continueAt(context, taken);
    Bindings bindings(context.evaluated);
    bindings.bind(selector, isDefault ? selected : narrowTo(context, selected, guard.type));
    lowerStatement(context, *guard.block);
    context.builder.CreateBr(done);
    continueAt(context, next);
  }
  continueAt(context, done);
}

} // namespace ufort::codegen
