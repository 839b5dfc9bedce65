# Compiled programs link this library for unit input, so it has no exceptions, RTTI or global constructors.
ufort_library(ufort_units)
set_target_properties(ufort_units PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(ufort_units PRIVATE -fno-exceptions -fno-rtti -ffp-contract=off
                                           -ffunction-sections -fdata-sections)
