#include "checking/reports/names.h"

#include "sema/typed/stmt.h"

namespace ufort::checking {
namespace {

using typed::Symbol;

class Indexer {
public:
  explicit Indexer(const Analysis& analysis) : analysis(analysis) {
    result.units = analysis.solution->entities();
    for (const auto [index, unit] : llvm::enumerate(result.units)) {
      entities[unit.entity] = index;
      names.push_back({unit.entity->range, index});
    }
    for (const typed::Mention& mention : analysis.context.mentions)
      if (const auto found = entities.find(mention.symbol); found != entities.end())
        names.push_back({mention.range, found->second});
    llvm::sort(names);
    names.erase(
        llvm::unique(names, [](const Name& a, const Name& b) { return a.range.begin == b.range.begin; }),
        names.end());
  }

  NameIndex finish() {
    for (const typed::Scope* module : analysis.program.modules)
      for (const typed::Procedure* procedure : module->contained) visit(*procedure);
    for (const typed::Procedure* procedure : analysis.program.procedures) visit(*procedure);
    for (const auto& [range, unit] : names) {
      if (!range.isValid()) continue;
      const auto [begin, end, isExact] = analysis.sources.asWritten(range);
      if (isExact && begin.line == end.line)
        result.uses[begin.path.str()].push_back({begin.line, begin.column, end.column, unit});
    }
    // A header may have been read many times.
    const auto place = [](const NameIndex::Use& use) { return std::pair(use.line, use.column); };
    for (auto& [path, uses] : result.uses) {
      std::ranges::sort(uses, {}, place);
      uses.erase(std::ranges::unique(uses, {}, place).begin(), uses.end());
    }
    return std::move(result);
  }

private:
  struct Name {
    Range range;
    size_t unit;

    auto operator<=>(const Name&) const = default;
  };

  void visit(const typed::Procedure& procedure) {
    visit(procedure.body);
    for (const typed::Procedure* inner : procedure.scope->contained) visit(*inner);
  }

  void visit(typed::Block block) {
    for (const typed::Stmt* statement : block)
      typed::forEachChild(
          *statement, [&](const typed::Expr& expr) { visit(expr, nullptr); },
          [&](typed::Block nested) { visit(nested); });
  }

  /// A scratch variable, or an array of tracers, has the unit of the place. An element decides for its array.
  void visit(const typed::Expr& expr, const typed::Expr* parent) {
    typed::forEachChild(expr, [&](const typed::Expr& child) { visit(child, &expr); });
    const Symbol* symbol = typed::lastSymbol(expr);
    if (!symbol ||
        (parent && parent->range.begin == expr.range.begin && typed::lastSymbol(*parent) == symbol))
      return;
    const auto entity = entities.find(symbol);
    if (entity == entities.end()) return;
    const std::optional<std::string> text = analysis.solution->unitOf(expr);
    if (!text || *text == result.units[entity->second].text) return;
    const auto [variant, isNew] = variants.try_emplace({symbol, *text}, result.units.size());
    if (isNew) result.units.push_back({symbol, sema::UnitOrigin::Inferred, *text});
    auto name =
        llvm::partition_point(names, [&](const Name& each) { return each.range.begin < expr.range.begin; });
    while (name != names.end() && name->range.end <= expr.range.end &&
           result.units[name->unit].entity != symbol)
      ++name;
    if (name != names.end() && name->range.end <= expr.range.end) name->unit = variant->second;
  }

  const Analysis& analysis;
  NameIndex result;
  std::vector<Name> names;
  llvm::DenseMap<const Symbol*, size_t> entities;
  std::map<std::pair<const Symbol*, std::string>, size_t> variants;
};

} // namespace

NameIndex indexNames(const Analysis& analysis) { return Indexer(analysis).finish(); }

} // namespace ufort::checking
