package org.pcenter.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.read.Samples.bytes;
import static org.pcenter.read.Samples.costs;
import static org.pcenter.read.Samples.file;
import static org.pcenter.read.Samples.ids;
import static org.pcenter.read.Samples.input;
import static org.pcenter.read.Samples.options;
import static org.pcenter.read.Samples.read;
import static org.pcenter.read.Samples.refused;
import static org.pcenter.read.Samples.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.model.Instance;

class CostTablesTest {
  private static final String ROADS =
      "from,to,minutes,capacity / a,b,1,900 / b,c,2,900 / a,b,5,900";
  private static final String PAIRS = "from,to,cost / S,a,1 / S,b,2";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "wide-sites-in-rows.tsv,",
    "wide-sentinel.csv,",
    "qneat3.csv,",
    "r5r.csv,",
    "r5py.csv,",
    "osrm.json,",
    "valhalla.json,time",
    "arcgis.csv,Total_Time"
  })
  void everyToolGivesTheSameCosts(String name, String column) throws IOException {
    ReadOptions.Builder options = column == null ? options() : options().costColumn(column);
    Instance clean = input(resource("pandas-wide.csv"), options()).instance();
    Instance saved = input(resource(name), options.unreachable(9999)).instance();
    for (int client = 0; client < 9; client++) {
      int same =
          Math.max(
              saved.clients().indexOf("010" + (client + 1)),
              saved.clients().indexOf("" + (client + 1)));
      for (int site = 0; site < 5; site++) {
        assertThat(saved.distances().between(site, same))
            .isEqualTo(clean.distances().between(site, client));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,7 / 2,0, / 4,5,0",
        "0 1 7 / 2 0 inf / 4 5 0",
        "A,B,C / 0,1,7 / 2,0,NA / 4,5,0",
        "A,0,1,7 / B,2,0,NA / C,4,5,0",
        ",0,1,2 / 0,0,1,7 / 1,2,0, / 2,4,5,0",
        "0,1,2 / 0,1,7 / 2,0, / 4,5,0",
        "id,Y,X,Z / X,1,0,7 / Y,0,2, / Z,5,4,0",
        "A B C / A 0 1 7 / B 2 0 NA / C 4 5 0",
        "[[0,1,7],[2,0,null],[4,5,0]]",
        "{\"sources_to_targets\":{\"durations\":[[0,1,7],[2,0,null],[4,5,0]]},\"units\":\"miles\"}",
        "InputID,TargetID,Distance / a,b,1 / a,c,7 / b,a,2 / c,a,4 / c,b,5"
      })
  void costsAreFinalInEveryShape(String text) {
    assertThat(costs(read(text))).isEqualTo("0 1 7 / 2 0 - / 4 5 0");
    assertThat(costs(read(text, options().sitesAre(SitesAre.DESTINATIONS))))
        .isEqualTo("0 2 4 / 1 0 5 / 7 - 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 1 2 / 1 0 1 / 2 1 0", "0 1 2 / 3 0 4 / 5 6 0"})
  void costsThatCountUpAreNotAHeader(String text) {
    assertThat(costs(read(text))).isEqualTo(text);
  }

  @Test
  void anAbsentLoopCostsNothingOnlyOverOneSetOfIds() {
    assertThat(costs(read("from,to,cost / 1,2,5 / 1,3,6 / 2,1,7", options().format("pairs"))))
        .isEqualTo("5 6 - / - - 7");
  }

  @Test
  void twoPlausibleReadingsNameTheFlag() {
    refused(ROADS, options(), "--format edges");
    refused("from,to,time,distance / S,a,1,2", options(), "--cost-column");
    refused("{\"durations\":[[1]],\"distances\":[[2]]}", options(), "--cost-column");
    refused("N,E,S,W / 7,1,2,3 / 3,4,5,6", options(), "--id-column");
    refused(",N,E / a,1,-1", options(), "--unreachable -1");
    refused(",N,E / a,1,2 / Total,7,9", options(), "line 3", "sum");
  }

  @Test
  void doubtfulDataIsWarnedOf() {
    assertThat(input(bytes(",N,E / a,1,9999 / b,9999,2"), options()).warnings())
        .singleElement()
        .asString()
        .contains("--unreachable 9999");
    assertThat(input(bytes(",a,b,c / N,1,, / E,,2,"), options()).warnings())
        .containsExactly(
            "4 of the 6 pairs have no cost, and are unreachable", "no site reaches 1 client: 'c'");
    assertThat(input(bytes(PAIRS + " / S,A,3"), options()).warnings())
        .singleElement()
        .asString()
        .contains("'a' and 'A'");
  }

  @Test
  void aTableOfAttributesDoesNotSilentlyPassForAMatrix() {
    String rows = " / a,1,2,3,4 / b,5,6,7,8";
    refused("id,e_m,n_m,households,beds" + rows, options(), "--x-column", "--format");
    refused("InputID,MEAN,STDDEV,MIN,MAX" + rows, options(), "--format");
    assertThat(costs(read("postcode,N,E,S,W" + rows))).isEqualTo("1 2 3 4 / 5 6 7 8");
    byte[] doubtful = bytes("id,ost,nord,sued,west" + rows);
    assertThat(input(doubtful, options()).warnings())
        .singleElement()
        .asString()
        .contains("--x-column");
    assertThat(input(doubtful, options().format("matrix")).warnings()).isEmpty();
    assertThat(input(bytes("ID,T1,T2,T3,T4" + rows), options()).warnings()).isEmpty();
  }

  @Test
  void theOnlyColumnLeftHoldsTheOrigins() {
    Instance instance = read("distance,name,DestinationName,demand / 1,S,a,4 / 2,S,b,6");
    assertThat(ids(instance.sites())).containsExactly("S");
    assertThat(costs(instance)).isEqualTo("1 2");
    refused("distance,name,zone,DestinationName / 1,S,Z,a", options(), "--from-column");
  }

  @Test
  void aPairTableMayHoldDemands() {
    assertThat(read("from,to,cost,demand / S,a,1,4 / S,b,2,6").demand(1)).isEqualTo(6);
    refused(
        "from,to,cost,demand / S,a,1,4 / T,a,2,6 / S,b,1,1",
        options().capacity(9),
        "'a' is both 4 and 6");
  }

  @Test
  void pointFilesAreJoinedByTheColumnThatMatches() throws IOException {
    Instance instance =
        read(
            PAIRS,
            options().clients(file(folder, "ID,NAME,lat,lon,demand / 8,b,1,2,30 / 9,a,3,4,40")));
    assertThat(ids(instance.clients())).containsExactly("b", "a");
    assertThat(costs(instance)).isEqualTo("2 1");
    assertThat(instance.demand(1)).isEqualTo(40);
    assertThat(instance.clients().points().orElseThrow().y(1)).isEqualTo(3);
  }

  @Test
  void aClientThatOnlyOneFileHasIsKeptAndWarnedOf() throws IOException {
    Input unlisted = input(bytes(PAIRS), options().clients(file(folder, "id,x,y / b,7,0")));
    assertThat(costs(unlisted.instance())).isEqualTo("1 2");
    assertThat(unlisted.instance().clients().points().orElseThrow().x(0)).isNaN();
    assertThat(unlisted.warnings())
        .singleElement()
        .asString()
        .contains("'a', so they stay clients");
    Input costless = input(bytes(PAIRS), options().clients(file(folder, "id / z / b / a")));
    assertThat(costs(costless.instance())).isEqualTo("- 2 1");
    assertThat(costless.warnings().get(0)).contains("'z'", "--outliers");
    refused(PAIRS, options().clients(file(folder, "id / z / b")), "'z'", "no row for 'a'");
  }

  @Test
  void aJoinThatLeavesTheQuestionInDoubtIsRefused() throws IOException {
    refused(PAIRS, options().clients(file(folder, "id,x,y / y,0,0 / z,1,1")), "'z'", "--id-column");
    refused(PAIRS, options().clients(file(folder, "id,demand / a,3")), "demand of 'b' is missing");
    refused(",a,b / a,0,1 / b,1,0", options().clients(file(folder, "id / a / B")), "'B'", "'b'");
  }

  @Test
  void aRoutingResponseTakesItsIdsFromAFileInOrder() throws IOException {
    String response =
        "{\"distances\":[[1,2]],\"sources\":[{\"location\":[9.5,48.5]}],\"metadata\":{\"query\":{\"sources\":[0],\"units\":\"km\"}}}";
    Instance instance =
        read(response, options().clients(file(folder, "name,lat,lon / P,1,2 / Q,3,4")));
    assertThat(ids(instance.clients())).containsExactly("P", "Q");
    assertThat(instance.unit()).isEqualTo("km");
    assertThat(instance.sites().points().orElseThrow().x(0)).isEqualTo(9.5);
  }

  @Test
  void edgesRunBothWaysUnlessMarkedAndTheirCapacityIsNotASites() {
    assertThat(costs(read(ROADS, options().format("edges")))).isEqualTo("0 1 3 / 1 0 2 / 3 2 0");
    assertThat(read(ROADS, options().format("edges")).isCapacitated()).isFalse();
    assertThat(costs(read(ROADS, options().directed(true)))).isEqualTo("0 1 3 / - 0 2 / - - 0");
    for (String text :
        List.of(
            "from_node_id,to_node_id,directed,length / a,b,true,1 / b,c,false,2",
            "source,target,cost,reverse_cost / a,b,1,-1 / b,c,2,2")) {
      assertThat(costs(read(text, options().format("edges")))).isEqualTo("0 1 3 / - 0 2 / - 2 0");
    }
  }

  @Test
  void clientsAndSitesMayBeSomeOfTheNodes() throws IOException {
    ReadOptions.Builder options =
        options()
            .sites(file(folder, "3"))
            .clients(file(folder, "node / 1 / 2"))
            .sitesAre(SitesAre.DESTINATIONS)
            .coordinates(
                file(folder, "p aux sp co 3 / v 1 -73500000 41000000 / v 2 0 0 / v 3 0 0"));
    Instance instance = read("c roads / p sp 3 2 / a 1 2 4 / a 2 3 5", options);
    assertThat(costs(instance)).isEqualTo("9 5");
    assertThat(instance.clients().points().orElseThrow().x(0)).isEqualTo(-73.5);
    refused(
        ROADS,
        options().format("edges").sites(file(folder, "a / z")),
        "'z' is not among the nodes");
  }
}
