// Changes a file as it was saved, whatever its encoding and line ends.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ufort::editing {

/// Lines of ASCII without their ends, by the number of the line that they are to precede.
using NewLines = std::map<unsigned, std::vector<std::string>>;

/// Every byte that was there stays, and a new line ends as its neighbour does. Nothing if the file has no
/// such line, or the result would not read as intended.
std::optional<std::string> insertLines(llvm::StringRef bytes, const NewLines& lines);

} // namespace ufort::editing
