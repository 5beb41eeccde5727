/** The Results view: the key figures and the chart of a finished run. */
package org.flexfolio.dsl.ui.results;
