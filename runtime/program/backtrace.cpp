// Where a program is, by its own debug information. archive.cmake links this file with libbacktrace.
#include "runtime/abi/program.h"
#include "runtime/program/program.h"
#include "runtime/program/signals.h"

#include <backtrace.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <string_view>

namespace ufort::runtime {
namespace {

struct Frame {
  uintptr_t address;
  const char* file;
  int line;
  const char* procedure;

  bool isFortran() const {
    const char* suffix = file ? std::strrchr(file, '.') : nullptr;
    return suffix && (suffix[1] == 'f' || suffix[1] == 'F' || std::string_view(suffix) == ".inc");
  }
};

void ignoreError(void* /*data*/, const char* /*message*/, int /*number*/) {}

class Trace {
public:
  // Without lines, it starts so many frames above the constructor's caller.
  [[gnu::noinline]] explicit Trace(int skipped) {
    static backtrace_state* const state =
        backtrace_create_state(nullptr, /*threaded=*/1, ignoreError, nullptr);
    if (!state) return;
    backtrace_full(state, 1 + skipped, add, ignoreError, this);
    if (count == 0) backtrace_simple(state, 1 + skipped, addAddress, ignoreError, this);
    for (Frame& frame : std::span(frames, count))
      if (!frame.procedure) backtrace_syminfo(state, frame.address, name, ignoreError, &frame);
    // What lies above the program's own code, in libm or in the runtime, tells its author nothing.
    first = std::ranges::find_if(frames, frames + count, &Frame::isFortran);
    if (first == frames + count) first = frames;
  }

  // Starts a message with the innermost line, if that is known.
  void printPlace() const {
    if (count > 0 && first->isFortran()) std::fprintf(stderr, "%s:%d: ", first->file, first->line);
  }

  void print() const {
    for (const Frame* frame = first; frame != frames + count; ++frame) {
      const char* procedure = frame->procedure ? frame->procedure : "?";
      if (!frame->file && std::string_view(procedure) == "main") return;
      std::fprintf(stderr, "  in %s", procedure);
      if (frame->file) std::fprintf(stderr, " at %s:%d", frame->file, frame->line);
      std::fputc('\n', stderr);
    }
    if (count == capacity) std::fputs("  ...\n", stderr);
  }

private:
  static int add(void* data, uintptr_t address, const char* file, int line, const char* procedure) {
    auto& trace = *static_cast<Trace*>(data);
    if (address != UINTPTR_MAX) trace.frames[trace.count++] = {address, file, line, procedure};
    return trace.count == capacity;
  }
  static int addAddress(void* data, uintptr_t address) { return add(data, address, nullptr, 0, nullptr); }
  static void name(void* data, uintptr_t /*address*/, const char* symbol, uintptr_t /*start*/,
                   uintptr_t /*size*/) {
    static_cast<Frame*>(data)->procedure = symbol;
  }

  static constexpr size_t capacity = 64;
  Frame frames[capacity];
  size_t count = 0;
  const Frame* first = frames;
};

void traceFault(const char* fault) {
  // This function, the handler, and the kernel's way back from it.
  const Trace trace(3);
  trace.printPlace();
  std::fprintf(stderr, "run-time error: %s\n", fault);
  trace.print();
}

} // namespace
} // namespace ufort::runtime

using namespace ufort::runtime;

void ufort_trace_faults() { reportFaultsWith(traceFault); }

void ufort_backtrace() {
  flushAllUnits();
  std::fputs("backtrace:\n", stderr);
  Trace(1).print();
}
