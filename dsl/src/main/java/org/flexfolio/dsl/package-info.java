/** The Xtext grammar of the language and the wiring of its services. */
package org.flexfolio.dsl;
