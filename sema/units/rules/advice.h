// What to write instead, once a message has said that two units differ: the conversion, with a fix-it, or
// the factor that is missing.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

/// The units of the operands are resolved.
void advise(UnitChecker& checker, DiagnosticBuilder diagnostic, Reason reason, const Operand& wanted,
            const Operand& given);

/// Points out two units that look the same and are not, if that is why these differ.
bool noteNamesakes(DiagnosticBuilder diagnostic, Measures& measures, const Measure& wanted,
                   const Measure& given);
/// Says which factor is missing, or which is too many if that is shorter.
void noteMissingFactor(DiagnosticBuilder diagnostic, Measures& measures, const Measure* missing);

} // namespace ufort::sema
