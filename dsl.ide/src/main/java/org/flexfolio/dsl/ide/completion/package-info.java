/** What may be written at a place in a model, taken from the catalogue and from the model itself. */
package org.flexfolio.dsl.ide.completion;
