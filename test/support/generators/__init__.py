"""Each module makes random Fortran programs of one kind, whose output the standard fixes."""
