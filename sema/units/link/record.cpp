// A record is one line of JSON:
//
//   {"version": 1, "inferred": BOOL, "defines": [PROCEDURE...], "calls": [PROCEDURE...], "finds":
//   [FINDING...]}
//
// A procedure is {"symbol": LINK NAME, "name": NAME, "declares": BOOL, "parts": [PART...]}. Its parts are the
// result and then the arguments, each {"name": NAME, "at": PLACE, "unit": UNIT} or null.
#include "sema/calls/external_calls.h"
#include "sema/units/inference/inference.h"
#include "sema/units/link/exchange.h"
#include "sema/units/link/link.h"
#include "sema/units/rules/externals.h"
#include "sema/units/state.h"

#include <set>

namespace ufort::sema {
namespace {

namespace json = llvm::json;

class RecordWriter {
public:
  RecordWriter(Context& context, llvm::raw_ostream& text)
      : context(context), inference(context.units->inference),
        checker(inference ? *inference : context.units->checker),
        solver(inference ? inference->firmSolver() : checker.solver), out(text) {}

  /// Returns whether the record says anything.
  bool write(const typed::Program& program) {
    const auto definitions = externalDefinitions(program);
    out.object([&] {
      out.attribute("version", recordVersion);
      out.attribute("inferred", inference != nullptr);
      out.attributeArray("defines", [&] {
        for (const typed::Procedure* procedure : program.procedures) {
          if (!definitions.contains(procedure->symbol->linkName)) continue;
          writeDefinition(*procedure);
          for (const typed::Procedure* entry : procedure->entries) writeDefinition(*entry);
        }
      });
      out.attributeArray("calls", [&] {
        for (const Signature& call : calls())
          if (!definitions.contains(typed::lastSymbol(*call.call->callee)->linkName)) writeCall(call);
      });
      out.attributeArray("finds", [&] {
        for (const Finding& finding : inference ? inference->sharedFindings() : std::vector<Finding>()) {
          out.object([&] { writeFinding(out, checker.measures, finding); });
          saysAnything = true;
        }
      });
    });
    return saysAnything;
  }

private:
  std::vector<Signature> calls() {
    if (inference) return inference->externalCalls();
    std::vector<Signature> signatures;
    for (const typed::Call* call : callsOfExternals(context)) {
      llvm::SmallVector<Operand, 8> actuals;
      for (const typed::Expr* argument : call->arguments)
        actuals.push_back(argument ? checker.operand(*argument) : Operand{});
      signatures.push_back(signatureOfCall(*call, actuals, checker.unitOf(*call)));
    }
    return signatures;
  }

  void writePart(const Measure* unit, llvm::StringRef name, Range range) {
    if (!unit || !unit->isUnit()) return out.value(nullptr);
    out.object([&] {
      if (!name.empty()) out.attribute("name", name);
      out.attribute("at", placeOf(context.sources, range));
      writeMeasure(out, checker.measures, "unit", solver.readable(unit));
    });
  }

  void writeProcedure(const typed::Symbol& symbol, bool declares, llvm::function_ref<void()> parts) {
    saysAnything = true;
    out.object([&] {
      out.attribute("symbol", json::isUTF8(symbol.linkName) ? symbol.linkName : "");
      out.attribute("name", symbol.spelling);
      if (declares) out.attribute("declares", true);
      out.attributeArray("parts", parts);
    });
  }

  void writeDefinition(const typed::Procedure& procedure) {
    if (!inference && !declaresUnits(procedure)) return;
    Instance instance(checker, {procedure.symbol, &procedure});
    writeProcedure(*procedure.symbol, declaresUnits(procedure), [&] {
      for (int position = Callee::result; position < std::ssize(procedure.dummies); ++position) {
        const typed::Symbol* entity = instance.callee.entity(position);
        if (entity && !entity->isProcedure())
          writePart(instance.unitAt(position), entity->spelling, entity->range);
        else
          out.value(nullptr);
      }
    });
  }

  /// Of the calls of one procedure that have the same units, the first speaks for all.
  void writeCall(const Signature& signature) {
    const typed::Call& call = *signature.call;
    const typed::Symbol& symbol = *typed::lastSymbol(*call.callee);
    std::vector<const Measure*> units{signature.result};
    llvm::append_range(units, signature.arguments);
    for (const Measure*& unit : units) unit = unit && unit->isUnit() ? solver.resolve(unit) : nullptr;
    if (llvm::count(units, nullptr) == std::ssize(units) || !written.emplace(symbol.linkName, units).second)
      return;
    writeProcedure(symbol, false, [&] {
      writePart(signature.result, "", call.range);
      for (const auto [unit, argument] : llvm::zip(signature.arguments, call.arguments))
        writePart(unit, "", argument ? argument->range : Range{});
    });
  }

  Context& context;
  Inference* inference;
  UnitChecker& checker;
  UnitSolver& solver;
  json::OStream out;
  std::set<std::pair<llvm::StringRef, std::vector<const Measure*>>> written;
  bool saysAnything = false;
};

} // namespace

Signature signatureOfCall(const typed::Call& call, llvm::ArrayRef<Operand> actuals, const Measure* result) {
  Signature signature{&call, {}, call.type.isNumeric() ? result : nullptr};
  for (const Operand& actual : actuals) {
    const bool isNumber = actual.expr && actual.expr->type.isNumeric() && !typed::isProcedure(*actual.expr);
    signature.arguments.push_back(isNumber ? actual.unit : nullptr);
  }
  return signature;
}

std::string unitRecord(Context& context, const typed::Program& program) {
  std::string record;
  llvm::raw_string_ostream text(record);
  return RecordWriter(context, text).write(program) ? record + '\n' : "";
}

} // namespace ufort::sema
