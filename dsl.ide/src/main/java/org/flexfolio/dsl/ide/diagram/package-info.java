/** The diagrams of a model: its topology and its markets, drawn as one scene for any toolkit. */
package org.flexfolio.dsl.ide.diagram;
