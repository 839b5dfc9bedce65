// Writes reals under F, E, EN, ES, EX, D and G, exactly as gfortran does.
#pragma once

#include "runtime/transfer/output_record.h"

namespace ufort::runtime {

// Returns false, without failing the statement, if the scale factor is not allowed.
bool writeReal(OutputRecord& record, const Edit& edit, const Settings& modes, int32_t scale,
               const Item& item);

} // namespace ufort::runtime
