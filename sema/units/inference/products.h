// The unit of a chain of `*` and `/`. What a bare number in it may be depends on the company that it keeps.
#pragma once

#include "sema/typed/expr.h"

namespace ufort::sema {

class Inference;

const Measure* unitOfProduct(Inference& inference, const typed::Binary& product);

} // namespace ufort::sema
