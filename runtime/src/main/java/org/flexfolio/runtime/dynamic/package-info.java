/** Solves a connection with one store exactly, by a dynamic programme over the stored energy. */
package org.flexfolio.runtime.dynamic;
