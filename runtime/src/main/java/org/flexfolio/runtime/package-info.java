/** The entry point that generated code implements. */
package org.flexfolio.runtime;
