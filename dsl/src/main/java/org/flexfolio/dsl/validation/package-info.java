/** The rules beyond syntax and types, one small class a topic. */
package org.flexfolio.dsl.validation;
