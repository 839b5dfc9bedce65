// How messages speak of expressions.
#include "sema/expressions/expressions.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {

std::string quote(const Context& context, Range range) {
  constexpr size_t longest = 60;
  if (!range.isValid()) return "";
  llvm::StringRef text = context.sources.text(range);
  llvm::StringRef line = text.take_until([](char c) { return c == '\n' || c == '\r'; });
  if (line.size() == text.size() && line.size() <= longest) return line.str();
  size_t size = std::min(line.size(), longest - 3);
  // Cut between characters, not inside one of several bytes.
  while (size > 0 && size < line.size() && (line[size] & 0xC0) == 0x80) --size;
  return line.take_front(size).rtrim(" \t&").str() + "...";
}

std::string describe(const typed::Expr& expr) {
  if (llvm::isa<typed::Null>(expr)) return "NULL()";
  if (typed::isProcedure(expr)) return "a procedure";
  std::string type = toText(expr.type);
  if (isAssumedRank(expr)) return type + " of assumed rank";
  return expr.isScalar() ? type : type + " array of rank " + std::to_string(expr.rank());
}

} // namespace ufort::sema
