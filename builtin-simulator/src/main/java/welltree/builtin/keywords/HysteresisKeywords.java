package welltree.builtin.keywords;

import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.saturation.Hysteresis;

/** SATOPTS and EHYSTR. */
final class HysteresisKeywords {
  private static final double DEFAULT_CURVATURE = 0.1;
  private static final double DEFAULT_TRAPPING = 0.1;

  /** By item 2 of EHYSTR, whose higher values are for oil-wet rock and for other models. */
  private static final List<Hysteresis.Wetting> WETTING =
      List.of(
          Hysteresis.Wetting.DRAINAGE,
          Hysteresis.Wetting.IMBIBITION,
          Hysteresis.Wetting.DRAINAGE,
          Hysteresis.Wetting.IMBIBITION,
          Hysteresis.Wetting.KILLOUGH);

  private HysteresisKeywords() {}

  static boolean isOn(Deck deck) {
    return Options.has(deck, "SATOPTS", "HYSTER");
  }

  /** Empty for a deck without hysteresis. */
  static Optional<Hysteresis.Rules> read(Deck deck) {
    if (!isOn(deck)) {
      return Optional.empty();
    }
    DeckRecord record =
        deck.last("EHYSTR")
            .map(Keyword::record)
            .orElseGet(() -> DeckRecord.of("EHYSTR", deck.all("SATOPTS").get(0).location()));
    int model = record.integer(2, 0);
    String scope = record.word(5, "BOTH");
    if (!scope.matches("BOTH|KR|PC")) {
      throw record.invalid(5, "BOTH, KR or PC");
    } else if (model < 0 || model >= WETTING.size()) {
      throw record.error(SupportedKeywords.notModelled("the model " + model + " in item 2"));
    }
    double curvature = record.number(1, DEFAULT_CURVATURE);
    if (curvature <= 0 && !scope.equals("KR")) {
      throw record.invalid(1, "more than zero");
    }
    Hysteresis.NonWetting nonWetting =
        model < 2 ? Hysteresis.NonWetting.CARLSON : Hysteresis.NonWetting.KILLOUGH;
    boolean permeabilities = !scope.equals("PC");
    return Optional.of(
        new Hysteresis.Rules(
            permeabilities ? nonWetting : Hysteresis.NonWetting.DRAINAGE,
            permeabilities ? WETTING.get(model) : Hysteresis.Wetting.DRAINAGE,
            !scope.equals("KR"),
            curvature,
            CheckedRecords.notNegative(record, 3, 1),
            CheckedRecords.notNegative(record, 4, DEFAULT_TRAPPING)));
  }
}
