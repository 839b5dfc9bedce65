// What the command line decides about machine code.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ufort::codegen {

enum class OptimizationLevel : uint8_t { None, Less, Default, Aggressive, Size };

/// Where the code may be loaded.
enum class Relocation : uint8_t {
  Fixed,         ///< -fno-pie
  Executable,    ///< -fPIE
  SharedLibrary, ///< -fPIC
};

enum class OutputFormat : uint8_t { Object, Assembly, Ir };

/// Whether an object keeps its IR, for the link to optimize.
enum class AcrossFiles : uint8_t { No, ByDefault, AskedFor };

/// -fvisibility=
enum class Visibility : uint8_t { Default, Protected, Hidden };

struct BackendOptions {
  OptimizationLevel level = OptimizationLevel::None;
  Relocation relocation = Relocation::Executable;
  AcrossFiles acrossFiles = AcrossFiles::No;
  std::string cpu;                   ///< Empty for the architecture's baseline, or `native`.
  std::string tuneCpu;               ///< Empty to tune for `cpu`.
  std::vector<std::string> features; ///< `+avx2`, `-fma`
  std::string vectorWidth;           ///< In bits; empty to leave it to the processor's model.
  bool vectorize = true;
  bool vectorMath = false;   ///< Whether loops may call glibc's libmvec.
  std::string vectorLibrary; ///< The libmvec that the program will be linked with.
  bool keepFramePointer = false;
  bool wrapsIntegers = false; ///< -fwrapv
  bool profiles = false;      ///< -pg
  Visibility visibility = Visibility::Default;
};

} // namespace ufort::codegen
