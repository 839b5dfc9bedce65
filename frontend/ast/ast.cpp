#include "frontend/ast/ast.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::ast {
namespace {

// Each table is in the order of its enumeration.

constexpr llvm::StringLiteral operatorSpellings[] = {
    "**", "*", "/",  "+",     "-",     "//",   "==",    "/=",     "<",
    "<=", ">", ">=", ".not.", ".and.", ".or.", ".eqv.", ".neqv.", ""};
static_assert(std::size(operatorSpellings) == static_cast<size_t>(Operator::Defined) + 1);

constexpr llvm::StringLiteral attributeNames[] = {
    "ABSTRACT",  "ALLOCATABLE",   "ASYNCHRONOUS", "BIND",     "CODIMENSION", "CONTIGUOUS",      "DEFERRED",
    "DIMENSION", "EXTENDS",       "EXTERNAL",     "INTENT",   "INTRINSIC",   "NON_OVERRIDABLE", "NOPASS",
    "OPTIONAL",  "PARAMETER",     "PASS",         "POINTER",  "PRIVATE",     "PROTECTED",       "PUBLIC",
    "SAVE",      "TARGET",        "UNIT",         "VALUE",    "VOLATILE",    "ELEMENTAL",       "IMPURE",
    "MODULE",    "NON_RECURSIVE", "PURE",         "RECURSIVE"};
static_assert(std::size(attributeNames) == static_cast<size_t>(AttributeKind::Recursive) + 1);

constexpr llvm::StringLiteral ioVerbNames[] = {"READ",      "WRITE",  "PRINT",   "OPEN",  "CLOSE", "INQUIRE",
                                               "BACKSPACE", "REWIND", "ENDFILE", "FLUSH", "WAIT"};
static_assert(std::size(ioVerbNames) == static_cast<size_t>(IoVerb::Wait) + 1);

constexpr llvm::StringLiteral ioKeywordNames[] = {
    "ACCESS",   "ACTION",    "ADVANCE",   "ASYNCHRONOUS", "BLANK",  "CONVERT", "DECIMAL",    "DELIM",
    "DIRECT",   "ENCODING",  "END",       "EOR",          "ERR",    "EXIST",   "FILE",       "FMT",
    "FORM",     "FORMATTED", "ID",        "IOLENGTH",     "IOMSG",  "IOSTAT",  "NAME",       "NAMED",
    "NEWUNIT",  "NEXTREC",   "NML",       "NUMBER",       "OPENED", "PAD",     "PENDING",    "POS",
    "POSITION", "READ",      "READWRITE", "REC",          "RECL",   "ROUND",   "SEQUENTIAL", "SIGN",
    "SIZE",     "STATUS",    "STREAM",    "UNFORMATTED",  "UNIT",   "UNITS",   "WRITE"};
static_assert(std::size(ioKeywordNames) == static_cast<size_t>(IoKeyword::Write) + 1);

} // namespace

Location LocatedText::locate(size_t index) const {
  const Piece* after =
      llvm::partition_point(pieces, [&](const Piece& piece) { return piece.index <= index; });
  if (after == pieces.begin()) return {};
  return after[-1].location + static_cast<int64_t>(index - after[-1].index);
}

Range LocatedText::locate(size_t begin, size_t end) const {
  return {locate(begin), end > begin && !pieces.empty() ? locate(end - 1) + 1 : locate(begin)};
}

llvm::StringRef spelling(Operator op) { return operatorSpellings[static_cast<size_t>(op)]; }

std::string toText(AttributeKind kind) { return attributeNames[static_cast<size_t>(kind)].str(); }
std::string toText(IoVerb verb) { return ioVerbNames[static_cast<size_t>(verb)].str(); }
std::string toText(IoKeyword keyword) { return ioKeywordNames[static_cast<size_t>(keyword)].str(); }

const Attribute* find(Attributes attributes, AttributeKind kind) {
  const Attribute* found =
      llvm::find_if(attributes, [&](const Attribute& each) { return each.kind == kind; });
  return found == attributes.end() ? nullptr : found;
}

std::optional<IoKeyword> findIoKeyword(llvm::StringRef spelling) {
  for (size_t i = 0; i < std::size(ioKeywordNames); ++i)
    if (ioKeywordNames[i].equals_insensitive(spelling)) return static_cast<IoKeyword>(i);
  return std::nullopt;
}

llvm::StringRef spelling(ImageVerb verb) {
  constexpr llvm::StringRef words[] = {"sync all",   "sync images", "sync memory", "lock",    "unlock",
                                       "event post", "event wait",  "fail image",  "critical"};
  return words[static_cast<size_t>(verb)];
}

} // namespace ufort::ast
