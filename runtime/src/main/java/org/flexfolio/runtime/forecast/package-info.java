/** Garrood's forecasts: one outlook for each quantile of the errors. */
package org.flexfolio.runtime.forecast;
