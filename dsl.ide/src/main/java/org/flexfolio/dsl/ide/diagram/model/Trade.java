package org.flexfolio.dsl.ide.diagram.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.dsl.catalogue.BlockKind;

/**
 * Who trades where in one scenario.
 *
 * @param markets those that the scenario lists
 * @param undeliverable positions in the list of markets of those with a fixed bid that cannot be delivered
 * @param uncertainty the one in force, then its errors; none if there is none
 * @param investment its finance with the cash flows, then its variations
 * @param others the file's markets that it does not list
 */
public record Trade(
        Optional<Node> scenario,
        List<Fleet> fleets,
        List<Node> markets,
        Set<Integer> undeliverable,
        List<Node> uncertainty,
        List<Node> investment,
        List<Node> others,
        Optional<Timeline> timeline) {

    /**
     * Assets of one kind that serve the same markets in the same directions.
     *
     * @param serves positions in the list of markets
     */
    public record Fleet(BlockKind kind, List<Node> assets, List<Integer> serves, boolean buys, boolean sells) {}
}
