package welltree.engine.select;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import welltree.engine.simulation.Production;

/**
 * What the wells of a design have produced and injected on one realization. Targets that no well
 * reaches change nothing here, so this tells whether two sets of controls are one plan.
 */
public record Throughput(List<Production.WellTotals> wells) {

  public static final Throughput UNKNOWN = new Throughput(List.of());

  private static final List<ToDoubleFunction<Production.WellTotals>> STREAMS =
      List.of(
          well -> well.oil() + well.water(),
          Production.WellTotals::gas,
          Production.WellTotals::injected,
          Production.WellTotals::gasInjected);

  public Throughput {
    wells = List.copyOf(wells);
  }

  /** The field counts as one well where the simulator tells of no others. */
  public static Throughput of(Production production) {
    return new Throughput(
        production.wells().isEmpty()
            ? List.of(production.atHorizon().volumes())
            : List.copyOf(production.wells().values()));
  }

  /**
   * Whether the wells' volumes of some stream differ, in sum, by this share of the larger total.
   */
  public boolean differsFrom(Throughput other, double share) {
    return wells.isEmpty()
        || wells.size() != other.wells.size()
        || STREAMS.stream().anyMatch(stream -> difference(other, stream) >= share);
  }

  private double difference(Throughput other, ToDoubleFunction<Production.WellTotals> stream) {
    double total =
        Math.max(
            wells.stream().mapToDouble(stream).sum(),
            other.wells.stream().mapToDouble(stream).sum());
    double apart =
        IntStream.range(0, wells.size())
            .mapToDouble(
                well ->
                    Math.abs(
                        stream.applyAsDouble(wells.get(well))
                            - stream.applyAsDouble(other.wells.get(well))))
            .sum();
    return total == 0 ? 0 : apart / total;
  }
}
