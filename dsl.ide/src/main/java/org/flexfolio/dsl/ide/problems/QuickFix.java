package org.flexfolio.dsl.ide.problems;

import java.util.List;
import org.flexfolio.dsl.ide.text.TextEdit;

/** Edits to a problem's own file that mend it. The fixes of one problem come likeliest first. */
public record QuickFix(String title, Problem problem, List<TextEdit> edits) {}
