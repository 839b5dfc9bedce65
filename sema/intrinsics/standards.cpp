// Which standard brought in each intrinsic, for -std=. Those that are not listed are Fortran 95's or
// gfortran's.
#include "sema/intrinsics/intrinsics.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

// clang-format off
constexpr StringRef since2003[] = {
    "command_argument_count", "extends_type_of", "get_command", "get_command_argument", "get_environment_variable",
    "is_iostat_end", "is_iostat_eor", "move_alloc", "new_line", "same_type_as", "selected_char_kind",
};

constexpr StringRef since2008[] = {
    "acosh", "asinh", "atanh", "atomic_define", "atomic_ref", "bessel_j0", "bessel_j1", "bessel_jn", "bessel_y0",
    "bessel_y1", "bessel_yn", "bge", "bgt", "ble", "blt", "dshiftl", "dshiftr", "erf", "erfc", "erfc_scaled",
    "execute_command_line", "findloc", "gamma", "hypot", "iall", "iany", "image_index", "iparity", "is_contiguous",
    "lcobound", "leadz", "log_gamma", "maskl", "maskr", "merge_bits", "norm2", "num_images", "parity", "popcnt",
    "poppar", "shifta", "shiftl", "shiftr", "storage_size", "this_image", "trailz", "ucobound",
};

constexpr StringRef since2018[] = {
    "atomic_add", "atomic_and", "atomic_cas", "atomic_fetch_add", "atomic_fetch_and", "atomic_fetch_or",
    "atomic_fetch_xor", "atomic_or", "atomic_xor", "co_broadcast", "co_max", "co_min", "co_reduce", "co_sum",
    "coshape", "event_query", "failed_images", "get_team", "image_status", "out_of_range", "random_init", "rank",
    "stopped_images", "team_number",
};

constexpr StringRef since2023[] = {"acosd", "asind", "atan2d", "atand", "cosd", "sind", "tand"};
// clang-format on

} // namespace

Standard standardOfIntrinsic(StringRef name) {
  if (llvm::is_contained(since2003, name)) return Standard::F2003;
  if (llvm::is_contained(since2008, name)) return Standard::F2008;
  if (llvm::is_contained(since2018, name)) return Standard::F2018;
  if (llvm::is_contained(since2023, name)) return Standard::F2023;
  // No standard hides the unit functions, nor this.
  return isStandardIntrinsic(name) || name == "unit_convert_from" ? Standard::F95 : Standard::Gnu;
}

} // namespace ufort::sema
