/** What the diagrams say about a model, before anything has a size or a place. */
package org.flexfolio.dsl.ide.diagram.model;
