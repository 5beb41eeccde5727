/** The Diagram view: paints a scene with SWT and applies its edits to the text. */
package org.flexfolio.dsl.ui.diagram;
