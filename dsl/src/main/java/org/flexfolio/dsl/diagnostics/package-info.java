/** The faults that validation finds, each with a stable code and a place. */
package org.flexfolio.dsl.diagnostics;
