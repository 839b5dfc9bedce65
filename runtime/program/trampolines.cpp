// Trampolines, by which an internal procedure is passed as an argument.
//
// No memory is ever both writable and executable. They come in pairs of pages: the first is filled once with
// copies of one stub, and each stub takes its target and its frame from the same place in the second.
#include "runtime/abi/program.h"

#include <cstring>
#include <sys/mman.h>
#include <unistd.h>

#ifndef __x86_64__
#error "The calling conventions of ufort are those of x86-64"
#endif

namespace {

struct Slot {
  void* code;
  /// While the slot is free, the next free one.
  void* frame;
};

thread_local Slot* freeSlots = nullptr;

long pageSize() { return getpagesize(); }

void writeStub(char* stub) {
  const auto distance = static_cast<uint32_t>(pageSize());
  // mov r10, [rip + frame]; jmp [rip + code]. Each offset counts from the end of its instruction.
  const uint32_t toFrame = distance + 8 - 7;
  const uint32_t toCode = distance - 13;
  std::memcpy(stub, "\x4c\x8b\x15", 3);
  std::memcpy(stub + 3, &toFrame, 4);
  std::memcpy(stub + 7, "\xff\x25", 2);
  std::memcpy(stub + 9, &toCode, 4);
}

void addPages() {
  const long size = pageSize();
  void* mapped = mmap(nullptr, 2 * size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) ufort_error(nullptr, "out of memory: cannot pass an internal procedure");
  auto* stubs = static_cast<char*>(mapped);
  for (long offset = 0; offset < size; offset += sizeof(Slot)) {
    writeStub(stubs + offset);
    ufort_free_trampoline(stubs + offset);
  }
  if (mprotect(stubs, size, PROT_READ | PROT_EXEC) != 0)
    ufort_error(nullptr, "cannot pass an internal procedure: the system refuses executable memory");
}

} // namespace

void* ufort_make_trampoline(void* code, void* frame) {
  if (!freeSlots) addPages();
  Slot* slot = freeSlots;
  freeSlots = static_cast<Slot*>(slot->frame);
  *slot = {code, frame};
  return reinterpret_cast<char*>(slot) - pageSize();
}

void ufort_free_trampoline(void* trampoline) {
  auto* slot = reinterpret_cast<Slot*>(static_cast<char*>(trampoline) + pageSize());
  *slot = {nullptr, freeSlots};
  freeSlots = slot;
}
