/**
 * Makes an experiment or a population of typed columns, wherever those came from, and accounts for
 * every row that it leaves out. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.intake;

import org.jspecify.annotations.NullMarked;
