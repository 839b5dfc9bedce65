#include "sema/typed/io.h"

namespace ufort::typed {

void forEachChild(const Io& io, llvm::function_ref<void(const Expr&)> visit) {
  if (io.unit) visit(*io.unit);
  if (io.format) visit(*io.format);
  for (const IoSpecifier& specifier : io.specifiers) visit(*specifier.value);
  for (const Expr* item : io.items) visit(*item);
}

} // namespace ufort::typed
