package welltree.engine.input;

import java.time.LocalDate;
import java.util.List;

/**
 * A value in a user's file. Each way to read it throws a {@link BadInputException} that says where
 * it stands.
 */
public interface Entry {
  /** Whether there is a value. A key that is absent or null has none. */
  boolean isGiven();

  boolean isList();

  /** The value under {@code key}, in any letter case. It may not be {@linkplain #isGiven given}. */
  Entry get(String key);

  /** The items of a list. A single value counts as a list of one. */
  List<? extends Entry> items();

  String text();

  double number();

  LocalDate date();

  /** A share, given as 0.1 or as 10%. */
  double fraction();

  int integer(int least, int most);

  /** Unless {@code holds}, an error that says what this value must be. */
  void require(boolean holds, String requirement);

  BadInputException error(String problem);
}
