/** What each result looks like: its fields, its summary for people, and its figures. */
@NullMarked
package org.clipogd.internal.report;

import org.jspecify.annotations.NullMarked;
