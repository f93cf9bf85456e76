package org.pcenter.output;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.report.Comparison;
import org.pcenter.report.Plateau;
import org.pcenter.report.Report;
import org.pcenter.report.Wording;
import org.pcenter.solve.Result;
import org.pcenter.solve.Status;
import org.pcenter.text.Phrases;

/** The findings of a command, for a person at a terminal. */
public final class Summary {
  private static final int MOST_SITES = 100;

  private final Report report;
  private final List<String> lines = new ArrayList<>();

  private Summary(Report report) {
    this.report = report;
  }

  /** Writes the summary. A single result without a plan has none. */
  public static void write(Report report, Writer out) throws IOException {
    Summary summary = new Summary(report);
    Result first = report.series().get(0).get(0);
    if (report.kind() == Report.Kind.SWEEP) {
      summary.sweep();
    } else if (report.isComparison()) {
      summary.comparison(first, report.series().get(1).get(0));
    } else if (first.hasPlan()) {
      summary.single(first);
    }
    for (String line : summary.lines) {
      out.write(Text.visible(line) + System.lineSeparator());
    }
  }

  private void single(Result result) {
    boolean searched = report.kind() == Report.Kind.SOLUTION;
    lines.add(Wording.answer(result));
    if (searched) {
      lines.add(Wording.proof(result));
    }
    gain(result);
    lines.add("");
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Radius", radius(result, result.radius()));
    if (searched && result.status() != Status.OPTIMAL && result.pLowerBound().isEmpty()) {
      facts.put("Lower bound", radius(result, result.lowerBound()));
    }
    facts.put("Critical client", criticalClient(result) + servedBy(result));
    facts.put("Mean distance", meanDistance(result));
    if (result.instance().outliers() > 0) {
      facts.put("Unserved", unserved(result));
    }
    if (searched) {
      facts.put("Search", effort(result));
      if (result.replications().size() > 1) {
        facts.put("Runs", replications(result.replications()));
      }
    }
    facts.forEach((name, value) -> lines.add(Strings.padEnd(name, 17, ' ') + value));
    sites(result);
  }

  private void comparison(Result without, Result with) {
    Map<String, Function<Result, String>> facts = new LinkedHashMap<>();
    facts.put("Radius", result -> radius(result, result.radius()));
    facts.put("Lower bound", result -> radius(result, result.lowerBound()));
    facts.put("Status", result -> Text.word(result.status()));
    facts.put("Sites", result -> result.hasPlan() ? String.valueOf(result.sites().size()) : "-");
    facts.put("Critical client", Summary::criticalClient);
    facts.put("Mean distance", Summary::meanDistance);
    List<Map.Entry<String, Function<Result, String>>> rows = List.copyOf(facts.entrySet());
    lines.addAll(new Comparison(without, with).sentences());
    gain(with);
    lines.add("");
    lines.addAll(
        new TextTable()
            .words("", rows, Map.Entry::getKey)
            .words("Uncapacitated", rows, fact -> fact.getValue().apply(without))
            .words("Capacitated", rows, fact -> fact.getValue().apply(with))
            .lines());
    for (Result result : List.of(without, with)) {
      if (result.hasPlan()) {
        lines.add("");
        boolean limited = result.instance().isCapacitated();
        lines.add((limited ? "With" : "Without") + " capacities, " + Wording.answer(result));
        lines.add(Wording.proof(result));
        sites(result);
      }
    }
  }

  private void sweep() {
    List<Result> last = report.series().get(report.series().size() - 1);
    TextTable table = new TextTable().figures("p", last, result -> String.valueOf(result.p()));
    if (report.isComparison()) {
      curve(table, "Uncapacitated", report.series().get(0));
    }
    curve(table, report.isComparison() ? "Capacitated" : "Radius", last);
    lines.addAll(table.words("Critical client", last, Summary::criticalClient).lines());
    lines.add("");
    if (report.isComparison()) {
      lines.add("Without capacities: " + Plateau.describe(report.series().get(0)));
    }
    lines.add((report.isComparison() ? "With capacities: " : "") + Plateau.describe(last));
  }

  private static void curve(TextTable table, String heading, List<Result> results) {
    List<Integer> rows = IntStream.range(0, results.size()).boxed().toList();
    table
        .figures(heading, results, result -> radius(result, result.radius()))
        .figures("Gain", rows, i -> i == 0 ? "" : drop(results.get(i - 1), results.get(i)))
        .words("Status", results, Summary::standing);
  }

  private static String drop(Result before, Result after) {
    return before.hasPlan() && after.radius() < before.radius()
        ? Wording.percent(1 - after.radius() / before.radius())
        : "";
  }

  private static String standing(Result result) {
    return result.status() == Status.FEASIBLE
        ? "gap " + Wording.percent(result.gap())
        : Text.word(result.status());
  }

  private void gain(Result result) {
    if (result.hasPlan()) {
      report.radiusBefore().ifPresent(before -> lines.add(Wording.gain(result, before)));
    }
  }

  private void sites(Result result) {
    Instance instance = result.instance();
    List<Result.OpenSite> all = result.sites();
    List<Result.OpenSite> sites = all.subList(0, Math.min(all.size(), MOST_SITES));
    TextTable table =
        new TextTable()
            .words("Site", sites, site -> Wording.name(instance.sites(), site.id()))
            .figures("Clients", sites, site -> String.valueOf(site.clients()));
    if (instance.isCapacitated() || all.stream().anyMatch(site -> site.load() != site.clients())) {
      table.figures("Load", sites, site -> Phrases.number(site.load()));
    }
    if (instance.isCapacitated()) {
      table.figures("Capacity", sites, site -> Phrases.number(site.capacity()));
      table.figures("Utilisation", sites, site -> percent(utilisation(site)));
    }
    table.figures("Radius", sites, site -> Wording.number(site.radius()));
    table.words("", sites, site -> site.fixed() ? "fixed" : "");
    lines.add("");
    lines.addAll(table.lines());
    if (sites.size() < all.size()) {
      lines.add("and " + (all.size() - sites.size()) + " more; --json and --output list them all.");
    }
  }

  /** The share of its capacity that a site uses; NaN without a limit, or with a limit of 0. */
  static double utilisation(Result.OpenSite site) {
    return Double.isFinite(site.capacity()) ? site.load() / site.capacity() : Double.NaN;
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? Wording.percent(share) : "-";
  }

  private static String radius(Result result, double value) {
    return Double.isFinite(value) ? Wording.radius(result.instance(), value) : "-";
  }

  private static String meanDistance(Result result) {
    return result.hasPlan()
        ? (Wording.number(result.meanDistance()) + " " + result.instance().unit()).strip()
        : "-";
  }

  private static String criticalClient(Result result) {
    return result
        .criticalClient()
        .map(id -> Wording.name(result.instance().clients(), id))
        .orElse("-");
  }

  private static String servedBy(Result result) {
    Instance instance = result.instance();
    int client = instance.clients().indexOf(result.criticalClient().orElseThrow());
    Result.Assignment link = result.assignments().get(client);
    String backup =
        link.backupSite()
            .map(id -> ", backed up by " + Wording.name(instance.sites(), id))
            .orElse("");
    return ", served by " + Wording.name(instance.sites(), link.site().orElseThrow()) + backup;
  }

  private static String unserved(Result result) {
    Places clients = result.instance().clients();
    int[] outliers =
        IntStream.range(0, clients.size())
            .filter(client -> result.assignments().get(client).site().isEmpty())
            .toArray();
    return outliers.length == 0
        ? "none"
        : Phrases.list(outliers, client -> Wording.name(clients, clients.id(client)));
  }

  private static String effort(Result result) {
    String end =
        switch (result.stopReason()) {
          case PROVED -> "proved";
          case TARGET -> "reached the target";
          case TIME_LIMIT -> "reached the time limit";
          case ITERATION_LIMIT -> "reached the iteration limit";
          case COMPLETED -> "completed";
          case INTERRUPTED -> "interrupted";
        };
    String best =
        result.replications().size() == 1
            ? " at iteration " + result.iterationsToBest() + " of " + result.iterations()
            : String.format(Locale.ROOT, " at %.2f s", result.secondsToBest());
    return String.format(
        Locale.ROOT,
        "%s, %s after %.2f s; best found%s",
        result.algorithm(),
        end,
        result.seconds(),
        best);
  }

  private static String replications(List<Result.Replication> runs) {
    double[] radii = runs.stream().mapToDouble(Result.Replication::radius).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "%d, of which %d found %s; mean %s, worst %s",
        radii.length,
        Arrays.stream(radii).filter(radius -> radius == radii[0]).count(),
        Wording.number(radii[0]),
        Wording.number(Arrays.stream(radii).average().orElseThrow()),
        Wording.number(radii[radii.length - 1]));
  }
}
