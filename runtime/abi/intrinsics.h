// The intrinsic procedures that are too large to expand inline. A text is an address and a length, and the
// address of one that the call leaves out is null.
#pragma once

#include "units/quad.h"

#include <cstdint>

namespace ufort::runtime {

// The integers in a seed. Programs written for gfortran assume this size.
inline constexpr int32_t randomSeedSize = 8;

// Of "Mon Jan  1 00:00:00 2001".
inline constexpr int64_t dateTextLength = 24;

// An operand of MATMUL. Strides count elements, and a vector is a matrix of one row or one column.
struct Matrix {
  const void* base;
  int64_t rows;
  int64_t columns;
  int64_t rowStride;
  int64_t columnStride;
};

} // namespace ufort::runtime

extern "C" {

// Positions count from 1, with 0 for none.
int64_t ufort_index(const char* text, int64_t length, const char* part, int64_t partLength, int32_t back);
int64_t ufort_scan(const char* text, int64_t length, const char* set, int64_t setLength, int32_t back);
int64_t ufort_verify(const char* text, int64_t length, const char* set, int64_t setLength, int32_t back);
// The result does not overlap the text.
void ufort_adjustl(char* result, const char* text, int64_t length);
void ufort_adjustr(char* result, const char* text, int64_t length);
void ufort_repeat(char* result, const char* text, int64_t length, int64_t copies);

// These serve real(4) too.
double ufort_sind(double degrees);
double ufort_cosd(double degrees);
double ufort_tand(double degrees);
double ufort_erfc_scaled(double x);
// And these real(10).
ufort::units::Quad ufort_sind16(ufort::units::Quad degrees);
ufort::units::Quad ufort_cosd16(ufort::units::Quad degrees);
ufort::units::Quad ufort_tand16(ufort::units::Quad degrees);
ufort::units::Quad ufort_erfc_scaled16(ufort::units::Quad x);

// The result is contiguous, and overlaps neither operand.
void ufort_matmul_integer4(void* result, const ufort::runtime::Matrix* a, const ufort::runtime::Matrix* b);
void ufort_matmul_real4(void* result, const ufort::runtime::Matrix* a, const ufort::runtime::Matrix* b);
void ufort_matmul_real8(void* result, const ufort::runtime::Matrix* a, const ufort::runtime::Matrix* b);
void ufort_matmul_complex4(void* result, const ufort::runtime::Matrix* a, const ufort::runtime::Matrix* b);
void ufort_matmul_complex8(void* result, const ufort::runtime::Matrix* a, const ufort::runtime::Matrix* b);

// Filling an array gives the numbers that so many single calls would.
float ufort_random_real4();
double ufort_random_real8();
// For real(10) and real(16): a number of so many binary digits.
ufort::units::Quad ufort_random_wide(int32_t digits);
void ufort_random_fill4(float* harvest, int64_t count);
void ufort_random_fill8(double* harvest, int64_t count);
void ufort_random_put(const int32_t* seed);
void ufort_random_get(int32_t* seed);
void ufort_random_init(int32_t isRepeatable);
// gfortran's RAND, IRAND and SRAND, with its sequence.
float ufort_rand(int32_t flag);
int32_t ufort_irand(int32_t flag);
void ufort_srand(int32_t seed);

double ufort_cpu_time();
// Stores the user's and the system's seconds, and gives their sum.
float ufort_etime(float* times);
// Likewise, since the last call.
float ufort_dtime(float* times);
int64_t ufort_mclock();
// The seconds since `start`, which counts from midnight.
float ufort_secnds(float start);
// The clock's count, from 0 to `largest`, at `rate` ticks a second.
int64_t ufort_system_clock(int64_t rate, int64_t largest);
int64_t ufort_time();
void ufort_date_and_time(char* date, int64_t dateLength, char* time, int64_t timeLength, char* zone,
                         int64_t zoneLength, int32_t* values);
// These store three numbers: the day, month and year, or the hour, minute and second.
void ufort_idate(int32_t* values);
void ufort_itime(int32_t* values);
void ufort_fdate(char* date, int64_t length);
void ufort_sleep(int32_t seconds);

int32_t ufort_command_argument_count();
// These find a text, and give null if there is none.
const char* ufort_command();
const char* ufort_command_argument(int64_t number);
const char* ufort_environment_variable(const char* name, int64_t length, int32_t trimName);
// Hands such a text over to the program's variables, and gives the STATUS.
int32_t ufort_deliver_text(const char* found, char* value, int64_t valueLength, int64_t* length,
                           char* message, int64_t messageLength);

// Gives CMDSTAT. Unless `hasStatus`, a command that cannot be run stops the program.
int32_t ufort_execute_command_line(const char* command, int64_t length, int32_t wait, int32_t* exitStatus,
                                   int32_t hasStatus, char* message, int64_t messageLength,
                                   const char* where);
// These give the STATUS of gfortran's procedures.
int32_t ufort_system(const char* command, int64_t length);
int32_t ufort_getcwd(char* directory, int64_t length);
int32_t ufort_unlink(const char* path, int64_t length);
int32_t ufort_chdir(const char* path, int64_t length);
int32_t ufort_hostnm(char* name, int64_t length);
int32_t ufort_access(const char* path, int64_t length, const char* mode, int64_t modeLength);
int32_t ufort_rename(const char* from, int64_t fromLength, const char* to, int64_t toLength);
int32_t ufort_getpid();
void ufort_flush_all();
[[noreturn]] void ufort_abort();
}
