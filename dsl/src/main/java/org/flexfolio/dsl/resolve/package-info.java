/** From syntax to typed values with dimensions: the resolved model that generators and editors ask. */
package org.flexfolio.dsl.resolve;
