/** What an editor asks about a model, in terms that belong to no editor. */
package org.flexfolio.dsl.ide;
