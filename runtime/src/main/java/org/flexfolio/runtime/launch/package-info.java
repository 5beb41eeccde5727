/** Runs scenarios for the command line and for the standalone jar alike. */
package org.flexfolio.runtime.launch;
