// gfortran's intrinsics for system calls. Each function has the arguments of the intrinsic subroutine, in
// order: an integer, a text and its length, an array of values, or a handler. It returns the status, or the
// result.
#pragma once

#include <cstdint>

namespace ufort::runtime {

// The values of STAT, and of LTIME.
inline constexpr int64_t fileStatusSize = 13;
inline constexpr int64_t calendarSize = 9;

} // namespace ufort::runtime

extern "C" {

// A handler is a procedure's address, or 0 for the default action, or 1 to ignore the signal.
int64_t ufort_alarm(int64_t seconds, int64_t handler);
int64_t ufort_signal(int64_t number, int64_t handler);
int64_t ufort_kill(int64_t process, int64_t signal);

int64_t ufort_chmod(const char* path, int64_t length, const char* mode, int64_t modeLength);
int64_t ufort_link(const char* from, int64_t fromLength, const char* to, int64_t toLength);
int64_t ufort_symlnk(const char* from, int64_t fromLength, const char* to, int64_t toLength);
int64_t ufort_stat(const char* path, int64_t length, int64_t* values);
int64_t ufort_lstat(const char* path, int64_t length, int64_t* values);
int64_t ufort_umask(int64_t mask);

void ufort_ctime(int64_t time, char* text, int64_t length);
void ufort_gmtime(int64_t time, int64_t* values);
void ufort_ltime(int64_t time, int64_t* values);

int64_t ufort_ierrno();
void ufort_gerror(char* text, int64_t length);
void ufort_perror(const char* text, int64_t length);
int64_t ufort_getuid();
int64_t ufort_getgid();
void ufort_getlog(char* name, int64_t length);
int64_t ufort_malloc(int64_t bytes);
void ufort_free(int64_t address);

// These work on units; the first two on standard input and output.
int64_t ufort_fget(char* text, int64_t length);
int64_t ufort_fput(const char* text, int64_t length);
int64_t ufort_fgetc(int64_t unit, char* text, int64_t length);
int64_t ufort_fputc(int64_t unit, const char* text, int64_t length);
int64_t ufort_fnum(int64_t unit);
int64_t ufort_fseek(int64_t unit, int64_t offset, int64_t whence);
int64_t ufort_fstat(int64_t unit, int64_t* values);
int64_t ufort_ftell(int64_t unit);
int64_t ufort_isatty(int64_t unit);
void ufort_ttynam(int64_t unit, char* name, int64_t length);
}
