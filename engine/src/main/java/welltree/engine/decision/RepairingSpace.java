package welltree.engine.decision;

import java.util.function.UnaryOperator;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;

/** A space whose points may ask for what a plan cannot have, and which then mends the design. */
interface RepairingSpace extends SearchSpace {

  /** A design with the choices of a point, whatever rules they break. */
  Design asAsked(Point point, Design onto);

  UnaryOperator<Design> repair();

  @Override
  default Design decode(Point point, Design onto) {
    return repair().apply(asAsked(point, onto));
  }

  @Override
  default Point admit(Point point) {
    Design asked = asAsked(point, start());
    Design repaired = repair().apply(asked);
    return repaired.equals(asked) ? point : encode(repaired);
  }
}
