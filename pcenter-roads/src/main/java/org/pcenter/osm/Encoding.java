package org.pcenter.osm;

import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.HikeRating;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.MtbRating;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.TurnRestriction;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What GraphHopper stores of each edge for one profile, and its parsers that derive this from the
 * tags. They are put together here because its own entry class would also load a compiler, country
 * borders and translations.
 */
final class Encoding {
  /** The hardest paths that GraphHopper's own bike and foot models allow. */
  private static final int HARDEST_HIKE = 1;

  private static final int HARDEST_RIDE = 2;

  final EncodingManager manager;
  final BooleanEncodedValue bannedTurn;

  /** Whether the edge belongs to a network that leads somewhere. */
  final BooleanEncodedValue connected = new SimpleBooleanEncodedValue("connected");

  private final Profile profile;
  private final Map<String, ImportUnit> units = new LinkedHashMap<>();
  private final BooleanEncodedValue access;
  private final DecimalEncodedValue speed;
  private final EnumEncodedValue<RoadClass> roadClass;
  private final EnumEncodedValue<RoadEnvironment> environment;
  private final IntEncodedValue hikeRating;
  private final IntEncodedValue rideRating;
  private final int hardestHike;
  private final int hardestRide;
  private final boolean[] closed = new boolean[Profile.KINDS.size()];

  Encoding(Profile profile) {
    this.profile = profile;
    String vehicle = profile.vehicle();
    addUnits(
        new DefaultImportRegistry(),
        List.of(
            VehicleAccess.key(vehicle),
            VehicleSpeed.key(vehicle),
            RoadClass.KEY,
            RoadEnvironment.KEY,
            HikeRating.KEY,
            MtbRating.KEY));
    bannedTurn = TurnRestriction.create(vehicle);
    EncodingManager.Builder values = EncodingManager.start();
    units.values().forEach(unit -> values.add(unit.getCreateEncodedValue().apply(new PMap())));
    manager = values.add(connected).addTurnCostEncodedValue(bannedTurn).build();
    access = manager.getBooleanEncodedValue(VehicleAccess.key(vehicle));
    speed = manager.getDecimalEncodedValue(VehicleSpeed.key(vehicle));
    roadClass = manager.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    environment = manager.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
    hikeRating = manager.getIntEncodedValue(HikeRating.KEY);
    rideRating = manager.getIntEncodedValue(MtbRating.KEY);
    hardestHike = vehicle.equals("car") ? Integer.MAX_VALUE : HARDEST_HIKE;
    hardestRide = vehicle.equals("bike") ? HARDEST_RIDE : Integer.MAX_VALUE;
    profile.closed().forEach(kind -> closed[Profile.KINDS.indexOf(kind)] = true);
  }

  /** Adds each unit after those that it reads. */
  private void addUnits(ImportRegistry registry, List<String> names) {
    for (String name : names) {
      ImportUnit unit = registry.createImportUnit(name);
      addUnits(registry, unit.getRequiredImportUnits());
      units.putIfAbsent(name, unit);
    }
  }

  OSMParsers parsers() {
    OSMParsers parsers = new OSMParsers();
    profile.ignoredHighways().forEach(parsers::addIgnoredHighway);
    for (ImportUnit unit : units.values()) {
      parsers.addWayTagParser(unit.getCreateTagParser().apply(manager, new PMap()));
    }
    if (!profile.restrictedAs().isEmpty()) {
      parsers.addRestrictionTagParser(new RestrictionTagParser(profile.restrictedAs(), bannedTurn));
    }
    return parsers;
  }

  /** The edge's index in {@link Profile#KINDS}. */
  @SuppressWarnings("EnumOrdinal") // KINDS is made from the same enum.
  int kind(EdgeIteratorState edge) {
    return edge.get(environment) == RoadEnvironment.FERRY
        ? Profile.FERRY
        : edge.get(roadClass).ordinal();
  }

  /** Whether a place may snap to the edge. Nobody boards a ferry midway. */
  boolean takesPlaces(EdgeIteratorState edge) {
    return edge.get(connected) && kind(edge) != Profile.FERRY;
  }

  /** GraphHopper's speed in km/h, or 0 if the direction is closed. */
  double speed(EdgeIteratorState edge, boolean backwards) {
    if (!(backwards ? edge.getReverse(access) : edge.get(access))
        || closed[kind(edge)]
        || edge.get(hikeRating) > hardestHike
        || edge.get(rideRating) > hardestRide) {
      return 0;
    }
    return backwards ? edge.getReverse(speed) : edge.get(speed);
  }
}
