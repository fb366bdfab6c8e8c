package welltree.builtin.schedule;

/** Takes wells from the deck's active cells to the cells of the mesh that is simulated. */
public interface WellMapping {
  /** For a mesh of the active cells themselves. */
  WellMapping NONE =
      new WellMapping() {
        @Override
        public int cellOf(int activeCell) {
          return activeCell;
        }

        @Override
        public WellConnections of(WellConnections well) {
          return well;
        }
      };

  int cellOf(int activeCell);

  WellConnections of(WellConnections well);
}
