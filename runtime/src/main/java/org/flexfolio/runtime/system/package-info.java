/** Runs a power system on its energy market. */
package org.flexfolio.runtime.system;
