/** The command line: arguments in, text out. Its commands, flags and JSON keys are API; its classes are not. */
@NullMarked
package org.petersen.cli;

import org.jspecify.annotations.NullMarked;
