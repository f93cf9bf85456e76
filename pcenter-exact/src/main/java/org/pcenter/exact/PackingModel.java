package org.pcenter.exact;

import com.google.common.primitives.ImmutableIntArray;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pcenter.proof.Packing;
import org.pcenter.proof.Verdict;

/**
 * A question with capacities as an integer program, with a variable for each site and each pair.
 */
final class PackingModel {
  private final Packing packing;
  private final CpModel model = new CpModel();
  private final BoolVar[] open;
  private final BoolVar[][] serves;

  PackingModel(Packing packing) {
    this.packing = packing;
    open = new BoolVar[packing.siteCount()];
    serves = new BoolVar[packing.clientCount()][];
    LinearExprBuilder[] loads = new LinearExprBuilder[open.length];
    Arrays.setAll(open, site -> model.newBoolVar(""));
    Arrays.setAll(loads, site -> LinearExpr.newBuilder());
    LinearExprBuilder excused = LinearExpr.newBuilder();
    for (int client = 0; client < serves.length; client++) {
      int[] sites = packing.sitesOf()[client];
      serves[client] = new BoolVar[sites.length];
      List<Literal> ways = new ArrayList<>();
      List<Literal> covering = new ArrayList<>();
      for (int i = 0; i < sites.length; i++) {
        BoolVar pair = model.newBoolVar("");
        serves[client][i] = pair;
        model.addImplication(pair, open[sites[i]]);
        loads[sites[i]].addTerm(pair, packing.demands()[client]);
        ways.add(pair);
        covering.add(open[sites[i]]);
      }
      if (packing.outliers() > 0) {
        BoolVar outlier = model.newBoolVar("");
        excused.add(outlier);
        ways.add(outlier);
        covering.add(outlier);
      }
      model.addExactlyOne(ways);
      model.addBoolOr(covering);
    }
    for (int site = 0; site < open.length; site++) {
      model.addLessOrEqual(loads[site].addTerm(open[site], -packing.capacities()[site]), 0);
      if (packing.clientsOf()[site].length == 0 && Arrays.binarySearch(packing.fixed(), site) < 0) {
        model.addEquality(open[site], 0);
      }
    }
    Arrays.stream(packing.fixed()).forEach(site -> model.addEquality(open[site], 1));
    model.addLessOrEqual(excused, packing.outliers());
    model.addLessOrEqual(LinearExpr.sum(open), packing.budget());
    // The objective lets the linear relaxation prune; the first answer is enough.
    model.minimize(LinearExpr.sum(open));
  }

  Verdict decide(double effort, BooleanSupplier stop) {
    Session session = new Session(effort);
    session.parameters().setStopAfterFirstSolution(true);
    return session.decide(model, stop, this::answer);
  }

  private Verdict answer(CpSolver solver) {
    return new Verdict.Possible(
        ImmutableIntArray.copyOf(
            IntStream.range(0, open.length).filter(site -> solver.booleanValue(open[site]))),
        ImmutableIntArray.copyOf(
            IntStream.range(0, serves.length).map(client -> siteOf(solver, client))));
  }

  private int siteOf(CpSolver solver, int client) {
    return IntStream.range(0, serves[client].length)
        .filter(i -> solver.booleanValue(serves[client][i]))
        .map(i -> packing.sitesOf()[client][i])
        .findFirst()
        .orElse(-1);
  }
}
