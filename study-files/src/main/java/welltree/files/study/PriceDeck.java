package welltree.files.study;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import welltree.engine.economics.Price;
import welltree.files.document.DocumentNode;
import welltree.files.document.Schema;

/**
 * Reads prices that may change: one value, or a list such as {@code [{price: 50 USD/STB}, {from:
 * 2030-01-01, price: 60 USD/STB}]}.
 *
 * @param begins the date at which the forecast starts
 * @param horizon its length in seconds
 */
record PriceDeck(LocalDateTime begins, double horizon, Consumer<String> warn) {
  private static final Schema ENTRY = new Schema(List.of("from", "price"));

  /** A price that is not given is zero. */
  Price read(DocumentNode node, ToDoubleFunction<DocumentNode> amount) {
    if (!node.isList() && !node.hasKeys()) {
      return Price.constant(node.isGiven() ? amount.applyAsDouble(node) : 0);
    }
    node.require(!node.items().isEmpty(), "a price, or a list of them with their dates");
    double initial = 0;
    double previous = Double.NEGATIVE_INFINITY;
    List<Price.Change> changes = new ArrayList<>();
    for (DocumentNode entry : node.items()) {
      ENTRY.check(entry);
      boolean first = previous == Double.NEGATIVE_INFINITY;
      DocumentNode from = entry.get("from");
      double seconds =
          first && !from.isGiven()
              ? -Double.MAX_VALUE
              : Values.dateOrTime(from.required("2030-01-01"), begins);
      from.require(seconds > previous, "later than the entry before");
      if (first && seconds > 0) {
        throw from.error(
            "The forecast starts on "
                + begins.toLocalDate()
                + ", and needs a price from then. Leave out the first 'from'.");
      }
      double price = amount.applyAsDouble(entry.get("price").required("50 USD/STB"));
      if (seconds <= 0) {
        initial = price;
      } else {
        changes.add(new Price.Change(seconds, price));
      }
      previous = seconds;
    }
    if (node.items().size() > 1
        && changes.stream().noneMatch(change -> change.seconds() < horizon)) {
      warn.accept(
          node.remark(
              "No change falls within the forecast, which the deck dates from %s to %s."
                  .formatted(
                      begins.toLocalDate(),
                      begins.plusSeconds(Math.round(horizon)).toLocalDate())));
    }
    return new Price(initial, changes);
  }
}
