package org.clipogd.internal.design;

/** A coin whose whole state is an array, zero at first. */
abstract class ArrayCoin implements Coin {
  final double[] memory;

  ArrayCoin(int slots) {
    memory = new double[slots];
  }

  @Override
  public final double[] memory() {
    return memory;
  }
}
