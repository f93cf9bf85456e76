package org.pcenter.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pcenter.search.Method;
import org.pcenter.search.Neighbours;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Service;

/** The default algorithm without capacities. */
public final class CoveringMethod implements Method {
  @Override
  public void search(Run run) {
    Problem problem = run.problem();
    Reach reach = new Reach(problem);
    IntArrayList open = new IntArrayList(problem.fixed());
    Service service = reach.serve(open.toIntArray());
    while ((open.size() < problem.pAt(problem.siteCount()) && !run.offer(service.plan()))
        || (!problem.countsSites() && open.size() < problem.pAt(0))) {
      Neighbours near = reach.sitesWithin(service.beyond(-1)[0], Double.MAX_VALUE);
      int best = -1;
      for (int i = 0; i < near.size(); i++) {
        if (!open.contains(near.index(i)) && (best < 0 || near.cost(i) < near.cost(best))) {
          best = i;
        }
      }
      if (best < 0) {
        break;
      }
      open.add(near.index(best));
      service = reach.serve(open.toIntArray());
    }
    run.offer(service.plan());
  }
}
