package welltree.files.study;

import static java.util.Comparator.comparingDouble;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import welltree.engine.decision.DesignValues;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.input.Entry;
import welltree.engine.units.Dates;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Kinds of value that several keys have. */
final class Values {

  private Values() {}

  /** A fraction above 0 and up to 1. */
  static double share(DocumentNode node) {
    double share = node.fraction();
    node.require(share > 0 && share <= 1, "more than 0% and at most 100%");
    return share;
  }

  /** A fraction from 0 to 1. */
  static double shareOrNone(DocumentNode node) {
    double share = node.fraction();
    node.require(share >= 0 && share <= 1, "from 0% to 100%");
    return share;
  }

  /** A fraction from 0 and below 1. */
  static double shareBelowAll(DocumentNode node) {
    double share = node.fraction();
    node.require(share >= 0 && share < 1, "at least 0% and less than 100%");
    return share;
  }

  static double notNegative(DocumentNode node) {
    node.require(node.number() >= 0, "zero or more");
    return node.number();
  }

  /** A distance counted in cells. */
  static double cells(DocumentNode node) {
    node.require(!node.text().matches(".*[a-zA-Z]"), "a number of cells, without a unit");
    return notNegative(node);
  }

  /** In SI. */
  static double notNegative(DocumentNode node, Dimension dimension) {
    double value = node.quantity(dimension);
    node.require(value >= 0, "zero or more");
    return value;
  }

  /** In SI, and zero if it is left out. */
  static double orZero(DocumentNode node, Dimension dimension) {
    return node.isGiven() ? notNegative(node, dimension) : 0;
  }

  /** In SI. */
  static double positive(DocumentNode node, Dimension dimension) {
    double value = node.quantity(dimension);
    node.require(value > 0, "more than zero");
    return value;
  }

  /** The seconds until the start of a date; negative for an earlier one. */
  static double secondsFrom(LocalDateTime begins, LocalDate date) {
    return (double) Duration.between(begins, date.atStartOfDay()).toSeconds();
  }

  /** The seconds until a date, or a time after {@code begins}. */
  static double dateOrTime(DocumentNode node, LocalDateTime begins) {
    // A year, or a year and a month, is refused as a date rather than as a time.
    boolean dated = Dates.isMeantBy(node.text()) || node.text().strip().matches("\\d{4}(-\\d+)?");
    return dated ? secondsFrom(begins, node.date()) : notNegative(node, Dimension.TIME);
  }

  static Column column(DocumentNode node, Footprint grid) {
    node.require(node.items().size() == 2, "a column as [i, j]");
    return new Column(
        DesignValues.index(node.items().get(0), grid.nx(), grid),
        DesignValues.index(node.items().get(1), grid.ny(), grid));
  }

  /** Refuses a column in which a well would reach no active cell, and so would never flow. */
  static void requireActive(Entry node, String well, Column column, Bore bore, Footprint grid) {
    if (grid.connects(column, bore)) {
      return;
    }
    String remedy =
        grid.columns()
            .filter(other -> grid.connects(other, bore))
            .min(comparingDouble(column::cellsTo))
            .map(nearest -> "The nearest column that has one is " + nearest + ".")
            .orElse("No column has one, so choose other layers.");
    throw node.error(well + " at " + column + " has no active cell in its layers. " + remedy);
  }
}
