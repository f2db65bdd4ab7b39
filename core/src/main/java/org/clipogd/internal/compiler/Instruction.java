package org.clipogd.internal.compiler;

import org.clipogd.internal.graph.Op;
import org.clipogd.internal.math.PortableMath;
import org.objectweb.asm.Opcodes;

/**
 * How an operation is written in each dialect.
 *
 * @param opcode the JVM's own instruction, or {@code INVOKESTATIC}
 * @param owner the class of the static method to call instead
 * @param method that method
 * @param operator the constant of {@code VectorOperators}, or "" if vectors need no such thing
 */
record Instruction(int opcode, Class<?> owner, String method, String operator) {
  /** The one table of operations. */
  static Instruction of(Op op) {
    return switch (op) {
      case CONSTANT, ARGUMENT, INPUT, STATE, COPY -> plain(Opcodes.NOP, "");
      case ADD -> plain(Opcodes.DADD, "ADD");
      case SUBTRACT -> plain(Opcodes.DSUB, "SUB");
      case MULTIPLY -> plain(Opcodes.DMUL, "MUL");
      case DIVIDE -> plain(Opcodes.DDIV, "DIV");
      case FMA -> call(Math.class, "fma", "FMA");
      case NEGATE -> plain(Opcodes.DNEG, "NEG");
      case ABS -> call(Math.class, "abs", "ABS");
      case SQRT -> call(Math.class, "sqrt", "SQRT");
      case MIN -> call(Math.class, "min", "MIN");
      case MAX, POSITIVE_MAX -> call(Math.class, "max", "MAX");
      case CLIP -> call(Scalars.class, "clip", "");
      case CONFINE -> call(Scalars.class, "confine", "");
      case FLOOR -> call(Math.class, "floor", "");
      case EXP -> call(PortableMath.class, "exp", "");
      case LOG -> call(PortableMath.class, "log", "");
      case POW -> call(StrictMath.class, "pow", "");
      case LESS -> call(Scalars.class, "less", "LT");
      case AT_MOST -> call(Scalars.class, "atMost", "LE");
      case EQUAL -> call(Scalars.class, "equal", "EQ");
      case BELOW, TOSS -> call(Scalars.class, "below", "LT");
      case SELECT -> call(Scalars.class, "select", "");
      case TO_LONG -> plain(Opcodes.D2L, "");
      case LONG_ADD -> plain(Opcodes.LADD, "ADD");
      case LONG_SUBTRACT -> plain(Opcodes.LSUB, "SUB");
      case LONG_MULTIPLY -> plain(Opcodes.LMUL, "MUL");
      case LOOKUP, MULTIPLY_HALVES ->
          throw new IllegalArgumentException(op + " is no single instruction.");
      case LONG_MIN -> call(Math.class, "min", "MIN");
      case LONG_MAX -> call(Math.class, "max", "MAX");
      case AND -> plain(Opcodes.LAND, "AND");
      case OR -> plain(Opcodes.LOR, "OR");
      case XOR -> plain(Opcodes.LXOR, "XOR");
      case SHIFT_LEFT -> plain(Opcodes.LSHL, "LSHL");
      case SHIFT_RIGHT -> plain(Opcodes.LUSHR, "LSHR");
      case SHIFT_SIGNED -> plain(Opcodes.LSHR, "ASHR");
    };
  }

  private static Instruction plain(int opcode, String operator) {
    return new Instruction(opcode, Void.class, "", operator);
  }

  private static Instruction call(Class<?> owner, String method, String operator) {
    return new Instruction(Opcodes.INVOKESTATIC, owner, method, operator);
  }
}
