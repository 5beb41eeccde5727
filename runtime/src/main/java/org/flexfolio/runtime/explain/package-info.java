/** Finds which of the user's settings and rules conflict when there is no schedule, and what would cure that. */
package org.flexfolio.runtime.explain;
