package org.pcenter.cli.flags;

import static org.pcenter.text.Phrases.quote;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pcenter.cli.terminal.Terminal;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.text.Unit;
import picocli.CommandLine.Option;

/** The unit that distances are shown in. */
final class UnitFlag {
  private static final int LONGEST = 20;

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description =
          "The unit to show: km, m, mi, ft, min, s, h. It names the input's own, if that is unknown.")
  private @Nullable String name;

  /**
   * The instance in this unit.
   *
   * @param rounded whether its distances were rounded to whole units of their own
   */
  Instance applyTo(Instance instance, boolean rounded, Terminal terminal) {
    if (name == null) {
      return instance;
    }
    Unit wanted = Unit.named(name.strip()).orElse(null);
    Unit own = Unit.named(instance.unit()).orElse(null);
    if (own == null) {
      if (name.length() > LONGEST || !name.matches("\\p{L}[\\p{L} -]*")) {
        throw new InputException(
            "--unit is " + quote(name) + "; give a short word, such as km or min");
      }
      String symbol = wanted == null ? name : wanted.toString();
      terminal.note("The input names no unit, so its distances are taken to be in " + symbol + ".");
      return instance.toBuilder().unit(symbol).build();
    }
    if (wanted == null || wanted.isTime() != own.isTime()) {
      throw new InputException(
          "--unit is "
              + quote(name)
              + ", but the input is in "
              + own
              + "; give "
              + (own.isTime() ? "s, min or h" : "m, km, ft, yd, mi or nmi"));
    }
    if (wanted == own) {
      return instance;
    }
    if (rounded) {
      throw new InputException(
          "--round makes whole "
              + own
              + ", which are not whole "
              + wanted
              + "; leave out --round or --unit");
    }
    terminal.note("Distances are converted from " + own + " to " + wanted + ".");
    return instance.toBuilder(
            all(instance.sites().size()),
            all(instance.clients().size()),
            ConvertedDistances.of(instance.distances(), own, wanted))
        .unit(wanted.toString())
        .build();
  }

  private static int[] all(int count) {
    return IntStream.range(0, count).toArray();
  }
}
