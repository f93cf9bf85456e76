package org.pcenter.cli.solving;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.output.SavedResult;
import org.pcenter.output.Text;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Service;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.StopReason;
import org.pcenter.text.Phrases;
import org.pcenter.verify.Verifier;

/** Checks a saved plan, and every figure given with it, against an instance. */
public final class Audit {
  /** Figures may have passed through another program's rounding. */
  private static final double TOLERANCE = 1e-9;

  private static final int MOST_FAULTS = 10;

  private final Instance question;
  private final SavedResult saved;
  private final List<String> faults = new ArrayList<>();

  private Audit(Instance question, SavedResult saved) {
    this.question = question;
    this.saved = saved;
  }

  /**
   * The saved plan, recomputed, with no claim to be the best.
   *
   * @throws InputException with the faults, if it has any
   */
  public static Result check(Instance question, SavedResult saved, String name) {
    String complaint = name + " does not verify against this input";
    Audit audit = new Audit(question, saved);
    int[] open =
        saved.sites().stream()
            .mapToInt(site -> audit.find("site", site.id(), question.sites()))
            .toArray();
    int[] siteOf = audit.siteOf();
    refuse(complaint, audit.faults);
    refuse(complaint, Verifier.faults(question, open, siteOf, saved.radius(), TOLERANCE));
    Plan plan = Plan.assigned(open, siteOf, audit.exactRadius(open, siteOf));
    Result result =
        Layouts.score(
            question,
            plan,
            Layouts.floor(question),
            Options.builder().build(),
            StopReason.COMPLETED);
    audit.compareFigures(result);
    refuse(complaint, audit.faults);
    return result;
  }

  /** Throws an {@link InputException} that lists the faults, if there are any. */
  public static void refuse(String complaint, List<String> faults) {
    if (!faults.isEmpty()) {
      String list =
          faults.stream().limit(MOST_FAULTS).map(Text::visible).collect(Collectors.joining("\n  "));
      throw new InputException(
          complaint + ":\n  " + list + (faults.size() > MOST_FAULTS ? "\n  and more" : ""));
    }
  }

  private int find(String role, String id, Places places) {
    int place = places.indexOf(id);
    if (place < 0) {
      fault("the input has no " + role + " '" + id + "'");
    }
    return place;
  }

  private int[] siteOf() {
    Places clients = question.clients();
    int[] siteOf = new int[clients.size()];
    BitSet listed = new BitSet();
    for (SavedResult.Link link : saved.assignments()) {
      int client = find("client", link.client(), clients);
      if (client >= 0) {
        if (listed.get(client)) {
          fault("client '" + link.client() + "' is listed twice");
        }
        listed.set(client);
        siteOf[client] = link.site() == null ? -1 : find("site", link.site(), question.sites());
      }
    }
    for (int client = listed.nextClearBit(0);
        client < siteOf.length;
        client = listed.nextClearBit(client + 1)) {
      fault("client '" + clients.id(client) + "' is not listed");
    }
    return siteOf;
  }

  /** The radius to the last bit. It goes site by site, which suits a network. */
  private double exactRadius(int[] open, int[] siteOf) {
    Problem problem = new Problem(question);
    int[] served =
        IntStream.range(0, siteOf.length).filter(client -> siteOf[client] >= 0).toArray();
    IntArrays.mergeSort(served, (a, b) -> Integer.compare(siteOf[a], siteOf[b]));
    Service backups = question.backup() > 1 ? new Reach(problem).serve(open) : null;
    double radius = 0;
    for (int client : served) {
      radius = Math.max(radius, problem.cost(siteOf[client], client));
      radius = Math.max(radius, backups == null ? 0 : backups.cost(client));
    }
    return radius;
  }

  private void compareFigures(Result result) {
    for (SavedResult.Link link : saved.assignments()) {
      Result.Assignment actual =
          result.assignments().get(question.clients().indexOf(link.client()));
      compare("the distance of client", link.client(), link.distance(), actual.distance());
    }
    Map<String, Result.OpenSite> sites = new HashMap<>();
    result.sites().forEach(site -> sites.put(site.id(), site));
    for (SavedResult.Site site : saved.sites()) {
      Result.OpenSite actual = requireNonNull(sites.get(site.id()));
      compare("the number of clients of site", site.id(), site.clients(), actual.clients());
      compare("the radius of site", site.id(), site.radius(), actual.radius());
      // Without capacities the demands decide nothing, and need not be given again.
      if (question.isCapacitated() && !saved.rules().uncapacitated()) {
        compare("the load of site", site.id(), site.load(), actual.load());
      }
    }
    compare("the field", "meanDistance", saved.meanDistance(), result.meanDistance());
  }

  private void compare(String what, String id, double claimed, double actual) {
    if (Math.abs(claimed - actual) > TOLERANCE * actual) {
      fault(
          what
              + " '"
              + id
              + "' is given as "
              + Phrases.number(claimed)
              + ", but is "
              + Phrases.number(actual));
    }
  }

  private void fault(String message) {
    if (faults.size() <= MOST_FAULTS) {
      faults.add(message);
    }
  }
}
