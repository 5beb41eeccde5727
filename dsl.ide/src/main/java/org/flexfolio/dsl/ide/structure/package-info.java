/** What a text shows by itself, however broken: its nesting, outline, folds, colours and layout. */
package org.flexfolio.dsl.ide.structure;
