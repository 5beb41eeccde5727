/** Checks and runs {@code .folio} files from a Java program. */
package org.flexfolio.api;
