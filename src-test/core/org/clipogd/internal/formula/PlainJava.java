package org.clipogd.internal.formula;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The language's operations as Java has them. */
public record PlainJava(Map<String, Double> names) implements Expression.Meaning<Double> {
  @Override
  public Double of(double number) {
    return number;
  }

  @Override
  public Double of(String name) {
    return names.get(name);
  }

  @Override
  public Double of(Operation operation, List<Double> operands) {
    double a = operands.get(0);
    double b = operands.get(Math.min(1, operands.size() - 1));
    double c = operands.get(operands.size() - 1);
    return switch (operation) {
      case POWER -> StrictMath.pow(a, b);
      case NEGATE -> -a;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case LESS -> truth(a < b);
      case AT_MOST -> truth(a <= b);
      case GREATER -> truth(a > b);
      case AT_LEAST -> truth(a >= b);
      case EQUAL -> truth(a == b);
      case UNEQUAL -> truth(a != b);
      case NOT -> truth(a == 0);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case CLIP -> Math.max(b, Math.min(a, c));
      case IF -> a != 0 ? b : c;
      case FMA -> Math.fma(a, b, c);
      case SIN -> Math.abs(a) < 0x1p50 ? StrictMath.sin(a) : Double.NaN;
      case COS -> Math.abs(a) < 0x1p50 ? StrictMath.cos(a) : Double.NaN;
      case TANH -> StrictMath.tanh(a);
      case SIGN -> Math.signum(a);
      case MOD -> Double.isFinite(b) && Math.abs(a / b) < 0x1p53 ? mod(a, b) : Double.NaN;
      case NORMAL_CDF -> NormalDistribution.of(0, 1).cumulativeProbability(a);
    };
  }

  private static double mod(double a, double b) {
    double rest = a % b;
    return Math.copySign(rest != 0 && rest < 0 != b < 0 ? rest + b : rest, b);
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
