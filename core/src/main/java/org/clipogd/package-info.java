/**
 * Simulates and runs adaptive experiments. This package is the whole public API.
 *
 * <p>A {@link org.clipogd.Study} names a {@link org.clipogd.Population} and some {@link
 * org.clipogd.Design}s, and an {@link org.clipogd.Engine} turns it into a {@link
 * org.clipogd.Result}. An {@link org.clipogd.Experiment} runs a design on real units, and a {@link
 * org.clipogd.Policy} is a design of your own.
 *
 * <p>The library logs through the {@link java.lang.System.Logger} named {@code org.clipogd}, and
 * writes nowhere else.
 */
@NullMarked
package org.clipogd;

import org.jspecify.annotations.NullMarked;
