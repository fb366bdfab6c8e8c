package welltree.persistence.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import welltree.engine.study.Screen;

/** Gives the records whose components were regrouped after format 2 their present form. */
final class Format2Records {
  private static final Map<String, String> ITEMS_BY_PRICE =
      Map.of(
          "oilPrice",
          "OIL",
          "gasPrice",
          "GAS",
          "waterProductionCost",
          "WATER_PRODUCTION",
          "waterInjectionCost",
          "WATER_INJECTION",
          "gasInjectionCost",
          "GAS_INJECTION",
          "producerCost",
          "RUNNING_COST");

  private Format2Records() {}

  static void well(JsonNode stored) {
    ObjectNode well = (ObjectNode) stored;
    JsonNode path = well.remove("path");
    JsonNode deckColumn = well.remove("deckColumn");
    ObjectNode siting = well.putObject("siting");
    siting.set("start", placement(well.remove("column"), path.path("start")));
    siting.set("bore", well.remove("bore"));
    siting.set("movable", well.remove("movable"));
    ArrayNode inDeck = siting.putArray("inDeck");
    if (deckColumn.isObject() || path.path("inDeck").isObject()) {
      inDeck.add(placement(deckColumn, path.path("inDeck")));
    }
    siting.set(
        "lengths",
        path.isNull()
            ? siting.objectNode().put("min", 1.0).put("max", Double.POSITIVE_INFINITY)
            : path.get("length"));
    siting.put("skin", path.path("skin").asDouble());
  }

  static void wellPlan(JsonNode stored) {
    ObjectNode plan = (ObjectNode) stored;
    plan.set("placement", placement(plan.remove("column"), plan.remove("path")));
  }

  static void economics(JsonNode stored) {
    ObjectNode economics = (ObjectNode) stored;
    ObjectNode prices = economics.putObject("prices");
    ITEMS_BY_PRICE.forEach((price, item) -> prices.set(item, economics.remove(price)));
  }

  static void simulatorSettings(JsonNode stored) {
    ObjectNode settings = (ObjectNode) stored;
    settings.put(
        "screen", (settings.remove("screened").asBoolean() ? Screen.BUILTIN : Screen.NONE).name());
  }

  static void restrictions(JsonNode stored) {
    ObjectNode restrictions = (ObjectNode) stored;
    JsonNode paths = restrictions.remove("paths");
    JsonNode columns = restrictions.get("pins");
    ObjectNode pins = restrictions.putObject("pins");
    columns.forEachEntry((well, column) -> pins.set(well, placement(column, paths.path(well))));
  }

  /** A well with a path had its heel's column too, which the path holds. */
  private static ObjectNode placement(JsonNode column, JsonNode path) {
    return path instanceof ObjectNode ends
        ? ends.put("type", "path")
        : JsonNodeFactory.instance.objectNode().put("type", "vertical").set("column", column);
  }
}
