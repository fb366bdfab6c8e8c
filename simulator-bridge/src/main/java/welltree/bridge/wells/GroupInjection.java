package welltree.bridge.wells;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;

/**
 * GCONINJE for one phase. Rates are in m³/s, and a limit that is not set is infinite.
 *
 * @param restricts whether it has a mode of control
 * @param reinjection the share of this phase's production in {@code reinjectionGroup}
 * @param reinjectionGroup null for the group itself, as is {@code voidageGroup}
 * @param voidage the share of the reservoir volume that {@code voidageGroup} produces
 * @param available whether a higher group's limit may cut its rate
 * @param guideRate a surface rate; zero if its wells share in a higher target directly
 */
public record GroupInjection(
    boolean restricts,
    double surfaceRate,
    double reservoirRate,
    double reinjection,
    @Nullable String reinjectionGroup,
    double voidage,
    @Nullable String voidageGroup,
    boolean available,
    double guideRate) {

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  public static final GroupInjection NONE =
      new GroupInjection(false, UNLIMITED, UNLIMITED, UNLIMITED, null, UNLIMITED, null, true, 0);

  private static final Setting<Optional<GroupInjection>> OF_GAS =
      new Setting<>("GCONINJE GAS", Optional.empty());
  private static final Setting<Optional<GroupInjection>> OF_WATER =
      new Setting<>("GCONINJE WATER", Optional.empty());

  public static Setting<Optional<GroupInjection>> of(ControlMode phase) {
    return phase == ControlMode.GAS ? OF_GAS : OF_WATER;
  }

  /** The settings that may limit an injector whose rate is in this mode. */
  public static Stream<Setting<Optional<GroupInjection>>> limiting(ControlMode mode) {
    return mode == ControlMode.RESERVOIR ? Stream.of(OF_WATER, OF_GAS) : Stream.of(of(mode));
  }

  static Settings set(Settings group, DeckRecord record, StateBuilder context) {
    ControlMode phase = record.word(2).equals("GAS") ? ControlMode.GAS : ControlMode.WATER;
    String control = record.word(3, "NONE");
    // A guide rate counts only if item 10 says what it measures.
    double guideRate =
        record.quantity(9, 0) * (record.word(10, "").isBlank() ? 0 : phase.unit(context.units));
    GroupInjection limits =
        new GroupInjection(
            !control.equals("NONE"),
            record.quantity(4, UNLIMITED) * phase.unit(context.units),
            record.quantity(5, UNLIMITED) * context.units.liquidRate(),
            record.quantity(6, UNLIMITED),
            group(record, 11, context.groups),
            record.quantity(7, UNLIMITED),
            group(record, 12, context.groups),
            record.word(8, "YES").startsWith("Y") || control.equals("FLD"),
            guideRate);
    return group.with(of(phase), Optional.of(limits), record);
  }

  private static @Nullable String group(DeckRecord record, int item, GroupTree tree) {
    if (!record.isDefault(item) && !tree.settings().containsKey(record.text(item))) {
      throw record.invalid(item, "a group that has been defined");
    }
    return record.isDefault(item) ? null : record.text(item);
  }
}
