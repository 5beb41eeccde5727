package org.flexfolio.dsl.ide.diagram.edit;

/**
 * A property of an element, as a form shows it.
 *
 * @param text the value as it is written; empty if the element does not set it
 * @param note where the value comes from, such as "default: 50 %", "from Lfp: 90 %" or "set in scenario Stacked";
 *     empty if it is plainly the element's own
 * @param example a typical value
 */
public record Field(String name, String text, String note, String example, String meaning) {}
