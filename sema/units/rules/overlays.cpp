#include "sema/units/rules/overlays.h"

#include "sema/declarations/state.h"
#include "sema/units/rules/mismatch.h"

namespace ufort::sema {
namespace {

using typed::Symbol;

using llvm::StringRef;

constexpr Warning<StringRef, StringRef, StringRef, StringRef> differentUnits{
    "unit-overlay", "'{0}' is {1}, but shares storage with '{2}', which is {3}"};

const Measure* solvedUnit(UnitChecker& checker, const Piece& piece) {
  const Measure* unit = checker.published(checker.operand(*piece.number));
  return unit ? unit : checker.measures.any();
}

/// Two views of one COMMON variable are the same thing, and inference carries a unit from one to the other.
/// Any other overlap may be storage that is used for one thing and then for another.
bool isSameVariable(const Piece& earlier, const Piece& later) {
  return earlier.variable->shared != later.variable->shared && earlier.begin == later.begin &&
         earlier.end == later.end && typed::sameType(earlier.number->type, later.number->type);
}

/// Where an EQUIVALENCE statement, or else a COMMON statement, names the variable.
Range placeOfSharing(const Symbol& variable, bool isInOneScope) {
  if (!variable.owner->state->unit) return variable.range;
  Range common;
  Range equivalence;
  for (const ast::Stmt* statement : variable.owner->state->unit->statements) {
    if (const auto* blocks = llvm::dyn_cast<ast::Common>(statement))
      for (const ast::Common::Group& group : blocks->groups)
        for (const ast::Entity& entity : group.entities)
          if (entity.name.text == variable.name) common = entity.name.range;
    if (const auto* sets = llvm::dyn_cast<ast::Equivalence>(statement))
      for (const ast::ExprList set : sets->sets)
        for (const ast::Expr* object : set) {
          const auto* element = llvm::dyn_cast<ast::Apply>(object);
          const auto* name = llvm::dyn_cast<ast::NameRef>(element ? element->base : object);
          if (name && name->name.text == variable.name) equivalence = object->range;
        }
  }
  if (equivalence.isValid() && (isInOneScope || !common.isValid())) return equivalence;
  return common.isValid() ? common : variable.range;
}

} // namespace

void Overlays::warnIfDifferent(UnitChecker& checker, const Piece& earlier, const Piece& later) {
  const Measure* first = solvedUnit(checker, earlier);
  const Measure* second = solvedUnit(checker, later);
  if (!first->isUnit() || !second->isUnit() || first->isOpen || second->isOpen ||
      first->unit == second->unit || !reported.insert(later.variable).second)
    return;
  const auto [before, now] = inUnits(*first, *second);
  checker
      .report(placeOfSharing(*later.variable, earlier.variable->shared == later.variable->shared),
              differentUnits, later.name(), now, earlier.name(), before)
      .note(later.number->range, declaredHere, later.number->spelling)
      .note(earlier.number->range, declaredHere, earlier.number->spelling);
}

void Overlays::compare(UnitChecker& checker, const Piece& earlier, const Piece& later) {
  if (!solvedUnit(checker, earlier)->isOpen && !solvedUnit(checker, later)->isOpen)
    warnIfDifferent(checker, earlier, later);
  else if (isSameVariable(earlier, later))
    checker.require({Reason::Place, checker.operand(*earlier.number), checker.operand(*later.number),
                     [&] { return "'" + later.name() + "' in COMMON"; }, later.variable->range});
  else
    undecided.emplace_back(earlier, later);
}

void Overlays::add(UnitChecker& checker, const typed::Scope& scope) {
  for (const typed::SharedStorage* storage : scope.sharedStorage) {
    Layout<Piece> local;
    Layout<Piece>& layout = storage->isCommon ? commonBlocks[storage->linkName] : local;
    for (const Symbol* member : storage->members)
      forEachPiece(*member, [&](const Piece& piece) {
        layout.place(piece.begin, piece.end, piece,
                     [&](const Piece& earlier) { compare(checker, earlier, piece); });
      });
  }
  const typed::Procedure* function = scope.procedure;
  if (!function || function->scope != &scope || !function->result) return;
  // Defining one result defines those of its type, and leaves the others undefined.
  std::map<std::pair<typed::Category, int>, const Symbol*> firstOfType;
  const auto addResult = [&](const Symbol* result) {
    if (!result || !result->type.isNumeric()) return;
    const Symbol* first =
        firstOfType.try_emplace({result->type.category, result->type.kind}, result).first->second;
    if (first != result) compare(checker, {first, first}, {result, result});
  };
  addResult(function->result);
  for (const typed::Procedure* entry : function->entries) addResult(entry->result);
}

void Overlays::finish(UnitChecker& checker) {
  // Where the first variable has no unit even now, the first of the others that has one stands for it.
  llvm::DenseMap<std::pair<const Symbol*, int64_t>, Piece> substitutes;
  for (const auto& [earlier, later] : std::exchange(undecided, {})) {
    if (!solvedUnit(checker, earlier)->isOpen) {
      warnIfDifferent(checker, earlier, later);
    } else if (!solvedUnit(checker, later)->isOpen) {
      const Piece& other = substitutes.try_emplace({earlier.variable, later.begin}, later).first->second;
      warnIfDifferent(checker, other, later);
    }
  }
}

} // namespace ufort::sema
