package org.pcenter.osm;

import com.google.common.collect.ImmutableSortedSet;
import com.graphhopper.routing.ev.RoadClass;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Who travels, and where they may not. With the map, it is all that an import depends on.
 *
 * @param vehicle GraphHopper's name for the rules of access and speed: car, bike or foot
 * @param closed the kinds of road that are closed, whatever their tags say
 */
public record Profile(String vehicle, Set<String> closed) {
  /** The kinds of road, by the ordinal of GraphHopper's class, and then the ferry. */
  public static final List<String> KINDS =
      Stream.concat(Arrays.stream(RoadClass.values()).map(RoadClass::toString), Stream.of("ferry"))
          .toList();

  static final int FERRY = KINDS.size() - 1;

  /** Sorts the kinds, so that equal profiles have the same text. */
  public Profile {
    closed = ImmutableSortedSet.copyOf(closed);
  }

  /** The vehicles, as the map names them, whose turn restrictions hold. */
  List<String> restrictedAs() {
    return switch (vehicle) {
      case "car" -> List.of("motorcar", "motor_vehicle");
      case "bike" -> List.of("bicycle");
      default -> List.of();
    };
  }

  /** The values of the highway tag that are not worth importing. */
  List<String> ignoredHighways() {
    return vehicle.equals("car")
        ? List.of("footway", "cycleway", "path", "steps", "bridleway", "corridor", "platform")
        : List.of();
  }
}
