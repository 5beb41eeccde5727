/** Compiles generated Java in memory, and keeps the classes for later runs that differ in numbers and texts only. */
package org.flexfolio.cli.compile;
