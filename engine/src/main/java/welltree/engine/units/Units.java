package welltree.engine.units;

/** The size of each unit in SI: multiply to convert to SI, divide to convert from it. */
public final class Units {
  public static final double HOUR = 3600;
  public static final double DAY = 24 * HOUR;
  public static final double YEAR = 365.25 * DAY;
  public static final double FOOT = 0.3048;
  public static final double INCH = 0.0254;
  public static final double POUND = 0.45359237;
  public static final double STANDARD_GRAVITY = 9.80665;
  public static final double BAR = 1e5;
  public static final double ATMOSPHERE = 101_325;
  public static final double PSI = POUND * STANDARD_GRAVITY / (INCH * INCH);
  public static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
  public static final double BARREL = 42 * 231 * INCH * INCH * INCH;
  public static final double CENTIPOISE = 1e-3;
  public static final double MILLIDARCY = 1e-10 / ATMOSPHERE;

  private Units() {}
}
