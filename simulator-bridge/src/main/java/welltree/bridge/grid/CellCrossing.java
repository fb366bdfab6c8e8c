package welltree.bridge.grid;

/**
 * The part of a line that lies in one cell.
 *
 * @param entry where it first enters the cell, as a share of the way along the line
 * @param length in metres. A line may leave a warped cell and enter it again
 */
public record CellCrossing(int cell, double entry, double length) {}
