package welltree.engine.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.input.BadInputException;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2031-02-03",
        "2031/02/03",
        "2031/2/3",
        "2031.02.03",
        "3 Feb 2031",
        "03-FEB-2031",
        "3 'FEB' 2031",
        "3rd February 2031",
        "Feb 3, 2031",
        "Feb. 3rd, 2031",
        "2031-Feb-03",
        "2031-02-03T00:00:00Z",
        " 2031–02–03 ",
        "2031-02-03 00:00:00"
      })
  void aDateIsReadHoweverItIsTyped(String text) {
    assertThat(Dates.parse(text)).isEqualTo(LocalDate.of(2031, 2, 3));
    assertThat(Dates.isMeantBy(text)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1 JLY 2031, 7",
    "1 July 2031, 7",
    "1 Sept 2031, 9",
    "1 Sep 2031, 9",
    "1 may 2031, 5"
  })
  void aMonthHasSeveralNames(String text, int month) {
    assertThat(Dates.parse(text)).isEqualTo(LocalDate.of(2031, month, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "1.5 years", "1,000.5 days", "1.5e-3 y", "1 000.5d"})
  void aLengthOfTimeIsNoDate(String text) {
    assertThat(Dates.isMeantBy(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "03/02/2031, is ambiguous",
    "3.2.2031, is ambiguous",
    "03-02-31, is ambiguous",
    "2031-02-30, not a date that exists",
    "3 Fbr 2031, not a date that exists",
    "2031-02, is not a date",
    "2031-02-03 12:00, is not a date"
  })
  void whatIsNoOneDateIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Dates.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
