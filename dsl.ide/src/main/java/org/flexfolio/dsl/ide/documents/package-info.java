/** The texts that editors hold, what they depend on, and their analyses. */
package org.flexfolio.dsl.ide.documents;
