#include "sema/units/link/link.h"

#include "sema/units/algebra/families.h"
#include "sema/units/link/exchange.h"
#include "sema/units/rules/mismatch.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

namespace json = llvm::json;
using llvm::StringRef;

constexpr Error<StringRef, StringRef, StringRef, StringRef, StringRef> wrongArgument{
    "unit-mismatch", "{0}: argument '{1}' of '{2}' must be {3}, but is {4}"};
constexpr Error<StringRef, StringRef, StringRef, StringRef> wrongResult{
    "unit-mismatch", "{0}: '{1}' is {3} here, but its definition gives a result {2}"};
constexpr Note<StringRef, StringRef> declaredAt{"{0}: '{1}' is declared here"};
constexpr Note<Measure, StringRef, Measure> related{"1 {0} is {1} {2}"};

struct Record {
  json::Object object;
  MeasureReader reader;

  bool isInferred() const { return object.getBoolean("inferred").value_or(false); }
  void forEach(StringRef list, llvm::function_ref<void(const json::Object&)> visit) const {
    if (const json::Array* array = object.getArray(list))
      for (const json::Value& value : *array)
        if (const json::Object* element = value.getAsObject()) visit(*element);
  }
};

StringRef textOf(const json::Object& object, StringRef key) { return object.getString(key).value_or(""); }

class LinkChecker {
public:
  explicit LinkChecker(Diagnostics& diagnostics) : diagnostics(diagnostics) {}

  void add(StringRef line) {
    std::optional<json::Value> value = llvm::expectedToOptional(json::parse(line));
    json::Object* object = value ? value->getAsObject() : nullptr;
    if (!object || object->getInteger("version") != recordVersion) return;
    Record& record = records.emplace_back(Record{std::move(*object), MeasureReader(measures)});
    record.forEach("defines", [&](const json::Object& definition) {
      definitions.try_emplace(textOf(definition, "symbol"), &record, &definition);
    });
  }

  void check() {
    for (Record& record : records)
      record.forEach("finds", [&](const json::Object& finding) { checkFinding(record, finding); });
    for (Record& record : records)
      record.forEach("calls", [&](const json::Object& call) { checkCall(record, call); });
  }

private:
  void checkFinding(Record& record, const json::Object& object) {
    const std::optional<Finding> finding = record.reader.readFinding(object);
    if (finding) findings.add(diagnostics, solver, *finding);
  }

  void checkCall(Record& caller, const json::Object& call) {
    const auto [definer, definition] = definitions.lookup(textOf(call, "symbol"));
    if (!definition ||
        !(definition->getBoolean("declares") || (caller.isInferred() && definer->isInferred())))
      return;
    const json::Array* dummies = definition->getArray("parts");
    const json::Array* actuals = call.getArray("parts");
    if (!dummies || !actuals) return;
    definer->reader.forgetGeneral();
    caller.reader.forgetGeneral();
    // The arguments decide the result, which stands first.
    const size_t count = std::min(dummies->size(), actuals->size());
    for (size_t index = 1; index <= count; ++index) {
      const json::Object* dummy = (*dummies)[index % count].getAsObject();
      const json::Object* actual = (*actuals)[index % count].getAsObject();
      if (!dummy || !actual) continue;
      const Measure* wanted = definer->reader.read(dummy->get("unit"));
      const Measure* given = caller.reader.read(actual->get("unit"));
      if (solver.equate(wanted, given) == UnitSolver::Outcome::Fails)
        return report(textOf(call, "name"), index == count, {dummy, solver.readable(wanted)},
                      {actual, solver.readable(given)});
    }
  }

  struct Part {
    const json::Object* object;
    const Measure* unit;
  };

  void report(StringRef procedure, bool isResult, Part dummy, Part actual) {
    const auto [wanted, given] = inUnits(*dummy.unit, *actual.unit);
    const StringRef place = textOf(*actual.object, "at");
    const StringRef name = textOf(*dummy.object, "name");
    const DiagnosticBuilder diagnostic =
        isResult ? diagnostics.report({}, wrongResult, place, procedure, wanted, given)
                 : diagnostics.report({}, wrongArgument, place, name, procedure, wanted, given);
    diagnostic.note(declaredAt, textOf(*dummy.object, "at"), name);
    const auto route =
        dummy.unit->isOpen || actual.unit->isOpen ? std::nullopt : Families().route(actual.unit, dummy.unit);
    if (route && !route->crossesOffset && !route->conversion.hasOffset())
      diagnostic.note(related, *actual.unit, route->conversion.scale.text(6), *dummy.unit);
  }

  Diagnostics& diagnostics;
  Measures measures;
  UnitSolver solver{measures};
  Findings findings;
  std::deque<Record> records;
  llvm::StringMap<std::pair<Record*, const json::Object*>> definitions;
};

} // namespace

bool checkLinkedUnits(llvm::ArrayRef<std::string> sections, Diagnostics& diagnostics) {
  // Most programs have only calls to tell of, and nothing to check them against.
  if (llvm::all_of(sections, [](StringRef section) {
        return !section.contains("\"defines\":[{") && !section.contains("\"finds\":[{");
      }))
    return true;
  const unsigned errors = diagnostics.errorCount();
  LinkChecker checker(diagnostics);
  for (const StringRef section : sections)
    for (const StringRef line : llvm::split(section, '\n')) checker.add(line.trim('\0'));
  checker.check();
  return diagnostics.errorCount() == errors;
}

} // namespace ufort::sema
