/** A finished drawing that knows no toolkit: shapes to paint, and regions that answer the pointer. */
package org.flexfolio.dsl.ide.diagram.scene;
