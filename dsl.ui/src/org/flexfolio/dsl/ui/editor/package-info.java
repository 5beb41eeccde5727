/** Feeds the Generic Editor with what the editor-neutral services know. */
package org.flexfolio.dsl.ui.editor;
