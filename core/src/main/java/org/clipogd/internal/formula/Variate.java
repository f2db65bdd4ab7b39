package org.clipogd.internal.formula;

/** The functions that give a population its random numbers. Each call in a text is independent. */
public enum Variate implements Expression.Call {
  UNIFORM("uniform()", 0),
  NORMAL("normal()", 0),
  EXPONENTIAL("exponential()", 0),
  STUDENT("student(df)", 1);

  private final String written;
  private final int arity;

  Variate(String written, int arity) {
    this.written = written;
    this.arity = arity;
  }

  @Override
  public String written() {
    return written;
  }

  @Override
  public int arity() {
    return arity;
  }
}
