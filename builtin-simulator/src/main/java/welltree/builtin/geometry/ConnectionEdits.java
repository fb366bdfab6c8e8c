package welltree.builtin.geometry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;

/** What the deck does to the computed transmissibilities: TRANX and its kin, NNCs and aquifers. */
final class ConnectionEdits {
  private final Reservoir reservoir;
  private final Dimensions size;
  private final ActiveCells cells;
  private final Rock rock;
  private final RegionMultipliers regions;
  private final double unit;

  /** NNC, whose records for one pair add up. */
  private final Map<CellPair, Double> listed = new LinkedHashMap<>();

  /** EDITNNC. */
  private final Map<CellPair, Double> factors = new LinkedHashMap<>();

  /** EDITNNCR. */
  private final Map<CellPair, Double> replacements = new LinkedHashMap<>();

  private final Map<CellPair, Double> aquifers = new LinkedHashMap<>();

  ConnectionEdits(Reservoir reservoir, ActiveCells cells, Rock rock, RegionMultipliers regions) {
    this.reservoir = reservoir;
    this.size = reservoir.grid().dimensions();
    this.cells = cells;
    this.rock = rock;
    this.regions = regions;
    unit = Connection.factorUnit(reservoir.units());
    for (Keyword keyword : reservoir.deck().keywords()) {
      if (keyword.describesReservoir() && keyword.name().matches("NNC|EDITNNCR?")) {
        keyword.records().stream()
            .filter(record -> !record.isEmpty())
            .forEach(record -> read(keyword.name(), record));
      }
    }
    chainAquiferCells();
    CheckedRecords.of(reservoir.deck(), "AQUCON").forEach(this::connectAquifer);
  }

  /** Changes and adds to the connections of cells that touch, in m³. */
  void applyTo(Map<CellPair, Double> connections) {
    for (Axis axis : Axis.values()) {
      editAlong(axis, connections);
    }
    listed.forEach(
        (pair, value) ->
            connections.merge(pair, value * regions.ofListed(pair, false), Double::sum));
    factors.forEach(
        (pair, factor) -> connections.computeIfPresent(pair, (same, value) -> value * factor));
    replacements.forEach(
        (pair, value) -> connections.replace(pair, value * regions.ofListed(pair, false)));
    aquifers.forEach(
        (pair, value) ->
            connections.merge(pair, value * regions.ofListed(pair, true), Double::sum));
  }

  private void editAlong(Axis axis, Map<CellPair, Double> connections) {
    CellProperties properties = reservoir.grid().properties();
    if (!properties.editsTransmissibilities("TRAN" + axis)) {
      return;
    }
    List<CellPair> pairs =
        connections.keySet().stream().filter(pair -> pair.areNeighbours(axis, size)).toList();
    double[] values = new double[size.cells()];
    pairs.forEach(pair -> values[pair.low()] = requireNonNull(connections.get(pair)) / unit);
    properties.editTransmissibilities("TRAN" + axis, values);
    for (CellPair pair : pairs) {
      if (!(values[pair.low()] >= 0)) {
        throw cells.error(
            "TRAN" + axis, cells.number(pair.low()), "is negative", "Correct the EDIT section.");
      }
      connections.put(pair, values[pair.low()] * unit);
    }
  }

  private void read(String keyword, DeckRecord record) {
    CellPair pair =
        CellPair.of(CheckedRecords.cell(record, 1, size), CheckedRecords.cell(record, 4, size));
    double value = CheckedRecords.notNegative(record, 7, keyword.equals("EDITNNC") ? 1 : 0);
    if (pair.low() == pair.high()
        || cells.number(pair.low()) < 0
        || cells.number(pair.high()) < 0) {
      return;
    }
    if (keyword.equals("NNC")) {
      listed.merge(pair, value * unit, Double::sum);
    } else if (!pair.areNeighbours(size)) {
      if (keyword.equals("EDITNNC")) {
        factors.merge(pair, value, (earlier, later) -> earlier * later);

      } else {
        replacements.put(pair, value * unit);
      }
    }
  }

  /** Each cell of an aquifer is connected to the one before it. */
  private void chainAquiferCells() {
    Map<Integer, AquiferCell> lastOfAquifer = new HashMap<>();
    for (AquiferCell cell : cells.aquiferCells().values()) {
      AquiferCell last = lastOfAquifer.put(cell.aquifer(), cell);
      if (last != null) {
        aquifers.put(
            CellPair.of(last.gridCell(), cell.gridCell()),
            1
                / (1 / last.halfTransmissibility(last.area())
                    + 1 / cell.halfTransmissibility(cell.area())));
      }
    }
  }

  /** AQUCON connects an aquifer's first cell to the faces of a box. */
  private void connectAquifer(DeckRecord record) {
    AquiferCell first =
        cells.aquiferCells().values().stream()
            .filter(cell -> cell.aquifer() == record.integer(1))
            .findFirst()
            .orElseThrow(() -> record.invalid(1, "an aquifer that AQUNUM defines"));
    CellFace face = CellFace.of(record, 8);
    double multiplier = CheckedRecords.notNegative(record, 9, 1);
    boolean ownArea = record.integer(10, 0) == 0;
    for (int gridCell : AquiferFaces.connected(record, size, cells)) {

      double area = ownArea ? first.area() : rock.crossSection(gridCell, face.axis());
      double resistance =
          1 / first.halfTransmissibility(area)
              + 1 / rock.halfTransmissibility(gridCell, face.axis());
      aquifers.put(CellPair.of(first.gridCell(), gridCell), multiplier / resistance);
    }
  }
}
