package org.pcenter.format.cost;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Contents;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Reading;
import org.pcenter.table.Headings;
import org.pcenter.table.Spelling;
import org.pcenter.table.Totals;
import org.pcenter.text.Decimals;

/** What the columns of a wide table are, as its first rows show: labels, attributes or costs. */
public final class MatrixLayout {
  private static final Pattern CORNER =
      Pattern.compile(
          "(from|origin|source|input|row|index|site|client|zone|taz|place|unnamed|od).*|.*(id|name)");

  private static final Pattern REMARKS =
      Pattern.compile(
          "remarks?|notes?|comments?|description|address|region|district|type|status|.*name");

  final Columns columns;
  private final Set<String> top;

  /** Whether the first row holds ids. */
  final boolean headed;

  /** The first column, and any further ones that label the rows. */
  final List<Integer> labels = new ArrayList<>(List.of(0));

  /** The columns that describe a row's place. */
  final List<Integer> attributes = new ArrayList<>();

  /** The columns after the first that hold costs. */
  final List<Integer> costs = new ArrayList<>();

  final Reading reading;

  /** Sorts the columns. */
  public MatrixLayout(Columns columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    moveIdsFirst(columns);
    top =
        columns.table.header().stream().skip(1).map(MatrixLayout::fold).collect(Collectors.toSet());
    headed = hasHeader();
    Set<String> side =
        columns.contents(0).cells().stream().map(MatrixLayout::fold).collect(Collectors.toSet());
    boolean square = isSquare();
    for (int column = 1; column < columns.size(); column++) {
      String heading = columns.heading(column);
      if (!headed || side.contains(fold(heading))) {
        costs.add(column);
      } else if (labels.size() == column && isLabel(column)) {
        labels.add(column);
      } else {
        boolean remark =
            (square || REMARKS.matcher(columns.key(column)).matches()) && isWords(column);
        (remark || MatrixAttribute.isNamed(heading, square, reading) || isDegrees(column)
                ? attributes
                : costs)
            .add(column);
      }
    }
  }

  /** An id without what people vary between the top and the side. */
  static String fold(String id) {
    return id.toLowerCase(Locale.ROOT).replace('_', ' ').replace('.', ' ');
  }

  /** The names that the top repeats may stand in any column. */
  private static void moveIdsFirst(Columns columns) {
    if (columns.sample().size() < 2 || !columns.contents(0).isNumeric()) {
      return;
    }
    Set<String> headings =
        columns.table.header().stream().map(MatrixLayout::fold).collect(Collectors.toSet());
    List<String> first = columns.sample().get(0);
    IntStream.range(2, columns.size())
        .filter(i -> !Spelling.isCost(first.get(i)) && columns.contents(i).isUnique())
        .filter(
            i ->
                columns.contents(i).cells().stream()
                    .map(MatrixLayout::fold)
                    .allMatch(headings::contains))
        .findFirst()
        .ifPresent(columns::moveFirst);
  }

  /** A site may be called Long, unless there is a latitude to go with it. */
  private boolean isDegrees(int column) {
    return MatrixAttribute.isDegrees(columns.heading(column))
        && columns.table.header().stream().filter(MatrixAttribute::isDegrees).count() > 1;
  }

  private boolean isLabel(int column) {
    String heading = columns.heading(column);
    Contents contents = columns.contents(column);
    return Role.ID.fits(heading)
        || (Role.CODE.fits(heading)
            && contents.isUnique()
            && !Role.CODE.fits(columns.heading(columns.size() - 1)))
        || (contents.isText() && (isNamedAsLabel(column) || isWords(column)));
  }

  /** Whether a column has words and nothing like a cost, not even one that became a date. */
  private boolean isWords(int column) {
    boolean any = false;
    for (List<String> row : columns.sample()) {
      String cell = row.get(column);
      if (!cell.isEmpty()
          && (Character.isDigit(cell.charAt(0))
              || Spelling.isCost(cell)
              || cell.startsWith("a date"))) {
        return false;
      }
      any |= !cell.isEmpty();
    }
    return any;
  }

  /** Whether the ids down the side are those along the top, apart from attributes and totals. */
  public boolean isSquare() {
    return IntStream.range(0, Math.min(2, columns.size() - 1)).anyMatch(this::repeatsTop);
  }

  boolean repeatsTop(int column) {
    List<String> ids =
        columns.contents(column).cells().stream()
            .filter(
                id ->
                    top.contains(fold(id))
                        || !(Totals.isLabel(id) || MatrixAttribute.isNamed(id, true, reading)))
            .toList();
    long found = ids.stream().map(MatrixLayout::fold).filter(top::contains).distinct().count();
    // A name may be misspelt, but numbers that only mostly agree do so by chance.
    boolean names = columns.contents(column).isText();
    return found > 1 && (names ? found * 3 >= ids.size() * 2L : column == 0 && found == ids.size());
  }

  /** Whether the first heading could stand over the ids of the rows. */
  boolean hasCorner() {
    String heading = columns.heading(0);
    String key = Headings.key(heading);
    return key.isEmpty()
        || heading.contains("/")
        || heading.contains("\\")
        || CORNER.matcher(key).matches()
        || Role.NAME.fits(heading);
  }

  /**
   * How much more the rows sound like sites than the columns, by a corner such as "site/client".
   */
  int lean() {
    List<String> halves = Splitter.onPattern("[/\\\\]").splitToList(columns.heading(0));
    int rows = SideWords.lean(halves.get(0));
    return halves.size() > 1 ? Integer.signum(rows - SideWords.lean(halves.get(1))) : rows;
  }

  /** Ids along the top may be numbers, which only the corner or their sequence gives away. */
  private boolean hasHeader() {
    List<String> header = columns.table.header();
    List<String> rest = header.subList(1, header.size());
    List<List<String>> rows = columns.sample();
    if (!rest.stream().allMatch(Spelling::isCost)) {
      return true;
    }
    boolean distinct =
        rest.stream().noneMatch(Spelling::isMissing) && new HashSet<>(rest).size() == rest.size();
    if (!Spelling.isCost(header.get(0))) {
      boolean textBelow = rows.stream().anyMatch(row -> !Spelling.isCost(row.get(0)));
      return !textBelow || isSquare() || (distinct && (hasCorner() || Contents.isCounting(rest)));
    }
    if (header.get(0).isEmpty()) {
      boolean emptyDiagonal =
          !rows.isEmpty()
              && header.size() > 1
              && rows.get(0).get(1).isEmpty()
              && rows.size() + 1 == header.size();
      boolean sideIds = rows.stream().noneMatch(row -> row.get(0).isEmpty());
      return distinct && sideIds && (!emptyDiagonal || (isSquare() && areIds(rest)));
    }
    // pandas numbers the columns from 0, but costs may count up too, above a diagonal of zeros.
    boolean zeroDiagonal =
        !rows.isEmpty()
            && rows.size() < header.size()
            && IntStream.range(0, rows.size())
                .allMatch(i -> Decimals.parse(rows.get(i).get(i + 1)) == 0);
    return header.size() > 2
        && Contents.isCounting(header)
        && !(header.get(0).equals("0") && zeroDiagonal);
  }

  /**
   * Without ids, the first row of a symmetric matrix is its first column too. But ids are in order.
   */
  private boolean areIds(List<String> numbers) {
    Contents contents = Contents.of(numbers);
    boolean ascending = numbers.stream().map(Spelling::valueOf).toList().equals(contents.numbers());
    if (contents.isCounting()
        || (ascending && numbers.size() > 3)
        || numbers.stream().anyMatch(id -> id.matches("0\\d+"))) {
      return true;
    }
    if (contents.isWhole()) {
      throw columns.table.headerError(
          "the first row could hold ids or costs; write 0 from each place to itself, which shows where the costs start");
    }
    return false;
  }

  boolean isNamedAsLabel(int column) {
    return Role.anyFits(columns.heading(column), Role.ID, Role.NAME, Role.CODE)
        || columns.key(column).endsWith("name");
  }
}
