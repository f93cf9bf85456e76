package org.pcenter.gis.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up the tables of EPSG's and Esri's systems that come with Proj4J. */
final class Registry {
  private static final Pattern OF_DATUM = Pattern.compile("\\+(datum|ellps|a|b|rf|towgs84)=\\S+");

  /** The code of a classic datum lies this far above that of its latitudes and longitudes. */
  private static final int DATUM_OFFSET = 2000;

  private Registry() {}

  private static BufferedReader open(String name) {
    InputStream table = Registry.class.getClassLoader().getResourceAsStream("proj4/" + name);
    return new BufferedReader(
        new InputStreamReader(requireNonNull(table, "proj4j-epsg is missing"), ISO_8859_1));
  }

  /** The PROJ parameters of a code. */
  static Optional<String> definition(String code) {
    String start = "<" + code + ">";
    try (BufferedReader table =
        open(code.length() > 5 || code.matches("5[34]\\d{3}") ? "nad/esri" : "nad/epsg")) {
      return table
          .lines()
          .filter(line -> line.startsWith(start))
          .findFirst()
          .map(line -> line.substring(start.length()).replace("<>", "").strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parameters of the ellipsoid and the shift of a datum, by Esri's name for it or EPSG's. */
  static Optional<String> datum(String name) {
    String key = WktTranslation.key(name);
    try (CsvReader<NamedCsvRecord> table =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofNamedCsvRecord(open("gdal_datum.csv"))) {
      return table.stream()
          .filter(
              row ->
                  Stream.of("ESRI_DATUM_NAME", "DATUM_NAME")
                      .flatMap(field -> row.findField(field).stream())
                      .map(WktTranslation::key)
                      .anyMatch(key::equals))
          .flatMap(row -> Stream.ofNullable(Ints.tryParse(row.getField("DATUM_CODE"))))
          .filter(code -> !key.isEmpty() && code > 6000)
          .findFirst()
          .flatMap(code -> definition(Integer.toString(code - DATUM_OFFSET)))
          .map(
              all ->
                  OF_DATUM
                      .matcher(all)
                      .results()
                      .map(MatchResult::group)
                      .collect(Collectors.joining(" ")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
