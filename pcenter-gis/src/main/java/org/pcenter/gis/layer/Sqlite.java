package org.pcenter.gis.layer;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** Opens the database that a GeoPackage is. */
final class Sqlite {
  private Sqlite() {}

  /** Connects to a file, with a query such as "?immutable=1", or "". */
  static Connection open(Path file, String query, SQLiteConfig config) throws SQLException {
    // The driver logs through SLF4J, which complains if the program has chosen no logger.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    return config.createConnection("jdbc:sqlite:" + file.toUri() + query);
  }

  /** A name as SQL, in which it stays a name whatever it holds. */
  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
