// Expressions in plain text and in LaTeX, which share one grammar:
//
//     sum      = product { ("+" | "-") product }
//     product  = signed { ("*" | "/" | "\cdot" | "\times" | "\div") signed }
//     signed   = ("+" | "-") signed | mixed
//     mixed    = part { part }                  a sum, where each starts with a digit: 5 ft 11 in
//     part     = adjacent [("±" | "+/-" | "\pm") adjacent]
//     adjacent = power { power }                a product: 2 pi rad
//     power    = primary [("^" | "**") exponent]
//     primary  = number ["(" digits ")"] | unit | "pi" | "(" sum ")" | function | "\frac{" sum "}{" sum "}" |
//     "\qty{..}{..}"
#pragma once

#include "driver/calculator/quantity.h"

#include <string_view>

namespace ufort::calculator {

Value evaluateInfix(std::string_view text, Warnings& warnings);

/// The unit that is all of `text`, in plain text or in LaTeX.
Quantity readUnit(std::string_view text);

} // namespace ufort::calculator
