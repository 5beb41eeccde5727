package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;

/** Where the user's rules bear on some decisions, which ends what could otherwise be assumed about them. */
final class Mentions {
    private record Mention(Requirement rule, Signal factor) {
        boolean at(int t) {
            return rule.condition().holdsAt(t) && factor.at(t) != 0;
        }
    }

    private final List<Mention> mentions = new ArrayList<>();

    Mentions(Scenario scenario, String path, Decision.Kind... kinds) {
        for (Requirement rule : scenario.requirements()) {
            for (Decision.Kind kind : kinds) {
                Signal factor = rule.value().terms().get(new Decision(kind, path));
                if (factor != null) {
                    mentions.add(new Mention(rule, factor));
                }
            }
        }
    }

    boolean isEmpty() {
        return mentions.isEmpty();
    }

    boolean at(int t) {
        return !isEmpty() && mentions.stream().anyMatch(mention -> mention.at(t));
    }

    /** Whether a larger value could help to keep some rule. */
    boolean favourMore(int t) {
        return !isEmpty()
                && mentions.stream()
                        .anyMatch(mention -> mention.at(t)
                                && (mention.rule().isEquality()
                                        || mention.factor().at(t) < 0));
    }
}
