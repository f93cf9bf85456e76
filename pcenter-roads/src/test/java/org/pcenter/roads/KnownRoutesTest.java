package org.pcenter.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pcenter.roads.Sketch.BLOCK;
import static org.pcenter.roads.Sketch.TOWN;
import static org.pcenter.roads.Sketch.at;
import static org.pcenter.roads.Sketch.byDistance;
import static org.pcenter.roads.Sketch.places;
import static org.pcenter.roads.Sketch.trip;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.distance.Points;
import org.pcenter.read.SitesAre;

class KnownRoutesTest {
  private static final Offset<Double> METRE = within(0.001);

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "with the one-way street,      CAR,  1.2, 2, 2.8, 2, 1.6",
    "round the one-way street,     CAR,  2.8, 2, 1.2, 2, 6.4",
    "a bicycle keeps to it too,    BIKE, 2.8, 2, 1.2, 2, 6.4",
    "a walker does not,            FOOT, 2.8, 2, 1.2, 2, 1.6",
    "round the banned turn,        CAR,  4.5, 0, 5, 0.5, 6",
    "the turn back is allowed,     CAR,  5, 0.5, 4.5, 0, 1",
    "a walker takes the turn,      FOOT, 4.5, 0, 5, 0.5, 1",
    "a start at the junction,      CAR,  5, 0, 5, 0.5, 0.5",
    "over the one bridge,          CAR,  4, 4, 3, 4, 11",
    "over the footpath,            FOOT, 4, 4, 3, 4, 1",
    "the way to the road is free,  CAR,  0.5, -1, 1.5, -0.3, 1",
    "one point of a one-way street, CAR, 1.5, 2, 1.5, 2, 0"
  })
  void theTownsTripsHaveTheirKnownLengths(
      String name, Travel travel, double x0, double y0, double x1, double y1, double blocks) {
    assertThat(trip(TOWN, byDistance().travel(travel), x0, y0, x1, y1))
        .isCloseTo(blocks * BLOCK, METRE);
    assertThat(
            trip(TOWN, byDistance().travel(travel).sitesAre(SitesAre.DESTINATIONS), x1, y1, x0, y0))
        .isCloseTo(blocks * BLOCK, METRE);
  }

  @ParameterizedTest
  @CsvSource({"ORIGINS, 1", "ORIGINS, 3", "DESTINATIONS, 1", "DESTINATIONS, 3"})
  void aRouteRunsInTheDirectionOfTravelWhicheverSideIsSearchedFrom(SitesAre end, int sites) {
    boolean outward = end == SitesAre.ORIGINS;
    boolean severalOrigins = outward == (sites > 1);
    Points origins = severalOrigins ? at(4.5, 0, 0, 0, 7, 4) : at(4.5, 0);
    Points destinations = severalOrigins ? at(5, 0.5) : at(5, 0.5, 0, 0, 7, 4);
    RoadTrips trips =
        Roads.route(
            (outward ? places(origins, destinations) : places(destinations, origins)).build(),
            TOWN,
            byDistance().sitesAre(end).build());
    assertThat(trips.instance().distances().between(0, 0)).isCloseTo(6 * BLOCK, METRE);
    assertThat(text(trips.route(0, 0))).isEqualTo(text(at(4.5, 0, 5, 0, 7, 0, 7, 1, 5, 1, 5, 0.5)));
  }

  private static List<String> text(Points line) {
    return IntStream.range(0, line.size())
        .mapToObj(i -> Math.round(1e5 * line.x(i)) + " " + Math.round(1e5 * line.y(i)))
        .toList();
  }

  @Test
  void timesFollowTheMapsSpeedsOrTheUsers() {
    Path map =
        new Sketch()
            .street(0, 0, 3, 0)
            .way("highway=primary,maxspeed=100", 0, 0, 0, 1, 3, 1, 3, 0)
            .writeTo(folder.resolve("bypass.osm"));
    assertThat(minutes(map, byDistance())).isCloseTo(5 * BLOCK / 90 * 60, METRE);
    assertThat(minutes(map, byDistance().speedFactor(0.5))).isCloseTo(5 * BLOCK / 45 * 60, METRE);
    assertThat(minutes(map, byDistance().speed("primary", 40)))
        .isCloseTo(3 * BLOCK / 30 * 60, METRE);
    assertThat(minutes(map, byDistance().speed(10))).isCloseTo(3 * BLOCK / 10 * 60, METRE);
    assertThat(minutes(map, byDistance().travel(Travel.FOOT))).isCloseTo(3 * BLOCK / 5 * 60, METRE);
    assertThat(trip(map, byDistance().speed("residential", 0), 0, 0, 3, 0))
        .isCloseTo(5 * BLOCK, METRE);
  }

  private static double minutes(Path map, RoadOptions.Builder options) {
    return trip(map, options.by(TripCost.TIME), 0, 0, 3, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "highway=track                      | CAR  | 3",
        "highway=track                      | BIKE | 1",
        "highway=service,access=private     | CAR  | 3",
        "highway=service,access=destination | CAR  | 1",
        "highway=motorway                   | BIKE | 3",
        "highway=path,sac_scale=alpine_hiking | FOOT | 3",
        "route=ferry,motorcar=yes           | CAR  | 1"
      })
  void aShortCutIsTakenOnlyIfItIsOpen(String tags, Travel travel, int blocks) {
    assertThat(trip(shortCut(tags), byDistance().travel(travel), 0, 0, 1, 0))
        .isCloseTo(blocks * BLOCK, METRE);
  }

  @Test
  void aSpeedOpensTracksAndZeroClosesFerries() {
    assertThat(trip(shortCut("highway=track"), byDistance().speed("track", 15), 0, 0, 1, 0))
        .isCloseTo(BLOCK, METRE);
    assertThat(trip(shortCut("route=ferry"), byDistance().speed("ferry", 0), 0, 0, 1, 0))
        .isCloseTo(3 * BLOCK, METRE);
  }

  private Path shortCut(String tags) {
    return new Sketch()
        .street(0, 0, 0, 1, 1, 1, 1, 0)
        .way(tags, 0, 0, 1, 0)
        .writeTo(folder.resolve("cut.osm"));
  }

  @Test
  void aBanOverSeveralWaysHoldsWhoeverLivesOnThem() {
    Path map =
        new Sketch()
            .street(0, 0, 2, 0)
            .street(2, 0, 2, 1)
            .street(2, 1, 0, 1)
            .street(2, 0, 4, 0, 4, 1, 2, 1)
            .ban(1, 2, 3)
            .writeTo(folder.resolve("ban.osm"));
    assertThat(trip(map, byDistance(), 0, 0, 0, 1)).isCloseTo(9 * BLOCK, METRE);
    assertThat(trip(map, byDistance(), 0, 0, 0, 1, 2, 0.5)).isCloseTo(9 * BLOCK, METRE);
    assertThat(trip(map, byDistance(), 0, 0, 2, 0.5)).isCloseTo(2.5 * BLOCK, METRE);
    assertThat(trip(map, byDistance(), 2, 0.5, 0, 1)).isCloseTo(2.5 * BLOCK, METRE);
  }
}
