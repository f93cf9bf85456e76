package org.pcenter.cli.flags;

import static org.pcenter.text.Phrases.quote;

import com.google.common.primitives.Doubles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.model.InputException;
import org.pcenter.number.AsWritten;
import org.pcenter.text.Decimals;
import org.pcenter.text.Unit;

/** The value of a flag that is a length or a time: a number, perhaps with its unit. */
final class Lengths {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+.\\deE]*[.\\d]) ?(\\p{L}[\\p{L}-]*)");

  private Lengths() {}

  static boolean hasUnit(String text) {
    return WITH_UNIT.matcher(text.strip()).matches();
  }

  /** The value in the unit that is shown, which a bare number is in already. */
  static double parse(String flag, String text, String shown) {
    Matcher written = WITH_UNIT.matcher(text.strip());
    Double bare = written.matches() ? null : Doubles.tryParse(text.strip());
    if (bare != null) {
      return bare;
    }
    Unit own = written.matches() ? Unit.named(written.group(2)).orElse(null) : null;
    double amount = own == null ? Double.NaN : Decimals.parse(written.group(1));
    String fault = flag + " is " + quote(text);
    if (own == null || !(amount >= 0)) {
      throw new InputException(
          fault + "; give a number, 0 or more, perhaps with a unit: 20, 20km, 8min");
    }
    Unit wanted =
        Unit.named(shown)
            .orElseThrow(
                () ->
                    new InputException(
                        fault
                            + ", but the unit of the input's distances is unknown; name it with --unit, or give a bare number"));
    if (wanted.isTime() != own.isTime()) {
      throw new InputException(
          fault
              + ", but the input has "
              + (wanted.isTime() ? "times" : "lengths")
              + " in "
              + wanted
              + "; give it in those");
    }
    return own == wanted ? amount : AsWritten.rounded(own.in(wanted, amount));
  }
}
