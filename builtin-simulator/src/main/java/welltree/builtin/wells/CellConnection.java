package welltree.builtin.wells;

/**
 * A well's opening to one cell of the mesh.
 *
 * @param factor the connection factor in m³: flow is this times mobility times drawdown
 */
public record CellConnection(int cell, double factor) {}
