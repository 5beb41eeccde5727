/** Runs a scenario for many values of its numbers: grids, sensitivities and break-even searches. */
package org.flexfolio.runtime.sweep;
