// The style sheet and the script of the page.
#pragma once

namespace ufort::checking {

extern const char* const pageStyle;
extern const char* const pageScript;

} // namespace ufort::checking
