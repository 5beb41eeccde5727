/** Mixed-integer programs that know no solver, and the interface that solvers implement. */
package org.flexfolio.runtime.program;
