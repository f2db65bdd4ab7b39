/**
 * Results as JSON, CSV and tables for people, and files that are written whole. Internal: it may
 * change in any release.
 */
@NullMarked
package org.clipogd.internal.output;

import org.jspecify.annotations.NullMarked;
