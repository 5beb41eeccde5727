/** From text to the EMF model: tokens, statements, and a parser that survives a broken statement. */
package org.flexfolio.dsl.syntax;
