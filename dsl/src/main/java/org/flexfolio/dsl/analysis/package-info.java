/** The language's front door: load a file, validate it and resolve its scenarios. */
package org.flexfolio.dsl.analysis;
