// OpenMP's routines for 8-byte arguments, under gfortran's names. libomp has only those for 4 bytes.
#include <algorithm>
#include <cstdint>
#include <cstring>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void omp_set_num_threads(int32_t count);
void omp_set_dynamic(int32_t isOn);
void omp_set_nested(int32_t isOn);
void omp_set_max_active_levels(int32_t levels);
int32_t omp_get_ancestor_thread_num(int32_t level);
int32_t omp_get_team_size(int32_t level);
void omp_set_schedule(int32_t kind, int32_t chunk);
void omp_get_schedule(int32_t* kind, int32_t* chunk);
void omp_display_env(int32_t isVerbose);
int32_t omp_get_place_num_procs(int32_t place);
void omp_get_place_proc_ids(int32_t place, void* ids);
int32_t omp_get_partition_num_places();
void omp_get_partition_place_nums(void* places);
void omp_set_default_device(int32_t device);
void omp_set_num_teams(int32_t count);
void omp_set_teams_thread_limit(int32_t limit);
}

namespace {

int32_t narrow(const int64_t* value) {
  return static_cast<int32_t>(std::clamp<int64_t>(*value, INT32_MIN, INT32_MAX));
}

/// Of an array whose start the library has filled with 4-byte values.
void widen(int64_t* values, int32_t count) {
  for (int64_t index = count - 1; index >= 0; --index) {
    int32_t value = 0;
    std::memcpy(&value, reinterpret_cast<const char*>(values) + index * sizeof value, sizeof value);
    values[index] = value;
  }
}

} // namespace

extern "C" {

void omp_set_num_threads_8_(const int64_t* count) { omp_set_num_threads(narrow(count)); }
void omp_set_dynamic_8_(const int64_t* isOn) { omp_set_dynamic(*isOn != 0); }
void omp_set_nested_8_(const int64_t* isOn) { omp_set_nested(*isOn != 0); }
void omp_set_max_active_levels_8_(const int64_t* levels) { omp_set_max_active_levels(narrow(levels)); }
int32_t omp_get_ancestor_thread_num_8_(const int64_t* level) {
  return omp_get_ancestor_thread_num(narrow(level));
}
int32_t omp_get_team_size_8_(const int64_t* level) { return omp_get_team_size(narrow(level)); }
void omp_set_schedule_8_(const int32_t* kind, const int64_t* chunk) {
  omp_set_schedule(*kind, narrow(chunk));
}
void omp_display_env_8_(const int64_t* isVerbose) { omp_display_env(*isVerbose != 0); }
int32_t omp_get_place_num_procs_8_(const int64_t* place) { return omp_get_place_num_procs(narrow(place)); }
void omp_set_default_device_8_(const int64_t* device) { omp_set_default_device(narrow(device)); }
void omp_set_num_teams_8_(const int64_t* count) { omp_set_num_teams(narrow(count)); }
void omp_set_teams_thread_limit_8_(const int64_t* limit) { omp_set_teams_thread_limit(narrow(limit)); }

void omp_get_schedule_8_(int32_t* kind, int64_t* chunk) {
  int32_t given = 0;
  omp_get_schedule(kind, &given);
  *chunk = given;
}

void omp_get_place_proc_ids_8_(const int64_t* place, int64_t* ids) {
  omp_get_place_proc_ids(narrow(place), ids);
  widen(ids, omp_get_place_num_procs(narrow(place)));
}

void omp_get_partition_place_nums_8_(int64_t* places) {
  omp_get_partition_place_nums(places);
  widen(places, omp_get_partition_num_places());
}
}
// NOLINTEND(readability-identifier-naming)
