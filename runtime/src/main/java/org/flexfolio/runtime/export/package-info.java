/** The whole period's model as a file for other solvers. */
package org.flexfolio.runtime.export;
