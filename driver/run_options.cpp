#include "driver/run_options.h"

#include "runtime/abi/program.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::driver {
namespace {

using codegen::Presets;
using llvm::StringRef;

bool setByteOrder(Options& options, StringRef order) {
  return choose<bool>(options.lowering.process.swapsBytes, order,
                      {{"native", false}, {"little-endian", false}, {"big-endian", true}, {"swap", true}});
}

bool addTraps(Options& options, StringRef list) {
  using namespace runtime;
  int32_t& traps = options.lowering.process.traps;
  for (const StringRef name : llvm::split(list, ',')) {
    int32_t trap = 0;
    if (name == "none")
      traps = 0;
    else if (!name.empty() && !choose<Trap>(trap, name,
                                            {{"invalid", TrapInvalid},
                                             {"denormal", TrapDenormal},
                                             {"zero", TrapZero},
                                             {"overflow", TrapOverflow},
                                             {"underflow", TrapUnderflow},
                                             {"inexact", TrapInexact},
                                             {"precision", TrapInexact}}))
      return false;
    traps |= trap;
  }
  return true;
}

bool presetZeros(Options& options, StringRef) {
  Presets& presets = options.lowering.presets;
  presets = {0, Presets::Real::Zero, false, 0, presets.derived};
  return true;
}

// gfortran reads as far as the digits go, and builds have come to say `9999.`.
bool presetIntegers(Options& options, StringRef number) {
  number.consume_front("+");
  number.consume_back(".");
  return !number.getAsInteger(10, options.lowering.presets.integer.emplace());
}

bool presetReals(Options& options, StringRef value) {
  using enum Presets::Real;
  return choose<Presets::Real>(options.lowering.presets.real, value.lower(),
                               {{"zero", Zero},
                                {"inf", Infinity},
                                {"-inf", NegativeInfinity},
                                {"nan", QuietNan},
                                {"snan", SignalingNan}});
}

bool presetLogicals(Options& options, StringRef value) {
  return choose<bool>(options.lowering.presets.logical, value.lower(), {{"true", true}, {"false", false}});
}

bool presetCharacters(Options& options, StringRef code) {
  return !code.getAsInteger(10, options.lowering.presets.character.emplace());
}

using O = Options;
using Lowering = codegen::LowerOptions;

template <bool on>
constexpr auto setTracing =
    set<on, &O::lowering, &Lowering::process, &codegen::ProcessSettings::tracesFaults>;

// clang-format off
constexpr Option running[] = {
    {"-fconvert=", "ORDER", "Make unformatted files big-endian, little-endian, native or swap", setByteOrder},
    {"-ffpe-trap=", "LIST", "Stop at the line of an invalid, zero, overflow, underflow, inexact or denormal", addTraps},
    {"-fbacktrace", "", "With -g, name the line of a fault and the calls that led there", setTracing<true>},
    {"-fno-backtrace", "", nullptr, setTracing<false>},
    {"-finit-local-zero", "", "Start local variables as zero, false or NUL", presetZeros},
    {"-finit-integer=", "N", "Start local integers as N", presetIntegers},
    {"-finit-real=", "VALUE", "Start local reals as zero, inf, -inf, nan or snan", presetReals},
    {"-finit-logical=", "VALUE", "Start local logicals as true or false", presetLogicals},
    {"-finit-character=", "N", "Fill local strings with the character of code N", presetCharacters},
    {"-finit-derived", "", "Start components without defaults likewise",
     set<true, &O::lowering, &Lowering::presets, &Presets::derived>},
    {"--coverage", "", "Count how often each line runs, for gcov", set<true, &O::coverage>},
    {"-coverage", "", nullptr, set<true, &O::coverage>},
    {"-fprofile-arcs", "", nullptr, set<true, &O::coverage>},
    {"-ftest-coverage", "", nullptr, set<true, &O::coverage>},
    {"-pg", "", "Write a profile for gprof", set<true, &O::backend, &codegen::BackendOptions::profiles>},
};
// clang-format on

} // namespace

OptionGroup runOptions() { return {"Running", running}; }

void settleRunOptions(Options& options) {
  Lowering& lowering = options.lowering;
  const bool traps = lowering.process.traps != 0;
  lowering.process.tracesFaults = traps || (lowering.process.tracesFaults && lowering.debugInfo);
  // Both need the lines.
  lowering.debugInfo |= traps || options.coverage;
}

} // namespace ufort::driver
