package org.pcenter.format.column;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;
import org.pcenter.text.Source;

/** Finds the columns of a table: by the option that names one, else by its usual names. */
public final class Columns {
  public final Table table;
  private final Reading reading;
  private Role.Heading[] headings;

  private Columns(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    headings = Role.Heading.of(table.header());
  }

  /** Opens a table. Of a workbook it prefers the sheet that is named for the file's role. */
  public static Columns open(Source source, String role, Reading reading) {
    // The option belongs to the first workbook, so that the same one can also supply the sites.
    boolean firstBook = source.isWorkbook() && !reading.isTaken(Flag.SHEET);
    String sheet = firstBook ? reading.take(Flag.SHEET, String.class).orElse(null) : null;
    char mark = reading.take(Flag.DECIMAL, Character.class).orElse((char) 0);
    Table.Hints hints = new Table.Hints(sheet, role, mark, cells -> isHeader(cells, reading));
    return new Columns(Table.open(source, hints), reading);
  }

  private static boolean isHeader(List<String> cells, Reading reading) {
    if (cells.stream().anyMatch(Spelling::isNumber)) {
      return false;
    }
    Role.Heading[] header = Role.Heading.of(cells);
    Predicate<Role> has = role -> !role.in(header).isEmpty();
    return (has.test(Role.LATITUDE)
            && has.test(Role.LONGITUDE)
            && !Role.LATITUDE.in(header).equals(Role.LONGITUDE.in(header)))
        || (has.test(Role.X) && has.test(Role.Y) && !Role.X.in(header).equals(Role.Y.in(header)))
        || (has.test(Role.FROM) && has.test(Role.TO))
        || has.test(Role.CAPACITY)
        || has.test(Role.DEMAND)
        || Stream.of(Flag.X_COLUMN, Flag.LAT_COLUMN, Flag.FROM_COLUMN, Flag.COST_COLUMN)
            .flatMap(flag -> reading.peek(flag, String.class).stream())
            .anyMatch(name -> cells.stream().anyMatch(name::equalsIgnoreCase));
  }

  /** Reads the header as a row, after which options name the columns by number. */
  public void dropHeader() {
    table.dropHeader();
    headings = Role.Heading.of(table.header());
  }

  public int size() {
    return headings.length;
  }

  /** A column's name in quotes. */
  public String name(int column) {
    return quote(table.header().get(column));
  }

  /** The names of all columns, for a message. */
  public String names() {
    return some(table.header().stream().filter(name -> !name.isEmpty()).toList());
  }

  /** Whether a column has this name, whatever its case and punctuation. */
  public boolean hasKey(String regex) {
    return Arrays.stream(headings).anyMatch(heading -> heading.key().matches(regex));
  }

  public String key(int column) {
    return headings[column].key();
  }

  /** Whether a column holds the row numbers that pandas and R write without a name. */
  public boolean isIndex(int column) {
    return key(column).isEmpty() || key(column).startsWith("unnamed");
  }

  public boolean has(Role role) {
    return !all(role).isEmpty();
  }

  public List<Integer> all(Role role) {
    return role.in(headings);
  }

  /** The column that an option names, or -1. The caller takes the option if it uses the column. */
  public int named(Flag flag) {
    String name = reading.peek(flag, String.class).orElse(null);
    int column = name == null ? -1 : table.column(name);
    if (name != null && column < 0) {
      reading.miss(
          flag,
          table.headerError(
              flag + " " + quote(name) + " is not among the columns, which are " + names()));
    }
    return column;
  }

  /** The column that an option names, else the one with a usual name for the role, else -1. */
  public int find(Flag flag, Role role) {
    int column = named(flag);
    if (column >= 0) {
      reading.take(flag);
      return column;
    }
    return only(all(role), flag);
  }

  /** The one column of some candidates, or -1 if there is none. Among several, the user decides. */
  public int only(List<Integer> candidates, Flag flag) {
    if (candidates.size() > 1) {
      List<String> names = candidates.stream().map(table.header()::get).toList();
      throw table.headerError(
          "the columns " + some(names) + " could each be meant; choose one with " + flag);
    }
    return candidates.isEmpty() ? -1 : candidates.get(0);
  }

  /** The column of an amount, or -1 if there is none or another option supplies the amount. */
  public int find(Amount amount, @Nullable Flag file) {
    boolean elsewhere =
        switch (amount) {
          case DEMAND -> file != Flag.DEMANDS && reading.has(Flag.DEMANDS);
          case CAPACITY ->
              file != Flag.CAPACITIES
                  && (reading.has(Flag.CAPACITY, Flag.CAPACITIES)
                      || (reading.has(Flag.UNCAPACITATED) && !reading.has(amount.flag)));
          case WEIGHT -> false;
        };
    if (elsewhere) {
      return -1;
    }
    if (reading.has(amount.flag) || amount == Amount.WEIGHT) {
      return named(amount.flag);
    }
    return only(all(amount == Amount.DEMAND ? Role.DEMAND : Role.CAPACITY), amount.flag);
  }

  /** The name of a format, with what held the table. */
  public String format(String name) {
    return table.kind().isEmpty() ? name : name + " (" + table.kind() + ")";
  }
}
