/** The equations of docs/equations.md, written as named rows for any span of steps. */
package org.flexfolio.runtime.formulation;
