/** The one evaluator of a model's time-varying inputs. */
package org.flexfolio.data.input;
