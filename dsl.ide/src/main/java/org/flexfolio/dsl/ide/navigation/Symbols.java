package org.flexfolio.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.ide.documents.Documents;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.SourceFile;

/** Tells the things that names mean apart, across separate loads of a model and whatever they are called. */
final class Symbols {
    /**
     * @param position of the let or block in its file's tree
     * @param member the block's property or decision, or the calendar's value; else empty
     */
    record Symbol(Optional<Path> file, String position, String member) {}

    private final Map<Path, Path> identities = new HashMap<>();

    /** The let or the block that a target is, or belongs to. */
    static Optional<Member> owner(Target target) {
        if (target instanceof Slot.OfLet slot) {
            return Optional.of(slot.let());
        } else if (target instanceof Slot.OfBlock slot) {
            return Optional.of(slot.block());
        } else if (target instanceof Target.Chosen chosen) {
            return Optional.of(chosen.block());
        }
        return target instanceof Target.Whole whole ? Optional.of(whole.block()) : Optional.empty();
    }

    Set<Symbol> of(Occurrence occurrence) {
        return occurrence.targets().stream().map(this::of).collect(Collectors.toSet());
    }

    Symbol of(Target target) {
        Optional<Member> owner = owner(target);
        return new Symbol(
                owner.map(element -> identity(SourceFile.of(element).path())),
                owner.map(element -> element.eResource().getURIFragment(element))
                        .orElse(""),
                member(target));
    }

    Path identity(Path file) {
        return identities.computeIfAbsent(file, Documents::identity);
    }

    private static String member(Target target) {
        if (target instanceof Slot.OfBlock slot) {
            return slot.property().name();
        } else if (target instanceof Target.Chosen chosen) {
            return chosen.decision().word();
        }
        return target instanceof Target.Calendar calendar ? calendar.value().word() : "";
    }
}
