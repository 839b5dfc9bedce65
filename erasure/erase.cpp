#include "erasure/erase.h"

#include "erasure/generics.h"
#include "erasure/passes.h"

namespace ufort::erasure {

std::string eraseUnits(sema::Context& context, const ast::File& file, unsigned fixedLineLength) {
  constexpr size_t freeLineLength = 132;
  Layout layout{file.form, freeLineLength};
  if (layout.isFixed()) layout.width = fixedLineLength == 0 ? UINT_MAX : fixedLineLength;

  Eraser eraser(context, file, layout);
  refuseUnitIo(eraser);
  Generics generics(eraser);
  generics.resolve();
  eraseDeclarations(eraser, generics);
  replaceUnitModules(eraser);
  writeOutConversions(eraser);
  return eraser.finish();
}

} // namespace ufort::erasure
