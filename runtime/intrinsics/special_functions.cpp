#include "runtime/intrinsics/special_functions.h"

#include "runtime/abi/intrinsics.h"

using namespace ufort::runtime;

// With digits to spare, sind(30d0) is exactly 0.5 and tand(45d0) exactly 1.
using Wide = long double;

double ufort_sind(double degrees) { return static_cast<double>(sineOfDegrees<Wide>(degrees)); }
double ufort_cosd(double degrees) { return static_cast<double>(cosineOfDegrees<Wide>(degrees)); }
double ufort_tand(double degrees) { return static_cast<double>(tangentOfDegrees<Wide>(degrees)); }
double ufort_erfc_scaled(double x) { return static_cast<double>(scaledErfc<Wide>(x)); }
