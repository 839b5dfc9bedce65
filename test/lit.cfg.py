"""How lit runs ufort's tests. docs/contributing.md lists the substitutions and features."""

import os
import shutil
from pathlib import Path

import lit.formats

config.name = "ufort"
config.suffixes = [".f90", ".f", ".F90", ".F", ".test"]
config.excludes = ["Inputs", "support", "unit"]

# Each test starts in an empty folder of its own, so that module and data files cannot collide.
config.test_format = lit.formats.ShTest(
    execute_external=True, preamble_commands=["rm -rf %t %t.cwd && mkdir %t.cwd && cd %t.cwd"])

root = Path(config.test_source_root)
config.environment["PATH"] = os.pathsep.join(
    [config.ufort_bin, str(root / "support"), *config.test_tools, config.environment["PATH"],
     config.llvm_bin])
if "UFORT_DIAGNOSTIC_LOG" in os.environ:
    config.environment["UFORT_DIAGNOSTIC_LOG"] = os.environ["UFORT_DIAGNOSTIC_LOG"]

# The tests share the processors, so a thread that waits must not spin.
config.environment["OMP_WAIT_POLICY"] = "passive"
if "valgrind" in lit_config.params:
    config.environment["UFORT_TEST_VALGRIND"] = "1"
    config.available_features.add("under-valgrind")

config.substitutions += [
    ("%ufort", "ufort"),
    ("%verify", "ufort -fsyntax-only --verify"),
    ("%run", "run-at-each-level"),
    ("%root", str(root.parent)),
]

for tool in ("gfortran", "gdb", "units", "udunits2", "ncgen", "nf-config", "valgrind", "fpm", "make", "meson",
             "ninja", "nvim", "gcov", "gprof"):
    if shutil.which(tool):
        config.available_features.add(tool)
if any(Path("/usr/lib").glob("*/liblapack.so")):
    config.available_features.add("lapack")
if shutil.which("mpif90.mpich"):
    config.available_features.add("mpich")
config.available_features.add(os.uname().machine)
# Only a build under the sanitizers has a `cc` of its own.
if (Path(config.ufort_bin) / "cc").exists():
    config.available_features.add("sanitizers")
