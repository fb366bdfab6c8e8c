package welltree.tests.generated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Deck text with gaps:
 *
 * <pre>
 * ?gas text      a line that is kept if that trait or part exists; with ?!gas, if it does not
 * {3: text}      the text three times, each with its own draws
 * &lt;a|b&gt;          one of these
 * &lt;1..9&gt; &lt;1~9&gt;   a number, even or even in its logarithm; whole if both bounds are
 * $name          another part, which is the same wherever it is used
 * 250&#64;bar        a METRIC value of that kind, for {@link UnitTags}
 * </pre>
 */
record Template(RandomGenerator random, UnaryOperator<String> parts, Predicate<String> exists) {
  private static final Pattern CONDITION = Pattern.compile("(?m)^\\?(!?)([\\w-]+) (.*\\n?)");
  private static final Pattern REPEAT = Pattern.compile("\\{(\\S+): ([^}]*)}");
  private static final Pattern DRAW = Pattern.compile("<([^<>\\s][^<>\\n]*)>");
  private static final Pattern RANGE = Pattern.compile("(-?[\\d.]+?)(\\.\\.|~)(-?[\\d.]+)");
  private static final Pattern PART = Pattern.compile("\\$([a-z][\\w-]*)");

  String fill(String text) {
    String kept =
        replace(
            CONDITION,
            text,
            line -> exists.test(line.group(2)) == line.group(1).isEmpty() ? line.group(3) : "");
    String repeated =
        replace(
            REPEAT, kept, it -> (it.group(2) + " ").repeat(Integer.parseInt(fill(it.group(1)))));
    return replace(
        PART, replace(DRAW, repeated, it -> draw(it.group(1))), it -> parts.apply(it.group(1)));
  }

  static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(by.apply(match)));
  }

  static String shortly(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(7))
        .stripTrailingZeros()
        .toPlainString();
  }

  private String draw(String choices) {
    Matcher range = RANGE.matcher(choices);
    if (!range.matches()) {
      String[] each = choices.split("\\|", -1);
      return each[random.nextInt(each.length)];
    }
    double low = Double.parseDouble(range.group(1));
    double high = Double.parseDouble(range.group(3));
    double share = random.nextInt(101) / 100.0;
    double number =
        range.group(2).equals("~")
            ? low * StrictMath.pow(high / low, share)
            : low + share * (high - low);
    return shortly((range.group(1) + range.group(3)).contains(".") ? number : Math.rint(number));
  }
}
