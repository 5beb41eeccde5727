package org.flexfolio.dsl.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.source.SourceFile;

/** What a file and its imports declare. Of two with one name, the first counts and the second is a fault. */
public final class Declarations extends AdapterImpl {
    private final List<SourceFile> files;
    private final Map<String, Let> lets = new LinkedHashMap<>();
    private final Map<String, Block> topBlocks = new LinkedHashMap<>();
    private final Map<String, List<Block>> allBlocks = new LinkedHashMap<>();

    private Declarations(SourceFile file) {
        files = file.visible();
        for (SourceFile visible : files) {
            for (Member member : visible.model().getMembers()) {
                if (member instanceof Let let) {
                    lets.putIfAbsent(let.getName(), let);
                } else if (member instanceof Block top && topBlocks.putIfAbsent(top.getName(), top) == null) {
                    Blocks.tree(top)
                            .filter(block -> BlockKind.of(block).declaresName())
                            .forEach(block -> allBlocks
                                    .computeIfAbsent(block.getName(), name -> new ArrayList<>())
                                    .add(block));
                }
            }
        }
    }

    /** What is in reach where this element is written. */
    public static Declarations at(EObject element) {
        SourceFile file = SourceFile.of(element);
        Declarations known = (Declarations) EcoreUtil.getExistingAdapter(file.model(), Declarations.class);
        if (known == null) {
            known = new Declarations(file);
            file.model().eAdapters().add(known);
        }
        return known;
    }

    public Optional<Let> let(String name) {
        return Optional.ofNullable(lets.get(name));
    }

    public Collection<Let> lets() {
        return Collections.unmodifiableCollection(lets.values());
    }

    public Optional<Block> topBlock(String name) {
        return Optional.ofNullable(topBlocks.get(name));
    }

    public <T extends Block> List<T> topBlocks(Class<T> type) {
        return topBlocks.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Those that a scenario can list as they are; a preset still needs its prices. */
    public List<Market> ownMarkets() {
        return topBlocks(Market.class).stream()
                .filter(market -> !SourceFile.of(market).isStandard())
                .toList();
    }

    /** At any depth. */
    public List<Block> blocksNamed(String name) {
        return Collections.unmodifiableList(allBlocks.getOrDefault(name, List.of()));
    }

    public Set<String> blockNames() {
        return Collections.unmodifiableSet(allBlocks.keySet());
    }

    /** Whether a fault that is already reported may hide the declaration of this name. */
    public boolean mayHide(String name) {
        return files.stream()
                .anyMatch(file ->
                        file.syntax().mayDeclare(name) || !file.importFaults().isEmpty());
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Declarations.class;
    }
}
