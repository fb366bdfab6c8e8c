package welltree.engine.economics;

/** The USD earned in the period that ends so many seconds after the forecast's start. */
public record CashFlow(double seconds, double cash, double discounted) {}
