// The symbol through which the copies of the runtime in one process share their state. A program exports it,
// for the libraries that it opens later.
#pragma once

// The number changes with the layout of ProcessState or of anything that it leads to, such as a Connection.
#define UFORT_PROCESS_SYMBOL "ufort_process_2"
