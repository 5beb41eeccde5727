/** summary.json and timeseries.csv, and the folder that holds them. */
package org.flexfolio.runtime.results;
