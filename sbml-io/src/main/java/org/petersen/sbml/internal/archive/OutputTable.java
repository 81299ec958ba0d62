package org.petersen.sbml.internal.archive;

import java.util.List;
import java.util.Map;
import org.petersen.system.TimeSeries;

/**
 * The values of one output of a SED-ML file.
 *
 * @param spellings for each column, the headings that it may have in stored results
 */
record OutputTable(String experiment, String id, TimeSeries series, Map<String, List<String>> spellings) {}
