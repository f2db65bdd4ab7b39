/** Figures and the HTML report. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.report;

import org.jspecify.annotations.NullMarked;
