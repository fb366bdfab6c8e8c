package welltree.engine.field;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The most that a producer may flow of each phase, in surface m³/s; null where none is set. */
public record RateLimits(@Nullable Double oil, @Nullable Double water, @Nullable Double gas) {
  public static final RateLimits NONE = new RateLimits(null, null, null);

  /** Those that are set. */
  public Map<ControlMode, Double> byPhase() {
    Map<ControlMode, Double> limits = new EnumMap<>(ControlMode.class);
    Optional.ofNullable(oil).ifPresent(rate -> limits.put(ControlMode.OIL, rate));
    Optional.ofNullable(water).ifPresent(rate -> limits.put(ControlMode.WATER, rate));
    Optional.ofNullable(gas).ifPresent(rate -> limits.put(ControlMode.GAS, rate));
    return limits;
  }
}
