# Writes PAGE from TEMPLATE, with the options that PROGRAM lists under --help.

execute_process(COMMAND ${PROGRAM} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCH "\n[A-Z][a-z]*:\n.*" options "${help}")
string(REGEX REPLACE "\n([A-Z][^\n]*):\n" ".SS \\1\n" options "${options}")
string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)?)  +" "\n.TP\n.B \\1\n" options "${options}")
string(REPLACE "-" "\\-" options "${options}")
string(STRIP "${options}" OPTIONS)
configure_file(${TEMPLATE} ${PAGE} @ONLY)
