package org.pcenter.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.pcenter.distance.Points;
import org.pcenter.model.Instance;
import org.pcenter.read.InstanceReader;
import org.pcenter.read.ReadOptions;
import org.pcenter.roads.RoadOptions;
import org.pcenter.roads.Roads;

/**
 * Times the matrix of minutes by car against GraphHopper's own routing on a sample of its pairs,
 * both in CPU time, on one thread and without the import, and counts the pairs on which they agree.
 */
public final class PairByPair {
  private static final double AGREEMENT = 0.001;

  private PairByPair() {}

  /** The arguments: MAP CLIENTS SITES PAIRS, and "ch" to let GraphHopper contract the map first. */
  public static void main(String[] args) throws IOException {
    Instance places =
        InstanceReader.read(Path.of(args[1]), ReadOptions.builder().sites(Path.of(args[2])).build())
            .instance();
    double[] imported = new double[1];
    RoadOptions.Builder options = RoadOptions.builder().noCache().threads(1).skipUnplaced(true);
    options.progress(
        step -> imported[0] = step.startsWith("Importing") ? cpuSeconds() : imported[0]);
    Instance routed = Roads.route(places, Path.of(args[0]), options.build()).instance();
    print("pcenter, the whole matrix: %.1f s", cpuSeconds() - imported[0]);
    GraphHopper router = open(args[0], args.length > 4);
    compare(routed, router, Integer.parseInt(args[3]));
    router.close();
    router.clean();
  }

  private static GraphHopper open(String map, boolean contracted) throws IOException {
    CustomModel quickest =
        new CustomModel()
            .setDistanceInfluence(0.0)
            .addToPriority(
                Statement.If("!car_access || road_class == TRACK", Statement.Op.MULTIPLY, "0"))
            .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
    TurnCostsConfig turns = new TurnCostsConfig(List.of("motorcar", "motor_vehicle"));
    GraphHopper router =
        new GraphHopper()
            .setOSMFile(map)
            .setGraphHopperLocation(Files.createTempDirectory("graphhopper").toString())
            .setEncodedValuesString("car_access, car_average_speed, road_class")
            .setProfiles(new Profile("car").setCustomModel(quickest).setTurnCostsConfig(turns));
    if (contracted) {
      router.getCHPreparationHandler().setCHProfiles(new CHProfile("car"));
    }
    return router.importOrLoad();
  }

  private static void compare(Instance routed, GraphHopper router, int pairs) {
    Points sites = routed.sites().points().orElseThrow();
    Points clients = routed.clients().points().orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    int agreeing = 0;
    double start = cpuSeconds();
    for (int pair = 0; pair < pairs; pair++) {
      int site = random.nextInt(sites.size());
      int client = random.nextInt(clients.size());
      GHResponse route =
          router.route(
              new GHRequest(sites.y(site), sites.x(site), clients.y(client), clients.x(client))
                  .setProfile("car")
                  .putHint("instructions", false)
                  .putHint("calc_points", false));
      double minutes = route.hasErrors() ? Double.NaN : route.getBest().getTime() / 60_000.0;
      double ours = routed.distances().between(site, client);
      agreeing += Math.abs(ours - minutes) <= AGREEMENT * minutes ? 1 : 0;
    }
    double each = (cpuSeconds() - start) / pairs;
    print("GraphHopper, one pair: %.2f ms", 1000 * each);
    print(
        "GraphHopper, the whole matrix at that rate: %.0f s", each * sites.size() * clients.size());
    print("Pairs that agree within 0.1%%: %.1f%%", 100.0 * agreeing / pairs);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  @FormatMethod
  private static void print(String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures));
  }
}
