/** Edits made on a diagram, as the smallest changes to the model's text. */
package org.flexfolio.dsl.ide.diagram.edit;
