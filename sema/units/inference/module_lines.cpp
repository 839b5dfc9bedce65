// What inference found, as a module file carries it. Each line is a JSON object of one of these kinds:
//
//   {"factor": UNKNOWN, "value": NUMBER, "supplies": N, "angle": BOOL, "or": UNIT}     see Leeway
//   {"of": UNKNOWN, "is": UNIT, "at": PLACE}
//   {"calls": PROCEDURE, "need": UNIT, "as": UNIT, "or": UNIT}     from the first release: one of two units
//
// The lines do not depend on where statements stand, so that editing a body seldom changes them.
#include "sema/units/inference/inference.h"
#include "sema/units/link/exchange.h"
#include "sema/units/state.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

namespace json = llvm::json;

void writeLine(llvm::raw_ostream& text, llvm::function_ref<void(json::OStream&)> attributes) {
  json::OStream out(text);
  out.object([&] { attributes(out); });
  text << '\n';
}

void writeLeeway(json::OStream& out, Measures& measures, const Word& factor, const Leeway& leeway) {
  writeMeasure(out, measures, "factor", factor.alone);
  if (leeway.value != 0 && std::isfinite(leeway.value)) out.attribute("value", leeway.value);
  if (leeway.supplies != Leeway::Supplies::Nothing)
    out.attribute("supplies", leeway.supplies == Leeway::Supplies::Anything ? "anything" : "own units");
  if (leeway.isAngle) out.attribute("angle", true);
  if (!leeway.options.empty()) writeMeasure(out, measures, "or", leeway.options[0]);
}

Leeway readLeeway(MeasureReader& reader, const json::Object& object) {
  Leeway leeway{.value = object.getNumber("value").value_or(0),
                .isAngle = object.getBoolean("angle").value_or(false)};
  if (const auto supplies = object.getString("supplies"))
    leeway.supplies = *supplies == "anything" ? Leeway::Supplies::Anything : Leeway::Supplies::OwnUnits;
  if (const Measure* option = reader.read(object.get("or")); option->isUnit() && !option->isOpen)
    leeway.options.push_back(option);
  return leeway;
}

/// The same unit with its terms by name, and not in the order in which statements happened to bring them.
const Measure* inFixedOrder(Arena& arena, const Measure* unit) {
  llvm::SmallVector<Term> terms(unit->terms);
  llvm::sort(terms, [](const Term& a, const Term& b) {
    return std::pair(a.word->key, a.word->name) < std::pair(b.word->key, b.word->name);
  });
  Measure* ordered = arena.make<Measure>(*unit);
  ordered->terms = arena.copy(terms);
  return ordered;
}

} // namespace

const Measure* Inference::published(const Operand& operand) {
  if (!operand.unit || !operand.unit->isUnit()) return operand.unit;
  const Measure* unit = solver.readable(operand.unit);
  if (unit->isOpen || unit->isError() || !temperatures.mayBeTemperature(unit)) return unit;
  const Level level = temperatures.levelOf(operand);
  if (!level.isKnown()) return nullptr;
  return level.isReading() || level.isAbsolute() || unit->unit != temperatures.kelvin()->unit
             ? temperatures.spoken(operand, unit)
             : *measures.parse("delta_degC");
}

std::optional<Finding> Inference::findingOf(const Equation& equation, bool namesLine) {
  const Unknown* unknown = equation.decided;
  if (unknown->key.empty()) return std::nullopt;
  const Measure* unit = published({unknown->alone});
  if (!unit && !namesLine) unit = measures.asDifference(solver.readable(unknown->alone));
  if (!unit || !unit->isUnit() || unit == unknown->alone) return std::nullopt;
  if (!equation.range.isValid())
    return Finding{unknown, unit, adopted.placeOf(equation.wanted.unit->word()).str()};
  const std::string place = placeOf(context.sources, equation.range);
  return Finding{unknown, unit, namesLine ? place : llvm::StringRef(place).rsplit(':').first.str()};
}

std::vector<Finding> Inference::sharedFindings() {
  std::vector<Finding> findings;
  for (const Equation& equation : equations.list())
    if (!equation.decided->isGeneral)
      if (std::optional<Finding> finding = findingOf(equation, true)) findings.push_back(std::move(*finding));
  return findings;
}

std::vector<Signature> Inference::externalCalls() {
  std::vector<Signature> calls = callsOut;
  for (Signature& signature : calls) {
    for (const auto [unit, argument] : llvm::zip(signature.arguments, signature.call->arguments))
      unit = published({unit, argument});
    signature.result = published({signature.result, signature.call});
  }
  return calls;
}

std::string Inference::linesFor(const typed::Scope& module) {
  const auto [first, last] = moduleEquations.lookup(&module);
  std::vector<Finding> findings;
  for (size_t index = first; index < last; ++index)
    if (std::optional<Finding> finding = findingOf(equations.list()[index], false))
      findings.push_back(std::move(*finding));
  llvm::sort(findings, [](const Finding& a, const Finding& b) { return a.unknown->key < b.unknown->key; });

  // An unknown with no key gets one by its order here, in place of its serial number.
  llvm::MapVector<const Word*, const Word*> mentioned;
  for (Finding& finding : findings) finding.unit = inFixedOrder(context.arena, finding.unit);
  for (Finding& finding : findings)
    finding.unit = measures.substitute(finding.unit, [&](const Word& word) -> const Measure* {
      if (!llvm::isa<Unknown>(word)) return nullptr;
      const Word*& named = mentioned[&word];
      if (!named && !word.key.empty()) named = &word;
      if (named) return named->alone;
      Unknown& copy = measures.newUnknown(llvm::cast<Unknown>(word).role);
      copy.isGeneral = llvm::cast<Unknown>(word).isGeneral;
      measures.enrol(copy, qualifiedName(&module, "#" + std::to_string(mentioned.size()) + ":"));
      return (named = &copy)->alone;
    });

  std::string lines;
  llvm::raw_string_ostream text(lines);
  for (const auto& [word, named] : mentioned)
    if (const Leeway* leeway = leeways.find(word))
      writeLine(text,
                [&, &factor = *named](json::OStream& out) { writeLeeway(out, measures, factor, *leeway); });
  for (const Finding& finding : findings)
    writeLine(text, [&](json::OStream& out) { writeFinding(out, measures, finding); });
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
    if (const json::Value* factor = object->get("factor")) {
      const auto* unknown = llvm::dyn_cast_or_null<Unknown>(reader.read(factor)->word());
      if (unknown && !solver.isSolved(*unknown)) leeways.add(readLeeway(reader, *object), *unknown);
    } else if (object->get("calls")) {
      const Measure* usual = reader.read(object->get("as"));
      const Measure* other = measures.quotient(reader.read(object->get("or")), usual);
      if (usual->isUnitless() && other->isUnit() && !other->isOpen)
        solver.equate(reader.read(object->get("need")),
                      leeways.add({.options = {other}, .isAngle = other->unit == measures.radian()->unit}));
    } else if (std::optional<Finding> finding = reader.readFinding(*object)) {
      // Only a reading is sure of its zero.
      if (finding->unit->isReading()) {
        temperatures.set(finding->unknown, temperatures.levelOfUnit(finding->unit, true));
        finding->unit = measures.differenceOf(finding->unit);
      }
      const Measure* ratio = solver.resolve(measures.quotient(finding->unknown->alone, finding->unit));
      if (ratio->isUnit() && !leeways.isFree(ratio) && leeways.settle(ratio) != Leeways::Fit::None) continue;
      if (adopted.add(context.diagnostics, solver, *finding) == UnitSolver::Outcome::Decides)
        equations.add(
            {Reason::Alike, {finding->unknown->alone}, {finding->unit}, {}, solver.decided().back()});
    }
  }
}

} // namespace ufort::sema
