package org.flexfolio.dsl.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.VariationKind;

/** The words of the grammar. Only the reserved ones cannot be names. */
public final class Keywords {
    public static final Set<String> RESERVED =
            Set.of("if", "then", "else", "and", "or", "not", "when", "per", "true", "false");

    /** A line that begins with one of these goes on from the line before. */
    static final Set<String> CONTINUING = Set.of("then", "else", "and", "or", "when", "per", "{");

    static final List<String> MARKETS =
            BlockKind.markets().stream().map(BlockKind::keyword).toList();

    static final List<String> BLOCKS = Stream.concat(
                    Arrays.stream(BlockKind.values())
                            .filter(kind -> !kind.isMarket())
                            .map(BlockKind::keyword),
                    Stream.of("market"))
            .toList();

    /** Each is followed by a path, {@code =} and a value. */
    public static final List<String> REPLACING = Stream.concat(
                    Stream.of("set"), Arrays.stream(VariationKind.values()).map(VariationKind::keyword))
            .toList();

    /** Keywords only as the first word of a statement that is no setting. */
    static final List<String> OPENING = Stream.of(List.of("import", "let"), REPLACING, List.of("require"), BLOCKS)
            .flatMap(List::stream)
            .toList();

    private Keywords() {}
}
