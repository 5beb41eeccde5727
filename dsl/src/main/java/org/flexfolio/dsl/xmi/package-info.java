/** Writes a model and its faults as XMI, for tools that know EMF but not the language. */
package org.flexfolio.dsl.xmi;
