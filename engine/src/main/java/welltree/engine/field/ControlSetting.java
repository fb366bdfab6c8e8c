package welltree.engine.field;

import java.util.List;

/** How a plan sets a well's rate or pressure in one control step. */
public sealed interface ControlSetting {
  ControlSetting AS_IN_DECK = new AsInDeck();

  /** The number that it sets, or else this one. */
  double orElse(double otherwise);

  static List<ControlSetting> of(List<Double> values) {
    return values.stream().<ControlSetting>map(Target::new).toList();
  }

  /** In SI: see {@link Well#controlsRate}. */
  record Target(double value) implements ControlSetting {
    @Override
    public double orElse(double otherwise) {
      return value;
    }
  }

  /** The well runs on the deck's own values. */
  record AsInDeck() implements ControlSetting {
    @Override
    public double orElse(double otherwise) {
      return otherwise;
    }
  }
}
