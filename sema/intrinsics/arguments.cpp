// Matches actual arguments with a row's dummies, and checks what the row says of each.
#include "runtime/abi/descriptor.h"
#include "sema/calls/assumed.h"
#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/reference.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Category;
using typed::Expr;
using typed::Intrinsic;
using typed::Type;

constexpr Error<std::string, StringRef> unmetRequirement{"intrinsic-argument", "{0} must be {1}"};
constexpr Error<std::string, StringRef, StringRef> wrongArgument{"intrinsic-argument",
                                                                 "{0} must be {1}, not {2}"};
constexpr Error<std::string> missingArgument{"intrinsic-argument", "{0} is missing"};
constexpr Error<StringRef> alternateReturnToIntrinsic{"intrinsic-argument",
                                                      "the intrinsic '{0}' takes no alternate return"};
constexpr Note<StringRef> convertToReal{"convert it with: real({0})"};

bool isVariadic(const IntrinsicRow& row) {
  return row.intrinsic == Intrinsic::Max || row.intrinsic == Intrinsic::Min;
}

/// The form SUM(ARRAY, MASK) has no DIM: a logical in DIM's place skips that dummy.
std::optional<size_t> skippedDimension(const IntrinsicRow& row, Actuals actuals) {
  for (auto [index, actual] : llvm::enumerate(actuals.take_front(3))) {
    if (!actual.keyword.text.empty()) break;
    if (row.slots[index].match == Match::Dimension && actual.value->type.isLogical() &&
        row.slots[index + 1].categories == only(Category::Logical))
      return index;
  }
  return std::nullopt;
}

bool associateByKeyword(IntrinsicReference& call, Actuals actuals, std::optional<size_t> skipped) {
  llvm::SmallVector<StringRef, 8> names;
  for (const IntrinsicDummy& dummy : call.row.dummies()) names.push_back(dummy.name);
  if (skipped) names.erase(names.begin() + *skipped);
  // A1, A2, A3 and so on, with room for a keyword that skips some.
  while (isVariadic(call.row) && names.size() < actuals.size() + 16)
    names.push_back(call.context.arena.save("a" + std::to_string(names.size() + 1)));
  auto arranged = arrangeArguments(call.context, call.name, names, actuals);
  if (!arranged) return false;
  call.arguments = std::move(*arranged);
  if (skipped) call.arguments.insert(call.arguments.begin() + *skipped, nullptr);
  while (call.arguments.size() > call.row.dummies().size() && !call.arguments.back())
    call.arguments.pop_back();
  return true;
}

std::string describe(Categories categories) {
  static constexpr std::pair<Category, const char*> words[] = {
      {Category::Integer, "integer"},     {Category::Real, "real"},
      {Category::Complex, "complex"},     {Category::Logical, "logical"},
      {Category::Character, "character"}, {Category::Derived, "of a derived type"}};
  llvm::SmallVector<StringRef, 6> allowed;
  for (auto [category, word] : words)
    if (categories & only(category)) allowed.push_back(word);
  if (allowed.empty()) return "a procedure";
  if (allowed.size() == std::size(words)) return "a value with a type";
  const std::string last = allowed.pop_back_val().str();
  return allowed.empty() ? last : llvm::join(allowed, ", ") + " or " + last;
}

bool checkCategory(const IntrinsicReference& call, size_t index, const IntrinsicDummy& dummy) {
  const Expr& argument = *call[index];
  const Category category = isProcedure(argument) ? Category::None : argument.type.category;
  if (dummy.typeName)
    return (category == Category::Derived && argument.type.derived->symbol->name == dummy.typeName) ||
           call.demand(index, std::string("type(") + dummy.typeName + ")", toText(argument.type));
  if ((dummy.categories & only(category)) || category == Category::Assumed) return true;
  auto report = call.context.report(argument.range, wrongArgument, call.subject(index),
                                    describe(dummy.categories), sema::describe(argument));
  if (category == Category::Integer && (dummy.categories & only(Category::Real)) && dummy.use == Use::Value)
    report.note(convertToReal, quote(call.context, argument.range));
  return false;
}

/// What the argument should have been, or null if its rank fits.
const char* unmetRank(Ranks ranks, int rank) {
  switch (ranks) {
  case Ranks::Conformable:
  case Ranks::Any: return nullptr;
  case Ranks::Scalar: return rank == 0 ? nullptr : "a scalar";
  case Ranks::Vector: return rank == 1 ? nullptr : "an array of rank 1";
  case Ranks::Matrix: return rank == 2 ? nullptr : "an array of rank 2";
  case Ranks::VectorOrMatrix: return rank == 1 || rank == 2 ? nullptr : "an array of rank 1 or 2";
  case Ranks::Array: return rank > 0 ? nullptr : "an array";
  }
  llvm_unreachable("unknown ranks");
}

bool checkRank(const IntrinsicReference& call, size_t index, const IntrinsicDummy& dummy) {
  const int rank = call[index]->rank();
  const char* wanted = unmetRank(dummy.ranks, rank);
  if (wanted && dependsOnError(*call[index])) return false;
  return !wanted ||
         call.demand(index, wanted, rank == 0 ? "a scalar" : "an array of rank " + std::to_string(rank));
}

bool checkUse(const IntrinsicReference& call, size_t index, const IntrinsicDummy& dummy) {
  const Expr& argument = *call[index];
  const bool isNull = llvm::isa<typed::Null>(argument);
  if (dummy.use == Use::Inquired && !(isNull && dummy.ranks == Ranks::Array)) return true;
  if (isAssumedSize(argument)) return call.demand(index, "an array of known size", "an assumed-size array");
  if (isNull) return call.demand(index, "a value", "a null pointer");
  return dummy.use == Use::Value || requireDefinable(call.context, argument, "let an intrinsic change");
}

/// The characters of a call have one kind. Those that go to the system or name something have the default
/// one.
bool checkCharacterKind(const IntrinsicReference& call, size_t index) {
  const Intrinsic intrinsic = call.row.intrinsic;
  const Type& type = call[index]->type;
  if (!type.isCharacter() || intrinsic == Intrinsic::Transfer) return true;
  const bool takesAnyType = call.row.dummy(index).categories != only(Category::Character);
  if (!takesAnyType && (asksOutside(intrinsic) || familyOf(intrinsic) == typed::IntrinsicFamily::Image ||
                        intrinsic == Intrinsic::SelectedCharKind))
    return !type.isWideCharacter() || call.demand(index, "a default character", toText(type));
  return !call[0] || !call[0]->type.isCharacter() || sameType(type, call[0]->type) ||
         call.demand(index, std::string("of the kind of '") + call.row.slots[0].name + "'", toText(type));
}

bool checkMatch(IntrinsicReference& call, size_t index, const IntrinsicDummy& dummy) {
  const Expr& argument = *call[index];
  const Type& first = call[0] ? call[0]->type : argument.type;
  auto unlike = [&](const std::string& wanted) {
    return call.demand(index, wanted + ", like '" + call.row.slots[0].name + "'", toText(argument.type));
  };
  switch (dummy.match) {
  case Match::Free: return true;
  case Match::Same: {
    const bool fits =
        (dummy.use == Use::Changed ? typed::isCompatible : typed::sameType)(argument.type, first);
    return (fits && !lengthsDiffer(first, argument.type)) || unlike(toText(first));
  }
  case Match::Widest:
  case Match::Narrowed:
    return first.category == argument.type.category || first.isBoz() || argument.type.isBoz() ||
           unlike(describe(only(first.category)));
  case Match::Kind:
    if (!argument.value && !dependsOnError(argument)) {
      const typed::Constant* value = requireConstant(call.context, argument, call.subject(index));
      if (!value) return false;
      call.arguments[index] = makeLiteral(call.context, argument.range, value);
    }
    return true;
  case Match::Dimension: {
    const auto dimension = constantInteger(&argument);
    const int rank = isAssumedRank(*call[0]) ? runtime::maximumRank : call[0]->rank();
    return !dimension || (*dimension >= 1 && *dimension <= rank) ||
           call.demand(index, rank == 1 ? "1" : "from 1 to " + std::to_string(rank),
                       std::to_string(*dimension));
  }
  }
  llvm_unreachable("unknown match");
}

void castKinds(IntrinsicReference& call) {
  Type widest;
  for (auto [index, argument] : llvm::enumerate(call.arguments))
    if (argument && call.row.dummy(index).match == Match::Widest && !argument->type.isBoz() &&
        argument->type.kind > widest.kind)
      widest = argument->type;
  if (widest.isNone()) widest = call.context.defaultInteger();

  for (auto [index, argument] : llvm::enumerate(call.arguments)) {
    const Match match = call.row.dummy(index).match;
    if (!argument || (match != Match::Widest && match != Match::Narrowed)) continue;
    const Type wanted = match == Match::Widest ? widest : call[0]->type;
    if (!sameType(argument->type, wanted)) argument = convert(call.context, argument, wanted);
  }
}

} // namespace

std::string IntrinsicReference::subject(size_t index) const {
  const std::string dummy = isVariadic(row) ? "a" + std::to_string(index + 1) : row.dummy(index).name;
  return "argument '" + dummy + "' of '" + name.str() + "'";
}

bool IntrinsicReference::demand(size_t index, StringRef requirement, StringRef found) const {
  const Range where = (*this)[index] ? (*this)[index]->range : range;
  return found.empty() ? reject(where, unmetRequirement, subject(index), requirement)
                       : reject(where, wrongArgument, subject(index), requirement, found);
}

bool isAssumedSize(const Expr& expr) {
  const auto* name = llvm::dyn_cast<typed::Name>(&expr);
  return name && name->symbol->shape == typed::ShapeKind::AssumedSize;
}

bool associateArguments(IntrinsicReference& call, Actuals actuals) {
  bool hasKeywords = false;
  for (const Actual& actual : actuals) {
    if (!actual.value) return call.reject(actual.range, alternateReturnToIntrinsic, call.name);
    hasKeywords |= !actual.keyword.text.empty();
  }
  const auto dummies = call.row.dummies();
  const auto skipped = skippedDimension(call.row, actuals);
  if (hasKeywords || skipped || (actuals.size() > dummies.size() && !isVariadic(call.row))) {
    if (!associateByKeyword(call, actuals, skipped)) return false;
  } else {
    for (const Actual& actual : actuals) call.arguments.push_back(actual.value);
  }
  for (auto [index, dummy] : llvm::enumerate(dummies))
    if (!dummy.isOptional && !call[index])
      return call.reject(call.range, missingArgument, call.subject(index));
  return true;
}

bool fitsRow(const IntrinsicRow& row, Actuals actuals) {
  if (llvm::any_of(actuals, [](const Actual& actual) { return !actual.keyword.text.empty(); })) return true;
  if (actuals.size() > row.dummies().size()) return false;
  return llvm::all_of(llvm::enumerate(row.dummies()), [&](const auto& each) {
    const IntrinsicDummy& dummy = each.value();
    if (each.index() >= actuals.size()) return dummy.isOptional;
    const Expr* value = actuals[each.index()].value;
    return value &&
           (value->isError() ||
            ((dummy.categories & only(isProcedure(*value) ? Category::None : value->type.category)) &&
             !unmetRank(dummy.ranks, value->rank())));
  });
}

bool checkArguments(IntrinsicReference& call) {
  for (size_t index = 0; index < call.arguments.size(); ++index) {
    if (!call[index] || call[index]->isError()) continue;
    const IntrinsicDummy& dummy = call.row.dummy(index);
    if (isAssumed(*call[index]) && !checkAssumedArgument(call, index)) return false;
    if (!checkCategory(call, index, dummy) || !checkRank(call, index, dummy) ||
        !checkUse(call, index, dummy) || !checkCharacterKind(call, index) || !checkMatch(call, index, dummy))
      return false;
  }
  castKinds(call);
  return !hasUnknownOperand(call);
}

bool hasUnknownOperand(const IntrinsicReference& call) {
  for (auto [index, argument] : llvm::enumerate(call.arguments))
    if (argument && argument->isError() && call.row.dummy(index).match != Match::Kind) return true;
  return call.row.intrinsic == Intrinsic::Kind && call[0]->type.hasUnknownKind;
}

} // namespace ufort::sema
