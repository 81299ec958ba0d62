/**
 * SBML and COMBINE archives.
 *
 * <ul>
 *   <li>{@link org.petersen.sbml.Sbml} reads and writes models and interfaces, for checks, pages and plants.
 *   <li>{@link org.petersen.sbml.SbmlSystem} reads any SBML file as equations, for simulation.
 *   <li>{@link org.petersen.sbml.PlantSbml} writes a whole plant as one file.
 *   <li>{@link org.petersen.sbml.ArchiveBuilder} writes an archive; {@link org.petersen.sbml.CombineArchive} reads and
 *       runs one.
 * </ul>
 *
 * <p>Input that cannot be used, and a file that cannot be written, give an {@link org.petersen.InputException}. A file is
 * written whole or not at all.
 */
@NullMarked
package org.petersen.sbml;

import org.jspecify.annotations.NullMarked;
