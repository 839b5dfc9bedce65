#include "sema/typed/print.h"

#include "sema/typed/stmt.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::typed {
namespace {

const char* nameOf(ExprKind kind) {
  switch (kind) {
  case ExprKind::Error: return "error";
  case ExprKind::Literal: return "literal";
  case ExprKind::Null: return "null";
  case ExprKind::Name: return "name";
  case ExprKind::Component: return "component";
  case ExprKind::ArrayRef: return "array-ref";
  case ExprKind::Substring: return "substring";
  case ExprKind::ComplexPart: return "complex-part";
  case ExprKind::Unary: return "unary";
  case ExprKind::Binary: return "binary";
  case ExprKind::Cast: return "cast";
  case ExprKind::ImpliedDo: return "implied-do";
  case ExprKind::ArrayConstructor: return "array";
  case ExprKind::StructureConstructor: return "structure";
  case ExprKind::Call: return "call";
  case ExprKind::IntrinsicCall: return "intrinsic";
  case ExprKind::UnitFunction: return "unit-function";
  }
  llvm_unreachable("unknown kind of expression");
}

struct ScalarPrinter {
  llvm::raw_ostream& out;

  void operator()(WideInteger value) const { out << decimalText(value); }
  void operator()(const RealValue& value) const {
    char text[64];
    units::quad::print(text, sizeof text,
                       value.value().bitcastToAPInt().getBitWidth() > 64 ? "%.36g" : "%.17g",
                       toQuad(value.value()));
    out << text;
  }
  void operator()(const ComplexValue& value) const {
    out << '(';
    (*this)(value.real);
    out << ", ";
    (*this)(value.imaginary);
    out << ')';
  }
  void operator()(bool value) const { out << (value ? ".true." : ".false."); }
  void operator()(llvm::StringRef value) const { (out << '"').write_escaped(value) << '"'; }
  void operator()(Structure) const { out << "{...}"; }
};

class Printer {
public:
  Printer(const SourceManager& sources, llvm::raw_ostream& out) : sources(sources), out(out) {}

  void printScope(const Scope& scope, unsigned depth) {
    for (const Symbol* symbol : scope.symbols)
      if (!symbol->type.isNone()) printSymbol(*symbol, depth);
    for (const Procedure* procedure : scope.contained) printProcedure(*procedure, depth);
  }

  void printProcedure(const Procedure& procedure, unsigned depth) {
    line(depth) << "procedure " << procedure.scope->name << '\n';
    printScope(*procedure.scope, depth + 1);
    printBlock(procedure.body, depth + 1);
  }

private:
  llvm::raw_ostream& line(unsigned depth) { return out.indent(2 * depth); }

  /// Enough of the source to recognize a node by.
  llvm::StringRef excerpt(Range range) const {
    constexpr size_t length = 60;
    return range.isValid() ? sources.text(range).take_front(length).split('\n').first : "";
  }

  void printType(const Type& type, llvm::ArrayRef<int64_t> extents) {
    out << " : " << toText(type);
    for (const int64_t extent : extents)
      out << '[' << (extent == unknown ? ":" : std::to_string(extent)) << ']';
  }

  void printValue(const Constant* value) {
    if (value && value->extents.empty()) std::visit(ScalarPrinter{out << " = "}, value->at(0));
  }

  void printSymbol(const Symbol& symbol, unsigned depth) {
    llvm::SmallVector<int64_t> extents;
    for (int dimension = 0; dimension < symbol.rank(); ++dimension)
      extents.push_back(constantExtent(symbol, dimension).value_or(unknown));
    line(depth) << "symbol " << symbol.name;
    printType(symbol.type, extents);
    printValue(symbol.value);
    out << '\n';
  }

  void printExpr(const Expr& expr, unsigned depth) {
    line(depth) << nameOf(expr.kind) << ' ';
    const auto* name = llvm::dyn_cast<Name>(&expr);
    out << (name ? name->symbol->name : excerpt(expr.range));
    printType(expr.type, expr.extents);
    printValue(expr.value);
    out << '\n';
    forEachChild(expr, [&](const Expr& child) { printExpr(child, depth + 1); });
  }

  void printBlock(Block block, unsigned depth) {
    for (const Stmt* stmt : block) {
      line(depth) << "line " << sources.position(stmt->range.begin).line << ": " << excerpt(stmt->range)
                  << '\n';
      forEachChild(
          *stmt, [&](const Expr& expr) { printExpr(expr, depth + 1); },
          [&](Block nested) { printBlock(nested, depth + 1); });
    }
  }

  const SourceManager& sources;
  llvm::raw_ostream& out;
};

} // namespace

void print(const Program& program, const SourceManager& sources, llvm::raw_ostream& out) {
  Printer printer(sources, out);
  for (const Scope* module : program.modules) {
    out << (module->isSubmodule() ? "submodule " : "module ") << module->name << '\n';
    printer.printScope(*module, 1);
  }
  for (const Procedure* procedure : program.procedures) printer.printProcedure(*procedure, 0);
}

} // namespace ufort::typed
