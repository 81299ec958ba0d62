"""Prints what libSBML finds in each file of a folder: the file, 'error' or 'warning', the rule's number, the message."""
import pathlib
import sys

import libsbml

for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
    document = libsbml.readSBMLFromFile(str(path))
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, sys.argv[2] == "units")
    document.checkConsistency()
    for finding in map(document.getError, range(document.getNumErrors())):
        kind = "error" if finding.getSeverity() >= libsbml.LIBSBML_SEV_ERROR else "warning"
        print(path.name, kind, finding.getErrorId(), ascii(finding.getShortMessage()))
    print(path.name, "read", flush=True)
