/** Ties model files to the Eclipse workspace: their texts, their analysis in the background, and their markers. */
package org.flexfolio.dsl.ui.workspace;
