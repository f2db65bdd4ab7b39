/**
 * The expression graph in which one round of an experiment is stated, and its plain interpreter.
 * Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.graph;

import org.jspecify.annotations.NullMarked;
