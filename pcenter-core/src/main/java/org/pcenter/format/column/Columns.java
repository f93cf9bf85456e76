package org.pcenter.format.column;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.UnusedColumn;
import org.pcenter.table.Headings;
import org.pcenter.table.Layers;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;
import org.pcenter.table.Totals;
import org.pcenter.text.Limits;
import org.pcenter.text.Source;

/** Finds the columns of a table: by the option that names one, else by its usual names. */
public final class Columns {
  public final Table table;
  private final Reading reading;
  private Role.Heading[] headings = {};
  private List<List<String>> sample = List.of();
  private List<List<String>> typical = List.of();
  private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
  private final Map<Integer, Contents> contents = new HashMap<>();

  private Columns(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    survey();
  }

  /** Opens a table. Of a workbook it prefers the sheet that is named for the file's role. */
  public static Columns open(Source source, String role, Reading reading) {
    // The option belongs to the first workbook, so that the same one can also supply the sites.
    Supplier<Optional<String>> sheet =
        () ->
            reading.isTaken(Flag.SHEET) ? Optional.empty() : reading.take(Flag.SHEET, String.class);
    char mark = reading.take(Flag.DECIMAL, Character.class).orElse((char) 0);
    Layers layers = new LayerChoice(source, role, reading);
    Table.Hints hints =
        new Table.Hints(
            sheet, role, layers, mark, cells -> isHeader(cells, reading), reading::warn);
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
    survey();
  }

  /** Exchanges a column with the first. */
  public void moveFirst(int column) {
    table.moveFirst(column);
    survey();
  }

  private void survey() {
    headings = Role.Heading.of(table.header());
    sample = table.sample();
    // A total is unlike the rows above it.
    boolean total =
        sample.size() > 2
            && sample.get(sample.size() - 1).stream().limit(2).anyMatch(Totals::isLabel);
    typical = total ? sample.subList(0, sample.size() - 1) : sample;
    contents.clear();
    roles.clear();
  }

  /** The first rows under the header. */
  public List<List<String>> sample() {
    return sample;
  }

  /** What the first rows of a column hold. */
  public Contents contents(int column) {
    return contents.computeIfAbsent(
        column, key -> Contents.of(typical.stream().map(row -> row.get(column)).toList()));
  }

  /** The columns in order. */
  public IntStream indices() {
    return IntStream.range(0, size());
  }

  /** A column's name as it is written. */
  public String heading(int column) {
    return table.header().get(column);
  }

  /**
   * Whether an option says "none", to do without a column that would be found. It takes it if so.
   */
  public boolean isDeclined(Flag flag) {
    boolean none = reading.peek(flag, String.class).orElse("").equalsIgnoreCase("none");
    return none && table.column("none") < 0 && reading.take(flag);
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
    return roles.computeIfAbsent(role, key -> List.copyOf(role.in(headings)));
  }

  /** The column that an option names, or -1. The caller takes the option if it uses the column. */
  public int named(Flag flag) {
    String name = isDeclined(flag) ? null : reading.peek(flag, String.class).orElse(null);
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
    // Some exports write one column twice, as id and @id.
    List<Integer> found = all(role);
    boolean twins = found.size() > 1 && found.stream().map(this::contents).distinct().count() == 1;
    return isDeclined(flag) ? -1 : only(twins ? found.subList(0, 1) : found, flag);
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
    if (isGivenElsewhere(amount, file, reading)) {
      return -1;
    }
    if (reading.has(amount.flag) || amount == Amount.WEIGHT || amount == Amount.FIXED) {
      return named(amount.flag);
    }
    return only(all(amount == Amount.DEMAND ? Role.DEMAND : Role.CAPACITY), amount.flag);
  }

  /** Whether an option replaces the amount in this file; null stands for the main file. */
  public static boolean isGivenElsewhere(Amount amount, @Nullable Flag file, Reading reading) {
    return switch (amount) {
      case DEMAND -> file != Flag.DEMANDS && reading.has(Flag.DEMANDS);
      case CAPACITY ->
          file != Flag.CAPACITIES
              && (reading.has(Flag.CAPACITY, Flag.CAPACITIES)
                  || (reading.has(Flag.UNCAPACITATED) && !reading.has(amount.flag)));
      case WEIGHT, FIXED -> false;
    };
  }

  /** The name of a format, with what held the table. */
  public String format(String name) {
    return table.kind().isEmpty() ? name : name + " (" + table.kind() + ")";
  }

  /** Notes the columns of numbers that are left, and that could be one of the wanted amounts. */
  public void noteUnused(IntPredicate isUsed, Set<Amount> wanted) {
    for (int column = 0; column < Math.min(size(), Limits.PROPERTIES); column++) {
      if (isUsed.test(column) || isIndex(column) || !contents(column).isNumeric()) {
        continue;
      }
      UnusedColumn.Looks looks = looks(heading(column));
      boolean ofSites = looks == UnusedColumn.Looks.CAPACITY || looks == UnusedColumn.Looks.ROOM;
      Contents values = contents(column);
      if (looks != null
          && values.least() >= 0
          && wanted.contains(ofSites ? Amount.CAPACITY : Amount.DEMAND)) {
        reading
            .unused()
            .add(
                new UnusedColumn(
                    name(column), looks, values.least(), values.mean(), values.most()));
      }
    }
  }

  /** What a heading suggests that its numbers are; null if they are surely no amount. */
  public static UnusedColumn.@Nullable Looks looks(String heading) {
    String words = " " + String.join(" ", Headings.words(heading)) + " ";
    if (heading.contains("%")
        || words.matches(
            ".* (pct|percent(age)?|share|rate|ratio|factor|used|utili[sz]ation|class|type|density) .*")
        || Role.anyFits(
            heading,
            Role.ID,
            Role.SERIAL,
            Role.CODE,
            Role.X,
            Role.Y,
            Role.LATITUDE,
            Role.LONGITUDE)) {
      return null;
    }
    if (Role.SOME_CAPACITY.fits(heading)) {
      return UnusedColumn.Looks.CAPACITY;
    }
    if (Role.ROOM.fits(heading)) {
      return UnusedColumn.Looks.ROOM;
    }
    if (Role.HEAD_COUNT.fits(heading)
        || Headings.words(heading).stream()
            .anyMatch(word -> Role.HEAD_COUNT.fits(word) || Role.DEMAND.fits(word))) {
      return UnusedColumn.Looks.HEAD_COUNT;
    }
    return Role.TRAIT.fits(heading) && !words.equals(" weight ")
        ? null
        : UnusedColumn.Looks.UNKNOWN;
  }
}
