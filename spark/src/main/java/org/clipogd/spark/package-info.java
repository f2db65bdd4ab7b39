/** Runs studies on a Spark cluster from Java. */
@NullMarked
package org.clipogd.spark;

import org.jspecify.annotations.NullMarked;
