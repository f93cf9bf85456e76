package org.pcenter.format;

import java.util.EnumMap;
import java.util.Map;
import org.pcenter.model.Places;

/** The clients or the sites, with the amounts known of them. */
record Side(Places places, Map<Amount, Values> amounts) {
  /** One amount for each place, and where they came from. */
  static final class Values {
    final double[] byPlace;
    final String origin;

    Values(double[] byPlace, String origin) {
      this.byPlace = byPlace;
      this.origin = origin;
    }
  }

  Side(Places places) {
    this(places, Map.of());
  }

  int size() {
    return places.size();
  }

  /** This side with an amount added or replaced. */
  Side with(Amount amount, double[] byPlace, String origin) {
    Map<Amount, Values> more = new EnumMap<>(Amount.class);
    more.putAll(amounts);
    more.put(amount, new Values(byPlace, origin));
    return new Side(places, more);
  }

  Side with(Places same) {
    return new Side(same, amounts);
  }
}
