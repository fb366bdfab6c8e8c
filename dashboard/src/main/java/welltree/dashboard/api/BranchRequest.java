package welltree.dashboard.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Column;
import welltree.engine.input.BadInputException;

/**
 * A what-if as the command line and the HTTP API spell it.
 *
 * @param requestId any text; a repeated request with the same one adds no second branch
 * @param from a solution's id, or {@code base}
 * @param asOf a date; null for none
 * @param design a design file's content
 */
public record BranchRequest(
    String requestId,
    String from,
    List<Circle> avoid,
    List<Pin> fix,
    List<String> drop,
    List<String> drilled,
    @JsonSetter(nulls = Nulls.SET) @Nullable String asOf,
    @Nullable JsonNode design,
    List<String> set) {

  /** An area to avoid, in cells. */
  public record Circle(int i, int j, double radius) {
    public Circle {
      if (!(radius >= 0 && Double.isFinite(radius))) {
        throw new BadInputException(
            "The radius of an area to avoid is " + radius + ". Give 0 or more cells.");
      }
    }

    @Override
    public String toString() {
      return i + "," + j + "," + BigDecimal.valueOf(radius).stripTrailingZeros().toPlainString();
    }
  }

  /** A well to fix; where it stands, unless a column is given. */
  public record Pin(String well, @Nullable Column at) {
    @Override
    public String toString() {
      return at == null ? well : well + "@" + at.i() + "," + at.j();
    }
  }

  /** The request as options of the {@code branch} command. */
  public String inWords() {
    StringJoiner words = new StringJoiner(" ").add("--from " + from);
    avoid.forEach(circle -> words.add("--avoid " + circle));
    fix.forEach(pin -> words.add("--fix " + pin));
    drop.forEach(well -> words.add("--drop " + well));
    drilled.forEach(well -> words.add("--drilled " + well));
    if (asOf != null) {
      words.add("--as-of " + asOf);
    }
    if (design != null) {
      words.add("--design");
    }
    set.forEach(override -> words.add("--set " + override));
    return words.toString();
  }
}
