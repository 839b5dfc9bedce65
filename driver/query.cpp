#include "driver/query.h"

#include "driver/installation.h"
#include "driver/link.h"
#include "driver/option_table.h"

#include <llvm/Config/llvm-config.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::driver {
namespace {

void printHelp(llvm::raw_ostream& out) {
  out << "usage: ufort [OPTION...] FILE...\n\n"
         "Compiles Fortran, and checks its physical units. A FILE is source (.f90 is free form, .f is fixed "
         "form,\n"
         "and .F90 and .F are preprocessed), an object or a library, - for standard input, or @FILE for "
         "more\n"
         "arguments. Options of gfortran that cannot change results are accepted too.\n";
  printOptions(optionGroups(), out);
}

} // namespace

// Meson chooses a compiler's options by the words "GNU Fortran".
void printVersion(llvm::raw_ostream& out) {
  out << "ufort " << version() << " (LLVM " LLVM_VERSION_STRING ")\n"
      << "It takes the options of GNU Fortran, and links with its objects.\n";
}

void answer(Query query, const Options& options, llvm::raw_ostream& out, Diagnostics& diagnostics) {
  switch (query) {
  case Query::Help: printHelp(out); break;
  case Query::Version: printVersion(out); break;
  case Query::VersionNumber: out << version() << '\n'; break;
  case Query::Machine: out << LLVM_DEFAULT_TARGET_TRIPLE "\n"; break;
  case Query::ForCc: runTool({"cc", options.queried}, options, diagnostics); break;
  case Query::FileName:
    if (const std::string own = libraryDirectory() + "/" + options.queried; llvm::sys::fs::exists(own))
      out << own << '\n';
    else
      runTool({"cc", "-print-file-name=" + options.queried}, options, diagnostics);
    break;
  case Query::LinkerVersion: {
    Command command = linker(options);
    for (const Input& input : options.inputs) command.push_back(input.text);
    runTool(command, options, diagnostics);
    break;
  }
  }
}

} // namespace ufort::driver
