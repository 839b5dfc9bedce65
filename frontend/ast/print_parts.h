// The text of expressions and of the other parts of statements, for print.cpp. What is absent has none.
#pragma once

#include "frontend/ast/ast.h"

#include <string>

namespace ufort::ast::printing {

std::string show(const Expr* expr);
std::string show(const TypeSpec* type);
std::string show(const Name& name);
std::string show(const Label& label);
std::string show(const Argument& argument);
std::string show(const LoopControl& control);
std::string show(const ConcurrentHeader& header);
std::string show(const Dimension& dimension);
std::string show(const Attribute& attribute);
std::string show(const DataValue& value);
std::string show(const Entity& entity);
std::string show(const GenericSpec& generic);
std::string show(const Signature& signature);

/// The text between the two others, unless it is empty.
inline std::string wrap(const std::string& before, const std::string& text, const std::string& after = "") {
  return text.empty() ? text : before + text + after;
}

template <typename Item, typename Show> std::string list(llvm::ArrayRef<Item> items, Show showItem) {
  std::string text;
  for (const Item& item : items) text += (&item == items.begin() ? "" : ", ") + showItem(item);
  return text;
}

template <typename Item> std::string list(llvm::ArrayRef<Item> items) {
  return list(items, [](const Item& item) { return show(item); });
}

} // namespace ufort::ast::printing
