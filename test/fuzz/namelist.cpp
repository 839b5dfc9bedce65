// An input is a byte of modes and then data for the group `g`. What is read must also write, and read back.
#include "test/fuzz/io_statement.h"

using namespace ufort::fuzz;

namespace {

// The group, with each object in memory of its own:
//   integer :: i, m(0:1, 3);  real :: x*"m", v(2, 2)*"m";  complex :: z;  logical :: t;  character(4) :: c(2)
//   type(integer :: k(2); type(real :: x*"m") :: inner) :: d(2)
class Group {
public:
  int transfer(Statement& statement) {
    static const std::string metre = unitTable("m");
    void* const handle = statement.handle;
    size_t next = 0;
    const auto object = [&](const char* name, ItemType type, int64_t size, int64_t count = 1) {
      if (next == memory.size()) memory.emplace_back(size * count);
      ufort_io_namelist_object(handle, name, memory[next++].data(), static_cast<int>(type), size);
    };
    const auto component = [&](const char* name, int depth, int64_t offset, ItemType type) {
      ufort_io_namelist_component(handle, name, depth, offset, static_cast<int>(type), 4);
    };
    ufort_io_namelist(handle, "g");
    object("i", ItemType::Integer, 4);
    ufort_io_dimension(handle, 0, 2, 4);
    ufort_io_dimension(handle, 1, 3, 8);
    object("m", ItemType::Integer, 4, 6);
    ufort_io_input_unit(handle, metre.data(), 0);
    object("x", ItemType::Real, 4);
    ufort_io_dimension(handle, 1, 2, 4);
    ufort_io_dimension(handle, 1, 2, 8);
    ufort_io_input_unit(handle, metre.data(), 0);
    object("v", ItemType::Real, 4, 4);
    object("z", ItemType::Complex, 8);
    object("t", ItemType::Logical, 4);
    ufort_io_dimension(handle, 1, 2, 4);
    object("c", ItemType::Character, 4, 2);
    ufort_io_dimension(handle, 1, 2, 12);
    object("d", ItemType::Derived, 12, 2);
    ufort_io_dimension(handle, 1, 2, 4);
    component("k", 1, 0, ItemType::Integer);
    component("inner", 1, 8, ItemType::Derived);
    ufort_io_input_unit(handle, metre.data(), 0);
    component("x", 2, 0, ItemType::Real);
    return statement.end();
  }

private:
  std::vector<std::vector<char>> memory;
};

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  const unsigned modes = input.takeByte();
  Group group;
  if ((modes & 8) != 0) {
    std::vector<char> internal(input.text.begin(), input.text.end());
    group.transfer(Statement(IoVerb::Read, IoStyle::Namelist).internal(internal).modes(modes));
  } else {
    const DataFile file(input.text);
    group.transfer(Statement(IoVerb::Read, IoStyle::Namelist).modes(modes));
  }

  std::vector<char> text(1200);
  for (const IoVerb verb : {IoVerb::Write, IoVerb::Read})
    if (group.transfer(Statement(verb, IoStyle::Namelist).internal(text).modes(modes)) != 0) std::abort();
  return 0;
}
