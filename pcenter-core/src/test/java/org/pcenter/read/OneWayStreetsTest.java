package org.pcenter.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.read.Samples.costs;
import static org.pcenter.read.Samples.options;
import static org.pcenter.read.Samples.read;
import static org.pcenter.read.Samples.refused;
import static org.pcenter.read.Samples.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tool's way to say that a to b is one-way and b to c is not. */
class OneWayStreetsTest {
  private static final String EXPECTED = "0 1 3 / - 0 2 / - 2 0";

  @ParameterizedTest
  @CsvSource({
    "oneway,t,f",
    "oneway,Y,N",
    "oneway,F,B",
    "ONEWAY,FT,''",
    "dir_flag,1,0",
    "DIR_TRAVEL,F,B",
    "Einbahn,ja,nein",
    "two_way,no,yes",
    "direction,forward,both",
    "oneway,True,reversible"
  })
  void aColumnMarksThem(String heading, String oneWay, String twoWay) {
    assertThat(edges("from,to,length," + heading + " / a,b,1," + oneWay + " / b,c,2," + twoWay))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,length,oneway / a,b,1,FT / b,c,2, / c,a,1,N",
        "from,to,length,oneway / a,b,1,F / b,c,2,B / b,a,9,T",
        "u,v,length,oneway / a,b,1,True / b,c,2,False / c,b,2,False",
        "from,to,length,directed,dir_flag / a,b,1,,1 / b,c,2,,1 / c,b,2,,-1",
        "u,v,key,length / a,b,0,1 / b,c,0,2 / c,b,0,2",
        "source,target,length,cost,rcost / a,b,1,7,-1 / b,c,2,7,7",
        "source,target,length,cost,reverse_cost / a,b,1,7,1000000 / b,c,2,7,7"
      })
  void theRowsShowThem(String text) {
    assertThat(edges(text)).isEqualTo(EXPECTED);
  }

  @Test
  void aRowForEachDirectionKeepsItsOwnCost() {
    assertThat(edges("from,to,length / a,b,1 / b,a,5")).isEqualTo("0 1 / 5 0");
  }

  @Test
  void lettersThatCouldMeanTwoThingsAreRefused() {
    refused(
        "from,to,length,oneway / a,b,1,T / b,c,2,F",
        options(),
        "line 2",
        "'oneway'",
        "true for one-way");
  }

  @Test
  void aCompassDirectionIsNotAOneWayStreet() {
    String text = "from,to,length,direction / a,b,1,N / b,c,2,E";
    assertThat(edges(text)).isEqualTo("0 1 3 / 1 0 2 / 3 2 0");
    assertThat(warnings(text, options().format("edges"))).contains("'direction' is not read");
  }

  private static String edges(String text) {
    return costs(read(text, options().format("edges").costColumn("length")));
  }
}
