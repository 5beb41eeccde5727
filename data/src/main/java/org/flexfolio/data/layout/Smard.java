package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Table;

/** Downloads of smard.de, in German and English. They are in German local time. */
final class Smard implements Layout {

    @Override
    public String name() {
        return "SMARD";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasLike(".*] (originalauflosung|berechnete auflosung|original resolution|calculated resolution).*");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneId.of("Europe/Berlin")));
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of(head.hasLike("datum.*") ? ',' : '.');
    }

    @Override
    public boolean groupsThousands(Head head) {
        return head.format() == Table.Format.TEXT;
    }
}
