/** The command line: one class a command. */
package org.flexfolio.cli;
