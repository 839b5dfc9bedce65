// compile_commands.json, which a build for any compiler may have written.
#pragma once

#include "driver/options.h"

#include <map>

namespace ufort::driver {

/// The options of each Fortran file, by its absolute path. Those that mean nothing here are left out, the
/// common ones of other compilers are put as gfortran's, and folders are absolute.
using Database = std::map<std::string, std::vector<std::string>>;

/// The path may also be the folder that holds the file.
Database readDatabase(llvm::StringRef path, SourceManager& sources, Diagnostics& diagnostics);

} // namespace ufort::driver
