/**
 * Potential outcomes, from arrays or generators, and their exact moments. Internal: it may change
 * in any release.
 */
@NullMarked
package org.clipogd.internal.population;

import org.jspecify.annotations.NullMarked;
