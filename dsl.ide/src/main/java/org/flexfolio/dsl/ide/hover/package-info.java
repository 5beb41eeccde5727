/** What a word under the pointer means, and what it comes to. */
package org.flexfolio.dsl.ide.hover;
