/** lp_solve behind the solver interface, with a branch and bound that proves its bounds. */
package org.flexfolio.runtime.lpsolve;
