// The catalogue as Markdown, for `ufort-units --catalogue` and the end of docs/catalogue.md.
#pragma once

#include <string>

namespace ufort::calculator {

std::string catalogueListing();

} // namespace ufort::calculator
