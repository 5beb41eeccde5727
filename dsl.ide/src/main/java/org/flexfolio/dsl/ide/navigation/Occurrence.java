package org.flexfolio.dsl.ide.navigation;

import java.util.List;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.scoping.Target;

/**
 * A name in a model's text.
 *
 * @param targets what it means; several where the heirs of a setting see it differently, none where it is unknown or
 *     a word such as {@code free}
 * @param declares whether it stands in a heading, after {@code let} or on the left of a setting
 */
public record Occurrence(Place place, List<Target> targets, boolean declares) {}
