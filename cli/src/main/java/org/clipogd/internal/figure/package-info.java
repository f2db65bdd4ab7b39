/**
 * Figures as curves and axes, and their drawing as SVG, PNG and JSON. It knows nothing of studies.
 */
@NullMarked
package org.clipogd.internal.figure;

import org.jspecify.annotations.NullMarked;
