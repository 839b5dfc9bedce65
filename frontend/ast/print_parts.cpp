#include "frontend/ast/print_parts.h"

#include <llvm/Support/ErrorHandling.h>

namespace ufort::ast::printing {
namespace {

using llvm::cast;

std::string showString(const StringLiteral& literal) {
  if (literal.isHollerith) return std::to_string(literal.value.text.size()) + "h" + literal.value.text.str();
  std::string text = wrap("", show(literal.kindParameter), "_") + '"';
  for (char c : literal.value.text) text.append(c == '"' ? 2 : 1, c);
  return text + '"';
}

std::string showReal(const RealLiteral& literal) {
  std::string text = literal.text.str();
  if (literal.exponentLetter != 0) text[text.find('e')] = literal.exponentLetter;
  return text + wrap("_", show(literal.kindParameter));
}

} // namespace

std::string show(const Expr* expr) {
  if (!expr) return "";
  switch (expr->kind) {
  case ExprKind::IntegerLiteral:
    return cast<IntegerLiteral>(expr)->digits.str() +
           wrap("_", show(cast<IntegerLiteral>(expr)->kindParameter));
  case ExprKind::RealLiteral: return showReal(*cast<RealLiteral>(expr));
  case ExprKind::ComplexLiteral:
    return "(" + show(cast<ComplexLiteral>(expr)->real) + ", " + show(cast<ComplexLiteral>(expr)->imaginary) +
           ")";
  case ExprKind::LogicalLiteral:
    return (cast<LogicalLiteral>(expr)->value ? ".true." : ".false.") +
           wrap("_", show(cast<LogicalLiteral>(expr)->kindParameter));
  case ExprKind::StringLiteral: return showString(*cast<StringLiteral>(expr));
  case ExprKind::BozLiteral: {
    const auto* boz = cast<BozLiteral>(expr);
    return wrap(boz->radix == 2 ? "b'" : boz->radix == 8 ? "o'" : "z'", boz->digits.str(), "'");
  }
  case ExprKind::NameRef: return show(cast<NameRef>(expr)->name);
  case ExprKind::Apply: return show(cast<Apply>(expr)->base) + "(" + list(cast<Apply>(expr)->arguments) + ")";
  case ExprKind::Component:
    return show(cast<Component>(expr)->base) + "%" + show(cast<Component>(expr)->name);
  case ExprKind::Coindexed:
    return show(cast<Coindexed>(expr)->base) + "[" + list(cast<Coindexed>(expr)->cosubscripts) + "]";
  case ExprKind::Unary:
    return "(" + cast<Unary>(expr)->op.spelling.str() + show(cast<Unary>(expr)->operand) + ")";
  case ExprKind::Binary: {
    const auto* binary = cast<Binary>(expr);
    return "(" + show(binary->left) + " " + binary->op.spelling.str() + " " + show(binary->right) + ")";
  }
  case ExprKind::Paren: return "(" + show(cast<Paren>(expr)->inner) + ")";
  case ExprKind::ArrayConstructor:
    return "[" + wrap("", show(cast<ArrayConstructor>(expr)->type), " :: ") +
           list(cast<ArrayConstructor>(expr)->items) + "]";
  case ExprKind::ImpliedDo: {
    const auto* loop = cast<ImpliedDo>(expr);
    return "(" + list(loop->items) + ", " + wrap("", show(loop->type), " :: ") + show(loop->control) + ")";
  }
  case ExprKind::Triplet: {
    const auto* triplet = cast<Triplet>(expr);
    return show(triplet->lower) + ":" + show(triplet->upper) + wrap(":", show(triplet->stride));
  }
  case ExprKind::Star: return "*";
  case ExprKind::LabelRef: return "*" + show(cast<LabelRef>(expr)->label);
  case ExprKind::InvalidExpr: return "<invalid>";
  }
  llvm_unreachable("unknown kind of expression");
}

std::string show(const TypeSpec* type) {
  constexpr const char* keywords[] = {"integer",        "real",    "double precision", "complex",
                                      "double complex", "logical", "character"};
  if (!type) return "";
  if (type->keyword == TypeKeyword::Derived)
    return (type->isPolymorphic ? "class(" : "type(") + (type->derived ? show(type->derived) : "*") + ")";
  return keywords[static_cast<size_t>(type->keyword)] +
         (type->byteSize != 0 ? "*" + std::to_string(type->byteSize) : "") +
         wrap("(len=", show(type->length), ")") + wrap("(kind=", show(type->kind), ")");
}

std::string show(const Name& name) { return name.text.str(); }
std::string show(const Label& label) { return label ? std::to_string(label.value) : ""; }
std::string show(const Argument& argument) {
  return wrap("", show(argument.keyword), "=") + show(argument.value);
}

std::string show(const LoopControl& control) {
  return show(control.variable) + " = " + show(control.first) + ", " + show(control.last) +
         wrap(", ", show(control.step));
}

std::string show(const ConcurrentHeader& header) {
  auto showIndex = [](const LoopControl& index) {
    return show(index.variable) + " = " + show(index.first) + ":" + show(index.last) +
           wrap(":", show(index.step));
  };
  return "(" + wrap("", show(header.type), " :: ") + list(header.controls, showIndex) +
         wrap(", ", show(header.mask)) + ")";
}

std::string show(const Dimension& dimension) {
  if (dimension.isAssumedRank) return "..";
  return dimension.upper && !dimension.lower ? show(dimension.upper)
                                             : show(dimension.lower) + ":" + show(dimension.upper);
}

std::string show(const Attribute& attribute) {
  constexpr const char* intents[] = {"in", "out", "inout"};
  std::string detail = attribute.kind == AttributeKind::Intent
                           ? intents[static_cast<size_t>(attribute.intent)]
                           : list(attribute.shape) + show(attribute.value);
  return llvm::StringRef(toText(attribute.kind)).lower() + wrap("(", detail, ")");
}

std::string show(const DataValue& value) { return wrap("", show(value.repeat), "*") + show(value.value); }

std::string show(const Entity& entity) {
  if (entity.isCommonBlock) return "/" + show(entity.name) + "/";
  return show(entity.name) + wrap("(", list(entity.shape), ")") + wrap("[", list(entity.coshape), "]") +
         wrap("*", show(entity.suffix)) +
         wrap(entity.initializesPointer ? " => " : " = ", show(entity.initializer)) +
         wrap(" /", list(entity.dataValues), "/");
}

std::string show(const GenericSpec& generic) { return show(generic.name); }

std::string show(const Signature& signature) {
  return show(signature.name) + wrap("(", list(signature.dummies), ")") +
         wrap(" result(", show(signature.result), ")") + wrap(", ", show(signature.type)) +
         wrap(", ", list(signature.attributes));
}

} // namespace ufort::ast::printing
