package org.clipogd.internal.formula;

import java.util.List;
import org.clipogd.internal.graph.Functions;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Powers;
import org.clipogd.internal.graph.Value;

/** The operators and functions of the language, and what each builds in a graph. */
public enum Operation implements Expression.Call {
  POWER("^", 2),
  NEGATE("-", 1),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  ADD("+", 2),
  SUBTRACT("-", 2),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  NOT("not", 1),
  AND("and", 2),
  OR("or", 2),
  SQRT("sqrt(x)", 1),
  EXP("exp(x)", 1),
  LOG("log(x)", 1),
  ABS("abs(x)", 1),
  FLOOR("floor(x)", 1),
  CEIL("ceil(x)", 1),
  MIN("min(a, b)", 2),
  MAX("max(a, b)", 2),
  CLIP("clip(x, low, high)", 3),
  IF("if(condition, a, b)", 3),
  FMA("fma(a, b, c)", 3),
  SIN("sin(x)", 1),
  COS("cos(x)", 1),
  TANH("tanh(x)", 1),
  SIGN("sign(x)", 1),
  MOD("mod(a, b)", 2),
  NORMAL_CDF("normal_cdf(x)", 1);

  private final String written;
  private final int arity;

  Operation(String written, int arity) {
    this.written = written;
    this.arity = arity;
  }

  /** Whether no formula may give its name to a value. The later functions leave theirs free. */
  boolean isReserved() {
    return compareTo(FMA) <= 0;
  }

  @Override
  public String written() {
    return written;
  }

  @Override
  public int arity() {
    return arity;
  }

  /** Builds it. A truth is 1 or 0, and any number but 0 is true. */
  public Value apply(List<Value> operands) {
    Value a = operands.get(0);
    Value b = operands.get(Math.min(1, arity - 1));
    Value c = operands.get(arity - 1);
    return switch (this) {
      case POWER -> Powers.of(a, b);
      case NEGATE -> a.negated();
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case LESS -> a.isLess(b).select(1, 0);
      case AT_MOST -> a.isAtMost(b).select(1, 0);
      case GREATER -> b.isLess(a).select(1, 0);
      case AT_LEAST -> b.isAtMost(a).select(1, 0);
      case EQUAL -> a.isEqual(b).select(1, 0);
      case UNEQUAL -> a.isEqual(b).select(0, 1);
      case NOT -> a.isEqual(0).select(1, 0);
      case AND -> a.isEqual(0).select(0, b.isEqual(0).select(0, 1));
      case OR -> a.isEqual(0).select(b.isEqual(0).select(0, 1), 1);
      case SQRT -> a.sqrt();
      case EXP -> a.apply(Op.EXP);
      case LOG -> a.apply(Op.LOG);
      case ABS -> a.abs();
      case FLOOR -> a.apply(Op.FLOOR);
      case CEIL -> a.negated().apply(Op.FLOOR).negated();
      case MIN -> a.apply(Op.MIN, b);
      case MAX -> a.apply(Op.MAX, b);
      case CLIP -> b.apply(Op.CLIP, a, c);
      case IF -> a.isEqual(0).select(c, b);
      case FMA -> a.fma(b, c);
      case SIN -> Functions.sin(a);
      case COS -> Functions.Angle.ofRadians(a).cosine();
      case TANH -> Functions.tanh(a);
      case SIGN -> Functions.sign(a);
      case MOD -> Functions.mod(a, b);
      case NORMAL_CDF -> Functions.normalCdf(a);
    };
  }
}
