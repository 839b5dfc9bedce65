// The GFORTRAN_* environment variables that change what a program reads or writes.
#pragma once

#include "runtime/io/settings.h"

#include <optional>
#include <string_view>

namespace ufort::runtime {

struct Environment {
  int32_t standardInput = inputUnit;
  int32_t standardOutput = outputUnit;
  int32_t standardError = errorUnit;
  bool isAllUnbuffered = false;
  bool isStandardUnbuffered = false;
  bool showsOptionalPlus = false;
  std::string_view listSeparator = " ";
  std::string_view byteOrders;
};

// As it was when the program started.
extern Environment environment;

inline bool showsPlus(const Settings& modes) {
  return modes.sign == Sign::Plus || (environment.showsOptionalPlus && modes.sign != Sign::Suppress);
}

// What a value of GFORTRAN_CONVERT_UNIT chooses for a unit, which may be `Unset`. Nothing if it is malformed.
//
//     value  = choice { ";" choice }
//     choice = mode | [mode ":"] range { "," range }
//     range  = number ["-" number]
std::optional<Convert> chosenByteOrder(std::string_view value, int64_t unit);

} // namespace ufort::runtime
