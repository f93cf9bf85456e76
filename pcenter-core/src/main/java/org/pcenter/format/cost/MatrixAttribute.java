package org.pcenter.format.cost;

import static org.pcenter.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.distance.Points;
import org.pcenter.format.column.AmountColumn;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Contents;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Metrics;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.format.draft.UnusedColumn;
import org.pcenter.model.Places;
import org.pcenter.table.Headings;
import org.pcenter.table.NumberColumn;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;

/**
 * A column or a row of a matrix that describes places rather than being one: a demand, a latitude.
 *
 * @param name its heading
 * @param cells a cell for each place of the other axis
 * @param lines the line of each cell
 */
record MatrixAttribute(String name, List<String> cells, List<Integer> lines) {
  private static final Pattern COUNT =
      Pattern.compile(
          "(n|nb|nr|num|no)[_.]\\p{Ll}.*|(?i:(number|no\\.?|#) of .*|anzahl.*|.*_count|pop_.*|.*_pop)");
  private static final Pattern DEGREES =
      Pattern.compile("(?i)lat|latitude?|lon|lng|long|longitude?");

  MatrixAttribute(String name) {
    this(name, new ArrayList<>(), new ArrayList<>());
  }

  /**
   * Whether a heading is one that no place has. Sites may be called x and y, unless in a square.
   */
  static boolean isNamed(String heading, boolean square, Reading reading) {
    if (heading.isEmpty() || Character.isDigit(heading.charAt(0))) {
      return false;
    }
    if (heading.length() == 1) {
      return square && (Role.X.fits(heading) || Role.Y.fits(heading)) && heading.matches("[xy]");
    }
    return (square && isDegrees(heading))
        || COUNT.matcher(heading).matches()
        || Role.anyFits(
            heading, Role.HEAD_COUNT, Role.DEMAND, Role.SOME_CAPACITY, Role.ROOM, Role.TRAIT)
        || Amount.ALL.stream()
            .anyMatch(amount -> reading.has(amount.flag) && holds(heading, amount, reading));
  }

  static boolean isDegrees(String heading) {
    return DEGREES.matcher(heading).matches();
  }

  private static boolean isCount(String heading) {
    return COUNT.matcher(heading).matches() || Role.HEAD_COUNT.fits(heading);
  }

  private static boolean holds(String heading, Amount amount, Reading reading) {
    Optional<String> asked = reading.peek(amount.flag, String.class);
    return asked.isPresent()
        ? Headings.squeeze(asked.get()).equals(Headings.squeeze(heading))
        : (amount == Amount.DEMAND && Role.DEMAND.fits(heading))
            || (amount == Amount.CAPACITY && Role.CAPACITY.fits(heading));
  }

  void add(String cell, long line) {
    cells.add(cell);
    lines.add((int) line);
  }

  /** 2 if only sites have such an attribute, -2 if only clients do, else 0. */
  int lean(Reading reading) {
    if (Amount.OF_SITES.stream().anyMatch(amount -> holds(name, amount, reading))) {
      return 2;
    }
    return Amount.OF_CLIENTS.stream().anyMatch(amount -> holds(name, amount, reading)) ? -2 : 0;
  }

  /** The attribute of some of its places. */
  MatrixAttribute select(int[] places) {
    return new MatrixAttribute(
        name,
        Arrays.stream(places).mapToObj(cells::get).toList(),
        Arrays.stream(places).mapToObj(lines::get).toList());
  }

  /** Adds to a side the wanted amounts and the positions that some attributes hold. */
  static Side describe(
      Side side,
      List<MatrixAttribute> attributes,
      Set<Amount> wanted,
      Table table,
      Reading reading) {
    Side result = side;
    for (MatrixAttribute attribute : attributes) {
      for (Amount amount : wanted) {
        if (holds(attribute.name, amount, reading)
            && !Columns.isGivenElsewhere(amount, null, reading)) {
          reading.take(amount.flag);
          result =
              result.with(
                  amount,
                  attribute.amounts(amount, side.places(), table, reading),
                  quote(attribute.name));
        }
      }
    }
    double[] longitude = numbers(attributes, Role.LONGITUDE, NumberColumn.Kind.LONGITUDE, table);
    double[] latitude = numbers(attributes, Role.LATITUDE, NumberColumn.Kind.LATITUDE, table);
    if (longitude.length > 0
        && latitude.length > 0
        && IntStream.range(0, side.size())
            .allMatch(i -> Metrics.isDegrees(longitude[i], latitude[i]))) {
      return result.with(result.places().withPoints(Points.geographic(longitude, latitude)));
    }
    double[] x = numbers(attributes, Role.X, NumberColumn.Kind.COORDINATE, table);
    double[] y = numbers(attributes, Role.Y, NumberColumn.Kind.COORDINATE, table);
    return x.length > 0 && y.length > 0
        ? result.with(result.places().withPoints(Points.planar(x, y)))
        : result;
  }

  private double[] amounts(Amount amount, Places places, Table table, Reading reading) {
    AmountColumn column = new AmountColumn(table, amount, name, reading);
    IntStream.range(0, cells.size()).forEach(i -> column.add(cells.get(i), lines.get(i)));
    double[] byPlace = column.finish();
    for (int i = 0; i < byPlace.length; i++) {
      if (!amount.allows(byPlace[i])) {
        throw table
            .source()
            .error(
                lines.get(i),
                "the " + amount + " of " + quote(places.id(i)) + " is missing; " + amount.advice());
      }
    }
    return byPlace;
  }

  private static double[] numbers(
      List<MatrixAttribute> attributes, Role role, NumberColumn.Kind kind, Table table) {
    NumberColumn column = new NumberColumn(table, kind);
    attributes.stream()
        .filter(each -> role.fits(each.name) && each.cells.stream().noneMatch(Spelling::isMissing))
        .limit(1)
        .forEach(
            each ->
                IntStream.range(0, each.cells.size())
                    .forEach(i -> column.add(each.cells.get(i), each.lines.get(i), each.name)));
    return column.finish();
  }

  /** Says that this is no place, and notes it as unused unless it is an amount or a coordinate. */
  void account(Draft draft, Reading reading) {
    draft.say(quote(name) + " is not a place");
    Contents contents = Contents.of(cells);
    UnusedColumn.Looks looks = isCount(name) ? UnusedColumn.Looks.HEAD_COUNT : Columns.looks(name);
    if (lean(reading) == 0 && looks != null && contents.isNumeric()) {
      reading
          .unused()
          .add(
              new UnusedColumn(
                  quote(name), looks, contents.least(), contents.mean(), contents.most()));
    }
  }
}
