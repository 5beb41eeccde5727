/** Steps through a schedule against the language's rules, sharing no code with the formulation. */
package org.flexfolio.runtime.replay;
