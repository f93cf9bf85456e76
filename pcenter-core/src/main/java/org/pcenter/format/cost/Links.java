package org.pcenter.format.cost;

import static org.pcenter.text.Phrases.quote;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Format;
import org.pcenter.format.draft.IdIndex;
import org.pcenter.format.draft.Reading;
import org.pcenter.model.Places;
import org.pcenter.table.NumberColumn;
import org.pcenter.table.NumberColumn.Kind;
import org.pcenter.table.Table;
import org.pcenter.text.Limits;
import org.pcenter.text.Source;

/** The rows of a pair table or an edge list, in primitive arrays. Each end has its own ids. */
public final class Links {
  public final LinkColumns layout;
  public final End origins;
  public final End destinations;
  public final double[] costs;

  /** For edges: the cost of the way back, where a column gives it. */
  public final double @Nullable [] reverseCosts;

  /** For edges: the rows that a column marks as closed backwards, and as closed forwards. */
  public final BitSet noWayBack = new BitSet();

  public final BitSet noWayThere = new BitSet();

  /** For pairs: the amounts in each row, and their columns. */
  final Map<Amount, double[]> amounts = new EnumMap<>(Amount.class);

  final Map<Amount, Integer> amountColumns = new EnumMap<>(Amount.class);
  public final int oneWayColumn;

  /** The ids in one column, and the number of each row's. */
  public static final class End {
    public final IdIndex index = new IdIndex();
    public final IntArrayList byRow = new IntArrayList();
    private final List<String> labels = new ArrayList<>();
    private final int column;
    private final int labelColumn;

    private End(int column, int labelColumn) {
      this.column = column;
      this.labelColumn = labelColumn;
    }

    private void addRow(Table table) {
      String id = table.text(column);
      if (id.isEmpty()) {
        throw table.error(
            "column "
                + quote(table.header().get(column))
                + " is empty; fill in the id, or remove the row");
      }
      int known = index.size();
      byRow.add(index.add(id));
      if (index.size() > known) {
        Limits.places(table.source(), table.line(), index.size());
        labels.add(
            labelColumn < 0 || table.text(labelColumn).isEmpty() ? id : table.text(labelColumn));
      }
    }

    Places places() {
      return Places.of(index.ids).withLabels(labels);
    }
  }

  /** Reads the rows. Where the format is not yet known, it reads what either one needs. */
  public Links(LinkColumns layout, @Nullable Format format, Reading reading) {
    this.layout = layout;
    Columns columns = layout.columns;
    Table table = columns.table;
    origins = new End(layout.from, table.column("OriginName"));
    destinations = new End(layout.to, table.column("DestinationName"));
    boolean edges = format == Format.EDGES;
    oneWayColumn =
        edges && !reading.has(Flag.DIRECTED)
            ? columns.all(Role.ONE_WAY).stream().findFirst().orElse(-1)
            : -1;
    int reverseColumn = edges ? table.column("reverse_" + table.header().get(layout.cost)) : -1;
    Kind kind = reverseColumn < 0 ? Kind.COST : Kind.SIGNED_COST;
    NumberColumn forward = new NumberColumn(table, kind, reading.sentinel());
    NumberColumn backward = new NumberColumn(table, kind, reading.sentinel());
    // In an edge list, a capacity is a road's.
    for (Amount amount : edges ? Set.<Amount>of() : Amount.ALL) {
      int column = columns.find(amount, null);
      if (column >= 0) {
        amountColumns.put(amount, column);
      }
    }
    int[] extra = Ints.toArray(amountColumns.values());
    NumberColumn[] numbers = new NumberColumn[extra.length];
    Arrays.setAll(numbers, i -> new NumberColumn(table, Kind.AMOUNT));

    while (table.next()) {
      Limits.links(table.source(), table.line(), forward.size() + 1L);
      if (oneWayColumn >= 0) {
        readDirection(table, forward.size());
      }
      origins.addRow(table);
      destinations.addRow(table);
      forward.add(layout.cost);
      if (reverseColumn >= 0) {
        backward.add(reverseColumn);
      }
      for (int i = 0; i < extra.length; i++) {
        numbers[i].add(extra[i]);
      }
    }
    if (forward.size() == 0) {
      throw table.headerError("there are no rows under the header");
    }
    CostChecks.ofSpellings(origins.index, reading);
    CostChecks.ofSpellings(destinations.index, reading);
    costs = forward.finish();
    reverseCosts = reverseColumn < 0 ? null : backward.finish();
    int at = 0;
    for (Amount amount : amountColumns.keySet()) {
      amounts.put(amount, numbers[at++].finish());
    }
  }

  /** The words of GMNS, OpenStreetMap and ArcGIS. */
  private void readDirection(Table table, int row) {
    String word = table.text(oneWayColumn);
    switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "1", "1.0", "ft" -> noWayBack.set(row);
      case "-1", "-1.0", "tf" -> noWayThere.set(row);
      case "false", "no", "0", "0.0", "b", "", "na", "nan", "null" -> {}
      default ->
          throw table.error(
              quote(word)
                  + " in column "
                  + layout.columns.name(oneWayColumn)
                  + " is not true, false or -1; correct it, or make all edges one-way with --directed");
    }
  }

  public int size() {
    return costs.length;
  }

  public Source source() {
    return layout.columns.table.source();
  }
}
