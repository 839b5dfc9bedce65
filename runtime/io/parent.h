// What a statement lends to its children, the statements that defined I/O runs on its unit (F2018 12.6.4.8).
#pragma once

#include "runtime/abi/defined_io.h"

#include <cstddef>
#include <string_view>

namespace ufort::runtime {

class Statement;

// The program's procedure for an item.
struct DefinedBy {
  DefinedProcedure* procedure = nullptr;
  int64_t typeWord = 0;
  void* frame = nullptr;
};

// The formatted record that they share, and how far it has got. Whoever is running has a copy.
struct RecordPlace {
  size_t position = 0;
  int64_t index = 0; // in an internal file
  // Of output.
  char* data = nullptr;
  size_t length = 0;
  size_t capacity = 0;
  size_t limit = 0;
  // Of input.
  std::string_view text{};
  size_t lineEnd = 0;
  bool isLoaded = false;
  bool followsValue = false;
  int64_t charactersRead = 0; // by the children, for SIZE=
};

// A statement that is waiting for the program's procedure.
struct Parent {
  Statement& statement;
  int32_t unit;
  RecordPlace& place;
  Parent* outer;
};

} // namespace ufort::runtime
