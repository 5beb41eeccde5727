/** What each name in a model refers to: definitions, references and rename. */
package org.flexfolio.dsl.ide.navigation;
