#include "sema/units/link/link.h"

#include "sema/units/algebra/families.h"
#include "sema/units/link/exchange.h"
#include "sema/units/link/flow_graph.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/storage.h"

#include <llvm/ADT/StringExtras.h>

#include <set>

namespace ufort::sema {
namespace {

namespace json = llvm::json;
using llvm::StringRef;

constexpr Error<StringRef, StringRef, StringRef, StringRef, StringRef> wrongArgument{
    "unit-mismatch", "{0}: argument '{1}' of '{2}' must be {3}, but is {4}"};
constexpr Error<StringRef, StringRef, StringRef, StringRef> wrongResult{
    "unit-mismatch", "{0}: '{1}' is {3} here, but its definition gives a result {2}"};
constexpr Error<StringRef, StringRef, StringRef, StringRef, StringRef, StringRef> wrongComponent{
    "unit-mismatch", "{0}: component '{1}' of '{2}' in '{3}' must be {4}, but is {5}"};
constexpr Warning<StringRef, StringRef, StringRef, StringRef, StringRef> differentUnits{
    "unit-overlay", "{0}: '{1}' is {2}, but shares COMMON storage with '{3}', which is {4}"};
constexpr Error<StringRef, StringRef, StringRef> staleObject{
    "stale-object",
    "{0}: this was compiled against other units for '{1}' than module '{2}' has in this program"};
constexpr Note<StringRef> compileAgain{"compile the module and then the files that use it; an old '{0}.mod' "
                                       "may lie in a folder that is searched first"};
constexpr Note<StringRef, StringRef> declaredAt{"{0}: '{1}' is declared here"};
constexpr Note<Measure, StringRef, Measure> related{"1 {0} is {1} {2}"};

struct Record {
  json::Object object;
  MeasureReader reader;
  size_t number;

  bool isInferred() const { return object.getBoolean("inferred").value_or(false); }
};

/// An element of one of a record's lists.
struct Item {
  Record* record = nullptr;
  const json::Object* object = nullptr;

  StringRef text(StringRef key) const { return object->getString(key).value_or(""); }
  bool declares() const { return object->getBoolean("declares").value_or(false); }
  const Measure* unit() const { return record->reader.read(object->get("unit")); }
  /// A null element has no object.
  std::vector<Item> list(StringRef key) const {
    std::vector<Item> items;
    if (const json::Array* array = object->getArray(key))
      for (const json::Value& value : *array) items.push_back({record, value.getAsObject()});
    return items;
  }
};

/// Two parts whose units differ. The dummy's component is there if the difference lies in that.
struct Mismatch {
  Item dummy;
  Item actual;
  bool isResult;
  const Measure* wanted;
  const Measure* given;
  Item component = {};
};

class LinkChecker {
public:
  explicit LinkChecker(Diagnostics& diagnostics) : diagnostics(diagnostics) {}

  void add(StringRef line) {
    std::optional<json::Value> value = llvm::expectedToOptional(json::parse(line));
    json::Object* object = value ? value->getAsObject() : nullptr;
    if (!object || object->getInteger("version") != recordVersion) return;
    records.push_back({std::move(*object), MeasureReader(measures), records.size()});
  }

  void check() {
    // What a stale object says of anything else cannot be trusted.
    if (!checkImports()) return;
    for (const Item& definition : all("defines"))
      definitions.try_emplace(definition.text("symbol"), definition);
    for (const Item& item : all("finds"))
      if (const std::optional<Finding> finding = item.record->reader.readFinding(*item.object))
        findings.add(diagnostics, solver, *finding);
    for (const Item& call : all("calls"))
      if (const auto mismatch = compare(call, definitions.lookup(call.text("symbol"))))
        report(call.text("name"), *mismatch);
    checkIndirectCalls();
    for (const Item& block : all("commons")) checkCommonBlock(block);
  }

private:
  std::vector<Item> all(StringRef list) {
    std::vector<Item> items;
    for (Record& record : records)
      llvm::copy_if(Item{&record, &record.object}.list(list), std::back_inserter(items),
                    [](const Item& item) { return item.object; });
    return items;
  }

  bool checkImports() {
    llvm::StringMap<Item> exports;
    for (const Item& entity : all("exports")) exports.try_emplace(entity.text("key"), entity);
    std::set<std::pair<const Record*, StringRef>> stale;
    for (const Item& use : all("imports")) {
      const Item entity = exports.lookup(use.text("key"));
      // Only inference reads the units in comments.
      if (!entity.object || entity.record->isInferred() != use.record->isInferred()) continue;
      const auto [module, name] = use.text("key").split("::");
      if (entity.text("units") != use.text("units") && stale.emplace(use.record, module).second)
        diagnostics.report({}, staleObject, use.text("at"), name, module).note(compileAgain, module);
    }
    return stale.empty();
  }

  std::optional<Mismatch> compareParts(const Item& dummy, const Item& actual, bool isResult) {
    if (!dummy.object || !actual.object) return std::nullopt;
    const Measure* wanted = dummy.unit();
    const Measure* given = actual.unit();
    if (solver.equate(wanted, given) != UnitSolver::Outcome::Fails) return std::nullopt;
    return Mismatch{dummy, actual, isResult, solver.readable(wanted), solver.readable(given)};
  }

  std::optional<Mismatch> compare(const Item& call, const Item& definition) {
    if (!definition.object) return std::nullopt;
    const bool checksNumbers =
        definition.declares() || (call.record->isInferred() && definition.record->isInferred());
    const std::vector<Item> dummies = definition.list("parts");
    const std::vector<Item> actuals = call.list("parts");
    definition.record->reader.forgetGeneral();
    call.record->reader.forgetGeneral();
    // The arguments decide the result, which stands first.
    const size_t count = std::min(dummies.size(), actuals.size());
    for (size_t index = 1; index <= count; ++index) {
      const Item& dummy = dummies[index % count];
      const Item& actual = actuals[index % count];
      if (!dummy.object || !actual.object) continue;
      if (const auto found = checksNumbers ? compareParts(dummy, actual, index == count) : std::nullopt)
        return found;
      for (const auto [wanted, given] : llvm::zip(dummy.list("components"), actual.list("components")))
        if (const auto found = compareParts(wanted, given, false))
          return Mismatch{dummy, actual, false, found->wanted, found->given, wanted};
    }
    return std::nullopt;
  }

  void checkIndirectCalls() {
    const auto slot = [](const Item& item, StringRef key) {
      const StringRef name = item.text(key);
      return name.starts_with(".") ? std::to_string(item.record->number) + name.str() : name.str();
    };
    const std::vector<Item> calls = all("indirect");
    std::vector<Item> targets = all("targets");
    FlowGraph graph;
    for (const Item& flow : all("flows")) graph.addFlow(slot(flow, "from"), slot(flow, "to"));
    for (const auto [index, call] : llvm::enumerate(calls)) graph.addCall(slot(call, "slot"), index);
    for (const auto [index, target] : llvm::enumerate(targets)) {
      graph.addTarget(slot(target, "slot"), index);
      if (const Item definition = definitions.lookup(target.text("symbol")); definition.object)
        target = definition;
    }
    const auto fit = [&](FlowGraph::Pair pair) {
      const size_t count = targets[pair.target].list("parts").size();
      if (count != 0 && count != calls[pair.call].list("parts").size()) return FlowGraph::Fit::Unrelated;
      return compare(calls[pair.call], targets[pair.target]) ? FlowGraph::Fit::Differs : FlowGraph::Fit::Fits;
    };
    for (const auto [call, target] : graph.misfits(fit))
      if (const auto mismatch = compare(calls[call], targets[target]))
        report(targets[target].text("name"), *mismatch);
  }

  /// Only the first difference is reported: a variable that one file lacks puts all those after it out of
  /// step.
  void checkCommonBlock(const Item& block) {
    Layout<Item>& layout = commonBlocks[block.text("symbol")];
    bool isReported = false;
    for (const Item& part : block.list("parts")) {
      if (!part.object) continue;
      const auto warnIfDifferent = [&](const Item& earlier) {
        const bool areInferred = earlier.record->isInferred() && part.record->isInferred();
        if (isReported || !(earlier.declares() || part.declares() || areInferred)) return;
        const std::optional<Mismatch> mismatch = compareParts(earlier, part, false);
        if (!mismatch) return;
        isReported = true;
        const auto [before, now] = inUnits(*mismatch->wanted, *mismatch->given);
        diagnostics
            .report({}, differentUnits, part.text("at"), part.text("name"), now, earlier.text("name"), before)
            .note(declaredAt, earlier.text("at"), earlier.text("name"));
      };
      layout.place(part.object->getInteger("begin").value_or(0), part.object->getInteger("end").value_or(0),
                   part, warnIfDifferent);
    }
  }

  DiagnosticBuilder reportHeadline(StringRef procedure, const Mismatch& mismatch) {
    const auto [wanted, given] = inUnits(*mismatch.wanted, *mismatch.given);
    const StringRef place = mismatch.actual.text("at");
    const StringRef name = mismatch.dummy.text("name");
    if (mismatch.component.object)
      return diagnostics.report({}, wrongComponent, place, mismatch.component.text("name"), name, procedure,
                                wanted, given);
    return mismatch.isResult ? diagnostics.report({}, wrongResult, place, procedure, wanted, given)
                             : diagnostics.report({}, wrongArgument, place, name, procedure, wanted, given);
  }

  void report(StringRef procedure, const Mismatch& mismatch) {
    const Item& declared = mismatch.component.object ? mismatch.component : mismatch.dummy;
    const DiagnosticBuilder diagnostic = reportHeadline(procedure, mismatch);
    diagnostic.note(declaredAt, declared.text("at"), declared.text("name"));
    if (mismatch.wanted->isOpen || mismatch.given->isOpen) return;
    const auto route = Families().route(mismatch.given, mismatch.wanted);
    if (route && !route->crossesOffset && !route->conversion.hasOffset())
      diagnostic.note(related, *mismatch.given, route->conversion.scale.text(6), *mismatch.wanted);
  }

  Diagnostics& diagnostics;
  Measures measures;
  UnitSolver solver{measures};
  Findings findings;
  std::deque<Record> records;
  llvm::StringMap<Item> definitions;
  llvm::StringMap<Layout<Item>> commonBlocks;
};

} // namespace

bool checkLinkedUnits(llvm::ArrayRef<std::string> sections, Diagnostics& diagnostics) {
  // Most programs have only calls to tell of, and nothing to check them against.
  constexpr StringRef signsOfUnits[] = {R"("defines":[{)", R"("exports")", R"("declares")", R"("components")",
                                        R"("inferred":true)"};
  if (llvm::none_of(sections, [&](StringRef section) {
        return llvm::any_of(signsOfUnits, [&](StringRef sign) { return section.contains(sign); });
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
