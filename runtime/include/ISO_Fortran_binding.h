/* The C descriptors of Fortran 2018, clause 18.5, and the functions that work on them.
 *
 * The layout and all of the codes are those of GCC's header of this name, so C that was compiled with either
 * works with Fortran from either compiler. */
#ifndef ISO_FORTRAN_BINDING_H
#define ISO_FORTRAN_BINDING_H

#include <float.h>
#include <stddef.h>
#include <stdint.h>

#define CFI_VERSION 1
#define CFI_MAX_RANK 15

#define CFI_attribute_pointer 0
#define CFI_attribute_allocatable 1
#define CFI_attribute_other 2

#define CFI_SUCCESS 0
#define CFI_FAILURE 1
#define CFI_ERROR_BASE_ADDR_NULL 2
#define CFI_ERROR_BASE_ADDR_NOT_NULL 3
#define CFI_INVALID_ELEM_LEN 4
#define CFI_INVALID_RANK 5
#define CFI_INVALID_TYPE 6
#define CFI_INVALID_ATTRIBUTE 7
#define CFI_INVALID_EXTENT 8
#define CFI_INVALID_STRIDE 9
#define CFI_INVALID_DESCRIPTOR 10
#define CFI_ERROR_MEM_ALLOCATION 11
#define CFI_ERROR_OUT_OF_BOUNDS 12

/* The code of an intrinsic type has its category in the low byte, and its kind above that. */
#define CFI_type_mask 0xFF
#define CFI_type_kind_shift 8
#define CFI_type_Integer 1
#define CFI_type_Logical 2
#define CFI_type_Real 3
#define CFI_type_Complex 4
#define CFI_type_Character 5
#define CFI_type_struct 6
#define CFI_type_cptr 7
#define CFI_type_cfunptr 8
#define CFI_type_other (-1)
#define CFI_TYPE_OF_KIND(category, kind) (CFI_type_##category + ((kind) << CFI_type_kind_shift))

#define CFI_type_signed_char CFI_TYPE_OF_KIND(Integer, 1)
#define CFI_type_short CFI_TYPE_OF_KIND(Integer, sizeof(short))
#define CFI_type_int CFI_TYPE_OF_KIND(Integer, sizeof(int))
#define CFI_type_long CFI_TYPE_OF_KIND(Integer, sizeof(long))
#define CFI_type_long_long CFI_TYPE_OF_KIND(Integer, sizeof(long long))
#define CFI_type_size_t CFI_TYPE_OF_KIND(Integer, sizeof(size_t))
#define CFI_type_int8_t CFI_TYPE_OF_KIND(Integer, 1)
#define CFI_type_int16_t CFI_TYPE_OF_KIND(Integer, 2)
#define CFI_type_int32_t CFI_TYPE_OF_KIND(Integer, 4)
#define CFI_type_int64_t CFI_TYPE_OF_KIND(Integer, 8)
#define CFI_type_int128_t CFI_TYPE_OF_KIND(Integer, 16)
#define CFI_type_int_least8_t CFI_TYPE_OF_KIND(Integer, sizeof(int_least8_t))
#define CFI_type_int_least16_t CFI_TYPE_OF_KIND(Integer, sizeof(int_least16_t))
#define CFI_type_int_least32_t CFI_TYPE_OF_KIND(Integer, sizeof(int_least32_t))
#define CFI_type_int_least64_t CFI_TYPE_OF_KIND(Integer, sizeof(int_least64_t))
#define CFI_type_int_least128_t CFI_type_int128_t
#define CFI_type_int_fast8_t CFI_TYPE_OF_KIND(Integer, sizeof(int_fast8_t))
#define CFI_type_int_fast16_t CFI_TYPE_OF_KIND(Integer, sizeof(int_fast16_t))
#define CFI_type_int_fast32_t CFI_TYPE_OF_KIND(Integer, sizeof(int_fast32_t))
#define CFI_type_int_fast64_t CFI_TYPE_OF_KIND(Integer, sizeof(int_fast64_t))
#define CFI_type_int_fast128_t CFI_type_int128_t
#define CFI_type_intmax_t CFI_TYPE_OF_KIND(Integer, sizeof(intmax_t))
#define CFI_type_intptr_t CFI_TYPE_OF_KIND(Integer, sizeof(intptr_t))
#define CFI_type_ptrdiff_t CFI_TYPE_OF_KIND(Integer, sizeof(ptrdiff_t))
#define CFI_type_Bool CFI_TYPE_OF_KIND(Logical, 1)
#define CFI_type_char CFI_TYPE_OF_KIND(Character, 1)
#define CFI_type_ucs4_char CFI_TYPE_OF_KIND(Character, 4)
#define CFI_type_float CFI_TYPE_OF_KIND(Real, 4)
#define CFI_type_double CFI_TYPE_OF_KIND(Real, 8)
#define CFI_type_long_double CFI_TYPE_OF_KIND(Real, LDBL_MANT_DIG == 64 ? 10 : 16)
#define CFI_type_float128 CFI_TYPE_OF_KIND(Real, 16)
#define CFI_type_float_Complex CFI_TYPE_OF_KIND(Complex, 4)
#define CFI_type_double_Complex CFI_TYPE_OF_KIND(Complex, 8)
#define CFI_type_long_double_Complex CFI_TYPE_OF_KIND(Complex, LDBL_MANT_DIG == 64 ? 10 : 16)
#define CFI_type_float128_Complex CFI_TYPE_OF_KIND(Complex, 16)

typedef ptrdiff_t CFI_index_t;
typedef int8_t CFI_rank_t;
typedef int8_t CFI_attribute_t;
typedef int16_t CFI_type_t;

/* NOLINTBEGIN(readability-identifier-naming): the standard gives the names. */
typedef struct CFI_dim_t {
  CFI_index_t lower_bound;
  CFI_index_t extent; /* -1 in the last dimension of an assumed-size array */
  CFI_index_t sm;     /* the bytes from one element to the next */
} CFI_dim_t;

#define CFI_CDESC_HEAD(element)                                                                              \
  element* base_addr;                                                                                        \
  size_t elem_len;                                                                                           \
  int version;                                                                                               \
  CFI_rank_t rank;                                                                                           \
  CFI_attribute_t attribute;                                                                                 \
  CFI_type_t type

typedef struct CFI_cdesc_t {
  CFI_CDESC_HEAD(void);
  CFI_dim_t dim[];
} CFI_cdesc_t;

/* Room for a descriptor of a rank. Cast its address to CFI_cdesc_t*. */
#define CFI_CDESC_TYPE_T(r, element)                                                                         \
  struct {                                                                                                   \
    CFI_CDESC_HEAD(element);                                                                                 \
    CFI_dim_t dim[r];                                                                                        \
  }
#define CFI_CDESC_T(r) CFI_CDESC_TYPE_T(r, void)

#ifdef __cplusplus
extern "C" {
#endif

void* CFI_address(const CFI_cdesc_t* dv, const CFI_index_t subscripts[]);
int CFI_allocate(CFI_cdesc_t* dv, const CFI_index_t lower_bounds[], const CFI_index_t upper_bounds[],
                 size_t elem_len);
int CFI_deallocate(CFI_cdesc_t* dv);
int CFI_establish(CFI_cdesc_t* dv, void* base_addr, CFI_attribute_t attribute, CFI_type_t type,
                  size_t elem_len, CFI_rank_t rank, const CFI_index_t extents[]);
int CFI_is_contiguous(const CFI_cdesc_t* dv);
int CFI_section(CFI_cdesc_t* result, const CFI_cdesc_t* source, const CFI_index_t lower_bounds[],
                const CFI_index_t upper_bounds[], const CFI_index_t strides[]);
int CFI_select_part(CFI_cdesc_t* result, const CFI_cdesc_t* source, size_t displacement, size_t elem_len);
int CFI_setpointer(CFI_cdesc_t* result, CFI_cdesc_t* source, const CFI_index_t lower_bounds[]);
/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
