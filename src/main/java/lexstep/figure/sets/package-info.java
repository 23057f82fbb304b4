/**
 * Draws a search's sets of unvisited vertices. Start at {@link lexstep.figure.sets.SetsPainter}, which draws them as
 * boxes. {@link lexstep.figure.sets.BandPainter} draws those of a large graph as one band.
 */
package lexstep.figure.sets;
