// An expression is `(KIND type rank ...)`.
#include "sema/modules/gfortran/expressions.h"

#include "sema/intrinsics/intrinsics.h"
#include "sema/typed/numeric_model.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema::gfortran {
namespace {

using llvm::StringRef;

constexpr std::pair<StringRef, StringRef> operators[] = {
    {"UPLUS", "+"},    {"UMINUS", "-"},   {"NOT", ".not."}, {"PARENTHESES", ""}, {"PLUS", "+"},
    {"MINUS", "-"},    {"TIMES", "*"},    {"DIVIDE", "/"},  {"POWER", "**"},     {"CONCAT", "//"},
    {"AND", ".and."},  {"OR", ".or."},    {"EQV", ".eqv."}, {"NEQV", ".neqv."},  {"EQ", "=="},
    {"NE", "/="},      {"GT", ">"},       {"GE", ">="},     {"LT", "<"},         {"LE", "<="},
    {"EQ_SIGN", "=="}, {"NE_SIGN", "/="}, {"GT_SIGN", ">"}, {"GE_SIGN", ">="},   {"LT_SIGN", "<"},
    {"LE_SIGN", "<="}};

std::string suffixOf(uint32_t kind) { return kind == 4 ? "" : "_" + std::to_string(kind); }

std::string listOf(llvm::ArrayRef<std::string> items) { return llvm::join(items, ", "); }

/// A structure that leaves components out can only be the default of their type.
bool isPartial(const Contents& contents, Node value) {
  const Entity* type = value[0].is("STRUCTURE") ? contents.find(TypeSpec{value[1]}.number()) : nullptr;
  return type && llvm::any_of(llvm::zip(type->components, value[3].items()), [&](const auto& pair) {
           const auto& [component, item] = pair;
           return item[0].isEmpty() ? !component->isIndirect() : isPartial(contents, item[0]);
         });
}

} // namespace

bool isKnownType(TypeSpec type) {
  if (type.is("INTEGER") || type.is("LOGICAL"))
    return llvm::is_contained(typed::integerKinds, int64_t{type.number()});
  if (type.is("REAL") || type.is("COMPLEX")) return typed::findRealModel(type.number()) != nullptr;
  return type.is("CHARACTER") && (type.number() == 1 || type.number() == 4);
}

bool hasOwnDefault(const Contents& contents, const Entity& component) {
  return !component.value.isEmpty() && !component.has("ALLOCATABLE") && !isPartial(contents, component.value);
}

bool hasVaryingResult(const Contents& contents, const Entity& procedure) {
  if (!procedure.has("FUNCTION")) return false;
  const Entity& result = contents.resultOf(procedure);
  for (size_t dimension = 0; dimension < result.shape.rank(); ++dimension)
    if (!isConstant(result.shape.lower(dimension)) || !isConstant(result.shape.upper(dimension))) return true;
  return !isConstant(result.type.length());
}

std::string ExpressionWriter::fail() {
  failed = true;
  return "";
}

std::string ExpressionWriter::nameOf(uint32_t number) {
  const Entity* entity = contents.find(number);
  const std::string name = entity ? namer(*entity) : "";
  return name.empty() ? fail() : name;
}

std::string ExpressionWriter::writeType(TypeSpec type, StringRef length) {
  if (type.is("DERIVED")) return "type(" + nameOf(type.number()) + ")";
  if (type.is("ASSUMED")) return "type(*)";
  if (!isKnownType(type)) return fail();
  const std::string kind = std::to_string(type.number());
  if (type.is("CHARACTER")) return "character(" + length.str() + (kind == "1" ? "" : ", " + kind) + ")";
  return type.node[0].text().lower() + "(" + kind + ")";
}

std::string ExpressionWriter::write(Node expr) {
  const TypeSpec type{expr[1]};
  if (expr[0].is("CONSTANT")) return isKnownType(type) ? writeConstant(type, expr) : fail();
  if (expr[0].is("ARRAY")) return writeArray(type, expr);
  if (expr[0].is("OP")) return writeOperation(expr);
  if (expr[0].is("FUNCTION")) return writeCall(type, expr);
  if (expr[0].is("NULL")) return callIntrinsic("null", {});
  if (expr[0].is("VARIABLE")) {
    std::string text = nameOf(expr[3].number());
    for (const Node& reference : expr[4].items()) text += writeReference(reference);
    return text;
  }
  const Entity* derived = expr[0].is("STRUCTURE") ? contents.find(type.number()) : nullptr;
  if (!derived) return fail();
  std::vector<std::string> values;
  writeComponents(*derived, expr, values);
  return nameOf(type.number()) + "(" + listOf(values) + ")";
}

std::string ExpressionWriter::writeConstant(TypeSpec type, Node expr) {
  const uint32_t kind = type.number();
  if (type.is("LOGICAL")) return (expr[3].is("0") ? ".false." : ".true.") + suffixOf(kind);
  if (type.is("CHARACTER")) return writeString(expr[4].text(), kind);
  if (type.is("REAL")) return writeReal(expr[3].text(), kind);
  if (type.is("COMPLEX"))
    return callIntrinsic(
        "cmplx", {writeReal(expr[3].text(), kind), writeReal(expr[4].text(), kind), std::to_string(kind)});
  StringRef digits = expr[3].text();
  const bool isNegative = digits.consume_front("-");
  llvm::APInt size;
  if (digits.getAsInteger(10, size)) return fail();
  if (!isNegative) return digits.str() + suffixOf(kind);
  // The lowest integer of a kind is not the negative of any.
  if (size.getActiveBits() == 8 * kind)
    return "(-" + llvm::toString(size - 1, 10, false) + suffixOf(kind) + " - 1" + suffixOf(kind) + ")";
  return "(-" + digits.str() + suffixOf(kind) + ")";
}

// `-0.18@2` is in base 16, its exponent too.
std::string ExpressionWriter::writeReal(StringRef digits, uint32_t kind) {
  const typed::RealModel* model = typed::findRealModel(kind);
  if (!model) return fail();
  const llvm::fltSemantics& format = model->format();
  const bool isNegative = digits.consume_front("-");
  llvm::APFloat value(format);
  if (digits == "@Inf@" || digits == "@NaN@") {
    value = digits == "@Inf@" ? llvm::APFloat::getInf(format, isNegative) : llvm::APFloat::getQNaN(format);
    return callIntrinsic(
        "real", {"z'" + llvm::toString(value.bitcastToAPInt(), 16, false) + "'", std::to_string(kind)});
  }
  const auto [fraction, power] = digits.split('@');
  int16_t exponent = 0;
  if (power.getAsInteger(10, exponent) || fraction.size() > 64) return fail();
  const std::string hexadecimal = "0x" + fraction.str() + "p" + std::to_string(4 * exponent);
  if (llvm::errorToBool(
          value.convertFromString(hexadecimal, llvm::APFloat::rmNearestTiesToEven).takeError()) ||
      !value.isFinite())
    return fail();
  llvm::SmallString<48> decimal;
  value.toString(decimal, /*FormatPrecision=*/0, /*FormatMaxPadding=*/0);
  return ((isNegative ? "(-" : "") + decimal + "_" + std::to_string(kind) + (isNegative ? ")" : "")).str();
}

// A backslash is doubled, and what cannot be printed is `\U` and eight hexadecimal digits.
std::string ExpressionWriter::writeString(StringRef text, uint32_t kind) {
  const std::string opening = kind == 1 ? "'" : "4_'";
  std::string written = opening;
  while (!text.empty()) {
    uint32_t code = 0;
    if (text.consume_front("\\U")) {
      if (text.size() < 8 || text.take_front(8).getAsInteger(16, code)) return fail();
      text = text.drop_front(8);
      written +=
          "'//" + callIntrinsic("char", {std::to_string(code) + "_8", std::to_string(kind)}) + "//" + opening;
    } else if (llvm::isPrint(text.front())) {
      written += text.front();
      text = text.drop_front(text.starts_with("\\\\") ? 2 : 1);
    } else {
      return fail();
    }
  }
  return written + "'";
}

// `(ARRAY type rank ((item iterator)...) (extent...))`
std::string ExpressionWriter::writeArray(TypeSpec type, Node expr) {
  std::vector<std::string> items;
  for (const Node& item : expr[3].items()) items.push_back(item[1].isEmpty() ? write(item[0]) : fail());
  std::string opening = "[";
  if (type.is("CHARACTER") && !type.length().isEmpty())
    opening += writeType(type, write(type.length())) + " :: ";
  else if (items.empty())
    opening += (type.is("DERIVED") ? nameOf(type.number()) : writeType(type, "0")) + " ::";
  const std::string vector = opening + listOf(items) + "]";
  if (expr[2].number() <= 1) return vector;
  std::vector<std::string> extents;
  for (const Node& extent : expr[4].items())
    extents.push_back(llvm::all_of(extent.text(), llvm::isDigit) ? extent.text().str() : fail());
  return extents.size() == expr[2].number() ? callIntrinsic("reshape", {vector, "[" + listOf(extents) + "]"})
                                            : fail();
}

void ExpressionWriter::writeComponents(const Entity& type, Node structure, std::vector<std::string>& values) {
  failed |= type.components.size() != structure[3].items().size();
  for (const auto [component, item] : llvm::zip(type.components, structure[3].items())) {
    const bool isParent = type.isExtension() && component == type.components.front();
    if (const Entity* parent = isParent ? contents.find(component->type.number()) : nullptr)
      writeComponents(*parent, item[0], values);
    else
      values.push_back(item[0].isEmpty() && component->isIndirect() ? callIntrinsic("null", {})
                                                                    : write(item[0]));
  }
}

// `(OP type rank operator operand [operand] ())`
std::string ExpressionWriter::writeOperation(Node expr) {
  const auto* found = llvm::find_if(operators, [&](const auto& entry) { return expr[3].is(entry.first); });
  if (found == std::end(operators)) return fail();
  if (expr[5].isEmpty()) return "(" + found->second.str() + write(expr[4]) + ")";
  return "(" + write(expr[4]) + " " + found->second.str() + " " + write(expr[5]) + ")";
}

// `(FUNCTION type rank symbol ((keyword argument)...) name how callee)`
std::string ExpressionWriter::writeCall(TypeSpec type, Node expr) {
  const bool isIntrinsic = expr[6].is("0");
  const Entity* callee = contents.find(expr[expr[6].is("1") ? 7 : 3].number());
  if (!callee || expr[6].is("2")) return fail();
  const StringRef name = !isIntrinsic                        ? ""
                         : isIntrinsicFunction(callee->name) ? callee->name
                                                             : expr[7].text();
  std::vector<std::string> arguments;
  bool isAfterGap = false;
  for (const auto [index, argument] : llvm::enumerate(expr[4].items())) {
    isAfterGap |= argument[1].isEmpty();
    if (argument[1].isEmpty()) continue;
    // The arguments are in the order of the dummies, and mostly have no keywords.
    const Entity* dummy = isIntrinsic ? nullptr : contents.find(callee->dummies[index].number());
    const bool isKind =
        index + 1 == expr[4].items().size() &&
        llvm::is_contained({"count", "index", "lbound", "scan", "size", "ubound", "verify"}, name);
    const StringRef keyword = dummy ? dummy->name : isKind ? "kind" : argument[0].text();
    failed |= isAfterGap && !isFortranName(keyword);
    arguments.push_back((isAfterGap ? keyword.str() + "=" : "") + write(argument[1]));
  }
  if (!isIntrinsic) return nameOf(expr[expr[6].is("1") ? 7 : 3].number()) + "(" + listOf(arguments) + ")";
  if (!name.starts_with("__convert_")) return callIntrinsic(name, arguments);
  arguments.push_back(std::to_string(type.number()));
  return callIntrinsic(type.is("INTEGER")   ? "int"
                       : type.is("REAL")    ? "real"
                       : type.is("LOGICAL") ? "logical"
                                            : "",
                       arguments);
}

std::string ExpressionWriter::callIntrinsic(StringRef name, llvm::ArrayRef<std::string> arguments) {
  return isIntrinsicFunction(name) && !contents.hidesIntrinsic(name)
             ? name.str() + "(" + listOf(arguments) + ")"
             : fail();
}

// `(COMPONENT type component)`, `(SUBSTRING first last ...)`, or `(ARRAY (kind rank subscripts... codes...))`
std::string ExpressionWriter::writeReference(Node reference) {
  const auto optional = [&](Node expr) { return expr.isEmpty() ? "" : write(expr); };
  if (reference[0].is("SUBSTRING")) return "(" + optional(reference[1]) + ":" + optional(reference[2]) + ")";
  if (const Entity* component = reference[0].is("COMPONENT") ? contents.find(reference[2].number()) : nullptr)
    return isFortranName(component->name) ? "%" + component->name.str() : fail();
  const Node array = reference[1];
  const size_t rank = array[1].number();
  if (!reference[0].is("ARRAY") || rank > array.items().size()) return fail();
  if (array[0].is("FULL")) return "";
  std::vector<std::string> subscripts;
  for (size_t axis = 0; axis < rank; ++axis) {
    constexpr uint32_t triplet = 2;
    const size_t at = 2 + (array[0].is("SECTION") ? 3 * axis : axis);
    if (!array[0].is("SECTION") || array[2 + 3 * rank + axis].number() != triplet)
      subscripts.push_back(write(array[at]));
    else
      subscripts.push_back(optional(array[at]) + ":" + optional(array[at + 1]) +
                           (array[at + 2].isEmpty() ? "" : ":" + write(array[at + 2])));
  }
  return "(" + listOf(subscripts) + ")";
}

} // namespace ufort::sema::gfortran
