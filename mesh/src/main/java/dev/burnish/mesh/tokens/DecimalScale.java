package dev.burnish.mesh.tokens;

import java.math.BigInteger;

/**
 * Rounds digits × 10^exponent to the nearest double with one 64-bit product, after Eisel and
 * Lemire. The rare products too near a tie are left to the JDK's parser, which is far slower.
 */
final class DecimalScale {
  private static final int RANGE = 80;

  // 10^e is a little above significands[e + RANGE] × 2^shifts[e + RANGE]; filled when first used.
  private final long[] significands = new long[2 * RANGE + 1];
  private final int[] shifts = new int[2 * RANGE + 1];

  /**
   * Returns the nearest double, or NaN if that is in doubt.
   *
   * @param digits unsigned
   * @param cut whether further digits were dropped after the first 19
   */
  double scale(long digits, int exponent, boolean cut) {
    if (digits == 0) {
      return 0;
    }
    if (exponent < -RANGE || exponent > RANGE) {
      return Double.NaN;
    }
    if (significands[exponent + RANGE] == 0) {
      tabulate(exponent);
    }
    int zeros = Long.numberOfLeadingZeros(digits);
    long left = digits << zeros;
    long right = significands[exponent + RANGE];
    // Both have their top bit set, so this is the high half of their unsigned product.
    long product = Math.multiplyHigh(left, right) + left + right;
    int dropped = product < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long remainder = product & (2 * half - 1);
    long shortfall = cut ? 2 + (1L << zeros) : 2;
    if (remainder <= half && remainder + shortfall >= half) {
      return Double.NaN;
    }
    long rounded = (product >>> dropped) + (remainder > half ? 1 : 0);
    long power = 64L + dropped - zeros + shifts[exponent + RANGE];
    // The leading bit of the significand carries into the exponent field.
    return Double.longBitsToDouble(((power + 52 + 1022) << 52) + rounded);
  }

  private void tabulate(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    int shift = exponent >= 0 ? power.bitLength() - 64 : -power.bitLength() - 63;
    BigInteger significand =
        exponent >= 0 ? power.shiftRight(shift) : BigInteger.ONE.shiftLeft(-shift).divide(power);
    significands[exponent + RANGE] = significand.longValue();
    shifts[exponent + RANGE] = shift;
  }
}
