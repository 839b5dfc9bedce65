// What inference found, as a module file carries it. Each line is a JSON object of one of two kinds:
//
//   {"of": UNKNOWN, "is": UNIT, "at": PLACE}
//   {"calls": PROCEDURE, "need": UNIT, "as": UNIT, "or": UNIT, "reason": N, "subject": TEXT}    see Choice
#include "sema/units/inference/inference.h"
#include "sema/units/link/exchange.h"
#include "sema/units/state.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

namespace json = llvm::json;

void writeLine(llvm::raw_ostream& text, llvm::function_ref<void(json::OStream&)> attributes) {
  json::OStream out(text);
  out.object([&] { attributes(out); });
  text << '\n';
}

} // namespace

Finding Inference::findingOf(const Equation& equation, UnitSolver& solutions) {
  const Unknown* unknown = equation.decided;
  return {unknown, solutions.readable(unknown->alone),
          equation.range.isValid() ? placeOf(context.sources, equation.range)
                                   : adopted.placeOf(equation.left.unit->word()).str()};
}

std::vector<Finding> Inference::sharedFindings() {
  std::vector<Finding> findings;
  for (const Equation& equation : equations.list()) {
    const Unknown* unknown = equation.decided;
    if (!unknown || unknown->key.empty() || unknown->isGeneral) continue;
    if (Finding finding = findingOf(equation, firmSolver()); finding.unit != unknown->alone)
      findings.push_back(std::move(finding));
  }
  return findings;
}

std::string Inference::writeModuleLines(const typed::Scope& module, size_t firstEquation) {
  std::string lines;
  llvm::raw_string_ostream text(lines);
  for (const Equation& equation : llvm::drop_begin(equations.list(), firstEquation))
    if (equation.decided && !equation.decided->key.empty())
      writeLine(text, [&](json::OStream& out) { writeFinding(out, measures, findingOf(equation, solver)); });

  for (const typed::Procedure* procedure : module.contained) {
    const auto left = generalChoices.find(choiceKey(*procedure));
    if (left == generalChoices.end()) continue;
    for (const Choice& choice : left->second)
      writeLine(text, [&](json::OStream& out) {
        out.attribute("calls", left->getKey());
        writeMeasure(out, measures, "need", solver.resolve(choice.given.unit));
        writeMeasure(out, measures, "as", solver.resolve(choice.wanted.unit));
        writeMeasure(out, measures, "or", choice.alternative);
        out.attribute("reason", static_cast<int>(choice.reason));
        out.attribute("subject", choice.subject);
      });
  }
  return lines;
}

void Inference::adoptModuleLines() {
  MeasureReader reader(measures);
  for (const llvm::StringRef line : llvm::split(context.units->adoptedLines, '\n')) {
    // An empty line ends a module, and with it the serial numbers of its unknowns.
    if (line.empty()) reader.forgetAll();
    const std::optional<json::Value> value = llvm::expectedToOptional(json::parse(line));
    const json::Object* object = value ? value->getAsObject() : nullptr;
    if (!object) continue;
    if (const auto procedure = object->getString("calls")) {
      const auto reason =
          std::min(static_cast<Reason>(object->getInteger("reason").value_or(0)), Reason::Undeclared);
      generalChoices[*procedure].push_back({reason,
                                            {reader.read(object->get("as"))},
                                            {reader.read(object->get("need"))},
                                            reader.read(object->get("or")),
                                            object->getString("subject").value_or("").str(),
                                            {}});
      continue;
    }
    const std::optional<Finding> finding = reader.readFinding(*object);
    if (finding && adopted.add(context.diagnostics, solver, *finding) == UnitSolver::Outcome::Decides)
      equations.add({{finding->unknown->alone}, {finding->unit}, {}, solver.decided().back()});
  }
}

} // namespace ufort::sema
