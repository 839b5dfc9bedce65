// Characters of kind 4. These are the functions of program.h and intrinsics.h whose names lack the `4`.
// Lengths count characters.
#pragma once

#include <cstdint>

extern "C" {

// Either string may have either kind. A character that the target's kind lacks becomes a question mark.
void ufort_assign_wide(void* target, int64_t targetLength, int32_t targetKind, const void* source,
                       int64_t sourceLength, int32_t sourceKind);

int32_t ufort_compare_strings4(const char32_t* left, int64_t leftLength, const char32_t* right,
                               int64_t rightLength);
int64_t ufort_len_trim4(const char32_t* text, int64_t length);
int64_t ufort_index4(const char32_t* text, int64_t length, const char32_t* part, int64_t partLength,
                     int32_t back);
int64_t ufort_scan4(const char32_t* text, int64_t length, const char32_t* set, int64_t setLength,
                    int32_t back);
int64_t ufort_verify4(const char32_t* text, int64_t length, const char32_t* set, int64_t setLength,
                      int32_t back);
void ufort_adjustl4(char32_t* result, const char32_t* text, int64_t length);
void ufort_adjustr4(char32_t* result, const char32_t* text, int64_t length);
}
