// The whole syntax tree.
#pragma once

#include "frontend/ast/declaration.h" // IWYU pragma: export
#include "frontend/ast/executable.h"  // IWYU pragma: export
#include "frontend/ast/io.h"          // IWYU pragma: export
#include "frontend/ast/program.h"     // IWYU pragma: export
