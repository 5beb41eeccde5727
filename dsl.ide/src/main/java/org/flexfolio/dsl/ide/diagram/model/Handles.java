package org.flexfolio.dsl.ide.diagram.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.source.SourceFile;

/** Finds the handle of a block, and the block of a handle. */
public final class Handles {
    private final Map<Block, Handle> handles = new HashMap<>();
    private final Map<Handle, Block> blocks = new HashMap<>();

    /** Of the file and all that it imports. */
    public Handles(SourceFile file) {
        file.visible().forEach(each -> collect(each.model(), Handle.ofFile(each.path()), new HashMap<>()));
    }

    public Optional<Handle> of(Block block) {
        return Optional.ofNullable(handles.get(block));
    }

    public Optional<Block> block(Handle handle) {
        return Optional.ofNullable(blocks.get(handle));
    }

    private void collect(EObject container, Handle outer, Map<String, Integer> seen) {
        for (EObject member : container.eContents()) {
            if (member instanceof Block block) {
                int number = seen.merge(block.getName(), 1, Integer::sum);
                Handle handle = new Handle(
                        outer.file(), outer.path() + "/" + block.getName() + (number > 1 ? "#" + number : ""));
                handles.put(block, handle);
                blocks.put(handle, block);
                collect(block, handle, new HashMap<>());
            } else if (member instanceof Unreadable) {
                collect(member, outer, seen);
            }
        }
    }
}
