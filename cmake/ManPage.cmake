# Writes ufort.1 from TEMPLATE, with the options that the program UFORT lists under --help.

execute_process(COMMAND ${UFORT} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
string(FIND "${help}" "\nActions:" start)
string(SUBSTRING "${help}" ${start} -1 options)
string(REGEX REPLACE "\n([A-Z][^\n]*):\n" ".SS \\1\n" options "${options}")
string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)?)  +" "\n.TP\n.B \\1\n" options "${options}")
string(REPLACE "-" "\\-" options "${options}")
string(STRIP "${options}" OPTIONS)
configure_file(${TEMPLATE} ufort.1 @ONLY)
