/** The workspace as a language server. */
package org.flexfolio.dsl.ide.lsp;
