package org.pcenter.number;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AsWrittenTest {
  @Property(seed = "1", tries = 3000)
  void aDecimalOfFifteenDigitsComesBack(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigDecimal written = decimal(random, random.nextInt(1, 16));
    assertThat(AsWritten.decimal(written.doubleValue())).isEqualByComparingTo(written);
  }

  @Property(seed = "2", tries = 3000)
  void aProductIsTheOneOnPaper(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int digits = random.nextInt(1, 15);
    BigDecimal a = decimal(random, digits);
    BigDecimal b = decimal(random, 15 - digits);
    assertThat(AsWritten.product(a.doubleValue(), b.doubleValue()))
        .isEqualTo(a.multiply(b).doubleValue());
  }

  @Property(seed = "3", tries = 3000)
  void roundingIsExactAlsoBesidePowersOfTen(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double power = Double.parseDouble("1e" + random.nextInt(-30, 45));
    double value =
        random.nextBoolean()
            ? random.nextDouble(power)
            : power + random.nextInt(-60, 60) * Math.ulp(power);
    BigDecimal exact = new BigDecimal(value, new MathContext(15, RoundingMode.HALF_EVEN));
    assertThat(AsWritten.rounded(value)).isEqualTo(exact.doubleValue());
  }

  @Test
  void theKnownTrapsAreAvoided() {
    assertThat(AsWritten.decimal(Double.parseDouble("2.1e22"))).isEqualByComparingTo("2.1e22");
    assertThat(AsWritten.product(1.1, 3)).isEqualTo(3.3);
    assertThat(AsWritten.product(0, 5)).isZero();
  }

  private static BigDecimal decimal(SplittableRandom random, int digits) {
    return BigDecimal.valueOf(
        random.nextLong(1, LongMath.pow(10, digits)), random.nextInt(-22, 23));
  }
}
