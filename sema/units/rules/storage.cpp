#include "sema/units/rules/storage.h"

namespace ufort::sema {
namespace {

/// Visits at most `budget` elements of each array, and fewer of those inside it.
void visitPieces(const typed::Symbol& variable, const typed::Symbol& part, int64_t begin, int64_t budget,
                 llvm::function_ref<void(const Piece&)> visit) {
  const int64_t size = typed::storageSize(part).value_or(0);
  if (part.type.isNumeric()) return visit({&variable, &part, begin, begin + size});
  const typed::DerivedType* type = part.type.derived;
  if (!type || type->size <= 0 || typed::isIndirect(part)) return;
  const int64_t count = size / type->size;
  const int64_t visited = std::min(count, budget);
  for (int64_t index = 0; index < visited; ++index) {
    const int64_t element = index < (visited + 1) / 2 ? index : count - visited + index;
    for (const typed::Symbol* component : type->components)
      visitPieces(variable, *component, begin + element * type->size + component->offset, budget / visited,
                  visit);
  }
}

} // namespace

std::string Piece::name() const {
  return number == variable ? toText(*variable) : toText(*variable) + "%" + toText(*number);
}

void forEachPiece(const typed::Symbol& variable, llvm::function_ref<void(const Piece&)> visit) {
  constexpr int64_t mostElements = 64;
  visitPieces(variable, variable, variable.offset, mostElements, visit);
}

} // namespace ufort::sema
