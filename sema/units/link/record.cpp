// A record is one line of JSON:
//
//   {"version": 1, "inferred": BOOL, "defines": [PROCEDURE...], "calls": [PROCEDURE...], "finds":
//   [FINDING...], ...}
//
// A procedure is {"symbol": LINK NAME, "name": NAME, "declares": BOOL, "parts": [PART...]}. Its parts are the
// result and then the arguments, each {"name": NAME, "at": PLACE, "unit": UNIT} or null. A part of a SEQUENCE
// or BIND(C) type has "components": [PART...] in place of a unit.
//
// An object may lack any of the other lists:
//
//   "commons"    {"symbol": LINK NAME, "parts": [PART...]}, each part with "begin", "end" and "declares" too
//   "exports"    {"key": MODULE::NAME, "units": FINGERPRINT}
//   "imports"    the same, with "at"
//   "flows"      {"from": SLOT, "to": SLOT}
//   "targets"    a procedure, with "slot"; without "parts" if its definition is to be looked up
//   "indirect"   a call, with "slot"
#include "sema/calls/external_calls.h"
#include "sema/units/inference/inference.h"
#include "sema/units/link/exchange.h"
#include "sema/units/link/fingerprints.h"
#include "sema/units/link/link.h"
#include "sema/units/rules/components.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/indirect.h"
#include "sema/units/rules/rules.h"
#include "sema/units/rules/walk.h"
#include "sema/units/state.h"

#include <llvm/ADT/MapVector.h>

#include <set>

namespace ufort::sema {
namespace {

namespace json = llvm::json;

class RecordWriter {
public:
  RecordWriter(Context& context, llvm::raw_ostream& text)
      : context(context), inference(context.units->inference),
        checker(inference ? *inference : context.units->checker), solver(checker.solver), out(text) {}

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
        for (const typed::Scope* module : program.modules)
          for (const typed::Procedure* procedure : module->contained)
            if (procedure->declaration) writeDefinition(*procedure);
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
      writeCommonBlocks(program);
      writeFingerprints(program);
      writeFlows(findProcedureFlows(program));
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

  /// Writes nothing for no elements.
  template <typename Elements, typename Write>
  void writeList(llvm::StringRef name, const Elements& elements, const Write& writeAttributes) {
    if (elements.empty()) return;
    saysAnything = true;
    out.attributeArray(name, [&] {
      for (const auto& element : elements) out.object([&] { writeAttributes(element); });
    });
  }

  void writeText(llvm::StringRef attribute, llvm::StringRef text) {
    out.attribute(attribute, json::isUTF8(text) ? text.str() : json::fixUTF8(text));
  }

  void writeLabel(llvm::StringRef name, Range range) {
    if (!name.empty()) out.attribute("name", name);
    out.attribute("at", placeOf(context.sources, range));
  }

  void writePart(const Measure* unit, const typed::Type& type, llvm::StringRef name, Range range) {
    if (!canBeRedeclared(type) && (!unit || !unit->isUnit())) return out.value(nullptr);
    out.object([&] {
      writeLabel(name, range);
      if (!canBeRedeclared(type)) return writeMeasure(out, checker.measures, "unit", solver.readable(unit));
      out.attributeArray("components", [&] {
        for (const typed::Symbol* component : numericComponents(type)) {
          const Measure* plain = inference ? nullptr : checker.measures.unitless();
          writePart(component->unit ? component->unit : plain, {}, component->spelling, component->range);
        }
      });
    });
  }

  void writeName(const typed::Symbol& procedure) {
    saysAnything = true;
    writeText("symbol", procedure.linkName);
    out.attribute("name", procedure.spelling);
  }

  static bool hasUnitsToCheck(const typed::Procedure& procedure) {
    const auto hasComponents = [](const typed::Symbol* entity) {
      return entity && hasRedeclarableUnits(entity->type);
    };
    return declaresUnits(procedure) || hasComponents(procedure.result) ||
           llvm::any_of(procedure.dummies, hasComponents);
  }

  void writeInterface(const typed::Procedure& procedure) {
    if (declaresUnits(procedure)) out.attribute("declares", true);
    Instance instance(checker, {procedure.symbol, &procedure});
    out.attributeArray("parts", [&] {
      for (int position = Callee::result; position < std::ssize(procedure.dummies); ++position) {
        const typed::Symbol* entity = instance.callee.entity(position);
        if (entity && !entity->isProcedure())
          writePart(checker.published({instance.unitAt(position), nullptr, entity}),
                    hasRedeclarableUnits(entity->type) ? entity->type : typed::Type(), entity->spelling,
                    entity->range);
        else
          out.value(nullptr);
      }
    });
  }

  void writeDefinition(const typed::Procedure& procedure) {
    if (!inference && !hasUnitsToCheck(procedure)) return;
    out.object([&] {
      writeName(*procedure.symbol);
      writeInterface(procedure);
    });
  }

  void writeActuals(const Signature& signature) {
    const typed::Call& call = *signature.call;
    writeName(*typed::lastSymbol(*call.callee));
    out.attributeArray("parts", [&] {
      writePart(signature.result, call.type, "", call.range);
      for (const auto [unit, argument] : llvm::zip(signature.arguments, call.arguments))
        writePart(unit, argument ? argument->type : typed::Type(), "", argument ? argument->range : Range{});
    });
  }

  /// Of the calls of one procedure that have the same units, the first speaks for all.
  void writeCall(const Signature& signature) {
    const typed::Call& call = *signature.call;
    std::vector<const void*> parts;
    const auto add = [&](const Measure* unit, const typed::Expr* part) {
      if (part && canBeRedeclared(part->type))
        parts.push_back(part->type.derived);
      else
        parts.push_back(unit && unit->isUnit() ? solver.resolve(unit) : nullptr);
    };
    add(signature.result, &call);
    for (const auto [unit, argument] : llvm::zip(signature.arguments, call.arguments)) add(unit, argument);
    if (llvm::count(parts, nullptr) != std::ssize(parts) &&
        written.emplace(typed::lastSymbol(*call.callee)->linkName, parts).second)
      out.object([&] { writeActuals(signature); });
  }

  void writeCommonBlocks(const typed::Program& program) {
    llvm::MapVector<llvm::StringRef, Layout<Piece>> blocks;
    const auto addBlocks = [&](const typed::Scope& scope) {
      for (const typed::SharedStorage* storage : scope.sharedStorage) {
        if (!storage->isCommon) continue;
        for (const typed::Symbol* member : storage->members)
          forEachPiece(*member, [&](const Piece& piece) {
            blocks[storage->linkName].place(piece.begin, piece.end, piece, [](const Piece&) {});
          });
      }
    };
    walk(program, {.scope = addBlocks});
    writeList("commons", blocks, [&](const auto& block) {
      writeText("symbol", block.first);
      writeList("parts", block.second.stretches(), [&](const auto& stretch) {
        const Piece& piece = stretch.second.thing;
        writeLabel(piece.name(), piece.variable->range);
        out.attribute("begin", stretch.first);
        out.attribute("end", stretch.second.end);
        if (piece.number->unit) out.attribute("declares", true);
        const Measure* unit = checker.published(checker.operand(*piece.number));
        writeMeasure(out, checker.measures, "unit", unit ? unit : checker.measures.any());
      });
    });
  }

  void writeFingerprints(const typed::Program& program) {
    const auto write = [&](const Fingerprint& fingerprint) {
      out.attribute("key", qualifiedName(fingerprint.entity->owner, fingerprint.entity->name));
      out.attribute("units", fingerprint.text);
    };
    writeList("exports", definedFingerprints(*context.units, program), write);
    writeList("imports", usedFingerprints(*context.units, program), [&](const ImportedUse& use) {
      write(use.fingerprint);
      writeLabel("", use.first);
    });
  }

  void writeFlows(const ProcedureFlows& found) {
    writeList("flows", found.flows, [&](const ProcedureFlows::Flow& flow) {
      writeText("from", flow.from);
      writeText("to", flow.to);
    });
    writeList("targets", found.targets, [&](const ProcedureFlows::Target& target) {
      writeText("slot", target.slot);
      writeName(*target.procedure);
      const typed::Procedure* interface = target.procedure->procedure();
      if (!inference && interface && hasUnitsToCheck(*interface)) writeInterface(*interface);
    });
    // Inference gives a dummy procedure or a pointer unknowns of its own.
    if (inference) return;
    writeList("indirect", found.calls, [&](const ProcedureFlows::Call& one) {
      llvm::SmallVector<Operand, 8> actuals;
      for (const typed::Expr* argument : one.call->arguments)
        actuals.push_back({argument ? unitAtIndirectCall(checker, *argument) : nullptr, argument});
      writeText("slot", one.slot);
      writeActuals(signatureOfCall(*one.call, actuals, unitAtIndirectCall(checker, *one.call)));
    });
  }

  Context& context;
  Inference* inference;
  UnitChecker& checker;
  UnitSolver& solver;
  json::OStream out;
  std::set<std::pair<llvm::StringRef, std::vector<const void*>>> written;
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
