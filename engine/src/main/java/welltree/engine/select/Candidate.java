package welltree.engine.select;

import welltree.engine.design.Design;

/** A design that may be delivered, and its NPV in USD. */
public record Candidate(Design design, double npv) {}
