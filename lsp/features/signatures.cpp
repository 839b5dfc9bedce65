// The arguments of the call that is being typed.
#include "lsp/features/describe.h"
#include "lsp/features/features.h"

#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;

struct Parameter {
  StringRef name;
  std::string label;
  std::string description = {};
};

/// Which argument the cursor is in.
struct Argument {
  size_t position = 0;
  StringRef keyword = {};

  /// Past the end if there is no such one.
  size_t among(llvm::ArrayRef<Parameter> parameters) const {
    if (keyword.empty()) return position;
    return llvm::find_if(parameters,
                         [&](const Parameter& each) { return each.name.equals_insensitive(keyword); }) -
           parameters.begin();
  }
};

Argument argumentAt(const Statement& statement, int open, int end) {
  Argument argument;
  int first = open + 1;
  for (int index = first; index < end; ++index)
    if (statement[index].is(",") && statement.openBefore(index) == open) {
      ++argument.position;
      first = index + 1;
    }
  if (statement[first].isName() && statement[first + 1].is("=")) argument.keyword = statement[first].text;
  return argument;
}

Parameter parameterFor(Snapshot& snapshot, const typed::Symbol* dummy) {
  if (!dummy) return {"*", "*"};
  const std::optional<sema::EntityUnit> unit = unitOf(snapshot, *dummy);
  const std::string comment = commentOf(snapshot, {dummy});
  return {dummy->name,
          dummy->spelling.str() +
              (unit && unit->origin != sema::UnitOrigin::Unknown ? " [" + unit->text + "]" : ""),
          declarationText(snapshot, *dummy) + (comment.empty() ? "" : "\n" + comment)};
}

class Help {
public:
  explicit Help(Argument argument) : argument(argument) {}

  void add(StringRef name, llvm::ArrayRef<Parameter> parameters, const std::string& comment = {}) {
    std::string label = name.str() + "(";
    json::Array described;
    for (const Parameter& parameter : parameters) {
      if (!described.empty()) label += ", ";
      const int begin = columnsIn(label);
      label += parameter.label;
      described.push_back(json::Object{{"label", json::Array{begin, columnsIn(label)}},
                                       {"documentation", parameter.description}});
    }
    const size_t active = argument.among(parameters);
    if (!chosen && active < parameters.size()) chosen = {signatures.size(), active};
    signatures.push_back(json::Object{{"label", label + ")"},
                                      {"documentation", comment},
                                      {"parameters", std::move(described)},
                                      {"activeParameter", active}});
  }

  bool isEmpty() const { return signatures.empty(); }

  json::Value finish() {
    const auto [signature, parameter] = chosen.value_or(std::pair(0, argument.position));
    return json::Object{{"signatures", std::move(signatures)},
                        {"activeSignature", signature},
                        {"activeParameter", parameter}};
  }

private:
  Argument argument;
  json::Array signatures;
  /// The first signature that has such an argument, and which that is.
  std::optional<std::pair<size_t, size_t>> chosen;
};

} // namespace

Answer signatureHelp(const Request& request) {
  Snapshot& snapshot = request.snapshot;
  const Cursor cursor = request.cursor();
  const Statement& statement = cursor.statement;
  const int end = statement.countBefore(cursor.place);
  // Subscripts and parentheses within an argument leave the help as it is.
  for (int open = statement.openBefore(end); open >= 0; open = statement.openBefore(open)) {
    Help help(argumentAt(statement, open, end));
    for (const Callable& callable : cursor.callablesAt(open - 1))
      help.add(callable.name,
               llvm::map_to_vector(callable.arguments,
                                   [&](const typed::Symbol* dummy) { return parameterFor(snapshot, dummy); }),
               commentOf(snapshot, {callable.procedure}));
    if (const sema::IntrinsicRow* intrinsic = cursor.meaningOf(open - 1).intrinsic)
      for (const sema::IntrinsicRow& row : intrinsicNamed(intrinsic->name))
        help.add(row.name, llvm::map_to_vector(row.dummies(), [](const sema::IntrinsicDummy& dummy) {
                   return Parameter{dummy.name, dummyText(dummy)};
                 }));
    if (!help.isEmpty()) return help.finish();
  }
  return nullptr;
}

} // namespace ufort::lsp
