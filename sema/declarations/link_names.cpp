#include "sema/declarations/link_names.h"

#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> notIdentifier{"bind-c", "'{0}' is not a C identifier"};

bool isIdentifier(StringRef text) {
  return !llvm::isDigit(text.front()) &&
         llvm::all_of(text, [](char c) { return llvm::isAlnum(c) || c == '_' || c == '$'; });
}

} // namespace

StringRef externalLinkName(Context& context, StringRef name) {
  return context.arena.save(llvm::SmallString<64>({name, "_"}));
}

StringRef moduleLinkName(Context& context, const typed::Symbol& symbol) {
  return context.arena.save(
      llvm::SmallString<128>({"__", linkNameOfModule(*symbol.owner), "_MOD_", symbol.name}));
}

StringRef bindingLabel(Context& context, StringRef name, const ast::Expr* label) {
  if (!label) return name;
  const typed::Expr* text = checkScalar(context, label, typed::Category::Character, "NAME=");
  const typed::Constant* value = text->isError() ? nullptr : requireConstant(context, *text, "NAME=");
  const StringRef trimmed = value ? value->text().trim(' ') : "";
  if (trimmed.empty() || isIdentifier(trimmed)) return trimmed;
  context.report(label->range, notIdentifier, trimmed);
  return {};
}

} // namespace ufort::sema
