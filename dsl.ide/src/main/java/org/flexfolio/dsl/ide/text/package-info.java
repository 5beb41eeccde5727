/** Places in a text, and changes to it. */
package org.flexfolio.dsl.ide.text;
