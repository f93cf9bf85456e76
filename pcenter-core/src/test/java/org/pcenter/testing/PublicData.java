package org.pcenter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The public benchmark files, which are not part of the project. */
public final class PublicData {
  private PublicData() {}

  /**
   * A file under the folder that {@code PCENTER_DATA} names. Without it the test is skipped, unless
   * {@code PCENTER_REQUIRE_ALL} is set, as it is in CI.
   */
  public static Path file(String name) {
    Path file = Path.of(System.getenv().getOrDefault("PCENTER_DATA", "no-public-data"), name);
    need(Files.exists(file), "set PCENTER_DATA to the folder of public data that holds " + name);
    return file;
  }

  /** Skips the test with a reason, or fails it where everything is required. */
  public static void need(boolean present, String reason) {
    if (System.getenv("PCENTER_REQUIRE_ALL") != null) {
      assertThat(present).as(reason).isTrue();
    }
    Assumptions.assumeTrue(present, reason);
  }
}
