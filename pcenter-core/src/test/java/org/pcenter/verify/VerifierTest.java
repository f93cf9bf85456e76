package org.pcenter.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcenter.distance.Distances;
import org.pcenter.model.Instance;

class VerifierTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private static Instance.Builder instance() {
    return Instance.builder(Distances.ofMatrix(new double[][] {{1, 2, FAR}, {6, 5, 3}, {7, 8, 9}}))
        .p(2);
  }

  private static List<String> faults(Instance.Builder instance, int[] siteOf, double radius) {
    return Verifier.faults(instance.build(), new int[] {0, 1}, siteOf, radius, 0);
  }

  private static void assertFault(
      Instance.Builder instance, int[] siteOf, double radius, String text) {
    assertThat(faults(instance, siteOf, radius)).anyMatch(fault -> fault.contains(text));
  }

  @Test
  void aSoundPlanHasNoFaults() {
    int[] nearest = {0, 0, 1};
    assertThat(faults(instance(), nearest, 3)).isEmpty();
    assertThat(faults(instance().weights(10, 1, 1), nearest, 10)).isEmpty();
    assertThat(faults(instance().demands(0.1, 0.2, 0.3).capacity(0.3), nearest, 3)).isEmpty();
    assertThat(faults(instance().outliers(1).backup(2), new int[] {0, 0, -1}, 6)).isEmpty();
  }

  @Test
  void eachBrokenRuleIsNamed() {
    int[] nearest = {0, 0, 1};
    assertFault(instance(), nearest, 2, "the assignments give 3");
    assertFault(instance(), nearest, 4, "the assignments give 3");
    assertFault(instance().p(1), nearest, 3, "p is 1");
    assertFault(instance().radius(2), nearest, 3, "above the limit");
    assertFault(instance().capacity(1), nearest, 3, "site '1' has the load 2");
    assertFault(instance().fixed(List.of("3")), nearest, 3, "fixed but closed");
    assertFault(instance().excluded(List.of("1")), nearest, 3, "excluded but open");
    assertFault(instance().backup(2), nearest, 6, "client '3' has 1 open sites");
    assertFault(instance(), new int[] {0, 0, 2}, 9, "closed site '3'");
    assertFault(instance(), new int[] {0, 0, 0}, 2, "cannot reach client '3'");
    assertFault(instance(), new int[] {0, 0, -1}, 2, "unserved");
  }
}
