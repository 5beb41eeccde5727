/** Rossi's ancillary-services market: a system's day-ahead schedule, moved to cover imbalance and reserves. */
package org.flexfolio.runtime.redispatch;
