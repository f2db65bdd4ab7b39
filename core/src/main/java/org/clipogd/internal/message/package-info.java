/** Warnings and errors as values, which each front end spells in its own words. */
@NullMarked
package org.clipogd.internal.message;

import org.jspecify.annotations.NullMarked;
