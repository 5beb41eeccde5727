/** The formatter. */
package org.flexfolio.dsl.format;
