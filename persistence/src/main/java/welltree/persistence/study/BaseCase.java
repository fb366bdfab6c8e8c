package welltree.persistence.study;

import java.time.Duration;
import welltree.engine.simulation.Forecast;

/** The base case on one simulator. Its production is kept so that other prices can value it. */
public record BaseCase(String simulation, Forecast forecast, Duration took) {}
