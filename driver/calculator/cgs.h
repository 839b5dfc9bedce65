// The centimetre-gram-second system. Its mechanical units are multiples of the SI's. Its electrical ones have
// other dimensions, so the catalogue has each as the SI quantity that it corresponds to.
#pragma once

#include "driver/calculator/quantity.h"

#include <string>

namespace ufort::calculator {

/// `x` in centimetres, grams and seconds, under a name such as erg if there is one. Refuses what is
/// electrical.
Quantity inCgs(const Quantity& x);

/// For two units that are not related: a clause that says why, if they are in a CGS system; or nothing.
std::string explainGaussian(const units::CatalogueUnit& a, const units::CatalogueUnit& b);

} // namespace ufort::calculator
