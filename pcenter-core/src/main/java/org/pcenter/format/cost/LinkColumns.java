package org.pcenter.format.cost;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Units;
import org.pcenter.table.Headings;
import org.pcenter.table.Table;

/** The columns of a table with an origin, a destination and a cost in each row. */
public final class LinkColumns {
  public final Columns columns;
  final int from;
  final int to;
  final int cost;

  /** The column of the sites, if the headings say so; else -1. */
  final int site;

  public LinkColumns(Columns columns, Reading reading) {
    this.columns = columns;
    Table table = columns.table;
    if (table.headerLooksLikeData()) {
      columns.dropHeader();
    }
    for (Flag flag : List.of(Flag.FROM_COLUMN, Flag.TO_COLUMN, Flag.COST_COLUMN)) {
      if (reading.has(flag) && columns.named(flag) < 0) {
        throw reading.missed(flag);
      }
    }
    int origin = columns.find(Flag.FROM_COLUMN, Role.FROM);
    int destination = columns.find(Flag.TO_COLUMN, Role.TO);
    int sites = -1;
    int[] plain = plainColumns(columns);
    if (origin < 0 && destination < 0 && namesSides(columns)) {
      sites = columns.only(columns.all(Role.SITE), Flag.FROM_COLUMN);
      int clients = columns.only(columns.all(Role.CLIENT), Flag.TO_COLUMN);
      origin = Math.min(sites, clients);
      destination = Math.max(sites, clients);
    } else if (origin < 0
        && columns.all(Role.TO).contains(destination)
        && unnamedOrigin(columns) >= 0) {
      origin = unnamedOrigin(columns);
    } else if (plain.length == 3
        && (origin < 0 || origin == plain[0])
        && (destination < 0 || destination == plain[1])
        && !Role.COST.fits(table.header().get(plain[0]))) {
      origin = plain[0];
      destination = plain[1];
    }
    if (origin < 0 || destination < 0 || origin == destination) {
      throw table.headerError(
          "name the origins and the destinations among the columns "
              + columns.names()
              + " with --from-column and --to-column");
    }
    from = origin;
    to = destination;
    site = sites;
    cost = reading.take(Flag.COST_COLUMN) ? columns.named(Flag.COST_COLUMN) : costColumn();
    if (cost < 0 || cost == from || cost == to) {
      throw table.headerError(
          "name the costs among the columns " + columns.names() + " with --cost-column");
    }
  }

  /** Whether the headings are those of pairs or edges. */
  public static boolean areIn(Columns columns) {
    int[] plain = plainColumns(columns);
    List<String> header = columns.table.header();
    return (columns.has(Role.FROM) && columns.has(Role.TO))
        || (namesSides(columns) && columns.has(Role.COST))
        || unnamedOrigin(columns) >= 0
        || (plain.length == 3
            && Role.COST.fits(header.get(plain[2]))
            && !Role.COST.fits(header.get(plain[1]))
            && columns.table.sample().stream().map(row -> row.get(plain[0])).distinct().count()
                < columns.table.sample().size());
  }

  /** The only column that is left beside destinations, costs and amounts; else -1. */
  private static int unnamedOrigin(Columns columns) {
    if (!columns.has(Role.TO) || !columns.has(Role.COST)) {
      return -1;
    }
    List<Integer> left = new ArrayList<>(Ints.asList(plainColumns(columns)));
    for (Role role : List.of(Role.TO, Role.COST, Role.DEMAND, Role.CAPACITY)) {
      left.removeAll(columns.all(role));
    }
    return left.size() == 1 ? left.get(0) : -1;
  }

  private static boolean namesSides(Columns columns) {
    return columns.has(Role.SITE) && columns.has(Role.CLIENT);
  }

  private static int[] plainColumns(Columns columns) {
    return IntStream.range(0, columns.size()).filter(column -> !columns.isIndex(column)).toArray();
  }

  private int costColumn() {
    List<Integer> others =
        Arrays.stream(plainColumns(columns)).filter(i -> i != from && i != to).boxed().toList();
    List<Integer> costs = new ArrayList<>(columns.all(Role.COST));
    costs.retainAll(others);
    // QNEAT3's total is the sum of three parts, and pgRouting's reverse cost goes with its cost.
    if (columns.hasKey("totalcost")) {
      costs.removeIf(column -> columns.key(column).matches("(entry|network|exit)cost"));
    }
    costs.removeIf(
        column -> columns.key(column).matches("reverse.*|(departure|arrival|start|end)time"));
    if (costs.size() > 1) {
      costs.removeIf(column -> columns.key(column).equals("shapelength"));
    }
    if (costs.isEmpty() && others.size() == 1) {
      String heading = columns.table.header().get(others.get(0));
      return Role.CAPACITY.fits(heading) || Role.DEMAND.fits(heading) ? -1 : others.get(0);
    }
    return columns.only(costs, Flag.COST_COLUMN);
  }

  /** Whether a tool that writes only final costs chose the headings. */
  boolean isFromMatrixTool() {
    return columns.hasKey("inputid|originoid|infid|destinationrank|networkcost|traveltimep\\d+")
        || (columns.key(from).equals("fromid") && columns.key(cost).equals("traveltime"));
  }

  /** The unit that the heading of the costs names, or "". */
  public String unit() {
    if (columns.key(cost).matches("traveltimep\\d+")) {
      return "min";
    }
    List<String> words = Headings.words(columns.table.header().get(cost));
    return words.isEmpty() ? "" : Units.named(words.get(words.size() - 1));
  }

  public String describe() {
    return "from "
        + columns.name(from)
        + " to "
        + columns.name(to)
        + " at cost "
        + columns.name(cost);
  }
}
