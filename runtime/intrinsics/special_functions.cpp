#include "runtime/intrinsics/special_functions.h"

#include "runtime/abi/intrinsics.h"

using namespace ufort::runtime;
using ufort::units::Quad;

// With digits to spare, sind(30d0) is exactly 0.5 and tand(45d0) exactly 1.
using Wide = long double;

double ufort_sind(double degrees) { return static_cast<double>(sineOfDegrees<Wide>(degrees)); }
double ufort_cosd(double degrees) { return static_cast<double>(cosineOfDegrees<Wide>(degrees)); }
double ufort_tand(double degrees) { return static_cast<double>(tangentOfDegrees<Wide>(degrees)); }
double ufort_erfc_scaled(double x) { return static_cast<double>(scaledErfc<Wide>(x)); }

Quad ufort_sind16(Quad degrees) { return sineOfDegrees(degrees); }
Quad ufort_cosd16(Quad degrees) { return cosineOfDegrees(degrees); }
Quad ufort_tand16(Quad degrees) { return tangentOfDegrees(degrees); }
Quad ufort_erfc_scaled16(Quad x) { return scaledErfc(x); }
