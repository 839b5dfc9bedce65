// Checks a new text of one file in a small part of the time that the whole program takes.
//
// The new text is added to the analysis, beside the old, and is checked against the units that the whole
// has given to what it uses. That is not quite what checking the whole again would say, since nothing calls
// the new procedures, and since the old text has had its say. So the unchanged text is revised too, in a copy
// of the analysis, as a control: where that differs from the whole, the whole is taken to be right.
#pragma once

#include "checking/reports/baseline.h"

namespace ufort::checking {

/// What revising the file reports while its text is as the analysis read it. This uses the analysis up.
Baseline reviseUnchanged(Analysis& analysis, const ParsedFile& file, const Host& host);

/// Reads the file again, and makes it the last of the analysis's files. The findings and the gaps are then
/// those that lie in it. Returns false if it cannot be read. An analysis can be revised once.
bool revise(Analysis& analysis, const ParsedFile& file, const Baseline& control, const Host& host);

} // namespace ufort::checking
