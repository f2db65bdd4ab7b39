package org.clipogd.internal.compiler;

import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A method's code, with the loops and local variables that emitted methods are made of. */
final class Bytecode {
  final MethodVisitor code;
  private int nextLocal;

  /** Starts a method whose parameters take the local variables before {@code firstFree}. */
  Bytecode(MethodVisitor code, int firstFree) {
    this.code = code;
    this.nextLocal = firstFree;
  }

  /** Counts from the number in one local variable up to that in another. */
  void loop(int start, int limit, int stride, IntConsumer body) {
    code.visitVarInsn(Opcodes.ILOAD, start);
    int counter = keep(Opcodes.ISTORE);
    Label test = new Label();
    Label end = new Label();
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, counter);
    code.visitVarInsn(Opcodes.ILOAD, limit);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    body.accept(counter);
    code.visitIincInsn(counter, stride);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
  }

  /** Takes a row of the array of arrays in a local variable into a new one. */
  int row(int arrays, int index) {
    code.visitVarInsn(Opcodes.ALOAD, arrays);
    code.visitLdcInsn(index);
    code.visitInsn(Opcodes.AALOAD);
    return keep(Opcodes.ASTORE);
  }

  /** Takes a field of the object in a local variable into a new one. */
  int field(int object, Class<?> owner, String name, Class<?> type) {
    code.visitVarInsn(Opcodes.ALOAD, object);
    code.visitFieldInsn(
        Opcodes.GETFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
    return keep(Type.getType(type).getOpcode(Opcodes.ISTORE));
  }

  /** Takes some bits of a local int into a new one. */
  int masked(int local, int mask) {
    return combine(local, Opcodes.IAND, constant(mask));
  }

  /** Takes the result of an instruction on two local ints into a new one. */
  int combine(int a, int opcode, int b) {
    code.visitVarInsn(Opcodes.ILOAD, a);
    code.visitVarInsn(Opcodes.ILOAD, b);
    code.visitInsn(opcode);
    return keep(Opcodes.ISTORE);
  }

  /** A new local variable that holds an int. */
  int constant(int value) {
    code.visitLdcInsn(value);
    return keep(Opcodes.ISTORE);
  }

  /** Moves the top of the stack into a new local variable. */
  int keep(int storeOpcode) {
    int local = reserve(storeOpcode == Opcodes.DSTORE || storeOpcode == Opcodes.LSTORE ? 2 : 1);
    code.visitVarInsn(storeOpcode, local);
    return local;
  }

  /** Sets aside this many local variables, and returns the first. */
  int reserve(int count) {
    nextLocal += count;
    return nextLocal - count;
  }
}
