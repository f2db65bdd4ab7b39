package org.clipogd.internal.graph;

import org.clipogd.internal.math.PortableMath;
import org.clipogd.internal.math.Streams;

/**
 * Elementary functions as plain arithmetic, so that each has the same bits on every kernel and
 * machine.
 */
public final class Functions {
  /** Adding this rounds to a whole number, which is then in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Every double of this size is whole, and a smaller long fits in a double's fraction. */
  public static final double WHOLE = 0x1p52;

  /**
   * What a double's biased exponent exceeds the true one by, when it is read as the fraction of
   * {@link #WHOLE}.
   */
  public static final double EXPONENT_BIAS = WHOLE + Double.MAX_EXPONENT;

  /** π/2 to 160 bits, as three doubles. */
  private static final double[] RIGHT_ANGLE = {
    0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110
  };

  /** A double of this size can no longer tell which quadrant an angle is in. */
  private static final double LARGEST_ANGLE = 0x1p50;

  /** The floor of a quotient of this size may be wrong. */
  private static final double LARGEST_QUOTIENT = 0x1p53;

  /** Below this, e^x − 1 would lose more than five bits. */
  private static final double SMALL_EXPONENT = 0x1p-5;

  /** tanh is 1 from before here. */
  private static final double SATURATED = 20;

  /** The normal tail underflows before here. */
  private static final double LAST_TAIL = 40;

  private static final double TAIL_SCALE = 4;

  /**
   * With w = a/(a + 4), Φ(−a) = e^(−a²/2)·(1 − w)·(½ + w·P(2w − 1)). These are the coefficients of
   * P, interpolated at 22 Chebyshev points. The last two factors are good to 1e-15.
   */
  private static final double[] TAIL = {
    -0.6223574347921244,
    0.31840911380617826,
    -0.12484041343504593,
    0.03157948445523029,
    -0.001381197010780903,
    -0.0023888974731152723,
    0.0006490513058041339,
    0.00016635793163569858,
    -9.968591251791306e-05,
    -1.5861628209231477e-05,
    1.4908178351689818e-05,
    2.6645325219038436e-06,
    -2.308333635583458e-06,
    -6.529313276154656e-07,
    3.424685325675955e-07,
    1.7079160930981966e-07,
    -4.0795433251416086e-08,
    -4.0138845937317415e-08,
    2.482213061896337e-09,
    7.222937620548495e-09,
    9.195028135914829e-11,
    -7.155706254679681e-10
  };

  /** The coefficients in r² of (sin r)/r and cos r, for |r| up to 1. */
  private static final double[] SINE = taylor(1, 2, -1, 9);

  private static final double[] COSINE = taylor(0, 2, -1, 10);

  /** The coefficients of (e^x − 1)/x. */
  private static final double[] GROWTH = taylor(1, 1, 1, 8);

  private Functions() {}

  /**
   * An angle as whole right angles and a rest.
   *
   * @param quadrant has the number of right angles in its low bits
   */
  public record Angle(Value quadrant, Value rest) {
    /** Reduces an angle in radians. The result is NaN from 2^50 on. */
    public static Angle ofRadians(Value x) {
      Graph graph = x.graph();
      Value quadrant = x.fma(graph.constant(1 / RIGHT_ANGLE[0]), graph.constant(ROUNDER));
      Value rest = x;
      for (double part : RIGHT_ANGLE) {
        rest = quadrant.minus(ROUNDER).fma(graph.constant(-part), rest);
      }
      return new Angle(quadrant, x.abs().isLess(LARGEST_ANGLE).select(rest, Double.NaN));
    }

    /** Reduces an angle that is a share of the circle. */
    public static Angle ofTurns(Value share) {
      Value quarters = share.times(4);
      Value quadrant = quarters.plus(ROUNDER);
      return new Angle(quadrant, quarters.minus(quadrant.minus(ROUNDER)).times(RIGHT_ANGLE[0]));
    }

    public Value sine() {
      Value square = rest.squared();
      Value sine = square.polynomial(SINE).times(rest);
      Value cosine = square.polynomial(COSINE);
      Value isOdd = quadrant.shiftedLeft(Long.SIZE - 1).withBits(Op.OR, Streams.ONE_BITS).isLess(0);
      return isOdd.select(cosine, sine).apply(Op.XOR, signBit(quadrant.shiftedLeft(Long.SIZE - 2)));
    }

    public Value cosine() {
      return new Angle(quadrant.plus(1), rest).sine();
    }
  }

  /** The sine, which keeps the sign of a zero. */
  public static Value sin(Value x) {
    return x.isEqual(0).select(x, Angle.ofRadians(x).sine());
  }

  public static Value tanh(Value x) {
    Value doubled = x.abs().apply(Op.MIN, x.graph().constant(SATURATED)).times(2);
    Value excess = growth(doubled).times(doubled);
    return excess.over(excess.plus(2)).apply(Op.OR, signBit(x));
  }

  /** (e^x − 1)/x for an x that is not negative, with no cancellation near 0. */
  public static Value growth(Value x) {
    return x.isLess(SMALL_EXPONENT).select(x.polynomial(GROWTH), x.apply(Op.EXP).minus(1).over(x));
  }

  /** 1, −1, or x itself where that is 0 or NaN. */
  public static Value sign(Value x) {
    return x.isLess(0).select(-1, x.negated().isLess(0).select(1, x));
  }

  /**
   * The remainder, with the sign of b. It is NaN where b is 0 or infinite, or a/b is 2^53 or more.
   */
  public static Value mod(Value a, Value b) {
    Value quotient = a.over(b);
    Value rest = quotient.apply(Op.FLOOR).negated().fma(b, a);
    // The quotient may have been rounded up to a whole number.
    Value corrected = rest.apply(Op.XOR, signBit(b)).isLess(0).select(rest.plus(b), rest);
    return quotient
        .abs()
        .isLess(LARGEST_QUOTIENT)
        .select(corrected.abs().apply(Op.OR, signBit(b)), Double.NaN);
  }

  /**
   * The twin of {@link PortableMath#log} for a positive number that is finite and not subnormal,
   * which needs none of its special cases.
   *
   * @param bias {@link #EXPONENT_BIAS}, plus the power of two by which x has been scaled up
   */
  public static Value logOfNormal(Value x, Value bias) {
    Graph graph = x.graph();
    Value moved = x.withBits(Op.LONG_ADD, Streams.ONE_BITS - PortableMath.SQRT_HALF);
    Value fraction = moved.withBits(Op.AND, (1L << PortableMath.FRACTION_BITS) - 1);
    Value f = fraction.withBits(Op.LONG_ADD, PortableMath.SQRT_HALF).minus(1);
    Value s = f.over(f.plus(2));
    Value series = s.squared().polynomial(PortableMath.atanhSeries());
    Value logM = s.fma(s.squared().fma(series, f.negated()), f);
    // The biased exponent, read as a double with no conversion.
    Value k =
        moved
            .shiftedRight(PortableMath.FRACTION_BITS)
            .apply(Op.OR, graph.constant(WHOLE))
            .minus(bias);
    return k.fma(
        graph.constant(PortableMath.LN2_HIGH), k.fma(graph.constant(PortableMath.LN2_LOW), logM));
  }

  /** The standard normal distribution function. */
  public static Value normalCdf(Value x) {
    Graph graph = x.graph();
    Value a = x.abs().apply(Op.MIN, graph.constant(LAST_TAIL));
    Value w = a.over(a.plus(TAIL_SCALE));
    Value series = w.fma(graph.constant(2), graph.constant(-1)).polynomial(TAIL);
    Value ratio = w.fma(series, graph.constant(0.5)).times(w.complement());
    Value tail = a.squared().times(-0.5).apply(Op.EXP).times(ratio);
    return x.isLess(0).select(tail, tail.complement());
  }

  private static Value signBit(Value x) {
    return x.withBits(Op.AND, Long.MIN_VALUE);
  }

  /** sign^k/(first + k·step)!, for this many k from 0. {@code first} is 0 or 1. */
  private static double[] taylor(int first, int step, int sign, int terms) {
    double[] coefficients = new double[terms];
    double factorial = 1;
    int n = first;
    for (int k = 0; k < terms; k++) {
      coefficients[k] = 1 / factorial;
      factorial *= sign;
      for (int i = 0; i < step; i++) {
        factorial *= ++n;
      }
    }
    return coefficients;
  }
}
