package welltree.engine.economics;

/** What is earned in the period that ends so many seconds after the forecast's start. */
public record CashFlow(double seconds, double cash, double discounted) {}
