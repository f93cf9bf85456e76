package org.pcenter.format.column;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.table.NumberColumn;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;
import org.pcenter.text.Invisibles;

/** Collects one amount from the cells of a table: numbers, or for fixed sites a yes or a no. */
public final class AmountColumn {
  private static final Pattern YES =
      Pattern.compile(
          "(?iu)y|yes|t|true|1([.,]0*)?|x|[✓✔☑]|existing|fixed|ja|j|wahr|oui|vrai|s[iíì]|sim|tak|evet|да");
  private static final Pattern NO =
      Pattern.compile(
          "(?iu)n|no|f|false|0([.,]0*)?|-|candidate|new|proposed|nein|nee|nej|falsch|non|faux|n[aã]o|nie|hayır|нет");

  private final Table table;
  private final Amount amount;
  private final String heading;
  private final Reading reading;
  private final NumberColumn numbers;
  private final Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> seen = new LinkedHashSet<>();

  /** Starts the amounts under a heading. */
  public AmountColumn(Table table, Amount amount, String heading, Reading reading) {
    this.table = table;
    this.amount = amount;
    this.heading = heading;
    this.reading = reading;
    numbers = new NumberColumn(table, NumberColumn.Kind.AMOUNT);
    if (amount == Amount.FIXED) {
      reading
          .take(Flag.FIXED_VALUE, String.class)
          .ifPresent(
              value -> {
                wanted.add(plainly(value));
                Splitter.on(',')
                    .omitEmptyStrings()
                    .split(value)
                    .forEach(part -> wanted.add(plainly(part)));
              });
    }
  }

  /** A spreadsheet's 1.0 is the user's 1. */
  private static String plainly(String cell) {
    return Invisibles.remove(cell).replaceFirst("(?<=\\d)\\.0+$", "");
  }

  /** Adds a cell of the current row. */
  public void add(int column) {
    if (amount == Amount.FIXED) {
      add(table.text(column), table.line());
    } else {
      numbers.add(column);
    }
  }

  /** Adds a cell that was kept as text. */
  public void add(String cell, long line) {
    if (amount == Amount.FIXED) {
      numbers.addValue(isMarked(cell, line) ? 1 : 0);
    } else {
      numbers.add(cell, line, heading);
    }
  }

  private boolean isMarked(String cell, long line) {
    if (!wanted.isEmpty()) {
      seen.add(cell);
      return wanted.contains(plainly(cell));
    }
    boolean yes = YES.matcher(cell).matches();
    if (!yes && !Spelling.isMissing(cell) && !NO.matcher(cell).matches()) {
      throw table
          .source()
          .error(
              line,
              quote(cell)
                  + " in column "
                  + quote(heading)
                  + " is neither yes nor no; name the value of the sites"
                  + " that stay open, as in --fixed-column "
                  + quote(heading + "=" + cell));
    }
    return yes;
  }

  /** The amounts; NaN where one is missing. */
  public double[] finish() {
    double[] all = numbers.finish();
    if (amount == Amount.FIXED && Arrays.stream(all).allMatch(mark -> mark == 0)) {
      if (!wanted.isEmpty()) {
        throw table
            .source()
            .error(
                "no cell of column "
                    + quote(heading)
                    + " is "
                    + quote(reading.peek(Flag.FIXED_VALUE, String.class).orElseThrow())
                    + "; its values are "
                    + some(seen));
      }
      reading.warn("no cell of column " + quote(heading) + " says yes, so it fixes no site");
    }
    return all;
  }
}
