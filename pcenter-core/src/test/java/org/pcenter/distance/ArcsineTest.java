package org.pcenter.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ArcsineTest {
  @Test
  void itIsWithinOneUnitOfTheLibrarysAndNeverFalls() {
    DoubleStream.concat(
            DoubleStream.of(0, Math.nextDown(0.125), 0.125, Math.nextDown(1.0)),
            new SplittableRandom(1).doubles(20_000, 0, 0.2))
        .forEach(
            sine -> {
              double expected = StrictMath.asin(sine);
              assertThat(Arcsine.of(sine))
                  .isBetween(Math.nextDown(expected), Math.nextUp(expected))
                  .isLessThanOrEqualTo(Arcsine.of(Math.nextUp(sine)));
            });
  }
}
