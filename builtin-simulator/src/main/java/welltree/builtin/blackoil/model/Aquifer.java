package welltree.builtin.blackoil.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import welltree.builtin.table.Curve;

/**
 * An analytic aquifer, in SI.
 *
 * @param pressure at its datum, at the start
 * @param gradient the weight of its water, in Pa/m
 * @param capacity the water that it has given when its pressure has fallen by 1 Pa throughout: ct V
 *     for Fetkovich's, and the influx constant for Carter and Tracy's
 * @param age the seconds for which it has flowed before a run begins, as after a restart
 * @param influx the surface volume that it has given in that time
 */
public record Aquifer(
    double datumDepth,
    double pressure,
    double gradient,
    double capacity,
    double timeConstant,
    Response response,
    List<Inlet> inlets,
    double age,
    double influx) {

  /** A cell that the aquifer feeds, with its share of the aquifer's face. */
  public record Inlet(int cell, double share) {}

  /** How the influx follows the pressure. */
  public sealed interface Response {}

  /** A tank at one pressure. */
  public record Fetkovich() implements Response {}

  /**
   * A transient, by the dimensionless pressure that a constant influx causes in dimensionless time.
   */
  public record CarterTracy(Curve influence) implements Response {}

  /** The same aquifer, at the blocks into which its cells are merged. */
  public Aquifer feeding(IntUnaryOperator blockOf) {
    Map<Integer, Double> shares = new LinkedHashMap<>();
    inlets.forEach(inlet -> shares.merge(blockOf.applyAsInt(inlet.cell), inlet.share, Double::sum));
    return new Aquifer(
        datumDepth,
        pressure,
        gradient,
        capacity,
        timeConstant,
        response,
        shares.entrySet().stream().map(each -> new Inlet(each.getKey(), each.getValue())).toList(),
        age,
        influx);
  }
}
