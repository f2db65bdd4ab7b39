package org.clipogd.internal.compiler;

import java.util.function.IntConsumer;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Plain doubles and longs. */
record ScalarDialect(MethodVisitor code) implements Dialect {
  @Override
  public Type type(Kind kind) {
    return kind == Kind.REAL ? Type.DOUBLE_TYPE : Type.LONG_TYPE;
  }

  @Override
  public void broadcast(Kind kind) {
    if (kind != Kind.REAL) {
      reinterpret(kind);
    }
  }

  @Override
  public void load(int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    code.visitInsn(Opcodes.DALOAD);
  }

  @Override
  public void store(int value, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    code.visitVarInsn(Opcodes.DLOAD, value);
    code.visitInsn(Opcodes.DASTORE);
  }

  @Override
  public void reinterpret(Kind to) {
    if (to == Kind.REAL) {
      call(Double.class, "longBitsToDouble", "(J)D");
    } else {
      call(Double.class, "doubleToRawLongBits", "(D)J");
    }
  }

  @Override
  public void compute(Node node, IntConsumer push) {
    Op op = node.op();
    Type[] operands = new Type[op.operands().size()];
    for (int which = 0; which < operands.length; which++) {
      operands[which] = type(op.operands().get(which));
      push.accept(which);
    }
    if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT) {
      code.visitLdcInsn(node.index());
    }
    Instruction instruction = Instruction.of(op);
    if (instruction.opcode() == Opcodes.INVOKESTATIC) {
      call(
          instruction.owner(),
          instruction.method(),
          Type.getMethodDescriptor(type(op.result()), operands));
    } else {
      code.visitInsn(instruction.opcode());
    }
  }

  private void call(Class<?> owner, String method, String descriptor) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
  }
}
