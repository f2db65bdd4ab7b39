/**
 * The language in which a design is stated: its lexer, parser and checks. Internal: it may change
 * in any release.
 */
@NullMarked
package org.clipogd.internal.formula;

import org.jspecify.annotations.NullMarked;
