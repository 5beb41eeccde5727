/** A file's faults as an editor shows them, and the edits that mend them. */
package org.flexfolio.dsl.ide.problems;
