/** From resolved scenarios to Java sources over the runtime, and to a Maven project that stands alone. */
package org.flexfolio.generator;
