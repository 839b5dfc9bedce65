// What is to be checked as one program, and what the checker needs from whoever runs it.
#pragma once

#include "frontend/parse.h"
#include "sema/options.h"
#include "sema/units/inference/solution.h"

#include <functional>

namespace ufort::checking {

enum class Preprocessing : uint8_t { Never, IfItHasDirectives, Always };

struct Input {
  std::string path;
  ParseOptions parsing = {};
  Preprocessing preprocessing = Preprocessing::IfItHasDirectives;
  /// Each is `-DNAME`, `-DNAME=VALUE` or `-UNAME`.
  std::vector<std::string> macros = {};
};

struct Project {
  std::vector<Input> inputs;
  /// Folders under which to look for an included file that is not where the options say.
  std::vector<std::string> roots = {};
  /// Holds the intrinsic modules, as NAME.f90.
  std::string intrinsicModules = {};
  sema::Options options = {};
  /// The `.meta` files beside the inputs are added to these.
  sema::Conventions conventions = {};
  DiagnosticPolicy policy = {};
};

struct Expansion {
  std::string output;
  std::string messages;
};

struct Host {
  /// Passes text through `cpp -traditional-cpp`, with no macros of its own. The text includes no file.
  std::function<Expansion(llvm::StringRef text)> expand;
  /// `total` is 0 for a step that cannot be counted.
  std::function<void(llvm::StringRef step, size_t done, size_t total)> progress = [](auto...) {};
};

} // namespace ufort::checking
