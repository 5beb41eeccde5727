/** Runs and generates simulations through the command line, in a process of its own. */
package org.flexfolio.dsl.ui.run;
