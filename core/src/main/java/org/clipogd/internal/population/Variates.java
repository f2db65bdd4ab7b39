package org.clipogd.internal.population;

import java.util.List;
import java.util.function.IntFunction;
import org.clipogd.internal.formula.Evaluation;
import org.clipogd.internal.formula.Variate;
import org.clipogd.internal.graph.Functions;
import org.clipogd.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/** Builds a population's law in a graph, in which each random call takes streams of its own. */
final class Variates extends Evaluation {
  private final Value t;
  private final IntFunction<Value> uniformOfStream;
  private int streams;

  /** The second normal of the last pair, until a call takes it. */
  private @Nullable Value spareNormal;

  /** Takes streams that each give one uniform in (0, 1) in each round. */
  Variates(Value t, IntFunction<Value> uniformOfStream) {
    super(t.graph());
    this.t = t;
    this.uniformOfStream = uniformOfStream;
  }

  /** The round's number, from 1. */
  Value round() {
    return t;
  }

  /** How many streams its calls have taken. */
  int streams() {
    return streams;
  }

  @Override
  public Value of(Variate variate, List<Value> operands) {
    return switch (variate) {
      case UNIFORM -> uniform();
      case NORMAL -> normal();
      case EXPONENTIAL -> exponential();
      case STUDENT -> student(operands.get(0));
    };
  }

  Value uniform() {
    return uniformOfStream.apply(streams++);
  }

  private Value exponential() {
    return Functions.logOfNormal(uniform(), of(Functions.EXPONENT_BIAS)).negated();
  }

  /** Draws by Box and Muller's method, which rejects nothing and so suits lanes. */
  Value normal() {
    Value spare = spareNormal;
    if (spare != null) {
      spareNormal = null;
      return spare;
    }
    Value radius = exponential().times(2).sqrt();
    Functions.Angle angle = Functions.Angle.ofTurns(uniform());
    spareNormal = radius.times(angle.cosine());
    return radius.times(angle.sine());
  }

  /**
   * Draws by Bailey's (1994) form of Box and Muller's method, whose squared radius is df·(U^(−2/df)
   * − 1).
   */
  private Value student(Value df) {
    Value doubled = exponential().times(2);
    Value radius = doubled.times(Functions.growth(doubled.over(df))).sqrt();
    return df.isAtMost(0)
        .select(Double.NaN, radius.times(Functions.Angle.ofTurns(uniform()).sine()));
  }
}
