/** Gives each part of the diagrams its size, has ELK place the parts, and paints them into a scene. */
package org.flexfolio.dsl.ide.diagram.figure;
