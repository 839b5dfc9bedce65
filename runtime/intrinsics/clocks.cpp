// Processor time, the system clock and the calendar.
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/program.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <sys/resource.h>
#include <unistd.h>
#include <utility>

namespace {

timespec readClock(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return now;
}

tm localTime(const timespec& time = readClock(CLOCK_REALTIME)) {
  tm local{};
  localtime_r(&time.tv_sec, &local);
  return local;
}

float secondsOf(const timeval& time) {
  return static_cast<float>(time.tv_sec) + static_cast<float>(time.tv_usec) * 1e-6F;
}

template <typename... Values>
void printTo(char* target, int64_t length, const char* format, Values... values) {
  char text[48];
  if (target) ufort_assign_string(target, length, text, std::snprintf(text, sizeof text, format, values...));
}

} // namespace

double ufort_cpu_time() {
  const timespec used = readClock(CLOCK_PROCESS_CPUTIME_ID);
  return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) * 1e-9;
}

float ufort_etime(float* times) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  times[0] = secondsOf(usage.ru_utime);
  times[1] = secondsOf(usage.ru_stime);
  return times[0] + times[1];
}

float ufort_dtime(float* times) {
  static thread_local float before[2];
  ufort_etime(times);
  for (const int part : {0, 1}) times[part] -= std::exchange(before[part], times[part]);
  return times[0] + times[1];
}

int64_t ufort_mclock() { return std::clock(); }

float ufort_secnds(float start) {
  constexpr double day = 86400;
  const timespec now = readClock(CLOCK_REALTIME);
  const tm local = localTime(now);
  const double seconds =
      3600 * local.tm_hour + 60 * local.tm_min + local.tm_sec + static_cast<double>(now.tv_nsec) * 1e-9;
  // Rounded as `start` was, so that no time at all is not taken for nearly a day.
  const double elapsed = static_cast<float>(seconds) - std::fmod(start, day);
  return static_cast<float>(elapsed < 0 ? elapsed + day : elapsed);
}

int64_t ufort_system_clock(int64_t rate, int64_t largest) {
  const timespec now = readClock(CLOCK_MONOTONIC);
  const uint64_t ticks = now.tv_sec * rate + now.tv_nsec / (1'000'000'000 / rate);
  return static_cast<int64_t>(ticks % (static_cast<uint64_t>(largest) + 1));
}

int64_t ufort_time() { return std::time(nullptr); }

void ufort_date_and_time(char* date, int64_t dateLength, char* time, int64_t timeLength, char* zone,
                         int64_t zoneLength, int32_t* values) {
  const timespec now = readClock(CLOCK_REALTIME);
  const tm local = localTime(now);
  const auto offset = static_cast<int32_t>(local.tm_gmtoff / 60);
  const int32_t parts[] = {
      local.tm_year + 1900, local.tm_mon + 1, local.tm_mday, offset,
      local.tm_hour,        local.tm_min,     local.tm_sec,  static_cast<int32_t>(now.tv_nsec / 1'000'000)};
  std::ranges::copy(parts, values);
  printTo(date, dateLength, "%04d%02d%02d", parts[0], parts[1], parts[2]);
  printTo(time, timeLength, "%02d%02d%02d.%03d", parts[4], parts[5], parts[6], parts[7]);
  printTo(zone, zoneLength, "%c%02d%02d", offset < 0 ? '-' : '+', std::abs(offset) / 60,
          std::abs(offset) % 60);
}

void ufort_idate(int32_t* values) {
  const tm local = localTime();
  std::ranges::copy(std::array{local.tm_mday, local.tm_mon + 1, local.tm_year + 1900}, values);
}

void ufort_itime(int32_t* values) {
  const tm local = localTime();
  std::ranges::copy(std::array{local.tm_hour, local.tm_min, local.tm_sec}, values);
}

void ufort_fdate(char* date, int64_t length) {
  const tm local = localTime();
  char text[ufort::runtime::dateTextLength + 2];
  ufort_assign_string(date, length, asctime_r(&local, text), ufort::runtime::dateTextLength);
}

void ufort_sleep(int32_t seconds) { sleep(std::max(seconds, 0)); }
