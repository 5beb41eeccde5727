/** What the language offers: kinds of block, their properties and decisions, and the functions. */
package org.flexfolio.dsl.catalogue;
