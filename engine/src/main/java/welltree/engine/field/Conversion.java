package welltree.engine.field;

/**
 * How a producer may become an injector.
 *
 * @param injector the well as it is run from then on
 * @param atDrilling whether the choice is made before the well first flows, and never later
 * @param downtime the seconds for which the well is shut
 * @param opensInDeck the seconds from the plan's start until the deck opens the well; 0 if it is
 *     open by then
 */
public record Conversion(
    Well injector, boolean atDrilling, double cost, double downtime, double opensInDeck) {}
