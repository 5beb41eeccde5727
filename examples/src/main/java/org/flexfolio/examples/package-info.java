/** The example models, as starting points for new projects. */
package org.flexfolio.examples;
