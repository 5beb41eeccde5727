/** Writes a scene as SVG. */
package org.flexfolio.dsl.ide.diagram.svg;
