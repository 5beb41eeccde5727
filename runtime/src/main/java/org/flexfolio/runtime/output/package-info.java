/** Writes files so that a failure or an interruption leaves the earlier ones whole. */
package org.flexfolio.runtime.output;
