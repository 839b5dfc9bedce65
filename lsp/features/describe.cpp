#include "lsp/features/describe.h"

#include "sema/syntax_of.h"
#include "sema/units/documentation/comment_text.h"

#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Symbol;
using typed::SymbolKind;

constexpr std::pair<Attribute, const char*> attributeWords[] = {{Attribute::Allocatable, "allocatable"},
                                                                {Attribute::Pointer, "pointer"},
                                                                {Attribute::Target, "target"},
                                                                {Attribute::Contiguous, "contiguous"},
                                                                {Attribute::Value, "value"},
                                                                {Attribute::Optional, "optional"},
                                                                {Attribute::Protected, "protected"},
                                                                {Attribute::Volatile, "volatile"}};

bool isData(const Symbol& symbol) {
  return llvm::is_contained({SymbolKind::Variable, SymbolKind::NamedConstant, SymbolKind::Component},
                            symbol.kind);
}

/// Source text, unless it is too long for one line.
std::string brief(Snapshot& snapshot, Range range) {
  constexpr size_t longest = 60;
  const StringRef text = snapshot.sources.text(range);
  return text.empty() || text.contains('\n') || text.size() > longest ? "..." : text.str();
}

const char* intentText(typed::Intent intent) {
  switch (intent) {
  case typed::Intent::Unspecified: return "";
  case typed::Intent::In: return ", intent(in)";
  case typed::Intent::Out: return ", intent(out)";
  case typed::Intent::InOut: return ", intent(inout)";
  }
  llvm_unreachable("unknown intent");
}

std::string shapeText(Snapshot& snapshot, const Symbol& symbol) {
  if (symbol.isAssumedRank()) return "(..)";
  std::vector<std::string> dimensions;
  for (const auto& [lower, upper] : symbol.bounds) {
    const bool isAssumedSize = !upper && symbol.shape == typed::ShapeKind::AssumedSize;
    const std::string last = upper ? brief(snapshot, upper->range) : isAssumedSize ? "*" : "";
    dimensions.push_back((lower ? brief(snapshot, lower->range) : "") + (lower || last.empty() ? ":" : "") +
                         last);
  }
  return dimensions.empty() ? "" : "(" + llvm::join(dimensions, ",") + ")";
}

/// ` = 9.81`, for a constant or a unit.
std::string definitionText(Snapshot& snapshot, const Symbol& symbol) {
  const ast::ProgramUnit* unit = symbol.owner ? sema::programUnitSyntax(*symbol.owner) : nullptr;
  for (const ast::Stmt* statement : unit ? unit->statements : ast::Block()) {
    ast::Entities entities;
    if (const auto* declaration = llvm::dyn_cast<ast::TypeDeclaration>(statement))
      entities = declaration->entities;
    if (const auto* parameter = llvm::dyn_cast<ast::Parameter>(statement)) entities = parameter->entities;
    if (const auto* units = llvm::dyn_cast<ast::UnitDeclaration>(statement)) entities = units->entities;
    for (const ast::Entity& entity : entities)
      if (entity.name.text == symbol.name && entity.initializer)
        return " = " + brief(snapshot, entity.initializer->range);
  }
  return "";
}

std::string dataText(Snapshot& snapshot, const Symbol& symbol) {
  const bool isConstant = symbol.kind == SymbolKind::NamedConstant;
  std::string text = toText(symbol.type) + (isConstant ? ", parameter" : "") + intentText(symbol.intent);
  for (const auto& [attribute, word] : attributeWords)
    if (symbol.has(attribute)) (text += ", ") += word;
  return text + " :: " + symbol.spelling.str() + shapeText(snapshot, symbol) +
         (isConstant ? definitionText(snapshot, symbol) : "");
}

std::string procedureText(const Symbol& symbol) {
  const std::string name = symbol.spelling.str();
  const typed::Procedure* procedure = symbol.procedure();
  if (!procedure) return (symbol.type.isNone() ? "" : toText(symbol.type) + ", ") + "external :: " + name;
  if (procedure->kind == typed::ProcedureKind::Program) return "program " + name;
  if (procedure->kind == typed::ProcedureKind::BlockData) return "block data " + name;
  std::vector<StringRef> dummies;
  for (const Symbol* dummy : procedure->dummies) dummies.push_back(dummy ? dummy->spelling : "*");
  const Symbol* result = procedure->result;
  return (procedure->isElemental ? "elemental "
          : procedure->isPure    ? "pure "
                                 : "") +
         std::string(procedure->kind == typed::ProcedureKind::Function ? "function " : "subroutine ") + name +
         "(" + llvm::join(dummies, ", ") + ")" +
         (result && result->name != procedure->symbol->name ? " result(" + result->spelling.str() + ")" : "");
}

/// The comment lines right above a statement, without those that are only rules or directives.
std::string commentAbove(const Span& name) {
  constexpr size_t mostLines = 24;
  const Text& text = name.source->text;
  std::vector<StringRef> lines;
  for (size_t index = text.firstLineOf(text.lineOf(name.text.begin()));
       index-- > 0 && lines.size() < mostLines;) {
    const StringRef comment = text.parts(index).comment.trim();
    if (comment.empty() || comment.starts_with("#") || !text.parts(index).code.empty()) break;
    const StringRef words = comment.drop_front();
    if (!words.starts_with("=") && !words.starts_with("$") && llvm::any_of(words, llvm::isAlpha))
      lines.insert(lines.begin(), words.ltrim("!<> \t"));
  }
  return llvm::join(lines, " ");
}

} // namespace

std::optional<sema::EntityUnit> unitOf(Snapshot& snapshot, const Symbol& symbol) {
  if (!isData(symbol) || !symbol.type.isNumeric()) return std::nullopt;
  sema::EntityUnit unit = snapshot.analysis.solution->unitOf(symbol);
  if (symbol.type.isInteger() && !symbol.unit && (!unit.isKnown() || unit.text == "1")) return std::nullopt;
  return unit;
}

std::string declarationText(Snapshot& snapshot, const Symbol& symbol) {
  const std::string name = symbol.spelling.str();
  switch (symbol.kind) {
  case SymbolKind::Variable:
  case SymbolKind::NamedConstant:
  case SymbolKind::Component:
  case SymbolKind::Association: return dataText(snapshot, symbol);
  case SymbolKind::Procedure: return procedureText(symbol);
  case SymbolKind::Intrinsic: return "intrinsic :: " + name;
  case SymbolKind::Generic: return "interface " + name;
  case SymbolKind::DerivedType: {
    const typed::DerivedType* parent = symbol.derived() ? symbol.derived()->parent : nullptr;
    return (parent ? "type, extends(" + parent->symbol->spelling.str() + ") :: " : "type :: ") + name;
  }
  case SymbolKind::Namelist: return "namelist /" + name + "/";
  case SymbolKind::Unit: return "unit :: " + name + definitionText(snapshot, symbol);
  case SymbolKind::Error:
  case SymbolKind::Ambiguous: return name;
  }
  llvm_unreachable("unknown symbol");
}

std::string declarationWithUnit(Snapshot& snapshot, const Symbol& symbol) {
  const std::optional<sema::EntityUnit> unit = unitOf(snapshot, symbol);
  const bool isKnown = unit && unit->origin != sema::UnitOrigin::Unknown;
  return declarationText(snapshot, symbol) + (isKnown ? "  ! [" + unit->text + "]" : "");
}

std::string dummyText(const sema::IntrinsicDummy& dummy) {
  return dummy.isOptional ? "[" + std::string(dummy.name) + "]" : dummy.name;
}

std::string declarationText(const sema::IntrinsicRow& row) {
  return row.name + ("(" + llvm::join(llvm::map_to_vector(row.dummies(), dummyText), ", ") + ")");
}

std::string commentOf(Snapshot& snapshot, const Meaning& meaning) {
  const bool isEntity = meaning.symbol && isData(*meaning.symbol);
  const Range name = isEntity ? meaning.symbol->range : declarationOf(snapshot, meaning);
  if (!name.isValid()) return "";
  if (!isEntity)
    if (std::string above = commentAbove(*snapshot.spanOf(name)); !above.empty()) return above;
  const auto comments = sema::commentsOf(snapshot.sources, name);
  return comments.empty() ? "" : comments.front().text().str();
}

std::pair<protocol::SymbolKind, protocol::CompletionItemKind> kindsOf(const Symbol& symbol) {
  using InOutline = protocol::SymbolKind;
  using InList = protocol::CompletionItemKind;
  switch (symbol.kind) {
  case SymbolKind::Error:
  case SymbolKind::Ambiguous:
  case SymbolKind::Association:
  case SymbolKind::Variable: return {InOutline::Variable, InList::Variable};
  case SymbolKind::NamedConstant: return {InOutline::Constant, InList::Constant};
  case SymbolKind::Component: return {InOutline::Field, InList::Field};
  case SymbolKind::Procedure:
  case SymbolKind::Intrinsic: return {InOutline::Function, InList::Function};
  case SymbolKind::Generic: return {InOutline::Interface, InList::Interface};
  case SymbolKind::DerivedType: return {InOutline::Struct, InList::Struct};
  case SymbolKind::Namelist: return {InOutline::Namespace, InList::Reference};
  case SymbolKind::Unit: return {InOutline::TypeParameter, InList::Unit};
  }
  llvm_unreachable("unknown symbol");
}

} // namespace ufort::lsp
